package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

func open(file []byte, options Options) (*book, error) {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		return nil, unreadable(err)
	}
	if err := checkKind(archive); err != nil {
		return nil, err
	}
	need, err := options.checkParts(archive)
	if err != nil {
		return nil, err
	}
	// With equal limits, nothing is unpacked into temporary files.
	limit := int64(options.MaxBytes)
	b := &book{Options: options}
	b.MaxBytes = int(min(float64(limit), (options.Memory-need)/2)) // the text is held twice
	b.file, err = excelize.OpenReader(bytes.NewReader(file),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit})
	if err == nil {
		err = b.findParts()
	}
	if err == nil {
		err = b.measureSharedStrings()
	}
	if err != nil {
		return nil, unreadable(err)
	}
	b.formats = formatsOf(b.file)
	properties, calculation := b.file.WorkBook.WorkbookPr, b.file.WorkBook.CalcPr
	b.from1904 = properties != nil && properties.Date1904
	b.isUncalculated = calculation != nil && calculation.FullCalcOnLoad != nil && *calculation.FullCalcOnLoad
	return b, nil
}

// checkKind names the other formats that are zip archives.
func checkKind(archive *zip.Reader) error {
	kind := "a zip archive"
	for _, f := range archive.File {
		switch name := strings.ReplaceAll(f.Name, `\`, "/"); {
		case strings.HasPrefix(path.Base(name), "workbook") && path.Ext(name) == ".xml":
			return nil
		case name == "xl/workbook.bin":
			kind = "a binary workbook (.xlsb)"
		case name == "content.xml", name == "mimetype":
			kind = "an OpenDocument file (.ods or .odt)"
		case name == "word/document.xml":
			kind = "a Word document (.docx)"
		case path.Ext(name) == ".iwa":
			kind = "a Numbers or Pages file"
		}
	}
	return sheet.WrongFormat(kind)
}

// bytesPerTag returns the memory that excelize takes for each element of a part, with the copies
// that are left as its arrays grow. It is 0 for a part that is not held as a tree.
func bytesPerTag(name string) float64 {
	has := func(word string) bool { return strings.Contains(strings.ToLower(name), word) }
	switch {
	case has("strings"), has("calcchain"):
		return 150
	case has("styles"), has("theme"), has("workbook"), has("content_types"), has(".rels"):
		return 600
	}
	return 0
}

// checkParts refuses an archive that is too large to open, or that fails a checksum, which excelize overlooks.
// It returns the bytes of memory that the open workbook will need.
func (o Options) checkParts(archive *zip.Reader) (need float64, err error) {
	// Package zip holds each part to the size that it declares.
	unpacked := 0.0
	for _, f := range archive.File {
		unpacked += float64(f.UncompressedSize64)
	}
	if unpacked > float64(o.MaxBytes) {
		return 0, o.tooLarge()
	}
	need = unpacked
	for _, f := range archive.File {
		var tags tagCounter
		part, err := f.Open()
		if err == nil {
			_, err = io.Copy(&tags, part)
		}
		if err != nil {
			return 0, unreadable(err)
		}
		if bytesPerTag(f.Name) == 0 {
			continue
		}
		if tags.longestGap > maxRow {
			return 0, errHugeRow()
		}
		need += float64(f.UncompressedSize64) + bytesPerTag(f.Name)*float64(tags.opening)
	}
	if need > o.Memory {
		return 0, fault.Limit("it has too many different texts or styles for %.0f MiB of memory",
			o.Memory/(1<<20)).Hint("save it as CSV")
	}
	return need, nil
}

// tagCounter takes a rough measure of the XML that is written to it.
type tagCounter struct {
	opening         int
	gap, longestGap int // in bytes without a tag
}

func (c *tagCounter) Write(piece []byte) (int, error) {
	tags := bytes.Count(piece, []byte("<"))
	c.opening += tags - bytes.Count(piece, []byte("</"))
	c.gap += len(piece)
	if tags > 0 {
		c.gap = 0
	}
	c.longestGap = max(c.longestGap, c.gap)
	return len(piece), nil
}

// part returns an unpacked file of the archive, or nil.
func (b *book) part(name string) []byte {
	content, _ := b.file.Pkg.Load(name)
	part, _ := content.([]byte)
	return part
}

// link leads from one part to another.
type link struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// linksFrom returns the links of a part, or for "" those of the archive, with the full names of their targets.
func (b *book) linksFrom(name string) ([]link, error) {
	var list struct {
		Links []link `xml:"Relationship"`
	}
	folder, base := path.Split(name)
	if err := b.decoder(bytes.NewReader(b.part(folder + "_rels/" + base + ".rels"))).Decode(&list); err != nil {
		return nil, err
	}
	for i, l := range list.Links {
		target, isAbsolute := strings.CutPrefix(strings.ReplaceAll(l.Target, `\`, "/"), "/")
		if !isAbsolute {
			target = path.Join(folder, target)
		}
		list.Links[i].Target = target
	}
	return list.Links, nil
}

func (b *book) decoder(part io.Reader) *xml.Decoder {
	decoder := xml.NewDecoder(part)
	decoder.CharsetReader = b.file.CharsetReader
	return decoder
}

// findParts finds the XML of each sheet, as excelize does not say where it is. It also puts
// the shared strings and the styles under the only names by which excelize knows them.
func (b *book) findParts() error {
	links, err := b.linksFrom("")
	if at := slices.IndexFunc(links, func(l link) bool { return path.Base(l.Type) == "officeDocument" }); at >= 0 {
		links, err = b.linksFrom(links[at].Target)
	}
	parts := map[string][]byte{}
	for _, l := range links {
		parts[l.ID] = b.part(l.Target)
		if kind := path.Base(l.Type); parts[l.ID] != nil && (kind == "sharedStrings" || kind == "styles") {
			b.file.Pkg.Store("xl/"+kind+".xml", parts[l.ID])
		}
	}
	for _, s := range b.file.WorkBook.Sheets.Sheet {
		b.sheets = append(b.sheets, worksheet{s.Name, s.State == "" || s.State == "visible", parts[s.ID]})
	}
	if b.file.Styles.CellXfs == nil {
		b.file.Styles = nil
		_, _ = b.file.GetStyle(0) // reads them again, and fails if there are none
	}
	return err
}

// rowsOf has excelize read the XML of a sheet. It goes into a spare sheet, because excelize
// refuses the long names that some libraries give.
func (b *book) rowsOf(part []byte) (*excelize.Rows, error) {
	const spareName = "spare sheet for reading"
	if b.sparePart == "" {
		if _, err := b.file.NewSheet(spareName); err != nil {
			return nil, err
		}
		for name := range b.file.Sheet.Range { // it is the only one that is loaded
			b.sparePart, _ = name.(string)
		}
		b.file.Sheet.Clear()
	}
	b.file.Pkg.Store(b.sparePart, part)
	return b.file.Rows(spareName)
}

// measureSharedStrings lets us know the size of a row before excelize copies its strings.
func (b *book) measureSharedStrings() error {
	rows, err := b.rowsOf([]byte("<worksheet/>"))
	if err == nil {
		_, err = rows.Columns() // which loads them
	}
	if err != nil {
		return err
	}
	for _, shared := range b.file.SharedStrings.SI {
		b.textLengths = append(b.textLengths, len(shared.String()))
	}
	return nil
}
