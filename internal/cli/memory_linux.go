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
	"sync"
	"syscall"
)

// Under ulimit -v, the C library would spend most of the free addresses on an arena of
// 64 MiB for each thread, which Go never uses. It reads the setting against that only
// when a program starts, so the program starts again with it.
func init() {
	const setting = "MALLOC_ARENA_MAX"
	if _, isSet := os.LookupEnv(setting); isSet || math.IsInf(addressLimit(), 1) {
		return
	}
	if program, err := os.Executable(); err == nil {
		_ = syscall.Exec(program, os.Args, append(os.Environ(), setting+"=1")) // or go on with less memory
	}
}

// heapArena is the unit in which the heap takes addresses. The first is taken at the start.
const heapArena = 64 << 20

// availableMemory returns the most bytes that the solvers can be given.
func availableMemory() float64 {
	// Each thread to come may take addresses, and arrays that grow fragment the heap.
	const perThread = 80 << 20
	threads := float64(min(runtime.GOMAXPROCS(0), 8) + 2)
	return min(physicalMemory(), max(unusedAddresses()-threads*perThread, 0)/2+heapArena/4)
}

// inputMemory returns the most bytes that files and lists can be given.
func inputMemory() float64 {
	// Some addresses go to the stacks of threads, and a third may be lost between large arrays.
	return min(physicalMemory(), max(unusedAddresses()-heapArena, 0)*2/3+heapArena/2)
}

// physicalMemory is read once, since the pipe would spend most of its time on that.
var physicalMemory = sync.OnceValue(func() float64 {
	most := groupLimit(os.DirFS("/"))
	var info syscall.Sysinfo_t
	if syscall.Sysinfo(&info) == nil {
		most = min(most, (float64(info.Totalram)+float64(info.Totalswap))*float64(info.Unit))
	}
	const program = 24 << 20
	return 0.9*most - program
})

// addressLimit returns the bytes that ulimit -v allows, or infinity.
func addressLimit() float64 {
	var addresses syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &addresses) != nil || float64(addresses.Cur) >= 1<<46 {
		return math.Inf(1)
	}
	return float64(addresses.Cur)
}

// unusedAddresses returns what is left under the limit, of which the runtime takes a gigabyte or more.
func unusedAddresses() float64 {
	limit := addressLimit()
	if math.IsInf(limit, 1) {
		return limit
	}
	return limit - addressesInUse()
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
