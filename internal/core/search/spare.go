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
	"example.com/josephus/internal/core/search/residue"
	"example.com/josephus/internal/core/solve"
)

// stretch is the positions from..to-1.
type stretch struct{ from, to uint64 }

var errWrongDeparture = errors.New("the wrong soldier left")

// StepSparing returns the least step that leaves exactly these soldiers till last.
func (s Setup) StepSparing(ctx context.Context, spared num.List, bounds Bounds) (num.Int, error) {
	st, err := s.stepper(ctx, bounds)
	if err != nil {
		return num.Zero, err
	}
	stretches, count, err := positions(st.game, spared)
	if err != nil {
		return num.Zero, err
	}
	n := s.N.ClampUint64()
	if st.firstLeavesFirst() && count < n && stretches[0].from == 0 {
		return num.Zero, errFirstLeavesFirst
	}
	if count == 1 {
		return s.Step(ctx, spared[0].From, s.N, bounds)
	}
	if tree := st.residueTree(stretches, count); tree != nil {
		return st.searchResidues(tree)
	}
	if count == n || st.isClassic() {
		ranks := make([]stretch, len(stretches))
		return st.tryEach(func(step num.Int) (bool, error) {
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
	return st.tryEach(func(step num.Int) (bool, error) {
		return st.playsThrough(step, num.U(n-count), watch)
	})
}

// playsThrough reports whether so many soldiers leave before watch gives errWrongDeparture.
func (s *stepper) playsThrough(step, removals num.Int, watch solve.Sink) (bool, error) {
	err := s.work.Order(s.with(step), num.One, removals, watch)
	if errors.Is(err, errWrongDeparture) {
		return false, nil
	}
	return err == nil, err
}

// residueTree returns the search of remainders for so many spared soldiers, or nil if there is none.
func (s *stepper) residueTree(stretches []stretch, count uint64) *residue.Search {
	n, fixed := s.game.N().ClampUint64(), uint64(0)
	if s.hitFirst {
		fixed = 1 // he leaves, and the others play the usual game
	}
	if !s.isClassic() || n > residue.MaxSoldiers || count+fixed >= n {
		return nil
	}
	spared := make([]bool, n)
	for _, some := range stretches {
		for x := some.from; x < some.to; x++ {
			spared[x] = true
		}
	}
	return residue.New(spared[fixed:])
}

// roundGrowth is how many times the steps ruled out so far the next round looks at. A round cannot
// stop at a step that it finds, so long rounds waste work, and short ones repeat the top of the tree.
const roundGrowth = 3

func (s *stepper) searchResidues(tree *residue.Search) (num.Int, error) {
	s.work.Announce("a search of the step's remainders")
	period, known := tree.Period()
	if known && s.period == nil {
		s.period = &period
	}
	return s.least(func(from num.Int) (num.Int, bool, error) {
		if known && !from.Less(s.first.Add(period)) { // these removals repeat sooner than whole games do
			return s.first.Add(*s.period), false, nil
		}
		count := from.Sub(s.first).Inc().Mul(num.U(roundGrowth))
		if s.last != nil {
			count = num.Min(count, s.last.Sub(from).Inc())
		}
		step, found, err := tree.Least(s.work, from, count)
		if errors.Is(err, residue.ErrAbandoned) {
			err = s.outOfBudget()
		}
		return step, found, err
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

// AreEveryone reports whether the labels are all those of a game.
func AreEveryone(g *engine.Game, labels num.List) bool {
	_, count, err := positions(g, labels)
	return err == nil && g.N().Is(count)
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
