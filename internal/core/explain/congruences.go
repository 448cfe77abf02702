package explain

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// Congruences is the working that leads from the first removals of the classic game to its step.
type Congruences struct {
	Victims []num.Int // positions, in leaving order
	// Uncounted is 1 if the hit comes first, so that the first removal takes no count.
	Uncounted int
	// Shown are the first removals that take a count, up to any Conflict.
	Shown    []Merged
	Conflict *Conflict
	// Without a Conflict, the steps that fit are Least plus a multiple of Period. Step is the first from Min on.
	Least, Period, Min, Step num.Int
}

// Removal says that Victims[Index] is number Count in the count among so many standing.
type Removal struct {
	Index           int
	Standing, Count num.Int
}

// Merged is a removal with the steps that fit it and all before it: Least plus a multiple of Period.
type Merged struct {
	Removal
	Least, Period num.Int
}

// Conflict is two removals that need different remainders mod a divisor of both their sizes.
type Conflict struct {
	Earlier, Later Removal
	Divisor        uint64
}

// RemovalsShown returns the most removals that are worked through in a game of n.
func RemovalsShown(n num.Int) int {
	if n.ClampUint64() <= fact.MaxListed {
		return fact.MaxListed
	}
	return 2 * runEnds
}

// Derive puts the working into words. It uses only the soldiers of the question, and their labels.
func (c Congruences) Derive(q Question) Derivation {
	w := newWriter(q)
	w.say("Call the step $q$. A count that goes all round the circle ends where it would have without that lap. " +
		"So each removal fixes the remainder of $q$ when divided by the number standing.")
	if c.Uncounted > 0 {
		w.step("Removal 1: the hit comes first, so %v leaves whatever the step.", w.soldier(c.Victims[0]))
	}
	for i, m := range c.Shown {
		c.tell(w, m.Removal)
		if i > 0 && m.Period.Eq(c.Shown[i-1].Period) {
			w.also(" The same steps fit.")
		} else {
			w.also(" That leaves the steps")
			w.progression(m.Least, m.Period)
		}
	}
	told := c.Uncounted + len(c.Shown)
	if c.Conflict != nil {
		c.tellConflict(w, told)
	} else {
		c.conclude(w, told)
	}
	return w.derivation()
}

// tell gives the congruence of a removal. In a small game it lists those who are counted.
func (c Congruences) tell(w *writer, r Removal) {
	number, victim := num.I(r.Index+1), c.Victims[r.Index]
	w.step("Removal %v: of the %v standing, %v is number %v in the count",
		number, r.Standing, w.soldier(victim), r.Count)
	if w.stillIn != nil && !r.Count.Is(1) {
		w.also(" (%v)", w.bareList(c.counted(len(w.stillIn), r.Index)))
	}
	w.also(", so $q mod %v = %v$.", r.Standing, r.Count.Mod(r.Standing))
}

// counted returns the positions, of n, that the shortest count for a removal passes through.
func (c Congruences) counted(n, removal int) (positions []int) {
	x := 0
	if removal > 0 {
		x = int(c.Victims[removal-1].ClampUint64())
	}
	for ; ; x = (x + 1) % n {
		if !slices.ContainsFunc(c.Victims[:removal], num.I(x).Eq) {
			positions = append(positions, x)
		}
		if c.Victims[removal].Eq(num.I(x)) {
			return positions
		}
	}
}

// progression ends a sentence with the numbers from least on, a period apart.
func (w *writer) progression(least, period num.Int) {
	w.also(" %v, %v, and so on, %v apart.", least, least.Add(period), period)
}

func (c Congruences) tellConflict(w *writer, told int) {
	earlier, later, divisor := c.Conflict.Earlier, c.Conflict.Later, num.U(c.Conflict.Divisor)
	if later.Index > told {
		w.step("... the removals before removal %v still agree ...", num.I(later.Index+1))
	}
	if earlier.Index >= told {
		c.tell(w, earlier)
	}
	c.tell(w, later)
	w.say("But %v divides both %v and %v. So removal %v needs $q mod %v = %v$, and removal %v needs $q mod %v = %v$. "+
		"No step does both.", divisor, earlier.Standing, later.Standing,
		num.I(earlier.Index+1), divisor, earlier.Count.Mod(divisor),
		num.I(later.Index+1), divisor, later.Count.Mod(divisor))
}

func (c Congruences) conclude(w *writer, told int) {
	if rest := len(c.Victims) - told; rest > 0 {
		w.step("... %v of the same kind ...", counted(num.I(rest), "more removal"))
		w.say("By the Chinese remainder theorem, the steps that fit them all are")
		w.progression(c.Least, c.Period)
	}
	if c.Min.Is(1) {
		w.say("So the least step is %v.", c.Step.Short())
	} else {
		w.say("So the least step from %v on is %v.", c.Min.Short(), c.Step.Short())
	}
}
