// Package period finds how an answer repeats as the lives l grow: its least period
// in l, and the least l from which that holds. With 8 soldiers and "skip 1, hit 5",
// the survivor repeats every 9 lives from l = 41 on.
//
// Theorem (docs/open-problems.md, Theorem D). For any pattern, on a circle or a line,
// the whole order is eventually periodic in l.
//
// The proof plays the games of all l = r + Mt at once, with each soldier's lives written
// as a + bt. A cycle of laps brings play back to the same soldier and the same point of
// the pattern, and costs each soldier some c lives. For large t the first to run out has
// the least b/c. If that is a whole number, the number of cycles before anybody leaves
// is of the form a + bt too, and so are the lives after them. He then has no t in his
// lives, and somebody leaves within a cycle, the same for all large t. Otherwise t is
// split into its classes modulo the denominator, and each is followed. Every split
// leads to a departure, so the classes are finitely many. That is play.go.
//
// Each class ends with one answer, which holds from some least l of the class on. The
// least common multiple of their moduli is thus a period; classes.go keeps them. Where
// a theorem gives a period at once, theorems.go takes its place, at any size.
//
// The greatest common divisor of two periods is a period. So the least is found by
// dividing any period by each of its primes for as long as a period results. All periods
// set in at the same l. The l that the classes leave out are finitely many, and are
// solved from the largest down; the first that disagrees is the last before the onset.
package period

import (
	"errors"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Question is the answer whose period is sought: who leaves at the Count places from
// place From on or, if Soldier is set, the place of the soldier at that position.
type Question struct {
	From, Count num.Int
	Soldier     *num.Int
}

// Survivor returns the question of who survives among n.
func Survivor(n num.Int) Question { return Question{From: n, Count: num.One} }

// Period says that l + Length lives give the same answer as l, for every l >= From.
// No smaller Length does so from any l on, and no smaller From will do.
type Period struct{ Length, From num.Int }

// Find returns the period of an answer. The game must have a pattern and no counts, and
// its lives are ignored. All the work counts as one search; past that or the memory
// budget, the error is a solve.Refusal.
func Find(w *solve.Work, g solve.Game, q Question) (found Period, err error) {
	err = run(w, g, q, func(s *search) error {
		t, err := s.tail()
		if err != nil {
			return err
		}
		if found.Length, err = s.leastPeriod(t); err != nil {
			return err
		}
		found.From, err = t.onset()
		return err
	})
	return found, err
}

// Constant reports whether every number of lives gives the same answer. It is Find,
// but stops as soon as it knows that two answers recur.
func Constant(w *solve.Work, g solve.Game, q Question) (constant bool, err error) {
	err = run(w, g, q, func(s *search) error {
		t, err := s.settledTail()
		if t == nil {
			return err
		}
		from, err := t.onset()
		constant = from.Is(1)
		return err
	})
	return constant, err
}

// A tail is what an answer does for all large l.
type tail interface {
	// period returns a period, which need not be the least.
	period() num.Int
	// reduceTo reports whether a divisor of the period is one too, and if so makes it the period.
	reduceTo(divisor num.Int) (bool, error)
	// sample returns a number of lives whose answer is that of the tail.
	sample() num.Int
	// onset returns the least l from which every answer is that of the tail.
	onset() (num.Int, error)
}

// search is the work on one question.
type search struct {
	work     *solve.Work
	game     solve.Game
	question Question
	// oneAnswer makes the search end with errVaries when a second answer recurs.
	oneAnswer bool
}

var errVaries = errors.New("the answer does not settle")

// name is shown to users, in refusals and by --verbose.
const name = "the search for the period"

// run hands a search to do. The games that it solves on the way are neither explained nor logged.
func run(w *solve.Work, g solve.Game, q Question, do func(*search) error) error {
	return w.Search(name, func() error {
		explain, log := w.Explain, w.Log
		w.Explain, w.Log = false, nil
		defer func() { w.Explain, w.Log = explain, log }()

		s := &search{work: w, game: solve.Game{N: g.N, Pattern: g.Pattern, Line: g.Line}, question: q}
		s.divideByLemma5()
		return do(s)
	})
}

// spend records steps, and fails once the search has had its share of the budget.
func (s *search) spend(steps float64) error {
	if err := s.work.Poll(steps); err != nil || !s.work.SearchOver() {
		return err
	}
	return solve.GiveUp()
}

func (s *search) tail() (tail, error) {
	if known, err := s.tailByTheorem(); known != nil || err != nil {
		return known, err
	}
	return s.playAllLives()
}

// settledTail returns the tail if its period is 1, and otherwise nil.
func (s *search) settledTail() (tail, error) {
	s.oneAnswer = true
	t, err := s.tail()
	if errors.Is(err, errVaries) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	if settled, err := t.reduceTo(num.One); !settled {
		return nil, err
	}
	return t, nil
}

func (s *search) leastPeriod(t tail) (num.Int, error) {
	primes, err := s.primeFactors(t.period())
	if err != nil {
		return num.Zero, err
	}
	for _, prime := range primes {
		for reduced := true; reduced && t.period().Mod(prime).Is(0); {
			if reduced, err = t.reduceTo(t.period().Div(prime)); err != nil {
				return num.Zero, err
			}
		}
	}
	return t.period(), nil
}

// primeFactors returns the primes that divide n, by trial division.
func (s *search) primeFactors(n num.Int) (primes []num.Int, err error) {
	for divisor := uint64(2); !n.Is(1); {
		// Below 2^64 this test is a proof.
		if n.Bits() <= 64 && n.Big().ProbablyPrime(0) {
			return append(primes, n), nil
		}
		for ; n.ModWord(divisor) != 0; divisor++ {
			if err := s.spend(perWordDivided * float64(n.Bits()/64+2)); err != nil {
				return nil, err
			}
		}
		primes = append(primes, num.U(divisor))
		n, _ = n.Strip(num.U(divisor))
	}
	return primes, nil
}

// An answer is the numbers that the question asks for, as text, so that it can be compared and shared.
type answer string

func appendNumber(text []byte, number num.Int) []byte { return append(number.Append(text), ' ') }

// solveWith returns the answer for one number of lives, from the usual methods.
func (s *search) solveWith(lives num.Int) (answer, error) {
	if err := s.spend(0); err != nil {
		return "", err
	}
	g, q := s.game, s.question
	g.Lives = lives
	if q.Soldier != nil {
		exit, err := s.work.When(g, *q.Soldier)
		return answer(appendNumber(nil, exit.Place)), err
	}
	var text []byte
	err := s.work.Order(g, q.From, q.Count, solve.Each(func(x num.Int) error {
		text = appendNumber(text, x)
		return s.spend(perNumberWritten)
	}))
	return answer(text), err
}
