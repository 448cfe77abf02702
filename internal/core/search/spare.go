package search

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sort"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// stretch is the positions from..to-1.
type stretch struct{ from, to uint64 }

var errWrongDeparture = errors.New("a spared soldier left")

// StepSparing returns the least step that leaves exactly these soldiers till last.
func (s Setup) StepSparing(ctx context.Context, spared num.List, bounds Bounds) (num.Int, error) {
	st, err := s.stepper(ctx)
	if err != nil {
		return num.Zero, err
	}
	stretches, count, err := positions(st.game, spared)
	if err != nil {
		return num.Zero, err
	}
	n, g := s.N.ClampUint64(), st.game.Bare
	if st.firstLeavesFirst() && count < n && stretches[0].from == 0 {
		return num.Zero, errFirstLeavesFirst
	}
	if count == 1 {
		return s.Step(ctx, spared[0].From, s.N, bounds)
	}
	if count == n || (g.OneLifeCircle() && !s.Settings.Simulate) {
		ranks := make([]stretch, len(stretches))
		return st.least(bounds, func(step num.Int) (bool, error) {
			copy(ranks, stretches)
			return st.sparesRanks(step, ranks, n, count)
		})
	}
	watch := solve.Each(func(x num.Int) error {
		if _, inside := find(stretches, x.ClampUint64()); inside {
			return errWrongDeparture
		}
		return nil
	})
	return st.least(bounds, func(step num.Int) (bool, error) {
		err := st.work.Order(st.with(step), num.One, num.U(n-count), watch)
		if errors.Is(err, errWrongDeparture) {
			return false, nil
		}
		return err == nil, err
	})
}

// sparesRanks plays a one-life circle knowing only the ranks of the spared, and
// stops at the first wrong departure, which most steps reach within two or three.
func (s *stepper) sparesRanks(step num.Int, ranks []stretch, n, spared uint64) (bool, error) {
	skip := step.Dec()
	rank := uint64(0)
	cost := float64(8 + len(ranks) + step.Bits()/8)
	for standing := n; standing > spared; standing-- {
		if standing < n || !s.hitFirst {
			rank = num.AddMod(rank, skip.ModWord(standing), standing)
		}
		above, inside := find(ranks, rank)
		if err := s.work.Poll(cost); inside || err != nil {
			return false, err
		}
		if s.work.CandidateOver() {
			return false, &solve.Refusal{Shortfalls: []solve.Shortfall{{Method: "trying one step"}}}
		}
		// The departures up to the next of the spared, or to the end of the lap, are all harmless.
		end := standing
		if above < len(ranks) {
			end = ranks[above].from
		}
		var more uint64
		if room := end - 1 - rank; room >= step.ClampUint64() {
			more = min(room/step.ClampUint64(), standing-spared-1)
			rank, standing = rank+more*skip.ClampUint64(), standing-more
		}
		for i := above; i < len(ranks); i++ {
			ranks[i].from, ranks[i].to = ranks[i].from-more-1, ranks[i].to-more-1
		}
	}
	return true, nil
}

// find returns the first stretch that ends after x, and whether it holds x.
func find(stretches []stretch, x uint64) (index int, inside bool) {
	index = sort.Search(len(stretches), func(i int) bool { return x < stretches[i].to })
	return index, index < len(stretches) && stretches[index].from <= x
}

// positions returns the labels as sorted, disjoint stretches, and their number.
func positions(g *engine.Game, labels num.List) (merged []stretch, count uint64, err error) {
	if len(labels) == 0 {
		return nil, 0, fault.Invalid("name at least one soldier to spare")
	}
	n, fits := g.N().Word()
	if !fits {
		return nil, 0, fault.Limit("a set can be spared only among fewer than 2^64 soldiers")
	}
	var all []stretch
	for _, r := range labels {
		if err := g.CheckLabel(r.From); err != nil {
			return nil, 0, err
		}
		if err := g.CheckLabel(r.To); err != nil {
			return nil, 0, err
		}
		first := g.Position(r.From).ClampUint64()
		last := g.Position(r.To).ClampUint64()
		if g.Rule.Reverse {
			first, last = last, first
		}
		if first > last {
			all, first = append(all, stretch{first, n}), 0
		}
		all = append(all, stretch{first, last + 1})
	}
	slices.SortFunc(all, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	for _, s := range all {
		if len(merged) == 0 || merged[len(merged)-1].to < s.from {
			merged = append(merged, stretch{s.from, s.from})
		}
		if last := &merged[len(merged)-1]; last.to < s.to {
			count, last.to = count+s.to-last.to, s.to
		}
	}
	return merged, count, nil
}
