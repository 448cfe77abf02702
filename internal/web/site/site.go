// Package site writes the explorer as plain files, for any web host. It needs the
// go command and the project's source.
package site

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"example.com/josephus/internal/core/lazy"
	"example.com/josephus/internal/web/page"
)

// programs are built as WebAssembly, each from the folder of its name. The engine answers the
// routes. The reader, which is larger, is fetched only for a file that needs it.
var programs = []string{"engine", "reader"}

const (
	core            = "example.com/josephus/internal/core/"
	programsPackage = "example.com/josephus/internal/web/site/"
)

// Packages is a pattern for the go command that matches the programs.
const Packages = programsPackage + "..."

// packed ends the name of a program's file. It is shipped compressed, and the page
// unpacks it, so the host need not compress it or know its type.
const packed = ".wasm.gz"

const indexFile = "index.html"

// marker is the line of index.html that gives way to what a server would have said.
const marker = "<!-- site -->"

// policy lets the page compile WebAssembly, which by the standard needs a permission of its own.
var policy = strings.Replace(page.Policy, "script-src", "script-src 'wasm-unsafe-eval'", 1)

// assetAddress matches the start of each address in index.html. All of them are of its own assets.
var assetAddress = lazy.Regexp(` (src|href)="`)

// Write puts the site into a folder, over any older one.
//
// Everything but index.html goes into a subfolder that is named after its content. A browser
// therefore never mixes the files of two releases, whatever it has cached, and a cached
// index.html goes on working with its own.
func Write(ctx context.Context, folder string) error {
	assets, err := gatherAssets(ctx)
	if err != nil {
		return err
	}
	subfolder := "assets-" + fingerprint(assets) + "/"
	for name, content := range assets {
		if err := write(filepath.Join(folder, subfolder, name), content); err != nil {
			return err
		}
	}
	index, err := page.Files.ReadFile(indexFile)
	if err != nil {
		return err
	}
	head := fmt.Appendf(nil, `<meta http-equiv="Content-Security-Policy" content="%s">`, policy)
	for _, name := range programs {
		head = fmt.Appendf(head, "\n"+`  <meta name="%s" content="%s" data-bytes="%d">`,
			name, subfolder+name+packed, len(assets[name+packed]))
	}
	index = assetAddress().ReplaceAll(index, []byte("${0}"+subfolder))
	return write(filepath.Join(folder, indexFile), bytes.Replace(index, []byte(marker), head, 1))
}

// gatherAssets returns the files that index.html needs, by name.
func gatherAssets(ctx context.Context) (map[string][]byte, error) {
	root, err := run(ctx, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	// This is the half of Go's runtime that is JavaScript, and must be of the same version.
	support, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	assets := map[string][]byte{"js/wasm_exec.js": support}
	for _, name := range programs {
		if assets[name+packed], err = build(ctx, programsPackage+name); err != nil {
			return nil, err
		}
	}
	err = fs.WalkDir(page.Files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && name != indexFile {
			assets[name], err = page.Files.ReadFile(name)
		}
		return err
	})
	return assets, err
}

// fingerprint returns a short text that changes whenever any asset does.
func fingerprint(assets map[string][]byte) string {
	var listing []byte
	for _, name := range slices.Sorted(maps.Keys(assets)) {
		listing = fmt.Appendf(listing, "%x %s\n", sha256.Sum256(assets[name]), name)
	}
	return fmt.Sprintf("%.6x", sha256.Sum256(listing))
}

func write(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, content, 0o666)
}

// inlining keeps the compiler from inlining, which makes code larger, except where a game's
// time is spent. The last flag that matches a package holds.
func inlining() []string {
	flags := []string{"-gcflags=all=-l"}
	for _, hot := range []string{
		"math/...", "sync/atomic", "internal/runtime/...",
		core + "num", core + "counts", core + "pattern", core + "search/...", core + "solve/...",
	} {
		flags = append(flags, "-gcflags="+hot+"=")
	}
	return flags
}

// build returns a program, compressed.
func build(ctx context.Context, program string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "site")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	path := filepath.Join(scratch, "program.wasm")
	args := append([]string{"build", "-trimpath", "-ldflags", "-s -w", "-o", path}, inlining()...)
	if _, err := run(ctx, append(args, program)...); err != nil {
		return nil, err
	}
	code, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	w, _ := gzip.NewWriterLevel(&file, gzip.BestCompression) // fails only for an unknown level
	_, err = w.Write(code)
	err = cmp.Or(err, w.Close())
	return file.Bytes(), err
}

// run runs the go command for WebAssembly, and returns what it prints.
func run(ctx context.Context, args ...string) (string, error) {
	command := exec.CommandContext(ctx, "go", args...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	command.Stderr = os.Stderr
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(printed)), nil
}
