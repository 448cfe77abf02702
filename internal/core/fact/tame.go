package fact

import "example.com/josephus/internal/core/num"

// These keep the symbols of docs/open-problems.md. In each, the one skip of a
// period falls on the visits congruent to Skip, which is 0 in the paper's game.

// Tame opens a game with G = gcd(N, P), H = P/G and N1 = N/G coprime to P, and
// L = Q0 H + R. After L laps soldier G y + Offset, where Offset = Skip mod G, has
// Q0 lives, or one more if y = Skip/G - j N1 (mod H) for some j < R. The rest have left.
type Tame struct{ N, K, P, L, Skip, G, H, N1, Q0, R, Offset num.Int }

// TwoLives is Theorem A1. Q0 = Cycles K + Q, and W = R G + Q. After Cycles P + Q
// more laps, y has a life if y = Skip/G - j N1 (mod H) for some j < R, and a life
// if y = Skip - j N1 (mod P) for some R G <= j < W. M of any P have both, and a
// lap begins at Phase = W N1 mod P. The lives add up to Lives.
type TwoLives struct{ K, P, Skip, G, H, N1, Q0, R, Cycles, Q, W, M, Phase, Lives num.Int }

// TameClosedForm is Corollary A2: Standing = ceil(Size/P) are left with one life,
// where Size = W N1, and the survivor has Rank = T(Size,K)/P, where T is Survivor.
type TameClosedForm struct{ K, P, W, N1, Size, Standing, Survivor, Rank num.Int }

// TwosLap is a lap after the position of Theorem A1. It begins with
// Standing soldiers, and its first skip is at position FirstSkip. Those with two
// lives repeat every Period positions; Twos lists one period, unless they are too many.
type TwosLap struct {
	Standing, FirstSkip, Period num.Int
	Twos                        []num.Int
}

// NoTwoLeft says that after so many of those laps, the Standing have one life each.
type NoTwoLeft struct{ Laps, Standing num.Int }

// NoSkipLeft says that the next skip is FirstSkip visits after the position of
// Theorem A1, which is no less than the Lives left. So those with two lives leave
// last, in order. Y, who stands at Position, has two, and so have Above after Y.
type NoSkipLeft struct{ FirstSkip, Lives, Y, Above, G, Offset, Position num.Int }

func (Tame) isFact()           {}
func (TwoLives) isFact()       {}
func (TameClosedForm) isFact() {}
func (TwosLap) isFact()        {}
func (NoTwoLeft) isFact()      {}
func (NoSkipLeft) isFact()     {}
