package names

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// sampleRows is how many rows decide the shape of a file.
const sampleRows = 1000

// Parse reads names from a list, a table, or a list pasted from a program. Column
// chooses a table's column, by heading or number, and may be "".
//
// One soldier too many or too few changes every answer. So a line is dropped in
// silence only if it plainly is no name; of every other guess, note hears.
func Parse(text, column string, warn func(*fault.Warning)) (List, error) {
	r := reader{warn: warn, noted: map[string]bool{}}
	if err := r.read(text, strings.TrimSpace(column)); err != nil {
		return nil, err
	}
	if len(r.list) == 0 {
		return nil, fault.Invalid("it has no names").Hint("give one a line, or one line with commas")
	}
	r.doubtNames()
	return r.list, nil
}

type reader struct {
	list  List
	warn  func(*fault.Warning)
	noted map[string]bool
}

func (r *reader) read(text, column string) error {
	if items, is, err := parseLiteral(text); is && column == "" {
		if err != nil {
			return err
		}
		return r.add(items...)
	}
	whole := sheet.New(text, 1, ',')
	t, found := findHeader(whole, column)
	switch {
	case found && t.header.Width > 1:
		r.doubtHeader(t)
		return r.readTable(t, column)
	case found && (column == "" || t.matches(column)):
		r.doubtHeader(t)
		return r.readList(t.rows.Guess(), true)
	case found:
		return r.readHeadless(t.rows.Guess(), column)
	case column != "":
		return r.readHeadless(whole.Guess(), column)
	}
	return r.readList(whole.Guess(), false)
}

// doubt voices each kind of doubt once.
func (r *reader) doubt(format string, args ...any) {
	if !r.noted[format] {
		r.noted[format] = true
		r.warn(fault.Warn(format, args...))
	}
}

func (r *reader) add(names ...string) error {
	for _, name := range names {
		if sheet.IsError(name) {
			return fault.Invalid("%s is a spreadsheet's error, not a name", fault.Quote(name)).
				Hint("mend or remove it")
		}
		if strings.ContainsAny(name, "\n\t") { // a wrapped cell
			name = strings.Join(strings.Fields(name), " ")
		}
		if name = sheet.Trim(name); name != "" {
			r.list = append(r.list, norm.NFC.String(name))
		}
		if len(r.list) > MaxNames {
			return fault.Limit("it has more than the limit of %d names", MaxNames)
		}
	}
	return nil
}

// doubtNames points out names that may be something else.
func (r *reader) doubtNames() {
	if len(r.list) == 1 && len(strings.Fields(r.list[0])) > 1 {
		r.doubt("%s is taken as one name; for several, put commas between them or give one a line", fault.Quote(r.list[0]))
	}
	sample := r.list[:min(len(r.list), sampleRows)]
	hashed := count(sample, func(name string) bool { return name[0] == '#' })
	for _, name := range sample {
		switch {
		case name[0] == '#' && hashed < len(sample):
			r.doubt("%s is taken as a name; a comment has a space after its #", fault.Quote(name))
		case meaningOf(name).plain, sheet.IsSummary(name):
			r.doubt("%s is taken as a name; if it is none, remove it", fault.Quote(name))
		}
	}
}

func count[T any](items []T, holds func(T) bool) (n int) {
	for _, item := range items {
		if holds(item) {
			n++
		}
	}
	return n
}

// isRemark reports whether a row is a comment, or a caption such as "Girls:".
func isRemark(row sheet.Row) bool {
	line := strings.TrimRight(sheet.Trim(row.Text), sheet.Delimiters)
	caption := strings.HasSuffix(line, ":") || strings.HasSuffix(line, "：")
	return sheet.IsComment(line) || (caption && hasLetter(line) && len(row.Filled()) == 1)
}

func mayHoldNames(row sheet.Row) bool { return !isRemark(row) }

func sample(s sheet.Sheet) []sheet.Row { return s.Head(sampleRows, mayHoldNames) }
