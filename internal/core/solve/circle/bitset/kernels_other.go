//go:build !amd64 || purego

package bitset

// Without assembly the portable loops always run, and these stay nil.
var (
	accelerated  = false
	quickDeposit = false
	sweepFast    func(words []uint64, base uint64, masks []uint64, phase uint64, out []uint64) (count int, next uint64)
	removeNarrow func(nodes [][fan]uint16, shift uint, items []uint64)
	removeMedium func(nodes [][fan]uint32, shift uint, items []uint64)
	removeBits   func(words []uint64, items []uint64)
)
