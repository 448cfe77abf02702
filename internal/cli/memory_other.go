//go:build !linux

package cli

// availableMemory cannot tell here, and only keeps sizes within any address space.
func availableMemory() float64 { return 1 << 40 }

func inputMemory() float64 { return availableMemory() }
