package output

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"strconv"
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
	for len(numbers) > 0 {
		count := min(uint64(len(numbers)), 1e4-first%1e4)
		if first < 1e4 || t.padded {
			for i, v := range numbers[:count] {
				text = t.AppendRow(text, Word(first+uint64(i)), Word(v))
			}
		} else {
			text = t.appendAlike(text, first, numbers[:count])
		}
		first, numbers = first+count, numbers[count:]
	}
	return text
}

// appendAlike is AppendCounted for counts that differ only in their last four digits. All that
// comes before the second number is then copied from the first row, and those digits are put in.
func (t *Table) appendAlike(text []byte, first uint64, numbers []uint64) []byte {
	start := strconv.AppendUint([]byte(t.before[0]+t.quote), first, 10)
	changing := len(start) - 4
	start = append(start, t.quote+t.before[1]+t.quote...)
	end := t.quote + t.rowEnd
	var short [16]byte // moves in one instruction
	isShort := copy(short[:], start) == len(start)

	at := len(text)
	text = slices.Grow(text, (len(start)+wordRoom+len(end))*len(numbers))
	text = text[:cap(text)]
	lastDigits := fourDigits[first%1e4:][:len(numbers)]
	for i, v := range numbers {
		if isShort {
			*(*[16]byte)(text[at:]) = short
		} else {
			copy(text[at:], start)
		}
		binary.LittleEndian.PutUint32(text[at+changing:], lastDigits[i]|asciiZeros>>32)
		at += len(start)
		if v < 1e8 {
			at += putShort(text[at:], eightDigits(uint32(v)))
		} else {
			at += putWord(text[at:], v)
		}
		at += putText(text[at:], end)
	}
	return text[:at]
}

// appendWords is AppendRow for a row of numbers that fit in words, without padding. It reports whether the row is one.
func (t *Table) appendWords(text []byte, cells []Cell) (_ []byte, isWords bool) {
	at := len(text)
	text = slices.Grow(text, t.wordRowRoom)
	room := text[:cap(text)]
	for i := range cells {
		v, fits := cells[i].number.Word()
		if !fits || cells[i].kind != numberCell {
			return text, false
		}
		at += putText(room[at:], t.before[i])
		at += putText(room[at:], t.quote)
		if v < 1e8 {
			at += putShort(room[at:], eightDigits(uint32(v)))
		} else {
			at += putWord(room[at:], v)
		}
		at += putText(room[at:], t.quote)
	}
	return room[:at+putText(room[at:], t.rowEnd)], true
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
