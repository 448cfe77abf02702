package circle

import (
	"slices"

	"example.com/josephus/internal/core/solve/circle/bitset"
)

// picker removes soldiers from a tree by rank, on two cores: while one batch goes
// through the bottom of the tree and on to the caller, a goroutine finds the ranks
// of the next and takes them through the top. That goroutine ends by itself, so
// a picker can be dropped at any time.
type picker struct {
	tree   *bitset.Tree
	walker walker
	coming chan []uint64 // nil unless a batch has been begun
	spare  []uint64
}

// next returns the next departures, of the wanted ones that are still to come.
func (p *picker) next(wanted uint64) (batch []uint64) {
	if p.coming != nil {
		batch, p.coming = <-p.coming, nil
	} else {
		batch = p.begin(nil, wanted)
	}
	if wanted -= uint64(len(batch)); wanted > 0 {
		coming, spare := make(chan []uint64, 1), p.spare
		go func() { coming <- p.begin(spare, wanted) }()
		p.coming, p.spare = coming, batch
	}
	p.tree.FinishRemove(batch)
	return batch
}

func (p *picker) begin(room []uint64, wanted uint64) []uint64 {
	size := int(min(wanted, pickSize))
	batch := slices.Grow(room[:0], size)[:size]
	for part := range slices.Chunk(batch, int(batchSize)) {
		p.walker.fill(part)
		p.tree.BeginRemove(part)
	}
	return batch
}
