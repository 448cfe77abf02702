package circle

import (
	"math"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/circle/bitset"
)

// tallyCost returns the steps for a hit, which in a large circle waits for memory.
func tallyCost(g solve.Game) float64 {
	return tallyHitCost + tallyMissPerBit*doublingsPast(tallyCachedBits, g) + walkCost(g)
}

var tallyMethod = solve.Playout("the explicit circle under a tree", tallyEstimate, newTallyPlayer).
	For(solve.Plain | solve.OwnLives)

func newTallyPlayer(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{N: g.N})
	n := g.N.ClampUint64()
	return &tallyPlayer{
		work: w, game: g, walker: newWalker(g.Pattern, g.Line, n),
		tree: bitset.NewTree(bitset.Full(n)), taken: make([]uint32, n),
	}
}

func tallyEstimate(g solve.Game, _ solve.Question) (solve.Cost, bool) {
	n := g.N.Float()
	steps := tallySetup + n*meanLives(g, math.Inf(1))*tallyCost(g)
	return solve.Known(steps, 0, 1, 4*n+bitset.TreeBytes(n)), !g.Lives.Is(1) && g.Lives.Bits() <= 32
}

// tallyPlayer plays every hit, at the same cost however long the skips are.
type tallyPlayer struct {
	work   *solve.Work
	game   solve.Game
	walker walker
	tree   *bitset.Tree
	taken  []uint32 // lives, by position
	hits   uint64
	batch  []uint64
}

func (p *tallyPlayer) Play(limit uint64) ([]uint64, error) {
	cost := tallyCost(p.game)
	for p.batch = p.batch[:0]; uint64(len(p.batch)) < min(limit, batchSize); {
		rank := p.walker.hit()
		x := p.tree.Find(rank)
		p.hits++
		p.taken[x]++
		if !p.game.LivesOf(x).Is(uint64(p.taken[x])) {
			p.walker.pass()
		} else {
			p.walker.remove()
			p.batch = append(p.batch, rank)
			p.tree.Remove(p.batch[len(p.batch)-1:])
		}
		if err := p.work.Spend(cost); err != nil {
			return nil, err
		}
	}
	return p.batch, nil
}

func (p *tallyPlayer) Clock() num.Int { return p.game.Pattern.Clock(num.U(p.hits)) }
