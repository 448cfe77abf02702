// Release builds the archives and the Python wheels for Linux, macOS and Windows on
// amd64 and arm64, an archive of the explorer as a static site, and their checksums.
// Run it from the project's root.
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
	"runtime"
	"strings"

	"example.com/josephus/tools/internal/licences"
)

func main() {
	out := flag.String("out", "dist", "the folder to write to")
	version := flag.String("version", "", "the name of the release (default: from git describe)")
	platform := flag.String("wheel", "", "write only a wheel for this machine, with this platform `tag`")
	flag.Parse()
	if err := write(*out, cmp.Or(*version, describe()), *platform); err != nil {
		log.Fatal(err)
	}
}

// describe returns the name of this commit. A copy of the source without its history has none.
func describe() string {
	name, _ := exec.CommandContext(context.Background(), "git", "describe", "--tags", "--always", "--dirty").Output()
	return cmp.Or(strings.TrimSpace(string(name)), "unknown")
}

func runGo(environment []string, args ...string) error {
	command := exec.CommandContext(context.Background(), "go", args...)
	command.Env = append(os.Environ(), environment...)
	command.Stderr = os.Stderr
	if err := command.Run(); err != nil {
		return fmt.Errorf("go %s: %w", args[0], err)
	}
	return nil
}

// release is one that is being written.
type release struct {
	out, version string
	stage        string // the folder of what an archive holds
	checksums    strings.Builder
}

// write writes the whole release, or with a platform only that wheel.
func write(out, version, platform string) error {
	stage, err := os.MkdirTemp("", "release")
	if err != nil {
		return err
	}
	defer os.RemoveAll(stage)
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	r := &release{out: out, version: version, stage: stage}
	if platform != "" {
		return r.writeLocalWheel(platform)
	}
	return r.writeAll()
}

func (r *release) writeLocalWheel(platform string) error {
	program, err := r.compile(runtime.GOOS, runtime.GOARCH)
	if err := cmp.Or(err, licences.Write(r.stage, "./cmd/josephus")); err != nil {
		return err
	}
	return r.publish(wheel(r.stage, program, r.version, platform))
}

func (r *release) writeAll() error {
	// The build for Windows has every dependency that the others have.
	if err := stageDocuments(r.stage, r.version, "windows"); err != nil {
		return err
	}
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, processor := range []string{"amd64", "arm64"} {
			if err := r.writePlatform(system, processor); err != nil {
				return err
			}
		}
	}
	if err := r.publish(buildSite(r.version)); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(r.out, "SHA256SUMS"), []byte(r.checksums.String()), 0o666)
}

// writePlatform writes the archive and the wheel of one platform.
func (r *release) writePlatform(system, processor string) error {
	program, err := r.compile(system, processor)
	if err != nil {
		return err
	}
	defer os.Remove(program)
	pack, extension := tarball, ".tar.gz"
	if system == "windows" {
		pack, extension = zipFile, ".zip"
	}
	name := strings.Join([]string{"josephus", r.version, system, processor}, "_")
	archive, err := pack(r.stage, name)
	if err := r.publish(name+extension, archive, err); err != nil {
		return err
	}
	return r.publish(wheel(r.stage, program, r.version, wheelPlatforms[system+"/"+processor]))
}

// compile puts the program on the stage, and returns its path.
func (r *release) compile(system, processor string) (program string, err error) {
	program = filepath.Join(r.stage, "josephus")
	if system == "windows" {
		program += ".exe"
	}
	// The version is given, so Go need not ask git, which may refuse another user's clone.
	return program, runGo([]string{"CGO_ENABLED=0", "GOOS=" + system, "GOARCH=" + processor},
		"build", "-trimpath", "-buildvcs=false",
		"-ldflags", "-s -w -X example.com/josephus/internal/cli.release="+r.version, "-o", program, "./cmd/josephus")
}

// publish writes a file of the release, unless making it has failed.
func (r *release) publish(name string, content []byte, err error) error {
	if err != nil {
		return err
	}
	fmt.Fprintf(&r.checksums, "%x  %s\n", sha256.Sum256(content), name)
	fmt.Println(filepath.Join(r.out, name))
	return os.WriteFile(filepath.Join(r.out, name), content, 0o666)
}

// buildSite returns the name and the content of the explorer's archive.
func buildSite(version string) (name string, archive []byte, err error) {
	stage, err := os.MkdirTemp("", "site")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(stage)
	if err := runGo(nil, "run", "./tools/site", "-o", stage); err != nil {
		return "", nil, err
	}
	name = "josephus_" + version + "_site"
	archive, err = zipFile(stage, name)
	return name + ".zip", archive, err
}
