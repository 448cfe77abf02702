package solve

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// keptFacts is how many facts are kept from each end of a run of like ones.
const keptFacts = 32

// Explaining reports whether Record would keep anything. A nil Work never does.
func (w *Work) Explaining() bool { return w != nil && w.Explain }

// keepsAll reports whether all the steps are asked for, and there is still room for them. There is
// room for a run of the longest on the way into a game and on the way back, and for one more.
func (w *Work) keepsAll() bool { return w.ExplainAll && len(w.Facts) < 3*fact.MaxToldSteps }

// RunEnds returns how many facts to record from each end of a long run.
func (w *Work) RunEnds(usual int) int {
	if w.keepsAll() {
		return fact.MaxToldSteps / 2
	}
	return usual
}

// MayList reports whether an explanation has room for a list of so many numbers.
func (w *Work) MayList(count num.Int) bool {
	const usual, most = 128, 2000
	return count.ClampUint64() <= usual || (w.ExplainAll && count.ClampUint64() <= most)
}

// Record adds a fact to the explanation. The middle of a long run is only counted.
func (w *Work) Record(f fact.Fact) {
	if !w.Explaining() {
		return
	}
	w.Facts = append(w.Facts, f)
	middle := len(w.Facts) - 1 - keptFacts // the latest fact that is too old to be among the last of its run
	if w.keepsAll() || middle < keptFacts || !w.endsInRun(middle, f) {
		return
	}
	if omitted, is := w.Facts[middle-1].(fact.Omitted); is {
		omitted.Count++
		w.Facts[middle-1] = omitted
		w.Facts = slices.Delete(w.Facts, middle, middle+1)
	} else if w.endsInRun(middle-keptFacts, f) {
		w.Facts[middle] = fact.Omitted{Count: 1}
	}
}

// endsInRun reports whether all the facts from this index on are like the given one.
func (w *Work) endsInRun(from int, like fact.Fact) bool {
	return !slices.ContainsFunc(w.Facts[from:], func(f fact.Fact) bool { return !fact.Alike(f, like) })
}

// Omit counts facts of the present run that are not worth making.
func (w *Work) Omit(count float64) {
	if !w.Explaining() || count == 0 {
		return
	}
	if last, is := w.Facts[len(w.Facts)-1].(fact.Omitted); is {
		count += last.Count
		w.Facts = w.Facts[:len(w.Facts)-1]
	}
	w.Facts = append(w.Facts, fact.Omitted{Count: count})
}

// A Described stage can say what it is.
type Described interface{ Fact() fact.Fact }

// fewOffsets is the most soldiers who stay in a block that are listed even if fewer leave.
const fewOffsets = 16

// RecordMove records what a stage does for the question.
func (w *Work) RecordMove(stage Stage, move fact.Move) {
	if !w.Explaining() {
		return
	}
	if described, is := stage.(Described); is {
		move.Stage = described.Fact()
	}
	move.Leavers = stage.Leavers()
	if block, is := move.Stage.(fact.Block); is {
		switch gaps := block.Extent.Sub(block.Kept); {
		case !block.Kept.Is(0) && !num.Max(gaps, num.U(fewOffsets)).Less(block.Kept) && w.MayList(block.Kept):
			block.Offsets = firstValues(block.Kept, stage.Stayer)
		case w.MayList(gaps):
			block.Gaps = firstValues(gaps, stage.Leaver)
		}
		move.Stage = block
	}
	w.Record(move)
}

// recordStage is RecordMove for a stage that is met on the way forwards through a game of n.
func (w *Work) recordStage(stage Stage, n num.Int, move fact.Move) {
	if !w.Explaining() {
		return
	}
	move.Standing = n.Sub(move.Gone)
	if move.Standing.ClampUint64() <= fact.MaxListed {
		move.Stayers = firstValues(move.Standing.Sub(stage.Leavers()), stage.Stayer)
	}
	w.RecordMove(stage, move)
}

// firstValues returns nth(0) to nth(count - 1).
func firstValues(count num.Int, nth func(num.Int) num.Int) (all []num.Int) {
	for i := range count.ClampUint64() {
		all = append(all, nth(num.U(i)))
	}
	return all
}

// recordSmaller records that the question passes to the game that the stages have left.
func (w *Work) recordSmaller(rest Game, gone, visits, place num.Int) {
	if !w.Explaining() {
		return
	}
	smaller := fact.Smaller{N: rest.N, Lives: rest.Lives, Gone: gone, Visits: visits, Place: place}
	if rest.Counts == nil {
		smaller.Pattern = rest.Pattern
	}
	w.Record(smaller)
}

// recordDepartures records some places of a game that is being played out.
func (w *Work) recordDepartures(gone uint64, batch []uint64) {
	if !w.Explaining() {
		return
	}
	ends := w.RunEnds(4)
	for i := 0; i < len(batch); i++ {
		if rest := len(batch) - ends - i; i == ends && rest > 2*keptFacts {
			w.Omit(float64(rest))
			i += rest
		}
		w.Record(fact.Departed{Place: num.U(gone + uint64(i) + 1), Position: num.U(batch[i])})
	}
}
