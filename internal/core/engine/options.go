package engine

import (
	"math/bits"

	"example.com/josephus/internal/core/fault"
)

// Options is a set of the options of a rule. Each constant is a set of one.
type Options uint32

// The options, in the order in which a message names them.
const (
	Pattern Options = 1 << iota
	Skips
	Spell
	Step
	Steps
	Rhyme
	Skip
	Hit
	HitFirst
	OnLast
	Sieve
	Opening
	Held
	Lives
	LivesEach
	Start
	Reverse
	Line
	OneBased
)

// Groups of options that say the same thing in different ways.
const (
	// WaysOfCounting say who is hit. Of these only Skip and Hit go together.
	WaysOfCounting = wholePatterns | singleHits | Skip | Hit
	// WaysOfGivingLives say how many lives there are.
	WaysOfGivingLives = Lives | LivesEach

	// AllOptions has every option.
	AllOptions = ^Options(0)

	// plainOptions are those that fast paths know. They give a pattern and equal lives on a
	// circle, or only name the soldiers. A game with any other goes to the dispatcher.
	plainOptions = WaysOfCounting | HitFirst | OnLast | Lives | Start | Reverse | OneBased

	wholePatterns = Pattern | Skips | Spell
	singleHits    = Step | Steps | Rhyme
)

var optionNames = map[Options]fault.Option{
	Pattern: "pattern", Skips: "skips", Spell: "spell", Step: "step", Steps: "steps", Rhyme: "rhyme",
	Skip: "skip", Hit: "hit", HitFirst: "hit-first", OnLast: "on-last", Sieve: "sieve", Opening: "opening",
	Held: "held", Lives: "lives", LivesEach: "lives-each", Start: "start", Reverse: "reverse", Line: "line",
	OneBased: "one-based",
}

// Has reports whether any of these options is in the set.
func (o Options) Has(some Options) bool { return o&some != 0 }

func (o Options) first() Options { return 1 << bits.TrailingZeros32(uint32(o)) }

// Name returns the name of the first option in the set, or "" if it is empty.
func (o Options) Name() fault.Option { return optionNames[o.first()] }

// contradiction says that no option of one set goes with a different one of the other.
type contradiction struct {
	one, other Options
	why        string
}

// contradictions holds those that do not depend on the options' values.
var contradictions = []contradiction{
	{wholePatterns | singleHits, WaysOfCounting, "each sets the pattern of skips and hits"},
	{HitFirst, wholePatterns, "the pattern already says what comes first"},
	{Sieve, wholePatterns | Skip | Hit, "a sieve takes a step for each lap"},
	{Sieve, Opening | Held, "a sieve starts afresh in every lap"},
	{LivesEach, Lives, "each says how many lives there are"},
	{Line, Start | Reverse, "a line is always played from its first soldier"},
}

// check fails if the given options fall under the contradiction.
func (c contradiction) check(given Options) error {
	if !given.Has(c.one) {
		return nil
	}
	one := (given & c.one).first()
	if other := given & c.other &^ one; other != 0 {
		return fault.Contradiction(one.Name(), other.Name(), c.why)
	}
	return nil
}
