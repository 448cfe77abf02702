package question

import (
	"context"
	"fmt"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/permutation"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

var (
	placeColumn   = Column{Name: "place", Holds: Place}
	soldierColumn = Column{Name: "soldier", Holds: Label}
)

// AppendFound appends an answer, unless finding it has failed.
func AppendFound(answers []output.Cell, answer num.Int, err error) ([]output.Cell, error) {
	if err != nil {
		return answers, err
	}
	return append(answers, output.Number(answer)), nil
}

// appendOrder appends the soldiers at a stretch of places.
func appendOrder(ctx context.Context, g *Game, places num.Range, answers []output.Cell) ([]output.Cell, error) {
	if places.From.Eq(places.To) {
		soldier, err := g.Who(ctx, places.From)
		return AppendFound(answers, soldier, err)
	}
	all := answers // so that the usual case, above, has no variable that escapes
	err := g.Order(ctx, places.From, places.Len(), solve.Each(func(soldier num.Int) error {
		all = append(all, output.Number(soldier))
		return nil
	}))
	return all, err
}

// Survivor asks who is left.
func Survivor() Question { return Last(1) }

// Last asks for the last so many to leave, a column each.
func Last(count int) Question {
	q := Question{Title: "survivor", last: count, isSurvivor: count == 1}
	for fromLast := count; fromLast > 1; fromLast-- {
		q.Answers = append(q.Answers, Column{Name: fmt.Sprint("last", fromLast), Holds: Label})
	}
	q.Answers = append(q.Answers, Column{Name: "survivor", Holds: Label})
	q.Answer = func(ctx context.Context, g *Game, _ num.List, answers []output.Cell) ([]output.Cell, error) {
		return appendOrder(ctx, g, num.Range{From: g.N().Sub(num.I(count - 1)), To: g.N()}, answers)
	}
	return q
}

// CheckLast fails unless n soldiers have a last so many.
func CheckLast(count, n num.Int) error {
	if n.Less(count) {
		return fault.Invalid("%v must be at most the number of soldiers, %v, not %v", fault.Option("last"), n, count)
	}
	return nil
}

// Who asks for the soldier at each place.
func Who(places request.Subjects) Question {
	q := Question{Title: "soldier at place", About: placeColumn, Subjects: places, Answers: []Column{soldierColumn}}
	q.Answer = func(ctx context.Context, g *Game, places num.List, answers []output.Cell) (_ []output.Cell, err error) {
		for i := 0; i < len(places) && err == nil; i++ {
			answers, err = appendOrder(ctx, g, places[i], answers)
		}
		return answers, err
	}
	return q
}

// When asks for the place of each soldier.
func When(soldiers request.Subjects) Question {
	q := Question{Title: "place of soldier", About: soldierColumn, Subjects: soldiers, Answers: []Column{placeColumn}}
	q.Answer = func(ctx context.Context, g *Game, soldiers num.List, answers []output.Cell) ([]output.Cell, error) {
		if soldiers.Len().Is(1) {
			place, err := g.Place(ctx, soldiers[0].From)
			return AppendFound(answers, place, err)
		}
		places, err := g.Places(ctx, slices.Collect(soldiers.All()))
		for i := 0; i < len(places) && err == nil; i++ {
			answers = append(answers, output.Number(places[i]))
		}
		return answers, err
	}
	return q
}

// Clock asks for the visit on which each soldier leaves.
func Clock(soldiers request.Subjects) Question {
	q := Question{Title: "clock of soldier", About: soldierColumn, Subjects: soldiers}
	q.Answers = []Column{{Name: "clock"}}
	q.Answer = func(ctx context.Context, g *Game, soldiers num.List, answers []output.Cell) ([]output.Cell, error) {
		for soldier := range soldiers.All() {
			clock, err := g.Clock(ctx, soldier)
			if answers, err = AppendFound(answers, clock, err); err != nil {
				return answers, err
			}
		}
		return answers, nil
	}
	return q
}

// Restore asks how many deals bring a deck back to its first order.
func Restore(faceDown bool) Question {
	return ofCycles("deals to restore a deck", Column{Name: "restore"}, faceDown, (*permutation.Summary).Order)
}

// Cycles asks how many cycles the order has.
func Cycles(faceDown bool) Question {
	column := Column{Name: "cycles", Holds: Count}
	return ofCycles("cycles of the order", column, faceDown, (*permutation.Summary).Cycles)
}

func ofCycles(title string, column Column, faceDown bool, answer func(*permutation.Summary) num.Int) Question {
	q := Question{Title: title, Answers: []Column{column}}
	if faceDown {
		q.Title += " (face down)"
	}
	q.Answer = func(ctx context.Context, g *Game, _ num.List, answers []output.Cell) ([]output.Cell, error) {
		summary, err := g.SummarizeCycles(ctx, faceDown)
		if err != nil {
			return answers, err
		}
		return append(answers, output.Number(answer(summary))), nil
	}
	return q
}
