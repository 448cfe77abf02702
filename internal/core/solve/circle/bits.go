package circle

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/circle/bitset"
)

// maxSweepPeriod bounds the table of masks that a sweep needs.
const maxSweepPeriod = 1 << 14

var bitsMethod = solve.Playout("the explicit circle", bitsCost, func(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{N: g.N})
	n := g.N.ClampUint64()
	p := &bitsPlayer{work: w, game: g, set: bitset.Full(n), standing: n}
	p.words = min(len(p.set), int(batchSize+63)/64)
	p.batch = make([]uint64, 2*64*p.words+bitset.Slack)
	if p.sweepPays() {
		p.masks = hitMasks(g.Pattern)
	}
	return p
}).For(ranked)

func bitsCost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	last, answers := q.Reach(g)
	each, n := departureCost(g), g.N.Float()
	setup := bitsSetup + stepsPerBit*n + each*max(last.Float()-answers, 0)
	return solve.Known(setup, each, answers, bitset.TreeBytes(n)), hasRanker(g, q)
}

// departureCost returns the steps for a departure under the tree.
func departureCost(g solve.Game) float64 {
	steps := treeCost + rankCost(g)
	// Departures that are close together share their cache lines, and come in the same direction.
	if g.Pattern == nil || spacing(g) <= 64*wordsPerDeparture {
		return steps
	}
	if g.Line {
		steps += lineCost
	}
	return steps + treeMissPerBit*doublingsPast(treeCachedBits, g)
}

// bitsPlayer sweeps lap by lap while departures are dense, and then goes on
// under a tree of counts.
type bitsPlayer struct {
	work     *solve.Work
	game     solve.Game
	set      bitset.Set
	standing uint64
	batch    []uint64

	masks []uint64 // nil once sweeping is over
	phase uint64
	word  int // the next to sweep
	words int // swept at a time

	picker *picker
}

func (p *bitsPlayer) sweepPays() bool {
	return p.game.OneLifeCircle() && p.game.Pattern.Period.ClampUint64() <= maxSweepPeriod &&
		float64(len(p.set))*spacing(p.game) <= wordsPerDeparture*float64(p.standing)
}

// hitMasks returns for each phase the next 64 letters of the pattern, repeated
// to at least 64 phases.
func hitMasks(p *pattern.Pattern) []uint64 {
	var letters []uint64
	for len(letters) < 64 {
		for _, run := range p.Runs {
			for range run.Len.ClampUint64() {
				letters = append(letters, 0)
				if run.Hit {
					letters[len(letters)-1] = 1
				}
			}
		}
	}
	masks, next := make([]uint64, len(letters)), uint64(0)
	for i := 2*len(letters) - 1; i >= 0; i-- {
		next = next<<1 | letters[i%len(letters)]
		masks[i%len(letters)] = next
	}
	return masks
}

func (p *bitsPlayer) Play(limit uint64) ([]uint64, error) {
	if batch := p.sweep(); len(batch) > 0 {
		return batch, p.work.Spend(sweepCost * float64(len(batch)))
	}
	if p.picker == nil {
		rest := p.game
		rest.N = num.U(p.standing)
		if p.phase != 0 {
			rest.Pattern = rest.Pattern.From(num.U(p.phase))
		}
		p.picker = &picker{tree: bitset.NewTree(p.set), ranks: newRanker(p.work, rest)}
	}
	batch, err := p.picker.next(limit)
	if err != nil {
		return nil, err
	}
	return batch, p.work.Spend(departureCost(p.game) * float64(len(batch)))
}

// sweep fills up to half the batch and a little more. It stops for good only
// between laps, so that the tree takes over at rank 0.
func (p *bitsPlayer) sweep() []uint64 {
	filled := 0
	for p.masks != nil && filled < 64*p.words {
		end := min(p.word+p.words, len(p.set))
		count, phase := p.set.Sweep(p.word, end, p.masks, p.phase, p.batch[filled:])
		filled, p.standing, p.phase, p.word = filled+count, p.standing-uint64(count), phase, end%len(p.set)
		if p.word == 0 && !p.sweepPays() {
			p.masks = nil
		}
	}
	return p.batch[:filled]
}
