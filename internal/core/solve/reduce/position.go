package reduce

import (
	"iter"
	"math/big"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// position is that of Theorem A1 in docs/open-problems.md, whose symbols it keeps.
//
// Let g = gcd(n, p), h = p/g, l = q0 h + r with q0, r > 0, and let n1 = n/g be
// coprime to p. With the skips on the visits congruent to s, only the soldiers
// g y + s mod g are skipped in the first l laps, and y is left with q0 lives, or
// one more if he is in
//
//	early = { s/g - j n1 (mod h) : j < r }.
//
// Now p laps cost everyone k lives, so q0 counts only as q in 1..k. After q more
// laps, y has one life for being in early, and one for being in
//
//	late = { s - (r g + j) n1 (mod p) : j < q }.
//
// Member j of late is in early too when (j + shift) mod h < r. These are the twos.
type position struct {
	p, s, g, h, n1   num.Int
	q0, r, cycles, q num.Int
	shift, m         num.Int // m of any p consecutive y are twos
}

// maxTameBits bounds the period. Far below it, the floor sums are beyond any budget.
const maxTameBits = 1 << 15

func newPosition(game solve.Game, g num.Int) (t position, isTame bool) {
	p := game.Pattern.Period
	if g.ClampUint64() <= 1 || g.Eq(p) || p.Bits() > maxTameBits {
		return t, false
	}
	t = position{p: p, s: game.Pattern.SkipTime(num.Zero), g: g, h: p.Div(g), n1: game.N.Div(g)}
	t.q0, t.r = game.Lives.DivMod(t.h)
	if t.q0.Is(0) || t.r.Is(0) || !num.GCD(t.n1, g).Is(1) {
		return t, false
	}
	t.cycles, t.q = Lemma6(t.q0, game.Pattern.Hits)
	t.shift = t.r.Mul(g).Mod(t.h)
	if !t.s.Is(0) {
		t.shift = t.shift.Sub(t.s.Sub(t.s.Div(g)).Mul(inverse(t.n1, t.h))).Mod(t.h)
	}
	f := func(x num.Int) num.Int {
		periods, rest := x.DivMod(t.h)
		return periods.Mul(t.r).Add(num.Min(rest, t.r))
	}
	t.m = f(t.shift.Add(t.q)).Sub(f(t.shift))
	return t, true
}

// inverse returns 1/a mod m, for coprime a and m.
func inverse(a, m num.Int) num.Int {
	if m.Is(1) {
		return num.Zero
	}
	return num.FromBig(new(big.Int).ModInverse(a.Mod(m).Big(), m.Big()))
}

func (t *position) w() num.Int { return t.r.Mul(t.g).Add(t.q) }

// skipsBefore returns the number of skips among so many visits from the start.
func (t *position) skipsBefore(visits num.Int) num.Int {
	return visits.Add(t.p.Dec().Sub(t.s)).Div(t.p)
}

// lives returns the sum of all the lives: one for each skip in r laps of n
// soldiers and q laps of n1.
func (t *position) lives() num.Int { return t.skipsBefore(t.w().Mul(t.n1)) }

// firstSkip returns the number of visits from the position to the next skip.
func (t *position) firstSkip() num.Int { return t.s.Sub(t.w().Mul(t.n1)).Mod(t.p) }

// step returns -n1 mod p, by which the skips move on from lap to lap.
func (t *position) step() num.Int { return t.p.Sub(t.n1.Mod(t.p)) }

// late returns member j of late, below p.
func (t *position) late(j num.Int) num.Int {
	return t.s.Add(t.r.Mul(t.g).Add(j).Mul(t.step())).Mod(t.p)
}

// livesFrom yields without end the lives of y, y + stride, y + 2 stride, ...
func (t *position) livesFrom(y, stride num.Int) iter.Seq[int] {
	return func(yield func(int) bool) {
		perSoldier := inverse(t.step(), t.p)
		j := y.Sub(t.late(num.Zero)).Mul(perSoldier).Mod(t.p)
		dj := stride.Mul(perSoldier).Mod(t.p)
		i, di := j.Add(t.shift).Mod(t.h), dj.Mod(t.h)
		for {
			lives := 0
			if i.Less(t.r) {
				lives++
			}
			if j.Less(t.q) {
				lives++
			}
			if !yield(lives) {
				return
			}
			i, j = addMod(i, di, t.h), addMod(j, dj, t.p)
		}
	}
}

func addMod(a, b, m num.Int) num.Int {
	a = a.Add(b)
	if a.Less(m) {
		return a
	}
	return a.Sub(m)
}

// progression is count numbers from first on, stride apart.
type progression struct{ first, stride, count num.Int }

// progressions returns the most that twos yields.
func (t *position) progressions() num.Int {
	return num.Min(num.Min(t.m, t.r), t.q.Div(t.h).Add(num.U(2)))
}

// twos yields the j of the members of late who are twos: as stretches of r in
// every h, or else as r progressions of stride h, whichever are fewer.
func (t *position) twos() iter.Seq[progression] {
	return func(yield func(progression) bool) {
		if t.r.Less(t.q.Div(t.h)) {
			for i := num.Zero; i.Less(t.r); i = i.Inc() {
				first := i.Sub(t.shift).Mod(t.h)
				if !yield(progression{first, t.h, t.q.Sub(first).CeilDiv(t.h)}) {
					return
				}
			}
			return
		}
		for start := num.Zero.Sub(t.shift); start.Less(t.q); start = start.Add(t.h) {
			first, end := num.Max(start, num.Zero), num.Min(start.Add(t.r), t.q)
			if first.Less(end) && !yield(progression{first, num.One, end.Sub(first)}) {
				return
			}
		}
	}
}
