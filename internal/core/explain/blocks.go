package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// blocks words the stages that repeat round the circle. If the stages are laps,
// lap writes the step that introduces one; otherwise it is nil.
func (w *writer) blocks(r run, lap func(fact.Move)) {
	first := r.first().(fact.Move)
	if first.Kind == fact.Left {
		w.countUpToDeparture(first)
	}
	introduce := func(m fact.Move) {
		// Laps of the last soldier alone decide nothing but the clock.
		if lap != nil && (!m.Standing.Is(1) || w.Asked == Clock) {
			lap(m)
		}
	}
	if w.stillIn != nil {
		if first.Kind != fact.Back {
			each(r, func(m fact.Move) {
				introduce(m)
				w.keepStayers(m)
			})
		}
		return
	}
	w.number()
	switch first.Kind {
	case fact.Passed:
		if lap != nil {
			steps(w, r, "lap", introduce)
		}
	case fact.Stayed:
		steps(w, r, "step", func(m fact.Move) {
			introduce(m)
			w.blockStayed(m)
		})
	case fact.Found:
		introduce(first)
		w.blockFound(first)
	case fact.Left:
		introduce(first)
		w.blockLeft(first)
	case fact.Back:
		w.undoBlocks(r)
	}
}

// countUpToDeparture counts the laps before the one in which the soldier leaves, and the start of that one.
func (w *writer) countUpToDeparture(m fact.Move) {
	w.visits.laps = nil
	w.visits.endsInLap = true
	inLastLap := m.Position.Inc()
	before := m.Clock.Sub(inLastLap)
	if m.Gone.Is(0) {
		w.countLaps(before.Div(m.Standing), m.Standing)
	} else {
		w.countLaps(num.One, before)
	}
	w.countLaps(num.One, inLastLap)
}

func (w *writer) defineOffsets() {
	w.once("Split the circle into equal blocks from number 0 on. Within a block, count offsets from 0.")
}

// keptOffsets returns a remark on which offsets of a block stay, if that is short.
func keptOffsets(b fact.Block) string {
	switch {
	case len(b.Offsets) == 1:
		return " (offset " + joined(b.Offsets) + ")"
	case b.Offsets != nil:
		return " (offsets " + joined(b.Offsets) + ")"
	case b.Gaps != nil:
		return " (all offsets but " + joined(b.Gaps) + ")"
	}
	return ""
}

func (w *writer) blockStayed(m fact.Move) {
	if m.Leavers.Is(0) {
		return
	}
	b := m.Stage.(fact.Block)
	blocks, offset := m.Position.DivMod(b.Extent)
	keptBefore := m.Rank.Sub(blocks.Mul(b.Kept))
	w.defineOffsets()
	w.step("Each block of %v keeps %v%v. ", b.Extent, b.Kept, keptOffsets(b))
	w.also("As $%v = %v*%v + %v$, %v is at offset %v. ", m.Position, blocks, b.Extent, offset, w.subject(), offset)
	w.also("That one stays, after %v in its block, ", counted(keptBefore, "other"))
	w.also("and becomes number $%v*%v + %v = %v$.", blocks, b.Kept, keptBefore, m.Rank)
}

func (w *writer) blockFound(m fact.Move) {
	b := m.Stage.(fact.Block)
	leaving := b.Extent.Sub(b.Kept)
	blocks, rest := m.Rank.DivMod(leaving)
	offset := m.Position.Mod(b.Extent)
	w.defineOffsets()
	w.whichDeparture(m, "this part of the game")
	w.also(" Each block of %v keeps %v%v, and loses %v in order. ", b.Extent, b.Kept, keptOffsets(b), leaving)
	w.also("The $%v = %v*%v + %v$ earlier departures ", m.Rank, blocks, leaving, rest)
	w.also("fill %v. ", counted(blocks, "block"))
	w.also("So we want the %v to leave in the next, at offset %v: ", rest.Inc().Ordinal(), offset)
	w.also("number $%v*%v + %v = %v$.", blocks, b.Extent, offset, m.Position)
}

func (w *writer) blockLeft(m fact.Move) {
	b := m.Stage.(fact.Block)
	leaving := b.Extent.Sub(b.Kept)
	blocks, offset := m.Position.DivMod(b.Extent)
	within := m.Rank.Sub(blocks.Mul(leaving)).Inc()
	w.defineOffsets()
	w.say("Each block of %v keeps %v%v, and loses %v in order. ", b.Extent, b.Kept, keptOffsets(b), leaving)
	w.also("As $%v = %v*%v + %v$, %v is at offset %v ", m.Position, blocks, b.Extent, offset, w.subject(), offset)
	w.also("after %v, and is the %v to leave in that block. ", counted(blocks, "whole block"), within.Ordinal())
	w.also("That is departure number $%v*%v + %v = %v$.", blocks, leaving, within, m.Rank.Inc())
	w.whichPlace(m)
}

func (w *writer) undoBlocks(r run) {
	if _, undoing := w.context.(fact.Block); !undoing {
		w.defineOffsets()
		w.say("Now undo the renumberings, the latest first.")
	}
	steps(w, r, "step", w.blockBack)
	w.context = r.last().(fact.Move).Stage
}

func (w *writer) blockBack(m fact.Move) {
	if m.Leavers.Is(0) {
		return
	}
	b := m.Stage.(fact.Block)
	blocks, rest := m.Rank.DivMod(b.Kept)
	offset := m.Position.Sub(blocks.Mul(b.Extent))
	w.step("Each block of %v kept %v%v. ", b.Extent, b.Kept, keptOffsets(b))
	switch {
	case blocks.Is(0):
		w.also("Number %v is the %v kept in the first block, ", m.Rank, rest.Inc().Ordinal())
		w.also("and had been number %v.", m.Position)
	case b.Kept.Is(1):
		w.also("So number %v had been $%v*%v + %v = %v$.", m.Rank, m.Rank, b.Extent, offset, m.Position)
	default:
		w.also("As $%v = %v*%v + %v$, ", m.Rank, blocks, b.Kept, rest)
		w.also("number %v comes after %v, ", m.Rank, counted(blocks, "whole block"))
		w.also("and is the %v kept in the next, at offset %v. ", rest.Inc().Ordinal(), offset)
		w.also("It had been $%v*%v + %v = %v$.", blocks, b.Extent, offset, m.Position)
	}
}
