package question

import (
	"context"
	"strings"
	"sync"

	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/output"
)

// These questions are about many numbers of lives at once.

// Period asks for the least period of the survivor in the lives, and the least lives from
// which it holds. With a wording, a last column says what they mean, a line to each paragraph.
func Period(wording *explain.Wording) Question {
	const digits = 8
	q := Question{
		Title:   "period in the lives",
		Answers: []Column{{Name: "period", Digits: digits}, {Name: "from", Digits: digits, Remark: true}},
	}
	if wording != nil {
		q.Answers = append(q.Answers, Column{Name: "explanation", Remark: true})
	}
	q.Answer = func(ctx context.Context, g *Game, _ num.List, answers []output.Cell) ([]output.Cell, error) {
		found, err := g.Period(ctx)
		if err != nil {
			return answers, err
		}
		answers = append(answers, output.Number(found.Length), output.Number(found.From))
		if wording == nil {
			return answers, nil
		}
		explanation, err := g.ExplainPeriod(ctx, found, *wording)
		return append(answers, output.Text(strings.Join(explanation.Lines(), "\n"))), err
	}
	return q
}

// Stable picks the games that have one survivor for all these lives. It tells refuted
// of those that are known to have another for some other lives.
func Stable(lives *expr.List, refuted *Smallest) Question {
	q := Question{
		Title:   "sizes with one survivor",
		Answers: []Column{{Name: "survivor", Holds: Label, Remark: true}, {Name: "proved", Digits: 1, Remark: true}},

		IsFilter: true, NoRows: fault.NotFound("none of these sizes has one survivor for all those lives"),
	}
	q.Answer = func(ctx context.Context, g *Game, _ num.List, answers []output.Cell) ([]output.Cell, error) {
		list, err := lives.At(g.Scope, new(num.List))
		if err == nil {
			list, err = expr.Unstrided(list)
		}
		if err != nil {
			return answers, fault.InOption(err, "lives")
		}
		found, err := search.Setup{N: g.N(), Spec: g.Spec(), Settings: g.Settings}.Stable(ctx, list)
		switch {
		case err != nil:
			return answers, err
		case !found.Stable:
			return answers, ErrNoRow
		case found.Refuted:
			refuted.add(g.N())
		}
		return append(answers, output.Number(found.Survivor), output.Bool(found.Proved)), nil
	}
	return q
}

// Smallest keeps the least of the sizes that it is told, on any core. The zero value has none.
type Smallest struct {
	mutex sync.Mutex
	least *num.Int
}

func (s *Smallest) add(n num.Int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.least == nil || n.Less(*s.least) {
		s.least = &n
	}
}

// Get returns the least size, if there is one.
func (s *Smallest) Get() (n num.Int, found bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.least == nil {
		return n, false
	}
	return *s.least, true
}
