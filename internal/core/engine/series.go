package engine

import (
	"context"
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/onelife"
	"example.com/josephus/internal/core/solve/shortcut"
)

// maxSeriesHits bounds the rows that a Series must solve and remember.
const maxSeriesHits = 1000

// Series gives the survivors for consecutive numbers of soldiers, each from an
// earlier one. It is not safe for concurrent use.
type Series struct {
	game   Game     // of any size; N is set row by row
	next   uint64   // the size after the last one filled
	recent []uint64 // positions of the survivors just before next
	table  []uint64
}

// Series returns a Series for the template's games, or nil if they allow none.
func (t *Template) Series(settings Settings) *Series {
	if t.spec != nil {
		return nil
	}
	g, err := New(num.U(math.MaxUint64), t.rule, settings)
	if err != nil || !g.allowsFastPaths() || !g.Bare.Lives.Is(1) || g.Rule.Pattern.Hits.ClampUint64() > maxSeriesHits {
		return nil
	}
	return &Series{game: *g}
}

// Fill writes the survivors for first, first+1, ... soldiers. These sizes must be below 2^64.
func (s *Series) Fill(ctx context.Context, first uint64, labels []uint64) error {
	s.game.Bare.N = num.U(first)
	if err := s.game.CheckLabel(s.game.Rule.FirstLabel().Add(s.game.start)); err != nil {
		return err
	}
	if first != s.next {
		s.recent = s.recent[:0]
	}
	g := &s.game
	known := len(s.recent)
	hits := int(s.game.Rule.Pattern.Hits.ClampUint64())
	s.next = 0 // until this succeeds
	s.table = append(append(s.table[:0], s.recent...), labels...)
	for i := known; i < min(hits, len(s.table)); i++ {
		g.Bare.N = num.U(first + uint64(i-known))
		w := g.newWork(ctx)
		x, err := w.Who(g.Bare, g.N())
		if err != nil {
			return g.Refusal(w, err)
		}
		s.table[i] = x.ClampUint64()
	}
	g.Settings.logUse("the survivors of smaller circles, each giving the next")
	onelife.ExtendSurvivors(g.Rule.Pattern, first-uint64(known), s.table)
	s.next, s.recent = first+uint64(len(labels)), append(s.recent[:0], s.table[max(len(s.table)-hits, 0):]...)

	copy(labels, s.table[known:])
	if g.Rule.Reverse || !g.start.Is(0) {
		for i := range labels {
			g.Bare.N = num.U(first + uint64(i))
			g.labelWords(labels[i : i+1])
		}
	} else if g.Rule.OneBased {
		for i := range labels {
			labels[i]++
		}
	}
	return nil
}

// QuickSurvivors is Series.Fill by the shortcuts, each size on its own, so it is safe for
// concurrent use. It reports whether every size had one.
func (t *Template) QuickSurvivors(first uint64, labels []uint64, settings *Settings) bool {
	var g Game
	// The least size is the hardest test of the start, and only the size changes after that.
	if t.spec != nil || t.rule.Endless || g.reset(num.U(first), &t.rule, settings) != nil || !g.IsQuick() {
		return false
	}
	for i := range labels {
		g.Bare.N = num.U(first + uint64(i))
		s, _ := shortcut.For(&g.Bare, settings.Budget)
		if s == nil {
			return false
		}
		settings.logUse(s.Name)
		labels[i] = g.Label(s.Who(&g.Bare, g.Bare.N)).ClampUint64()
	}
	return true
}
