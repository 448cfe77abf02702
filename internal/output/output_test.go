package output

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

func TestFastDigitsMatchStrconv(t *testing.T) {
	numbers := []uint64{0, math.MaxUint64, 1<<32 - 1, 1 << 32}
	for power := uint64(1); power <= 1e18; power *= 10 {
		numbers = append(numbers, power-1, power, power+1, 7*power+power/3, 10*power)
	}
	var want strings.Builder
	for _, v := range numbers {
		want.WriteString(strconv.FormatUint(v, 10) + "\n")
	}
	if got := string(AppendLines([]byte("x"), numbers)); got != "x"+want.String() {
		t.Errorf("got\n%s", got)
	}
	for _, format := range []Format{Bare, Aligned, CSV, JSON, BFile, Markdown, LaTeX} {
		table := NewTable(format, Column{Name: "n", Width: 12}, Column{Name: "x"})
		var slow []byte
		for i, v := range numbers {
			slow = table.AppendRow(slow, Word(1e8-9+uint64(i)), Word(v))
		}
		if got := table.AppendCounted(nil, 1e8-9, numbers); string(got) != string(slow) {
			t.Errorf("%s: got\n%s", format, got)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	for _, c := range []struct {
		format     Format
		text, want string
	}{
		{Bare, "a\x1b[2Jb\u009b\u202e", `a\u001b[2Jb\u009b\u202e`},
		{CSV, "=1+1", "'=1+1"}, {CSV, " @x", "' @x"}, {CSV, "-2+3", "'-2+3"}, {CSV, "-2.5", "-2.5"}, {CSV, "-", "-"},
		{CSV, "a;=1", `"a;=1"`}, {CSV, "say \"hi\"\nnow\x07", "\"say \"\"hi\"\"\nnow\\u0007\""},
		{JSON, "<\u009b\"", `"\u003c\u009b\""`},
		{Markdown, "a|<b>[c](d)", `a\|\<b\>\[c\](d)`},
		{LaTeX, `\input{x} 5% a_b^^`, `\textbackslash{}input\{x\} 5\% a\_b\textasciicircum{}\textasciicircum{}`},
	} {
		if got := string(NewTable(c.format, Column{}).appendCell(nil, Text(c.text))); got != c.want {
			t.Errorf("%s writes %q as %s, want %s", c.format, c.text, got, c.want)
		}
	}
}

func TestEmptyJSONIsValid(t *testing.T) {
	var out strings.Builder
	if err := Write(&out, JSON, []Column{{Name: "n"}}, nil); err != nil || !json.Valid([]byte(out.String())) {
		t.Errorf("got %q (%v)", out.String(), err)
	}
}

func TestWrap(t *testing.T) {
	if got, want := strings.Join(Wrap("ab cd 日本語日本 efghijklm n", 5), "|"), "ab cd|日本|語日|本|efghi|jklm|n"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestInterruptedWriteKeepsTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "picture.svg")
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range []struct {
		ctx        context.Context
		data, want string
	}{{t.Context(), "first", "first"}, {ended, "second", "first"}, {t.Context(), "third", "third"}} {
		err := ReplaceFile(c.ctx, path, []byte(c.data))
		got, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(folder)
		if string(got) != c.want || (err == nil) != (c.data == c.want) || len(entries) != 1 {
			t.Errorf("after writing %s (%v) the file holds %s, among %d files", c.data, err, got, len(entries))
		}
	}
}

func TestRowsOfWords(t *testing.T) {
	for format, layout := range map[Format]string{
		Aligned: "%d  %8d\n", BFile: "%d %d\n",
		JSON: ",\n{\"n\":\"%d\",\"survivor\":\"%d\"}", Markdown: "| %d | %d |\n",
	} {
		table := NewTable(format, Column{Name: "n"}, Column{Name: "survivor"})
		for _, first := range []uint64{9990, 99_995, 1e15 - 3, math.MaxUint64 - 20} {
			var numbers []uint64
			var singly, want []byte
			for i, v := uint64(0), uint64(0); i < 21; i, v = i+1, 9*v+7 {
				numbers = append(numbers, v)
				singly, want = table.AppendRow(singly, Word(first+i), Word(v)), fmt.Appendf(want, layout, first+i, v)
			}
			got := table.AppendCounted(nil, first, numbers)
			if string(got) != string(want) || string(singly) != string(want) {
				t.Errorf("%s from %d:\n%s\nand\n%s\nwant\n%s", format, first, got, singly, want)
			}
		}
	}
}
