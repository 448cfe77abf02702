package order

import (
	"fmt"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

func TestCyclesOfManyBuffersAreWrittenWhole(t *testing.T) {
	const n = 60_000
	g, err := request.Game(num.U(n), nil, request.Labels{}, engine.Defaults)
	if err != nil {
		t.Fatal(err)
	}
	order, err := g.Indexes(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var lines, csvRows, jsonRows []string
	seen := make([]bool, n)
	for least := range n {
		var cycle []string
		for x := least; !seen[x]; x = order[x] {
			seen[x] = true
			cycle = append(cycle, fmt.Sprint(x))
			csvRows = append(csvRows, fmt.Sprintf("%d,%d", len(lines)+1, x))
			jsonRows = append(jsonRows, fmt.Sprintf(`{"cycle":"%d","soldier":"%d"}`, len(lines)+1, x))
		}
		if cycle != nil {
			lines = append(lines, strings.Join(cycle, " "))
		}
	}
	for format, want := range map[output.Format]string{
		output.Bare: strings.Join(lines, "\n") + "\n",
		output.CSV:  "cycle,soldier\n" + strings.Join(csvRows, "\n") + "\n",
		output.JSON: "[\n" + strings.Join(jsonRows, ",\n") + "\n]\n",
	} {
		var got strings.Builder
		err := WriteCycles(t.Context(), &got, format, g, request.Labels{}, false)
		if err != nil || got.String() != want || len(want) < 3*flushBytes {
			t.Errorf("%v: got %d bytes, want %d, beginning %.60q (%v)", format, got.Len(), len(want), got.String(), err)
		}
	}
}
