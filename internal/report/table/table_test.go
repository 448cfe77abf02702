package table

import (
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// The simulator also rules out the shortcut from one row to the next.
var simulated = engine.Settings{Budget: solve.DefaultBudget, Simulate: true}

func TestSweepsMatchTheSimulator(t *testing.T) {
	for sizes, given := range map[string]map[string]string{
		"1..700":           {"step": "3", "one-based": "true"},
		"5..90,91..99,7,6": {"hit": "1..4", "skip": "0,3", "start": "4", "reverse": "true"},
		"1..60":            {"pattern": "DUUDDU", "lives": "1,2"},
		"1..30":            {"hit": "20,2000", "hit-first": "true"},
		"3..4":             {"hit": "1..40", "skip": "1..30"},
	} {
		write := func(settings engine.Settings) string {
			list, _ := expr.ParseList(sizes)
			sweep, err := NewSweep(list, given, request.Labels{}, settings)
			var out strings.Builder
			if err == nil {
				err = sweep.Write(t.Context(), &out, output.CSV)
			}
			if err != nil || !sweep.Rows().Eq(num.I(strings.Count(out.String(), "\n")-1)) {
				t.Fatalf("%s %v: %v, or rows are missing", sizes, given, err)
			}
			return out.String()
		}
		if write(engine.Defaults) != write(simulated) {
			t.Errorf("%s %v differs from the simulator", sizes, given)
		}
	}
}
