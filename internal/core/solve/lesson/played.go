package lesson

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/reduce"
)

// A small game with lives, or on a line, is simply played, a lap at a time. When
// play comes back to an earlier state with nobody gone, the laps between are
// repeated in one go, as often as that removes nobody.
var played = solve.Method{
	Name: "playing lap by lap", Kinds: solve.Plain | solve.OwnLives,
	Cost: freeIf(suitsPlaying),
	Order: solve.PlaceByPlace(func(w *solve.Work, g solve.Game, place num.Int) (num.Int, error) {
		t := play(g, w.Record, func(t *table) bool { return place.Is(uint64(len(t.order))) })
		return num.I(t.order[len(t.order)-1]), nil
	}),
	When: func(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
		t := play(g, w.Record, func(t *table) bool { return t.lives[x.ClampUint64()].Is(0) })
		return solve.Exit{Place: num.I(len(t.order)), Clock: t.visits}, nil
	},
}

// suitsPlaying prefers the paper's own theorems, then a game that can be told in full,
// then the reductions for a common factor, and last a game told with laps left out.
func suitsPlaying(g solve.Game, q solve.Question) bool {
	// The period bounds the laps that may pass before play repeats itself.
	const maxPeriod, maxLivesBits = 200, 1000
	if g.OneLifeCircle() || !isSmall(g) || (!g.Endless && g.Lives.Bits() > maxLivesBits) {
		return false
	}
	reduces := slices.ContainsFunc(reduce.Methods, func(m solve.Method) bool {
		_, applies := m.Estimate(g, q)
		return applies
	})
	period := g.Pattern.Period
	if gcd := num.GCD(g.N, period); reduces && (gcd.Is(1) || gcd.Eq(period)) {
		return false
	}
	return (!reduces && period.ClampUint64() <= maxPeriod) || canBeToldInFull(g)
}

func canBeToldInFull(g solve.Game) bool {
	laps := 0
	count := func(f fact.Fact) {
		if _, isLap := f.(fact.PlayedLap); isLap {
			laps++
		}
	}
	play(g, count, func(t *table) bool { return t.oneIsLeft() || laps > fact.MaxToldLaps })
	return laps <= fact.MaxToldLaps
}

// table is a game at the start of a lap.
type table struct {
	game         solve.Game
	lives        []num.Int // by position; 0 for those who have left
	order        []int
	laps, visits num.Int
	state
}

// state is all that decides the laps to come, apart from who stands.
type state struct {
	phase     uint64 // the visits made of the present round
	backwards bool
	turned    bool // on a line, the soldier at the near end has been visited already
}

// play passes each lap to record, and stops at the departure after which done holds.
func play(g solve.Game, record func(fact.Fact), done func(*table) bool) *table {
	if g.Endless {
		g.Lives = solve.Settled(uint(g.N.ClampUint64()))
		record(fact.Settled{N: g.N, Lives: g.Lives})
	}
	t := &table{game: g}
	for x := range g.N.ClampUint64() {
		t.lives = append(t.lives, g.LivesOf(x))
	}
	stop := func(t *table) bool { return done(t) || t.oneIsLeft() }
	seen := map[state]table{} // since the latest departure
	for !stop(t) {
		if earlier, repeats := seen[t.state]; repeats {
			if laps, repeated := t.repeat(earlier); repeated {
				record(laps)
			}
			clear(seen)
		}
		snapshot := *t
		snapshot.lives = slices.Clone(t.lives)
		seen[t.state] = snapshot
		lap := t.lap(stop)
		record(lap)
		if lap.Out != nil {
			clear(seen)
		}
	}
	if !done(t) {
		record(t.finish())
	}
	return t
}

func (t *table) oneIsLeft() bool { return len(t.order) == len(t.lives)-1 }

// finish takes all the lives of the last soldier.
func (t *table) finish() fact.Alone {
	x := t.toVisit()[0]
	last := fact.Alone{Position: num.I(x), Lives: t.lives[x], Pattern: t.game.Pattern.From(t.visits)}
	t.visits = t.visits.Add(last.Pattern.Clock(last.Lives))
	t.order = append(t.order, x)
	return last
}

// toVisit returns the soldiers whom the next lap visits, in order.
func (t *table) toVisit() (soldiers []int) {
	for x, lives := range t.lives {
		if !lives.Is(0) {
			soldiers = append(soldiers, x)
		}
	}
	if t.backwards {
		slices.Reverse(soldiers)
	}
	if t.turned && len(soldiers) > 1 {
		return soldiers[1:]
	}
	return soldiers
}

// lap plays one lap, or the part of it up to the departure after which stop holds.
func (t *table) lap(stop func(*table) bool) fact.PlayedLap {
	p := t.game.Pattern
	t.laps = t.laps.Inc()
	lap := fact.PlayedLap{
		Pattern: p, Line: t.game.Line, OneLife: t.game.Lives.Is(1),
		Number: t.laps, Phase: num.U(t.phase),
	}
	for _, x := range t.toVisit() {
		if p.IsHit(num.U(t.phase)) {
			t.lives[x] = t.lives[x].Dec()
			lap.Hit = append(lap.Hit, x)
		} else {
			lap.Skipped = append(lap.Skipped, x)
		}
		t.visits = t.visits.Inc()
		t.phase = (t.phase + 1) % p.Period.ClampUint64()
		t.turned = t.game.Line && !t.lives[x].Is(0)
		if t.lives[x].Is(0) {
			t.order = append(t.order, x)
			lap.Out = append(lap.Out, x)
			if stop(t) {
				break
			}
		}
	}
	t.backwards = t.game.Line && !t.backwards
	lap.Lives = slices.Clone(t.lives)
	lap.Visits = t.visits
	return lap
}

// repeat plays the laps since an earlier table again, as often as nobody leaves.
func (t *table) repeat(earlier table) (laps fact.PlayedLap, repeated bool) {
	times := t.game.Lives
	losses := make([]num.Int, len(t.lives))
	for x, lives := range t.lives {
		losses[x] = earlier.lives[x].Sub(lives)
		if !losses[x].Is(0) {
			times = num.Min(times, lives.Dec().Div(losses[x]))
		}
	}
	if times.ClampUint64() < 2 { // a single repeat is easier to read as laps
		return laps, false
	}
	for x, loss := range losses {
		t.lives[x] = t.lives[x].Sub(times.Mul(loss))
	}
	cycle := t.laps.Sub(earlier.laps)
	t.laps = t.laps.Add(times.Mul(cycle))
	t.visits = t.visits.Add(times.Mul(t.visits.Sub(earlier.visits)))
	return fact.PlayedLap{
		Number: t.laps, Visits: t.visits, Lives: slices.Clone(t.lives),
		Cycle: cycle, Times: times, Losses: losses,
	}, true
}
