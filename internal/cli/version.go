package cli

import (
	"runtime"
	"runtime/debug"
)

// release is set by the linker in release archives.
var release string

// version returns the release, or else what the Go tool recorded: the module's
// tag, or a pseudo-version with the commit.
func version() string {
	name := release
	if info, ok := debug.ReadBuildInfo(); ok && name == "" && info.Main.Version != "(devel)" {
		name = info.Main.Version
	}
	if name == "" {
		name = "(built from source, revision not recorded)"
	}
	return name + " " + runtime.Version() + " " + runtime.GOOS + "/" + runtime.GOARCH
}
