package routes

import (
	"cmp"
	"encoding/json"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"
)

func askTrick(t *testing.T, query string) trickView {
	t.Helper()
	body, err := ask(t, "game?deck=true&"+query)
	var game struct {
		Trick struct {
			trickView
			Deals []string `json:"deals"`
		}
	}
	if err := cmp.Or(err, json.Unmarshal([]byte(body), &game)); err != nil {
		t.Fatal(query, err)
	}
	return game.Trick.trickView
}

// perform follows the sentences of a crib with a deck in the hand, and returns the cards as they are dealt.
func perform(t *testing.T, steps, deck []string) (dealt []string) {
	t.Helper()
	deck = slices.Clone(deck)
	moves := regexp.MustCompile(`(Move|Deal|Cut) (?:the next )?(\d*) ?cards?`)
	follow := func(sentences string) {
		for _, move := range moves.FindAllStringSubmatch(sentences, -1) {
			count, _ := strconv.Atoi(cmp.Or(move[2], "1"))
			for ; count > 0 && len(deck) > 0; count-- {
				if move[1] == "Deal" {
					dealt = append(dealt, deck[0])
				} else {
					deck = append(deck, deck[0])
				}
				deck = deck[1:]
			}
		}
	}
	spelling := regexp.MustCompile(`another: (.*)\. For each letter( but the last)?.*?: (.*) (?:After|On the last)(.*)`)
	for i := 0; i < len(steps) && len(deck) > 0; i++ {
		if repeat := regexp.MustCompile(`^Repeat from step (\d+)`).FindStringSubmatch(steps[i]); repeat != nil {
			from, _ := strconv.Atoi(repeat[1])
			i = from - 2
		} else if parts := spelling.FindStringSubmatch(steps[i]); parts != nil {
			for word := range strings.SplitSeq(parts[1], ", ") {
				follow(strings.Repeat(parts[3], utf8.RuneCountInString(word)-min(len(parts[2]), 1)) + parts[4])
			}
		} else {
			follow(steps[i])
		}
	}
	if len(deck) > 0 {
		t.Fatalf("%q leave %q in the hand", steps, deck)
	}
	return dealt
}

func ranksOf(cards []string) string {
	return strings.NewReplacer("♣", "", "♦", "", "♥", "", "♠", "").Replace(strings.Join(cards, " "))
}

func TestCribsWorkWhenPerformed(t *testing.T) {
	downwards := "&spell=" + url.QueryEscape("king queen jack ten nine eight seven six five four three two ace")
	for _, c := range []struct{ query, dealt string }{
		{"n=13" + downwards, "K Q J 10 9 8 7 6 5 4 3 2 A"},
		{"n=13&stacked=true" + downwards, "K Q J 10 9 8 7 6 5 4 3 2 A"},
		{"n=5&stacked=true&on-last=true&start=2" + downwards, "K Q J 10 9"},
		{"n=5&stacked=true&opening=3&spell=Ace,King", "2 A K A K"},
		{"n=4&spell=as+deux+trois+quatre", "A 2 3 4"},
		{"n=5&stacked=true&spell=ace", "A 2 3 4 5"}, // a deck has only four
		{"n=8&stacked=true&pattern=DU", "A 2 3 4 5 6 7 8"},
	} {
		trick := askTrick(t, c.query)
		if got := ranksOf(perform(t, trick.Steps, trick.Stack)); got != c.dealt {
			t.Errorf("%s deals %s, want %s", c.query, got, c.dealt)
		}
		if strings.Contains(c.query, "stacked") && !slices.Equal(trick.Cards, trick.Stack) {
			t.Errorf("%s plays with %q, but its crib has %q", c.query, trick.Cards, trick.Stack)
		}
	}
}

func TestThePapersTrickWorksWithAShuffledDeck(t *testing.T) {
	trick := askTrick(t, "hit=3")
	if !strings.Contains(trick.Setup, "shuffled deck will do") {
		t.Errorf("the crib says %q", trick.Setup)
	}
	var deck, glimpsed []string
	for i := range 52 {
		deck = append(deck, trick.Stack[(7+19*i)%52])
	}
	for _, glimpse := range regexp.MustCompile(`(\d+)[a-z]{2}`).FindAllStringSubmatch(trick.Ending, -1) {
		position, _ := strconv.Atoi(glimpse[1])
		glimpsed = append(glimpsed, deck[position-1])
	}
	if last := perform(t, trick.Steps, deck)[48:]; !slices.Equal(last, glimpsed) {
		t.Errorf("%q were glimpsed, but %q come last", glimpsed, last)
	}
}
