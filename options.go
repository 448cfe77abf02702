package josephus

import (
	"sync"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
)

// An Option sets part of the rule, or a budget. With none, the rule is skip 1,
// hit 1, one life. A repeated option replaces the earlier one; options that
// contradict each other, such as [Step] and [Hit], are an error.
type Option struct {
	// The commonest options are a number for part of the rule, and need no closure.
	part  engine.Options
	value num.Int
	set   func(*config) // for the others
	err   error
}

type config struct {
	search.Setup
	bounds search.Bounds
	place  *num.Int
	// linearPlace is the place for a search through sizes, or nil for the survivor's.
	linearPlace *counts.Linear
}

// The options that only some searches take.
type extras int

const (
	takesBounds extras = 1 << iota
	takesPlace
	takesLinearPlace
)

func configure[N Integer](n N, options []Option, allowed extras) (*config, error) {
	c := new(config)
	return c, fill(c, n, options, allowed)
}

// spareConfigs saves New a third of its memory, which for a small game is most of its time.
var spareConfigs = sync.Pool{New: func() any { return new(config) }}

func fill[N Integer](c *config, n N, options []Option, allowed extras) (err error) {
	c.Settings = engine.Defaults
	c.N, err = exact(n)
	for i := 0; i < len(options) && err == nil; i++ {
		option := &options[i]
		if option.part != 0 {
			c.Spec.SetNumber(option.part, option.value)
		} else if option.set != nil {
			option.set(c)
		}
		err = option.err
	}
	switch {
	case err != nil:
	case c.bounds != search.Bounds{} && allowed&takesBounds == 0:
		err = fault.Invalid("MinStep and MaxStep apply only to FindStep, FindStepSparing and FindStepForOrder")
	case c.place != nil && allowed&takesPlace == 0:
		err = fault.Invalid("AtPlace applies only to FindStep, FindStart and FindSizes")
	case c.place == nil && c.linearPlace != nil && allowed&takesLinearPlace == 0:
		err = fault.Invalid("AtLinearPlace applies only to FindSizes")
	case c.place == nil && allowed&takesPlace != 0:
		c.place = new(c.N)
	}
	return err
}

func numberOption[N Integer](part engine.Options, value N) Option {
	number, err := exact(value)
	return Option{part: part, value: number, err: err}
}

func listOption[N Integer](part engine.Options, values []N) Option {
	list, err := exactAll(values...)
	return Option{set: func(c *config) { c.Spec.SetList(part, list) }, err: err}
}

func switchOption(part engine.Options) Option {
	return Option{set: func(c *config) { c.Spec.SetSwitch(part, true) }}
}

// Hit hits k soldiers in a row after each run of skips. This is the k of Insko
// and Sullivan; for "every k-th soldier" use [Step].
func Hit[N Integer](k N) Option { return numberOption(engine.Hit, k) }

// Skip passes over s soldiers, which may be 0, before each run of hits.
func Skip[N Integer](s N) Option { return numberOption(engine.Skip, s) }

// Step hits every q-th soldier, as in the classic game: skip q-1, hit 1.
func Step[N Integer](q N) Option { return numberOption(engine.Step, q) }

// HitFirst puts the hits of [Hit] or [Step] before the skips.
func HitFirst() Option { return switchOption(engine.HitFirst) }

// Pattern repeats a word of U (under: skip) and D (down: hit), in either case.
func Pattern(word string) Option { return Option{set: func(c *config) { c.Spec.SetPattern(word) }} }

// Skips hits one soldier after each of these numbers of skips, and repeats.
func Skips[N Integer](skips ...N) Option { return listOption(engine.Skips, skips) }

// Steps takes these counts in turn, and repeats. A count of q hits the q-th soldier
// on from where the last one left, and -q the q-th backwards. Negative counts need
// one life and a circle.
func Steps[N Integer](steps ...N) Option { return listOption(engine.Steps, steps) }

// Turn is what the function of [StepFunc] may base a count on.
type Turn struct {
	N    int64 // soldiers at the start
	I    int64 // the number of this removal from 1, openings included; in a sieve, of the lap
	Left int64 // soldiers standing
	// With [Held], Out is the number held by the last to leave, or 0 before the
	// first, and Next that held by the soldier whom a count of 1 would hit.
	Out, Next int64
}

// StepFunc takes each count, as in [Steps], from a function. That may be called in
// any order, more than once for a turn and for turns that the answer does not need,
// so it must depend on nothing else. Budgets take a call for a few nanoseconds.
// It needs one life and a circle, or a [Sieve], and replaces an earlier [Step].
func StepFunc(count func(Turn) int64) Option {
	if count == nil {
		return Option{err: fault.Invalid("the function of StepFunc is nil")}
	}
	formula := counts.Func(func(n, i, left, out, next int64) int64 { return count(Turn{n, i, left, out, next}) })
	return Option{set: func(c *config) { c.Spec.SetStepFormula(formula) }}
}

// Opening takes these counts once, as in [Steps], and then the rule from its
// beginning. It needs one life and a circle.
func Opening[N Integer](first ...N) Option { return listOption(engine.Opening, first) }

// Held gives each soldier a number, in label order, for [StepFunc] to use.
func Held[N Integer](numbers ...N) Option { return listOption(engine.Held, numbers) }

// Sieve stands the soldiers in a row. Each lap takes one count q, starts afresh at
// the head, and removes the q-th, the 2q-th and so on; with [HitFirst], the first
// and every q-th after him. With [Line] the laps start from alternate ends.
func Sieve() Option { return switchOption(engine.Sieve) }

// LivesEach gives each soldier their own lives, in label order.
func LivesEach[N Integer](lives ...N) Option { return listOption(engine.LivesEach, lives) }

// Lives gives every soldier l lives. It replaces an earlier [InfiniteLives].
func Lives[N Integer](l N) Option { return numberOption(engine.Lives, l) }

// InfiniteLives gives the answers that the game settles on as the lives grow, and
// replaces an earlier [Lives]. With one hit in the pattern, on a circle, they always
// settle. An answer that does not is [ErrInvalid]; see [FindPeriod].
func InfiniteLives() Option {
	return Option{set: func(c *config) { c.Spec.SetEndless() }}
}

// Start makes the first visit to the soldier with this label.
func Start[N Integer](soldier N) Option { return numberOption(engine.Start, soldier) }

// Reverse goes round the circle down the labels.
func Reverse() Option { return switchOption(engine.Reverse) }

// Line stands the soldiers in a line, visited back and forth: the switchback game.
func Line() Option { return switchOption(engine.Line) }

// OneBased labels the soldiers 1..n, in questions and in answers.
func OneBased() Option { return switchOption(engine.OneBased) }

// Simulate answers by playing one visit at a time, as a cross-check.
func Simulate() Option { return Option{set: func(c *config) { c.Settings.Simulate = true }} }

// MaxWork sets the budget for each question, in steps of roughly a nanosecond.
// The default is 3e10. Work whose length cannot be told in advance, which
// includes the searches, gets a tenth of it.
func MaxWork(steps int64) Option {
	return budget("max-work", steps, func(c *config) { c.Settings.Budget.Work = float64(steps) })
}

// MaxMemory sets the budget for each question in bytes. The default is 1 GiB.
// It must not exceed what the machine can give.
func MaxMemory(bytes int64) Option {
	return budget("max-memory", bytes, func(c *config) { c.Settings.Budget.Memory = float64(bytes) })
}

func budget(name fault.Option, amount int64, set func(*config)) Option {
	return Option{set: set, err: fault.AtLeast(name, num.I(amount), num.One)}
}

// AtPlace makes [FindStep], [FindStart] and [FindSizes] put their soldier at this
// place in the order, rather than last.
func AtPlace[N Integer](place N) Option {
	value, err := exact(place)
	return Option{set: func(c *config) { c.place, c.linearPlace = &value, new(counts.Fixed(value)) }, err: err}
}

// AtLinearPlace is [AtPlace] for [FindSizes], with a place that depends on the number of soldiers.
func AtLinearPlace(place Linear) Option {
	formula, err := place.exact()
	return Option{set: func(c *config) { c.place, c.linearPlace = nil, &formula }, err: err}
}

// MinStep makes a search for the least step begin at step q rather than 1.
func MinStep[N Integer](q N) Option {
	value, err := exact(q)
	return Option{set: func(c *config) { c.bounds.Min = &value }, err: err}
}

// MaxStep makes a search for the least step end at step q.
func MaxStep[N Integer](q N) Option {
	value, err := exact(q)
	return Option{set: func(c *config) { c.bounds.Max = &value }, err: err}
}
