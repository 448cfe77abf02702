package josephus_test

import (
	"slices"
	"testing"

	"example.com/josephus"
)

func TestCyclesFollowThePile(t *testing.T) {
	game := must(josephus.New(52, josephus.Step(3)))
	for _, pile := range []josephus.Pile{josephus.FaceUp, josephus.FaceDown} {
		var want []int
		for soldier, err := range game.Order(ctx) {
			want = append(want, must(soldier, err))
		}
		if pile == josephus.FaceDown {
			slices.Reverse(want)
		}
		got := make([]int, len(want))
		for cycle, err := range game.Cycles(ctx, pile) {
			for i, label := range must(cycle, err) {
				got[label] = cycle[(i+1)%len(cycle)]
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("face down %v: the cycles make %v, want %v", pile, got, want)
		}
	}
}
