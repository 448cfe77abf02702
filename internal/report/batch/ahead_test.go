package batch

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/output"
)

// Rows that were answered while the file was checked must join up with the rest, whatever ends them.
func TestRowsAnsweredAhead(t *testing.T) {
	const count = 2*linesPerTask + 10
	quick := strings.Repeat("41,3\n", count)
	answers := func(row string) string { return strings.Repeat(row, count) }
	for name, c := range map[string]struct {
		text, want, refusal string
		memory              float64
	}{
		"all quick": {text: "n,step\n" + quick, want: "n,step,survivor\n" + answers("41,3,30\n")},
		"no room":   {text: "n,step\n" + quick, want: "n,step,survivor\n" + answers("41,3,30\n"), memory: 2e6},
		"a slow row": {
			text: "n,step\n" + quick + "1e30,1e29\n" + quick, refusal: "line 16396",
			want: "n,step,survivor\n" + answers("41,3,30\n") + "1e30,1e29,beyond reach\n" + answers("41,3,30\n"),
		},
		"a late column": {
			text: "n,step,,note\n" + quick + "5,2,x\n",
			want: "n,step,,note,survivor\n" + answers("41,3,,,30\n") + "5,2,x,,2\n",
		},
		"a late mistake": {text: "n,step\n" + quick + "0,3\n", refusal: "line 16396"},
	} {
		job := Job{Format: output.CSV, Settings: engine.Defaults, Warn: func(*fault.Warning) {}}
		if c.memory > 0 {
			job.Settings.Budget.Memory = c.memory
		}
		var out strings.Builder
		err := job.Run(t.Context(), c.text, &out)
		if out.String() != c.want || !strings.Contains(fmt.Sprint(err), cmp.Or(c.refusal, "<nil>")) {
			t.Errorf("%s: %v, and %d bytes, want %d", name, err, out.Len(), len(c.want))
		}
	}
}
