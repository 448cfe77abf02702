package search

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// Bounds limits the steps tried. A nil Min is 1, and a nil Max is none.
type Bounds struct{ Min, Max *num.Int }

// stepper goes through the steps of one game, under one budget.
type stepper struct {
	game     *engine.Game
	work     *solve.Work
	hitFirst bool

	// The steps from first up to next have been ruled out. A nil last is no bound.
	first, next num.Int
	last        *num.Int
	// period is the number of steps after which the games repeat, or nil if no search could get that far.
	period *num.Int
}

func (s Setup) stepper(ctx context.Context, bounds Bounds) (*stepper, error) {
	g, err := s.game("find step chooses one step for the whole game", NotForStep)
	if err != nil {
		return nil, err
	}
	first := *cmp.Or(bounds.Min, &num.One)
	if err := fault.AtLeast("min", first, num.One); err != nil {
		return nil, err
	}
	if bounds.Max != nil && bounds.Max.Less(first) {
		return nil, fault.Invalid("%v %v is below %v %v", fault.Option("max"), *bounds.Max, fault.Option("min"), first)
	}
	return &stepper{
		game: g, work: s.Settings.NewWork(ctx), hitFirst: s.Spec.Has(engine.HitFirst),
		first: first, next: first, last: bounds.Max, period: stepPeriod(g.Bare),
	}, nil
}

// isClassic reports whether the game sees a step only through its remainders mod n, n-1, .., so
// that a search need not try the steps in turn.
func (s *stepper) isClassic() bool { return s.game.Bare.OneLifeCircle() && !s.game.Settings.Simulate }

// with returns the bare game with this step.
func (s *stepper) with(step num.Int) solve.Game {
	g := s.game.Bare
	g.Pattern = pattern.SkipHit(step.Dec(), num.One)
	if s.hitFirst {
		g.Pattern = g.Pattern.From(step.Dec())
	}
	return g
}

var errFirstLeavesFirst = fault.NotFound(
	"no step does that: with the hit first, the first soldier visited is always the first to leave")

// firstLeavesFirst reports whether the first visit removes a soldier, whatever the step.
func (s *stepper) firstLeavesFirst() bool {
	return s.hitFirst && s.game.Bare.Lives.Is(1) && s.game.Bare.Counts == nil
}

// places returns a test of whether a step puts a soldier at a place.
func (s *stepper) places(soldier, place num.Int) (func(step num.Int) (bool, error), error) {
	if err := s.game.CheckLabel(soldier); err != nil {
		return nil, err
	}
	x := s.game.Position(soldier)
	return func(step num.Int) (bool, error) {
		g := s.with(step)
		if place.Less(g.N.Div(num.U(2))) {
			found, err := s.work.Who(g, place)
			return found.Eq(x), err
		}
		// Following him forwards abandons the step as soon as he leaves.
		exit, err := s.work.When(g, x)
		return exit.Place.Eq(place), err
	}, s.game.CheckPlace(place)
}

// Step returns the least step that puts a soldier at a place.
func (s Setup) Step(ctx context.Context, soldier, place num.Int, bounds Bounds) (num.Int, error) {
	st, err := s.stepper(ctx, bounds)
	if err != nil {
		return num.Zero, err
	}
	test, err := st.places(soldier, place)
	if err != nil {
		return num.Zero, err
	}
	if st.ruledOut(soldier, place) {
		return num.Zero, errFirstLeavesFirst
	}
	return st.tryEach(test)
}

// ruledOut reports whether firstLeavesFirst keeps a soldier from a place.
func (s *stepper) ruledOut(soldier, place num.Int) bool {
	return s.firstLeavesFirst() && s.game.Position(soldier).Is(0) != place.Is(1)
}

// StepForEach yields, for each soldier in turn, what Step would return. It goes through the steps
// once, noting whom each one saves. Each soldier who is still waited for gets a budget, until one runs out.
func (s Setup) StepForEach(
	ctx context.Context, soldiers []num.Int, place num.Int, bounds Bounds,
) (iter.Seq2[num.Int, error], error) {
	st, err := s.stepper(ctx, bounds)
	if err != nil {
		return nil, err
	}
	for _, soldier := range soldiers {
		if err := st.game.CheckLabel(soldier); err != nil {
			return nil, err
		}
	}
	sorted := slices.SortedFunc(slices.Values(soldiers), num.Int.Cmp)
	steps := make([]num.Int, len(sorted)) // 0 until found
	return func(yield func(num.Int, error) bool) {
		var ended error // the pass
		for _, soldier := range soldiers {
			wanted, _ := slices.BinarySearchFunc(sorted, soldier, num.Int.Cmp)
			var err error
			switch {
			case st.ruledOut(soldier, place):
				err = errFirstLeavesFirst
			case steps[wanted].Is(0) && ended == nil:
				st.work = s.Settings.NewWork(ctx)
				_, ended = st.tryEach(func(step num.Int) (bool, error) {
					x, err := st.work.Who(st.with(step), place)
					i, listed := slices.BinarySearchFunc(sorted, st.game.Label(x), num.Int.Cmp)
					if err == nil && listed && steps[i].Is(0) {
						steps[i] = step
					}
					return !steps[wanted].Is(0), err
				})
			}
			if err == nil && steps[wanted].Is(0) {
				err = ended
			}
			if !yield(steps[wanted], err) {
				return
			}
		}
	}, st.game.CheckPlace(place)
}

// tryEach returns the next step within the bounds that passes the test.
func (s *stepper) tryEach(test func(step num.Int) (bool, error)) (num.Int, error) {
	return s.least(func(step num.Int) (num.Int, bool, error) {
		found, err := test(step)
		if found {
			return step, true, err
		}
		return step.Inc(), false, err
	})
}

// least returns the next step within the bounds that advance finds. That looks at one or more steps
// from the given one on, and returns the least that works, or else the first that it has not looked at.
func (s *stepper) least(advance func(from num.Int) (step num.Int, found bool, err error)) (num.Int, error) {
	var repeat *num.Int
	if s.period != nil {
		repeat = new(s.first.Add(*s.period))
	}
	for {
		switch {
		case repeat != nil && !s.next.Less(*repeat):
			return num.Zero, fault.NotFound(
				"no step does that: the games repeat every %v steps, and each of those was tried", *s.period)
		case s.isPastLast(s.next):
			return num.Zero, s.noneInBounds()
		case s.work.SearchOver():
			return num.Zero, s.outOfBudget()
		}
		step, found, err := advance(s.next)
		if err != nil {
			return num.Zero, s.game.Refusal(s.work, err)
		}
		if s.next = step; found && !s.isPastLast(step) {
			s.next = step.Inc()
			return step, nil
		}
	}
}

func (s *stepper) isPastLast(step num.Int) bool { return s.last != nil && s.last.Less(step) }

func (s *stepper) noneInBounds() *fault.Error {
	return fault.NotFound("no step from %v to %v does that", s.first, *s.last)
}

func (s *stepper) outOfBudget() error {
	budget := solve.Round(s.work.Budget.Work)
	if s.next.Eq(s.first) {
		return fault.Limit("%v", fault.SearchExhausted).Hint("%v (now %s) raises it", fault.Option("max-work"), budget)
	}
	return fault.Limit("no step from %v to %v does that, and %v", s.first, s.next.Dec(), fault.SearchExhausted).
		Hint("go on with %v %v, or raise %v (now %s)", fault.Option("min"), s.next, fault.Option("max-work"), budget)
}

// stepPeriod returns the number of steps after which the games repeat, if plain
// trial could ever get that far. A step matters only modulo each size of the
// circle, or each length of a round trip on the line.
func stepPeriod(g solve.Game) *num.Int {
	switch n := g.N.ClampUint64(); {
	case n > 64:
		return nil
	case g.Line:
		return new(lcmUpTo(n - 1).Mul(num.U(2)))
	default:
		return new(lcmUpTo(n))
	}
}

func lcmUpTo(n uint64) num.Int {
	lcm := num.One
	for m := uint64(2); m <= n; m++ {
		lcm = num.LCM(lcm, m)
	}
	return lcm
}
