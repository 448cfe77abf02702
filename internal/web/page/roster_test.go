//go:build browser

package page_test

import (
	"fmt"
	"testing"
)

// lists waits until the roster has these players, and leaves out these lines.
func (p *tab) lists(players, leftOut string) {
	p.Helper()
	const texts = `[...document.querySelectorAll("%s bdi")].filter(e => e.checkVisibility()).map(e => e.textContent)`
	p.await(fmt.Sprintf(texts+".join() === %q && "+texts+".join() === %q", "#players", players, "#left-out", leftOut))
	p.settle()
}

func TestATapRemovesANameOrPutsALineBack(t *testing.T) {
	const list = "Class 5b\n1. Zelda\n2. Zoltan\n3. Zuri\n4. Zoe"
	onBoth(t, func(p *tab) {
		p.resize(phone)
		p.open("?n=5&step=2")
		p.set("#who", "names")
		p.set("#names", list)
		p.lists("Zelda,Zoltan,Zuri,Zoe", "Class 5b")
		p.shows("#player-count", "^4 play")
		p.shows("#survivor", "^Zelda$")
		p.click("#roster summary")
		p.shows("#changed", "“1. Zelda” plays as “Zelda”")

		p.click("#players li:nth-child(2) button")
		p.lists("Zelda,Zuri,Zoe", "Class 5b,2. Zoltan")
		p.shows("#survivor", "^Zoe$")
		p.photograph("roster")
		p.click("#left-out li:nth-child(1) button")
		p.lists("Class 5b,Zelda,Zuri,Zoe", "2. Zoltan")

		// The choices outlast a reload, but are not in the address.
		p.expect(`location.search === "?n=4&step=2"`)
		p.do(refresh, object{})
		p.lists("Class 5b,Zelda,Zuri,Zoe", "2. Zoltan")
		p.shows("#survivor", "^Class 5b$")

		p.focus("#left-out button")
		p.press(keyEnter)
		p.lists("Class 5b,Zelda,Zoltan,Zuri,Zoe", "")
		p.expect(`document.activeElement.textContent === "Zoltan"`)
		p.click("#undo")
		p.lists("Zelda,Zoltan,Zuri,Zoe", "Class 5b")
	})
}

func TestARemovalThatSpoilsTheGameCanBeUndone(t *testing.T) {
	p := servedTab(t)
	p.open("?names=Ana,Bo&start=Ana")
	p.click("#players button")
	p.shows("#start-error", "Ana")
	p.lists("Bo", "Ana")

	p.click("#players button")
	p.shows("#names-error", ".")
	p.lists("", "")
	p.click("#undo")
	p.lists("Ana,Bo", "")
}

func TestARemovalDoesNotFallOnANamesakePastedLater(t *testing.T) {
	p := servedTab(t)
	p.open("?names=Ana,Bo,Cy")
	p.click("#players button")
	p.lists("Bo,Cy", "Ana")
	p.set("#names", "Dev, Eli")
	p.lists("Dev,Eli", "")
	p.set("#names", "Dev, Eli, Ana")
	p.lists("Dev,Eli,Ana", "")
}
