package laps

import (
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// run is a stretch of soldiers with equal lives: its length above levelBits,
// and below them an index into the tile's levels.
type run uint64

const (
	levelBits = 20
	maxLength = 1<<(64-levelBits) - 1
	runBytes  = 8
)

func newRun(level int, length uint64) run { return run(length<<levelBits | uint64(level)) }

func (r run) level() int { return int(r & (1<<levelBits - 1)) }

func (r run) length() uint64 { return uint64(r >> levelBits) }

// tile is one period of the lives round the circle.
type tile struct {
	runs   []run // neighbours differ in level
	length uint64
	levels []num.Int // numbers of lives, ascending
	used   []bool    // which levels occur
}

func uniform(lives num.Int) tile {
	return tile{runs: []run{newRun(0, 1)}, length: 1, levels: []num.Int{lives}, used: []bool{true}}
}

// lastLife returns the level of the soldiers with one life, or -1 if there are none.
func (w *tile) lastLife() int {
	if w.levels[0].Is(1) && w.used[0] {
		return 0
	}
	return -1
}

func (w *tile) allLast() bool { return len(w.runs) == 1 && w.lastLife() >= 0 }

// shrink cuts the tile to its least period.
func (w *tile) shrink() {
	count := len(w.runs)
	if count <= 1 {
		w.length = uint64(count)
		for i, r := range w.runs {
			w.runs[i] = newRun(r.level(), 1)
		}
		return
	}
	// Round the circle, the last run may be part of the first.
	first, last := w.runs[0], w.runs[count-1]
	if first.level() == last.level() {
		w.runs[0] = newRun(first.level(), first.length()+last.length())
		count--
	}
	copies := pattern.Repeats(count, func(i, j int) bool { return w.runs[i] == w.runs[j] })
	w.runs[0] = first
	if copies > 1 {
		w.runs = append(slices.Clone(w.runs[:count/copies]), w.runs[count:]...)
		w.length /= uint64(copies)
	}
}
