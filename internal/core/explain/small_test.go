package explain_test

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// paperGame returns the paper's game with labels from 1, which differ from the numbers of the working.
func paperGame(t *testing.T, n, k, l int) *engine.Game {
	t.Helper()
	rule := engine.Rule{Pattern: pattern.SkipHit(num.One, num.I(k)), Lives: num.I(l), OneBased: true}
	g, err := engine.New(num.I(n), rule, engine.Defaults)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func simulatedOrder(t *testing.T, g *engine.Game) []num.Int {
	t.Helper()
	settings := engine.Defaults
	settings.Simulate = true
	judge, err := engine.New(g.N(), g.Rule, settings)
	if err != nil {
		t.Fatal(err)
	}
	order, err := judge.Slice(t.Context(), num.One, int(g.N().ClampUint64()))
	if err != nil {
		t.Fatal(err)
	}
	return order
}

var listOfSoldiers = regexp.MustCompile(`(Out[^:.]*:|removes|Still in:) (?:soldiers? )?([\d, ]+)\.`)

// checkLists compares those whom a derivation lists as out or still in with the true order.
// It returns how many were listed as out.
func checkLists(derivation string, order []num.Int) (gone int, err error) {
	for _, list := range listOfSoldiers.FindAllStringSubmatch(derivation, -1) {
		var want []num.Int
		if list[1] == "Still in:" {
			want = slices.SortedFunc(slices.Values(order[gone:]), num.Int.Cmp)
		} else {
			// The survivor must never be among them.
			want = order[gone:min(gone+strings.Count(list[2], ",")+1, len(order)-1)]
			gone += len(want)
		}
		if fmt.Sprint(want) != "["+strings.ReplaceAll(list[2], ",", "")+"]" {
			return 0, fmt.Errorf("%q should list %v", list[0], want)
		}
	}
	return gone, nil
}

// forLargeGames matches the arguments that a small game should not need.
var forLargeGames = regexp.MustCompile(`Theorem A1|offset|undo the renumberings|of the same kind|played out`)

func TestSmallGamesOfThePaperListWhoRemains(t *testing.T) {
	for _, n := range []int{2, 3, 4, 6, 9, 10, 12, 13, 16, 18, 40, 60} {
		for k := 2; k <= 7; k++ {
			for _, l := range []int{2, 3, 4, 5, 9} {
				checkSmallGame(t, paperGame(t, n, k, l))
			}
		}
	}
}

func checkSmallGame(t *testing.T, g *engine.Game) {
	t.Helper()
	order := simulatedOrder(t, g)
	check := func(ask question, about, want num.Int) {
		got, d, err := derive(g, explain.Wording{}, ask, about)
		if err != nil || !got.Eq(want) {
			t.Fatalf("n = %v, %v, about %v: got %v (%v), want %v", g.N(), g.Rule, about, got, err, want)
		}
		all := text(d)
		if _, err := checkLists(all, order); err != nil || forLargeGames.MatchString(all) {
			t.Fatalf("n = %v, %v: %v %s\n%s", g.N(), g.Rule, err, forLargeGames.FindString(all), all)
		}
	}
	for _, place := range []int{len(order), len(order) - 1, len(order) / 2} {
		check((*engine.Game).Who, num.I(place), order[place-1])
		check((*engine.Game).Place, order[place-1], num.I(place))
	}
}

func TestWhichArgumentAGameGets(t *testing.T) {
	for _, c := range []struct {
		n, k, l int
		phrase  string
		listed  int // as out
	}{
		{10, 3, 3, "Lap 5 starts", 9},
		{10, 3, 2, "Lap 4 starts", 9},
		{40, 3, 3, "Lemma 5", 39},
		{16, 3, 2, "the same happens again", 15},
		{13, 4, 3, "In the list above, number 5 is soldier 11.", 6},
		{13, 4, 8, "Theorem 7", 0},
		{70, 3, 3, "Theorem A1 says", 0},     // too many soldiers to tell
		{10, 127, 150, "Theorem A1 says", 9}, // too many laps
	} {
		g := paperGame(t, c.n, c.k, c.l)
		order := simulatedOrder(t, g)
		_, d, err := derive(g, explain.Wording{}, (*engine.Game).Who, g.N())
		_, errText := checkDerivation(d, order[c.n-1])
		listed, errLists := checkLists(text(d), order)
		err = errors.Join(err, errText, errLists)
		if err != nil || listed != c.listed || !strings.Contains(text(d), c.phrase) {
			t.Errorf("%+v: %d are listed as out (%v)\n%s", c, listed, err, text(d))
		}
	}
}

func TestCardsAndPlayersAreNotSoldiers(t *testing.T) {
	for noun, names := range map[string][]string{
		"card":   {"AC", "10D", "Q♥", "KS", "2C", "3C", "4C", "5C", "6C", "7C"},
		"player": {"AC", "Bo", "Cy", "Dev", "Eli", "Flo", "Gus", "Hal", "Ivy", "KS"},
	} {
		wording := explain.Wording{Name: func(label num.Int) string { return names[label.ClampUint64()-1] }}
		for _, g := range []*engine.Game{paperGame(t, 10, 3, 3), paperGame(t, 10, 2, 1), paperGame(t, 10, 4, 2)} {
			_, d, err := derive(g, wording, (*engine.Game).Clock, num.U(1))
			for _, all := range []string{g.Describe(wording.Name), text(d)} {
				if err != nil || strings.Contains(all, "oldier") || !strings.Contains(all, noun) {
					t.Errorf("want %q throughout (%v)\n%s", noun, err, all)
				}
			}
		}
	}
}

func TestOnlyWhatIsUsedIsDefined(t *testing.T) {
	g := paperGame(t, 605, 7, 1)
	_, d, err := derive(g, explain.Wording{}, (*engine.Game).Who, g.N())
	const want = "The letter k stands for the number of hits after each skip. " +
		"A remainder is written with mod: 17 divided by 10 leaves 7, so 17 mod 10 = 7."
	if err != nil || d.Lines()[0] != want {
		t.Errorf("want only %q first (%v)\n%s", want, err, text(d))
	}
}
