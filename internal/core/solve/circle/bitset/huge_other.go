//go:build !linux

package bitset

func adviseHuge[T any]([]T) {}
