package josephus

import (
	"cmp"
	"context"
	"iter"
	"math/big"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
)

// FindStep returns the least step with which a soldier, one of n, survives, or
// leaves [AtPlace]. The other options give the rest of the rule.
//
// It fails with [ErrNotFound] if no step up to [MaxStep] does that, or none at
// all, which it can tell for small n because the games then soon repeat. It
// fails with [ErrLimit] if the work budget ends first.
func FindStep[N Integer](ctx context.Context, n, soldier N, options ...Option) (*big.Int, error) {
	c, errOptions := configure(n, options, takesBounds|takesPlace)
	x, errSoldier := exact(soldier)
	if err := cmp.Or(errOptions, errSoldier); err != nil {
		return nil, err
	}
	return answer[*big.Int](c.Step(ctx, x, *c.place, c.bounds))
}

// FindStepSparing returns the least step that leaves exactly these soldiers till
// last. It fails as [FindStep] does. With one life on a circle it searches the step's
// remainders on all cores, and so reaches steps far beyond 2^64.
func FindStepSparing[N Integer](ctx context.Context, n N, soldiers []N, options ...Option) (*big.Int, error) {
	c, err := configure(n, options, takesBounds)
	if err != nil {
		return nil, err
	}
	spared, err := list(soldiers)
	if err != nil {
		return nil, err
	}
	return answer[*big.Int](c.StepSparing(ctx, spared, c.bounds))
}

// FindStepForOrder returns the least step with which these soldiers are the first to
// leave, in this order. With one life on a circle it solves a congruence for each, so the
// step may have any length, and [ErrNotFound] names two removals that contradict each
// other. With other rules it tries the steps in turn, and fails as [FindStep] does.
func FindStepForOrder[N Integer](ctx context.Context, n N, first []N, options ...Option) (*big.Int, error) {
	c, errOptions := configure(n, options, takesBounds)
	order, errOrder := list(first)
	if err := cmp.Or(errOptions, errOrder); err != nil {
		return nil, err
	}
	return answer[*big.Int](c.StepForOrder(ctx, order, c.bounds, search.Telling{}))
}

// FindStepAnyLives returns a step, not always the least, with which a soldier
// survives for every number of lives. Ruskey and Williams showed that there
// always is one. It has about 0.43 n digits, and takes O(n^3) time to find.
func FindStepAnyLives[N Integer](ctx context.Context, n, soldier N, options ...Option) (*big.Int, error) {
	setup, err := configure(n, options, 0)
	if err != nil {
		return nil, err
	}
	x, err := exact(soldier)
	if err != nil {
		return nil, err
	}
	return answer[*big.Int](setup.StepAnyLives(ctx, x))
}

// FindStart returns the soldier to [Start] from so that a given one survives, or
// leaves [AtPlace]. It costs one question.
func FindStart[N Integer](ctx context.Context, n, soldier N, options ...Option) (N, error) {
	c, errOptions := configure(n, options, takesPlace)
	x, errSoldier := exact(soldier)
	if err := cmp.Or(errOptions, errSoldier); err != nil {
		return answer[N](num.Zero, err)
	}
	return answer[N](c.Start(ctx, x, *c.place))
}

// Linear is a number that depends on the number of soldiers: (Slope*n + Offset) / Divisor, rounded
// down. A Divisor of 0 stands for 1. So Linear{} is 0, and Linear{Slope: 1, Offset: -1} is n-1.
type Linear struct{ Slope, Offset, Divisor int64 }

func (l Linear) exact() (counts.Linear, error) {
	formula := counts.Linear{Slope: num.I(l.Slope), Offset: num.I(l.Offset), Divisor: num.I(max(l.Divisor, 1))}
	if l.Divisor < 0 {
		return formula, fault.Invalid("the Divisor of a Linear must not be negative, as %d is", l.Divisor)
	}
	return formula, nil
}

// FindSizes yields each number of soldiers from..to at which one of these soldiers survives, or
// leaves [AtPlace] or [AtLinearPlace]. An error is yielded once, and ends the sequence. If there is
// no such size, that is [ErrNotFound].
//
// With one life on a circle, and a place at a fixed distance from either end of the order, it passes
// over whole runs of sizes: step q takes about q ln(to) of them. Otherwise it solves each game, on all cores.
// It fails with [ErrLimit] if the next size is too long in coming.
func FindSizes[N Integer](ctx context.Context, from, to N, soldiers []Linear, options ...Option) iter.Seq2[N, error] {
	c, errOptions := configure(from, options, takesPlace|takesLinearPlace)
	sizes, errSizes := sizesUpTo(c.N, to)
	invalid := cmp.Or(errOptions, errSizes)
	var ranges []counts.LinearRange
	for _, soldier := range soldiers {
		formula, err := soldier.exact()
		ranges, invalid = append(ranges, counts.LinearRange{From: formula, To: formula}), cmp.Or(invalid, err)
	}
	goal := search.Goal{Soldiers: search.Numbers{Linear: ranges}}
	if place := c.linearPlace; place != nil {
		goal.Place.Linear = []counts.LinearRange{{From: *place, To: *place}}
	}
	return func(yield func(N, error) bool) {
		if invalid != nil {
			yield(answer[N](num.Zero, invalid))
			return
		}
		for n, err := range c.Sizes(ctx, sizes, goal) {
			if !yield(answer[N](n, err)) {
				return
			}
		}
	}
}

// Stable is a size of game that has one survivor for all the lives asked about.
type Stable[N Integer] struct {
	Size     N // the number of soldiers
	Survivor N
	// Proved says that he survives for every number of lives, by the theorems of
	// docs/open-problems.md. Otherwise only the lives asked about were checked.
	Proved bool
}

// FindStable yields each number of soldiers from..to for which all these numbers
// of lives give one survivor. An error is yielded once, and ends the sequence.
func FindStable[N, L Integer](
	ctx context.Context, from, to N, lives []L, options ...Option,
) iter.Seq2[Stable[N], error] {
	setup, invalid := configure(from, options, 0)
	sizes, errLast := sizesUpTo(setup.N, to)
	allLives, errLives := list(lives)
	return func(yield func(Stable[N], error) bool) {
		if err := cmp.Or(invalid, errLast, errLives); err != nil {
			yield(Stable[N]{}, err)
			return
		}
		setup := *setup
		for setup.N = range sizes.All() {
			found, err := setup.Stable(ctx, allLives)
			if err != nil {
				yield(Stable[N]{}, err)
				return
			}
			n, _ := answer[N](setup.N, nil)
			survivor, _ := answer[N](found.Survivor, nil)
			if found.Stable && !yield(Stable[N]{n, survivor, found.Proved}, nil) {
				return
			}
		}
	}
}

func sizesUpTo[N Integer](first num.Int, to N) (num.List, error) {
	last, err := exact(to)
	if err == nil && last.Less(first) {
		err = fault.Invalid("the range %v..%v runs backwards", first, last)
	}
	return num.List{{From: first, To: last}}, err
}

func list[N Integer](values []N) (all num.List, err error) {
	exactly, err := exactAll(values...)
	for _, value := range exactly {
		all = append(all, num.Single(value)...)
	}
	return all, err
}
