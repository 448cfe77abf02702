package sheet

import (
	"strings"

	"example.com/josephus/internal/core/fault"
)

// SignatureBytes is how much of a file's start shows its format.
const SignatureBytes = 512

// formats has, for each format that is not read, the ways in which its files begin.
var formats = []struct {
	name   string
	starts []string
}{
	{"HTML", []string{
		"<!doctype html", "<html", "<head>", "<body", "<meta ", "<table", "<div",
		"<ul>", "<ol>", "<li>", "<tr>",
	}},
	{"XML", []string{"<?xml"}},
	{"vCard (.vcf)", []string{"begin:vcard"}},
	{"rich text (.rtf)", []string{`{\rtf`}},
	{"PDF", []string{"%pdf-"}},
	{"an old Excel or Word file (.xls or .doc), or one with a password", []string{"\xd0\xcf\x11\xe0"}},
}

// CheckFormat refuses, by name, a file that begins like one in a format that is not read.
func CheckFormat(text string) error {
	text = Trim(text[:min(len(text), SignatureBytes)])
	for _, format := range formats {
		for _, start := range format.starts {
			if head := text[:min(len(text), len(start))]; head == start || strings.ToLower(head) == start {
				return WrongFormat(format.name)
			}
		}
	}
	return nil
}

// WrongFormat is the refusal of a file in the named format.
func WrongFormat(name string) error {
	return fault.Invalid("it is %s, which cannot be read", name).Hint("save it as .xlsx, CSV or plain text")
}
