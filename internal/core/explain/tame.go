package explain

import "example.com/josephus/internal/core/fact"

func (w *writer) tame(f fact.Fact) {
	switch f := f.(type) {
	case fact.Tame:
		w.say("The game is tame: g = gcd(n, k+1) = %v, and n1 = n/g = %v is coprime to p = k+1 = %v.", f.G, f.N1, f.P)
		w.say("With h = p/g = %v, l = q0*h + r = %v*%v + %v. Lap l removes all but the soldiers at %v*y + %v, for y < n1.", f.H, f.Q0, f.H, f.R, f.G, f.Offset)
	case fact.TwoLives:
		w.say("Theorem A1: q0 = %v*%v + %v, so q=%v and W = r*g + q = %v. After %v*p + q more laps, nobody has more than two lives.", f.Cycles, f.K, f.Q, f.Q, f.W, f.Cycles)
		w.say("  y has a life if y = %v - j*n1 (mod h) with 0 <= j < r, and a life if y = %v - j*n1 (mod p) with %v <= j < W.", f.Skip.Div(f.G), f.Skip, f.R.Mul(f.G))
		w.say("  Of any p consecutive y, M=%v have both. %v lives are left, and a lap begins at phase W*n1 mod p = %v.", f.M, f.Lives, f.Phase)
	case fact.TameClosedForm:
		w.say("Corollary A2: as M=0, the %v who are left play like the one-life game of W*n1 = %v soldiers after its first lap.", f.Standing, f.Size)
		w.say("  So the survivor has rank T(%v,%v)/p = %v/%v = %v among them.", f.Size, f.K, f.Survivor, f.P, f.Rank)
	case fact.TwosLap:
		if w.showsLap(f.Number) {
			w.say("  Lap %v from there: %v stand, %v with two lives. From position %v it skips %v, %v with two lives, so %v stay.",
				f.Number, f.Standing, f.Twos, f.FirstSkip, f.Skips, f.TwosSkipped, f.Staying)
		}
	case fact.NoTwoLeft:
		w.say("After %v such laps, %v soldiers are left with one life each.", f.Laps, f.Standing)
	case fact.NoSkipLeft:
		w.say("No skip is left: the next is %v visits away, and only %v lives remain. So those with two lives leave last, in order.", f.FirstSkip, f.Lives)
		w.say("y=%v has two lives, and so have %v after him. He stands at position %v*%v + %v = %v.", f.Y, f.Above, f.G, f.Y, f.Offset, f.Position)
	}
}
