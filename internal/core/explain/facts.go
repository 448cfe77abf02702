package explain

import (
	"fmt"

	"example.com/josephus/internal/core/fact"
)

// write puts a run of like facts into words. Every type of package fact has its
// case here, and a test fails if one is missing.
func (w *writer) write(r run) {
	switch f := topic(r.first()).(type) {
	// Games that are played out.
	case fact.PlayedOut:
		w.playedOut(f)
	case fact.Departed:
		steps(w, r, "place", w.departed)
	case fact.HeldCount:
		w.heldCounts(r)
	case fact.Settled:
		w.settledLives(f)
	case fact.AnswerSettles:
		w.answerSettles(f)
	case fact.PlayedLap:
		w.playedLaps(r)
	case fact.Alone:
		w.alone(f)

	// Moves, by their stage, and the games that they lead to.
	case fact.Count:
		w.counts(r)
	case fact.StepLap:
		w.stepLaps(r)
	case fact.PatternLap:
		w.patternLaps(r)
	case fact.Thinning:
		each(r, w.thinning)
	case fact.Block:
		w.blocks(r, nil)
	case fact.Lap:
		w.blocks(r, w.repeatingLaps)
	case fact.TwosLap:
		w.blocks(r, w.twosLaps)
	case fact.Move:
		w.undescribedStage(r)
	case fact.Smaller:
		each(r, w.smaller)
	case fact.Larger:
		each(r, w.larger)

	// The paper's game with one life.
	case fact.Lead:
		w.lead(f)
	case fact.InLead:
		w.inLead(f)
	case fact.AfterLead:
		w.afterLead(f)
	case fact.Led:
		w.undoLead(f)
	case fact.Theorem1:
		w.theorem1(f)
	case fact.FirstLapPlace:
		w.firstLapPlace(f)
	case fact.FirstLapSoldier:
		w.firstLapSoldier(f)
	case fact.Theorem3:
		w.theorem3(f)
	case fact.Theorem3Inverse:
		w.theorem3Inverse(f)

	// The paper's game with lives.
	case fact.Lemma5:
		w.lemma5(f)
	case fact.Lemma6:
		w.lemma6(f)
	case fact.Theorem7:
		w.theorem7(f)
	case fact.OneLifeSet:
		w.oneLifeSet(f)
	case fact.CommonFactor:
		w.commonFactor(f)
	case fact.Tame:
		w.tame(f)
	case fact.TwoLives:
		w.twoLives(f)
	case fact.TameClosedForm:
		w.noTwos(f)
	case fact.NoTwoLeft:
		w.say("Now each soldier still in has one life.")
	case fact.NoSkipLeft:
		w.noSkipLeft(f)

	// Lives that repeat round the circle.
	case fact.RepeatingLives:
		w.repeatingLives()
	case fact.LastLives:
		w.lastLives(f)
	case fact.Unrolled:
		w.unrolled(f)

	// One life, and too many laps or passes to go through.
	case fact.Trail:
		w.trail(f)
	case fact.TrailStep:
		w.trailSteps(r)
	case fact.TrailEnd:
		w.trailEnd(f)
	case fact.HullWalk:
		w.hullWalk()
	case fact.Passes:
		w.passes()
	case fact.PassLeaver:
		w.passLeaver(f)
	case fact.PassHit:
		w.passHit(f)
	case fact.CarriedBack:
		w.say("Carried back through the passes before it, that is number %v.", f.Position)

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
