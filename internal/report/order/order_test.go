package order

import (
	"fmt"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

func TestWriteMatchesTheEngine(t *testing.T) {
	// These cross a chunk's end, and places and labels that outgrow a word.
	for _, c := range [][3]string{{"70000", "1", "70000"}, {"2^65", "2^63-3", "6"}, {"2^65", "2^64-3", "6"}} {
		n, _ := expr.Parse(c[0])
		from, _ := expr.Parse(c[1])
		count, _ := expr.Parse(c[2])
		g, err := request.Game(n, nil, request.Labels{}, engine.Defaults)
		if err != nil {
			t.Fatal(err)
		}
		var got, want strings.Builder
		want.WriteString("place,soldier\n")
		for place := range (num.List{{From: from, To: from.Add(count).Dec()}}).All() {
			soldier, _ := g.Who(t.Context(), place)
			fmt.Fprintf(&want, "%v,%v\n", place, soldier)
		}
		err = Write(t.Context(), &got, output.CSV, g, request.Labels{}, from, count)
		if err != nil || got.String() != want.String() {
			t.Errorf("%v: got %.300s (%v)", c, got.String(), err)
		}
	}
}
