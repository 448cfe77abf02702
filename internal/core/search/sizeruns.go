package search

import (
	"context"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/search/runs"
)

// bytesPerChain is the memory for each hit of a pattern that goes by runs, besides the digits of its numbers.
const bytesPerChain = 100

// searchRange goes by runs as far as the rule of g and the goal allow, and otherwise game by game.
func (s *sizeSearch) searchRange(ctx context.Context, sizes num.Range, g *engine.Game) error {
	if s.spec.Using(counts.N) != 0 || g.Rule.LivesEach != nil || !g.Bare.OneLifeCircle() || s.settings.Simulate ||
		s.Place.Linear == nil {
		return s.scan(ctx, sizes)
	}
	p, place := g.Bare.Pattern, s.Place.Linear[0].From
	offset, fromStart, fromEnd := place.At(num.Zero), place.Slope.Is(0), place.Slope.Eq(place.Divisor)
	memory := p.Hits.Float() * float64(bytesPerChain+sizes.To.Bits()/4)
	switch {
	case fromStart && offset.Less(num.One), fromEnd && num.Zero.Less(offset):
		return nil // no game has that place
	case fromStart:
		// Once the circle is long enough, the place is reached in the first lap, and so always by the same soldier.
		longEnough := p.Clock(offset)
		for _, short := range (num.List{sizes}).AtLeast(offset).AtMost(longEnough.Dec()) {
			if err := s.scan(ctx, short); err != nil {
				return err
			}
		}
		return s.walk(ctx, sizes, longEnough, nil)
	case fromEnd && p.Hits.Less(sizes.Len()) && memory <= s.settings.Budget.Memory:
		return s.walk(ctx, sizes, num.One.Sub(offset), p)
	}
	return s.scan(ctx, sizes)
}

// walk goes by runs through those of the sizes that are at least least. The pattern is as for runs.New.
func (s *sizeSearch) walk(ctx context.Context, sizes num.Range, least num.Int, p *pattern.Pattern) error {
	if sizes.To.Less(least) {
		return nil
	}
	sizes = num.List{sizes}.AtLeast(least)[0]
	g := new(engine.Game)
	starts, err := s.startsOfChains(ctx, g, sizes.From, p)
	if err != nil {
		return err
	}
	s.settings.NewWork(ctx).Announce("runs of sizes, in each of which the answer is linear")
	w := runs.New(p, starts, sizes, s.windows(g))
	share, room := w.Share, new(num.List)
	for n, more := w.Next(); more; n, more = w.Next() {
		if err := s.spend(ctx, w.Price(), n, share); err != nil {
			return err
		}
		at, inside := w.Advance()
		if !inside {
			continue
		}
		// The windows only narrow the search: they know nothing of strides, or of formulas that are not linear.
		soldiers, steps, err := s.Soldiers.at(n, room)
		if err != nil {
			return fault.Within(fault.Within(err, "the soldier"), "with n = %v", n)
		}
		s.spent, g.Bare.N = s.spent+steps, n
		if contains(soldiers, g.Label(at.Position)) {
			if err := s.report(n); err != nil {
				return err
			}
		}
	}
	return nil
}

// startsOfChains solves, in g, a game for each hit of the pattern, from the first size on.
func (s *sizeSearch) startsOfChains(
	ctx context.Context, g *engine.Game, first num.Int, p *pattern.Pattern,
) (starts []runs.Point, err error) {
	for n := first; starts == nil || (p != nil && n.Sub(first).Less(p.Hits)); n = n.Inc() {
		if err := s.reset(g, n); err != nil {
			return nil, err
		}
		label, steps, err := g.PricedWho(ctx, s.Place.Linear[0].From.At(n))
		if err != nil {
			return nil, fault.Within(err, "with n = %v", n)
		}
		if starts != nil { // one game is always allowed its own budget
			if err := s.spend(ctx, steps, first, func() float64 { return 0 }); err != nil {
				return nil, err
			}
		}
		starts = append(starts, runs.Point{N: n, Position: g.Position(label)})
	}
	return starts, nil
}

// windows returns conditions on the size n and the position s, one of which holds if the soldier there is
// among those of the goal. The soldier's label is start + direction*s, less n for each lap past the last label.
func (s *sizeSearch) windows(g *engine.Game) (windows []runs.Window) {
	if s.Soldiers.Linear == nil {
		return []runs.Window{nil}
	}
	first, start, direction, laps := g.Rule.FirstLabel(), g.Label(num.Zero), num.One, []int{0, 1}
	switch {
	case g.Rule.Reverse:
		direction, laps = num.I(-1), []int{0, -1}
	case start.Eq(first):
		laps = []int{0}
	}
	for _, lap := range laps {
		// labelAbove gives the inequality d*label - (a*n + b) + slack >= 0, for the bound (a*n + b)/d.
		labelAbove := func(bound counts.Linear, slack num.Int) runs.Inequality {
			return runs.Inequality{
				Size: bound.Divisor.Mul(num.I(-lap)).Sub(bound.Slope), Position: bound.Divisor.Mul(direction),
				Constant: bound.Divisor.Mul(start).Sub(bound.Offset).Add(slack),
			}
		}
		within := func(r counts.LinearRange) runs.Window {
			// The lower bound is rounded down, which gives it a slack of almost one.
			return runs.Window{labelAbove(r.From, r.From.Divisor.Dec()), labelAbove(r.To, num.Zero).Reversed()}
		}
		labels := counts.LinearRange{
			From: counts.Fixed(first), To: counts.Linear{Slope: num.One, Offset: first.Dec(), Divisor: num.One},
		}
		for _, r := range s.Soldiers.Linear {
			windows = append(windows, append(within(r), within(labels)...))
		}
	}
	return windows
}
