package circle

import (
	"cmp"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// A ranker gives the ranks at which the soldiers of a one-life game leave. They
// do not depend on who stands there, which lets them be found in batches.
type ranker func(ranks []uint64) error

// ranked is the kinds of game that may have a ranker.
const ranked = solve.Plain | solve.Counted | solve.Sieve

// hasRanker reports whether the methods that use one can answer a question. The
// clock of a game with counts is unknown to them.
func hasRanker(g solve.Game, q solve.Question) bool {
	return g.Lives.Is(1) && (g.Counts == nil || (g.Counts.Held == nil && !q.When))
}

// rankCost returns the steps that a rank takes.
func rankCost(g solve.Game) (steps float64) {
	if g.Counts != nil {
		steps = g.Counts.Price()
	}
	if g.Pattern != nil {
		steps = max(steps, walkCost(g))
	}
	return steps
}

func newRanker(w *solve.Work, g solve.Game) ranker {
	switch g.Kind() {
	case solve.Sieve:
		return sieveRanker(w, g)
	case solve.Counted:
		return countRanker(w, g)
	}
	return patternRanker(g.Pattern, g.Line, g.N.ClampUint64(), 0)
}

func patternRanker(p *pattern.Pattern, line bool, standing, gap uint64) ranker {
	walker := newWalker(p, line, standing)
	walker.slot = gap
	return func(ranks []uint64) error { walker.fill(ranks); return nil }
}

func countRanker(w *solve.Work, g solve.Game) ranker {
	reader, n := g.Counts.Read(g.N, w.SpendUnplanned), g.N.ClampUint64()
	counted := n
	if g.Counts.OnlyOpens() {
		counted = uint64(len(g.Counts.Opening))
	}
	var gone, gap uint64
	var rest ranker
	return func(ranks []uint64) error {
		ours := ranks[:min(uint64(len(ranks)), counted-gone)]
		if _, _, err := reader.Offsets(gone+1, ours); err != nil {
			return err
		}
		gap, gone = offsetsToRanks(ours, gap, n-gone), gone+uint64(len(ours))
		if len(ours) == len(ranks) {
			return nil
		}
		if rest == nil {
			rest = patternRanker(g.Pattern, false, n-gone, gap%(n-gone))
		}
		return rest(ranks[len(ours):])
	}
}

func offsetsToRanks(offsets []uint64, gap, standing uint64) (lastGap uint64) {
	for i, offset := range offsets {
		gap += offset
		if gap >= standing {
			gap -= standing
		}
		offsets[i], standing = gap, standing-1
	}
	return gap
}

func sieveRanker(w *solve.Work, g solve.Game) ranker {
	laps := g.Counts.Read(g.N, w.SpendUnplanned).Laps()
	var rank, stride, coming uint64
	fromEnd := false
	return func(ranks []uint64) error {
		for i := range ranks {
			if coming == 0 {
				lap, err := laps.Next()
				if err := cmp.Or(err, w.SpendUnplanned(sieveLapCost)); err != nil {
					return err
				}
				// Going up, each departure lowers the ranks to come; coming down it does not.
				rank = lap.Leaver(num.Zero).ClampUint64()
				stride = lap.Step.ClampUint64() - 1
				coming = lap.Before(lap.Size).ClampUint64()
				if fromEnd {
					rank, stride = lap.Size.ClampUint64()-1-rank, -lap.Step.ClampUint64()
				}
				fromEnd = g.Line && !fromEnd
			}
			ranks[i], rank, coming = rank, rank+stride, coming-1
		}
		return nil
	}
}
