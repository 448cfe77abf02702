package solve

import (
	"testing"

	"example.com/josephus/internal/core/num"
)

func TestStandInIsGuarded(t *testing.T) {
	g := Game{Lives: StandIn(num.U(1e6)), Endless: true}
	for bits, fine := range map[uint]bool{100: true, 200: false, 255: true} {
		if err := g.CheckJump(num.One.Lsh(bits)); (err == nil) != fine {
			t.Errorf("a jump of 2^%d cycles: %v", bits, err)
		}
	}
}
