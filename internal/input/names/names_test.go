package names

import (
	"strings"
	"testing"
)

func TestFind(t *testing.T) {
	list := List{"Ana", "bo", "Bo", "Chloé", "Ana", "Işıl", "Isil"}
	for _, find := range []func(string) (int, error){list.Find, list.Finder()} {
		for name, want := range map[string]int{"bo": 1, "Bo": 2, "chloe\u0301": 3, "ISIL": 6} {
			if got, err := find(name); err != nil || got != want {
				t.Errorf("%q is at %d (%v), want %d", name, got, err, want)
			}
		}
		for name, want := range map[string]string{
			"Ana": `"Ana" is ambiguous: it is both number 1 and number 5`,
			"BO":  "ambiguous",
			"Dev": `nobody is called "Dev"`,
		} {
			if _, err := find(name); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%q gives %v, want %s", name, err, want)
			}
		}
	}
}
