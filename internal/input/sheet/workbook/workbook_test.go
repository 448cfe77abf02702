package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"
	"testing"

	"example.com/josephus/internal/core/fault"
)

func zipped(t *testing.T, parts map[string]string) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, text := range parts {
		w, err := archive.Create(name)
		if err == nil {
			_, err = w.Write([]byte(text))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

// book returns a workbook whose first visible sheet has these rows. Style 1 is a date.
func book(t *testing.T, rows string) []byte { return bookWithFirstSheet(t, "hidden", rows) }

func bookWithFirstSheet(t *testing.T, state, rows string) []byte {
	return zipped(t, map[string]string{
		"xl/workbook.xml": `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
			<sheets><sheet name="Lists" state="` + state + `" r:id="h"/>
			<sheet name="5b" r:id="v"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="h" Target="worksheets/1.xml"/>
			<Relationship Id="v" Target="worksheets/2.xml"/></Relationships>`,
		"xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/sharedStrings.xml": `<sst count="999999999999999"><si><t>Diaz, "Ana"</t></si>
			<si><t>田中</t><rPh sb="0" eb="2"><t>タナカ</t></rPh></si></sst>`,
		"xl/worksheets/1.xml": `<worksheet><sheetData><row r="1"><c r="A1"><v>9</v></c></row></sheetData></worksheet>`,
		"xl/worksheets/2.xml": `<worksheet><sheetData>` + rows + `</sheetData></worksheet>`,
	})
}

func TestCells(t *testing.T) {
	for cell, want := range map[string]string{
		`<c t="s"><v>0</v></c>`:            `"Diaz, ""Ana"""`,
		`<c t="s"><v>1</v></c>`:            "田中",
		`<c><v>7.0999999999999996</v></c>`: "7.1",
		`<c><v>1E+30</v></c>`:              "1E+30",
		`<c s="1"><v>46085</v></c>`:        "2026-03-04",
		`<c t="b"><v>1</v></c>`:            "TRUE",
		`<c><f>1+2</f><v/></c>`:            "#N/A",
		`<c t="inlineStr"><is><r><t>Bo</t></r><r><rPr/><t> Lee</t></r></is></c>`: "Bo Lee",
	} {
		if got, err := Read(book(t, "<row>"+cell+"</row>"), 1<<20, nil); err != nil || got != want+"\n" {
			t.Errorf("%s gives %q (%v), want %q", cell, got, err, want)
		}
	}
}

func TestRowsKeepTheirPlaces(t *testing.T) {
	rows := `<row r="2"><c r="A2"><v>1</v></c></row><row r="4"><c r="C4"><v>2</v></c></row>`
	if got, err := Read(book(t, rows), 1<<20, nil); err != nil || got != "\n1\t\t\n\n\t\t2\n" {
		t.Errorf("got %q (%v)", got, err)
	}
}

func TestLaterSheetsAreMentioned(t *testing.T) {
	for rows, want := range map[string]int{"": 0, "<row><c><v>1</v></c></row>": 1} {
		warnings := 0
		got, err := Read(bookWithFirstSheet(t, "visible", rows), 1<<20, func(*fault.Warning) { warnings++ })
		if got != "9\n" || warnings != want {
			t.Errorf("before a sheet of %q, got %q (%v) and %d warnings", rows, got, err, warnings)
		}
	}
}

func TestRefusals(t *testing.T) {
	const row, wideRow = `<row><c><v>1</v></c></row>`, `<row><c r="XFD1"><v>1</v></c></row>`
	for _, c := range []struct {
		file []byte
		kind error
		says string
	}{
		{book(t, strings.Repeat(" ", 2<<20)), fault.ErrLimit, "unpacked"},
		{book(t, strings.Repeat(wideRow, 100)), fault.ErrLimit, "unpacked"},
		{book(t, `<row r="2000000000"><c><v>1</v></c></row>`), fault.ErrLimit, "unpacked"},
		{book(t, row+"<<"+row), fault.ErrInvalid, "cannot be read"},
		{book(t, `<row><c t="s"><v>-1</v></c></row>`), fault.ErrInvalid, "cannot be read"},
		{book(t, row)[:200], fault.ErrInvalid, "cannot be read"},
		{zipped(t, map[string]string{"content.xml": ""}), fault.ErrInvalid, ".ods"},
		{zipped(t, map[string]string{"word/document.xml": ""}), fault.ErrInvalid, "Word"},
	} {
		if _, err := Read(c.file, 1<<20, nil); !errors.Is(err, c.kind) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("got %v, want %s", err, c.says)
		}
	}
}
