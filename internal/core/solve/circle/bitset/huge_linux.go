package bitset

import (
	"syscall"
	"unsafe"
)

// adviseHuge asks for large pages under a big array. A long step lands on
// another small page every time, and looking those up would cost more than the
// search itself.
func adviseHuge[T any](array []T) {
	const worthwhile = 4 << 20
	if size := uintptr(len(array)) * unsafe.Sizeof(array[0]); size >= worthwhile {
		// Advice that the kernel declines changes only the speed.
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&array[0])), size), syscall.MADV_HUGEPAGE)
	}
}
