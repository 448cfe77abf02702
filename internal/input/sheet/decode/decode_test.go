package sheet

import (
	"errors"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/josephus/internal/core/fault"
)

func TestEncodingsAndLineEndsReadAlike(t *testing.T) {
	const want = "Björn’s €\nChloé\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE, no mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16BE, no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			saved, _ := e.NewEncoder().String(strings.ReplaceAll(want, "\n", end))
			if got, err := Read(strings.NewReader(saved)); err != nil || got != want {
				t.Errorf("%s with %q: %q (%v)", name, end, got, err)
			}
		}
	}
}

func TestDamagedFilesAreRefused(t *testing.T) {
	for saved, want := range map[string]string{
		"Björn\nChlo\xe9\n":                  "line 2 is not valid UTF-8",
		"a\nb\x81\n":                         "line 2 is not valid Windows-1252",
		"\xff\xfea\x00b":                     "not valid UTF-16",
		"PK\x03\x04\x14\x00\x00\x00\x08\x00": "not a text file",
	} {
		if _, err := Read(strings.NewReader(saved)); !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", saved, err, want)
		}
	}
}

type endless string

func (e endless) Read(p []byte) (int, error) { return copy(p, e), nil }

func TestEndlessInputIsRefused(t *testing.T) {
	for want, r := range map[string]io.Reader{
		"a line is longer": endless(strings.Repeat("a", 1<<16)),
		"it is larger":     endless(strings.Repeat("a", 1<<12) + "\n"),
	} {
		if _, err := Read(r); !errors.Is(err, fault.ErrLimit) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
