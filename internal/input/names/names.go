// Package names lets names or playing cards stand for the soldiers' labels.
package names

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"example.com/josephus/internal/core/fault"
)

// MaxNames is the longest list.
const MaxNames = 5_000_000

// List is names in the order in which the soldiers stand. Names may repeat.
type List []string

// Deck returns the 52 cards: AC..KC, AD..KD, AH..KH, AS..KS.
func Deck() (deck List) {
	for _, suit := range strings.Fields("C D H S") {
		for _, rank := range strings.Fields("A 2 3 4 5 6 7 8 9 10 J Q K") {
			deck = append(deck, rank+suit)
		}
	}
	return deck
}

// Parse reads one name a line, or a single line of names with commas between
// them. A line without commas may use semicolons or tabs.
func Parse(text string) (List, error) {
	list, err := tidy(strings.SplitSeq(text, "\n"))
	if err != nil {
		return nil, err
	}
	if err := checkNotATable(list); err != nil {
		return nil, err
	}
	if len(list) == 1 {
		if list, err = splitLine(list[0]); err != nil {
			return nil, err
		}
	} else {
		for i, line := range list {
			list[i] = unquote(line)
		}
		list = slices.DeleteFunc(list, func(name string) bool { return name == "" })
	}
	if len(list) == 0 {
		return nil, fault.Invalid("it has no names; give one a line, or one line with commas")
	}
	return list, nil
}

const separators = ",;\t"

func tidy(all func(yield func(string) bool)) (list List, err error) {
	for name := range all {
		// A spreadsheet saves an empty row as bare separators.
		if name = strings.TrimSpace(name); strings.Trim(name, separators+" ") != "" {
			list = append(list, norm.NFC.String(name))
		}
		if len(list) > MaxNames {
			return nil, fault.Limit("it has more than the limit of %d names", MaxNames)
		}
	}
	return list, nil
}

var heading = regexp.MustCompile(`(?i)^(?:sep=|"?names?"?\s*(?:$|[,;:\t]))`)

// checkNotATable refuses lines that would silently become the wrong soldiers.
func checkNotATable(lines List) error {
	if len(lines) < 2 {
		return nil
	}
	if heading.MatchString(lines[0]) {
		return fault.Invalid("%s looks like a heading, which would count as a soldier; give only the names", fault.Quote(lines[0]))
	}
	for _, line := range lines {
		if bare := strings.Trim(line, separators+" "); strings.Count(bare, ",") > 1 && unquote(line) == bare {
			return fault.Invalid("%s looks like several names; give one a line or all on one line, or put quotes round a single name", fault.Quote(line))
		}
	}
	return nil
}

func splitLine(line string) (List, error) {
	reader := csv.NewReader(strings.NewReader(line))
	reader.LazyQuotes, reader.TrimLeadingSpace = true, true
	for _, separator := range separators {
		if strings.ContainsRune(line, separator) {
			reader.Comma = separator
			break
		}
	}
	cells, err := reader.Read()
	if err != nil {
		return nil, fault.Invalid("its line of names cannot be read: %v", err)
	}
	return tidy(slices.Values(cells))
}

// unquote undoes what a spreadsheet does to one column: separators for empty
// cells beside it, and quotes round it.
func unquote(line string) string {
	line = strings.Trim(line, separators+" ")
	if inner, opened := strings.CutPrefix(line, `"`); opened {
		if inner, closed := strings.CutSuffix(inner, `"`); closed && !strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) {
			return strings.TrimSpace(strings.ReplaceAll(inner, `""`, `"`))
		}
	}
	return line
}

// Find returns the index of a name. Case matters only where it tells names apart.
func (l List) Find(name string) (int, error) {
	name = norm.NFC.String(strings.TrimSpace(name))
	for _, matches := range []func(string) bool{
		func(other string) bool { return other == name },
		func(other string) bool { return strings.EqualFold(other, name) },
	} {
		if first := slices.IndexFunc(l, matches); first >= 0 {
			if gap := slices.IndexFunc(l[first+1:], matches); gap >= 0 {
				return 0, fault.Invalid("the name %s is ambiguous: it is both number %d and number %d in the list", fault.Quote(name), first+1, first+gap+2)
			}
			return first, nil
		}
	}
	return 0, fault.Invalid("nobody is called %s; the names run from %s to %s", fault.Quote(name), fault.Quote(l[0]), fault.Quote(l[len(l)-1]))
}
