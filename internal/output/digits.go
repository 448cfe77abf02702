package output

import (
	"encoding/binary"
	"math/bits"
	"slices"
)

// Printing is the floor under every long order. It is fast here because eight
// digits come from two table entries and go out in one store, and the leading
// zeros are shifted away rather than tested for.

// wordRoom is the most bytes that putWord touches, with a byte to follow.
const wordRoom = 24

// fourDigits holds 0000..9999, one digit value a byte, the first digit lowest.
var fourDigits [10000]uint32

// The table is filled in place, as a copy on the stack would slow the start of every run.
func init() {
	for i := range uint32(len(fourDigits)) {
		fourDigits[i] = i/1000 | i/100%10<<8 | i/10%10<<16 | i%10<<24
	}
}

const asciiZeros = 0x3030303030303030

func eightDigits(v uint32) uint64 { return uint64(fourDigits[v/1e4]) | uint64(fourDigits[v%1e4])<<32 }

// putShort writes the digits without their leading zeros, and returns how many.
func putShort(text []byte, digits uint64) int {
	zeros := bits.TrailingZeros64(digits|1<<56) & 56
	binary.LittleEndian.PutUint64(text, (digits|asciiZeros)>>zeros)
	return 8 - zeros>>3
}

// putWord writes v in decimal and returns its length.
func putWord(text []byte, v uint64) (length int) {
	if v < 1e8 {
		return putShort(text, eightDigits(uint32(v)))
	}
	length = putWord(text, v/1e8)
	binary.LittleEndian.PutUint64(text[length:], eightDigits(uint32(v%1e8))|asciiZeros)
	return length + 8
}

// AppendLines appends the numbers, one a line.
func AppendLines(text []byte, numbers []uint64) []byte {
	at := len(text)
	text = slices.Grow(text, wordRoom*len(numbers))
	text = text[:cap(text)]
	for _, v := range numbers {
		room := (*[wordRoom]byte)(text[at:])
		var length int
		if v < 1e8 {
			length = putShort(room[:], eightDigits(uint32(v)))
		} else {
			length = putWord(room[:], v)
		}
		room[length] = '\n'
		at += length + 1
	}
	return text[:at]
}

// AppendCounted appends rows of two numbers, of which the first counts up from
// first. The table must have two columns, and the count must not overflow.
func (t *Table) AppendCounted(text []byte, first uint64, numbers []uint64) []byte {
	if t.format == Bare {
		return AppendLines(text, numbers)
	}
	if t.padded {
		for i, v := range numbers {
			text = t.AppendRow(text, Word(first+uint64(i)), Word(v))
		}
		return text
	}
	open := t.before[0] + t.quote
	middle := t.quote + t.before[1] + t.quote
	end := t.quote + t.rowEnd
	at := len(text)
	text = slices.Grow(text, (2*wordRoom+len(open)+len(middle)+len(end))*len(numbers))
	text = text[:cap(text)]
	for i, v := range numbers {
		at += putText(text[at:], open)
		at += putWord(text[at:], first+uint64(i))
		at += putText(text[at:], middle)
		at += putWord(text[at:], v)
		at += putText(text[at:], end)
	}
	return text[:at]
}

// putText is copy without the call, for the separators of at most one byte.
func putText(text []byte, separator string) int {
	switch len(separator) {
	case 0:
	case 1:
		text[0] = separator[0]
	default:
		copy(text, separator)
	}
	return len(separator)
}
