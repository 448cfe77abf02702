package circle

import (
	"slices"

	"example.com/josephus/internal/core/solve/circle/bitset"
)

// picker removes soldiers from a tree by rank, on two cores: while one batch goes
// through the bottom of the tree and on to the caller, a goroutine takes the next
// through the top. That goroutine ends by itself, so a picker can be dropped at
// any time.
type picker struct {
	tree  *bitset.Tree
	ranks ranker

	coming chan []uint64 // nil unless a batch has been begun
	spare  []uint64
	failed error // in finding the ranks of the next batch
}

// next returns the next departures, of the wanted ones that are still to come.
func (p *picker) next(wanted uint64) (batch []uint64, err error) {
	switch {
	case p.failed != nil:
		return nil, p.failed
	case p.coming != nil:
		batch, p.coming = <-p.coming, nil
	default:
		if batch, err = p.rank(nil, wanted); err != nil {
			return nil, err
		}
		p.begin(batch)
	}
	wanted -= uint64(len(batch))
	if wanted > 0 {
		var following []uint64
		following, p.failed = p.rank(p.spare, wanted)
		if p.failed == nil {
			coming := make(chan []uint64, 1)
			go func() { coming <- p.begin(following) }()
			p.coming, p.spare = coming, batch
		}
	}
	p.tree.FinishRemove(batch)
	return batch, nil
}

func (p *picker) rank(room []uint64, wanted uint64) ([]uint64, error) {
	size := int(min(wanted, pickSize))
	batch := slices.Grow(room[:0], size)[:size]
	return batch, p.ranks(batch)
}

func (p *picker) begin(batch []uint64) []uint64 {
	for part := range slices.Chunk(batch, int(batchSize)) {
		p.tree.BeginRemove(part)
	}
	return batch
}
