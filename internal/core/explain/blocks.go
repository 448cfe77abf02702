package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// blocks words the stages that repeat round the circle, which the reader knows as legs.
// If the stages are laps, setOutLaps tells how each comes about; otherwise it is nil.
func (w *writer) blocks(r run, setOutLaps func(run)) {
	first := r.first().(fact.Move)
	if first.Kind == fact.Left {
		w.countUpToDeparture(first)
	}
	if w.stillIn == nil {
		w.number()
	}
	if _, isSecondStage := w.context.(fact.TwoLives); isSecondStage && first.Kind != fact.Back {
		w.countStayers(first)
		w.context = nil
	}
	if setOutLaps != nil && first.Kind != fact.Back {
		setOutLaps(r)
	}
	if w.stillIn != nil {
		if first.Kind != fact.Back {
			each(r, w.keepStayers)
		}
		return
	}
	switch first.Kind {
	case fact.Passed:
	case fact.Stayed:
		w.followThroughBlocks(r)
	case fact.Found:
		w.blockFound(first)
	case fact.Left:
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

// countStayers works out how many a stage leaves standing, from what its blocks keep.
func (w *writer) countStayers(m fact.Move) {
	b, stayers := m.Stage.(fact.Block), m.Standing.Sub(m.Leavers)
	if b.Extent.Eq(m.Standing) {
		w.say("Leg %v has the whole circle as its one block, and keeps %v of the %v.", m.Number, stayers, m.Standing)
		return
	}
	blocks, rest := m.Standing.DivMod(b.Extent)
	keptOfRest := stayers.Sub(blocks.Mul(b.Kept))
	w.say("Leg %v keeps %v of each block of %v. ", m.Number, b.Kept, b.Extent)
	w.also("It begins with $%v = %v*%v + %v$ standing, ", m.Standing, blocks, b.Extent, rest)
	if !rest.Is(0) {
		w.also("and keeps %v of the %v left over, ", keptOfRest, rest)
	}
	w.also("so it ends with $%v*%v + %v = %v$.", blocks, b.Kept, keptOfRest, stayers)
}

func (w *writer) defineOffsets() {
	w.once("Split the circle into equal blocks from number 0 on. Within a block, count offsets from 0.")
}

// keptOffsets returns a remark on which offsets of a block stay, if they are listed.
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

// blockListing sets out the blocks of some stages, each with the soldier's number before or after it.
func (w *writer) blockListing(heading string, number func(fact.Move) num.Int) listing[fact.Move] {
	l := listing[fact.Move]{noun: "leg", headings: []string{"leg", "block", "kept", "offsets kept", heading}}
	l.rows = func(m fact.Move) [][]string {
		if m.Leavers.Is(0) {
			return nil
		}
		b, offsets := m.Stage.(fact.Block), tooMany
		if b.Offsets != nil {
			offsets = joined(b.Offsets)
		} else if b.Gaps != nil {
			offsets = "all but " + joined(b.Gaps)
		}
		return [][]string{append(w.numbers(m.Number, b.Extent, b.Kept), offsets, w.digits(number(m)))}
	}
	return l
}

func (w *writer) followThroughBlocks(r run) {
	w.defineOffsets()
	w.say("Follow %v from number %v. ", w.subject(), r.first().(fact.Move).Position)
	w.also("The new number is how many are kept before it, in the whole blocks and in its own.")
	w.blockListing("number after", func(m fact.Move) num.Int { return m.Rank }).orSteps(w, r, w.blockStayed)
}

func (w *writer) blockStayed(m fact.Move) {
	if m.Leavers.Is(0) {
		return
	}
	b := m.Stage.(fact.Block)
	blocks, offset := m.Position.DivMod(b.Extent)
	keptBefore := m.Rank.Sub(blocks.Mul(b.Kept))
	w.step("Leg %v: each block of %v keeps %v%v. ", m.Number, b.Extent, b.Kept, keptOffsets(b))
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
	w.whichDeparture(m, "leg "+m.Number.String())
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
	w.say("In leg %v, each block of %v keeps %v%v, ", m.Number, b.Extent, b.Kept, keptOffsets(b))
	w.also("and loses %v in order. ", leaving)
	w.also("As $%v = %v*%v + %v$, %v is at offset %v ", m.Position, blocks, b.Extent, offset, w.subject(), offset)
	w.also("after %v, and is the %v to leave in that block. ", counted(blocks, "whole block"), within.Ordinal())
	w.also("That is departure number $%v*%v + %v = %v$.", blocks, leaving, within, m.Rank.Inc())
	w.whichPlace(m)
}

func (w *writer) undoBlocks(r run) {
	first := r.first().(fact.Move)
	if _, undoing := w.context.(fact.Block); undoing {
		w.say("Go on in the same way from number %v, back through the game of %v.", first.Rank, first.N)
	} else {
		w.defineOffsets()
		w.say("Now undo the renumberings, the latest first, from number %v. ", first.Rank)
		w.also("Divide the number by how many a block kept. The quotient counts the whole blocks before it, " +
			"and the remainder picks one of the offsets kept, counting those from 0.")
	}
	w.blockListing("number before", func(m fact.Move) num.Int { return m.Position }).orSteps(w, r, w.blockBack)
	w.context = r.last().(fact.Move).Stage
}

func (w *writer) blockBack(m fact.Move) {
	if m.Leavers.Is(0) {
		return
	}
	b := m.Stage.(fact.Block)
	blocks, rest := m.Rank.DivMod(b.Kept)
	offset := m.Position.Sub(blocks.Mul(b.Extent))
	w.step("Leg %v: each block of %v kept %v%v. ", m.Number, b.Extent, b.Kept, keptOffsets(b))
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
