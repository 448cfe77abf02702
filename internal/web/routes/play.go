package routes

import (
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/figure"
	"example.com/josephus/internal/report/story"
)

// maxPlayed is the most visits sent for the page to play.
const maxPlayed = 20_000

type playView struct {
	Soldiers []string    `json:"soldiers"`
	Lives    num.Int     `json:"lives"`
	Line     bool        `json:"line"`
	Visits   []visitView `json:"visits"`
	Began    []num.Int   `json:"began"` // each soldier's lives
	Names    []string    `json:"names,omitempty"`
	Key      string      `json:"key"` // to the marks of the seating
}

type visitView struct {
	Soldier string `json:"soldier"`
	Hit     bool   `json:"hit"`
	Lives   uint64 `json:"lives,string"`
	call
	EndsLap bool `json:"endsLap,omitempty"`
}

// call is what is spoken at a visit.
type call struct {
	// Count runs from 1 through the visits that are spoken in one breath.
	Count int `json:"count,string"`
	// Word, if any, is spoken in place of the count.
	Word string `json:"word,omitempty"`
}

func (q *query) record(g *engine.Game) (*story.Story, error) {
	s, err := story.Record(g, q.prose(), figure.MaxSoldiers, maxPlayed)
	if err != nil {
		return nil, err
	}
	s.Cards = q.deck
	return s, nil
}

func (q *query) play(g *engine.Game, s *story.Story) *playView {
	view := &playView{Lives: s.Lives, Line: s.Line, Key: figure.Key(s), Visits: make([]visitView, len(s.Visits))}
	for i, lives := range s.Began {
		view.Soldiers = append(view.Soldiers, g.Rule.FirstLabel().Add(num.I(i)).String())
		view.Began = append(view.Began, num.U(lives))
	}
	if q.names != nil {
		view.Names = s.Names
	}
	for i, call := range q.calls(s) {
		visit := s.Visits[i]
		view.Visits[i] = visitView{view.Soldiers[visit.Soldier], visit.Hit, visit.Lives, call, visit.EndsLap}
	}
	return view
}

// calls returns what is spoken at each visit.
func (q *query) calls(s *story.Story) []call {
	spec, _ := q.spec() // the story has been played from it
	_ = spec.Bind(engine.AllOptions, counts.Scope{N: num.I(len(s.Names))})
	opening := spec.OpeningLength()
	// Where hits come in runs, counting up to each would be 1, 1, 1.
	var moves map[bool]string
	runs := !spec.Number(engine.Hit).Is(1)
	switch {
	case spec.Has(engine.Pattern), runs && q.deck:
		moves = map[bool]string{false: "under", true: "down"}
	case runs:
		moves = map[bool]string{false: "skip", true: "hit"}
	}
	calls := make([]call, len(s.Visits))
	phrases := q.phrases()
	hits := 0
	count := 0
	for i, visit := range s.Visits {
		count++
		calls[i].Count = max(int(visit.Said), 1)
		switch {
		case hits < opening:
		case moves != nil:
			calls[i] = call{count, moves[visit.Hit]}
		case phrases != nil && (!spec.Has(engine.HitFirst) || !visit.Hit || visit.Said > 1):
			if phrase := phrases[(hits-opening)%len(phrases)]; calls[i].Count <= len(phrase) {
				calls[i].Word = phrase[calls[i].Count-1]
			}
		}
		if visit.Hit {
			hits++
		}
		if visit.EndsRound {
			count = 0
		}
	}
	return calls
}

// phrases returns the words of each count in turn, if the rule has any: the beats
// of a rhyme, or the letters of a word and then the word itself.
func (q *query) phrases() (all [][]string) {
	if rhyme, has := q.given["rhyme"]; has {
		return [][]string{request.Beats(rhyme)}
	}
	words, _ := request.Words(q.given["spell"])
	for _, word := range words {
		var letters []string
		for _, letter := range word.Letters {
			letters = append(letters, strings.ToUpper(letter))
		}
		all = append(all, append(letters, word.Text))
	}
	return all
}
