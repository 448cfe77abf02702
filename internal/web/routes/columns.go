package routes

import (
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/input/lexicon"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/sheet"
)

// readWhole reads a table whose columns are lists of their own, such as Girls and Boys, one
// column after another. It takes those that are chosen, or else all that hold words.
func readWhole(text, chosen string) (*names.Reading, error) {
	table := sheet.New(text, 1, ',').Guess()
	columns := strings.Split(chosen, ",")
	if strings.TrimSpace(chosen) == "" {
		columns = columnsOfWords(table)
	}
	if len(columns) < 2 {
		return names.Read(text, chosen)
	}
	whole := &names.Reading{}
	for _, column := range columns {
		roster, err := names.Read(text, column)
		if err != nil {
			return nil, err
		}
		for _, e := range roster.Entries {
			// Each column has the same title and heading, and a short one has empty cells at its end.
			isRepeat := func(other names.Entry) bool { return other.Line == e.Line && other.Name == e.Name }
			if e.Plays() || (e.Reason.String() != "no name" && !slices.ContainsFunc(whole.Entries, isRepeat)) {
				whole.Entries = append(whole.Entries, e)
			}
		}
	}
	return whole, nil
}

// columnsOfWords numbers the columns that hold mostly words, unlike those of numbers and dates.
func columnsOfWords(table sheet.Sheet) (numbers []string) {
	rows := table.Head(maxEntries, func(row sheet.Row) bool { return row.Width > 1 })
	for i := 0; slices.ContainsFunc(rows, func(row sheet.Row) bool { return i < len(row.Cells) }); i++ {
		withWords, others := 0, 0
		for _, row := range rows {
			switch letters, digits := sheet.LettersAndDigits(row.Cell(i)); {
			case letters > digits:
				withWords++
			case digits > 0:
				others++
			}
		}
		if withWords > others {
			numbers = append(numbers, strconv.Itoa(i+1))
		}
	}
	return numbers
}

// hasListsSideBySide reports whether a table is like one with the headings Girls and
// Boys, in which a row is not one person.
func hasListsSideBySide(text string, roster *names.Reading) bool {
	headsSeveral := func(e names.Entry) bool {
		cells := sheet.New(e.Text, 1, ',').Guess().Split(e.Text).Cells
		isOther := func(cell string) bool { return !lexicon.LookUp(cell).Only(lexicon.Person | lexicon.Fallback) }
		return !e.Plays() && len(slices.DeleteFunc(cells, isOther)) > 1
	}
	_, noColumnIsPlain := names.Read(text, "")
	return noColumnIsPlain != nil && slices.ContainsFunc(roster.Entries, headsSeveral)
}
