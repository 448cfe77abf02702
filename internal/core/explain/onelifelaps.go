package explain

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// lapColumn is a heading, in the form of say, and the number that it takes from each move.
type lapColumn struct {
	heading string
	value   func(fact.Move) num.Int
}

// oneLifeLap is what the laps of a one-life game have in common.
type oneLifeLap struct {
	number, size num.Int
	turns        bool
}

func lapOf(m fact.Move) oneLifeLap {
	if l, is := m.Stage.(fact.StepLap); is {
		return oneLifeLap{l.Number, l.Size, l.Turns}
	}
	l := m.Stage.(fact.PatternLap)
	return oneLifeLap{l.Number, l.Size, l.Turns}
}

// oneLifeLaps sets out laps with the numbers that the formulas for their kind of move take.
// The columns say where in the pattern each begins.
func (w *writer) oneLifeLaps(r run, word string, workOut func(fact.Move), columns ...lapColumn) {
	first := r.first().(fact.Move)
	size := func(m fact.Move) num.Int { return lapOf(m).size }
	switch {
	case first.Kind != fact.Back:
		columns = slices.Insert(columns, 0, lapColumn{"$m$", size})
	case lapOf(first).turns:
		columns = append(columns, lapColumn{"$s$", func(m fact.Move) num.Int { return size(m).Sub(m.Leavers) }})
	}
	columns = slices.Insert(columns, 0, lapColumn{word, func(m fact.Move) num.Int { return lapOf(m).number }})
	if first.Kind == fact.Stayed {
		columns = append(columns, lapColumn{"number after", func(m fact.Move) num.Int { return m.Rank }})
	}
	if first.Kind == fact.Back {
		columns = append(columns, lapColumn{"number before", func(m fact.Move) num.Int { return m.Position }})
	}
	l := listing[fact.Move]{noun: word, rows: func(m fact.Move) [][]string {
		var row []string
		for _, c := range columns {
			row = append(row, w.digits(c.value(m)))
		}
		return [][]string{row}
	}}
	for _, c := range columns {
		l.headings = append(l.headings, c.heading)
	}
	l.orSteps(w, r, workOut)
	if first.Kind != fact.Back {
		w.context = r.last().(fact.Move).Stage
	}
}
