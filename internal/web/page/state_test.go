//go:build browser

package page_test

import (
	"fmt"
	"testing"
)

// watchClipboard keeps what the page copies in window.copied, since WebDriver cannot read the clipboard.
func (p *tab) watchClipboard() {
	p.Helper()
	p.run(`window.copied = ""; navigator.clipboard.writeText = async (text) => { window.copied = text }`)
}

func TestALinkAndAReloadHaveTheMomentOnShow(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("?n=41&step=3")
		p.watchClipboard()
		p.run(`new MutationObserver(() => scrub.value === "11" && !window.copied && share.click())
			.observe(call, {childList: true})`)
		p.click("#play")
		p.await(`window.copied.endsWith("?n=41&step=3&visit=11") && play.textContent === "Pause"`)
		p.do(refresh, object{})
		p.settle()
		p.expect(`scrub.valueAsNumber >= 11`)

		p.watchClipboard()
		p.retype("#step", "0")
		p.shows("#step-error", ".")
		p.click("#share")
		p.shows("#shared", "^No link is copied")
		p.expect(`window.copied === ""`)
		p.await(`location.search === "?n=41&step=0"`)

		p.open("?n=41&step=3&visit=9999")
		p.shows("#unused", "visit 9999, but the game has only 120")
	})
}

func TestAGuessIsNotGivenAway(t *testing.T) {
	const isHidden = `!survivor.checkVisibility() && !/leaves|surviv/.test(tip.textContent + fate.textContent)`
	onBoth(t, func(p *tab) {
		p.open("")
		p.click("#forward")
		p.reload()
		p.shows("#status", "^Visit 1 of")
		p.expect(isHidden)
		p.preset("Josephus's 41")
		p.expect(isHidden)

		p.click(seat(3))
		p.shows("#tip", "^You stand here")
		p.expect(isHidden)
		p.set("#speed", "100")
		p.click("#play")
		p.shows("#lasted", "the 1st to go.$")
		p.click("#watch")
		p.shows("#lasted", "31 survives")
		p.photograph("guess-rest")
		p.click("#again")
		p.shows("#status", "Tap where you would stand")
		p.expect(isHidden)
	})
}

func TestBackVisitsEveryGameThatWasPlayed(t *testing.T) {
	back := func(p *tab, search string) {
		p.Helper()
		p.run("history.back()")
		p.await(fmt.Sprintf("location.search === %q", search))
		p.settle()
	}
	onBoth(t, func(p *tab) {
		p.open("?n=5&step=2")
		p.retype("#n", "12")
		p.shows("#words", "^12 soldiers")
		p.click("#forward")
		p.retype("#n", "20")
		p.shows("#words", "^20 soldiers")
		p.click("#guess")
		p.await(`location.search.endsWith("guess=true")`)
		back(p, "?n=20&step=2")
		p.shows("#survivor", "^8$")
		back(p, "?n=12&step=2&visit=1")
		p.shows("#status", "^Visit 1 of 22")
		back(p, "?n=5&step=2")
		p.expect(`n.value === "5"`)
	})
}

func TestAQuestionLeavesItsRuleAlone(t *testing.T) {
	onBoth(t, func(p *tab) {
		const sieve = "?n=41&step=2&sieve=true&one-based=true&soldier=5"
		p.open(sieve)
		p.click("#find-step")
		p.await(`/is 7\./.test(fate.textContent) || /Sieve/.test(` + element("#soldier-error") + `.textContent)`)
		p.await(fmt.Sprintf("location.search === %q", sieve))

		p.click("[name=sieve]")
		p.shows("#fate", "^Soldier 5 leaves")
		p.click("#find-step")
		p.shows("#fate", `^The least step that saves Soldier 5 is 21\.`)
		p.expect(`step.value === "2"`)
	})
}
