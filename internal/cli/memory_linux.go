package cli

import (
	"fmt"
	"io/fs"
	"math"
	"os"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
)

// availableMemory returns the most bytes that the program's heap can be given.
func availableMemory() float64 {
	most := groupLimit(os.DirFS("/"))
	var info syscall.Sysinfo_t
	if syscall.Sysinfo(&info) == nil {
		most = min(most, (float64(info.Totalram)+float64(info.Totalswap))*float64(info.Unit))
	}
	const program = 24 << 20
	most = 0.9*most - program
	var addresses syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &addresses) == nil && float64(addresses.Cur) < 1<<46 {
		// The runtime has reserved a gigabyte or more already, and each thread to come
		// may take more. The heap grows in whole arenas, and large arrays fragment it.
		const perThread, arena = 80 << 20, 64 << 20
		unused := float64(addresses.Cur) - addressesInUse() - float64(min(runtime.GOMAXPROCS(0), 8)+2)*perThread
		most = min(most, max(unused, 0)/2+arena/4)
	}
	return most
}

func addressesInUse() float64 {
	const likely = 2 << 30
	statm, err := os.ReadFile("/proc/self/statm")
	var pages float64
	if _, errScan := fmt.Sscan(string(statm), &pages); err != nil || errScan != nil {
		return likely
	}
	return pages * float64(os.Getpagesize())
}

// groupLimit returns the lowest limit on memory of this process's control group
// and of those above it, in either version of their file system.
func groupLimit(root fs.FS) float64 {
	least := math.Inf(1)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // without it there are none
	for line := range strings.Lines(string(groups)) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		mount, file := "sys/fs/cgroup", "memory.max"
		switch {
		case len(fields) < 3:
			continue
		case slices.Contains(strings.Split(fields[1], ","), "memory"):
			mount, file = "sys/fs/cgroup/memory", "memory.limit_in_bytes"
		case fields[1] != "":
			continue
		}
		for group, parent := "", path.Clean("/"+fields[2]); group != parent; parent = path.Dir(group) {
			group = parent
			text, _ := fs.ReadFile(root, path.Join(mount, group, file))
			if limit, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64); err == nil {
				least = min(least, limit)
			}
		}
	}
	return least
}
