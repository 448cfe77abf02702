package lexicon

import (
	"slices"
	"strings"
	"testing"
)

func TestLookUp(t *testing.T) {
	for text, want := range map[string]Phrase{
		"PRÉNOM":              {Name | Given},
		"StudentFirstName":    {Person, Given, Name},
		"Players (3)":         {Person},
		"學生姓名":                {Person, Name},
		"Class 5b":            {Title, Number, Code},
		"Student, Test":       {Dummy},
		"Landon Formand":      {Unknown, Unknown},
		"Name of the camper?": {Name, Filler, Filler, Fallback},
		"Klas 5":              {Title, Number},
		"Klas B":              {Unknown, Code},
		"...":                 {},
	} {
		if got := LookUp(text); !slices.Equal(got, want) {
			t.Errorf("%q gives %v, want %v", text, got, want)
		}
	}
}

func TestEveryClassInTheTableIsKnown(t *testing.T) {
	for line := range strings.Lines(source) {
		for name := range strings.FieldsSeq(strings.Trim(line, "[]\r\n")) {
			if line[0] == '[' && classNames[name] == 0 {
				t.Errorf("lexicon.txt has the unknown class %s", name)
			}
		}
	}
}
