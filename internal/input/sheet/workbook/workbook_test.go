package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"html"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

const (
	mainSpace = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	linkSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

// parts is a workbook before it is zipped.
type parts map[string]string

// withSheets returns a workbook whose sheets, S1 and so on, have this content. Style 1 is a date.
func withSheets(sheets ...string) parts {
	p := parts{
		"_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
			<Relationship Id="w" Type="` + linkSpace + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/styles.xml": `<styleSheet` + mainSpace + `><numFmts/>
			<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/sharedStrings.xml": `<sst` + mainSpace + ` count="999999999"><si><t>Diaz, "Ana"</t></si>
			<si><t>田中</t><rPh sb="0" eb="2"><t>タナカ</t></rPh></si><si><t/></si></sst>`,
	}
	var list, links string
	for _, kind := range []string{"styles", "sharedStrings"} {
		links += fmt.Sprintf(`<Relationship Id="%s" Type="%s/%[1]s" Target="%[1]s.xml"/>`, kind, linkSpace)
	}
	for i, content := range sheets {
		list += fmt.Sprintf(`<sheet name="S%d" r:id="s%[1]d"/>`, i+1)
		links += fmt.Sprintf(`<Relationship Id="s%d" Target="worksheets/%[1]d.xml"/>`, i+1)
		p[fmt.Sprintf("xl/worksheets/%d.xml", i+1)] = `<worksheet` + mainSpace + `>` + content + `</worksheet>`
	}
	p["xl/workbook.xml"] = `<workbook` + mainSpace + ` xmlns:r="` + linkSpace + `"><workbookPr/><sheets>` + list +
		`</sheets><calcPr/></workbook>`
	p["xl/_rels/workbook.xml.rels"] = `<Relationships
		xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` + links + `</Relationships>`
	return p
}

func withRows(rows string) parts { return withSheets("<sheetData>" + rows + "</sheetData>") }

// grid returns the rows of a text such as "a,b/,c".
func grid(text string) string {
	var rows strings.Builder
	for row := range strings.SplitSeq(text, "/") {
		rows.WriteString("<row>")
		for cell := range strings.SplitSeq(row, ",") {
			if cell == "" {
				rows.WriteString("<c/>")
			} else {
				rows.WriteString(`<c t="inlineStr"><is><t>` + cell + `</t></is></c>`)
			}
		}
		rows.WriteString("</row>")
	}
	return "<sheetData>" + rows.String() + "</sheetData>"
}

// replace changes the contents of the parts.
func (p parts) replace(oldAndNew ...string) parts {
	for name, text := range p {
		p[name] = strings.NewReplacer(oldAndNew...).Replace(text)
	}
	return p
}

func (p parts) zipped(t testing.TB) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, text := range p {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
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

func read(file []byte, name string) (text, notes string, err error) {
	warn := func(w *fault.Warning) { notes += w.Text(fault.Flags) + "\n" }
	text, err = Read(file, Options{Sheet: name, MaxBytes: 1 << 20, Memory: 4 << 20, Warn: warn})
	return text, notes, err
}

// check wants a text, and notes that say something or, for "", none.
func (p parts) check(t *testing.T, what, want, says string) {
	t.Helper()
	got, notes, err := read(p.zipped(t), "")
	if err != nil || got != want || !strings.Contains(notes, says) || (says == "" && notes != "") {
		t.Errorf("%s gives %q (%v) and the notes %q, want %q and %q", what, got, err, notes, want, says)
	}
}

func TestCells(t *testing.T) {
	for cell, want := range map[string]string{
		`<c t="s"><v>0</v></c>`:                                           `"Diaz, ""Ana"""`,
		`<c t="s"><v>1</v></c>`:                                           "田中",
		`<c><v>7.0999999999999996</v></c>`:                                "7.1",
		`<c><v>1E+30</v></c>`:                                             "1E+30",
		`<c><v>9007199254740993</v></c>`:                                  "9007199254740993",
		`<c t="b"><v>1</v></c>`:                                           "TRUE",
		`<c t="e"><v>#REF!</v></c>`:                                       "#REF!",
		`<c><f>1+2</f><v>3</v></c>`:                                       "3",
		`<c s="9"><v>3</v></c>`:                                           "3",
		`<c s="1" t="str"><v>41</v></c>`:                                  "41",
		`<c t="d"><v>2024-03-05T00:00:00Z</v></c>`:                        `"2024-03-05"`,
		`<c t="d"><v>2024-03-05T14:30:00</v></c>`:                         `"2024-03-05 14:30:00"`,
		`<c s="1" t="str"><f>""</f><v/></c><c><v>1</v></c>`:               "\t1",
		`<c t="inlineStr"><is><t>A_x000D_&#10;B</t></is></c>`:             "\"A\nB\"",
		`<c t="inlineStr"><is><t>Bo</t><r><rPr/><t> Lee</t></r></is></c>`: "Bo Lee",
	} {
		withRows("<row>"+cell+"</row>").check(t, cell, want+"\n", "")
	}
}

func TestFormulasWithoutSavedValues(t *testing.T) {
	for _, cell := range []string{`<c><f>1+2</f><v/></c>`, `<c t="str"><f>A2</f></c>`, `<c><f si="0"/></c>`} {
		withRows("<row><c/>"+cell+"</row>").check(t, cell, "\t#N/A\n", "a formula has no saved value in B1")
	}
	const zero = `<row><c><f>1+2</f><v>0</v></c></row>`
	withRows(zero).check(t, "a saved 0", "0\n", "")
	withRows(zero).replace("<calcPr", `<calcPr fullCalcOnLoad="1"`).check(t, "a placeholder", "0\n", "A1 (read as 0)")
}

func TestFormats(t *testing.T) {
	formatted := func(value string, id int, code string) parts {
		p := withRows(`<row><c s="1"><v>`+value+`</v></c></row>`).replace(`"14"`, fmt.Sprintf(`"%d"`, id))
		if code != "" {
			p.replace("<numFmts/>",
				fmt.Sprintf(`<numFmts><numFmt numFmtId="%d" formatCode="%s"/></numFmts>`, id, html.EscapeString(code)))
		}
		return p
	}
	for _, id := range []int{14, 17, 18, 22, 27, 31, 36, 45, 47, 50, 58, 71, 81} {
		formatted("45356", id, "").check(t, fmt.Sprint("format ", id), "\"2024-03-05\"\n", "")
	}
	for _, id := range []int{0, 1, 4, 9, 11, 13, 37, 44, 48, 49, 59, 70, 200} {
		formatted("45356", id, "").check(t, fmt.Sprint("format ", id), "45356\n", "")
	}
	for _, code := range []string{
		"d", "yyyy", "mmm", "DD.MM.YYYY", `[$-F800]dddd\,\ mmmm\ dd`, `[$-411]ggge"年"`, "m/d/yy;@", "h:mm AM/PM", "aaa",
	} {
		formatted("45356", 164, code).check(t, code, "\"2024-03-05\"\n", "")
	}
	for _, code := range []string{
		"General", "GENERAL", `0 "days"`, `0\ \m`, "[Red]0;[Magenta]-0", "0.00E+00", "##0.0e+0", "#,##0 [$kr.-406]",
		"[$USD] 0", "0_m", "0*s", "@", "[DBNum1][$-804]General", `General" soldiers"`, "G/標準", "Standard", "# ?/?",
	} {
		formatted("45356", 164, code).check(t, code, "45356\n", "")
		formatted("45356", 14, code).check(t, "format 14 as "+code, "45356\n", "")
	}
	for _, c := range []struct{ value, code, from1900, from1904 string }{
		{"45356.604166666664", "d/m/yy", `"2024-03-05 14:30:00"`, `"2028-03-06 14:30:00"`},
		{"0.604166666666667", "h:mm", `"14:30:00"`, `"14:30:00"`},
		{"0.00001736111", "mm:ss.0", `"00:00:01.5"`, `"00:00:01.5"`},
		{"1.5", "[h]:mm", "36:00:00", "36:00:00"},
		{"1", "d/m/yy", `"1900-01-01"`, `"1904-01-02"`},
		{"61", "d/m/yy", `"1900-03-01"`, `"1904-03-02"`},
		{"-1", "d/m/yy", `"1899-12-29"`, `"1903-12-31"`},
		{"1e20", "d/m/yy", "#NUM!", "#NUM!"},
	} {
		p := formatted(c.value, 164, c.code)
		p.check(t, c.value, c.from1900+"\n", "")
		p.replace("<workbookPr", `<workbookPr date1904="1"`).check(t, c.value+" from 1904", c.from1904+"\n", "")
	}
}

func TestCellsKeepTheirPlaces(t *testing.T) {
	withRows(`<row r="2"><c r="A2"><v>1</v></c></row><row r="3"/><row r="5"><c r="C5"><v>2</v></c></row>`).
		check(t, "numbered rows", "\n1\t\t\n\n\n\t\t2\n", "")
	withSheets(grid("a,b//,c")).check(t, "rows without numbers", "a\tb\n\n\tc\n", "")
}

func TestWaysOfSaving(t *testing.T) {
	const rows = `<row><c t="s"><v>1</v></c><c s="1"><v>45356</v></c></row><row><c s="1"/></row>`
	const want = "田中\t\"2024-03-05\"\n"
	withRows(rows).replace(mainSpace, ` xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"`,
		linkSpace, "http://purl.oclc.org/ooxml/officeDocument/relationships").check(t, "Strict", want, "")
	withRows(rows).replace(`Target="worksheets`, `Target="/xl/worksheets`).check(t, "a full path", want, "")

	withRows(rows).replace(`"S1"`, `"The pupils of the class 5b: autumn term"`).check(t, "a long name", want, "")

	second := strings.NewReplacer("workbook.", "workbook2.", "styles.", "styles2.", "Strings.", "Strings2.")
	backslashed, renamed := parts{}, parts{}
	for name, text := range withRows(rows) {
		backslashed[strings.ReplaceAll(name, "/", `\`)] = text
		renamed[second.Replace(name)] = second.Replace(text)
	}
	backslashed.check(t, "backslashes", want, "")
	renamed.check(t, "other names of the parts", want, "")

	prefixed := withRows(rows)
	prefixed["xl/worksheets/1.xml"] = strings.NewReplacer("</", "</x:", "<", "<x:", "xmlns", "xmlns:x").
		Replace(prefixed["xl/worksheets/1.xml"])
	prefixed.check(t, "a prefix", want, "")
}

func TestMergedCells(t *testing.T) {
	for _, c := range []struct{ cells, merged, want string }{
		{"41,3/100/7/9", "B1:B3", "41,3/100,^3/7,^3/9,"},
		{"Title/a,b", "A1:B1", "Title,/a,b"},
		{"Title//a,b", "A1:B2", "Title,//a,b"},
		{"Title,Title/a,b", "A1:B1", "Title,/a,b"},
		{"1,x/2,covered,covered,d", "B1:C2", "1,x,,/2,^x,,d"},
		{"a/b", "A1", "a/b"},
		{"a/b", "B1:XFD1048576", "a/b"},
	} {
		want := strings.NewReplacer(",", "\t", "/", "\n", "^", sheet.MergedMark).Replace(c.want) + "\n"
		withSheets(grid(c.cells)+`<mergeCells><mergeCell ref="`+c.merged+`"/></mergeCells>`).
			check(t, c.cells+" with "+c.merged, want, "")
	}
}

func TestHiddenRowsAreNamed(t *testing.T) {
	p := withSheets(grid("1,Ana/2,Bob/")).replace("</row><row>", `</row><row hidden="true">`)
	p.check(t, "a filter", "1\tAna\n2\tBob\n", `hidden, but read with the others: row 2 "Bob";`)
}

func TestChoiceOfSheet(t *testing.T) {
	const formatted = `<sheetData><row><c s="1"/></row></sheetData>`
	const emptyString = `<sheetData><row><c t="s"><v>2</v></c></row></sheetData>`
	hideFirst := []string{`name="S1"`, `name="S1" state="hidden"`}
	withSheets("", "<sheetData/>", formatted, emptyString, grid("a"), formatted).check(t, "empty sheets", "a\n", "")
	withSheets(grid("a"), grid("b")).replace(hideFirst...).check(t, "a hidden sheet", "b\n", "")
	withSheets(grid("a"), "", grid("b")).check(t, "two sheets", "a\n", `"S1" is read; --sheet chooses another: "S3"`)

	file := withSheets(grid("a"), "").replace(hideFirst...).zipped(t)
	for name, want := range map[string]string{
		"s1": "a\n", "S2": `"S2" is empty`, "S3": `its sheets are "S1", "S2"`, "": `a hidden one: "S1"`,
	} {
		got, notes, err := read(file, name)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) || notes != "" {
			t.Errorf("the sheet %q gives %q and the notes %q, want %q", name, got, notes, want)
		}
	}
}

func TestAWorkbookWrittenByExcelize(t *testing.T) {
	f := excelize.NewFile()
	var file bytes.Buffer
	err := errors.Join(
		f.SetSheetRow("Sheet1", "A1", &[]any{41, true, time.Date(2024, 3, 5, 14, 30, 0, 0, time.UTC)}),
		f.SetCellRichText("Sheet1", "D1", []excelize.RichTextRun{{Text: "Ana "}, {Text: "Diaz"}}),
		f.Write(&file))
	if err != nil {
		t.Fatal(err)
	}
	if got, _, err := read(file.Bytes(), ""); got != "41\tTRUE\t\"2024-03-05 14:30:00\"\tAna Diaz\n" {
		t.Errorf("got %q (%v)", got, err)
	}
}

func TestEmptyRowsAtTheEndAreNotDecoded(t *testing.T) {
	// Decoding would come upon the unknown entity.
	withRows(`<row><c><v>1</v></c></row><row/><row><c s="1"/>&unknown;</row>`).check(t, "empty rows", "1\n", "")
}

func TestRefusals(t *testing.T) {
	const row, wideRow = `<row><c><v>1</v></c></row>`, `<row><c r="XFD1"><v>1</v></c></row>`
	long := strings.Repeat("x", 30_000)
	merged := grid(long+strings.Repeat("/,1", 100)) + `<mergeCells><mergeCell ref="A1:A101"/></mergeCells>`
	withoutLinks := withRows(row)
	delete(withoutLinks, "xl/_rels/workbook.xml.rels")
	for i, c := range []struct {
		file []byte
		kind error
		says string
	}{
		{withRows(strings.Repeat(" ", 2<<20)).zipped(t), fault.ErrLimit, "unpacked"},
		{withRows(strings.Repeat(wideRow, 100)).zipped(t), fault.ErrLimit, "unpacked"},
		{withSheets(merged).zipped(t), fault.ErrLimit, "unpacked"},
		{
			withRows("<row>"+strings.Repeat(`<c t="s"><v>1</v></c>`, 100)+"</row>").replace("田中", long).zipped(t),
			fault.ErrLimit, "unpacked",
		},
		{withRows(row).replace("<si><t/></si>", strings.Repeat("<si/>", 100_000)).zipped(t), fault.ErrLimit, "memory"},
		{withRows(`<row r="20000000000"><c><v>1</v></c></row>`).zipped(t), fault.ErrLimit, "rows"},
		{withRows("<row>" + strings.Repeat("<c><v>1</v></c>", 20_000) + "</row>").zipped(t), fault.ErrLimit, "columns"},
		{withRows(row + "<<" + row).zipped(t), fault.ErrInvalid, "cannot be read"},
		{withRows(row).replace("</sheetData></worksheet>", "").zipped(t), fault.ErrInvalid, "cannot be read"},
		{withRows(row + `<row r="1"><c><v>1</v></c></row>`).zipped(t), fault.ErrInvalid, "out of order"},
		{withRows(`<row><c r="B1"><v>1</v></c><c r="A1"><v>1</v></c></row>`).zipped(t), fault.ErrInvalid, "order"},
		{withRows(`<row><c t="s"><v>-1</v></c></row>`).zipped(t), fault.ErrInvalid, "missing"},
		{withRows(`<row><c t="s"><v>3</v></c></row>`).zipped(t), fault.ErrInvalid, "missing"},
		{withoutLinks.zipped(t), fault.ErrInvalid, "cannot be read"},
		{withRows(row).zipped(t)[:200], fault.ErrInvalid, "cannot be read"},
		{bytes.Replace(withRows(row).zipped(t), []byte("<v>1"), []byte("<v>2"), 1), fault.ErrInvalid, "checksum"},
		{withRows("").zipped(t), fault.ErrInvalid, "empty"},
		{parts{"content.xml": ""}.zipped(t), fault.ErrInvalid, ".ods"},
		{parts{"word/document.xml": ""}.zipped(t), fault.ErrInvalid, "Word"},
	} {
		if _, _, err := read(c.file, ""); !errors.Is(err, c.kind) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("file %d: got %v, want %s", i, err, c.says)
		}
	}
}

func TestAHugeRowIsRefused(t *testing.T) {
	huge := strings.Repeat("x", maxRow+100_000)
	repeated := withRows("<row>"+strings.Repeat(`<c t="s"><v>1</v></c>`, 300)+"</row>").replace("田中", huge[:30_000])
	for _, p := range []parts{withSheets(grid(huge)), withSheets(grid("a")).replace("田中", huge), repeated} {
		if _, err := Read(p.zipped(t), Options{MaxBytes: 1 << 25, Memory: 1 << 26}); !errors.Is(err, fault.ErrLimit) {
			t.Errorf("got %v", err)
		}
	}
}
