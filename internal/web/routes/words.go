package routes

import (
	"regexp"
	"strings"
	"sync"

	"example.com/josephus/internal/core/fault"
)

// captions is what the page calls each parameter that it has a control for.
var captions = map[string]string{
	"hit": "Hit", "skip": "Skip", "step": "Step", "steps": "Steps", "rhyme": "Rhyme", "opening": "Opening counts",
	"held": "Numbers held", "sieve": "Sieve", "hit-first": "Hit first", "pattern": "Word", "skips": "Skips",
	"spell": "Words to spell", "on-last": "Out on the last letter", "lives": "Lives", "lives-each": "Lives of each",
	"one-based": "Number from 1", "start": "Start at", "reverse": "Reverse", "line": "In a line",
	"names": "Names", "column": "Column", "deck": "Playing cards", "stacked": "Stack the deck",
	"soldier": "Soldier", "survivor": "Soldier", "place": "Place",
}

// quoted matches a user's own text, which is left as it is.
const quoted = `"(?:[^"\\]|\\.)*"`

type rewrite struct {
	pattern *regexp.Regexp
	with    string
}

// The page has no budgets to raise, and does not name the methods.
var rewrites = sync.OnceValue(func() []rewrite {
	return []rewrite{
		{regexp.MustCompile(`^([^"]*)this game is beyond reach: .*?(\. With this rule[^;]*|$)`), "${1}this game is too large for the explorer$2"},
		{regexp.MustCompile(`^([^"]*)the search has used its share of the work budget`), "${1}the explorer searches no further"},
	}
})

var (
	clause       = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?:` + quoted + `|[^;])+`) })
	flagOrQuoted = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(quoted + `|\B--[a-z][a-z-]*`) })
)

// pageWords returns the message of err with the page's captions for the flags,
// and without the advice that needs a flag which the page lacks.
func pageWords(err error) string {
	message := fault.WithFlags(err)
	for _, r := range rewrites() {
		message = r.pattern.ReplaceAllString(message, r.with)
	}
	var kept []string
	for i, text := range clause().FindAllString(message, -1) {
		foreign := false
		text = flagOrQuoted().ReplaceAllStringFunc(text, func(match string) string {
			name, isFlag := strings.CutPrefix(match, "--")
			if caption, known := captions[name]; isFlag && known {
				return "“" + caption + "”"
			}
			foreign = foreign || isFlag
			return name
		})
		if i == 0 || !foreign {
			kept = append(kept, text)
		}
	}
	return strings.Join(kept, ";")
}
