package table

import (
	"errors"
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

// corners is what the games at the ends of the loops have shown.
type corners struct {
	widths  []int        // of the widest value of each loop
	example *engine.Rule // nil if no corner is within reach
	// hasSoldierN says that a list of soldiers that depends on n ends with n.
	hasSoldierN bool
}

// check finds bad input before the first row. Whatever is wrong with a game is wrong
// at a corner of the family too, unless a formula is at fault.
func (s *Sweep) check() (corners, error) {
	if err := s.checkNames(); err != nil {
		return corners{}, err
	}
	found := corners{widths: make([]int, len(s.loops))}
	var noRow error // why the last corner has none, unless some corner has one
	hasRow := false
	p, w := s.newPlayer(), s.newWalker()
	w.cornersOnly = true
	w.onEmpty = func(l *loop) error { noRow = s.noValues(l, w.row); return nil }
	err := w.nest(s.nesting, func() error {
		for i, value := range w.row {
			found.widths[i] = max(found.widths[i], widthOf(value))
		}
		if s.Question.PickSizes != nil {
			return nil // it checks its own games, and passes over those too small for its start
		}
		copy(p.row, w.row)
		_, err := p.setUp(nil)
		if lacking, is := errors.AsType[question.Lacking](err); is {
			noRow, hasRow = lacking.Why, hasRow || s.Question.MayLack()
		} else if err != nil && !s.marksInRow(err) {
			return s.within(err, w.row)
		} else {
			hasRow = true
		}
		if err == nil {
			found.example, found.hasSoldierN = new(p.game.Rule), s.listsSoldierN(p.game.Scope)
		}
		return nil
	})
	if err == nil && !hasRow && len(s.variables()) == 0 {
		err = noRow
	}
	if err == nil {
		s.warn(found)
	}
	return found, err
}

// widthOf returns 0 for a number too long to be worth aligning.
func widthOf(value output.Cell) int {
	if number, _ := value.Number(); number.Bits() > 1000 {
		return 0
	}
	return value.Width()
}

func (s *Sweep) noValues(l *loop, row []output.Cell) error {
	return fault.Invalid("%v: %s has no numbers for %s", l.label(), fault.Quote(l.values.String()), s.where(row))
}

// checkNames refuses a variable whose column could be taken for the question's.
func (s *Sweep) checkNames() error {
	for _, column := range s.Question.Columns() {
		if l := s.loopCalled(column.Name); l != nil && slices.Contains(s.variables(), l) {
			return fault.Invalid("%v: the name %s is reserved, as another column has it", fault.Option("for"), l.name).
				Hint("choose another, such as k")
		}
	}
	return nil
}

func (s *Sweep) listsSoldierN(scope counts.Scope) bool {
	q := &s.Question
	if !q.Subjects.Listed || q.About.Holds != question.Label || q.Subjects.Uses()&counts.N == 0 {
		return false
	}
	listed, err := q.Subjects.At(scope, new(num.List))
	return err == nil && len(listed) > 0 && listed.Bounds().To.Eq(scope.N)
}

// warn tells of what is valid, but is likely to give another table than the user meant.
func (s *Sweep) warn(found corners) {
	for _, l := range s.variables() {
		if !l.isUsed {
			s.Reader.Tell(fault.Warn("nothing uses the variable %s, so it only repeats the games", l.name).
				Hint("put it in the rule, as in %v %s", engine.Hit.Name(), l.name))
		}
	}
	if found.hasSoldierN && !s.Spec.Has(engine.OneBased) {
		s.Reader.Tell(fault.Warn("the list has soldier n, who is left out, as the labels run from 0 to n-1").
			Hint("give %v, or 0..n-1", fault.Option("one-based")))
	}
}

// Only returns the game of a sweep that IsOneGame, and the subjects, all of which it must have.
func (s *Sweep) Only() (*question.Game, num.List, error) {
	p := s.newPlayer()
	p.settings = s.Settings
	sizes, _ := s.sizes.values.Fixed()
	p.row[0] = output.Number(sizes[0].From)
	subjects, err := p.setUp(nil)
	if err == nil && s.Question.Subjects.Listed {
		listed, _ := s.Question.Subjects.At(p.game.Scope, new(num.List)) // setUp has worked them out before
		err = s.Question.Check(p.game.Game, listed)
	}
	return &p.game, subjects, question.Strictly(err)
}
