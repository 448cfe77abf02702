package circle

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// walker finds the rank of each soldier hit, among at most 2^63 standing.
//
// It moves round a track of slots. On a circle these are the soldiers; on a
// line they are the soldiers going up and then, without the ends, coming down.
type walker struct {
	pattern  *pattern.Pattern
	line     bool
	standing uint64
	track    uint64
	slot     uint64 // of the next visit
	blocks   []block
	block    int
	hitsLeft uint64 // in that block
}

// block is a run of hits and the skips before it. Saturating the hits is
// harmless, as 2^64 are never played.
type block struct {
	skips num.Int
	hits  uint64
}

func newWalker(p *pattern.Pattern, line bool, standing uint64) walker {
	w := walker{pattern: p, line: line, block: -1, blocks: make([]block, blockOf(p, len(p.Runs)-1)+1)}
	for i, run := range p.Runs {
		if b := &w.blocks[blockOf(p, i)]; run.Hit {
			b.hits = run.Len.ClampUint64()
		} else {
			b.skips = run.Len
		}
	}
	w.resize(standing)
	return w
}

func blockOf(p *pattern.Pattern, run int) int {
	if p.Runs[0].Hit {
		run++
	}
	return run / 2
}

func (w *walker) resize(standing uint64) {
	w.standing, w.track = standing, standing
	if w.line && standing > 1 {
		w.track = 2 * (standing - 1)
	}
}

// seekAfterHit makes the visit at this time, to this slot, the next. The visit
// before it must be a hit.
func (w *walker) seekAfterHit(time num.Int, slot uint64) {
	at := w.pattern.At(time.Dec())
	w.block = blockOf(w.pattern, at.Index)
	w.slot = slot
	w.hitsLeft = at.Run.Len.Sub(at.Offset).Dec().ClampUint64()
}

// hit moves to the next soldier to be hit and returns his rank. A call to pass
// or remove must follow.
func (w *walker) hit() uint64 {
	for w.hitsLeft == 0 {
		w.block++
		if w.block == len(w.blocks) {
			w.block = 0
		}
		b := &w.blocks[w.block]
		w.slot = num.AddMod(w.slot, b.skips.ModWord(w.track), w.track)
		w.hitsLeft = b.hits
	}
	w.hitsLeft--
	if w.slot < w.standing {
		return w.slot
	}
	return w.track - w.slot
}

// pass moves on from a soldier who stays.
func (w *walker) pass() {
	w.slot++
	if w.slot == w.track {
		w.slot = 0
	}
}

// remove moves on from a soldier who leaves.
func (w *walker) remove() {
	if w.line && w.slot >= w.standing-1 {
		// At the far end or coming down, he takes a slot behind us with him.
		w.slot--
	}
	w.resize(w.standing - 1)
	if w.slot >= w.track {
		w.slot = 0
	}
}

// fill writes the next ranks of a one-life game.
func (w *walker) fill(ranks []uint64) {
	if !w.line && w.pattern.Hits.Is(1) && len(ranks) > 0 {
		ranks[0] = w.hit()
		w.fillSteps(ranks)
		w.remove()
		return
	}
	for i := range ranks {
		ranks[i] = w.hit()
		w.remove()
	}
}

// fillSteps continues from ranks[0] when every step is the same, with its state
// in registers. The division does not wait for the previous rank.
func (w *walker) fillSteps(ranks []uint64) {
	skip, standing, slot := w.pattern.Skips, w.standing, w.slot
	for i := 1; i < len(ranks); i++ {
		standing--
		slot = num.AddMod(slot, skip.ModWord(standing), standing)
		ranks[i] = slot
	}
	w.resize(standing)
	w.slot = slot
}
