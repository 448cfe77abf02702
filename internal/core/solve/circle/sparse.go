package circle

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/solve"
)

// The sparse player knows only who has left. It turns ranks into soldiers as
// merge sort would: given the earlier and the later half of some departures,
// each sorted, a later rank is raised by one for each earlier departure below it.

// sparseBytes is the memory for a departure.
const sparseBytes = 64

var sparseMethod = solve.Playout("the list of departures", sparseEstimate, newSparsePlayer).For(ranked)

func newSparsePlayer(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{N: g.N})
	return &sparsePlayer{work: w, ranks: newRanker(w, g)}
}

func sparseEstimate(g solve.Game, q solve.Question) (solve.Cost, bool) {
	_, answers := q.Reach(g)
	each, before := sparseCost+rankCost(g), q.From.Float()
	// Its memory grows with the stream, so Play checks that; here only a far start is ruled out.
	cost := solve.Known(each*before, each, answers, sparseBytes*before/2)
	return cost, hasRanker(g, q) && !q.When && g.N.Bits() < 64
}

type departure struct {
	position uint64
	turn     int // within the newest batch, or -1
}

type sparsePlayer struct {
	work  *solve.Work
	ranks ranker
	gone  []departure // by position
}

func (p *sparsePlayer) Play(limit uint64) ([]uint64, error) {
	// Doubling the batches keeps the merges into gone linear in all.
	size := int(min(limit, max(batchSize, uint64(len(p.gone)))))
	if err := p.work.CheckMemory(sparseBytes * float64(len(p.gone)+size)); err != nil {
		return nil, err
	}

	batch := make([]uint64, size)
	if err := p.ranks(batch); err != nil {
		return nil, err
	}
	sorted, spare := make([]departure, size), make([]departure, size)
	for turn, rank := range batch {
		sorted[turn] = departure{rank, turn}
	}
	for half := 1; half < size; half *= 2 {
		for start := 0; start < size; start += 2 * half {
			middle, end := min(start+half, size), min(start+2*half, size)
			merge(spare[start:start], sorted[start:middle], sorted[middle:end])
		}
		sorted, spare = spare, sorted
		if err := p.work.Spend(sparseMergeCost * float64(size)); err != nil {
			return nil, err
		}
	}
	p.gone = merge(make([]departure, 0, len(p.gone)+size), p.gone, sorted)
	for i, d := range p.gone {
		if d.turn >= 0 {
			batch[d.turn], p.gone[i].turn = d.position, -1
		}
	}
	return batch, nil
}

func merge(out, earlier, later []departure) []departure {
	below := 0
	for _, d := range later {
		for ; below < len(earlier) && earlier[below].position <= d.position+uint64(below); below++ {
			out = append(out, earlier[below])
		}
		out = append(out, departure{d.position + uint64(below), d.turn})
	}
	return append(out, earlier[below:]...)
}
