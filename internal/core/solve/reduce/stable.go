package reduce

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Stable reports whether T(n,k,l) is the same for all l. By Theorem B of
// docs/open-problems.md it is exactly when n = p^c d, where d divides p, or d is
// coprime to p and 1 mod k.
func Stable(w *solve.Work, n, k num.Int) (bool, error) {
	p := k.Inc()
	d, _ := n.Strip(p)
	if p.Mod(d).Is(0) {
		return true, nil
	}
	if !d.Dec().Mod(k).Is(0) {
		return false, nil
	}
	gcd, err := GCD(w, d, p)
	return gcd.Is(1), err
}
