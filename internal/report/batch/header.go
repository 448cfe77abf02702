package batch

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
)

// The columns that are not options of the rule.
const (
	sizeColumn    = "n"
	placeColumn   = "place"
	soldierColumn = "soldier"
)

// aliases are headings that plainly mean one of ours. Left as the user's own
// columns, they would be ignored and the answers wrong.
var aliases = map[string]string{
	"soldiers": sizeColumn, "hits": "hit", "steps": "step", "l": "lives", "life": "lives",
	"hitfirst": "hit-first", "onebased": "one-based",
}

// role returns which of our columns a heading names, or "".
func role(heading string) string {
	name := strings.Join(strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool { return strings.ContainsRune(" _-:#\u00a0", r) }), "-")
	if alias, is := aliases[name]; is {
		return alias
	}
	if _, is := request.Lookup(name); is || name == sizeColumn || name == placeColumn || name == soldierColumn {
		return name
	}
	return ""
}

// layout is a sheet of data rows, and what its columns mean.
type layout struct {
	sheet.Sheet
	headings []string
	roles    []string
}

func newLayout(data sheet.Sheet, headings []string) *layout {
	l := &layout{Sheet: data, headings: headings}
	for _, heading := range headings {
		l.roles = append(l.roles, role(heading))
	}
	return l
}

// fit measures how well a row suits the layout: the cells that are numbers where
// numbers belong, and whether it has room for all the cells.
func (l *layout) fit(r sheet.Row) (score int) {
	for i, role := range l.roles {
		if role != "" && len(r.Cell(i)) < 100 {
			if _, err := expr.Parse(r.Cell(i)); err == nil {
				score += 2
			}
		}
	}
	if score > 0 && len(r.Cells) <= len(l.roles) {
		score++
	}
	return score
}

// findHeader picks the line and the delimiter that give the most of our columns,
// best borne out by the row below. Whatever is above it is a title.
func findHeader(text string, named bool) (best *layout, err error) {
	bestScore := 0
	for _, s := range sheet.Candidates(text) {
		line, _, _ := strings.Cut(s.Text, "\n")
		top := sheet.Sheet{Text: strings.TrimLeft(line, "# "), Delimiter: s.Delimiter}.Head(1)
		if top == nil {
			continue
		}
		l := newLayout(s.Below(), top[0].Cells)
		known := len(slices.DeleteFunc(slices.Clone(l.roles), func(role string) bool { return role == "" }))
		if known == 0 || (!named && !slices.Contains(l.roles, sizeColumn)) {
			continue
		}
		// A title can hold our words, but seldom with numbers under them.
		score := 2 * known
		if next := l.Head(1); next != nil {
			score += 10 * l.fit(next[0])
		}
		if s.Delimiter != ' ' {
			score++
		}
		if score > bestScore {
			best, bestScore = l, score
		}
	}
	if best == nil {
		return nil, fault.Invalid("no header with a column n was found; add one such as n,step, or name the columns with %v n,step", fault.Option("columns"))
	}
	return best, nil
}

// findData finds the first row of a file whose columns the user has named.
// Lines above it without any number are a title or the header being replaced.
func findData(text string, headings []string) *layout {
	var best *layout
	bestScore := 0
	for _, s := range sheet.Candidates(text) {
		if best != nil && s.FirstLine > best.FirstLine {
			break
		}
		l := newLayout(s, headings)
		if first := l.Head(1); first != nil && first[0].Line == s.FirstLine {
			if score := l.fit(first[0]); score > bestScore {
				best, bestScore = l, score
			}
		}
	}
	if best == nil {
		return newLayout(sheet.Sheet{Text: text, FirstLine: 1, Delimiter: ','}, headings)
	}
	return best
}

func (l *layout) has(role string) bool { return slices.Contains(l.roles, role) }

// check refuses columns that could be read in two ways.
func (l *layout) check(named bool) error {
	for i, role := range l.roles {
		if first := slices.Index(l.roles, role); role != "" && first < i {
			return fault.Invalid("columns %d and %d both give %s; rename or remove one", first+1, i+1, role)
		}
	}
	switch {
	case l.has(placeColumn) && l.has(soldierColumn):
		return fault.Invalid("with both a place and a soldier column there is nothing left to ask; rename or remove one")
	case named && l.has(sizeColumn):
		return fault.Invalid("the names fix the number of soldiers, so there can be no column n")
	case !named && !l.has(sizeColumn):
		return fault.Invalid("%v must include n", fault.Option("columns"))
	}
	return nil
}
