package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// wheelPlatforms has the tags of each release's wheel. The program is linked statically, so one
// wheel serves every Linux. Go itself needs macOS 12.
var wheelPlatforms = map[string]string{
	"linux/amd64":   "manylinux_2_17_x86_64.manylinux2014_x86_64.musllinux_1_1_x86_64",
	"linux/arm64":   "manylinux_2_17_aarch64.manylinux2014_aarch64.musllinux_1_1_aarch64",
	"darwin/amd64":  "macosx_12_0_x86_64",
	"darwin/arm64":  "macosx_12_0_arm64",
	"windows/amd64": "win_amd64",
	"windows/arm64": "win_arm64",
}

const wheelMetadata = `Metadata-Version: 2.1
Name: josephus
Version: %s
Summary: Exact answers to Josephus-type questions, at any size
License: MIT
Requires-Python: >=3.9
Classifier: Topic :: Scientific/Engineering :: Mathematics
Classifier: Typing :: Typed
Description-Content-Type: text/markdown

%s`

// pythonVersion writes a release's name as PEP 440 demands. What is not a version
// there, such as a commit, becomes the local part after the plus sign.
func pythonVersion(release string) string {
	release = strings.ToLower(release)
	version, rest := "0", release
	tag := regexp.MustCompile(`^(v\d+(?:\.\d+)*|\d+(?:\.\d+)+)(?:-?(a|b|rc)\.?(\d+))?(?:$|[-+])`)
	if parts := tag.FindStringSubmatch(release); parts != nil {
		version, rest = strings.TrimPrefix(parts[1], "v")+parts[2]+parts[3], release[len(parts[0]):]
	}
	if local := regexp.MustCompile(`[a-z0-9]+`).FindAllString(rest, -1); local != nil {
		version += "+" + strings.Join(local, ".")
	}
	return version
}

// wheel returns the name and the content of the Python package. It takes the program and the
// licences from stage. The program is a script of the wheel, which pip puts on the PATH.
func wheel(stage, program, release, platforms string) (name string, archive []byte, err error) {
	version := pythonVersion(release)
	prefix := "josephus-" + version
	info := prefix + ".dist-info/"
	tags := "Wheel-Version: 1.0\nGenerator: josephus\nRoot-Is-Purelib: false\n"
	for platform := range strings.SplitSeq(platforms, ".") {
		tags += "Tag: py3-none-" + platform + "\n"
	}

	w := newWheelWriter()
	modules, _ := filepath.Glob("python/josephus/*.py") // fails only for a bad pattern
	for _, module := range append(modules, "python/josephus/py.typed") {
		w.add("josephus/"+filepath.Base(module), 0o644, w.read(module))
	}
	w.add(prefix+".data/scripts/"+filepath.Base(program), 0o755, w.read(program))
	for _, licence := range []string{"LICENSE", "THIRD-PARTY-LICENSES"} {
		w.add(info+licence, 0o644, w.read(filepath.Join(stage, licence)))
	}
	w.add(info+"METADATA", 0o644, fmt.Appendf(nil, wheelMetadata, version, w.read("docs/python.md")))
	w.add(info+"WHEEL", 0o644, []byte(tags))
	w.add(info+"RECORD", 0o644, []byte(w.record+info+"RECORD,,\n"))
	err = errors.Join(w.err, w.zip.Close())
	return prefix + "-py3-none-" + platforms + ".whl", w.archive.Bytes(), err
}

// wheelWriter keeps the record of a wheel's files, and its errors until the end.
type wheelWriter struct {
	archive bytes.Buffer
	zip     *zip.Writer
	record  string
	err     error
}

func newWheelWriter() *wheelWriter {
	w := new(wheelWriter)
	w.zip = zip.NewWriter(&w.archive)
	return w
}

func (w *wheelWriter) read(path string) []byte {
	content, err := os.ReadFile(path)
	w.err = errors.Join(w.err, err)
	return content
}

func (w *wheelWriter) add(name string, mode fs.FileMode, content []byte) {
	sum := sha256.Sum256(content)
	w.record += fmt.Sprintf("%s,sha256=%s,%d\n", name, base64.RawURLEncoding.EncodeToString(sum[:]), len(content))
	entry, err := zipEntry(w.zip, name, mode)
	if err == nil {
		_, err = entry.Write(content)
	}
	w.err = errors.Join(w.err, err)
}
