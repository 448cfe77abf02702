package routes

import "example.com/josephus/internal/core/fault"

// captions is what the page calls each parameter that it has a control for.
var captions = map[string]string{
	"hit": "Hit", "skip": "Skip", "step": "Step", "steps": "Steps", "rhyme": "Rhyme", "opening": "Opening counts",
	"held": "Numbers held", "sieve": "Sieve", "hit-first": "Hit first", "pattern": "Word", "skips": "Skips",
	"spell": "Words to spell", "on-last": "Out on the last letter", "lives": "Lives", "lives-each": "Lives of each",
	"one-based": "Number from 1", "start": "Start at", "reverse": "Reverse", "line": "In a line",
	"names": "Names", "column": "Column", "whole": "Play every column", "sheet": "Sheet",
	"deck": "Playing cards", "stacked": "Stack the deck",
	"soldier": "Soldier", "survivor": "Soldier", "place": "Place",
}

// pageVocabulary names options by their captions. The page has no budgets to
// raise, and does not name the methods.
var pageVocabulary = fault.Vocabulary{
	Option: func(option fault.Option) (string, bool) {
		if caption, offered := captions[string(option)]; offered {
			return "“" + caption + "”", true
		}
		return string(option), false
	},
	Phrases: map[fault.Phrase]string{
		fault.BeyondReach:     "this game is too large for the explorer",
		fault.SearchExhausted: "the explorer searches no further",
	},
	OmitDetail: true,
}

// pageWords returns the message of err as the page shows it.
func pageWords(err error) string { return fault.From(err).Text(pageVocabulary) }
