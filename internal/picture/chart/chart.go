// Package chart plots the answers of a table: series of points, or a heat map.
package chart

import (
	"cmp"
	"context"
	"math"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/report/question"
	"example.com/josephus/internal/report/table"
)

// MaxPoints is the most games in a chart.
const MaxPoints = 4_000_000

// maxBits keeps every number within the range of a float64.
const maxBits = 1000

var errTooLarge = fault.Limit("numbers above 2^%d cannot be plotted", maxBits).Hint("use table")

// grid holds the answers in the order of the table's rows.
type grid struct {
	table.Grid
	answers []num.Int
	// heights has NaN for a game without an answer, and otherwise the answer's share of n, until place changes that.
	heights  []float64
	relative bool
	memory   float64 // what is left of the budget
}

// bytesPerPoint is what an answer and its height take, if the answer fits in a word.
const bytesPerPoint = 24

// Layout solves the sweep and returns its chart, with the answers divided by n if
// relative. Games beyond reach are left out, and counted.
func Layout(
	ctx context.Context, s *table.Sweep, page scene.Page, relative bool,
) (chart *scene.Scene, refused question.Refusals, err error) {
	g := &grid{relative: relative, memory: s.Settings.Budget.Memory}
	if g.Grid, err = s.Grid(); err != nil {
		return nil, refused, err
	}
	if relative && s.Question.Answers[0].Holds == question.Unbounded {
		return nil, refused, fault.Contradiction("relative", fault.Option(s.Question.Answers[0].Name),
			"that answer is no share of n")
	}
	if err := g.makeRoom(); err != nil {
		return nil, refused, err
	}
	s.Reader.Labels.Names = nil // a point needs its number
	if refused, err = s.Run(ctx, func() table.Collector { return &points{grid: g} }); err != nil {
		return nil, refused, err
	}
	if !slices.ContainsFunc(g.heights, func(height float64) bool { return !math.IsNaN(height) }) {
		return nil, refused, cmp.Or(refused.Err(), error(fault.Invalid("no game has what is asked about")))
	}
	f := newFrame(page, g.Title)
	if g.isHeatMap() {
		err = g.drawHeatMap(f)
	} else {
		err = g.drawSeries(f)
	}
	return f.scene(), refused, err
}

// isHeatMap reports whether exactly two parameters vary, each over one range.
func (g *grid) isHeatMap() bool {
	isRange := func(a table.Axis) bool { return len(a.Values) == 1 && !a.Endless }
	return len(g.Axes) == 2 && isRange(g.Axes[0]) && isRange(g.Axes[1])
}

// makeRoom checks that the points can be plotted, and sets their memory aside.
func (g *grid) makeRoom() error {
	count := num.One
	for _, axis := range g.Axes {
		count = count.Mul(axis.Len())
		if len(axis.Values) > 0 && max(axis.Values.Bounds().From.Bits(), axis.Values.Bounds().To.Bits()) > maxBits {
			return errTooLarge
		}
	}
	switch series := count.Div(g.Axes[0].Len()); {
	case count.ClampUint64() > MaxPoints:
		return fault.Limit("%v points are more than the limit of %d", count, MaxPoints).Hint("use table for more")
	case g.Axes[0].Endless:
		return fault.Invalid("%v has no place on an axis", fault.InfiniteLives).Hint("let n vary too")
	case !g.isHeatMap() && series.ClampUint64() > uint64(len(palette)):
		return fault.Limit("%v series are more than the %d that can be told apart", series, len(palette)).
			Hint("vary just two parameters, each over one range, for a heat map")
	}
	if err := g.take(bytesPerPoint * count.Float()); err != nil {
		return err
	}
	g.answers, g.heights = make([]num.Int, 0, count.ClampUint64()), make([]float64, 0, count.ClampUint64())
	return nil
}

func (g *grid) take(bytes float64) error {
	if g.memory -= bytes; g.memory < 0 {
		return fault.Limit("the points do not fit the memory budget").
			Hint("plot fewer, or raise %v", fault.Option("max-memory"))
	}
	return nil
}

// points gathers the answers of some games.
type points struct {
	*grid
	rows []point
}

type point struct {
	n, answer num.Int
	answered  bool
}

func (p *points) Add(row []output.Cell) {
	n, _ := row[p.SizeColumn].Number()
	answer, answered := row[len(row)-1].Number()
	p.rows = append(p.rows, point{n, answer, answered})
}

func (p *points) Flush() error {
	const bytesPerLongNumber = 128 // besides its digits
	for _, row := range p.rows {
		height := math.NaN()
		if row.answered {
			height = row.answer.Float() / row.n.Float()
		}
		if bits := row.answer.Bits(); max(bits, row.n.Bits()) > maxBits {
			return errTooLarge
		} else if bits > 64 {
			if err := p.take(bytesPerLongNumber + float64(bits)/8); err != nil {
				return err
			}
		}
		p.answers, p.heights = append(p.answers, row.answer), append(p.heights, height)
	}
	return nil
}

// place returns a scale that spans the answers, and gives each its height on that.
func (g *grid) place() scale {
	if g.relative {
		return scale{label: g.Asked + " / n", max: 1, fractions: true}
	}
	var least, most *num.Int
	for i := range g.answers {
		if answer := &g.answers[i]; !math.IsNaN(g.heights[i]) {
			if least == nil || answer.Less(*least) {
				least = answer
			}
			if most == nil || most.Less(*answer) {
				most = answer
			}
		}
	}
	on := newScale(g.Asked, *least, *most)
	for i, answer := range g.answers {
		if !math.IsNaN(g.heights[i]) {
			g.heights[i] = on.at(answer)
		}
	}
	return on
}
