package claims

import (
	"context"
	"iter"
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/chainsaw"
	"example.com/josephus/internal/core/solve/reduce"
	"example.com/josephus/internal/core/solve/simulate"
)

// paperClaims are those of Insko and Sullivan, and the answers to their open
// problems. Where the solver has the formula, it is the solver's that is tried.
func paperClaims() []Claim {
	oneLife := func(c cats) bool { return c.l == 1 }
	theorem7 := func(c cats) bool { return c.l == c.k && c.n > c.k && c.coprime() }
	fewLives := func(c cats) bool { return c.l < c.k && c.n > c.k && c.coprime() }
	return []Claim{
		{Name: "Theorem 1", Cases: overCats(oneLife, func(c cats) Case {
			return compare(c, small(chainsaw.Theorem1(nil, num.I(c.n), num.I(c.k))), c.survivor())
		})},
		{Name: "Theorem 3", Cases: overCats(oneLife, tryTheorem3)},
		{Name: "Lemma 5", Cases: overCats(func(c cats) bool { return c.n%(c.k+1) == 0 }, func(c cats) Case {
			return compare(c, (c.k+1)*cats{c.n / (c.k + 1), c.k, c.l}.survivor(), c.survivor())
		})},
		{Name: "Lemma 6", Cases: overCats(func(c cats) bool { return c.l > c.k && c.coprime() }, func(c cats) Case {
			_, l := reduce.Lemma6(num.I(c.l), num.I(c.k))
			return compare(c, cats{c.n, c.k, small(l)}.order(), c.order())
		})},
		{Name: "Theorem 7, as printed", Faulty: true, Cases: overCats(theorem7, func(c cats) Case {
			return compare(c, printedTheorem7(c.n, c.k), c.survivor())
		})},
		{Name: "Theorem 7, corrected", Cases: overCats(theorem7, func(c cats) Case {
			return compare(c, small(reduce.Theorem7(nil, num.I(c.n), num.I(c.k))), c.survivor())
		})},
		{Name: "Section 3.1, as printed", Faulty: true, Cases: overCats(fewLives, func(c cats) Case {
			return compare(c, oneLifeSet(c, 0), standingAfterLaps(c))
		})},
		{Name: "Section 3.1, corrected", Cases: overCats(fewLives, func(c cats) Case {
			return compare(c, oneLifeSet(c, 1), standingAfterLaps(c))
		})},
		{Name: "Worked examples", Cases: workedExamples},
		{Name: "Open problem 1: T(2k+1,k,l) = k+1", Cases: overCats(func(c cats) bool { return c.n == 2*c.k+1 }, func(c cats) Case {
			return compare(c, c.k+1, c.survivor())
		})},
		{Name: "Open problem 1: stable iff k | n-1", Cases: overCats(func(c cats) bool { return c.l == c.k && c.coprime() }, tryStability)},
		{Name: "Open problem 2: T(n,k,k) = n-1", Cases: overCats(func(c cats) bool { return c.l == c.k && c.n <= c.k && c.coprime() }, func(c cats) Case {
			return compare(c, c.n-1, c.survivor())
		})},
		{Name: "Open problem 3: rank T(ln,k)/(k+1)", Cases: overCats(func(c cats) bool { return c.l <= c.k && c.coprime() }, func(c cats) Case {
			rank := small(chainsaw.Theorem1(nil, num.I(c.l*c.n), num.I(c.k))) / (c.k + 1)
			return compare(c, skippedOnce(c)[rank], c.survivor())
		})},
	}
}

func tryTheorem3(c cats) Case {
	claimed, actual := make([]int, c.n), make([]int, c.n)
	for i, x := range c.order() {
		claimed[x], actual[x] = small(chainsaw.Theorem3(nil, num.I(c.n), num.I(c.k), num.I(x))), i+1
	}
	return compare(c, claimed, actual)
}

// tryStability compares the lives 1..k, which by Lemma 6 are all.
func tryStability(c cats) Case {
	stable, survivor := true, c.survivor()
	for l := 1; stable && l < c.k; l++ {
		stable = cats{c.n, c.k, l}.survivor() == survivor
	}
	return compare(c, (c.n-1)%c.k == 0, stable)
}

func printedTheorem7(n, k int) int {
	q, r := n/(k+1), n%(k+1)
	power := 1
	for power*(k+1) <= q {
		power *= k + 1
	}
	i := (q - 1) % k
	return r + ((k+1)*(k+1)*(q-power)-i)/k
}

// skippedOnce returns the set S2 of section 3.1, in label order.
func skippedOnce(c cats) (soldiers []int) {
	for t := 0; t < c.l*c.n; t += c.k + 1 {
		soldiers = append(soldiers, t%c.n)
	}
	slices.Sort(soldiers)
	return soldiers
}

// oneLifeSet returns S2 without its first k - (n-L) + correction members.
func oneLifeSet(c cats, correction int) []int {
	lastSkipped := (c.l*c.n - c.l*c.n%(c.k+1)) % c.n // the paper's L
	set := skippedOnce(c)
	return set[min(c.k-(c.n-lastSkipped)+correction, len(set)):]
}

// standingAfterLaps returns who has one life at the first skip after l laps.
func standingAfterLaps(c cats) (soldiers []int) {
	lives := slices.Repeat([]int{c.l}, c.n)
	for circle, t := simulate.New(c.game()), 0; circle.Standing() > 0; t++ {
		visit := circle.Step()
		if !visit.Hit && t >= c.l*c.n {
			break
		}
		lives[visit.Soldier] = int(visit.Lives)
	}
	for x, left := range lives {
		if left == 1 {
			soldiers = append(soldiers, x)
		}
	}
	return soldiers
}

// workedExamples are the values that the paper prints.
func workedExamples(context.Context, Range) iter.Seq[Case] {
	ten, seven, deck, long := cats{10, 2, 1}, cats{7, 3, 2}, cats{52, 3, 1}, cats{605, 7, 1}
	place := func(x int) int { return slices.Index(deck.order(), x) + 1 }
	cases := []Case{
		compare(seven, 4, seven.survivor()),
		compare(ten, []int{1, 2, 4, 5, 7, 8, 0, 3, 9, 6}, ten.order()),
	}
	for l := 1; l <= 4; l++ {
		cases = append(cases, compare(cats{13, 4, l}, 10, cats{13, 4, l}.survivor()))
	}
	return slices.Values(append(cases,
		compare(cats{13, 4, 3}, []int{2, 4, 5, 7, 9, 10, 12}, standingAfterLaps(cats{13, 4, 3})),
		compare(cats{13, 4, 4}, []int{4, 5, 6, 7, 9, 10, 11, 12}, standingAfterLaps(cats{13, 4, 4})),
		compare(deck, []int{4, 8, 12, 20, 24, 28, 36, 40, 44, 0, 16, 32, 48}, deck.order()[39:]),
		compare(deck, []int{45, 50, 52}, []int{place(28), place(16), place(48)}),
		compare(long, 472, long.survivor()),
	))
}
