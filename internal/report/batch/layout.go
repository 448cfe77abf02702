package batch

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
)

// The columns that are not options of the rule.
const (
	sizeColumn    = "n"
	placeColumn   = "place"
	soldierColumn = "soldier"
)

// role returns which of our columns a heading names, or "".
func role(heading string) string {
	name := strings.Join(strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune("_-:#*`", r)
	}), "")
	// These come before the options, so that a new option changes no old file.
	switch name {
	case sizeColumn, placeColumn, soldierColumn:
		return name
	case "soldiers":
		return sizeColumn
	case "hits":
		return "hit"
	case "steps":
		return "step"
	case "l", "life":
		return "lives"
	}
	for _, option := range request.Options {
		if name == strings.ReplaceAll(option.Name(), "-", "") {
			return option.Name()
		}
	}
	return ""
}

// layout is a sheet of data rows, and what its columns mean.
type layout struct {
	sheet.Sheet
	headings []string
	roles    []string
	numeric  []bool         // whether a column holds single numbers
	options  []optionColumn // in the order in which they must be set
	labels   request.Labels
	named    bool // the soldiers have names

	size, place, soldier, steps int // columns, or -1
}

type optionColumn struct {
	request.Option
	column int
}

func (b *batch) newLayout(data sheet.Sheet, headings []string) *layout {
	l := &layout{Sheet: data, headings: headings, labels: b.Labels, named: b.Labels.Names != nil}
	l.roles = b.rolesOf(headings[:min(len(headings), MaxColumns+1)])
	for _, role := range l.roles {
		l.numeric = append(l.numeric, role == sizeColumn || role == placeColumn || (role == soldierColumn && !l.named))
	}
	for _, option := range request.Options {
		if column := slices.Index(l.roles, option.Name()); column >= 0 {
			l.options = append(l.options, optionColumn{option, column})
			l.numeric[column] = l.takesNumber(option)
		}
	}
	l.size = slices.Index(l.roles, sizeColumn)
	l.place = slices.Index(l.roles, placeColumn)
	l.soldier = slices.Index(l.roles, soldierColumn)
	l.steps = slices.IndexFunc(headings, func(heading string) bool { return strings.EqualFold(heading, "steps") })
	return l
}

// rolesOf returns the role of each heading. One with a symbol, as in "Soldiers (n)" or
// "Step (k)", has a role only if nothing else gives that part of the game.
func (b *batch) rolesOf(headings []string) (roles []string) {
	given := b.flagOptions()
	for _, heading := range headings {
		roles = append(roles, role(heading))
		option, _ := request.Lookup(role(heading))
		given |= option.ID
	}
	lacksSize := b.Labels.Names == nil && !slices.Contains(roles, sizeColumn)
	for i, heading := range headings {
		name, symbol, _ := strings.Cut(strings.ToLower(strings.TrimSuffix(heading, ")")), "(")
		option, _ := request.Lookup(role(name))
		switch {
		case strings.Contains(heading, "*") && slices.Index(roles, roles[i]) < i:
			roles[i] = "" // N* after n is another quantity
		case symbol == "":
		case lacksSize && (symbol == sizeColumn || role(name) == sizeColumn):
			roles[i] = sizeColumn
		case lacksBasic(given, option.ID) && len(symbol) == 1 && strings.ContainsAny(symbol, "hklmqs"):
			roles[i] = option.Name()
		}
	}
	return roles
}

// takesNumber reports whether an option takes one number, and no list or name.
func (l *layout) takesNumber(option request.Option) bool {
	return option.Kind == request.Number || (option.Kind == request.Soldier && !l.named)
}

// fits counts the cells of a row that are numbers, or soldiers, in our columns.
func (l *layout) fits(r sheet.Row) (cells int) {
	const longest = 100 // a longer number is not worth working out for this
	for i, cell := range r.Cells[:min(len(r.Cells), len(l.roles))] {
		var err error
		switch {
		case l.roles[i] == "" || cell == "":
			continue
		case i == l.soldier && l.named:
			_, err = l.labels.Parse(cell)
		case len(cell) > longest:
			_, err = l.number(cell[:longest])
		default:
			_, err = l.number(cell)
		}
		if err == nil {
			cells++
		}
	}
	return cells
}

// isComment reports whether a row is a remark, or was put out of use with a #.
// A game may still have a label such as #1.
func (l *layout) isComment(r sheet.Row) bool {
	first := r.Cells[0]
	switch {
	case !strings.HasPrefix(first, "#") && !strings.HasPrefix(first, "//"), sheet.IsError(first):
		return false
	case l.numeric[0], l.Delimiter == ' ' && sheet.IsComment(first):
		return true
	}
	return l.fits(r) == 0 && (len(r.Cells) == 1 || sheet.IsComment(first))
}

// isGame reports whether a row is data. Files that were joined repeat their header.
func (l *layout) isGame(r sheet.Row) bool {
	return !l.isComment(r) && !slices.EqualFunc(r.Cells, l.headings, strings.EqualFold)
}

// check refuses columns that could be read in two ways.
func (l *layout) check() error {
	if len(l.roles) > MaxColumns {
		return fault.Limit("the file has more than the limit of %d columns", MaxColumns)
	}
	for i, role := range l.roles {
		if first := slices.Index(l.roles, role); role != "" && first < i {
			return fault.Invalid("columns %d and %d both give %s", first+1, i+1, role).Hint("rename or remove one")
		}
	}
	switch {
	case l.place >= 0 && l.soldier >= 0:
		return fault.Invalid("with both a place and a soldier column there is nothing left to ask").
			Hint("rename or remove one")
	case l.named && l.size >= 0:
		return fault.Invalid("the names fix the number of soldiers, so there can be no column n")
	case !l.named && l.size < 0:
		return fault.Invalid("%v must include n", fault.Option("columns"))
	}
	return nil
}
