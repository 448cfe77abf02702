//go:build browser

package page_test

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

func TestPlayAndShareAGame(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("")
		p.click("#tell")
		p.shows("#survivor", "^31$")
		p.shows("#words", "41 soldiers, 1 to 41.*skip 2, hit 1")
		p.await(`command.textContent === "josephus survivor 41 --step 3 --one-based"`)

		for range 4 {
			p.click("#forward")
		}
		p.click("#back")
		p.shows("#status", "Visit 3 of 120: 3 is hit, and out")
		p.shows("#call", "^123out!$")
		p.click(seat(16))
		p.shows("#tip", "Soldier 16 leaves at place 40, on visit 120")

		p.await(`location.search === "?n=41&step=3&one-based=true&visit=3&soldier=16"`)
		p.do(refresh, object{})
		p.shows("#order", "^3$")
		p.shows("#fate", "Soldier 16")

		p.set("#unit", "removal")
		p.click("#forward")
		p.shows("#order", "^3, 6$")
		p.set("#unit", "lap")
		p.click("#forward")
		p.shows("#status", "Visit 41 of")
		p.click("#back")
		p.shows("#order", "nobody")

		p.click("#play")
		p.shows("#order", "^3")
		p.click("#play")
		p.shows("#play", "Play")
		p.focus("#scrub")
		p.press(keyEnd)
		p.shows("#order", "35, 16$")
		p.shows(".survivor", "^31$")

		p.preset("Sword riddle")
		p.shows("#survivor", "^73$")
		p.run("history.back()")
		p.shows("#status", "31 survives")
	})
}

func TestOnTheBareAddressTheAnswerWaits(t *testing.T) {
	const waits = `tell.checkVisibility() && ![survivor, derivation, outcome, sizes].some(e => e.checkVisibility())`
	p := servedTab(t)
	for _, s := range []screen{phone, laptop} {
		p.resize(s)
		p.open("")
		p.do(refresh, object{})
		p.settle()
		p.click("#forward")
		p.expect(waits)
	}
	p.set("#speed", "100")
	p.click("#play")
	p.shows("#survivor", "^31$")
	p.shows("#readout", "soldier 31 survives")

	p.open("")
	p.set("#n", "40")
	p.shows("#survivor", "^28$")
	p.run("history.back()")
	p.await(waits)

	p.open("?n=41&step=3&one-based=true")
	p.expect(`survivor.checkVisibility() && !tell.checkVisibility()`)
}

func TestTheOldSeatingIsDimmedUntilTheNewOneComes(t *testing.T) {
	const opacity = `Number(getComputedStyle(stage).opacity)`
	explorer := served(t)
	resume := make(chan bool)
	p := newTab(t, newHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/api/seating" && r.URL.Query().Get("n") == "7" {
			select {
			case <-resume:
			case <-r.Context().Done():
			}
		}
		explorer.ServeHTTP(w, r)
	}), "/"))
	p.open("?n=5")
	p.set("#n", "7")
	p.shows("#game-title", "^7 soldiers")
	p.expect(opacity + " < 0.3")
	close(resume)
	p.await(opacity + ` === 1 && document.querySelectorAll(".soldier").length === 7`)
}

func TestAServerThatIsGoneIsNoErrorInAField(t *testing.T) {
	var isGone atomic.Bool
	explorer := served(t)
	p := newTab(t, newHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if isGone.Load() {
			panic(http.ErrAbortHandler) // drops the connection
		}
		explorer.ServeHTTP(w, r)
	}), "/"))
	p.open("?n=5")
	isGone.Store(true)
	p.set("#n", "7")
	p.shows("#stale", "last rule")
	p.shows("#outage", "^The server does not answer")
	p.expect(noFieldIsBlamed)

	isGone.Store(false)
	p.set("#n", "8")
	p.shows("#words", "^8 soldiers")
	p.expect("outage.hidden")
}

func TestTheStageMarksWhatThePaperDoes(t *testing.T) {
	p := servedTab(t)
	// This is Figure 3 of Insko and Sullivan, after round 8.
	p.open("?n=13&hit=4&lives=3&visit=40")
	dots := evaluate[[]int](p, `[...document.querySelectorAll(".soldier")].map(g =>
		[...g.querySelectorAll(".life")].filter(dot => getComputedStyle(dot).visibility === "visible").length)`)
	if want := []int{3, 3, 2, 3, 2, 2, 3, 2, 3, 2, 2, 3, 2}; !slices.Equal(dots, want) {
		t.Errorf("the dots are %v, want %v", dots, want)
	}
	p.shows("#key", "^Each dot is a life lost")

	// Cat 9 was skipped, and 10, 11, 12 and 0 were hit.
	p.open("?n=13&hit=4&lives=4&visit=40")
	outlines := evaluate[[]string](p, `[...document.querySelectorAll(".body")].map(e => getComputedStyle(e).stroke)`)
	if hit := outlines[0]; outlines[9] == hit || !slices.Equal(outlines[10:], []string{hit, hit, hit}) {
		t.Errorf("the outlines are %q", outlines)
	}

	p.open("?names=Ana,Bo,Cy,Dev&reverse=true&visit=3")
	p.shows("#key", "starts at Ana and goes towards Dev")
	p.expect(element("#stage .start") + ".getBBox().width > 0")
}

func TestWhereWouldYouStand(t *testing.T) {
	const hidden = `![answer, sizes, derivation, outcome, ask].some(e => e.checkVisibility())`
	onBoth(t, func(p *tab) {
		p.resize(smallPhone)
		p.open("?n=7&step=3&one-based=true&guess=true&visit=18&soldier=4")
		p.shows("#status", "Tap where you would stand")
		p.await(hidden + ` && transport.disabled`)
		p.set("#speed", "100")

		p.click(seat(2))
		p.shows("#tip", "You stand here")
		p.click("#play")
		p.shows("#lasted", "Of the 7, you were the 3rd to go")
		p.await(hidden + ` && location.search === "?n=7&step=3&one-based=true&guess=true"`)
		p.photograph("guess-out")

		p.click("#again")
		p.press(keyRight + keyRight + keyEnter)
		p.click("#play")
		p.shows("#verdict", "You survive![^]*2nd try")
		p.photograph("guess-won")
		p.click("#reveal")
		p.shows("#survivor", "^4$")
		p.await(`document.querySelector("#chart .current")`)
	})
}

func TestTheVerdictLeavesTheSeatInSight(t *testing.T) {
	p := servedTab(t)
	p.resize(phone)
	p.open("?n=100&step=2&one-based=true&guess=true")
	p.set("#speed", "100")
	p.click(seat(46))
	p.click("#play")
	p.shows("#lasted", "23rd to go")
	p.await(element(".soldier.chosen") + `.getBoundingClientRect().bottom <= verdict.getBoundingClientRect().top`)
	p.photograph("guess-rows")
}

func TestAFarSeatStaysInSight(t *testing.T) {
	p := servedTab(t)
	p.resize(smallPhone)
	p.open("?n=200&step=2&one-based=true&guess=true")
	p.click(seat(190))
	p.shows("#tip", "You stand here")
	p.await(`scene.scrollTop > 0`)
	p.await(`tip.offsetTop >= scene.scrollTop && tip.offsetTop < scene.scrollTop + scene.clientHeight`)
	p.click("#forward")
	p.click("#forward")
	p.await(`scene.scrollTop === 0`)
}

func TestTypingRules(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("?n=605&hit=7")
		p.shows("#derivation", "So the survivor is 472")
		p.await(`derivation.querySelector("math msup") instanceof MathMLElement`)

		p.retype("#hit", "0")
		p.shows("#hit-error", "^“Hit” must be at least 1")
		p.shows("#survivor", "^472$")
		p.shows("#stale", "last rule")

		p.retype("#hit", "7")
		p.await(`document.querySelector("#hit-error").textContent === ""`)
		p.set("#n", "1e100")
		p.shows("#survivor", "^1429710972.*325376$")
		p.shows("#note", "more than the 200")
		p.retype("#place", "8"+keyEnter)
		p.shows("#leaver", "^Soldier 9 leaves at place 8")
		p.shows("#chart", "…9950.*1e100.*…0050")

		// All that typing is one step of the history.
		p.run("history.back()")
		p.shows("#survivor", "^472$")

		p.open("?n=1e30&step=1e29")
		p.shows("#note",
			`^This game is too large for the explorer\. With this rule, n up to about 1e\d+ should work\.$`)
	})
}

func TestLinksKeepTheirMeaning(t *testing.T) {
	p := servedTab(t)
	for _, c := range []struct{ query, command, unused string }{
		{"?n=41&step=3", "41 --step 3", ""},
		{"?hit=2&line=no", "13 --hit 2", ""},
		{"?visit=54&soldier=4", "13 --hit 4 --lives 4", ""},
		{"?n=9&sieve=true", "9 --step 2 --sieve", ""},
		{"?step=3&line=1&utm_source=x", "13 --step 3 --line", "“utm_source=x”"},
		{"?n=9&step=2&hit=3&reverse=maybe", "9 --step 2", "“hit=3” and “reverse=maybe”"},
		{"?n=8&n=9&visit=soon", "9", "“n=8” and “visit=soon”"},
		{"?constructor=1", "41 --step 3 --one-based", "“constructor=1”"},
	} {
		p.open(c.query)
		p.await(fmt.Sprintf(`command.textContent === %q && unused.hidden === %v && unused.textContent.includes(%q)`,
			"josephus survivor "+c.command, c.unused == "", c.unused))
	}
}

func TestEveryPresetPlays(t *testing.T) {
	p := servedTab(t)
	p.open("")
	names := evaluate[[]string](p, `[...presets.children].map(b => b.textContent)`)
	for _, name := range names {
		p.preset(name)
		p.set("#scrub", "99999")
		p.await(`document.querySelector("#status").textContent.endsWith(" " + survivor.textContent + " survives.")`)
	}
	if len(names) == 0 {
		t.Error("there are no presets")
	}
}

func TestCards(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("")
		p.preset("The 52-card trick")
		p.shows("#glimpses", `1st \(A♣\), 17th \(4♦\), 33rd \(7♥\) and 49th \(10♠\)`)
		p.shows("#dealing", "Deal the next 3 cards")

		p.preset("Spelling trick")
		p.await(`[...stack.querySelectorAll(".face")].map(e => e.textContent).join("").replaceAll("♣", " ") ===
			"3 8 7 A Q 6 4 2 J K 10 9 5 "`)
		p.set("#unit", "removal")
		p.click("#forward")
		p.shows("#call", "^ACEaceout!$")
		p.shows("#order", "^A♣$")
	})
}

func TestSavingASoldierAndTheChartByKeyboard(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("?n=13&step=13")
		p.shows("#survivor", "^7$")
		p.focus(".soldier")
		p.press(keyRight + keyLeft + keyEnter)
		p.shows("#fate", "Soldier 0 leaves")
		p.click("#find-start")
		p.shows("#fate", "^To save Soldier 0, start at 6")
		p.click("#adopt")
		p.shows("#fate", "^Soldier 0 is the survivor")

		p.open("?n=13&hit=2&soldier=0")
		p.shows("#fate", "Soldier 0 leaves")
		p.click("#find-step")
		p.shows("#fate", "is 21, in place of this way of counting")
		p.click("#adopt")
		p.shows("#fate", "^Soldier 0 is the survivor")
		p.await(`step.value === "21" && step.checkVisibility()`)

		p.shows("#readout", "With n = 13, soldier 0 survives")
		p.focus("#chart")
		p.press(keyRight + keyEnter)
		p.shows("#words", "^14 soldiers")
		p.shows("#readout", "With n = 14,")
		p.click("#chart .point:nth-of-type(40)")
		p.shows("#words", "^40 soldiers")
	})
}

func TestProjectorAndClicker(t *testing.T) {
	p := servedTab(t)
	p.open("")
	p.click("#project")
	p.await(`!rule.checkVisibility() && game.offsetWidth === innerWidth`)
	p.press(keyPageDown + keyPageDown + keyRight + keyPageUp)
	p.shows("#status", "Visit 2 of")
	for i, control := range []string{"#unit", "#scrub", seat(1)} {
		p.focus(control)
		p.press(keyPageDown + keyRight)
		p.shows("#status", fmt.Sprintf("Visit %d of", 4+2*i))
	}
	p.await(`!earlier.checkVisibility({visibilityProperty: true})`)
	p.open("?n=200&step=2&visit=398")
	p.click("#project")
	p.click("#back")
	p.await(`earlier.checkVisibility({visibilityProperty: true}) && order.scrollLeft > 0`)
	p.photograph("projector-order")
	p.press(keyEscape)
	p.await(`rule.checkVisibility()`)
}

func TestLateReplyIsIgnored(t *testing.T) {
	asked, abandoned, explorer := make(chan bool), make(chan bool), served(t)
	p := newTab(t, newHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/api/game" && r.URL.Query().Get("n") == "7" {
			close(asked)
			<-r.Context().Done()
			close(abandoned)
		}
		explorer.ServeHTTP(w, r)
	}), "/"))
	p.open("?n=5")
	p.retype("#n", "7")
	<-asked
	p.retype("#n", "8")
	p.shows("#words", "^8 soldiers")
	select {
	case <-abandoned:
	case <-time.After(patience):
		t.Fatal("the page still waits for the older reply")
	}
}

// download clicks a button, and returns the file once it ends as it should.
func (p *tab) download(button, name, end string) string {
	p.Helper()
	path := filepath.Join(current.downloads(), name)
	defer os.Remove(path)
	// A click could miss, since the derivation above the button moves it when it arrives.
	p.settle()
	p.await("!" + element(button) + ".disabled")
	p.focus(button)
	p.press(keyEnter)
	var content []byte
	isWhole := func() bool {
		content, _ = os.ReadFile(path)
		return strings.HasSuffix(string(content), end)
	}
	if !eventually(isWhole) {
		p.Fatalf("%s holds %q, want it to end in %q", name, content, end)
	}
	return string(content)
}

func TestDownloads(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("?n=10&hit=2&visit=3")
		p.shows("#readout", "survives")
		// These are read first, since a browser's list of downloads may take room from the page.
		places := evaluate[[]string](p, `[...document.querySelectorAll(".soldier")].map(g =>
			g.getAttribute("transform").replace(/translate\((.*) (.*)\)/, 'cx="$1" cy="$2"'))`)
		picture := p.download("#get-picture", "josephus.svg", "</svg>\n")
		for _, want := range append(places, "After visit 3") {
			if !strings.Contains(picture, want) || len(places) != 10 {
				p.Errorf("the picture lacks %s, one of %d seats", want, len(places))
			}
		}
		p.download("#get-order", "order.csv", "9,9\n10,6\n")
		p.click("#answer details:last-of-type summary")
		p.click("#copy")
		p.shows("#copied", "copied|selected")
	})
}
