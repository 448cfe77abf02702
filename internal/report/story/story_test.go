package story

import (
	"regexp"
	"strings"
	"testing"

	"github.com/rivo/uniseg"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
)

func TestTraceFitsATerminalAndColourAddsOnlyCodes(t *testing.T) {
	fourNames := "Ana 山田太郎 \x1b[2J " + strings.Repeat("long", 30) + " "
	labels := request.Labels{Names: strings.Fields(strings.Repeat(fourNames, 10))}
	g, err := request.Game(num.U(40), map[string]string{"lives": "2", "start": "0"}, request.Labels{}, engine.Defaults)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Record(g, labels, MaxTraced, MaxVisits)
	if err != nil {
		t.Fatal(err)
	}
	trace, err := s.Trace(Lap)
	if err != nil {
		t.Fatal(err)
	}
	plain, coloured := trace.Text(false), trace.Text(true)
	for line := range strings.Lines(plain) {
		if uniseg.StringWidth(line) > 80 || strings.Contains(line, "\x1b") {
			t.Fatalf("the line %q is too wide or has a control code", line)
		}
	}
	if coloured == plain || regexp.MustCompile("\x1b\\[\\d+m").ReplaceAllString(coloured, "") != plain {
		t.Error("colour is missing, or changes the text")
	}
}
