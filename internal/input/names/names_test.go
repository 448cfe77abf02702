package names

import (
	"bytes"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/josephus/internal/input/sheet"
)

var lists = map[string]string{
	"Ana\n Bo \n\nCy":             "Ana|Bo|Cy",
	"\nAna, Bo ,,Cy,\n":           "Ana|Bo|Cy",
	"Ana;Bo;Cy":                   "Ana|Bo|Cy",
	"Ana\t\tBo":                   "Ana|Bo",
	"Ana,\n,\nBo,\n":              "Ana|Bo",
	"Li, Ana\n\"Wu, \"\"Bo\"\"\"": `Li, Ana|Wu, "Bo"`,
	`"Li, Ana", Bo`:               "Li, Ana|Bo",
	"Chloe\u0301\nAna Li":         "Chloé|Ana Li",
}

func TestParse(t *testing.T) {
	for text, want := range lists {
		if got, err := Parse(text); err != nil || strings.Join(got, "|") != want {
			t.Errorf("%q gives %q (%v), want %s", text, got, err, want)
		}
	}
}

func TestTablesAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"Name\nAna\nBo": "heading", "Name,Age\nAna,3": "heading", "sep=,\nAna": "heading", "Ana, Bo, Cy\nDev": "several names", " \n,\n": "no names",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}

func TestFind(t *testing.T) {
	list := List{"Ana", "bo", "Bo", "Chloé", "Ana"}
	for name, want := range map[string]int{"bo": 1, "Bo": 2, "chloe\u0301": 3} {
		if got, err := list.Find(name); err != nil || got != want {
			t.Errorf("%q is at %d (%v), want %d", name, got, err, want)
		}
	}
	for name, want := range map[string]string{"Ana": `"Ana" is ambiguous: it is both number 1 and number 5`, "BO": "ambiguous", "Dev": `nobody is called "Dev"`} {
		if _, err := list.Find(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", name, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range lists {
		f.Add([]byte(text))
	}
	f.Add([]byte("\xff\xfeA\x00\n\x00B\x00"))
	f.Fuzz(func(t *testing.T, saved []byte) {
		text, err := sheet.Read(bytes.NewReader(saved))
		if err != nil {
			return
		}
		list, err := Parse(text)
		if (err == nil) != (len(list) > 0) {
			t.Fatalf("%q gives %q and %v", text, list, err)
		}
		for _, name := range list {
			index, err := list.Find(name)
			if name == "" || !utf8.ValidString(name) || (err == nil && list[index] != name) || (err != nil && !strings.Contains(err.Error(), "ambiguous")) {
				t.Fatalf("%q gives the name %q, which cannot be looked up: %v", text, name, err)
			}
		}
	})
}
