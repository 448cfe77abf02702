package explain

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/prose"
)

// A Reader reads several derivations of one game in turn, and needs nothing said twice.
// The zero value has read none.
type Reader struct{ read map[string]bool }

// Unread returns a derivation without the definitions and passages that earlier ones have had. A
// passage is a paragraph with its steps and tables. The last one, which gives the answer, always stays.
func (r *Reader) Unread(d Derivation) prose.Document {
	rest := d.Document
	if d.definitions != nil {
		rest = rest[1:]
	}
	wasRead := func(text string) bool { return r.read[text] }
	unread := new(writer).paragraph(slices.DeleteFunc(slices.Clone(d.definitions), wasRead))
	var texts []string // they count as read only afterwards, as a passage may well recur within one derivation
	for len(rest) > 0 {
		end := 1
		for end < len(rest) && (rest[end].Step || rest[end].IsTable()) {
			end++
		}
		text := strings.Join(rest[:end].Lines(), "\n")
		if !wasRead(text) || end == len(rest) {
			unread = append(unread, rest[:end]...)
		}
		texts, rest = append(texts, text), rest[end:]
	}
	if r.read == nil {
		r.read = map[string]bool{}
	}
	for _, text := range slices.Concat(d.definitions, texts) {
		r.read[text] = true
	}
	return unread
}
