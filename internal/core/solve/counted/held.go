package counted

import (
	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/circle/bitset"
)

// Where a count depends on who is there, the circle has to be kept, and the
// soldiers are taken from its tree one at a time.
var heldMethod = solve.Playout("the circle of held numbers", heldCost, func(w *solve.Work, g solve.Game) solve.Player {
	return &heldPlayer{
		work: w, reader: g.Counts.Read(g.N, w.SpendUnplanned), tree: bitset.NewTree(bitset.Full(g.N.ClampUint64())),
		turn: counts.Turn{N: g.N, Left: g.N}, short: shorten(g.Counts.Held),
	}
}).For(solve.Counted)

func heldCost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	last, _ := q.Reach(g)
	memory := bitset.TreeBytes(g.N.Float()) + 4*g.N.Float() // the tree, and the short numbers
	return solve.Known(last.Float()*heldRemovalCost, 0, 1, memory), g.Counts.Held != nil
}

type heldPlayer struct {
	work   *solve.Work
	reader *counts.Reader
	tree   *bitset.Tree
	turn   counts.Turn
	gap    uint64 // the rank just ahead of it
	clock  num.Int
	batch  []uint64
	short  []int32
}

// shorten copies the numbers that fit in 32 bits, and leaves 0 for the others. Each
// count waits for a number from anywhere in the list, so the time goes on cache misses.
func shorten(numbers []num.Int) []int32 {
	short := make([]int32, len(numbers))
	for i, number := range numbers {
		if value, fits := number.Int64(); fits && value == int64(int32(value)) {
			short[i] = int32(value)
		}
	}
	return short
}

func (p *heldPlayer) held(soldier uint64) num.Int {
	if value := p.short[soldier]; value != 0 {
		return num.I(int64(value))
	}
	return p.reader.Held[soldier]
}

func (p *heldPlayer) Clock() num.Int { return p.clock }

func (*heldPlayer) Tells() {}

func (p *heldPlayer) Play(limit uint64) ([]uint64, error) {
	t := &p.turn
	for p.batch = p.batch[:0]; uint64(len(p.batch)) < min(limit, block); {
		standing := t.Left.ClampUint64()
		t.I, p.gap = t.I.Inc(), p.gap%standing
		t.Next = p.held(p.tree.Find(p.gap))
		count, err := p.reader.At(*t)
		if err != nil {
			return nil, err
		}
		p.gap = num.AddMod(p.gap, count.Offset(t.Left).ClampUint64(), standing)
		p.batch = append(p.batch, p.gap)
		leaver := p.batch[len(p.batch)-1:]
		p.tree.Remove(leaver)
		if p.work.Explaining() {
			p.work.Record(fact.HeldCount{
				Count: fact.Count{I: t.I, Standing: t.Left, Count: count.Signed()}, Position: num.U(leaver[0]),
			})
		}
		t.Out, t.Left, p.clock = p.held(leaver[0]), t.Left.Dec(), p.clock.Add(count.Size)
	}
	return p.batch, p.work.Spend(heldRemovalCost * float64(len(p.batch)))
}
