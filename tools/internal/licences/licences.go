// Package licences writes the licences that must go with a built program.
package licences

import (
	"context"
	"fmt"
	"os"
	"os/exec"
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

// Write puts the project's licence into a folder, and those of what is linked into a
// program when it is built in this environment. It runs in the project's root.
func Write(folder, program string, environment ...string) error {
	own, err := os.ReadFile("LICENSE")
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, "LICENSE"), own, 0o666)
	}
	if err != nil {
		return err
	}
	list := exec.CommandContext(context.Background(), "go", "list", "-deps", "-f",
		"{{if .Standard}}Go\t{{.Root}}{{else if not .Module.Main}}{{.Module.Path}}\t{{.Module.Dir}}{{end}}", program)
	list.Env = append(os.Environ(), environment...)
	list.Stderr = os.Stderr
	listing, err := list.Output()
	if err != nil {
		return fmt.Errorf("go list: %w", err)
	}
	var notices strings.Builder
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(string(listing), "\n"))) {
		module, source, isModule := strings.Cut(line, "\t")
		if !isModule {
			continue
		}
		licences, _ := filepath.Glob(filepath.Join(source, "LICEN[CS]E*"))
		if module == freeType {
			fmt.Fprintf(&notices, "==== %s ====\n\n%s\n\n", module, freeTypeCredit)
			licences = append(licences, filepath.Join(source, freeTypeLicence))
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
	return os.WriteFile(filepath.Join(folder, "THIRD-PARTY-LICENSES"), []byte(notices.String()), 0o666)
}
