package table

import (
	"context"
	"errors"
	"slices"
	"sync"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
)

const (
	// blockGames is the most games in a block, if the numbers are short.
	blockGames = 1 << 14
	// blockRuns is the most runs in a block, as each takes far more memory than a game.
	blockRuns = 1 << 11
	// maxKeptVariants is the most variants that are kept from size to size.
	maxKeptVariants = 1024
)

// block is the games that one core solves at a time.
type block struct {
	runs []run
	// These hold the variants of runs of one game, and their rows, so that a block can be used again whole.
	variants []variant
	cells    []output.Cell
	// visits counts the games, and the times that a loop had no values. For the last of those, empty says so.
	visits int
	empty  error
	weight int     // the visits, of which those with long numbers count for more
	share  float64 // of the sweep that is done after this block
}

// run is consecutive games: each of some sizes, with each of some variants.
type run struct {
	sizes    num.Range
	variants []variant
	// survivors, if only they are asked for, has for each variant those of all the sizes, or nil.
	survivors [][]uint64
}

// variant is a value for each loop but n. One that is kept from size to size has its
// rule checked already, and perhaps a Series, which gives each survivor from earlier ones.
type variant struct {
	row      []output.Cell
	template *engine.Template
	series   *engine.Series
}

// cutter cuts a sweep into blocks.
type cutter struct {
	*walker
	ctx    context.Context
	emit   func(*block) error
	inner  []*loop // those within n
	pace   parallel.Pace
	labels parallel.Pool[uint64]
	spare  sync.Pool // of blocks

	block *block
	// emptyLoop is the last loop of this block that had no values, and emptyRow where that was.
	emptyLoop *loop
	emptyRow  []output.Cell
}

func (c *cutter) cut() error {
	depth := slices.Index(c.nesting, c.sizes)
	c.inner, c.block, c.onEmpty = c.nesting[depth+1:], new(block), c.addEmpty
	err := c.nest(c.nesting[:depth], c.addSizes)
	// The games before an error keep their rows.
	if errFlush := c.flush(); errFlush != nil {
		return errFlush
	}
	return err
}

func (c *cutter) addEmpty(l *loop) error {
	c.emptyLoop, c.emptyRow = l, append(c.emptyRow[:0], c.row...)
	return c.count(1, c.scope.N)
}

// room returns how many more games of about this size the block takes: at least one.
func (c *cutter) room(n num.Int) int {
	return max(min(c.pace.Size(blockGames)-c.block.visits, (blockGames-c.block.weight)/(1+n.Bits()/64)), 1)
}

// count adds visits to the block, and passes it on if it is full.
func (c *cutter) count(visits int, n num.Int) error {
	isFull := visits >= c.room(n) || len(c.block.runs) >= blockRuns
	c.block.visits += visits
	c.block.weight += visits * (1 + n.Bits()/64)
	if !isFull {
		return nil
	}
	return c.flush()
}

func (c *cutter) flush() error {
	b := c.block
	b.share = c.share()
	if c.emptyLoop != nil {
		b.empty = c.noValues(c.emptyLoop, c.emptyRow)
	}
	c.block, c.emptyLoop = c.newBlock(), nil
	return c.emit(b)
}

func (c *cutter) add(r run) error {
	c.block.runs = append(c.block.runs, r)
	return c.count(int(r.sizes.Len().ClampUint64())*len(r.variants), r.sizes.To)
}

// addSizes adds the games of the loops from n inwards.
func (c *cutter) addSizes() error {
	ranges, err := c.begin(c.sizes)
	if len(ranges) == 0 {
		return err
	}
	variants := c.keptVariants()
	if variants == nil {
		return c.through(c.sizes, ranges, func() error { return c.nest(c.inner, c.addGame) })
	}
	for i := 0; i < len(ranges) && err == nil; i++ {
		err = c.addRange(ranges[i], variants)
	}
	return err
}

func (c *cutter) addGame() error {
	b := c.block
	b.cells = append(b.cells, c.row...)
	b.variants = append(b.variants, variant{row: b.cells[len(b.cells)-len(c.row):]})
	return c.add(run{sizes: num.Range{From: c.scope.N, To: c.scope.N}, variants: b.variants[len(b.variants)-1:]})
}

var errTooManyVariants = errors.New("too many variants to keep")

// keptVariants returns the variants, if several sizes have the same few. Otherwise it returns nil.
func (c *cutter) keptVariants() (variants []variant) {
	if c.sizes.isSingle() || slices.ContainsFunc(c.inner, func(l *loop) bool { return c.uses(l, c.sizes) }) {
		return nil
	}
	w := c.newWalker()
	copy(w.row, c.row)
	copy(w.scope.Variables, c.scope.Variables)
	w.onEmpty = func(*loop) error { return errTooManyVariants }
	err := w.nest(c.inner, func() error {
		if len(variants) == maxKeptVariants {
			return errTooManyVariants
		}
		spec := c.specFor(w.row)
		if err := spec.Bind(^spec.Using(counts.N), w.scope); err != nil {
			return err
		}
		template, err := spec.Template()
		v := variant{row: slices.Clone(w.row), template: &template}
		if err == nil && c.wantsBareSurvivors() {
			v.series = template.Series(c.Settings.Quiet())
		}
		variants = append(variants, v)
		return err
	})
	if err != nil {
		return nil // going game by game meets any error in its turn
	}
	return variants
}

// wantsBareSurvivors reports whether the answers are the numbers of the survivors, which can be found in bulk.
func (s *Sweep) wantsBareSurvivors() bool {
	return s.Question.IsSurvivor() && s.Reader.Labels.Names == nil
}

// addRange adds a range of sizes, with each of the variants.
func (c *cutter) addRange(sizes num.Range, variants []variant) error {
	isSeries := c.wantsBareSurvivors() && sizes.Stride.Is(0) && sizes.From.Less(sizes.To) && sizes.To.Bits() < 64
	for part := sizes; !sizes.To.Less(part.From); part.From = part.To.Add(sizes.Step()) {
		room := c.room(sizes.To)
		part.To = num.Min(sizes.To, part.From.Add(sizes.Step().Mul(num.I(max(room/len(variants), 1)-1))))
		c.states[c.sizes.column].done += part.Len().Float()
		// The games of a single size are split too, if they are slow.
		for some := range slices.Chunk(variants, room) {
			r := run{sizes: part, variants: some}
			if isSeries {
				r.survivors = c.survivors(r)
			}
			if err := c.add(r); err != nil {
				return err
			}
		}
	}
	return nil
}

// survivors returns those that follow from earlier rows. That is a few additions
// each, so it is done here, in sequence. Whatever fails is left to be solved.
func (c *cutter) survivors(r run) [][]uint64 {
	all := make([][]uint64, len(r.variants))
	for i, v := range r.variants {
		if v.series == nil {
			continue
		}
		labels := c.roomForSurvivors(r)
		if v.series.Fill(c.ctx, r.sizes.From.ClampUint64(), labels) == nil {
			all[i] = labels
		}
	}
	return all
}

// addQuickSurvivors fills in those that a Series has not, where they are quick. It runs on any core.
func (c *cutter) addQuickSurvivors(b *block) {
	settings := c.Settings.Quiet()
	for _, r := range b.runs {
		for i, found := range r.survivors {
			if found != nil {
				continue
			}
			labels := c.roomForSurvivors(r)
			if r.variants[i].template.QuickSurvivors(r.sizes.From.ClampUint64(), labels, &settings) {
				r.survivors[i] = labels
			} else {
				c.labels.Put(labels)
			}
		}
	}
}

func (c *cutter) roomForSurvivors(r run) []uint64 {
	count := int(r.sizes.Len().ClampUint64())
	return slices.Grow(c.labels.Get(), count)[:count]
}

func (c *cutter) newBlock() *block {
	if b, is := c.spare.Get().(*block); is {
		*b = block{runs: b.runs[:0], variants: b.variants[:0], cells: b.cells[:0]}
		return b
	}
	return new(block)
}

func (c *cutter) recycle(b *block) {
	defer c.spare.Put(b)
	for _, r := range b.runs {
		for _, labels := range r.survivors {
			if labels != nil {
				c.labels.Put(labels)
			}
		}
	}
}
