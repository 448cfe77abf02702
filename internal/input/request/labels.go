package request

import (
	"strings"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/output"
)

// Labels reads and writes soldiers: as numbers, or by name if there are Names.
type Labels struct {
	Names names.List
	first num.Int
}

// Under returns the labels of a game that counts from 0 or from 1.
func (l Labels) Under(oneBased bool) Labels {
	if l.first = num.Zero; oneBased {
		l.first = num.One
	}
	return l
}

// Parse returns the label that text stands for.
func (l Labels) Parse(text string) (num.Int, error) {
	if l.Names == nil {
		return expr.Parse(text)
	}
	index, err := l.Names.Find(text)
	return l.first.Add(num.I(index)), err
}

// ParseList reads soldiers and ranges of them, separated by commas.
func (l Labels) ParseList(text string) (list expr.List, err error) {
	if l.Names == nil {
		return expr.ParseList(text)
	}
	if label, err := l.Parse(text); err == nil {
		return expr.Single(label), nil // a name with a comma in it
	}
	for item := range strings.SplitSeq(text, ",") {
		first, last, isRange := strings.Cut(item, "..")
		from, err := l.Parse(first)
		to := from
		if isRange && err == nil {
			to, err = l.Parse(last)
		}
		if err != nil {
			return nil, err
		}
		list = append(list, expr.Range{From: num.Min(from, to), To: num.Max(from, to)})
	}
	return list, nil
}

// Cell returns a soldier for a table.
func (l Labels) Cell(label num.Int) output.Cell {
	if l.Names == nil {
		return output.Number(label)
	}
	return output.Text(l.Names[label.Sub(l.first).Sat()])
}

// Name returns a soldier for prose or a picture: printable, and not too long a number.
func (l Labels) Name(label num.Int) string {
	if l.Names == nil {
		return label.Short()
	}
	return output.Printable(l.Names[label.Sub(l.first).Sat()])
}
