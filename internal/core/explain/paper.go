package explain

import "example.com/josephus/internal/core/fact"

func (w *writer) paper(f fact.Fact) {
	switch f := f.(type) {
	case fact.Lead:
		w.say("The hits before the first skip take the first %v; count positions and places from there.", f.Hits)
	case fact.Chainsaw:
		w.say("One life and one skip: this is the Texas Chainsaw game with n=%v, k=%v.", f.N, f.K)
	case fact.Theorem1:
		if !f.K.Less(f.N) {
			w.say("Theorem 1 with n <= k: a=%v, b=0, m=0. The first run of hits takes everyone else, so T(n,k) = 0.", f.N)
			return
		}
		w.say("Theorem 1: write n = a(k+1)^b + km with 1 <= a <= k and b as large as possible; then T(n,k) = (k+1)m.")
		w.say("Here %v = %v*%v^%v + %v*%v, so a=%v, b=%v, m=%v.", f.N, f.A, f.K.Inc(), f.B, f.K, f.M, f.A, f.B, f.M)
		w.say("T(n,k) = %v*%v = %v.", f.K.Inc(), f.M, f.Survivor)
	case fact.FirstLapPlace:
		w.say("Theorem 3: x = (k+1)m + s with m=%v, s=%v. As s > 0 he leaves in the first lap, at place x - m = %v.", f.M, f.S, f.Place)
	case fact.Theorem3:
		w.say("Theorem 3: x = (k+1)m with m=%v. Write n - km = a(k+1)^b with a not divisible by k+1: a=%v, b=%v.", f.M, f.A, f.B)
		w.say("Then q = floor(a/(k+1)) = %v soldiers outlast him, and his place is n - q = %v.", f.Q, f.Place)
	case fact.FirstLapSoldier:
		w.say("Theorem 3, backwards: place %v falls in the first lap, after m=%v whole runs of hits, so x = place + m = %v.", f.Place, f.M, f.X)
	case fact.Theorem3Inverse:
		w.say("Theorem 3, backwards: q = n - place = %v, and a = (k+1)q + r = %v, where 1 <= r <= k makes a = n (mod k).", f.Q, f.A)
		w.say("With b as large as possible, n - km = a(k+1)^b gives b=%v, m=%v, so x = (k+1)m = %v.", f.B, f.M, f.X)
	case fact.Lemma5:
		w.say("Lemma 5: T((k+1)n,k,l) = (k+1)T(n,k,l), because when k+1 divides the size every lap skips the same soldiers.")
		w.say("Here n = %v*%v^%v, so one soldier in %v is left untouched: a game with n=%v.", f.Rest, f.Period, f.Times, f.Scale, f.Rest)
	case fact.Lemma6:
		w.say("Lemma 6: n=%v is coprime to the period %v, so every %v laps take exactly %v from everyone's lives.", f.N, f.Period, f.Period, f.Hits)
		if f.Endless {
			w.say("However many lives there are, the game plays like one with l=1.")
		} else {
			w.say("As %v = %v*%v + %v, the game plays like one with l=%v.", f.Lives, f.Cycles, f.Hits, f.Rest, f.Rest)
		}
	case fact.Theorem7:
		w.say("Theorem 7 applies, as l = k < n and gcd(n, k+1) = 1. Corrected, it reads T(n,k,k) = r+1 + ((k+1)^2 (q - (k+1)^b) - i)/k.")
		w.say("Here n = q(k+1) + r gives q=%v, r=%v; b = floor(log_(k+1) q) = %v; i = (q-1) mod k = %v.", f.Q, f.R, f.B, f.I)
		w.say("T(n,k,k) = %v + (%v^2*(%v - %v) - %v)/%v = %v.", f.R.Inc(), f.K.Inc(), f.Q, f.Power, f.I, f.K, f.Survivor)
	case fact.OneLifeSet:
		w.say("Section 3.1: gcd(n, k+1) = %v and l=%v is below (k+1)/gcd = %v, so in l laps nobody is skipped twice.", f.GCD, f.Lives, f.Cycle)
		w.say("Those skipped once stand at %v - j*n (mod %v) for 0 <= j < l: %v soldiers with one life each. The rest leave in lap l.", f.Skip, f.Period, f.Rest)
	case fact.CommonFactor:
		w.say("g = gcd(n, k+1) = %v, and (k+1)/g = %v divides l=%v, so after l laps every g-th soldier has lg/(k+1) lives.", f.GCD, f.Cycle, f.Lives)
		w.say("The rest leave in lap l. What is left is a game with n=%v, l=%v.", f.Rest, f.RestLives)
	}
}
