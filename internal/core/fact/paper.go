package fact

import "example.com/josephus/internal/core/num"

// The paper's results keep its symbols.

// Lead is the hits before the first skip.
type Lead struct{ Hits num.Int }

// InLead says that those hits remove the soldier at this Position.
type InLead struct{ Position num.Int }

// AfterLead is the game of N that they leave, and the place or position Asked in it.
type AfterLead struct{ Hits, N, Asked num.Int }

// Led takes the Inner answer back to the game before those hits.
type Led struct{ Hits, Inner num.Int }

// Theorem1 has N = A (K+1)^B + K M.
type Theorem1 struct{ N, K, A, B, M, Survivor num.Int }

// FirstLapPlace is Theorem 3 for X = (K+1) M + S with S > 0.
type FirstLapPlace struct{ K, X, M, S, Place num.Int }

// Theorem3 has X = (K+1) M and N - K M = A (K+1)^B; Q soldiers outlast X.
type Theorem3 struct{ N, K, X, M, A, B, Q, Place num.Int }

// FirstLapSoldier is the inverse of FirstLapPlace.
type FirstLapSoldier FirstLapPlace

// Theorem3Inverse is the inverse of Theorem3.
type Theorem3Inverse Theorem3

// Lemma5 divides N by Period^Times, which is Scale, and leaves Rest soldiers.
type Lemma5 struct{ N, Period, Times, Scale, Rest num.Int }

// Lemma6 has Lives = Cycles * Hits + Rest.
type Lemma6 struct {
	N, Period, Hits, Lives, Cycles, Rest num.Int
	Endless                              bool
}

// Theorem7 has N = Q (K+1) + R, and Power = (K+1)^B.
type Theorem7 struct{ N, K, Q, R, B, Power, I, Survivor num.Int }

// OneLifeSet says that after Lives laps the Rest stand at Skip - j N mod Period.
type OneLifeSet struct{ N, Period, Lives, GCD, Cycle, Skip, Rest num.Int }

// CommonFactor says that after Lives laps every GCD-th soldier has RestLives.
type CommonFactor struct{ N, Period, Lives, GCD, Cycle, Skip, Rest, RestLives num.Int }

func (Lead) isFact()            {}
func (InLead) isFact()          {}
func (AfterLead) isFact()       {}
func (Led) isFact()             {}
func (Theorem1) isFact()        {}
func (FirstLapPlace) isFact()   {}
func (Theorem3) isFact()        {}
func (FirstLapSoldier) isFact() {}
func (Theorem3Inverse) isFact() {}
func (Lemma5) isFact()          {}
func (Lemma6) isFact()          {}
func (Theorem7) isFact()        {}
func (OneLifeSet) isFact()      {}
func (CommonFactor) isFact()    {}
