package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"

	"example.com/josephus/internal/input/sheet"
)

const (
	workbookPart = "xl/workbook.xml"
	stylesPart   = "xl/styles.xml"
)

// unpack returns the XML parts of a workbook by name. Package zip holds each part
// to the size that it declares, so those sizes are checked before anything is unpacked.
func unpack(archive *zip.Reader, limit int) (map[string][]byte, error) {
	if err := checkKind(archive); err != nil {
		return nil, err
	}
	files := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool {
		return path.Ext(f.Name) != ".xml" && path.Ext(f.Name) != ".rels"
	})
	room := uint64(limit)
	for _, f := range files {
		if f.UncompressedSize64 > room {
			return nil, tooLarge(limit)
		}
		room -= f.UncompressedSize64
	}
	parts := map[string][]byte{stylesPart: []byte("<styleSheet/>")} // the library needs one
	for _, f := range files {
		part, err := readPart(f)
		if err != nil {
			return nil, damaged(err)
		}
		parts[f.Name] = part
	}
	return parts, nil
}

// checkKind names the other formats that are zip archives.
func checkKind(archive *zip.Reader) error {
	kind := "a zip archive"
	for _, f := range archive.File {
		switch {
		case f.Name == workbookPart:
			return nil
		case f.Name == "xl/workbook.bin":
			kind = "a binary workbook (.xlsb)"
		case f.Name == "content.xml", f.Name == "mimetype":
			kind = "an OpenDocument file (.ods or .odt)"
		case f.Name == "word/document.xml":
			kind = "a Word document (.docx)"
		case strings.HasSuffix(f.Name, ".iwa"):
			kind = "a Numbers or Pages file"
		}
	}
	return sheet.WrongFormat(kind)
}

func readPart(f *zip.File) ([]byte, error) {
	r, err := f.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	part := bytes.NewBuffer(make([]byte, 0, f.UncompressedSize64+bytes.MinRead))
	if _, err := part.ReadFrom(r); err != nil {
		return nil, err
	}
	if strings.HasPrefix(f.Name, "xl/worksheets/") {
		err = checkSheet(part.Bytes())
	}
	return part.Bytes(), err
}

// checkSheet finds the damage that the library does not report. It takes broken XML for
// the end of the sheet, and it panics at a negative index into the shared strings.
func checkSheet(part []byte) error {
	decoder := xml.NewDecoder(bytes.NewReader(part))
	inSharedString := false
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == "c" {
				inSharedString = slices.ContainsFunc(token.Attr, func(a xml.Attr) bool {
					return a.Name.Local == "t" && a.Value == "s"
				})
			}
		case xml.CharData:
			if inSharedString && bytes.HasPrefix(token, []byte("-")) {
				return errors.New("a cell refers to a text that is missing")
			}
		case xml.EndElement:
			inSharedString = inSharedString && token.Name.Local != "c"
		}
	}
}

// visibleSheets returns the names of the sheets that a user sees, and at least one.
func visibleSheets(workbook []byte) (names []string, err error) {
	var book struct {
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := xml.Unmarshal(workbook, &book); err != nil {
		return nil, err
	}
	for _, s := range book.Sheets {
		if s.State == "" || s.State == "visible" {
			names = append(names, s.Name)
		}
	}
	if names == nil {
		return nil, errors.New("it has no sheet")
	}
	return names, nil
}

// misread is the markup that the library gets wrong, and that says nothing of a cell's
// value. Each pattern is tried only on a part that has its sign.
var misread = []struct{ sign, pattern string }{
	// The pronunciation of a Japanese name would take the place of the name.
	{"rPh", `(?s)<(\w+:)?rPh\b.*?</(\w+:)?rPh>`},
	// A cell would end where its font changes.
	{"</r>", `(?s)</t>\s*</r>\s*<r>.*?<t(\s[^>]*)?>`},
	// Memory would be set aside for as many strings as the file claims to have.
	{"sst", `\scount=("[^"]*"|'[^']*')`},
}

// repack returns an archive of the parts without what the library would misread.
func repack(parts map[string][]byte) ([]byte, error) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, part := range parts {
		for _, m := range misread {
			if bytes.Contains(part, []byte(m.sign)) {
				part = regexp.MustCompile(m.pattern).ReplaceAll(part, nil)
			}
		}
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		if err == nil {
			_, err = w.Write(part)
		}
		if err != nil {
			return nil, err
		}
		delete(parts, name)
	}
	err := archive.Close()
	return file.Bytes(), err
}
