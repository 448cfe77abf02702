// Release builds the archives for Linux, macOS and Windows on amd64 and arm64,
// one of the explorer as a static site, and their checksums. Run it from the
// project's root.
//
//	go run ./tools/release
package main

import (
	"cmp"
	"context"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	out := flag.String("out", "dist", "the folder to write to")
	version := flag.String("version", "", "the name of the release (default: from git describe)")
	flag.Parse()
	if err := release(*out, *version); err != nil {
		log.Fatal(err)
	}
}

func run(environment []string, name string, args ...string) (string, error) {
	command := exec.CommandContext(context.Background(), name, args...)
	command.Env = append(os.Environ(), environment...)
	command.Stderr = os.Stderr
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w", name, args[0], err)
	}
	return strings.TrimSpace(string(printed)), nil
}

func release(out, version string) (err error) {
	if version == "" {
		if version, err = run(nil, "git", "describe", "--tags", "--always", "--dirty"); err != nil {
			return err
		}
	}
	stage, err := os.MkdirTemp("", "release")
	if err != nil {
		return err
	}
	defer os.RemoveAll(stage)
	// The build for Windows has every dependency that the others have.
	if err := cmp.Or(stageDocuments(stage, version, "windows"), os.MkdirAll(out, 0o777)); err != nil {
		return err
	}

	var checksums strings.Builder
	publish := func(name string, archive []byte, err error) error {
		if err != nil {
			return err
		}
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
		return os.WriteFile(filepath.Join(out, name), archive, 0o666)
	}
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, processor := range []string{"amd64", "arm64"} {
			if err := publish(build(stage, version, system, processor)); err != nil {
				return err
			}
		}
	}
	if err := publish(buildSite(version)); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(checksums.String()), 0o666)
}

// build returns the name and the content of one archive.
func build(stage, version, system, processor string) (name string, archive []byte, err error) {
	program := filepath.Join(stage, "josephus")
	pack := tarball
	extension := ".tar.gz"
	if system == "windows" {
		program, pack, extension = program+".exe", zipFile, ".zip"
	}
	_, err = run([]string{"CGO_ENABLED=0", "GOOS=" + system, "GOARCH=" + processor}, "go", "build", "-trimpath",
		"-ldflags", "-s -w -X example.com/josephus/internal/cli.release="+version, "-o", program, "./cmd/josephus")
	if err != nil {
		return "", nil, err
	}
	defer os.Remove(program)
	name = strings.Join([]string{"josephus", version, system, processor}, "_")
	archive, err = pack(stage, name)
	return name + extension, archive, err
}

// buildSite returns the name and the content of the explorer's archive.
func buildSite(version string) (name string, archive []byte, err error) {
	stage, err := os.MkdirTemp("", "site")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(stage)
	if _, err := run(nil, "go", "run", "./tools/site", "-o", stage); err != nil {
		return "", nil, err
	}
	name = "josephus_" + version + "_site"
	archive, err = zipFile(stage, name)
	return name + ".zip", archive, err
}
