package names

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/josephus/internal/input/sheet"
)

// writer makes up lists, and remembers the text that must not be lost from them.
type writer struct {
	*rand.Rand
	unused, precious []string
}

// Most of these words mean something to the reader.
var vocabulary = strings.Fields(`Meno Nome Isim Navn 姓名 Surname Prénom Student Kids Player Guest Camper Girls
	Team Class Group Room Total Average Mean Points Date Email Captain Teacher Cc Ho Adi
	Ana Bob Cyd Dev Eve Fay Gus Hal Ida Jon Kim Lea Max Ned Oli Pia Quin Ray Sue Tim Uma Val Wes Xi Yan Zoe
	ash misty brock 5b 7th U2 1984`)

func (w *writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

// word returns a word that the list does not have yet.
func (w *writer) word() string {
	word := fmt.Sprintf("Q%cx%c", 'a'+len(w.precious)/26, 'a'+len(w.precious)%26)
	if len(w.unused) > 0 {
		word, w.unused = w.unused[0], w.unused[1:]
	}
	w.precious = append(w.precious, word)
	return word
}

// fill puts a new word for each W of a form.
func (w *writer) fill(form string) string {
	parts := strings.Split(form, "W")
	for i := range len(parts) - 1 {
		parts[i] += w.word()
	}
	return strings.Join(parts, "")
}

func (w *writer) name() string {
	return w.fill(w.pick("W", "W", "W", "W", "W W", "W W", "W W W", "W <W@W>", "W <W@W> W", "W & W", "W (W)"))
}

// aside returns a line that is not meant to play, or nothing.
func (w *writer) aside() string {
	if w.IntN(4) > 0 {
		return ""
	}
	return w.fill(w.pick("", "---", "# remark", "Name", "W", "W", "W:", "W W", "W: W", "W W W!")) + "\n"
}

func (w *writer) oneALine() string {
	marker := w.pick("", "", "", "%d. ", "%d) ", "- ", "• ", "%d ")
	text := w.aside() + w.aside()
	for i := range 2 + w.IntN(5) {
		text += strings.Replace(marker, "%d", fmt.Sprint(i+1), 1) + w.name() + "\n" + w.aside()
	}
	return text
}

func (w *writer) oneLine() string {
	names := []string{w.name()}
	for range 1 + w.IntN(4) {
		names = append(names, w.name())
	}
	return w.fill(w.pick("", "", "W: ", "W W: ")) + strings.Join(names, w.pick(",", ", ", ";", "; ", "\t", "、"))
}

func (w *writer) literal() string {
	return w.fill(w.pick("", "W = ", "W <- c", "W W = ") + w.pick(`("W", "W W")`, "['W',\n'W']", "[W, W, W]"))
}

// table has names in its second column or, under other headings, in the second and the third.
func (w *writer) table() string {
	// A column with only such words as U2 is not chosen.
	w.unused = slices.DeleteFunc(w.unused, isValue)
	header, row := "ID,Name,Email", "%d,W W,%[1]d@x.org"
	if w.IntN(2) == 0 {
		header, row = "No,First name,Last name,Mark", "%d,W,W,%[1]d"
	}
	text := w.aside() + header + "\n"
	for i := range 3 + w.IntN(5) {
		line := fmt.Sprintf(row, i+1)
		if w.IntN(4) == 0 {
			line = w.pick(",W,", ",W W,", "W,,", "W", "\nW")
		}
		text += w.fill(line) + "\n"
	}
	return strings.ReplaceAll(text, ",", w.pick(",", ";", "\t"))
}

// hasAccidentalHeader reports whether some made-up names are taken for the header of a table.
// Then there are columns that were not chosen, and we do not know which.
func hasAccidentalHeader(text string) bool {
	r := reader{rows: sheet.New(text, 1, ',')}
	return r.takeHeader() == nil && len(r.header.Cells) > 1 && r.header.Cells[0] != "ID" && r.header.Cells[0] != "No"
}

func TestNothingIsLostInSilence(t *testing.T) {
	const lists = 5000
	random, passedOver := rand.New(rand.NewPCG(1, 2)), 0
	for i := range lists {
		w := &writer{Rand: random, unused: slices.Clone(vocabulary)}
		w.Shuffle(len(w.unused), func(i, j int) { w.unused[i], w.unused[j] = w.unused[j], w.unused[i] })
		text := []func() string{w.oneALine, w.oneALine, w.oneLine, w.literal, w.table}[i%5]()
		list, warnings, err := read(text, "")
		if err != nil || hasAccidentalHeader(text) {
			passedOver++
			continue
		}
		for _, word := range w.precious {
			if !strings.Contains(strings.Join(list, "|")+"|"+warnings, word) {
				t.Fatalf("%q gives %q and warns %q, which loses %s", text, list, warnings, word)
			}
		}
		// Only the numbers of a list may go with a single warning.
		if strings.HasPrefix(text, "1 ") && !strings.Contains(strings.Join(list, "|")+warnings, "1 ") {
			t.Fatalf("%q gives %q and warns %q, which loses the numbers", text, list, warnings)
		}
	}
	if passedOver > lists/10 {
		t.Errorf("%d of %d lists are refused or read as other tables", passedOver, lists)
	}
}
