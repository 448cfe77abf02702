// Package chainsaw solves the Texas Chainsaw game in closed form: one life,
// skip one, hit k. The formulas are Theorems 1 and 3 of Insko and Sullivan and
// keep their symbols, with p = k+1.
//
// Nothing here allocates while n and p fit in 64 bits, since no intermediate
// value exceeds n.
package chainsaw

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Theorem1 returns the survivor: write n = a p^b + k m with 1 <= a <= k and b as
// large as possible; then T(n,k) = p m. The Work may be nil.
func Theorem1(w *solve.Work, n, k num.Int) num.Int {
	if !k.Less(n) {
		if w.Explaining() {
			w.Record(fact.Theorem1{N: n, K: k, A: n})
		}
		return num.Zero
	}
	p, a := k.Inc(), n.Dec().Mod(k).Inc()
	b, power := n.Div(a).FloorLog(p)
	m := n.Sub(a.Mul(power)).Div(k)
	survivor := p.Mul(m)
	if w.Explaining() {
		w.Record(fact.Theorem1{N: n, K: k, A: a, B: num.U(b), M: m, Survivor: survivor})
	}
	return survivor
}

// Theorem3 returns the place of soldier x. The paper calls it "seconds".
func Theorem3(w *solve.Work, n, k, x num.Int) num.Int {
	// All k >= n-1 give the same order, and the least keeps p within a word.
	k = num.Min(k, num.Max(n.Dec(), num.One))
	p := k.Inc()
	m, s := x.DivMod(p)
	if !s.Is(0) {
		if w.Explaining() {
			w.Record(fact.FirstLapPlace{K: k, X: x, M: m, S: s, Place: x.Sub(m)})
		}
		return x.Sub(m)
	}
	a, b := n.Sub(k.Mul(m)).Strip(p)
	q := a.Div(p)
	if w.Explaining() {
		w.Record(fact.Theorem3{N: n, K: k, X: x, M: m, A: a, B: num.U(b), Q: q, Place: n.Sub(q)})
	}
	return n.Sub(q)
}

// Theorem3Inverse returns the soldier who leaves at a place.
//
// After the first lap the place gives q. Since p = 1 (mod k), n = a = q + r
// (mod k), which gives r in 1..k and so a = p q + r. And x < n forces
// a p^b > n/p, so b is as large as possible.
func Theorem3Inverse(w *solve.Work, n, k, place num.Int) num.Int {
	m := place.Dec().Div(k)
	if m.Less(n.Sub(place)) {
		if w.Explaining() {
			w.Record(fact.FirstLapSoldier{K: k, X: place.Add(m), M: m, S: place.Sub(k.Mul(m)), Place: place})
		}
		return place.Add(m)
	}
	p, q := k.Inc(), n.Sub(place)
	a := p.Mul(q).Add(place.Dec().Mod(k).Inc())
	b, power := n.Div(a).FloorLog(p)
	m = n.Sub(a.Mul(power)).Div(k)
	if w.Explaining() {
		w.Record(fact.Theorem3Inverse{N: n, K: k, X: p.Mul(m), M: m, A: a, B: num.U(b), Q: q, Place: place})
	}
	return p.Mul(m)
}

// Applies reports whether g is the chainsaw game, perhaps begun within a run of hits.
func Applies(g solve.Game) bool { return g.OneLifeCircle() && g.Pattern.Skips.Is(1) }

// lead returns the number of hits before the first skip. They take the first
// soldiers in order, and the paper's game begins after them.
func lead(w *solve.Work, g solve.Game) (hits num.Int) {
	if first := &g.Pattern.Runs[0]; first.Hit {
		hits = first.Len
	}
	if w.Explaining() {
		if !hits.Is(0) {
			w.Record(fact.Lead{Hits: num.Min(hits, g.N)})
		}
		if hits.Less(g.N) {
			w.Record(fact.Chainsaw{N: g.N.Sub(hits), K: g.Pattern.Hits})
		}
	}
	return hits
}

// Who returns the soldier at a place. The Work may be nil.
func Who(w *solve.Work, g solve.Game, place num.Int) num.Int {
	switch lead := lead(w, g); {
	case !lead.Less(place):
		return place.Dec()
	case place.Eq(g.N):
		return lead.Add(Theorem1(w, g.N.Sub(lead), g.Pattern.Hits))
	default:
		return lead.Add(Theorem3Inverse(w, g.N.Sub(lead), g.Pattern.Hits, place.Sub(lead)))
	}
}

// Place returns the place of soldier x. The Work may be nil.
func Place(w *solve.Work, g solve.Game, x num.Int) num.Int {
	lead := lead(w, g)
	if x.Less(lead) {
		return x.Inc()
	}
	return lead.Add(Theorem3(w, g.N.Sub(lead), g.Pattern.Hits, x.Sub(lead)))
}

// Method answers by these formulas, and streams the order in constant memory.
var Method = solve.Method{
	Name: "the chainsaw formulas",
	Cost: func(g solve.Game, q solve.Question) (solve.Cost, bool) {
		if !Applies(g) {
			return solve.Cost{}, false
		}
		_, answers := q.Reach(g)
		// No other method is quicker, so one cheap estimate serves all sizes.
		return solve.Known(0, 1, answers, 0), true
	},
	Order: func(w *solve.Work, g solve.Game, from, count num.Int, out solve.Sink) error {
		if _, fits := g.N.Word(); fits && !count.Is(1) && !w.Explaining() {
			return stream(w, g, from.Sat()-1, count.Sat(), out)
		}
		return solve.PlaceByPlace(func(w *solve.Work, g solve.Game, place num.Int) (num.Int, error) {
			return Who(w, g, place), nil
		})(w, g, from, count, out)
	},
	When: func(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
		place := Place(w, g, x)
		return solve.Exit{Place: place, Clock: g.Pattern.Clock(place)}, nil
	},
}
