package reduce

import (
	"math"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// When n is far below p, the next skip after the position of Theorem A1 is
// usually further off than all the lives reach. Then the twos leave last, in
// order, and the end of the game is found by looking at the y from the top down,
// however many twos there are.

// mostAtTop bounds the places that are kept while looking.
const mostAtTop = 1 << 16

func (t *position) noSkipLeft() bool { return !t.firstSkip().Less(t.lives()) }

func (t *position) lookCost() float64 { return lookAdditions * num.Arithmetic(t.p) }

// topCost returns the likely steps for finding the last few twos.
func (t *position) topCost(few num.Int) float64 {
	if t.m.Is(0) || few.ClampUint64() > mostAtTop || !t.noSkipLeft() {
		return math.Inf(1)
	}
	return t.firstStageCost() + t.lookCost()*few.Float()*num.Ratio(t.p, t.m)
}

// fromTop reports the twos, from the top down to lowest, until found has had
// enough. It counts as a trial, since the twos may be bunched far from the top.
func (t *position) fromTop(w *solve.Work, lowest num.Int, found func(y num.Int) (enough bool)) error {
	y, cost, spent := t.n1.Dec(), t.lookCost(), 0.0
	for lives := range t.livesFrom(y, t.p.Dec()) {
		spent += cost
		if (lives == 2 && found(y)) || y.Eq(lowest) || w.Budget.TrialOver(spent) {
			break
		}
		if err := w.Spend(cost); err != nil {
			return err
		}
		y = y.Dec()
	}
	return nil
}

// orderAtTop answers if the places from q.From on all go to twos.
func (t *position) orderAtTop(
	w *solve.Work, g solve.Game, q solve.Question, out solve.Sink,
) (answered bool, err error) {
	var top []num.Int
	wanted := int(g.N.Sub(q.From).Inc().ClampUint64())
	err = t.fromTop(w, num.Zero, func(y num.Int) bool { top = append(top, y); return len(top) == wanted })
	if err != nil || len(top) < wanted {
		return false, err
	}
	t.recordNoSkip(w, g, top[wanted-1], num.I(wanted-1))
	for i := range int(q.Count.ClampUint64()) {
		if err := out.One(t.soldier(top[wanted-1-i])); err != nil {
			return true, err
		}
	}
	return true, nil
}

// whenAtTop answers if x is a two, and so near the top that looking takes at most so many steps.
func (t *position) whenAtTop(
	w *solve.Work, g solve.Game, x num.Int, steps float64,
) (exit solve.Exit, answered bool, err error) {
	own := x.Div(t.g)
	looking := t.lookCost() * t.n1.Sub(own).Float()
	nearTop := looking <= steps && !w.Budget.TrialOver(looking)
	if !t.soldier(own).Eq(x) || !t.noSkipLeft() || !nearTop || t.livesOf(own) < 2 {
		return exit, false, nil
	}
	var above num.Int
	err = t.fromTop(w, own, func(y num.Int) bool {
		answered = y.Eq(own)
		if !answered {
			above = above.Inc()
		}
		return answered
	})
	if answered {
		t.recordNoSkip(w, g, own, above)
	}
	// Each of those above has one life left when he leaves.
	return solve.Exit{Place: g.N.Sub(above), Clock: g.Pattern.Clock(g.TotalLives().Sub(above))}, answered, err
}

func (t *position) livesOf(y num.Int) (lives int) {
	for lives = range t.livesFrom(y, num.One) {
		break
	}
	return lives
}

func (t *position) soldier(y num.Int) num.Int { return t.g.Mul(y).Add(t.s.Mod(t.g)) }

func (t *position) recordNoSkip(w *solve.Work, g solve.Game, y, above num.Int) {
	t.recordTame(w, g)
	t.recordTwoLives(w, g)
	w.Record(fact.NoSkipLeft{
		FirstSkip: t.firstSkip(), Lives: t.lives(), Y: y,
		Above: above, G: t.g, Offset: t.s.Mod(t.g), Position: t.soldier(y),
	})
}
