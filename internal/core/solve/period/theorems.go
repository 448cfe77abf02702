package period

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/reduce"
)

// The theorems are in docs/open-problems.md. The proofs of Lemma 5 and Theorem C2 do not
// use where in the pattern its one skip falls, so they are applied wherever it does.

// divideByLemma5 passes to the game of n/p soldiers for as long as p divides n. Those
// who leave on the way do so in an order that is the same for all l.
func (s *search) divideByLemma5() {
	g, q, p := &s.game, &s.question, s.game.Pattern
	if g.Line || !p.Skips.Is(1) {
		return
	}
	rest, _ := g.N.Strip(p.Period)
	gone, scale := g.N.Sub(rest), g.N.Div(rest)
	var reachesRest bool
	if q.Soldier != nil {
		y, offset := q.Soldier.DivMod(scale)
		q.Soldier = &y
		reachesRest = offset.Eq(p.SkipTime(num.Zero).Mul(scale.Dec().Div(p.Hits)))
	} else {
		end := q.From.Add(q.Count).Sub(gone)
		q.From = num.Max(q.From.Sub(gone), num.One)
		q.Count = end.Sub(q.From)
		reachesRest = q.From.Less(end)
	}
	g.N = rest
	if !reachesRest {
		// The answer is as constant as that of a lone soldier.
		g.N, *q = num.One, Survivor(num.One)
	}
}

// tailByTheorem returns the tail if a theorem gives a period, and otherwise nil.
func (s *search) tailByTheorem() (tail, error) {
	n, p := s.game.N, s.game.Pattern
	if n.Is(1) {
		return &provedTail{s, num.One, num.One}, nil
	}
	if s.game.Line {
		return nil, nil
	}
	if p.Skips.Is(1) && !p.Runs[0].Hit && s.question.From.Eq(n) {
		if stable, err := reduce.Stable(s.work, n, p.Hits); stable || err != nil {
			return &provedTail{s, num.One, num.One}, err // Theorem B
		}
	}
	g, err := reduce.GCD(s.work, n, p.Period)
	if g.Is(1) {
		return &provedTail{s, p.Hits, num.One}, nil // Lemma 6
	}
	if err != nil || !p.Skips.Is(1) {
		return nil, err
	}
	if common, err := reduce.GCD(s.work, n.Div(g), p.Period); !common.Is(1) {
		return nil, err
	}
	h := p.Period.Div(g)
	return &provedTail{s, h.Mul(p.Hits), h}, nil // Theorem C2
}

// provedTail is a period that is known to hold from some lives on. Its answers are solved as they are needed.
type provedTail struct {
	*search
	length, from num.Int
}

func (t *provedTail) period() num.Int { return t.length }

func (t *provedTail) sample() num.Int { return t.from }

// reduceTo tries every l of one period. Neighbouring l often agree for a long way, so it
// takes them in strides of about the golden section, which soon meet a disagreement.
func (t *provedTail) reduceTo(divisor num.Int) (bool, error) {
	if divisor.Eq(t.length) {
		return true, nil
	}
	stride := t.length.Mul(num.U(618_034)).Div(num.U(1_000_000))
	for !num.GCD(stride, t.length).Is(1) {
		stride = stride.Inc()
	}
	for offset := num.Zero; ; {
		if same, err := t.repeats(t.from.Add(offset), divisor); !same {
			return false, err
		}
		if offset = offset.Add(stride).Mod(t.length); offset.Is(0) {
			t.length = divisor
			return true, nil
		}
	}
}

func (t *provedTail) onset() (num.Int, error) {
	for from := t.from; !from.Is(1); from = from.Dec() {
		if same, err := t.repeats(from.Dec(), t.length); !same {
			return from, err
		}
	}
	return num.One, nil
}

// repeats reports whether so many more lives give the same answer.
func (t *provedTail) repeats(lives, more num.Int) (bool, error) {
	// Both answers are held, with some three bits to a digit.
	if err := t.work.CheckMemory(2 * t.question.Count.Float() * float64(t.game.N.Bits())); err != nil {
		return false, err
	}
	first, err := t.solveWith(lives)
	if err != nil {
		return false, err
	}
	second, err := t.solveWith(lives.Add(more))
	return err == nil && first == second, err
}
