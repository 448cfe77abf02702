// Package chart plots the answers of a table: series of points, or a heat map.
package chart

import (
	"context"
	"math"
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/report/table"
)

// MaxPoints is the most games in a chart.
const MaxPoints = 4_000_000

// maxBits keeps every number within the range of a float64.
const maxBits = 1000

var errTooLarge = fault.Limit("numbers above 2^%d cannot be plotted", maxBits).Hint("use table")

// grid holds the answers in the order of the table's rows.
type grid struct {
	sweep   *table.Sweep
	axes    []table.Axis // those that vary, n included
	answers []table.Answer
	// relative says that each answer is shown as a share of its game's n.
	relative bool
}

// Layout solves the sweep and returns its chart, with the answers divided by n if
// relative. Games beyond reach are left out, and counted.
func Layout(
	ctx context.Context, s *table.Sweep, page scene.Page, relative bool,
) (chart *scene.Scene, refused table.Refusals, err error) {
	g := &grid{sweep: s, axes: s.Axes, relative: relative}
	if !s.Sizes.Len().Is(1) || len(s.Axes) == 0 {
		g.axes = slices.Insert(slices.Clone(s.Axes), 0, table.Axis{Name: "n", Values: s.Sizes})
	}
	if err := g.check(); err != nil {
		return nil, refused, err
	}
	refused, err = table.Run(ctx, s, func(b *table.Block) (answers []table.Answer) {
		for i := range b.Count {
			for v := range b.Variants {
				answers = append(answers, b.Answer(i, v))
			}
		}
		return answers
	}, func(answers []table.Answer) error {
		g.answers = append(g.answers, answers...)
		return nil
	})
	if err != nil {
		return nil, refused, err
	}
	if !slices.ContainsFunc(g.answers, func(a table.Answer) bool { return !a.Refused }) {
		return nil, refused, refused.Err()
	}
	if slices.ContainsFunc(g.answers, func(a table.Answer) bool { return a.Value.Bits() > maxBits }) {
		return nil, refused, errTooLarge
	}
	f := newFrame(page, g.title())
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
	return len(g.axes) == 2 && isRange(g.axes[0]) && isRange(g.axes[1])
}

func (g *grid) check() error {
	if err := g.sweep.Check(); err != nil {
		return err
	}
	if g.sweep.IsTriangle() {
		return fault.Invalid("a plot has one answer for each game, and the same parameters for each n").
			Hint("use table for a triangle")
	}
	if g.relative && g.sweep.AnswersCanExceedSize() {
		return fault.Contradiction("relative", "restore", "the number of deals is no share of n")
	}
	rows := g.sweep.Rows()
	switch series := rows.Div(g.axes[0].Len()); {
	case rows.ClampUint64() > MaxPoints:
		return fault.Limit("%v points are more than the limit of %d", rows, MaxPoints).Hint("use table for more")
	case g.axes[0].Endless:
		return fault.Invalid("%v inf has no place on an axis", fault.Option("lives")).Hint("let n vary too")
	case !g.isHeatMap() && series.ClampUint64() > uint64(len(palette)):
		return fault.Limit("%v series are more than the %d that can be told apart", series, len(palette)).
			Hint("vary just two parameters, each over one range, for a heat map")
	}
	for _, axis := range append([]table.Axis{{Values: g.sweep.Sizes}}, g.axes...) {
		if len(axis.Values) > 0 && axis.Values.Bounds().To.Bits() > maxBits {
			return errTooLarge
		}
	}
	return nil
}

func (g *grid) title() string {
	s := g.sweep
	name := g.sweep.Question()
	if s.AnswersWithSoldiers() && s.Spec.Has(engine.OneBased) {
		name += " (labels from 1)"
	}
	if s.Sizes.Len().Is(1) {
		name += " of " + s.Sizes[0].From.Short()
	}
	return strings.ToUpper(name[:1]) + name[1:] + ": " + s.RuleText()
}

// answerScale spans the answers.
func (g *grid) answerScale() scale {
	if g.relative {
		return scale{label: g.sweep.Question() + " / n", max: 1, fractions: true}
	}
	var least, most *num.Int
	for i := range g.answers {
		if a := &g.answers[i]; !a.Refused {
			if least == nil || a.Value.Less(*least) {
				least = &a.Value
			}
			if most == nil || most.Less(a.Value) {
				most = &a.Value
			}
		}
	}
	return newScale(g.sweep.Question(), *least, *most)
}

// heights returns where each answer lies on its scale, or NaN for a game beyond reach.
func (g *grid) heights(on scale) []float64 {
	all := make([]float64, 0, len(g.answers))
	variants := int(g.sweep.Variants().ClampUint64())
	for n := range g.sweep.Sizes.All() {
		for _, answer := range g.answers[len(all):][:variants] {
			switch {
			case answer.Refused:
				all = append(all, math.NaN())
			case g.relative:
				all = append(all, answer.Value.Float()/n.Float())
			default:
				all = append(all, on.at(answer.Value))
			}
		}
	}
	return all
}
