package decode

import (
	"errors"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/josephus/internal/core/fault"
)

func noWarning(t *testing.T) func(*fault.Warning) {
	return func(w *fault.Warning) { t.Errorf("a needless warning: %s", w.Text(fault.Flags)) }
}

func TestCodePages(t *testing.T) {
	for _, c := range []struct {
		names string
		table encoding.Encoding
		text  string
		// What happens if the encoding is not stated.
		refused, noted bool
	}{
		{
			"windows-1251 CP1251 1251", charmap.Windows1251,
			"ID,Name,Email\n1,Иван,ivan@example.org\n2,Ольга,olga@example.org\n", true, false,
		},
		{"KOI8-R", charmap.KOI8R, "Пётр\n", true, false},
		{"iso-8859-7", charmap.ISO8859_7, "Νίκος\n", true, false},
		{"Shift_JIS sjis cp932 windows-31j", japanese.ShiftJIS, "田中\n佐藤\n", true, false},
		{"shift-jis", japanese.ShiftJIS, "アキコ\nケンタ\n", true, false},
		{"gbk GB2312", simplifiedchinese.GBK, "张三\n李四\n", true, false},
		{"big5", traditionalchinese.Big5, "陳大文\n林美玲\n", true, false},
		{"euc-kr cp949", korean.EUCKR, "김민준\n", true, false},
		{"windows-1250", charmap.Windows1250, "Ana\nPaweł\n", false, true},
		{"macintosh mac-roman", charmap.Macintosh, "Ana\nChloé\n", false, true},
		{"cp850 IBM850", charmap.CodePage850, "Ana\nChloé\n", false, true},
		{"latin-1 ISO-8859-1", charmap.Windows1252, "Þór\nÞórður\nMäättä\nConceição\n“Zoë” à 3 m³ •••\n", false, false},
	} {
		saved, _ := c.table.NewEncoder().String(c.text)
		for name := range strings.FieldsSeq(c.names) {
			stated, _ := Lookup(name)
			got, err := Read(strings.NewReader(saved), Options{Encoding: stated, Warn: noWarning(t)})
			if err != nil || got != c.text {
				t.Errorf("%s gives %q (%v)", name, got, err)
			}
		}
		noted := false
		_, err := Read(strings.NewReader(saved), Options{Warn: func(*fault.Warning) { noted = true }})
		if noted != c.noted || (err != nil) != c.refused || (err != nil && fault.Subject(err) != "encoding") {
			t.Errorf("%q without its encoding: noted %v, error %v", c.text, noted, err)
		}
	}
}

func TestStatedEncodings(t *testing.T) {
	for _, name := range Usual {
		stated, err := Lookup(name)
		got, _ := Read(strings.NewReader("\ufeffé"), Options{Encoding: stated, Warn: noWarning(t)})
		if err != nil || got != "é" {
			t.Errorf("%s overrules a byte-order mark, and gives %q (%v)", name, got, err)
		}
	}
	for _, name := range []string{"", "windows", "klingon"} {
		if _, err := Lookup(name); !errors.Is(err, fault.ErrInvalid) {
			t.Errorf("%q gives %v", name, err)
		}
	}
	stated, _ := Lookup("cp1251")
	noted := false
	_, err := Read(strings.NewReader("Ольга"), Options{Encoding: stated, Warn: func(*fault.Warning) { noted = true }})
	if err != nil || !noted {
		t.Errorf("UTF-8 read as a code page: noted %v, error %v", noted, err)
	}
}

func TestEncodingsAndLineEndsReadAlike(t *testing.T) {
	const want = "Björn’s €\nChloé\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE":          unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":          unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE, no mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE, no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32":            utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			saved, _ := e.NewEncoder().String(strings.ReplaceAll(want, "\n", end))
			got, err := Read(strings.NewReader(saved), Options{Warn: noWarning(t)})
			if err != nil || got != want {
				t.Errorf("%s with %q: %q (%v)", name, end, got, err)
			}
		}
	}
}

func TestDamagedFilesAreRefused(t *testing.T) {
	for saved, want := range map[string]string{
		"Björn\nChlo\xe9\n":               "line 2 is not valid UTF-8",
		"a\nb\x81\n":                      "line 2 is not valid Windows-1252",
		"\xff\xfea\x00b":                  "not valid UTF-16",
		"\x7fELF\x02\x01\x00\x00\x00\x00": "not a text file",
	} {
		_, err := Read(strings.NewReader(saved), Options{Warn: noWarning(t)})
		if !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), want) {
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
		_, err := Read(r, Options{Warn: noWarning(t)})
		if !errors.Is(err, fault.ErrLimit) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAWrongSizeLosesNothing(t *testing.T) {
	text := strings.Repeat("Ana\nBo\n", 40_000)
	for _, size := range []int{0, 1, 70_000, len(text) - 1, len(text), 2 * len(text)} {
		if got, err := Read(strings.NewReader(text), Options{Size: int64(size)}); err != nil || got != text {
			t.Errorf("with the size %d, %d of %d bytes were read (%v)", size, len(got), len(text), err)
		}
	}
}
