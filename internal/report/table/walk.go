package table

import (
	"errors"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

// endless is the value of a loop that stands for unlimited lives.
var endless = output.Text("inf")

// walker goes through the loops of a sweep.
type walker struct {
	*Sweep
	// row has the value of each loop that is under way, and is Empty for the others.
	row   []output.Cell
	scope counts.Scope
	// cornersOnly takes only the least and the greatest value of each loop.
	cornersOnly bool
	// onEmpty, if set, is called for a loop that has no values this time.
	onEmpty func(*loop) error

	leastSize num.Int
	states    []loopState // by column
}

type loopState struct {
	values, room num.List
	done         float64 // so many of the values
}

func (s *Sweep) newWalker() *walker {
	return &walker{
		Sweep: s, row: slices.Repeat([]output.Cell{output.Empty}, len(s.loops)),
		scope:     counts.Scope{Variables: make([]num.Int, len(s.variables()))},
		leastSize: s.Question.LeastSize(s.Spec.Has(engine.OneBased)), states: make([]loopState, len(s.loops)),
	}
}

// nest calls body with each combination of the values of these loops.
func (w *walker) nest(loops []*loop, body func() error) error {
	if len(loops) == 0 {
		return body()
	}
	values, err := w.begin(loops[0])
	if err != nil {
		return err
	}
	return w.through(loops[0], values, func() error { return w.nest(loops[1:], body) })
}

// through calls body for each value of a loop that has begun.
func (w *walker) through(l *loop, values num.List, body func() error) (err error) {
	for value := range values.All() {
		w.set(l, value)
		if err := body(); err != nil {
			return err
		}
		w.states[l.column].done++
	}
	if l.endless {
		w.row[l.column] = endless
		err = body()
	}
	w.row[l.column] = output.Empty
	return err
}

func (w *walker) set(l *loop, value num.Int) {
	w.row[l.column] = output.Number(value)
	if l == w.sizes {
		w.scope.N = value
	} else if l.option == 0 {
		w.scope.Variables[l.column] = value
	}
}

// begin returns the values that a loop has this time.
func (w *walker) begin(l *loop) (num.List, error) {
	state := &w.states[l.column]
	values, err := l.values.At(w.scope, &state.room)
	switch {
	case w.cornersOnly && errors.Is(err, fault.ErrLimit):
		return nil, nil // the rows before it can still be answered
	case err != nil:
		return nil, w.within(fault.Within(err, "%v", l.label()), w.row)
	case len(values) == 0 && !l.endless && w.onEmpty != nil:
		return nil, w.onEmpty(l)
	case len(values) == 0:
	case l == w.sizes:
		values = w.largeEnough(values)
	}
	if w.cornersOnly && len(values) > 0 && !l.isSingle() {
		bounds := values.Bounds()
		values = append(num.Single(bounds.From), num.Single(bounds.To)...)
	}
	state.values, state.done = values, 0
	return values, nil
}

// largeEnough leaves out the sizes that are too small for the question, without going through them.
// If all are, the largest is left to say why. One that is no size at all is left to say that.
func (w *walker) largeEnough(sizes num.List) num.List {
	bounds := sizes.Bounds()
	if !bounds.From.Less(w.leastSize) || bounds.From.Less(num.One) {
		return sizes
	}
	return sizes.AtLeast(num.Min(w.leastSize, bounds.To))
}

// share returns about how much of the sweep has been walked.
func (w *walker) share() (share float64) {
	width := 1.0
	for _, l := range w.nesting {
		state := &w.states[l.column]
		width /= max(state.values.Len().Float(), 1)
		share += width * state.done
	}
	return min(share, 1)
}

// label returns what a message calls the loop.
func (l *loop) label() any {
	if l.option != 0 {
		return l.option.Name()
	}
	return l.name
}

// where names the values that a row has, as in "k = 3, n = 7".
func (s *Sweep) where(row []output.Cell) string {
	var parts []string
	for _, l := range s.loops {
		if value := row[l.column]; value != output.Empty {
			parts = append(parts, l.name+" = "+value.Short())
		}
	}
	return strings.Join(parts, ", ")
}

// within says in which row an error lies, if there could be a doubt.
func (s *Sweep) within(err error, row []output.Cell) error {
	if where := s.where(row); where != "" && !s.IsOneGame() {
		return fault.Within(err, "with %s", where)
	}
	return err
}

// specFor returns the options of the games that have a row's parameters.
func (s *Sweep) specFor(row []output.Cell) engine.Spec {
	spec := s.Spec
	for _, l := range s.parameters() {
		if value, isNumber := row[l.column].Number(); isNumber {
			spec.SetNumber(l.option, value)
		} else {
			spec.SetEndless()
		}
	}
	return spec
}
