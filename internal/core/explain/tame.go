package explain

import (
	"cmp"
	"strings"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// This file words Theorem A1 of docs/open-problems.md, and what follows from it.
// The reader may not have that page, so the derivation gives the whole argument.

func (w *writer) tame(f fact.Tame) {
	w.context = f
	w.number()
	w.introduce()
	w.beginWithSymbols(f.N, f.K, f.L)
	w.also("The paper leaves this case open, since $n$ shares a factor $g$ with $p = k + 1 = %v$. ", f.P)
	w.also("Our Theorem A1 says that if $n/g$ shares none, play comes to a point where " +
		"no soldier has more than two lives, and the lives repeat round the circle. It is stated and proved under " +
		"Tame games in docs/open-problems.md, which comes with this program. These steps find that point.")
	w.step("$g = gcd(%v, %v) = %v$, and $h = p/g = %v$.", f.N, f.P, f.G, f.H)
	w.step("$N = n/g = %v/%v = %v$, and $gcd(%v, %v) = 1$, as the theorem needs.", f.N, f.G, f.N1, f.N1, f.P)
	w.step("Dividing $l$ by $h$ gives $%v = %v*%v + %v$, ", f.L, f.Q0, f.H, f.R)
	w.also("so the quotient is $s = %v$ and the remainder $r = %v$.", f.Q0, f.R)
	w.say("Only one soldier in $g$ is ever skipped, from number %v on, so lap $l$ removes all the others. ", f.Offset)
	w.also("That ends leg 1. Call the $N$ that are left $y = 0, 1, 2$ and so on.")
}

func (w *writer) twoLives(f fact.TwoLives) {
	s, rg := f.Cycles.Mul(f.K).Add(f.Q), f.R.Mul(f.G)
	w.context = f
	w.negativeRemainder = true
	w.say("Each is skipped once in $h$ laps, so each now has $s$ or $s + 1$ lives. ")
	if f.Cycles.Is(0) {
		w.also("Let $q = s = %v$, and ", f.Q)
	} else {
		w.also("Every $p$ laps now cost each of them $k$ lives. Taking those away for as long as a life is left ")
		w.also("turns $s$ into $q = ((s - 1) mod k) + 1 = ((%v - 1) mod %v) + 1 = %v$. Let ", s, f.K, f.Q)
	}
	w.also("$W = r*g + q = %v*%v + %v = %v$. After $q$ more laps, which end leg 2:", f.R, f.G, f.Q, f.W)
	w.step("$y$ has a life if $y mod h = (" + firstSkip(f.Skip.Div(f.G)) + " - j*N) mod h$ ")
	w.also("for some $j$ with $0 <= j < r$, that is $0 <= j < %v$.", f.R)
	w.step("$y$ also has one if $y mod p = (" + firstSkip(f.Skip) + " - j*N) mod p$ ")
	w.also("for some $j$ with $r*g <= j < W$, that is $%v <= j < %v$. With neither, $y$ has left.", rg, f.W)
	w.livesTable(f)
	if f.M.Is(0) {
		w.say("So none has two lives.")
	} else {
		w.say("So of any $p$ in succession, %v will have two lives, ", f.M)
		w.also("and as they have $W$ lives in all, $%v - %v = %v$ will remain.", f.W, f.M, f.W.Sub(f.M))
	}
	if w.stillIn == nil {
		w.also(" Number those that remain from 0.")
	}
	w.also(" The number of hits before the next skip is $("+firstSkip(f.Skip)+" - W*N) mod p = ("+
		firstSkip(f.Skip)+" - %v*%v) mod %v = %v$.", f.W, f.N1, f.P, f.Skip.Sub(f.W.Mul(f.N1)).Mod(f.P))
}

// livesTable applies the two rules of twoLives to every remainder, if there are few.
func (w *writer) livesTable(f fact.TwoLives) {
	const mostColumns = 32
	p := f.P.ClampUint64()
	if p > mostColumns {
		return
	}
	remainders, lives := row{heading: "$y mod p$"}, row{heading: "lives", values: make([]num.Int, p)}
	for y := range p {
		remainders.values = append(remainders.values, num.U(y))
	}
	for j := range f.R.ClampUint64() {
		first := f.Skip.Div(f.G).Sub(num.U(j).Mul(f.N1)).Mod(f.H)
		for y := first.ClampUint64(); y < p; y += f.H.ClampUint64() {
			lives.values[y] = lives.values[y].Inc()
		}
	}
	for j := f.R.Mul(f.G); j.Less(f.W); j = j.Inc() {
		y := f.Skip.Sub(j.Mul(f.N1)).Mod(f.P).ClampUint64()
		lives.values[y] = lives.values[y].Inc()
	}
	w.table(remainders, lives)
}

// noTwos counts those who are left when none has two lives, as in Corollary A2.
func (w *writer) noTwos(f fact.TameClosedForm) {
	w.context = f
	w.say("In all, the two rules give $ceil(W*N/p) = ceil(%v*%v/%v) = %v$ ", f.W, f.N1, f.P, f.Standing)
	w.also("%v, so that many soldiers remain.", plural(f.Standing, "life"))
}

// twosLaps sets out the laps in which some still have two lives.
func (w *writer) twosLaps(r run) {
	isNew := w.once("From here each leg is one lap. It keeps those that it skips, " +
		"which are every $p$-th from its first skip on, and those with two lives. One that is both still has two. " +
		"The rest go out, and the numbering starts afresh. " +
		"The next first skip is this one minus the number standing, mod $p$. " +
		"The numbers with two lives repeat with some period, so each line lists those below it. " +
		"A lap repeats in blocks whose length is the least common multiple of the period and $p$, " +
		"or the whole circle if that is shorter. Each line's period is how many the leg before kept of one block.")
	if !isNew {
		w.say("Play goes on:")
	}
	headings := []string{"leg", "standing", "first skip", "period", "two lives"}
	listing[fact.Move]{"leg", headings, func(m fact.Move) [][]string {
		lap := topic(m).(fact.TwosLap)
		twos := cmp.Or(strings.Join(w.numbers(lap.Twos...), ", "), tooMany)
		return [][]string{append(w.numbers(m.Number, lap.Standing, lap.FirstSkip, lap.Period), twos)}
	}}.write(w, r)
	if isNew {
		w.countStayers(r.first().(fact.Move))
	}
}

func (w *writer) noSkipLeft(f fact.NoSkipLeft) {
	w.say("The lives add up to %v, so they are all gone before that skip. ", f.Lives)
	w.also("Those with two leave last, in order. ")
	w.also("Looking down from the highest $y$, we find two lives at $y = %v$, ", f.Y)
	w.also("after %v with two. ", counted(f.Above, "other"))
	w.also("At the start that was number $%v*%v + %v = %v$.", f.G, f.Y, f.Offset, f.Position)
}
