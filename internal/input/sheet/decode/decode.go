// Package decode reads text as people save it, whatever the encoding and the line
// ends. It stands apart from sheet because its tables are large.
package decode

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/input/sheet/workbook"
)

// The limits on a file, on one of its lines, and on the memory for reading it, in bytes.
const (
	MaxFile   = 128 << 20
	MaxMemory = 2 << 30
	MaxLine   = 8 << 20
)

// Options say how to read a file. Only Warn is needed.
type Options struct {
	Size     int64    // the bytes of the file, if they are known
	Encoding Encoding // of text; a byte-order mark overrules it
	Sheet    string   // of a workbook, or "" for the first visible sheet that has cells
	Memory   float64  // the bytes that the reading may take, or 0 if there are enough
	// Warn is called for each reading that is valid but may not be the intended one.
	Warn func(*fault.Warning)
}

// Read returns all of r as UTF-8 with "\n" line ends, and a workbook as text with tabs.
// It reads the whole file first, because a single late byte can decide the encoding.
func Read(r io.Reader, options Options) (string, error) {
	memory := min(cmp.Or(options.Memory, MaxMemory), MaxMemory)
	limit := int(min(memory/2, MaxFile)) // decoding makes copies
	raw, err := readLimited(r, int(min(options.Size, int64(limit))), limit)
	if err != nil {
		return "", err
	}
	if workbook.Is(raw) {
		return workbook.Read(raw,
			workbook.Options{Sheet: options.Sheet, MaxBytes: limit, Memory: memory, Warn: options.Warn})
	}
	if err := sheet.CheckFormat(string(raw[:min(len(raw), sheet.SignatureBytes)])); err != nil {
		return "", err
	}
	text, err := decode(raw, options.Encoding, options.Warn)
	if err != nil {
		return "", err
	}
	if strings.Contains(text, "\x00") {
		return "", fault.Invalid("it is not a text file").Hint("save it as CSV or plain text")
	}
	// Some Windows programs end a file with Ctrl-Z.
	text = strings.TrimSuffix(text, "\x1a")
	if strings.Contains(text, "\r") || strings.Contains(text, "\ufeff") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(text)
	}
	return text, sheet.CheckFormat(text) // HTML may have been in UTF-16
}

// readLimited keeps pieces until the end, so that a refusal has copied nothing.
func readLimited(r io.Reader, expected, limit int) ([]byte, error) {
	const pieceBytes = 64 << 10
	// All that is expected is read in place. Anything more gets pieces of its own, which are then joined.
	room := make([]byte, expected+pieceBytes)
	pieces := [][]byte{room[:0]}
	for size, line := 0, 0; ; {
		if len(room) < pieceBytes {
			room = make([]byte, pieceBytes)
			pieces = append(pieces, room[:0])
		}
		length, err := io.ReadFull(r, room[:pieceBytes])
		last := &pieces[len(pieces)-1]
		*last, size, line = (*last)[:len(*last)+length], size+length, line+length
		if end := bytes.LastIndexAny(room[:length], "\r\n"); end >= 0 {
			line = length - end
		}
		room = room[length:]
		switch {
		case line > MaxLine:
			return nil, fault.Limit("a line is longer than the limit of %d MiB", MaxLine>>20)
		case size > limit:
			return nil, fault.Limit("it is larger than the limit of %d MiB", limit>>20)
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
			if len(pieces) == 1 {
				return pieces[0], nil
			}
			return bytes.Join(pieces, nil), nil
		case err != nil:
			return nil, fault.Invalid("it cannot be read: %v", err)
		}
	}
}

func decode(raw []byte, stated Encoding, warn func(*fault.Warning)) (string, error) {
	chosen, sure := detect(raw)
	switch {
	case sure:
	case stated.name != "":
		if stated.table != nil && utf8.Valid(raw) && utf8.RuneCount(raw) < len(raw) {
			warn(fault.Warn("it is read as %s, but seems to be UTF-8", stated.name).
				Hint("if so, leave out %v", fault.Option("encoding")))
		}
		chosen = stated
	case chosen.table == charmap.Windows1252:
		if err := checkWestern(raw, warn); err != nil {
			return "", err
		}
	}
	if chosen.table != nil {
		var err error
		raw, err = chosen.table.NewDecoder().Bytes(raw)
		if err != nil {
			return "", fault.Invalid("it is not valid %s: %v", chosen.name, err)
		}
	}
	// In UTF-8 only an invalid byte is suspect; a decoder marks one with U+FFFD.
	if chosen.table != nil || !utf8.Valid(raw) {
		if at := bytes.IndexRune(raw, utf8.RuneError); at >= 0 {
			line := bytes.Count(raw[:at], []byte("\n")) + 1
			if !sure && stated.name != "" {
				return "", fault.Invalid("line %d is not valid %s, which %v says that it is",
					line, chosen.name, fault.Option("encoding"))
			}
			return "", fault.Invalid("line %d is not valid %s, which the rest seems to be", line, chosen.name).
				Hint("save the file as UTF-8, or name its encoding with %v", fault.Option("encoding"))
		}
	}
	return string(raw), nil
}

// detect returns the likeliest encoding, and whether a mark in the file makes it certain.
func detect(raw []byte) (likeliest Encoding, sure bool) {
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
		return Encoding{"UTF-32", utf32.UTF32(utf32.BigEndian, utf32.ExpectBOM)}, true
	case starts("\xff\xfe"), !starts("\xfe\xff") && zerosOn(1):
		return Encoding{"UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)}, starts("\xff\xfe")
	case starts("\xfe\xff"), zerosOn(0):
		return Encoding{"UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)}, starts("\xfe\xff")
	case zeros != [2]int{}:
		return Encoding{"text", charmap.ISO8859_1}, false // decodes anything, so that Read finds the zeros
	case starts("\xef\xbb\xbf"), utf8.Valid(raw), mostlyUTF8(raw):
		return Encoding{name: "UTF-8"}, starts("\xef\xbb\xbf")
	}
	return Encoding{"Windows-1252", charmap.Windows1252}, false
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
