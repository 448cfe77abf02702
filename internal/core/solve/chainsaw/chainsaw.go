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
func lead(g solve.Game) (hits num.Int) {
	if first := &g.Pattern.Runs[0]; first.Hit {
		hits = first.Len
	}
	return hits
}

// Who returns the soldier at a place. The Work may be nil.
func Who(w *solve.Work, g solve.Game, place num.Int) (x num.Int) {
	lead := lead(g)
	if !lead.Less(place) {
		recordInLead(w, lead, place.Dec())
		return place.Dec()
	}
	n, place := g.N.Sub(lead), place.Sub(lead)
	recordLead(w, lead, n, place)
	if place.Eq(n) {
		x = Theorem1(w, n, g.Pattern.Hits)
	} else {
		x = Theorem3Inverse(w, n, g.Pattern.Hits, place)
	}
	return led(w, lead, x)
}

// Place returns the place of soldier x. The Work may be nil.
func Place(w *solve.Work, g solve.Game, x num.Int) num.Int {
	lead := lead(g)
	if x.Less(lead) {
		recordInLead(w, lead, x)
		return x.Inc()
	}
	n, x := g.N.Sub(lead), x.Sub(lead)
	recordLead(w, lead, n, x)
	return led(w, lead, Theorem3(w, n, g.Pattern.Hits, x))
}

func recordInLead(w *solve.Work, lead, x num.Int) {
	if w.Explaining() {
		w.Record(fact.Lead{Hits: lead})
		w.Record(fact.InLead{Position: x})
	}
}

func recordLead(w *solve.Work, lead, n, asked num.Int) {
	if w.Explaining() && !lead.Is(0) {
		w.Record(fact.Lead{Hits: lead})
		w.Record(fact.AfterLead{Hits: lead, N: n, Asked: asked})
	}
}

// led returns an answer in the game that includes the lead.
func led(w *solve.Work, lead, inner num.Int) num.Int {
	if w.Explaining() && !lead.Is(0) {
		w.Record(fact.Led{Hits: lead, Inner: inner})
	}
	return lead.Add(inner)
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
		if _, fits := g.N.Word(); fits && !count.Is(1) {
			return stream(w, g, from.ClampUint64()-1, count.ClampUint64(), out)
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
