package explain

import (
	"fmt"

	"example.com/josephus/internal/core/fact"
)

// write puts a run of like facts into words. Every type of package fact has its
// case here, and a test fails if one is missing.
func (w *writer) write(r run) {
	switch f := topic(r.first()).(type) {
	case fact.PlayedOut, fact.Departed, fact.HeldCount, fact.Settled, fact.PlayedLap:
		w.playedOut(r)
	case fact.Move, fact.Count, fact.StepLap, fact.PatternLap, fact.Thinning, fact.Block, fact.Lap, fact.TwosLap,
		fact.Smaller, fact.Larger:
		w.moves(r)
	case fact.Lead, fact.InLead, fact.AfterLead, fact.Led, fact.Theorem1, fact.FirstLapPlace, fact.FirstLapSoldier,
		fact.Theorem3, fact.Theorem3Inverse:
		w.paper(r)
	case fact.Lemma5, fact.Lemma6, fact.Theorem7, fact.OneLifeSet, fact.CommonFactor:
		w.paperWithLives(r)
	case fact.Tame, fact.TwoLives, fact.TameClosedForm, fact.NoTwoLeft, fact.NoSkipLeft:
		w.tame(r)
	case fact.Word, fact.LastLives, fact.Unrolled:
		w.repeatingLives(r)
	case fact.Trail, fact.TrailStep, fact.TrailEnd:
		w.trail(r)
	case fact.Passes, fact.PassLeaver, fact.PassHit, fact.CarriedBack:
		w.passes(r)
	default:
		// The answer is still right, so the reader gets it, with the gap marked as package fmt would.
		w.say("%v", fmt.Sprintf("%%!(NO WORDS FOR %T)", f))
	}
}

// topic returns the fact that decides the wording. For a move that is its stage,
// or the lap that the stage is.
func topic(f fact.Fact) fact.Fact {
	move, isMove := f.(fact.Move)
	if !isMove || move.Stage == nil {
		return f
	}
	if block, isBlock := move.Stage.(fact.Block); isBlock && block.Lap != nil {
		return block.Lap
	}
	return move.Stage
}
