package engine

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/shortcut"
)

// MaxShortOrder is the most labels that ShortOrder returns.
const MaxShortOrder = shortcut.MaxOrder

// ShortOrder is Order where that is cheaper than choosing a method. It appends the
// labels to room, which must be empty. Otherwise it returns nil.
func (g *Game) ShortOrder(from, count num.Int, room []uint64) (labels []uint64) {
	const few = 8
	n, first := g.N().ClampUint64(), from.ClampUint64()-1
	if g.explain != nil || !g.allowsFastPaths() || n > math.MaxInt64 || first >= n || count.Is(0) {
		return nil
	}
	if wanted := min(count.ClampUint64(), n-first); g.shortcut != nil && wanted <= few {
		g.Settings.logUse(g.shortcut.Name)
		labels = room
		for i := range wanted {
			labels = append(labels, g.shortcut.Who(&g.Bare, num.U(first+i+1)).ClampUint64())
		}
	} else if order := shortcut.Order(&g.Bare, g.Settings.Budget, room); order != nil {
		g.Settings.logUse(shortcut.OrderName)
		labels = order[first:][:wanted]
	}
	g.labelWords(labels)
	return labels
}
