package expr

import (
	"slices"
	"testing"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
)

func TestLinearListsHoldTheirNumbers(t *testing.T) {
	linear := []string{
		"3", "1..5,9", "n", "n-3..n", "-n+2*n", "n*3-k", "2^k*n", "n//2", "(n+1)//k", "n-n//3", "1-n//-2", "(2*n+4)/2",
		"n/3//1", "n//(3/2)+k//2", "2..n..2", "n..1..-k", "(n-n)//2+n",
	}
	others := []string{"n*n", "n%2", "2^n", "n/2", "n//2+n//3", "2*(n//2)", "n//2+1/2", "7//n", "1..n..n", "n//(k-3)"}
	for _, text := range slices.Concat(linear, others) {
		list, err := Syntax{Names: counts.N | counts.Variables, Variables: []string{"k"}}.List(text)
		if err != nil {
			t.Fatal(err)
		}
		scope := counts.Scope{Variables: []num.Int{num.U(3)}}
		ranges := list.Linear(scope)
		if (ranges != nil) != slices.Contains(linear, text) {
			t.Errorf("%s gives %v", text, ranges)
		}
		for n := uint64(4); n < 30 && ranges != nil; n++ {
			scope.N = num.U(n)
			want, err := list.At(scope, new(num.List))
			low, high := ranges[0].From.At(scope.N), ranges[len(ranges)-1].To.At(scope.N)
			if bounds := want.Bounds(); err != nil || bounds.From.Less(low) || high.Less(bounds.To) ||
				(list.IsSingle() && !low.Eq(high)) {
				t.Errorf("%s at n = %v is %v (%v), not %v..%v", text, scope.N, want, err, low, high)
			}
		}
	}
}
