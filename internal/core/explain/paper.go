package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

const introduction = "This is the game of Insko and Sullivan's paper A Variant on the Feline Josephus Problem."

// introduce names the paper, where it is first needed.
func (w *writer) introduce() { w.once(introduction) }

// lead words the hits that come before the first skip of a one-life game.
func (w *writer) lead(f fact.Lead) {
	if !w.listsGame() {
		w.number()
	}
	w.say("The next skip comes only after %v, and with one life each, every hit removes a soldier.",
		counted(f.Hits, "hit"))
	if w.listsGame() && !f.Hits.Less(w.game.N) {
		w.also(" So they go in order, and the last of them is left to the end.")
	}
	w.context = nil
	if w.listsGame() {
		w.keep(func(x int) bool { return !num.I(x).Less(f.Hits) })
		w.context = f // the list has told all that the next facts say
	}
}

func (w *writer) leadWasListed() bool {
	_, was := w.context.(fact.Lead)
	return was
}

func (w *writer) inLead(f fact.InLead) {
	switch {
	case w.leadWasListed():
	case w.Place.Eq(w.N):
		w.also(" So they go in order, and the last of them, number %v, is left to the end.", f.Position)
		if w.Asked != Who {
			w.also(" That is place %v.", f.Position.Inc())
		}
	default:
		w.also(" So they go in order, and number %v has place %v.", f.Position, f.Position.Inc())
	}
}

func (w *writer) afterLead(f fact.AfterLead) {
	if w.leadWasListed() {
		return
	}
	before := f.Asked.Add(f.Hits)
	w.also(" Number the other $%v - %v = %v$ from 0 again.", f.N.Add(f.Hits), f.Hits, f.N)
	switch {
	case w.Asked != Who:
		w.also(" Among them %v is number $%v - %v = %v$.", w.subject(), before, f.Hits, f.Asked)
	case !w.asksSurvivor():
		w.also(" Among them we want place $%v - %v = %v$.", before, f.Hits, f.Asked)
	}
}

func (w *writer) undoLead(f fact.Led) {
	if !w.leadWasListed() {
		w.say("Add back the %v that went first: $%v + %v = %v$.", f.Hits, f.Inner, f.Hits, f.Inner.Add(f.Hits))
	}
}

// swordRiddle is Theorem 1 for k = 1, which is far older than the paper.
func (w *writer) swordRiddle(f fact.Theorem1) {
	power := f.N.Sub(f.M)
	w.number()
	w.say("Every second soldier goes. If the number standing is a power of 2, " +
		"each lap halves it and comes back to number 0, so that one survives.")
	if f.M.Is(0) {
		w.also(" Here $%v = 2^%v$.", f.N, f.B)
		return
	}
	w.say("Write the %v standing as $2^a + L$, with the largest power of 2 that fits: ", f.N)
	w.also("$2^%v = %v$, so $L = %v - %v = %v$.", f.B, power, f.N, power, f.M)
	w.say("Once $L$ have gone, $2^a$ are left, and the turn has come to number $2*L = 2*%v = %v$. ", f.M, f.Survivor)
	w.also("That one survives.")
	if f.N.Eq(w.N) {
		w.also(" Counted from 1, that is the well-known $2L + 1$.")
	}
}

func (w *writer) theorem1(f fact.Theorem1) {
	switch {
	case f.N.Is(1):
		w.alone(fact.Alone{})
	case !f.K.Less(f.N.Dec()):
		w.firstSkipSurvives(f)
	case f.K.Is(1):
		w.swordRiddle(f)
	default:
		w.applyTheorem1(f)
	}
}

// firstSkipSurvives words a game that ends within its first round.
func (w *writer) firstSkipSurvives(f fact.Theorem1) {
	w.useLabels()
	if !w.listsGame() {
		w.number()
	}
	w.say("The next to be skipped is %v. ", w.one(num.Zero))
	w.also("With %v to follow, all the others go before another skip.", counted(f.K, "hit"))
}

func (w *writer) applyTheorem1(f fact.Theorem1) {
	w.number()
	w.introduce()
	w.say("The paper's Theorem 1 finds the survivor of $n$ soldiers with one life each: " +
		"write $n = a(k + 1)^b + km$ in whole numbers, with $m >= 0$, $1 <= a <= k$, and $b$ as large as possible. " +
		"Then the survivor is number $(k + 1)m$.")
	w.say("With $n = %v$ and $k = %v$:", f.N, f.K)
	w.step("$a$ must leave the same remainder as $n$ on division by $k$, ")
	w.also("so $a = ((%v - 1) mod %v) + 1 = %v$.", f.N, f.K, f.A)
	w.largestPower(f.N, f.K, f.A, f.B, f.M)
	w.step("The survivor is number $%v*%v = %v$.", f.K.Inc(), f.M, f.Survivor)
}

// largestPower finds b and m in n = a (k+1)^b + k m.
func (w *writer) largestPower(n, k, a, b, m num.Int) {
	power := n.Sub(k.Mul(m))
	w.step("$%v*%v^%v = %v$ is at most %v, ", a, k.Inc(), b, power, n)
	w.also("but %v times as much is too large, so $b = %v$.", k.Inc(), b)
	w.step("$m = (%v - %v)/%v = %v$.", n, power, k, m)
}

// lowerHits says why a formula takes a smaller k than the game has, if it does.
func (w *writer) lowerHits(k num.Int) {
	if p := w.game.Pattern; p != nil && k.Less(p.Hits) {
		w.say("After the first skip, %v would be enough to remove all the others. ", counted(k, "hit"))
		w.also("More change nothing, so we may take $k = %v$.", k)
	}
}

func (w *writer) firstLapPlace(f fact.FirstLapPlace) {
	w.number()
	w.introduce()
	w.lowerHits(f.K)
	w.say("With $k = %v$, the next lap skips just the multiples of $k + 1 = %v$. ", f.K, f.K.Inc())
	w.also("Number $%v = %v*%v + %v$ is not one, so it is hit. ", f.X, f.M, f.K.Inc(), f.S)
	w.also("Of the $%v + 1$ visits up to there, $%v + 1$ are skips, ", f.X, f.M)
	w.also("so its place is $%v - %v = %v$.", f.X, f.M, f.Place)
}

func (w *writer) firstLapSoldier(f fact.FirstLapSoldier) {
	w.number()
	w.introduce()
	w.say("Number 0 is skipped, and another skip follows every $k = %v$ %v. ", f.K, plural(f.K, "hit"))
	w.also("By hit number %v there have been $floor((%v - 1)/%v) = %v$ of those. ", f.Place, f.Place, f.K, f.M)
	w.also("So that hit goes to number $%v + %v = %v$, before the lap is over.", f.Place, f.M, f.X)
}

func (w *writer) stateTheorem3() {
	w.introduce()
	w.say("Among $n$ soldiers with one life each, the first lap skips the numbers $(k + 1)m$. " +
		"The paper's Theorem 3 gives their places: write $n - km = a(k + 1)^b$, with $a$ not divisible by $k + 1$. " +
		"Then $q = floor(a/(k + 1))$ soldiers stay longer, and the place is $n - q$.")
}

func (w *writer) theorem3(f fact.Theorem3) {
	if f.N.Is(1) {
		w.alone(fact.Alone{})
		return
	}
	w.number()
	w.stateTheorem3()
	w.lowerHits(f.K)
	p, rest := f.K.Inc(), f.N.Sub(f.K.Mul(f.M))
	w.say("With $n = %v$ and $k = %v$, for number %v:", f.N, f.K, f.X)
	w.step("$m = %v/%v = %v$.", f.X, p, f.M)
	w.step("$n - km = %v - %v*%v = %v = %v*%v^%v$, so $a = %v$.", f.N, f.K, f.M, rest, f.A, p, f.B, f.A)
	w.step("$q = floor(%v/%v) = %v$, and the place is $%v - %v = %v$.", f.A, p, f.Q, f.N, f.Q, f.Place)
}

func (w *writer) theorem3Inverse(f fact.Theorem3Inverse) {
	w.number()
	w.stateTheorem3()
	p := f.K.Inc()
	t := f.Place.Dec().Mod(f.K).Inc()
	w.say("Here $n = %v$ and $k = %v$. ", f.N, f.K)
	w.also("The first lap removes $%v - ceil(%v/%v) = %v$, ", f.N, f.N, p, f.N.Sub(f.N.CeilDiv(p)))
	w.also("so place %v comes after it. Use the theorem backwards:", f.Place)
	w.step("$q = %v - %v = %v$.", f.N, f.Place, f.Q)
	w.step("So $a = (k + 1)q + t$, with $t$ from 1 to $k$. ")
	w.also("As $a$ and $n$ leave the same remainder on division by $k$, so do $t$ and $n - q = %v$. ", f.Place)
	w.also("That makes $t = ((%v - 1) mod %v) + 1 = %v$, and $a = %v*%v + %v = %v$.", f.Place, f.K, t, p, f.Q, t, f.A)
	w.largestPower(f.N, f.K, f.A, f.B, f.M)
	w.step("The place goes to number $%v*%v = %v$.", p, f.M, f.X)
}
