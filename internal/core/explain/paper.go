package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// introduce names the paper and its symbols, where they are first needed.
func (w *writer) introduce() {
	w.number()
	w.once("This is the game of Insko and Sullivan's paper A Variant on the Feline Josephus Problem: $n$ soldiers have $l$ lives each, and after every skip come $k$ hits. They write $T(n, k, l)$ for the survivor's number, or $T(n, k)$ if there is one life.")
}

// paper words the one-life theorems.
func (w *writer) paper(r run) {
	switch f := r.first().(type) {
	case fact.Lead:
		w.number()
		if f.Hits.Is(1) {
			w.say("One hit comes before the first skip, and removes number 0.")
		} else {
			w.say("%v hits come before the first skip, and remove the numbers below %v in order.", f.Hits, f.Hits)
		}
	case fact.Theorem1:
		if f.K.Is(1) {
			w.swordRiddle(f)
		} else {
			w.theorem1(f)
		}
	case fact.FirstLapPlace:
		w.introduce()
		w.say("Here $k = %v$, and the first lap skips just the multiples of $k + 1 = %v$. Number $%v = %v*%v + %v$ is not one, so he leaves in it, after $%v + 1$ skips. His place is $%v - %v = %v$ (Theorem 3).",
			f.K, f.K.Inc(), f.X, f.M, f.K.Inc(), f.S, f.M, f.X, f.M, f.Place)
	case fact.FirstLapSoldier:
		w.introduce()
		w.say("Here $k = %v$. Before hit number %v come $floor((%v - 1)/%v) = %v$ whole rounds, each with a skip. If he leaves in the first lap, he is number $%v + %v = %v$, and there is such a soldier (Theorem 3).",
			f.K, f.Place, f.Place, f.K, f.M, f.Place, f.M, f.X)
	case fact.Theorem3:
		w.theorem3(f)
	case fact.Theorem3Inverse:
		w.theorem3Inverse(f)
	case fact.Led:
		w.say("Undo that renumbering: $%v + %v = %v$.", f.Inner, f.Hits, f.Inner.Add(f.Hits))
	case fact.AfterLead:
		w.also(" Number the other $%v - %v = %v$ from 0 again.", f.N.Add(f.Hits), f.Hits, f.N)
		if !f.Asked.Eq(f.N) || w.Asked != Who {
			w.also(" Among them the %v is $%v - %v = %v$.", map[bool]string{true: "place we want", false: "number of " + w.subject()}[w.Asked == Who], f.Asked.Add(f.Hits), f.Hits, f.Asked)
		}
	case fact.InLead:
		w.also(" So number %v has place %v.", f.Position, f.Position.Inc())
	}
}

func (w *writer) swordRiddle(f fact.Theorem1) {
	w.number()
	w.say("Every second soldier goes. If the number standing is a power of 2, each lap halves it and comes back to the soldier who began, so he survives.")
	power := f.N.Sub(f.M)
	w.say("Write the %v who stand as $2^a + L$, with the largest power of 2 that fits: $2^%v = %v$, so $L = %v - %v = %v$.", f.N, f.B, power, f.N, power, f.M)
	w.say("Once $L$ have gone, $2^a$ are left, and the turn has come to number $2*L = 2*%v = %v$. He survives.", f.M, f.Survivor)
	if f.N.Eq(w.N) {
		w.also(" Counted from 1, that is the well-known $2L + 1$.")
	}
}

func (w *writer) theorem1(f fact.Theorem1) {
	w.introduce()
	if !f.K.Less(f.N) {
		w.say("Here $n = %v$ is at most $k = %v$. Number 0 is skipped, and the hits that follow take everyone else, so $T(n, k) = 0$.", f.N, f.K)
		return
	}
	p := f.K.Inc()
	w.once("Their Theorem 1 says: write $n = a(k + 1)^b + km$, with $1 <= a <= k$ and $b$ as large as possible. Then $T(n, k) = (k + 1)m$.")
	w.say("With $n = %v$ and $k = %v$:", f.N, f.K)
	w.step("$a$ must leave the same remainder as $n$ on division by $k$, so $a = (%v - 1) mod %v + 1 = %v$.", f.N, f.K, f.A)
	w.largestPower(f.N, f.K, f.A, f.B, f.M)
	w.step("$T(%v, %v) = %v*%v = %v$.", f.N, f.K, p, f.M, f.Survivor)
}

// largestPower finds b and m in n = a (k+1)^b + k m.
func (w *writer) largestPower(n, k, a, b, m num.Int) {
	power := n.Sub(k.Mul(m))
	w.step("$%v*%v^%v = %v$ is at most %v, but %v times as much is not, so $b = %v$.", a, k.Inc(), b, power, n, k.Inc(), b)
	w.step("$m = (%v - %v)/%v = %v$.", n, power, k, m)
}

const theorem3 = "Their Theorem 3 gives the place of number $(k + 1)m$, who is skipped in the first lap: write $n - km = a(k + 1)^b$, with $a$ not divisible by $k + 1$. Then $q = floor(a/(k + 1))$ soldiers outlast him, and his place is $n - q$."

func (w *writer) theorem3(f fact.Theorem3) {
	w.introduce()
	if w.once(theorem3); f.K.Inc().Eq(f.N) {
		w.also(" Any $k$ from $n - 1$ up gives the same order.")
	}
	p, rest := f.K.Inc(), f.N.Sub(f.K.Mul(f.M))
	w.say("With $n = %v$ and $k = %v$:", f.N, f.K)
	w.step("$m = %v/%v = %v$.", f.X, p, f.M)
	w.step("$n - km = %v - %v*%v = %v = %v*%v^%v$, so $a = %v$.", f.N, f.K, f.M, rest, f.A, p, f.B, f.A)
	w.step("$q = floor(%v/%v) = %v$, and his place is $%v - %v = %v$.", f.A, p, f.Q, f.N, f.Q, f.Place)
}

func (w *writer) theorem3Inverse(f fact.Theorem3Inverse) {
	w.introduce()
	w.once(theorem3)
	p, r := f.K.Inc(), f.Place.Dec().Mod(f.K).Inc()
	w.say("Here $n = %v$ and $k = %v$. The first lap removes $%v - ceil(%v/%v) = %v$, so place %v comes after it. Use the theorem backwards:",
		f.N, f.K, f.N, f.N, p, f.N.Sub(f.N.CeilDiv(p)), f.Place)
	w.step("$q = %v - %v = %v$.", f.N, f.Place, f.Q)
	w.step("So $a = (k + 1)q + t$, with $t$ from 1 to $k$. As $a$ and $n$ leave the same remainder on division by $k$, so do $t$ and $n - q = %v$. That makes $t = (%v - 1) mod %v + 1 = %v$, and $a = %v*%v + %v = %v$.", f.Place, f.Place, f.K, r, p, f.Q, r, f.A)
	w.largestPower(f.N, f.K, f.A, f.B, f.M)
	w.step("He is number $%v*%v = %v$.", p, f.M, f.X)
}
