//go:build !purego

package bitset

// accelerated tells whether the assembly runs in place of its portable twins.
// It needs AVX2, BMI1, BMI2 and POPCNT, and an operating system that saves the
// vector registers.
var accelerated = func() bool {
	const popcnt, osxsave, avx = 1 << 23, 1 << 27, 1 << 28
	const bmi1, avx2, bmi2 = 1 << 3, 1 << 5, 1 << 8
	const vectorState = 0b110
	has := func(register, features uint32) bool { return register&features == features }
	if highest, _, _ := cpuid(0); highest < 7 {
		return false
	}
	_, _, basic := cpuid(1)
	_, extended, _ := cpuid(7)
	return has(basic, popcnt|osxsave|avx) && has(extended, bmi1|avx2|bmi2) && has(xgetbv(), vectorState)
}()

// quickDeposit tells whether PDEP is worth using. Before Zen 3, AMD's processors
// and Hygon's take many cycles for each bit, and the portable loops are quicker.
var quickDeposit = func() bool {
	const amd, hygon, zen3 = 0x68747541, 0x6f677948, 0x19 // "Auth", "Hygo"
	_, vendor, _ := cpuid(0)
	signature, _, _ := cpuid(1)
	family := signature>>8&0xf + signature>>20&0xff
	return (vendor != amd && vendor != hygon) || family >= zen3
}()

func cpuid(leaf uint32) (eax, ebx, ecx uint32)

func xgetbv() uint32

//go:noescape
func sweepFast(words []uint64, base uint64, masks []uint64, phase uint64, out []uint64) (count int, next uint64)

//go:noescape
func removeNarrow(nodes [][fan]uint16, shift uint, items []uint64)

func removeMedium(nodes [][fan]uint32, shift uint, items []uint64) {
	const sample, fewChanges = 32, 3
	var changes, scattered uint64
	for i := 1; i < min(len(items), sample); i++ {
		changes += min((items[i]^items[i-1])>>shift>>fanBits, 1)
	}
	if changes > fewChanges {
		scattered = 1
	}
	removeMediumNodes(nodes, shift, items, scattered)
}

//go:noescape
func removeMediumNodes(nodes [][fan]uint32, shift uint, items []uint64, scattered uint64)

//go:noescape
func removeBits(words []uint64, items []uint64)
