package names

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"example.com/josephus/internal/input/sheet"
)

// item is a line, cut at the end of its number or bullet.
type item struct {
	name     string // empty in a slot that nobody has filled
	numbered bool
	number   int
	// sure is set for a bullet, and for a number with a point or a bracket.
	sure bool
	// bare is set for a number with only a space after it, as in "2 of clubs".
	bare bool
}

func (it item) hasBullet() bool { return it.sure && !it.numbered }

// cutMarker takes the bullet or the number off a line. Without one, the item is empty.
func cutMarker(line string) item {
	first, size := utf8.DecodeRuneInString(line)
	rest := line[size:]
	spaced := rest == "" || !strings.HasPrefix(rest, sheet.Trim(rest))
	switch {
	case strings.ContainsRune("•◦‣▪●○■□☐·・\uf0b7", first), strings.ContainsRune("-*+–—", first) && spaced:
		rest = sheet.Trim(rest)
		for _, box := range []string{"[ ]", "[x]", "[X]"} {
			rest = strings.TrimPrefix(rest, box)
		}
		return item{name: sheet.Trim(rest), sure: true}
	case unicode.IsLetter(first) && strings.HasPrefix(rest, ")"):
		return item{name: sheet.Trim(rest[1:]), sure: true} // but "A. Smith" is a name
	}
	line = strings.TrimLeft(line, "(（#")
	rest = strings.TrimLeftFunc(line, unicode.IsDigit)
	if rest == line {
		return item{}
	}
	number, _ := strconv.Atoi(norm.NFKC.String(line[:len(line)-len(rest)])) // 0 if it is too long
	name := sheet.Trim(strings.TrimLeft(rest, ".):,．）、-–_ \t"))
	mark := rest[:strings.LastIndex(rest, name)]
	initial, _ := utf8.DecodeRuneInString(name)
	isSpaced := strings.HasSuffix(mark, " ")
	if name != "" && (mark == "" || !unicode.IsLetter(initial) && !isSpaced) {
		return item{} // 10C, 1.5
	}
	return item{
		name: name, numbered: true, number: number,
		sure: strings.ContainsAny(mark, ".)．）、"), bare: unicode.IsDigit(first) && strings.TrimSpace(mark) == "",
	}
}

// readMarkers takes the numbers or bullets off a list that has them, and leaves out the
// lines that are not items of it. Numbers that make no list belong to the names, as in
// "1. FC Köln".
func (r *reader) readMarkers() {
	lines := r.playing()
	head := lines[:min(len(lines), sampleRows)]
	if isSetApart(head) && !cutMarker(head[0].Name).numbered {
		head = head[1:] // a title has no say
	}
	var sample []item
	for _, e := range head {
		sample = append(sample, cutMarker(e.Name))
	}
	isItem := markerOfList(sample)
	if isItem == nil {
		return
	}
	underBullet := false
	for i, e := range lines {
		it := cutMarker(e.Name)
		if underBullet && indent(e.Text) > indent(lines[i-1].Text) {
			lines[i-1].suspicion = mayBeNobody // it may be the caption of a list within the list
		}
		switch {
		case isItem(it) && it.name == "":
			e.Reason = nameless
		case isItem(it):
			e.Name, e.Reason, e.lostNumber = it.name, withoutMarker, it.bare
		case underBullet && !e.afterGap && !isUnlikeName(e.Name):
			e.suspicion = mayBeNobody // more likely, its bullet was forgotten
		default:
			e.Reason = unmarked
		}
		underBullet = it.hasBullet()
	}
}

func indent(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }

// markerOfList returns the test for the items of the list that these lines make, or nil if they make none.
func markerOfList(lines []item) func(item) bool {
	isSure := func(it item) bool { return it.sure }
	isNumbered := func(it item) bool { return it.numbered }
	isSurelyNumbered := func(it item) bool { return it.numbered && it.sure }
	switch {
	case !slices.ContainsFunc(lines, func(it item) bool { return it.name != "" }):
		return nil // the names are just numbers or signs
	case count(lines, isSure) == len(lines):
		return isSure
	case countsUp(lines, isNumbered) && startsAtOneBeforeNames(lines):
		return isNumbered
	case countsUp(lines, isSurelyNumbered):
		return isSurelyNumbered
	case prevail(lines, item.hasBullet):
		return isSure
	}
	return nil
}

// prevail reports whether the marked lines are half of all, or a third with three in a row.
// Numbered captions over names are neither.
func prevail(lines []item, isMarked func(item) bool) bool {
	marked, inARow, mostInARow := 0, 0, 0
	for _, it := range lines {
		if !isMarked(it) {
			inARow = 0
			continue
		}
		marked++
		inARow++
		mostInARow = max(mostInARow, inARow)
	}
	return marked > 1 && (2*marked >= len(lines) || (3*marked >= len(lines) && mostInARow >= 3))
}

// countsUp reports whether the numbered lines prevail, and at least half of the numbers rise.
func countsUp(lines []item, isNumbered func(item) bool) bool {
	numbered := slices.DeleteFunc(slices.Clone(lines), func(it item) bool { return !isNumbered(it) })
	rises := 0
	for i := 1; i < len(numbered); i++ {
		if numbered[i].number > numbered[i-1].number {
			rises++
		}
	}
	return prevail(lines, isNumbered) && 2*rises >= len(numbered)-1
}

// startsAtOneBeforeNames is the stricter test for bare numbers: they go 1, 2, 3, perhaps
// more than once, before names that differ and mostly have a capital. "1 apple" and "2 pears" fail it.
func startsAtOneBeforeNames(lines []item) bool {
	previous, named, small := 0, 0, 0
	different := map[string]bool{}
	for _, it := range lines {
		if !it.numbered {
			continue
		}
		if it.number != 1 && it.number != previous+1 {
			return false
		}
		if isInSmallLetters(it.name) {
			small++
		}
		previous = it.number
		if it.name != "" {
			named++
			different[it.name] = true
		}
	}
	return 2*len(different) > named && 2*small < named
}
