package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"time"
)

// pack writes each file under stage to the entry that create opens for it.
func pack(stage, folder string, create func(name string, mode fs.FileMode, size int) (io.Writer, error)) error {
	files := os.DirFS(stage)
	return fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(files, path)
		if err != nil {
			return err
		}
		mode := fs.FileMode(0o644)
		if path == "josephus" || path == "josephus.exe" {
			mode = 0o755
		}
		w, err := create(folder+"/"+path, mode, len(content))
		if err == nil {
			_, err = w.Write(content)
		}
		return err
	})
}

func tarball(stage, folder string) ([]byte, error) {
	var archive bytes.Buffer
	compressed := gzip.NewWriter(&archive)
	w := tar.NewWriter(compressed)
	err := pack(stage, folder, func(name string, mode fs.FileMode, size int) (io.Writer, error) {
		return w, w.WriteHeader(&tar.Header{
			Name: name, Mode: int64(mode), Size: int64(size), ModTime: time.Now().Truncate(time.Second),
		})
	})
	err = errors.Join(err, w.Close(), compressed.Close())
	return archive.Bytes(), err
}

func zipFile(stage, folder string) ([]byte, error) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	err := pack(stage, folder, func(name string, mode fs.FileMode, _ int) (io.Writer, error) {
		return zipEntry(w, name, mode)
	})
	err = errors.Join(err, w.Close())
	return archive.Bytes(), err
}

func zipEntry(w *zip.Writer, name string, mode fs.FileMode) (io.Writer, error) {
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}
	header.SetMode(mode)
	return w.CreateHeader(header)
}
