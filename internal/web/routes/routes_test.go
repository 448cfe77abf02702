package routes

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/web/page"
)

func ask(t *testing.T, address string) (string, error) {
	path, query, _ := strings.Cut(address, "?")
	route := All[slices.IndexFunc(All, func(r Route) bool { return r.Path == path })]
	limits := Limits{Budget: solve.Budget{Work: 2e7, Memory: 4 << 20}, Digits: 1000, Last: path == "game"}
	reply, err := route.Answer(t.Context(), query, limits)
	return string(reply.Body), err
}

func TestReplies(t *testing.T) {
	for _, c := range []struct{ address, want string }{
		{"game?names=Ana,Bo,Cy&start=bo&one-based=on",
			`"numbered":{"n":"3","one-based":"on","start":"2"},"name":"Ana"`},
		{"game?names=Ana,Bo,Cy&start=Cy", `"command":"josephus survivor 3 --start 2"`},
		{"game?names=Ana+Bo+Cy", `"doubts":["\"Ana Bo Cy\" is taken as one name`},
		{"game?n=3&lives-each=1,3,2", `"began":["1","3","2"]`},
		{"game?n=3&lives-each=1,3,2&skip=0", `"nearby":""`},
		{"game?n=9&step=n-5", `"nearby":"6..60"`},
		{"game?n=9&start=n-1", `"nearby":"1..60"`},
		{"game?n=9&start=4", `"nearby":"5..60"`},
		{"game?deck=true&n=5&start=1", `"Cut 1 card from the top to the bottom."`},
		{"game?deck=true&n=8&pattern=DU&stacked=true",
			`"cards":["A♣","5♣","2♣","7♣","3♣","6♣","4♣","8♣"],"deals":["1","5","2","7","3","6","4","8"]`},
		{"when?deck=true&hit=3&soldier=10s", `"place":"52"`},
		{"when?deck=true&n=8&pattern=DU&stacked=1&soldier=5♣", `"soldier":"1","place":"5"`},
		{"order?names=Ana,%3D1%2B1&format=csv", "1,'=1+1\n2,Ana\n"},
		{"order?deck=true&n=2&format=csv", "1,2C\n2,AC\n"},
		{"order?deck=true&n=2&format=csv&faces=true", "1,2♣\n2,A♣\n"},
		{"game?names=AS,JD,2C", `"names":["AS","JD","2C"]`},
		{"table?n=5..6&step=n", `{"n":"6","survivor":"3"}`},
		{"seating?n=3&held=4,1,1&step=next", `"arrow":""`},
		{"seating?names=Ana,Bo,Cy", `"arrow":"M `},
		{"seating?n=2&held=4,-1&step=next&width=340", `"label":"1 (-1)"`},
		{"picture?names=%3Cb%3E,Bo&width=340&visit=0&soldier=0", "&lt;b&gt;"},
	} {
		if got, err := ask(t, c.address); err != nil || !strings.Contains(got, c.want) {
			t.Errorf("%s gives %v %s\nwant %s", c.address, err, got, c.want)
		}
	}
}

func TestWhatIsSpoken(t *testing.T) {
	for query, want := range map[string]string{
		"n=3&step=3":                            "1 2 3 1 2 3",
		"n=4&steps=2,-3":                        "1 2 1 2 3 1 2",
		"n=5&sieve=true&step=2":                 "1 2 1 2 1 1 2 1 1 2",
		"n=4&hit=2":                             "skip hit hit skip hit",
		"n=3&pattern=DU&opening=2":              "1 2 down",
		"n=3&rhyme=Ip,+dip-dip+!":               "Ip dip dip Ip dip dip",
		"n=3&rhyme=ip+dip&hit-first=true":       "1 ip dip",
		"n=3&spell=n%C3%A9+it%27s":              "N É né I T S it's",
		"n=4&spell=a+be&on-last=true&opening=2": "1 2 A B E",
	} {
		body, err := ask(t, "game?"+query)
		var game struct{ Play struct{ Visits []call } }
		if err := cmp.Or(err, json.Unmarshal([]byte(body), &game)); err != nil {
			t.Fatal(query, err)
		}
		var words []string
		for _, call := range game.Play.Visits {
			words = append(words, cmp.Or(call.Word, strconv.Itoa(call.Count)))
		}
		if got := strings.Join(words, " "); got != want {
			t.Errorf("%s is spoken %q, want %q", query, got, want)
		}
	}
}

func TestCostlyFormulasAreRefused(t *testing.T) {
	for _, query := range []string{
		"n=5&step=i%2B1e5000",
		"n=5&step=(n^9999)%257%2B1",
		"n=5&step=10^(2000*i)",
		"n=5&start=(n^9999)%255",
		"n=5&opening=1,n^9999",
		"n=5&opening=n,1..5000",
		"n=5&opening=" + strings.Repeat("(n^1400/n^1399),", 900) + "1",
	} {
		for _, route := range []string{"game?", "table?"} {
			if _, err := ask(t, route+query); !errors.Is(err, fault.ErrLimit) {
				t.Errorf("%s%.40s gives %v", route, query, err)
			}
		}
	}
}

func TestMessagesAreInThePagesWords(t *testing.T) {
	for _, c := range []struct{ address, want string }{
		{"game?n=9&lives=0", `^“Lives” must be at least 1, not 0$`},
		{"game?n=9&sieve=true&lives=2", `^“Sieve” and “Lives” contradict each other: a sieve has one life$`},
		{"game?n=9&hit=--lives%3B+--min", `^“Hit”: "--lives; --min" is not a number; write`},
		{"game?n=1e30&step=1e29",
			`^this game is too large for the explorer\. With this rule, n up to about 1e\d+ should work$`},
		{"game?n=1e30&step=n-50", `^this game is too large for the explorer\. With this rule, n = 1e\d works$`},
		{"game?n=1e12&step=i%2B1&sieve=true", `With this rule, n = 1e\d works$`},
		{"find/step?n=100000&survivor=7", `^no step from 1 to \d+ does that, and the explorer searches no further$`},
		{"game?deck=true&n=53", `^take from 1 to 52 cards, not 53$`},
		{"game?n=4&names=Ana,Bo", `^“Names” has 2 names, but n is 4$`},
		{"when?names=Ana,Ana&soldier=Ana", `^“Soldier”: the name "Ana" is ambiguous`},
		{"game?names=" + url.QueryEscape("a,b,c\nd,e,f"), `choose with “Column”`},
	} {
		_, err := ask(t, c.address)
		if err == nil {
			t.Errorf("%s is answered", c.address)
		} else if got := pageWords(err); !regexp.MustCompile(c.want).MatchString(got) {
			t.Errorf("%s gives %s\nwant %s", c.address, got, c.want)
		}
	}
}

func TestThePageHasEveryRuleUnderItsCaption(t *testing.T) {
	index, err := page.Files.ReadFile("index.html")
	if err != nil {
		t.Fatal(err)
	}
	for _, option := range request.Options {
		if !strings.Contains(string(index), `name="`+option.Name()+`"`) || captions[option.Name()] == "" {
			t.Errorf("%s lacks a control or a caption", option.Name())
		}
	}
	for name, caption := range captions {
		if !regexp.MustCompile(`> ?` + caption + `\b`).Match(index) {
			t.Errorf("the page does not call %s %q", name, caption)
		}
	}
}
