package decode

import (
	"bytes"

	"golang.org/x/text/encoding/charmap"

	"example.com/josephus/internal/core/fault"
)

// checkWestern judges the guess that a file is Windows-1252. Other scripts come
// out as words of mostly accented letters, and are refused. Other Latin code
// pages show at best as a sign within a word, such as Pawe³, which earns a warning.
// Only words with such bytes count, as the rest of a table may be plain ASCII.
func checkWestern(raw []byte, warn func(*fault.Warning)) error {
	const katakanaLead = 0x83 // in Shift JIS, where an ASCII letter follows it
	var high, garbled int
	var garbledWord, oddWord []byte
	for word := range words(raw) {
		count := 0
		for _, b := range word {
			count += int(b >> 7)
		}
		high += count
		mostly := 2*count > len(word) || bytes.IndexByte(word, katakanaLead) >= 0
		switch repeated := bytes.Count(word, word[:1]) == len(word); {
		case count >= 3 && mostly && !repeated:
			garbled += count
			if garbledWord == nil {
				garbledWord = word
			}
		case count > 0 && oddWord == nil && hasOddSign(word):
			oddWord = word
		}
	}
	if garbled > 0 && 3*garbled >= high {
		return fault.Invalid("it is not UTF-8, and as Windows-1252 it has words such as %s", western(garbledWord)).
			Hint("name its encoding with %v, such as windows-1251, shift_jis or gbk", fault.Option("encoding"))
	}
	if oddWord != nil {
		warn(fault.Warn("it is read as Windows-1252, which gives %s", western(oddWord)).
			Hint("if that is wrong, name its encoding with %v, such as windows-1250 or macintosh",
				fault.Option("encoding")))
	}
	return nil
}

// words yields the runs of ASCII letters and bytes beyond ASCII.
func words(raw []byte) func(yield func([]byte) bool) {
	return func(yield func([]byte) bool) {
		const noBreakSpace = 0xa0
		start := 0
		for i := 0; i <= len(raw); i++ {
			if i < len(raw) && (isLower(raw[i]|0x20) || (raw[i] >= 0x80 && raw[i] != noBreakSpace)) {
				continue
			}
			if i > start && !yield(raw[start:i]) {
				return
			}
			start = i + 1
		}
	}
}

func isLower(b byte) bool { return 'a' <= b && b <= 'z' }

// hasOddSign reports whether a sign, or a capital, stands where a small letter would.
func hasOddSign(word []byte) bool {
	const shortest = 3 // spares m³
	for i, b := range word {
		switch charmap.Windows1252.DecodeByte(b) {
		case '³', '¹', '£', '¥', '¯', '±', '¶', '¼', '¾', '‚', 'ƒ', '†', '‡', 'ˆ', '‰':
			return len(word) > shortest
		case 'Ž', 'Š', 'Ÿ', 'Œ', '¿':
			if i > 0 && isLower(word[i-1]) {
				return true
			}
		}
	}
	return false
}

func western(word []byte) string {
	text, _ := charmap.Windows1252.NewDecoder().Bytes(word) // every byte decodes to something
	return fault.Quote(string(text))
}
