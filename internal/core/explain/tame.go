package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// tame words Theorem A1 of docs/open-problems.md, and what follows from it.
func (w *writer) tame(r run) {
	switch f := r.first().(type) {
	case fact.Tame:
		w.introduce()
		w.remainders()
		w.say("Here $n = %v$, $k = %v$ and $l = %v$, and $n$ shares a factor with $p = k + 1 = %v$. The paper leaves that case open; what follows is Theorem A1 of this program's notes on its open problems.", f.N, f.K, f.L, f.P)
		w.step("$g = gcd(%v, %v) = %v$, and $h = p/g = %v$.", f.N, f.P, f.G, f.H)
		w.step("$N = n/g = %v/%v = %v$, and $gcd(%v, %v) = 1$, as the theorem needs.", f.N, f.G, f.N1, f.N1, f.P)
		w.step("Dividing $l$ by $h$ gives $%v = %v*%v + %v$, so the quotient is $s = %v$ and the remainder $r = %v$.", f.L, f.Q0, f.H, f.R, f.Q0, f.R)
		w.say("Only one soldier in $g$ is ever skipped, from number %v on, so lap $l$ removes all the others. Call these $N$ soldiers $y = 0, 1, 2$ and so on.", f.Offset)
	case fact.TwoLives:
		w.twoLives(f)
	case fact.TameClosedForm:
		w.say("As nobody has two lives, those left play like the one-life game of $W*N = %v*%v = %v$ soldiers after its first lap, which leaves $ceil(%v/%v) = %v$ (Corollary A2).",
			f.W, f.N1, f.Size, f.Size, f.P, f.Standing)
	case fact.NoTwoLeft:
		w.say("Now everyone who stands has one life.")
	case fact.NoSkipLeft:
		w.say("The lives add up to %v, so they are all gone before that skip. Those with two leave last, in order. Looking down from the highest $y$, we find two lives at $y = %v$, after %v with two. He is number $%v*%v + %v = %v$.",
			f.Lives, f.Y, counted(f.Above, "other"), f.G, f.Y, f.Offset, f.Position)
	}
}

func (w *writer) twoLives(f fact.TwoLives) {
	const listed = 32
	q0, rg := f.Cycles.Mul(f.K).Add(f.Q), f.R.Mul(f.G)
	w.say("Each has been skipped $s$ or $s + 1$ times, and has that many lives. Every $p$ laps now cost everyone $k$ lives. Taking them away for as long as a life is left turns $s$ into $q = (s - 1) mod k + 1 = (%v - 1) mod %v + 1 = %v$. Let $W = r*g + q = %v*%v + %v = %v$. After $q$ more laps:",
		q0, f.K, f.Q, f.R, f.G, f.Q, f.W)
	w.step("$y$ has a life if $y mod h = ("+firstSkip(f.Skip.Div(f.G))+" - j*N) mod h$ for some $j$ with $0 <= j < r$, that is $0 <= j < %v$.", f.R)
	w.step("He also has one if $y mod p = ("+firstSkip(f.Skip)+" - j*N) mod p$ for some $j$ with $r*g <= j < W$, that is $%v <= j < %v$. With neither, he has left.", rg, f.W)
	if f.P.ClampUint64() <= listed {
		ys, lives := row{heading: "$y mod p$"}, row{heading: "lives", values: make([]num.Int, f.P.ClampUint64())}
		for y := range f.P.ClampUint64() {
			ys.values = append(ys.values, num.U(y))
		}
		for j := range f.R.ClampUint64() {
			for y := f.Skip.Div(f.G).Sub(num.U(j).Mul(f.N1)).Mod(f.H).ClampUint64(); y < f.P.ClampUint64(); y += f.H.ClampUint64() {
				lives.values[y] = lives.values[y].Inc()
			}
		}
		for j := rg; j.Less(f.W); j = j.Inc() {
			y := f.Skip.Sub(j.Mul(f.N1)).Mod(f.P).ClampUint64()
			lives.values[y] = lives.values[y].Inc()
		}
		w.table(ys, lives)
	}
	w.say("So of any $p$ in succession, %v will have two lives. Number those who remain from 0.", f.M)
	w.runOfHits(f.W, f.N1, f.Skip, f.P)
}
