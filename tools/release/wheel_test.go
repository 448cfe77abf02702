package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPythonVersion(t *testing.T) {
	for release, want := range map[string]string{
		"v1.2.3": "1.2.3", "1.2": "1.2", "v2": "2", "v1.0.0-rc.1": "1.0.0rc1", "v1.0.0-beta": "1.0.0+beta",
		"v1.2.3-4-g97b6ef6-dirty": "1.2.3+4.g97b6ef6.dirty", "v1.2-abc": "1.2+abc",
		"97b6ef6": "0+97b6ef6", "1234567": "0+1234567", "My Build": "0+my.build",
	} {
		if got := pythonVersion(release); got != want {
			t.Errorf("%s gives %s, want %s", release, got, want)
		}
	}
}

func TestWheel(t *testing.T) {
	stage := t.TempDir()
	t.Chdir("../..")
	for _, name := range []string{"josephus", "LICENSE", "THIRD-PARTY-LICENSES"} {
		if err := os.WriteFile(filepath.Join(stage, name), []byte(name), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	name, archive, err := wheel(stage, filepath.Join(stage, "josephus"), "v1.2", "one.two")
	if err != nil || name != "josephus-1.2-py3-none-one.two.whl" {
		t.Fatal(name, err)
	}
	files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	read := func(name string) string {
		content, err := fs.ReadFile(files, name)
		if err != nil {
			t.Fatal(err)
		}
		return string(content)
	}

	const info = "josephus-1.2.dist-info/"
	var record string
	for _, file := range files.File[:len(files.File)-1] {
		sum := sha256.Sum256([]byte(read(file.Name)))
		record += fmt.Sprintf("%s,sha256=%s,%d\n",
			file.Name, base64.RawURLEncoding.EncodeToString(sum[:]), file.UncompressedSize64)
		if isProgram := file.Name == "josephus-1.2.data/scripts/josephus"; isProgram != (file.Mode()&0o111 != 0) {
			t.Errorf("%s has the mode %v", file.Name, file.Mode())
		}
	}
	if got := read(info + "RECORD"); got != record+info+"RECORD,,\n" {
		t.Errorf("the record is\n%s", got)
	}
	for file, want := range map[string]string{
		"josephus/__init__.py": "__all__", "josephus/py.typed": "", "josephus-1.2.data/scripts/josephus": "josephus",
		info + "WHEEL": "Tag: py3-none-one\nTag: py3-none-two\n", info + "METADATA": "\nVersion: 1.2\n",
	} {
		if !strings.Contains(read(file), want) {
			t.Errorf("%s lacks %q", file, want)
		}
	}

	if _, _, err := wheel(stage, filepath.Join(stage, "missing"), "v1.2", "one"); err == nil {
		t.Error("a wheel was made without its program")
	}
}
