package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// paperWithLives words the reductions of games with lives.
func (w *writer) paperWithLives(r run) {
	each(r, w.lemma5)
	each(r, w.lemma6)
	each(r, w.theorem7)
	each(r, w.oneLifeSet)
	each(r, w.commonFactor)
}

func (w *writer) lemma5(f fact.Lemma5) {
	w.introduce()
	w.say("Here $k + 1 = %v$ divides $n = %v$. So every lap skips the same soldiers, one in %v, until the others have left, and those keep all their lives (the paper's Lemma 5). ", f.Period, f.N, f.Period)
	if f.Times.Is(1) {
		w.also("That leaves $%v/%v = %v$.", f.N, f.Period, f.Rest)
	} else {
		w.also("As $%v = %v*%v^%v$, this happens %v times, and leaves one in $%v^%v = %v$.", f.N, f.Rest, f.Period, f.Times, f.Times, f.Period, f.Times, f.Scale)
	}
}

func (w *writer) thinning(m fact.Move) {
	t := m.Stage.(fact.Thinning)
	switch offset := m.Position.Mod(t.Scale); m.Kind {
	case fact.Back:
		w.say("Before the circle was thinned to one in %v, number %v had been $%v*%v + %v = %v$.", t.Scale, m.Rank, m.Rank, t.Scale, offset, m.Position)
	case fact.Stayed:
		w.say("Number $%v = %v*%v + %v$ is one of those, so %v becomes number %v.", m.Position, m.Rank, t.Scale, offset, w.subject(), m.Rank)
	case fact.Found, fact.Left:
		times, scale := t.N.Div(t.N.Sub(m.Rank)).FloorLog(t.Period)
		size, y := t.N.Div(scale), m.Position.Div(scale)
		gone := t.N.Sub(size)
		rank := m.Rank.Sub(gone).Inc()
		w.say("After %v, $%v/%v = %v$ stand, and $%v - %v = %v$ have gone. In the next, the others leave in order, %v out of every %v. ",
			counted(num.U(times), "thinning"), t.N, scale, size, t.N, size, gone, t.Period.Dec(), t.Period)
		skipped := y.Inc().Sub(rank)
		if m.Kind == fact.Found {
			w.also("We want departure number $%v - %v = %v$ of these. With the %v skipped before him, he is number $%v - 1 + %v = %v$ there, and had been $%v*%v + %v = %v$.",
				m.Rank.Inc(), gone, rank, skipped, rank, skipped, y, y, scale, m.Position.Mod(scale), m.Position)
		} else {
			w.also("There %v is number $floor(%v/%v) = %v$, and is hit. With %v skipped before him, his place is $%v + %v + 1 - %v = %v$.",
				w.subject(), m.Position, scale, y, skipped, gone, y, skipped, m.Rank.Inc())
		}
	case fact.Passed:
	}
}

func (w *writer) lemma6(f fact.Lemma6) {
	if w.number(); f.Hits.Inc().Eq(f.Period) && !f.Hits.Is(1) {
		w.introduce()
	}
	w.defineVisit()
	w.say("A round of the pattern has %v visits and %v. As $gcd(%v, %v) = 1$, in %v laps each soldier meets each visit of the round once. So everyone loses %v, and play is back where it began (Lemma 6 of Insko and Sullivan's paper). ",
		f.Period, counted(f.Hits, "hit"), f.N, f.Period, f.Period, counted(f.Hits, "life"))
	if f.Endless {
		w.also("However many lives there are, the game goes as it does with one.")
	} else {
		w.also("That can happen as long as a life is left: $%v = %v*%v + %v$. So the game goes as it does with %v each.", f.Lives, f.Cycles, f.Hits, f.Rest, counted(f.Rest, "life"))
	}
}

func (w *writer) theorem7(f fact.Theorem7) {
	w.introduce()
	p := f.K.Inc()
	w.say("Here $l = k = %v$ is below $n = %v$, and $gcd(%v, %v) = 1$. Their Theorem 7 then gives $T(n, k, k) = r + 1 + ((k + 1)^2*(q - (k + 1)^b) - i)/k$. (The paper prints $r$ where $r + 1$ is needed.)", f.K, f.N, f.N, p)
	w.step("$q$ and $r$ come from dividing $n$ by $k + 1$: $%v = %v*%v + %v$, so $q = %v$ and $r = %v$.", f.N, f.Q, p, f.R, f.Q, f.R)
	w.step("$(k + 1)^b$ is the largest power that is at most $q$: $%v^%v = %v$.", p, f.B, f.Power)
	w.step("$i = (q - 1) mod k = (%v - 1) mod %v = %v$.", f.Q, f.K, f.I)
	w.step("$T(n, k, k) = %v + 1 + (%v^2*(%v - %v) - %v)/%v = %v$.", f.R, p, f.Q, f.Power, f.I, f.K, f.Survivor)
}

// runOfHits says how a game that has been played for so many visits goes on.
func (w *writer) runOfHits(laps, n, skip, p num.Int) {
	lead := skip.Sub(laps.Mul(n)).Mod(p)
	w.also(" Hits still to come before the next skip: $("+firstSkip(skip)+" - %v*%v) mod %v = %v$.", laps, n, p, lead)
}

// firstSkip returns the visit of the first skip as part of a formula. In the paper's game it is 0, and goes unsaid.
func firstSkip(skip num.Int) string {
	if skip.Is(0) {
		return ""
	}
	return skip.String()
}

func (w *writer) oneLifeSet(f fact.OneLifeSet) {
	const listed = 16
	w.introduce()
	w.remainders()
	w.say("Here $n = %v$, $k = %v$ and $l = %v$. Nobody leaves before lap $l$, so until then lap $j + 1$ skips the numbers whose remainder on division by $k + 1 = %v$ is $("+firstSkip(f.Skip)+" - j*n) mod %v$. ",
		f.N, f.Period.Dec(), f.Lives, f.Period, f.Period)
	if f.Lives.ClampUint64() <= listed {
		var residues []num.Int
		for j := range f.Lives.ClampUint64() {
			residues = append(residues, f.Skip.Sub(num.U(j).Mul(f.N)).Mod(f.Period))
		}
		w.also("For the %v laps these remainders are %v, which all differ.", f.Lives, joined(residues))
	} else {
		w.also("These remainders differ for $%v/gcd(%v, %v) = %v$ laps, which is more than $l$.", f.Period, f.N, f.Period, f.Cycle)
	}
	w.say("So after lap $l$, those who were skipped have one life each, and the others have left (the paper's section 3.1). ")
	if f.Skip.Is(0) {
		w.also("There were $ceil(%v*%v/%v) = %v$ skips.", f.Lives, f.N, f.Period, f.Rest)
	} else {
		w.also("There were $ceil((%v*%v - %v)/%v) = %v$ skips.", f.Lives, f.N, f.Skip, f.Period, f.Rest)
	}
	w.runOfHits(f.Lives, f.N, f.Skip, f.Period)
}

func (w *writer) commonFactor(f fact.CommonFactor) {
	w.introduce()
	w.remainders()
	w.say("Here $n = %v$, $k = %v$ and $l = %v$. Let $g = gcd(n, k + 1) = gcd(%v, %v) = %v$. Only one soldier in $g$ is ever skipped, and each of those once in every $%v/%v = %v$ laps.",
		f.N, f.Period.Dec(), f.Lives, f.N, f.Period, f.GCD, f.Period, f.GCD, f.Cycle)
	w.say("So after lap $l$ the others have left, and these $%v/%v = %v$ have $%v/%v = %v$ lives each.", f.N, f.GCD, f.Rest, f.Lives, f.Cycle, f.RestLives)
	w.runOfHits(f.Lives, f.N, f.Skip, f.Period)
}
