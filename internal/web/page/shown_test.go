//go:build browser

package page_test

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"
)

// shownNames is the label of each seat, with its lines joined again.
const shownNames = `[...document.querySelectorAll(".label")].map(label =>
	[...label.children].map(line => line.textContent).join(" ").replaceAll("- ", "-"))`

func TestNamesAreShownWholeAndAsThemselves(t *testing.T) {
	long := []string{
		"محمد عبد الله الأحمد", "محمد عبد الله الحسن", "Christopher Montgomery-Smith", "Christopher Montgomery-Jones",
	}
	lists := [][]string{long, slices.Concat(long, strings.Split(class, ",")), {"AS", "JD", "KH", "2C"}}
	onBoth(t, func(p *tab) {
		p.open("?names=Ana")
		for _, s := range []screen{smallPhone, laptop} {
			p.resize(s)
			for _, names := range lists {
				p.set("#names", strings.Join(names, "\n"))
				p.await(fmt.Sprintf(`%s.join() === %q`, shownNames, strings.Join(names, ",")))
				p.settle()
				if got := evaluate[legibility](p, measure); got.Spill > 0 || got.Label < 11 {
					p.Errorf("%d names on the %s screen: %+v", len(names), s.name, got)
				}
				p.photograph(fmt.Sprint(s.name, "-long-names-", len(names), "-", len(names[0])))
			}
		}
		p.expect(`!document.querySelector(".suited")`)
	})
}

func TestTheStartArrowIsNearestToWhoStarts(t *testing.T) {
	const nearest = `(() => {
		const arrow = document.querySelector("#stage .start").getBoundingClientRect();
		const [x, y] = [arrow.x + arrow.width / 2, arrow.y + arrow.height / 2];
		const gaps = [...document.querySelectorAll(".body")].map(body => body.getBoundingClientRect()).map(b =>
			Math.hypot(Math.max(b.left - x, x - b.right, 0), Math.max(b.top - y, y - b.bottom, 0)));
		return gaps.indexOf(Math.min(...gaps));
	})()`
	names := strings.Split(class+",Tom,Una", ",")
	onBoth(t, func(p *tab) {
		p.open("?names=" + url.QueryEscape(strings.Join(names, ",")))
		// The seating's own tests try every start.
		for start := 2; start < len(names); start += 5 {
			p.set("#start", names[start])
			p.shows("#key", "starts at "+names[start])
			p.settle()
			if got := evaluate[int](p, nearest); got != start {
				p.Errorf("%s starts, but the arrow is nearest to %s", names[start], names[got])
			}
			p.photograph(fmt.Sprint("arrow-", start))
		}
	})
}

func TestTheCribOnThePageCanBePerformed(t *testing.T) {
	// This spells the words of the crib with its stack, and returns the ranks as they come up.
	const perform = `(() => {
		const deck = [...stack.querySelectorAll(".face")].map(face => face.textContent.slice(0, -1));
		return dealing.textContent.match(/another: (.*?)\./)[1].split(", ").map(word => {
			for (const letter of word) deck.push(deck.shift());
			return deck.shift();
		}).join(" ");
	})()`
	onBoth(t, func(p *tab) {
		p.open("?deck=true&n=13&stacked=true&spell=king+queen+jack+ten+nine+eight+seven+six+five+four+three+two+ace")
		p.expect(perform + ` === "K Q J 10 9 8 7 6 5 4 3 2 A"`)
		order := p.download("#get-order", "order.csv", "13,A♣\n")
		if !strings.HasPrefix(order, "\ufeffplace,soldier\n1,K♣") {
			p.Errorf("the order is %q", order)
		}
		p.click("[name=stacked]")
		p.shows("#setup", "unstacked")
		p.expect(perform + ` === "K Q J 10 9 8 7 6 5 4 3 2 A"`)
		p.run(`trick.scrollIntoView()`)
		p.photograph("crib")
		p.preset("The 52-card trick")
		p.shows("#setup", "^A shuffled deck will do")
	})
}

func TestTheNumberingIsBesideTheAnswer(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.open("?n=13&hit=4&lives=4&one-based=true&start=1&soldier=5&visit=7")
		p.shows("#survivor", "^11$")
		p.shows("#answer #numbers", "1 to 13")
		p.click("#answer [name=one-based]")
		p.shows("#survivor", "^10$")
		p.shows("#numbers", "0 to 12")
		p.await(`location.search === "?n=13&hit=4&lives=4&start=0&visit=7&soldier=4"`)
	})
}

func TestAClassFillsALowProjector(t *testing.T) {
	onBoth(t, func(p *tab) {
		p.resize(lowProjector)
		p.open("?step=3&names=" + url.QueryEscape(class+",Tom,Una"))
		p.set("#speed", "1.2")
		p.project()
		p.await(`stage.getBoundingClientRect().width > 0.8 * innerWidth`)
		if got := evaluate[legibility](p, measure); got.Label < 19 {
			p.Errorf("the names are %v px high", got.Label)
		}
		p.press(" ")
		p.shows("#play", "^Pause$")
		p.press(" ")
		p.shows("#play", "^Play$")
		p.expect(`!rule.checkVisibility()`)
		p.photograph("720p-class")
	})
}

func TestNarrowScreensLoseNothing(t *testing.T) {
	const presetsInSight = `[...presets.children].every(b => b.getBoundingClientRect().right <= innerWidth)`
	onBoth(t, func(p *tab) {
		p.resize(phone)
		p.open("?n=100&step=3")
		p.shows("#later-presets", "›")
		p.click("#n")
		p.run(`n.scrollIntoView({block: "start"}); scrollBy(0, -100)`)
		p.press(keyEnd + "0")
		p.shows("#note", "^1000 soldiers")
		p.expect(`Math.abs(n.getBoundingClientRect().top - 100) < 3`)
		p.photograph("phone-1000")

		p.resize(tablet)
		p.await(presetsInSight + ` && !` + element("#later-presets") + `.checkVisibility()`)
		p.preset("Sword riddle")
		p.run("scrollTo(0, 0)")
		p.photograph("tablet")

		p.resize(laptop)
		p.preset("Josephus's 41")
		p.shows("#derivation", "mod")
		// An equation is broken only if it is wider than its column.
		p.expect(`[...derivation.querySelectorAll(".equation")].every(equation => {
			const boxes = [...equation.querySelectorAll(".unbroken")].map(piece => piece.getBoundingClientRect());
			const width = boxes.reduce((sum, box) => sum + box.width, 0);
			const isWhole = boxes.every((box, i) => i === 0 || box.x > boxes[i - 1].x) &&
				!equation.textContent.endsWith("=");
			return isWhole || width > derivation.clientWidth - 20;
		})`)
		p.run("scrollTo(0, 0)")
		p.photograph("why")
	})
}
