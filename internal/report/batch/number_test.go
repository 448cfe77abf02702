package batch

import (
	"strings"
	"testing"

	"example.com/josephus/internal/output"
)

func TestABatchReadsItsOwnOutput(t *testing.T) {
	named := Job{}
	named.Labels.Names = []string{"@ana", "-Bob", "'t Hart"}
	for text, job := range map[string]Job{
		"n,steps\n10,\"-2, 3\"\n10,-2\n10,-n+12\n": {},
		"n,rhyme,note\n10,- eeny meeny,=1+1\n":     {},
		"start,step\n@ana,2\n-Bob,2\n't Hart,2\n":  named,
	} {
		job.Format = output.CSV
		first, errFirst := run(t.Context(), job, text)
		second, err := run(t.Context(), job, first)
		want := ""
		for line := range strings.Lines(first) {
			want += strings.TrimSpace(line) + line[strings.LastIndex(line, ","):]
		}
		if errFirst != nil || err != nil || strings.Replace(second, "survivor_2", "survivor", 1) != want {
			t.Errorf("%q gives\n%s(%v), and that gives\n%s(%v)", text, first, errFirst, second, err)
		}
	}
}
