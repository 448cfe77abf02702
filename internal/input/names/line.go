package names

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// readLine takes a row as one name.
func (r *reader) readLine(row sheet.Row, _ rune) error {
	name := row.Cells[len(row.Cells)-1]
	if len(row.Cells) > 1 {
		cells := row.Filled()
		if suffix := strings.Trim(name, "."); len(cells) > 2 && (len(cells) > 3 || !slices.Contains([]string{"Jr", "Sr", "II", "III", "IV"}, suffix)) {
			return fault.Invalid("line %d looks like several names", row.Line).
				Hint("give one a line, or put quotes round a single name, or choose with %v from %s", fault.Option("column"), (&table{header: row}).listing())
		}
		if caption, _, has := strings.Cut(row.Cells[0], ": "); has && len(cells) > 1 && row.Text[0] != '"' {
			return fault.Invalid("line %d looks like several names after the caption %s", row.Line, fault.Quote(caption)).
				Hint("give one a line, or put quotes round a single name")
		}
		if len(cells) > 1 {
			name = strings.Trim(sheet.Trim(row.Text), sheet.Delimiters+" ")
		}
		if len(cells) > 1 && (name[0] == '"' || strings.ContainsAny(name, "\t|")) {
			name = strings.Join(cells, " ")
		}
	}
	if sheet.IsSummary(name) && isWordy(name) { // "Total: 25"
		r.doubtSummary(row)
		return nil
	}
	if !strings.Contains(row.Text, `"`) {
		name = withoutComment(strings.TrimRight(name, ",;"))
	}
	return r.add(name)
}

// withoutComment drops the end of "Ana # captain", but not of "Player # 1".
func withoutComment(text string) string {
	if before, comment, found := strings.Cut(text, " # "); found && hasLetter(comment) {
		return before
	}
	return text
}

// readRun takes each cell of a row as a name.
func (r *reader) readRun(row sheet.Row, delimiter rune) error {
	quoted := strings.Contains(row.Text, `"`)
	cells := row.Filled()
	if bare := withoutComment(row.Text); !quoted {
		cells = strings.FieldsFunc(strings.Trim(sheet.Trim(bare), sheet.Delimiters), func(c rune) bool {
			return c == delimiter || (hasComma(string(delimiter)) && strings.ContainsRune(commas, c))
		})
	}
	if len(cells) < 2 {
		return r.add(cells...)
	}
	if label, name, found := strings.Cut(strings.Replace(cells[0], "：", ":", 1), ":"); found && (isHeading(label) || isTitle(label)) {
		cells[0] = name
	}
	last := &cells[len(cells)-1]
	if *last = strings.TrimPrefix(sheet.Trim(*last), "and "); strings.Contains(*last, " and ") && !quoted {
		r.doubt("%s is taken as one name; for two, put a comma between them", fault.Quote(*last))
	}
	if i := slices.IndexFunc(cells, hasComma); i >= 0 && !quoted {
		if j := slices.IndexFunc(cells, func(cell string) bool { return strings.Count(cell, ",") > 1 }); j >= 0 || count(cells, hasComma) < len(cells) {
			r.doubt("%s is taken as one name; use the same separator between all the names", fault.Quote(sheet.Trim(cells[max(i, j)])))
		}
	}
	return r.add(cells...)
}
