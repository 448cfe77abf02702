package names

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/josephus/internal/input/sheet"
)

// item is a line of a numbered or bulleted list.
type item struct {
	name   string
	number int  // 0 after a bullet
	sure   bool // false for a bare number, which "2 of clubs" has too
}

// cutMarker takes the bullet or the number off a line. Without one, the item is empty.
func cutMarker(line string) item {
	first, size := utf8.DecodeRuneInString(line)
	rest := line[size:]
	spaced := sheet.Trim(rest) != "" && !strings.HasPrefix(rest, sheet.Trim(rest))
	switch {
	case strings.ContainsRune("•◦‣▪●○■□☐·・\uf0b7", first) && hasLetter(rest), strings.ContainsRune("-*+–—", first) && spaced:
		rest = sheet.Trim(rest)
		for _, box := range []string{"[ ] ", "[x] ", "[X] "} {
			rest = strings.TrimPrefix(rest, box)
		}
		return item{name: rest, sure: true}
	case unicode.IsLetter(first) && strings.HasPrefix(rest, ") "): // but "A. Smith" is a name
		return item{name: sheet.Trim(rest[1:]), sure: true}
	}
	line = strings.TrimLeft(line, "(（#")
	if rest = strings.TrimLeftFunc(line, unicode.IsDigit); rest == line {
		return item{}
	}
	number, _ := strconv.Atoi(line[:len(line)-len(rest)]) // 0 if it is too long
	name := sheet.Trim(strings.TrimLeft(rest, ".):,．）、-– "))
	mark := rest[:max(strings.LastIndex(rest, name), 0)]
	if initial, _ := utf8.DecodeRuneInString(name); mark == "" || (!unicode.IsLetter(initial) && mark != ". " && mark != ") ") {
		return item{} // 10C, 1.5
	}
	return item{name, number, strings.ContainsAny(mark, ".)．）、")}
}

// withoutMarkers strips bullets and numbers if most names have them. Numbers
// without a point or a bracket must count from 1, before names that differ.
func withoutMarkers(list List) List {
	sample := list[:min(len(list), sampleRows)]
	sure, counting, seen := 0, len(list) > 1, map[string]bool{}
	for i, line := range sample {
		it := cutMarker(line)
		if it.sure {
			sure++
		}
		initial, _ := utf8.DecodeRuneInString(it.name)
		counting = counting && it.number == i+1 && !unicode.IsLower(initial)
		seen[it.name] = true
	}
	if counting = counting && 2*len(seen) > len(sample); !counting && 2*sure <= len(sample) {
		return list
	}
	kept := list[:0]
	for _, line := range list {
		if it := cutMarker(line); it.name != "" && (it.sure || counting) {
			kept = append(kept, it.name)
		} else if !isBareMarker(line) {
			kept = append(kept, line)
		}
	}
	return kept
}

// isBareMarker reports whether a line is an item that was left empty.
func isBareMarker(line string) bool {
	it := cutMarker(line + " x")
	return it.sure && it.name == "x"
}
