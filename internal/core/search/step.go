package search

import (
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// Bounds limits the steps tried. A nil Min is 1, and a nil Max is none.
type Bounds struct{ Min, Max *num.Int }

// stepper tries steps on one game, under one budget.
type stepper struct {
	game     *engine.Game
	work     *solve.Work
	hitFirst bool
}

func (s Setup) stepper(ctx context.Context) (*stepper, error) {
	g, err := s.game("find step chooses one step for the whole game", engine.WaysOfCounting|engine.Sieve|engine.Held)
	if err != nil {
		return nil, err
	}
	return &stepper{game: g, work: s.Settings.NewWork(ctx), hitFirst: s.Spec.Has(engine.HitFirst)}, nil
}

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
	st, err := s.stepper(ctx)
	if err != nil {
		return num.Zero, err
	}
	test, err := st.places(soldier, place)
	if err != nil {
		return num.Zero, err
	}
	if st.firstLeavesFirst() && st.game.Position(soldier).Is(0) != place.Is(1) {
		return num.Zero, errFirstLeavesFirst
	}
	return st.least(bounds, test)
}

// least returns the first step within the bounds that passes the test.
func (s *stepper) least(bounds Bounds, test func(step num.Int) (bool, error)) (num.Int, error) {
	first := num.One
	if bounds.Min != nil {
		first = *bounds.Min
	}
	if err := fault.AtLeast("min", first, num.One); err != nil {
		return num.Zero, err
	}
	if bounds.Max != nil && bounds.Max.Less(first) {
		return num.Zero, fault.Invalid("%v %v is below %v %v",
			fault.Option("max"), *bounds.Max, fault.Option("min"), first)
	}
	period, finite := stepPeriod(s.game.Bare)
	repeat := first.Add(period)
	for step := first; ; step = step.Inc() {
		switch {
		case finite && step.Eq(repeat):
			return num.Zero, fault.NotFound(
				"no step does that: the games repeat every %v steps, and each of those was tried", period)
		case bounds.Max != nil && bounds.Max.Less(step):
			return num.Zero, fault.NotFound("no step from %v to %v does that", first, *bounds.Max)
		case s.work.SearchOver():
			return num.Zero, fault.Limit("no step from %v to %v does that, and %v",
				first, step.Dec(), fault.SearchExhausted).
				Hint("go on with %v %v, or raise %v (now %s)",
					fault.Option("min"), step, fault.Option("max-work"), solve.Round(s.work.Budget.Work))
		}
		if found, err := test(step); found || err != nil {
			return step, s.game.Refusal(s.work, err)
		}
	}
}

// stepPeriod returns the number of steps after which the games repeat, if a
// search could ever get that far. A step matters only modulo each size of the
// circle, or each length of a round trip on the line.
func stepPeriod(g solve.Game) (period num.Int, finite bool) {
	switch n := g.N.ClampUint64(); {
	case n > 64:
		return num.Zero, false
	case g.Line:
		return lcmUpTo(n - 1).Mul(num.U(2)), true
	default:
		return lcmUpTo(n), true
	}
}

func lcmUpTo(n uint64) num.Int {
	lcm := num.One
	for m := uint64(2); m <= n; m++ {
		lcm = num.LCM(lcm, m)
	}
	return lcm
}
