package seating

import (
	"slices"
	"strings"

	"example.com/josephus/internal/picture/scene"
)

// mostLines is the most lines of a label, unless it needs more to differ from another.
const mostLines = 3

// wrapping is the lines of each label.
type wrapping [][]string

// width returns the width of the longest line, in ems.
func (w wrapping) width() (widest float64) {
	for _, line := range slices.Concat(w...) {
		widest = max(widest, scene.Width(line, 1))
	}
	return widest
}

// height returns the most lines in a label.
func (w wrapping) height() (most int) {
	for _, lines := range w {
		most = max(most, len(lines))
	}
	return most
}

// wrap breaks the labels into lines of at most so many ems. It cuts off what does not
// fit in mostLines, but never so that two different labels look alike.
func wrap(labels []string, width float64) wrapping {
	whole := make(wrapping, len(labels))
	for i, label := range labels {
		whole[i] = scene.Lines(label, 1, width)
	}
	for most := mostLines; most < whole.height(); most += 1 + most/4 {
		cut := slices.Clone(whole)
		for i, lines := range cut {
			if len(lines) > most {
				cut[i] = append(slices.Clone(lines[:most-1]), scene.Shorten(lines[most-1]+"…", 1, width))
			}
		}
		if cut.distinct() == whole.distinct() {
			return cut
		}
	}
	return whole
}

// distinct counts the labels that look different.
func (w wrapping) distinct() int {
	seen := map[string]bool{}
	for _, lines := range w {
		seen[strings.Join(lines, "\n")] = true
	}
	return len(seen)
}

// wrappings returns, for each number of lines, the narrowest wrapping that keeps the
// words whole. Only a word that is longer than any name is broken.
func wrappings(labels []string) (all []wrapping) {
	const step = 0.5 // in ems
	longestWord := shortestLine
	for _, label := range labels {
		for _, word := range scene.Words(label) {
			longestWord = max(longestWord, scene.Width(strings.TrimSpace(word), 1))
		}
	}
	all = []wrapping{wrap(labels, longestLine)}
	for width := all[0].width() - step; width > longestWord-step; width -= step {
		narrower, last := wrap(labels, max(width, longestWord)), len(all)-1
		switch {
		case narrower.isCut() && !all[last].isCut():
			return all
		case narrower.height() == all[last].height():
			all[last] = narrower
		default:
			all = append(all, narrower)
		}
	}
	return all
}

func (w wrapping) isCut() bool {
	return slices.ContainsFunc(w, func(lines []string) bool {
		return len(lines) > mostLines || (len(lines) == mostLines && strings.HasSuffix(lines[mostLines-1], "…"))
	})
}
