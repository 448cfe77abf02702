package table

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"time"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/report/parallel"
)

const (
	// blockRows is the most rows in a block, if the numbers are short.
	blockRows = 1 << 14
	// maxKeptVariants is the most variants that are kept from size to size. Each has
	// a Series, which derives a survivor from those of the sizes before.
	maxKeptVariants = 1024
)

// Block is some consecutive rows: each of Count sizes from First on, with each
// of the Variants.
type Block struct {
	First    num.Int
	Count    int
	Variants []Variant
	words    [][]uint64 // by variant, where they all fit in words
	answers  [][]Answer // by variant, otherwise
	refused  Refusals
}

// Answer returns the answer for the i-th size and a variant.
func (b *Block) Answer(i, variant int) Answer {
	if words := b.words[variant]; words != nil {
		return Answer{Value: num.U(words[i])}
	}
	return b.answers[variant][i]
}

// Run solves the blocks and converts them on all cores, and consumes the results
// in order. A Block must not be kept after convert returns.
func Run[Result any](
	ctx context.Context, s *Sweep, convert func(*Block) Result, consume func(Result) error,
) (refused Refusals, err error) {
	if err := s.Check(); err != nil {
		return refused, err
	}
	type outcome struct {
		result  Result
		rows    int
		refused Refusals
	}
	r := &runner{Sweep: s}
	done, total := 0.0, s.Rows().Float()
	err = parallel.Ordered(ctx, runtime.GOMAXPROCS(0),
		func(ctx context.Context, submit func(parallel.Task[*outcome]) error) error {
			return r.blocks(ctx, func(b *Block) error {
				return submit(func(ctx context.Context) (*outcome, error) {
					start, rows := time.Now(), b.Count*len(b.Variants)
					if err := r.solve(ctx, b); err != nil {
						return nil, err
					}
					defer r.recycle(b)
					defer r.pace.Record(rows, start)
					return &outcome{convert(b), rows, b.refused}, nil
				})
			})
		},
		func(o *outcome) error {
			if o == nil { // the task failed
				return nil
			}
			refused.Add(o.refused)
			done += float64(o.rows)
			if s.Settings.Progress != nil {
				s.Settings.Progress(done / total)
			}
			return consume(o.result)
		})
	return refused, err
}

type runner struct {
	*Sweep
	pace    parallel.Pace
	words   parallel.Pool[uint64]
	answers parallel.Pool[Answer]
}

// blocks cuts the sweep into blocks.
func (r *runner) blocks(ctx context.Context, emit func(*Block) error) error {
	limit := blockRows / (1 + r.Sizes.Bounds().To.Bits()/64)
	if r.Variants().ClampUint64() > maxKeptVariants || r.IsTriangle() {
		return r.blocksPerSize(limit, emit)
	}
	var variants []Variant
	var series []*engine.Series
	err := r.variants(r.Sizes[0].From, Axis.All, func(v Variant) error {
		variants = append(variants, v)
		series = append(series, v.Rule.Series(r.Settings.Quiet()))
		return nil
	})
	for _, sizes := range r.Sizes {
		for first := sizes.From; err == nil && !sizes.To.Less(first); {
			// The rows of a single size are split too, if they are slow.
			rows := r.pace.Size(limit)
			count := min(uint64(max(rows/len(variants), 1)), num.Range{From: first, To: sizes.To}.Len().ClampUint64())
			for from := 0; err == nil && from < len(variants); from += rows {
				to := min(from+rows, len(variants))
				b := &Block{
					First: first, Count: int(count), Variants: variants[from:to], words: make([][]uint64, to-from),
				}
				if r.asked == survivor && r.Earlier == 0 && sizes.To.Bits() < 64 && !sizes.Len().Is(1) {
					r.fillFromSeries(ctx, b, series[from:to])
				}
				err = emit(b)
			}
			first = first.Add(num.U(count))
		}
	}
	return err
}

// fillFromSeries fills in the survivors that follow from earlier rows. That is a few
// additions each, so it is done here, in sequence. Whatever fails is left to solve.
func (r *runner) fillFromSeries(ctx context.Context, b *Block, series []*engine.Series) {
	for v, s := range series {
		if s != nil {
			words := slices.Grow(r.words.Get(), b.Count)[:b.Count]
			if s.Fill(ctx, b.First.ClampUint64(), words) == nil {
				b.words[v] = words
			}
		}
	}
}

// blocksPerSize is blocks for variants that are too many to keep, or that differ from size to size.
func (r *runner) blocksPerSize(limit int, emit func(*Block) error) error {
	for n := range r.Sizes.All() {
		var variants []Variant
		flush := func() error {
			b := &Block{First: n, Count: 1, Variants: variants, words: make([][]uint64, len(variants))}
			variants = nil
			return emit(b)
		}
		err := r.variants(n, Axis.All, func(v Variant) error {
			variants = append(variants, v)
			if len(variants) < r.pace.Size(limit) {
				return nil
			}
			return flush()
		})
		if err == nil && variants != nil {
			err = flush()
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// solve answers the rows that have no answer yet.
func (r *runner) solve(ctx context.Context, b *Block) error {
	game := new(engine.Game)
	b.answers = make([][]Answer, len(b.Variants))
	for v := range b.Variants {
		variant := &b.Variants[v]
		if b.words[v] == nil {
			b.answers[v] = r.answers.Get()
		}
		for i := 0; i < b.Count && b.words[v] == nil; i++ {
			n := b.First.Add(num.I(i))
			answer, err := r.answer(ctx, game, n, &variant.Rule)
			answer.Refused = answer.Refused || err != nil
			if errors.Is(err, fault.ErrInvalid) {
				return fault.Within(err, "in the row for n = %v", n)
			}
			b.answers[v] = append(b.answers[v], answer)
			if err != nil {
				if err := b.refused.Count(err, "n = %v with %v", n, variant.Rule); err != nil {
					return err
				}
			}
		}
		r.packAsWords(b, v)
	}
	return nil
}

// packAsWords turns a variant's answers into words if they all are, as those are far quicker to write.
// The sizes of the block must fit in words too.
func (r *runner) packAsWords(b *Block, v int) {
	cannotPack := func(a Answer) bool { return a.Refused || a.Value.Bits() > 64 }
	if b.words[v] != nil || r.Earlier > 0 || r.subjects != nil || b.First.Bits() > 62 ||
		slices.ContainsFunc(b.answers[v], cannotPack) {
		return
	}
	words := r.words.Get()
	for i := range b.answers[v] {
		words = append(words, b.answers[v][i].Value.ClampUint64())
	}
	r.answers.Put(b.answers[v])
	b.words[v], b.answers[v] = words, nil
}

func (r *runner) recycle(b *Block) {
	for v, words := range b.words {
		if words != nil {
			r.words.Put(words)
		} else {
			r.answers.Put(b.answers[v])
		}
	}
}
