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
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"example.com/josephus/internal/web/page"
)

// Engine is the package that is built as WebAssembly.
const Engine = "example.com/josephus/internal/web/site/engine"

// The engine is shipped compressed, and the page unpacks it, so the host need not
// compress it or know its type.
const engineFile = "engine.wasm.gz"

// marker is the line of index.html that gives way to what a server would have said.
const marker = "<!-- site -->"

// Write puts the site into a folder, over any older one.
func Write(ctx context.Context, folder string) error {
	engine, err := buildEngine(ctx)
	if err != nil {
		return err
	}
	root, err := run(ctx, "env", "GOROOT")
	if err != nil {
		return err
	}
	// This is the half of Go's runtime that is JavaScript, and must be of the same version.
	support, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return err
	}
	write := func(name string, content []byte) error {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		return os.WriteFile(path, content, 0o666)
	}
	if err := cmp.Or(write(engineFile, engine), write("js/wasm_exec.js", support)); err != nil {
		return err
	}
	// The hash keeps a cache from pairing a new page with an old engine.
	head := fmt.Sprintf(`<meta http-equiv="Content-Security-Policy" content="%s">
  <meta name="engine" content="%s?%.8x" data-bytes="%d">`, page.Policy, engineFile, sha256.Sum256(engine), len(engine))
	return fs.WalkDir(page.Files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := page.Files.ReadFile(name)
		if name == "index.html" {
			content = bytes.Replace(content, []byte(marker), []byte(head), 1)
		}
		return cmp.Or(err, write(name, content))
	})
}

// buildEngine returns the engine, compressed.
func buildEngine(ctx context.Context) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "site")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	path := filepath.Join(scratch, "engine.wasm")
	if _, err := run(ctx, "build", "-trimpath", "-ldflags", "-s -w", "-o", path, Engine); err != nil {
		return nil, err
	}
	engine, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err = w.Write(engine)
	err = cmp.Or(err, w.Close())
	return packed.Bytes(), err
}

// run runs the go command for WebAssembly, and returns what it prints.
func run(ctx context.Context, args ...string) (string, error) {
	command := exec.CommandContext(ctx, "go", args...)
	command.Env, command.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(printed)), nil
}
