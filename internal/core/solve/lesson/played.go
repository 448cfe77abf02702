package lesson

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// maxPlayedPeriod bounds the laps that may pass before play repeats itself.
const maxPlayedPeriod = 200

// A small game with lives, or on a line, is simply played, a lap at a time. When
// play comes back to an earlier state with nobody gone, the laps between are
// repeated in one go, as often as everyone can stand it.
var played = solve.Method{
	Name: "playing lap by lap", Kinds: solve.Plain | solve.OwnLives,
	Cost: lesson(func(g solve.Game) bool {
		return !g.OneLifeCircle() && g.N.ClampUint64() <= small && g.Pattern.Period.ClampUint64() <= maxPlayedPeriod && (g.Endless || g.Lives.Bits() <= 1000)
	}),
	Order: solve.PlaceByPlace(func(w *solve.Work, g solve.Game, place num.Int) (num.Int, error) {
		t := play(w, g, func(t *table) bool { return place.Is(uint64(len(t.order))) })
		return num.I(t.order[len(t.order)-1]), nil
	}),
	When: func(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
		t := play(w, g, func(t *table) bool { return t.lives[x.ClampUint64()].Is(0) })
		return solve.Exit{Place: num.I(len(t.order)), Clock: t.visits}, nil
	},
}

// table is a game at the start of a lap.
type table struct {
	game         solve.Game
	lives        []num.Int
	order        []int
	laps, visits num.Int
	state
}

// state is all that decides the laps to come, apart from who stands.
type state struct {
	phase     uint64
	backwards bool
	turned    bool // the soldier at the near end has had his visit
}

// play stops at the departure after which done holds.
func play(w *solve.Work, g solve.Game, done func(*table) bool) *table {
	if g.Endless {
		g.Lives = solve.Settled(uint(g.N.ClampUint64()))
		w.Record(fact.Settled{N: g.N, Lives: g.Lives})
	}
	t := &table{game: g}
	for x := range g.N.ClampUint64() {
		t.lives = append(t.lives, g.LivesOf(x))
	}
	seen := map[state]table{}
	for !done(t) {
		// The last soldier's lonely laps would tell the reader nothing.
		record := !t.alone()
		if earlier, repeats := seen[t.state]; repeats {
			if laps, repeated := t.repeat(earlier); repeated && record {
				w.Record(laps)
			}
			clear(seen)
		}
		snapshot := *t
		snapshot.lives = slices.Clone(t.lives)
		seen[t.state] = snapshot
		lap := t.lap(func(t *table) bool { return done(t) || (record && t.alone()) })
		if record {
			w.Record(lap)
		}
		if lap.Out != nil {
			clear(seen)
		}
	}
	return t
}

func (t *table) alone() bool { return len(t.order) == len(t.lives)-1 }

func (t *table) lap(done func(*table) bool) fact.PlayedLap {
	p := t.game.Pattern
	t.laps = t.laps.Inc()
	lap := fact.PlayedLap{Number: t.laps, Phase: num.U(t.phase), Line: t.game.Line, OneLife: t.game.Lives.Is(1)}
	var visited []int
	for x, lives := range t.lives {
		if !lives.Is(0) {
			visited = append(visited, x)
		}
	}
	if t.backwards {
		slices.Reverse(visited)
	}
	if t.turned && len(visited) > 1 {
		visited = visited[1:]
	}
	for _, x := range visited {
		hit := p.IsHit(num.U(t.phase))
		t.visits, t.phase = t.visits.Inc(), (t.phase+1)%p.Period.ClampUint64()
		if hit {
			t.lives[x], lap.Hit = t.lives[x].Dec(), append(lap.Hit, x)
		}
		t.turned = t.game.Line && !t.lives[x].Is(0)
		if t.lives[x].Is(0) {
			if t.order, lap.Out = append(t.order, x), append(lap.Out, x); done(t) {
				break
			}
		}
	}
	t.backwards, lap.Lives, lap.Visits = t.game.Line && !t.backwards, slices.Clone(t.lives), t.visits
	return lap
}

// repeat plays the laps since an earlier table again, as often as nobody leaves.
func (t *table) repeat(earlier table) (laps fact.PlayedLap, repeated bool) {
	times, losses := t.game.Lives, make([]num.Int, len(t.lives))
	for x, lives := range t.lives {
		if losses[x] = earlier.lives[x].Sub(lives); !losses[x].Is(0) {
			times = num.Min(times, lives.Dec().Div(losses[x]))
		}
	}
	if times.ClampUint64() < 2 {
		return laps, false
	}
	for x, loss := range losses {
		t.lives[x] = t.lives[x].Sub(times.Mul(loss))
	}
	cycle := t.laps.Sub(earlier.laps)
	t.laps, t.visits = t.laps.Add(times.Mul(cycle)), t.visits.Add(times.Mul(t.visits.Sub(earlier.visits)))
	return fact.PlayedLap{Number: t.laps, Visits: t.visits, Lives: slices.Clone(t.lives), Cycle: cycle, Times: times, Losses: losses}, true
}
