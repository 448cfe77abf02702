package laps

import (
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// builder writes the tile that follows another.
type builder struct {
	tile
	work *solve.Work
	// after[level*kinds + kind] is the new level of those who suffer a kind of loss.
	after []int
	kinds int

	count, lastLevel int // of the runs so far
	calls            int
	err              error
}

// build returns the tile that play writes by calling add, and its length before
// it was cut to its least period. The losses are the kinds that play may name,
// and wanted tells which levels can suffer which.
//
// Play runs twice, first only to count. That is cheaper than growing an array,
// and a tile that is too long is refused before it takes any memory.
func build(
	work *solve.Work, old, losses []num.Int, wanted func(level, kind int) bool, play func(*builder),
) (tile, uint64, error) {
	b := &builder{work: work, kinds: len(losses)}
	pairings := float64(len(old) * len(losses))
	if err := work.Spend(lapCost + levelAdditions*pairings*num.Arithmetic(old[len(old)-1])); err != nil {
		return tile{}, 0, err
	}
	b.deriveLevels(old, losses, wanted)
	if len(b.levels) > 1<<levelBits {
		return tile{}, 0, solve.OutOfMemory()
	}
	play(b)
	if b.err == nil {
		b.check(stepsPerStoredRun * float64(b.count))
	}
	if b.err != nil {
		return tile{}, 0, b.err
	}
	b.runs, b.length, b.count = make([]run, b.count), 0, 0
	play(b)
	if b.err != nil {
		return tile{}, 0, b.err
	}
	length := b.length
	b.shrink()
	return b.tile, length, nil
}

func (b *builder) deriveLevels(old, losses []num.Int, wanted func(level, kind int) bool) {
	results := make([]num.Int, len(old)*b.kinds)
	for i := range results {
		if level, kind := i/b.kinds, i%b.kinds; wanted(level, kind) && losses[kind].Less(old[level]) {
			results[i] = old[level].Sub(losses[kind])
			b.levels = append(b.levels, results[i])
		}
	}
	slices.SortFunc(b.levels, num.Int.Cmp)
	b.levels = slices.CompactFunc(b.levels, num.Int.Eq)
	b.after, b.used = make([]int, len(results)), make([]bool, len(b.levels))
	for i, lives := range results {
		b.after[i], _ = slices.BinarySearchFunc(b.levels, lives, num.Int.Cmp)
	}
}

// add appends soldiers of an old level who suffer a kind of loss and outlive it.
// There may be none. Play should stop once err is set.
func (b *builder) add(oldLevel, kind int, length uint64) {
	const checkEvery = 1024
	b.calls++
	if b.calls%checkEvery == 0 && b.err == nil {
		b.check(checkEvery * stepsPerRun)
	}
	if length == 0 {
		return
	}
	level := b.after[oldLevel*b.kinds+kind]
	if b.count == 0 || level != b.lastLevel {
		b.count, b.lastLevel, b.used[level] = b.count+1, level, true
	}
	b.length += length
	if b.runs != nil {
		b.runs[b.count-1] = newRun(level, b.runs[b.count-1].length()+length)
	}
}

// check reports work, and tests whether the runs so far would fit in memory.
func (b *builder) check(steps float64) {
	if b.err = b.work.CheckMemory(runBytes * float64(b.count)); b.err == nil {
		b.err = b.work.Spend(steps)
	}
}
