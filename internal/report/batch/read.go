package batch

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
)

func (j Job) open(text string) (b *batch, err error) {
	b = &batch{Job: j}
	named := j.Labels.Names != nil
	switch {
	case strings.TrimSpace(text) == "":
		return nil, fault.Invalid("the file is empty; it needs a header such as n,step and a game on each row")
	case j.Columns != nil:
		b.layout = findData(text, j.Columns)
	default:
		if b.layout, err = findHeader(text, named); err != nil {
			return nil, err
		}
	}
	if len(b.roles) > MaxColumns {
		return nil, fault.Limit("the file has more than the limit of %d columns", MaxColumns)
	}
	for _, option := range request.Options {
		if column := slices.Index(b.roles, option.Name); column >= 0 {
			b.options = append(b.options, optionColumn{option, column})
		}
	}
	return b, cmp.Or(b.check(named), b.checkNearMisses())
}

// each visits the rows of data. Files that were joined repeat their header.
func (b *batch) each(visit func(sheet.Row) error) error {
	return b.Each(func(r sheet.Row) error {
		if slices.EqualFunc(r.Cells, b.headings, strings.EqualFold) {
			return nil
		}
		return visit(r)
	})
}

// survey checks and counts the rows, and finds the columns in use.
func (b *batch) survey(ctx context.Context) error {
	b.rows, b.sample, b.kept = 0, nil, nil
	used := make([]bool, len(b.roles))
	err := b.each(func(r sheet.Row) error {
		if _, err := b.read(r); err != nil {
			return err
		}
		for i, cell := range r.Cells {
			used[i] = used[i] || cell != ""
		}
		if b.rows++; len(b.sample) < rowsPerTask {
			b.sample = append(b.sample, r)
		}
		return ctx.Err()
	})
	for i, heading := range b.headings {
		if used[i] || heading != "" {
			b.kept = append(b.kept, i)
		}
	}
	return err
}
