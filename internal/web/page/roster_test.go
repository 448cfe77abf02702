//go:build browser

package page_test

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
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
		p.lists("Zelda,Zuri,Zoe", "Class 5b,Zoltan")
		p.shows("#survivor", "^Zoe$")
		p.photograph("roster")
		p.click("#left-out li:nth-child(1) button")
		p.lists("Class 5b,Zelda,Zuri,Zoe", "Zoltan")

		// The choices outlast a reload, but are not in the address.
		p.await(`location.search === "?n=4&step=2"`)
		p.do(refresh, object{})
		p.lists("Class 5b,Zelda,Zuri,Zoe", "Zoltan")
		p.shows("#survivor", "^Class 5b$")

		p.focus("#left-out button")
		p.press(keyEnter)
		p.lists("Class 5b,Zelda,Zoltan,Zuri,Zoe", "")
		p.expect(`document.activeElement.textContent === "Zoltan"`)
		p.click("#undo")
		p.lists("Zelda,Zoltan,Zuri,Zoe", "Class 5b")
	})
}

// tap activates the name or the line that reads so. Quick clicks on one spot would be a double click.
func (p *tab) tap(name string) {
	p.Helper()
	p.run(fmt.Sprintf(`[...roster.querySelectorAll("button bdi")].find(e => e.textContent === %q).click()`, name))
}

func TestThePageRemembersPeopleNotSeats(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("?names=Ana,Bo,Cy,Dev,Eli&step=2&one-based=true")
		p.retype("#start", "3")
		p.retype("#soldier", "Dev"+keyEnter)
		p.shows("#fate", "^Dev leaves at place 1,")
		p.tap("Ana")
		p.lists("Bo,Cy,Dev,Eli", "Ana")
		remembers := func() {
			p.Helper()
			p.shows("#words", "^4 .*from Cy")
			p.shows("#fate", "^Dev leaves at place 1,")
			p.await(`start.value === "Cy" && soldier.value === "Dev"`)
			p.await(`location.search === "?n=4&step=2&one-based=true&start=2&soldier=3"`)
		}
		remembers()
		p.reload()
		remembers()

		// The start passes on while she is away, and comes back with her.
		p.tap("Cy")
		p.shows("#stand-in", "^Cy is removed, so Dev starts")
		p.shows("#words", "^3 .*from Dev")
		p.download("#get-order", "order.csv", "soldier\n1,Eli\n2,Dev\n3,Bo\n")
		p.tap("Cy")
		remembers()

		p.set("#names", "Ana,Bo,Cyrus,Dev,Eli")
		p.shows("#start-error", "“Cy” is no longer in the list")
		p.shows("#refusal", "“Cy” is no longer in the list")
		p.expect(element("#get-order") + ".disabled")

		// The list outlasts another game, and a link.
		p.preset("Sword riddle")
		p.reload()
		p.open("?n=7")
		p.preset("Eeny, meeny")
		p.lists("Bo,Cyrus,Dev,Eli", "Ana")
	})
}

func TestTapsAndColumns(t *testing.T) {
	const heading = "First name,Surname,Born"
	const table = heading + "\nAna,Diaz,2015-03-04\nBo,Lee,2015-05-06\nCy,Wu,2015-07-08\nAna,Roy,2015-09-10"
	onBoth(t, func(p *tab) {
		p.open("?step=2&names=" + url.QueryEscape(table))
		p.clickTimes("#players button", 2)
		p.lists("Bo Lee,Cy Wu,Ana Roy", heading+",Ana Diaz")
		p.expect(`!roster.innerText.includes("2015")`)
		p.retype("#column", "Surname")
		p.lists("Lee,Wu,Roy", heading+",Diaz")
		p.retype("#column", "1")
		p.lists("Bo,Cy,Ana", heading+",Ana")

		// Her namesake does not inherit her absence.
		p.set("#names", strings.Replace(table, "Ana,Diaz,2015-03-04\n", "", 1))
		p.lists("Bo,Cy,Ana", heading)

		p.set("#names", heading+"\nBo,Kim,2014-01-02\nEli,Fox,2014-03-04")
		p.lists("Bo Kim,Eli Fox", heading)
		p.tap("Bo Kim")
		p.tap("Eli Fox")
		p.shows("#names-error", "verybody has been removed")
		p.lists("", heading+",Bo Kim,Eli Fox")
		p.click("#undo")
		p.lists("Bo Kim,Eli Fox", heading)

		p.set("#names", "Girls,Boys\nAna,Ben\nCy,Dan\nEve,")
		p.shows("#names-error", "choose with “Column”")
		p.click("#whole")
		p.lists("Ana,Cy,Eve,Ben,Dan", "Girls,Boys")
		p.tap("Ana")
		p.click("#whole")
		p.set("#column", "Boys")
		p.lists("Ben,Dan", "Girls,Boys,Eve,")
		p.set("#column", "Girls")
		p.lists("Cy,Eve", "Girls,Boys,Ana")
	})
}

func TestANameIsFoundFromItsStart(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("?names=" + url.QueryEscape("Chloé Dubois,Christopher,Finn O’Neill,Łukasz,Ana,Anabel"))
		for typed, name := range map[string]string{
			"CHLOE": "Chloé Dubois", "finn o'n": "Finn O’Neill", "oneill": "Finn O’Neill",
			"luk": "Łukasz", "ana": "Ana",
		} {
			p.retype("#soldier", typed+keyEnter)
			p.await(fmt.Sprintf(`soldier.value === %q && fate.textContent.startsWith(%q)`, name, name+" "))
		}
		p.retype("#start", "ch")
		p.shows("#start-candidates", "^Chloé DuboisChristopher$")
		p.photograph("candidates")
		p.click("#start-candidates > :last-child")
		p.shows("#words", "from Christopher")
		p.await(`start.value === "Christopher"`)
	})
}

// giveFile opens a file as the button does, or drops it on the page.
func (p *tab) giveFile(name string, content []byte, isDropped bool) {
	p.Helper()
	p.run(fmt.Sprintf(`const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([Uint8Array.from(atob(%q), c => c.charCodeAt(0))], %q));
		if (%v) {
			document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
		} else {
			file.files = dataTransfer.files;
			file.dispatchEvent(new Event("change"));
		}`, base64.StdEncoding.EncodeToString(content), name, isDropped))
}

func TestAClassComesFromAFile(t *testing.T) {
	book := excelize.NewFile()
	_, errSheet := book.NewSheet("5c")
	errCells := cmp.Or(
		book.SetSheetCol("Sheet1", "B2", &[]string{"Name", "Zoë", "Zuri"}),
		book.SetSheetCol("5c", "A1", &[]string{"Zack", "Zara"}))
	workbook, err := book.WriteToBuffer()
	if err := cmp.Or(errSheet, errCells, err); err != nil {
		t.Fatal(err)
	}
	onBoth(t, func(p *tab) {
		p.open("?n=5&step=2")
		p.giveFile("5a.csv", []byte("\ufeffName\r\nZélie\r\nZoltan\r\n"), true)
		p.lists("Zélie,Zoltan", "Name")
		if strings.Contains(p.heard(), readerFile) {
			p.Error("the reader was loaded before it was needed")
		}
		p.giveFile("5b.xlsx", workbook.Bytes(), false)
		p.lists("Zoë,Zuri", "Name")
		p.shows("#file-status", "“Sheet” chooses another")
		p.photograph("file")
		p.retype("#sheet", "5c"+keyEnter)
		p.lists("Zack,Zara", "")
		p.giveFile("windows.csv", []byte("Z\xe9lie\r\nZeb\r\n"), true)
		p.lists("Zélie,Zeb", "")
		p.giveFile("letter.pdf", []byte("%PDF-1.7\n\x00\xff"), true)
		p.shows("#file-error", "^letter.pdf is not read: .*PDF")
		p.lists("Zélie,Zeb", "")
		p.expectNamesStayedOnTheDevice()
	})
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
