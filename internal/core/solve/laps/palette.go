package laps

import (
	"slices"

	"example.com/josephus/internal/core/num"
)

// palette is the lives that each byte stands for, ascending from 0.
type palette []num.Int

// newPalette returns one for these lives, or nil if they are too many. As far as
// there is room, it also holds the slack numbers below each. For so many laps, a
// hit then takes just 1 from a byte.
func newPalette(lives []num.Int) (p palette, slack int) {
	slices.SortFunc(lives, num.Int.Cmp)
	lives = slices.CompactFunc(lives, num.Int.Eq)
	for slack = mostSlack; slack >= 0; slack = (slack+1)/2 - 1 {
		p = append(p[:0], num.Zero)
		for _, top := range lives {
			room := top.Sub(p[len(p)-1]).ClampUint64()
			for gap := min(room, uint64(slack)+1); gap > 0 && len(p) <= paletteSize; gap-- {
				p = append(p, top.Sub(num.U(gap-1)))
			}
		}
		if len(p) <= paletteSize {
			return p, slack
		}
	}
	return nil, 0
}

func (p palette) byteOf(lives num.Int) byte {
	i, _ := slices.BinarySearchFunc(p, lives, num.Int.Cmp)
	return byte(i)
}

// fewest returns the fewest lives in each class.
func (p palette) fewest(met *table[bool], classes int) []num.Int {
	lives := make([]num.Int, classes)
	for class := range lives {
		lives[class] = p[slices.Index(met[class<<8:], true)]
	}
	return lives
}

// after returns newPalette of the lives that these losses leave, and fills in the
// table that leads to it.
func (p palette) after(loss []num.Int, met *table[bool], next *table[byte]) (palette, int) {
	var indexes []int
	var left []num.Int
	for class, lost := range loss {
		for cell, lives := range p {
			if index := class<<8 | cell; met[index] {
				indexes, left = append(indexes, index), append(left, lives.Sub(lost))
			}
		}
	}
	fresh, slack := newPalette(slices.Clone(left))
	for i, index := range indexes {
		next[index] = fresh.byteOf(left[i])
	}
	return fresh, slack
}
