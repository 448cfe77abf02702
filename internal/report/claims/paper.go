package claims

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/chainsaw"
	"example.com/josephus/internal/core/solve/reduce"
	"example.com/josephus/internal/core/solve/simulate"
)

// paperClaims are those of Insko and Sullivan. Where the solver has the formula,
// it is the solver's that is tried.
func paperClaims() []Claim {
	oneLife := func(c paperGame) bool { return c.l == 1 }
	lemma5 := func(c paperGame) bool { return c.n%(c.k+1) == 0 }
	lemma6 := func(c paperGame) bool { return c.l > c.k && c.coprime() }
	theorem7 := func(c paperGame) bool { return c.l == c.k && c.n > c.k && c.coprime() }
	section31 := func(c paperGame) bool { return c.l < c.k && c.n > c.k && c.coprime() }
	return []Claim{
		{Name: "Theorem 1", Cases: overGames(oneLife, func(c paperGame) Case {
			return compare(c, oneLifeSurvivor(c.n, c.k), c.survivor())
		})},
		{Name: "Theorem 3", Cases: overGames(oneLife, tryTheorem3)},
		{Name: "Lemma 5", Cases: overGames(lemma5, func(c paperGame) Case {
			return compare(c, (c.k+1)*paperGame{c.n / (c.k + 1), c.k, c.l}.survivor(), c.survivor())
		})},
		{Name: "Lemma 6", Cases: overGames(lemma6, func(c paperGame) Case {
			_, l := reduce.Lemma6(num.I(c.l), num.I(c.k))
			return compare(c, paperGame{c.n, c.k, small(l)}.order(), c.order())
		})},
		{Name: "Theorem 7, as printed", Cases: overGames(theorem7, func(c paperGame) Case {
			return compare(c, printedTheorem7(c.n, c.k), c.survivor())
		}), Correction: correctionOfTheorem7()},
		{Name: "Theorem 7, corrected", Cases: overGames(theorem7, func(c paperGame) Case {
			return compare(c, small(reduce.Theorem7(nil, num.I(c.n), num.I(c.k))), c.survivor())
		})},
		{Name: "Section 3.1, as printed", Cases: overGames(section31, func(c paperGame) Case {
			return compare(c, oneLifeSet(c, 0), standingAfterLaps(c))
		}), Correction: correctionOfSection31()},
		{Name: "Section 3.1, corrected", Cases: overGames(section31, func(c paperGame) Case {
			return compare(c, oneLifeSet(c, 1), standingAfterLaps(c))
		})},
		{Name: "Worked examples", Cases: workedExamples},
	}
}

func correctionOfTheorem7() string {
	c := paperGame{13, 4, 4}
	return fmt.Sprintf("Theorem 7 gives the survivor, and the correction adds 1. In the paper's own example, %v, "+
		"the printed formula says %d, and play gives %d, as the paper finds too.",
		c, printedTheorem7(c.n, c.k), c.survivor())
}

func correctionOfSection31() string {
	c := paperGame{13, 4, 3}
	return fmt.Sprintf("Section 3.1 lists the soldiers who still stand, with one life each, at the first skip after "+
		"l laps. The correction drops one more from the front. In the paper's own example, %v, the printed rule "+
		"says %v, and play gives %v, as in the paper's Figure 3. "+
		"An empty list means that the game ends before that skip.", c, oneLifeSet(c, 0), standingAfterLaps(c))
}

// problemClaims are the answers to the paper's first three open problems.
func problemClaims() []Claim {
	simplest := func(c paperGame) bool { return c.n == 2*c.k+1 }
	problem1 := func(c paperGame) bool { return c.l == c.k && c.coprime() }
	problem2 := func(c paperGame) bool { return c.l == c.k && c.n <= c.k && c.coprime() }
	problem3 := func(c paperGame) bool { return c.l <= c.k && c.coprime() }
	return []Claim{
		{Name: "Open problem 1: T(2k+1,k,l) = k+1", Cases: overGames(simplest, func(c paperGame) Case {
			return compare(c, c.k+1, c.survivor())
		})},
		{Name: "Open problem 1: stable iff k | n-1", Cases: overGames(problem1, tryStability)},
		{Name: "Open problem 2: T(n,k,k) = n-1", Cases: overGames(problem2, func(c paperGame) Case {
			return compare(c, c.n-1, c.survivor())
		})},
		{Name: "Open problem 3: rank T(ln,k)/(k+1)", Cases: overGames(problem3, tryRank)},
	}
}

// oneLifeSurvivor returns T(n,k) by Theorem 1.
func oneLifeSurvivor(n, k int) int { return small(chainsaw.Theorem1(nil, num.I(n), num.I(k))) }

// tryRank tries the answer to problem 3.
func tryRank(c paperGame) Case {
	rank := oneLifeSurvivor(c.l*c.n, c.k) / (c.k + 1)
	return compare(c, skippedOnce(c)[rank], c.survivor())
}

func tryTheorem3(c paperGame) Case {
	claimed, actual := make([]int, c.n), make([]int, c.n)
	for i, x := range c.order() {
		claimed[x] = small(chainsaw.Theorem3(nil, num.I(c.n), num.I(c.k), num.I(x)))
		actual[x] = i + 1
	}
	return compare(c, claimed, actual)
}

// tryStability compares the lives 1..k, which by Lemma 6 are all.
func tryStability(c paperGame) Case {
	return compare(c, (c.n-1)%c.k == 0, hasOneSurvivor(c.n, c.k, c.k))
}

// hasOneSurvivor reports whether the lives 1..mostLives all give the same survivor.
func hasOneSurvivor(n, k, mostLives int) bool {
	survivor := paperGame{n, k, 1}.survivor()
	for l := 2; l <= mostLives; l++ {
		if (paperGame{n, k, l}).survivor() != survivor {
			return false
		}
	}
	return true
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
func skippedOnce(c paperGame) (soldiers []int) {
	for t := 0; t < c.l*c.n; t += c.k + 1 {
		soldiers = append(soldiers, t%c.n)
	}
	slices.Sort(soldiers)
	return soldiers
}

// oneLifeSet returns S2 without its first k - (n-L) + correction members.
func oneLifeSet(c paperGame, correction int) []int {
	lastSkipped := (c.l*c.n - c.l*c.n%(c.k+1)) % c.n // the paper's L
	set := skippedOnce(c)
	return set[min(c.k-(c.n-lastSkipped)+correction, len(set)):]
}

// standingAfterLaps returns who has one life at the first skip after l laps.
func standingAfterLaps(c paperGame) (soldiers []int) {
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
	ten, seven, deck, long := paperGame{10, 2, 1}, paperGame{7, 3, 2}, paperGame{52, 3, 1}, paperGame{605, 7, 1}
	place := func(x int) int { return slices.Index(deck.order(), x) + 1 }
	cases := []Case{
		compare(seven, 4, seven.survivor()),
		compare(ten, []int{1, 2, 4, 5, 7, 8, 0, 3, 9, 6}, ten.order()),
	}
	for l := 1; l <= 4; l++ {
		cases = append(cases, compare(paperGame{13, 4, l}, 10, paperGame{13, 4, l}.survivor()))
	}
	return slices.Values(append(cases,
		compare(paperGame{13, 4, 3}, []int{2, 4, 5, 7, 9, 10, 12}, standingAfterLaps(paperGame{13, 4, 3})),
		compare(paperGame{13, 4, 4}, []int{4, 5, 6, 7, 9, 10, 11, 12}, standingAfterLaps(paperGame{13, 4, 4})),
		compare(deck, []int{4, 8, 12, 20, 24, 28, 36, 40, 44, 0, 16, 32, 48}, deck.order()[39:]),
		compare(deck, []int{45, 50, 52}, []int{place(28), place(16), place(48)}),
		compare(long, 472, long.survivor()),
	))
}
