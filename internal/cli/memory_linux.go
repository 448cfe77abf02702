package cli

import (
	"math"
	"syscall"
)

// availableMemory returns the most bytes that a game can be given.
func availableMemory() float64 {
	most := math.Inf(1)
	var info syscall.Sysinfo_t
	if syscall.Sysinfo(&info) == nil {
		most = 0.8 * (float64(info.Totalram) + float64(info.Totalswap)) * float64(info.Unit)
	}
	var addresses syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &addresses) == nil {
		// The runtime reserves much of the address space, and fragments the rest.
		most = min(most, float64(addresses.Cur)/4)
	}
	return most
}
