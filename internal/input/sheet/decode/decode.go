// Package sheet reads text as people save it, whatever the encoding and the
// line ends.
package sheet

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/josephus/internal/core/fault"
)

// The limits on a file and on one of its lines, in bytes.
const (
	MaxFile = 128 << 20
	MaxLine = 8 << 20
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "")

// Read returns all of r as UTF-8 with "\n" line ends. It reads the whole file
// first, because a single late byte can decide the encoding.
func Read(r io.Reader) (string, error) {
	raw, err := readLimited(r)
	if err != nil {
		return "", err
	}
	text, err := decode(raw)
	if err != nil {
		return "", err
	}
	if strings.Contains(text, "\x00") {
		return "", fault.Invalid("it is not a text file; save it as CSV or plain text")
	}
	// Some Windows programs end a file with Ctrl-Z.
	return lineEnds.Replace(strings.TrimSuffix(text, "\x1a")), nil
}

// readLimited keeps pieces until the end, so that a refusal has copied nothing.
func readLimited(r io.Reader) ([]byte, error) {
	var pieces [][]byte
	for size, line := 0, 0; ; {
		piece := make([]byte, 64<<10)
		length, err := io.ReadFull(r, piece)
		pieces, size, line = append(pieces, piece[:length]), size+length, line+length
		if end := max(bytes.LastIndexByte(piece, '\n'), bytes.LastIndexByte(piece, '\r')); end >= 0 {
			line = length - end
		}
		switch {
		case line > MaxLine:
			return nil, fault.Limit("a line is longer than the limit of %d MiB", MaxLine>>20)
		case size > MaxFile:
			return nil, fault.Limit("it is larger than the limit of %d MiB", MaxFile>>20)
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
			return bytes.Join(pieces, nil), nil
		case err != nil:
			return nil, fault.Invalid("it cannot be read: %v", err)
		}
	}
}

func decode(raw []byte) (string, error) {
	chosen, name := detect(raw)
	text := string(raw)
	if chosen != nil {
		decoded, err := chosen.NewDecoder().Bytes(raw)
		if err != nil {
			return "", fault.Invalid("it is not valid %s: %v", name, err)
		}
		text = string(decoded)
	}
	// In UTF-8 only an invalid byte is suspect; a decoder marks one with U+FFFD.
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 && (chosen != nil || !utf8.ValidString(text)) {
		return "", fault.Invalid("line %d is not valid %s, which the rest seems to be; save the file as UTF-8", strings.Count(text[:at], "\n")+1, name)
	}
	return text, nil
}

// detect returns the encoding and its name, or nil for UTF-8.
func detect(raw []byte) (encoding.Encoding, string) {
	starts := func(mark string) bool { return bytes.HasPrefix(raw, []byte(mark)) }
	// Without a mark, UTF-16 shows in the many zeros on one side of its pairs.
	var zeros [2]int
	sample := raw[:min(len(raw), 4096)]
	zerosOn := func(side int) bool { return zeros[side] > max(8*zeros[1-side], len(sample)/16) }
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.ExpectBOM), "UTF-32"
	case starts("\xff\xfe"), !starts("\xfe\xff") && zerosOn(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16"
	case starts("\xfe\xff"), zerosOn(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16"
	case zeros != [2]int{}:
		return charmap.ISO8859_1, "text" // decodes anything, so that Read finds the zeros
	case utf8.Valid(raw) || mostlyUTF8(raw):
		return nil, "UTF-8"
	}
	return charmap.Windows1252, "Windows-1252"
}

// mostlyUTF8 tells damaged or mixed UTF-8 from a code page, whose letters
// seldom happen to form valid sequences.
func mostlyUTF8(raw []byte) bool {
	valid, invalid := 0, 0
	for _, r := range string(raw) {
		if r == utf8.RuneError {
			invalid++
		} else if r >= utf8.RuneSelf {
			valid++
		}
	}
	return 4*valid >= invalid
}
