package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

func (w *writer) lemma5(f fact.Lemma5) {
	w.context = f
	w.introduce()
	if w.listsGame() {
		return // listThinnings tells them one by one
	}
	w.number()
	w.stateLemma5(f.N, f.Period)
	if f.Times.Is(1) {
		w.also(" That leaves $%v/%v = %v$.", f.N, f.Period, f.Rest)
		return
	}
	w.also(" As $%v = %v*%v^%v$, this thinning happens %v times, ", f.N, f.Rest, f.Period, f.Times, f.Times)
	w.also("and leaves one in $%v^%v = %v$.", f.Period, f.Times, f.Scale)
}

func (w *writer) stateLemma5(n, period num.Int) {
	w.say("Here $k + 1 = %v$ divides the number of soldiers, %v. ", period, n)
	w.also("So every lap skips the same ones, one in %v, until the others have left. ", period)
	w.also("Those skipped keep all their lives, and the pattern starts afresh (the paper's Lemma 5).")
}

// thinning words the stage of Lemma 5, which divides the circle by the period as often as it can.
func (w *writer) thinning(m fact.Move) {
	t := m.Stage.(fact.Thinning)
	w.countThinnings(m, t)
	switch offset := m.Position.Mod(t.Scale); {
	case w.stillIn != nil:
		if m.Kind != fact.Back {
			w.listThinnings(m, t)
		}
	case m.Kind == fact.Back:
		w.context = t
		w.say("Before the circle was thinned to one in %v, ", t.Scale)
		w.also("number %v had been $%v*%v + %v = %v$.", m.Rank, m.Rank, t.Scale, offset, m.Position)
	case m.Kind == fact.Stayed:
		w.say("Number $%v = %v*%v + %v$ is one of those, ", m.Position, m.Rank, t.Scale, offset)
		w.also("so %v becomes number %v.", w.subject(), m.Rank)
	case m.Kind != fact.Passed:
		w.leaveInThinning(m, t)
	}
}

// listThinnings tells the thinnings of a small game, until the soldier in question has left.
func (w *writer) listThinnings(m fact.Move, t fact.Thinning) {
	skipped := m.Stayers[0].Mod(t.Period)
	for i := uint64(0); i < t.Times.ClampUint64() && w.indexInList() >= 0; i++ {
		if i == 0 {
			w.stateLemma5(t.N, t.Period)
		} else {
			w.say("As %v also divides %v, the same happens again.", t.Period, w.game.N)
		}
		w.also(" After %v:", counted(w.game.Lives, "lap"))
		w.keep(func(x int) bool { return num.I(x).Mod(t.Period).Eq(skipped) })
	}
}

// thinningsBefore returns how many thinnings are over before the one in which the
// soldier of a move leaves, and by how much they have divided the circle.
func thinningsBefore(m fact.Move, t fact.Thinning) (times uint64, scale num.Int) {
	return t.N.Div(t.N.Sub(m.Rank)).FloorLog(t.Period)
}

// countThinnings counts the visits of a few thinnings. Each takes as many laps as there are lives.
func (w *writer) countThinnings(m fact.Move, t fact.Thinning) {
	const mostTerms = 8
	times := t.Times.ClampUint64()
	if m.Kind == fact.Left {
		times, _ = thinningsBefore(m, t)
	}
	if !w.countsParts() || times > mostTerms {
		return
	}
	size := t.N
	for range times {
		w.countLaps(w.game.Lives, size)
		size = size.Div(t.Period)
	}
	if m.Kind == fact.Left {
		w.visits.endsInLap = true
		w.countLaps(w.game.Lives.Dec(), size)
		w.countLaps(num.One, m.Position.Div(t.N.Div(size)).Inc())
	}
}

// leaveInThinning words a move in which the soldier in question leaves.
func (w *writer) leaveInThinning(m fact.Move, t fact.Thinning) {
	times, scale := thinningsBefore(m, t)
	size := t.N.Div(scale)
	gone := t.N.Sub(size)
	y, offset := m.Position.DivMod(scale)
	departure := m.Rank.Sub(gone).Inc()
	skipped := y.Inc().Sub(departure)

	w.say("The others leave in order, %v out of every %v. ", t.Period.Dec(), t.Period)
	if times > 0 {
		w.also("After %v, $%v/%v = %v$ stand, ", counted(num.U(times), "thinning"), t.N, scale, size)
		w.also("and $%v - %v = %v$ have gone. ", t.N, size, gone)
	}
	switch {
	case m.Kind == fact.Found && times == 0:
		w.also("With %v skipped before it, departure %v is ", skipped, departure)
		w.also("number $%v - 1 + %v = %v$.", departure, skipped, y)
	case m.Kind == fact.Found:
		w.also("We want departure number $%v - %v = %v$ of the next thinning. ", m.Rank.Inc(), gone, departure)
		w.also("With %v skipped before it, that is number $%v - 1 + %v = %v$ there, ", skipped, departure, skipped, y)
		w.also("and had been $%v*%v + %v = %v$.", y, scale, offset, m.Position)
	case times == 0:
		w.also("At number %v, %v is one of them. ", y, w.subject())
		w.also("With %v skipped before, the place is $%v + 1 - %v = %v$.", skipped, y, skipped, departure)
	default:
		w.also("There %v is number $floor(%v/%v) = %v$, and is hit. ", w.subject(), m.Position, scale, y)
		w.also("With %v skipped before, the place is $%v + %v + 1 - %v = %v$.", skipped, gone, y, skipped, m.Rank.Inc())
	}
}

func (w *writer) lemma6(f fact.Lemma6) {
	source := "as in Lemma 6 of Insko and Sullivan's paper on the Feline Josephus Problem"
	isPapersGame := f.Hits.Inc().Eq(f.Period) && !f.Hits.Is(1)
	if isPapersGame || w.said[introduction] {
		w.introduce()
		source = "the paper's Lemma 6"
	}
	w.say("A round has %v and %v. ", counted(f.Period, "visit"), counted(f.Hits, "hit"))
	w.also("As $gcd(%v, %v) = 1$, in %v ", f.N, f.Period, counted(f.Period, "lap"))
	w.also("each soldier gets each visit of the round once. ")
	w.also("So each loses %v, and play is back where it began (%v). ", counted(f.Hits, "life"), source)
	if f.Endless {
		w.also("However many lives there are, the game goes as it does with one.")
		return
	}
	w.also("As $%v = %v*%v + %v$, ", f.Lives, f.Cycles, f.Hits, f.Rest)
	w.also("that happens %v before any soldier can leave. ", counted(f.Cycles, "time"))
	w.also("Then all are still in, and the game goes as if it began with %v each.", counted(f.Rest, "life"))
	if w.countsParts() {
		w.also(" Getting there takes $%v*%v = %v$ laps.", f.Cycles, f.Period, f.Cycles.Mul(f.Period))
		w.countLaps(f.Cycles.Mul(f.Period), f.N)
	}
}

func (w *writer) theorem7(f fact.Theorem7) {
	p := f.K.Inc()
	w.number()
	w.introduce()
	w.say("The paper's Theorem 7 is a formula for just this case: the lives equal the hits, $k = %v$; ", f.K)
	w.also("there are more soldiers than that, $n = %v$; ", f.N)
	w.also("and $gcd(n, k + 1) = gcd(%v, %v) = 1$. It needs four numbers:", f.N, p)
	w.step("$q$ and $r$ come from dividing $n$ by $k + 1$: ")
	w.also("$%v = %v*%v + %v$, so $q = %v$ and $r = %v$.", f.N, f.Q, p, f.R, f.Q, f.R)
	w.step("$(k + 1)^b$ is the largest power of %v that is at most $q$: $%v^%v = %v$.", p, p, f.B, f.Power)
	w.step("$i = (q - 1) mod k = (%v - 1) mod %v = %v$.", f.Q, f.K, f.I)
	w.say("The survivor is number $r + 1 + ((k + 1)^2*(q - (k + 1)^b) - i)/k$, ")
	w.also("which here is $%v + 1 + (%v^2*(%v - %v) - %v)/%v = %v$. ", f.R, p, f.Q, f.Power, f.I, f.K, f.Survivor)
	w.also("(This corrects a misprint: the paper has $r$ for $r + 1$.)")
}

// firstSkip returns the visit of the first skip, to stand before a minus sign in a
// formula. In the paper's game it is 0, and is left out.
func firstSkip(skip num.Int) string {
	if skip.Is(0) {
		return ""
	}
	return skip.String()
}

// beginWithSymbols begins a paragraph with the values of the paper's symbols.
func (w *writer) beginWithSymbols(n, k, l num.Int) {
	w.say("Here $n = %v$ soldiers have $l = %v$ lives each, and $k = %v$. ", n, l, k)
}

func (w *writer) oneLifeSet(f fact.OneLifeSet) {
	w.context = f
	w.countLaps(f.Lives, f.N)
	w.introduce()
	if w.listsGame() {
		w.listSkips(f)
	} else {
		w.describeSkips(f)
	}
	w.say("No soldier is skipped twice. So after lap %v, those skipped have one life each, ", f.Lives)
	w.also("and any others have left (the paper's section 3.1).")
	switch {
	case w.listsGame():
	case f.Skip.Is(0):
		w.also(" The number of skips is $ceil(%v*%v/%v) = %v$.", f.Lives, f.N, f.Period, f.Rest)
	default:
		w.also(" The number of skips is $ceil((%v*%v - %v)/%v) = %v$.", f.Lives, f.N, f.Skip, f.Period, f.Rest)
	}
}

// listSkips names those skipped in each of the first laps of a small game.
func (w *writer) listSkips(f fact.OneLifeSet) {
	w.useLabels()
	if f.N.Eq(w.N) {
		w.say("With %v lives each, no soldier leaves before lap %v. ", f.Lives, f.Lives)
	} else {
		w.say("Count the laps from 1 again, for the %v that are left. ", f.N)
		w.also("With %v lives each, none leaves before lap %v. ", f.Lives, f.Lives)
	}
	w.also("Going round and round, the %v visit is a skip, ", f.Skip.Inc().Ordinal())
	w.also("and so is every %v after it.", f.Period.Ordinal())
	// Laps that are shorter than a round have at most one skip each.
	if f.Rest.Less(f.Lives) {
		w.also(" Laps with no skip are not listed.")
	}
	end := f.Lives.Mul(f.N)
	for visit := f.Skip; visit.Less(end); {
		lap := visit.Div(f.N)
		var skipped []int
		for ; visit.Div(f.N).Eq(lap); visit = visit.Add(f.Period) {
			skipped = append(skipped, int(visit.Mod(f.N).ClampUint64()))
		}
		w.step("Lap %v skips %v.", lap.Inc(), w.list(skipped))
	}
}

// describeSkips gives those skipped in the first laps of a large game by their remainders.
func (w *writer) describeSkips(f fact.OneLifeSet) {
	const mostListed = 16
	w.number()
	w.negativeRemainder = true
	w.beginWithSymbols(f.N, f.Period.Dec(), f.Lives)
	w.also("None leaves before lap $l$, so until then lap $j + 1$ skips the numbers whose remainder ")
	w.also("on division by $k + 1 = %v$ is $("+firstSkip(f.Skip)+" - j*n) mod %v$. ", f.Period, f.Period)
	if f.Lives.ClampUint64() > mostListed {
		w.also("These remainders differ for $%v/gcd(%v, %v) = %v$ laps, ", f.Period, f.N, f.Period, f.Cycle)
		w.also("which is more than $l$.")
		return
	}
	var remainders []num.Int
	for j := range f.Lives.ClampUint64() {
		remainders = append(remainders, f.Skip.Sub(num.U(j).Mul(f.N)).Mod(f.Period))
	}
	w.also("For the %v laps these remainders are %v, which all differ.", f.Lives, joined(remainders))
}

func (w *writer) commonFactor(f fact.CommonFactor) {
	w.context = f
	w.countLaps(f.Lives, f.N)
	if !w.listsGame() {
		w.number()
	}
	w.introduce()
	w.beginWithSymbols(f.N, f.Period.Dec(), f.Lives)
	w.also("Let $g = gcd(n, k + 1) = gcd(%v, %v) = %v$. ", f.N, f.Period, f.GCD)
	w.also("Only one soldier in $g$ is ever skipped, ")
	w.also("and each of those once in every $%v/%v = %v$ laps.", f.Period, f.GCD, f.Cycle)
	w.say("So after lap $l$ the others have left, and each of these $%v/%v = %v$ ", f.N, f.GCD, f.Rest)
	w.also("has a life for each skip: $%v/%v = %v$.", f.Lives, f.Cycle, f.RestLives)
}
