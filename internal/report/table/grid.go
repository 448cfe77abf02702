package table

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

// Grid describes a sweep that has exactly one row for each combination of some values, as a plot needs.
type Grid struct {
	// Axes are what varies, from the outermost loop in. There is at least one.
	Axes []Axis
	// Asked says what is asked of each game, and Title of which games, in a few words.
	Asked, Title string
	SizeColumn   int
}

// Axis is a variable, n, or a parameter.
type Axis struct {
	Name    string
	Values  num.List
	Endless bool // inf follows the values
}

// Len returns the number of values.
func (a Axis) Len() num.Int {
	if a.Endless {
		return a.Values.Len().Inc()
	}
	return a.Values.Len()
}

// Grid checks the sweep and arranges it as a grid: n comes first if it can, and a game
// that lacks what is asked about keeps its row, with an Empty answer.
func (s *Sweep) Grid() (Grid, error) {
	if s.sizes.isFixed() {
		s.nesting = slices.Concat([]*loop{s.sizes}, s.variables(), s.parameters())
	}
	s.keepsBlanks = true
	found, err := s.check()
	if err != nil {
		return Grid{}, err
	}
	isRagged := func(l *loop) bool { return !l.isFixed() && !l.isSingle() }
	if s.Question.Subjects.Listed || slices.ContainsFunc(s.loops, isRagged) {
		return Grid{}, fault.Invalid("a plot has one answer for each game, and the same parameters for each n").
			Hint("use table for a triangle")
	}
	g := Grid{Asked: s.asked(), SizeColumn: s.sizes.column}
	g.Title = s.title(g.Asked, found.example)
	w := s.newWalker()
	for _, l := range s.nesting {
		if !l.isSingle() {
			values, _ := w.begin(l) // a fixed list cannot fail
			g.Axes = append(g.Axes, Axis{l.name, values, l.endless})
		}
	}
	if g.Axes == nil {
		values, _ := s.nesting[0].values.Fixed()
		g.Axes = []Axis{{Name: s.nesting[0].name, Values: values}}
	}
	return g, nil
}

// String returns the values of a loop as they were written.
func (l *loop) String() string {
	if l.endless {
		return strings.TrimPrefix(l.values.String()+",inf", ",")
	}
	return l.values.String()
}

func (s *Sweep) asked() string {
	q := &s.Question
	if q.Subjects.List == nil {
		return q.Title
	}
	if subjects, fixed := q.Subjects.Fixed(); fixed && q.About.Holds == question.Label {
		return q.Title + " " + output.Name(s.Reader.Labels, subjects[0].From)
	}
	return q.Title + " " + q.Subjects.String()
}

var letters = map[engine.Options]string{engine.Step: "q", engine.Hit: "k", engine.Skip: "s", engine.Lives: "l"}

// title has a letter for each parameter that varies, and the value of each variable that does not.
func (s *Sweep) title(asked string, example *engine.Rule) string {
	text := strings.ToUpper(asked[:1]) + asked[1:]
	if s.Question.Answers[0].Holds == question.Label && s.Spec.Has(engine.OneBased) {
		text += " (labels from 1)"
	}
	if sizes, fixed := s.sizes.values.Fixed(); fixed && s.sizes.isSingle() {
		text += " of " + sizes[0].From.Short()
	} else if s.sizes.isSingle() {
		text += " of " + s.sizes.values.String()
	}
	varying := map[engine.Options]string{}
	for _, l := range s.parameters() {
		varying[l.option] = letters[l.option]
		if len(s.variables()) > 0 { // a letter would pass for one of them
			varying[l.option] = l.String()
		}
	}
	if example != nil {
		text += ": " + s.Spec.Title(example, varying, output.Namer(s.Reader.Labels))
	}
	for _, l := range s.variables() {
		if l.isSingle() {
			text += "; " + l.name + " = " + l.values.String()
		}
	}
	return text
}
