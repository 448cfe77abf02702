package onelife

import (
	"math"
	"testing"
)

func TestTextbookLoopsAgainstThePlainRecurrence(t *testing.T) {
	for _, q := range []uint64{1, 7, 1000, 4096, 99_991, 1e7 + 19, 1e18, math.MaxUint64} {
		const n = 40_000
		survivors := make([]uint64, n+1)
		for m := uint64(2); m <= n; m++ {
			survivors[m] = (survivors[m-1] + q%m) % m
		}
		for _, m := range []uint64{1, 2, 30, 999, 20_000} {
			if got := grow(q, survivors[m], m, n); got != survivors[n] {
				t.Errorf("step %d from size %d: %d survives, want %d", q, m, got, survivors[n])
			}
			if z, size := shrink(q, survivors[n], n, m); z != survivors[m] || size != m {
				t.Errorf("step %d down to size %d: he is at %d of %d, want %d", q, m, z, size, survivors[m])
			}
			// The soldier who leaves as one of m.
			if z, size := shrink(q, grow(q, (q-1)%m, m, n), n, 0); size != m || z != (q-1)%m {
				t.Errorf("step %d: the one who leaves among %d is stopped at %d of %d", q, m, z, size)
			}
		}
	}
}
