package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// FreeType's LICENSE only offers a choice of two. The one chosen here demands this credit.
const (
	freeType        = "github.com/golang/freetype"
	freeTypeLicence = "licenses/ftl.txt"
	freeTypeCredit  = `This software is based in part on the work of the FreeType Team, which is used
under the FreeType License. Portions of this software are copyright © 2010
The FreeType Project (www.freetype.org). All rights reserved.`
)

// writeNotices gathers the licences of what is linked into the program.
func writeNotices(path, system string) error {
	listing, err := run([]string{"GOOS=" + system}, "go", "list", "-deps", "-f",
		"{{if .Standard}}Go\t{{.Root}}{{else if not .Module.Main}}{{.Module.Path}}\t{{.Module.Dir}}{{end}}", "./cmd/josephus")
	if err != nil {
		return err
	}
	var notices strings.Builder
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(listing, "\n"))) {
		module, folder, isModule := strings.Cut(line, "\t")
		if !isModule {
			continue
		}
		licences, _ := filepath.Glob(filepath.Join(folder, "LICEN[CS]E*"))
		if module == freeType {
			fmt.Fprintf(&notices, "==== %s ====\n\n%s\n\n", module, freeTypeCredit)
			licences = append(licences, filepath.Join(folder, freeTypeLicence))
		}
		for _, licence := range licences {
			text, err := os.ReadFile(licence)
			if err == nil && !utf8.Valid(text) {
				text, err = charmap.ISO8859_1.NewDecoder().Bytes(text)
			}
			if err != nil {
				return err
			}
			fmt.Fprintf(&notices, "==== %s ====\n\n%s\n", module, text)
		}
	}
	return os.WriteFile(path, []byte(notices.String()), 0o666)
}
