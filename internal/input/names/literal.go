package names

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// parseLiteral reads a list as programs write it: ["Ana", "Bob"] in any brackets,
// perhaps after "names =", or 'Ana', 'Bob'. It reports whether text is one.
func parseLiteral(text string) (entries []Entry, is bool, err error) {
	assignment, value := cutAssignment(skipGaps(text))
	body, bracketed := insideBrackets(value)
	if !bracketed {
		assignment, body = "", text
	}
	before, _, _ := strings.Cut(text, body)
	line := 1 + strings.Count(before, "\n")
	quoted, firstLine := 0, line
	for start := skipGaps(body); start != "" && len(entries) <= MaxNames; start = skipGaps(body) {
		line += strings.Count(body[:len(body)-len(start)], "\n")
		item, rest, closed := cutString(start)
		switch {
		case closed && (bracketed || start[0] != '"'): // without brackets, double quotes are CSV's
			quoted++
		case !bracketed:
			return nil, false, nil
		default:
			item, rest = cutBareItem(start)
			if quoted > 0 || strings.ContainsAny(item, `[]{}"`) || !balanced(item) {
				// Lines such as "[A] Ana [new]" only begin and end like a literal.
				nested := strings.ContainsAny(text, `"'`) && strings.ContainsAny(item[:1], "[{(")
				return nil, quoted > 0 || nested, errNotFlat()
			}
		}
		entries = append(entries, Entry{Line: line, Text: item, Name: item})
		body = rest
	}
	if quoted > 0 && quoted < len(entries) {
		return nil, true, errNotFlat()
	}
	is = bracketed && (len(entries) != 1 || quoted == 1) || quoted > 1
	if assignment != "" {
		entries = slices.Insert(entries, 0, labelEntry(firstLine, assignment))
	}
	return entries, is, nil
}

// cutBareItem takes an item without quotes off text.
func cutBareItem(text string) (item, rest string) {
	end := strings.IndexAny(text, ",，\n")
	if end < 0 {
		end = len(text)
	}
	return withoutComment(text[:end]), text[end:]
}

func errNotFlat() error {
	return fault.Invalid(`it is not a flat list of names, such as ["Ana", "Bob"]`).
		Hint("give that, or one name a line")
}

func balanced(text string) bool {
	return strings.Count(text, "(") == strings.Count(text, ")")
}

// cutAssignment takes "names =" off text.
func cutAssignment(text string) (assignment, value string) {
	line, _, _ := strings.Cut(text, "\n")
	for _, sign := range []string{"=", "<-"} {
		if at := strings.Index(line, sign); at > 0 && !strings.ContainsAny(line[:at], `"',(`) {
			end := at + len(sign)
			return text[:end], strings.TrimPrefix(sheet.Trim(text[end:]), "[]string")
		}
	}
	return "", text
}

// insideBrackets returns what is between the brackets that enclose all of text.
func insideBrackets(text string) (body string, found bool) {
	if strings.HasPrefix(text, "c(") { // R
		text = text[1:]
	}
	for _, pair := range []string{"[]", "()", "{}"} {
		if end := strings.LastIndexByte(text, pair[1]); end > 0 && text[0] == pair[0] && skipGaps(text[end+1:]) == "" {
			return text[1:end], true
		}
	}
	return "", false
}

// skipGaps skips spaces, separators and comments.
func skipGaps(text string) string {
	for {
		text = strings.TrimLeftFunc(text, func(r rune) bool {
			return unicode.IsSpace(r) || strings.ContainsRune(",;，", r)
		})
		if !sheet.IsComment(text) && !sheet.IsFence(text) {
			return text
		}
		_, text, _ = strings.Cut(text, "\n")
	}
}

// cutString takes a quoted string off text, and undoes its escapes.
func cutString(text string) (value, rest string, closed bool) {
	opening, size := utf8.DecodeRuneInString(text)
	closing := opening
	switch opening {
	case '"', '\'':
	case '“', '‘':
		closing++
	default:
		return "", "", false
	}
	var units []uint16 // JSON escapes the halves of a pair one by one
	for rest = text[size:]; rest != "" && rest[0] != '\n'; {
		r, size := utf8.DecodeRuneInString(rest)
		if r == closing {
			return string(utf16.Decode(units)), rest[size:], true
		}
		if r == '\\' && len(rest) > 1 {
			unit, err := strconv.ParseUint(rest[2:min(6, len(rest))], 16, 16)
			if rest[1] == 'u' && len(rest) >= 6 && err == nil {
				units, rest = append(units, uint16(unit)), rest[6:]
				continue
			}
			if strings.IndexByte(`'"/`, rest[1]) >= 0 {
				r, size = rune(rest[1]), 2
			} else if escaped, _, tail, err := strconv.UnquoteChar(rest, 0); err == nil {
				r, size = escaped, len(rest)-len(tail)
			}
		}
		units, rest = utf16.AppendRune(units, r), rest[size:]
	}
	return "", "", false
}
