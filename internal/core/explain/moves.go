package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// moves words the way of a question into ever smaller games, and of its answer back.
func (w *writer) moves(r run) {
	switch f := r.first().(type) {
	case fact.Move:
		w.number()
		w.countVisits(r)
		switch f.Stage.(type) {
		case fact.Count:
			w.counts(r, f)
		case fact.StepLap:
			w.stepLaps(r, f)
		case fact.PatternLap:
			w.patternLaps(r, f)
		case fact.Thinning:
			each(r, w.thinning)
		default:
			w.blocks(r, f)
		}
	case fact.Smaller:
		if f.Place.Is(0) || f.Place.Eq(f.N) {
			w.say("What is left is a game of %v, numbered afresh from 0.", counted(f.N, "soldier"))
		} else {
			w.say("What is left is a game of %v, numbered afresh from 0. As %v have gone, we want its place $%v - %v = %v$.",
				counted(f.N, "soldier"), f.Gone, f.Place.Add(f.Gone), f.Gone, f.Place)
		}
		if l, is := w.context.(fact.StepLap); is && !f.N.Is(1) {
			carried := l.Size.Add(l.Carried).Mod(l.Step)
			w.also(" The count has got to $(%v + %v) mod %v = %v$, so its first count is $%v - %v = %v$.", l.Size, l.Carried, l.Step, carried, l.Step, carried, l.Step.Sub(carried))
		} else if l, is := w.context.(fact.PatternLap); is && !f.N.Is(1) {
			w.also(" It begins with visit %v. Each count runs from there, or from a hit, up to the next hit.", l.Time.Add(l.Size))
		} else if !f.N.Is(1) && f.Pattern != nil && (!f.Pattern.Skips.Is(1) || f.Pattern.Hits.Is(1)) {
			w.also(" From here the pattern runs: %v, and repeats.", f.Pattern.String())
		}
		w.context = nil
	case fact.Larger:
		each(r, func(f fact.Larger) {
			w.say("Add the %v who had gone before the game of %v began: his place is $%v + %v = %v$.", f.Gone, f.N, f.Gone, f.Place, f.Gone.Add(f.Place))
			w.visits, w.parts = []num.Int{f.Visits, f.Clock}, "The visits before that smaller game and those in it"
		})
	}
}

// found says which of a stage's departures is sought.
func (w *writer) found(m fact.Move, here string) {
	if m.Gone.Is(0) {
		w.say("Place %v falls in %v: it is the %v departure there.", m.Rank.Inc(), here, m.Rank.Inc().Ordinal())
		return
	}
	place := m.Gone.Add(m.Rank).Inc()
	w.say("Place %v falls in %v. As %v have gone before, it is departure number $%v - %v = %v$ there.", place, here, m.Gone, place, m.Gone, m.Rank.Inc())
}

// placed gives the place of a soldier who leaves in a stage.
func (w *writer) placed(m fact.Move) {
	if m.Gone.Is(0) {
		w.also(" That is place %v.", m.Rank.Inc())
	} else {
		w.also(" With the %v who went before, that is place $%v + %v = %v$.", m.Gone, m.Gone, m.Rank.Inc(), m.Gone.Add(m.Rank).Inc())
	}
}

// blocks words the stages that repeat round the circle, and any that cannot say what they are.
func (w *writer) blocks(r run, first fact.Move) {
	switch first.Kind {
	case fact.Passed:
		if b, _ := first.Stage.(fact.Block); b.Lap != nil {
			steps(w, r, "lap", func(m fact.Move) { w.blockLap(m) })
		}
	case fact.Back:
		if !w.undoing {
			w.say("Now undo the renumberings, the latest first. Split the circle into equal blocks from number 0 on; a soldier's offset is his number within his block.")
		}
		steps(w, r, "step", w.blockBack)
	case fact.Stayed:
		steps(w, r, "step", w.blockStayed)
	case fact.Found:
		w.blockLap(first)
		w.found(first, "this part of the game")
		b, is := first.Stage.(fact.Block)
		if !is {
			w.also(" Those who leave do so in order, and that one is number %v.", first.Position)
			return
		}
		leaving := b.Extent.Sub(b.Kept)
		blocks, rest := first.Rank.DivMod(leaving)
		offset := first.Position.Mod(b.Extent)
		w.also(" They leave in order, %v from each block of %v. He has $%v = %v*%v + %v$ before him, so %v whole blocks, and he is the %v to leave in the next, at offset %v: number $%v*%v + %v = %v$.",
			leaving, b.Extent, first.Rank, blocks, leaving, rest, blocks, rest.Inc().Ordinal(), offset, blocks, b.Extent, offset, first.Position)
	case fact.Left:
		w.blockLap(first)
		w.say("At number %v, %v is among those who leave here.", first.Position, w.subject())
		if b, is := first.Stage.(fact.Block); is {
			blocks, offset := first.Position.DivMod(b.Extent)
			leaving := b.Extent.Sub(b.Kept)
			within := first.Rank.Sub(blocks.Mul(leaving)).Inc()
			w.also(" As $%v = %v*%v + %v$, he is at offset %v after %v whole blocks, and the %v to leave in his own. So he is departure number $%v*%v + %v = %v$.",
				first.Position, blocks, b.Extent, offset, offset, blocks, within.Ordinal(), blocks, leaving, within, first.Rank.Inc())
		} else {
			w.also(" They leave in order, and he is departure number %v.", first.Rank.Inc())
		}
		w.placed(first)
	}
}

func offsets(b fact.Block) string {
	switch {
	case b.Offsets != nil:
		return " (offsets " + joined(b.Offsets) + ")"
	case b.Gaps != nil:
		return " (all offsets but " + joined(b.Gaps) + ")"
	}
	return ""
}

func (w *writer) blockBack(m fact.Move) {
	b, is := m.Stage.(fact.Block)
	if !is {
		w.step("The one who became number %v had been number %v.", m.Rank, m.Position)
		return
	}
	blocks, rest := m.Rank.DivMod(b.Kept)
	offset := m.Position.Sub(blocks.Mul(b.Extent))
	if b.Kept.Is(1) {
		w.step("One in each block of %v stayed, at offset %v. So number %v had been $%v*%v + %v = %v$.", b.Extent, offset, m.Rank, m.Rank, b.Extent, offset, m.Position)
		return
	}
	w.step("Each block of %v kept %v%v. As $%v = %v*%v + %v$, number %v comes after %v, and is the %v kept in the next, at offset %v. He had been $%v*%v + %v = %v$.",
		b.Extent, b.Kept, offsets(b), m.Rank, blocks, b.Kept, rest, m.Rank, counted(blocks, "whole block"), rest.Inc().Ordinal(), offset, blocks, b.Extent, offset, m.Position)
}

func (w *writer) blockStayed(m fact.Move) {
	w.blockLap(m)
	b, is := m.Stage.(fact.Block)
	if !is {
		w.step("At number %v, %v stays, and so do %v before him. He becomes number %v.", m.Position, w.subject(), m.Rank, m.Rank)
		return
	}
	blocks, offset := m.Position.DivMod(b.Extent)
	before := m.Rank.Sub(blocks.Mul(b.Kept))
	w.step("Each block of %v keeps %v%v. As $%v = %v*%v + %v$, %v is at offset %v of his block. He stays, with %v lower in that block, and becomes number $%v*%v + %v = %v$.",
		b.Extent, b.Kept, offsets(b), m.Position, blocks, b.Extent, offset, w.subject(), offset, before, blocks, b.Kept, before, m.Rank)
}
