package question

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// Search is what the questions that are asked backwards have in common. Each
// list but the Soldiers has one number, or is nil if it was not given.
type Search struct {
	Soldiers        request.Subjects
	Place, Min, Max *expr.List
}

// searchGame is a Search in one game.
type searchGame struct {
	search.Setup
	*Game
	soldiers num.List
	place    num.Int
	bounds   search.Bounds
}

// question returns the question that has one column of answers, which find appends.
func (s Search) question(
	column Column, find func(context.Context, searchGame, []output.Cell) ([]output.Cell, error),
) Question {
	q := Question{About: soldierColumn, Subjects: s.Soldiers, Answers: []Column{column}, isSearch: true}
	q.Answer = func(ctx context.Context, g *Game, soldiers num.List, answers []output.Cell) ([]output.Cell, error) {
		if len(soldiers) == 0 {
			why := fault.Invalid("%s has no soldiers for n = %v", fault.Quote(s.Soldiers.String()), g.N())
			return answers, Lacking{why}
		}
		place, errPlace := numberIn(s.Place, g.Scope, "place")
		least, errMin := numberIn(s.Min, g.Scope, "min")
		most, errMax := numberIn(s.Max, g.Scope, "max")
		if err := cmp.Or(errPlace, errMin, errMax); err != nil {
			return answers, err
		}
		place = cmp.Or(place, new(g.N()))
		if err := g.CheckPlace(*place); err != nil {
			return answers, Lacking{err}
		}
		setup := search.Setup{N: g.N(), Spec: g.Spec(), Settings: g.Settings}
		return find(ctx, searchGame{setup, g, soldiers, *place, search.Bounds{Min: least, Max: most}}, answers)
	}
	return q
}

func numberIn(list *expr.List, scope counts.Scope, option fault.Option) (*num.Int, error) {
	if list == nil {
		return nil, nil
	}
	numbers, err := list.At(scope, new(num.List))
	if err != nil {
		return nil, fault.InOption(err, option)
	}
	return &numbers[0].From, nil
}

// forAll returns a question with one answer for all the soldiers together, which each game must have.
func (s Search) forAll(column Column, find func(context.Context, searchGame) (num.Int, error)) Question {
	s.Soldiers.Listed = false
	return s.question(column, func(ctx context.Context, g searchGame, answers []output.Cell) ([]output.Cell, error) {
		answer, err := find(ctx, g)
		return AppendFound(answers, answer, err)
	})
}

var stepColumn = Column{Name: "step"}

// Step asks for the least step that puts each soldier at the place.
func (s Search) Step() Question {
	if !s.Soldiers.Listed {
		return s.forAll(stepColumn, func(ctx context.Context, g searchGame) (num.Int, error) {
			return g.Step(ctx, g.soldiers[0].From, g.place, g.bounds)
		})
	}
	find := func(ctx context.Context, g searchGame, answers []output.Cell) ([]output.Cell, error) {
		soldiers := slices.Collect(g.soldiers.All())
		steps, err := g.StepForEach(ctx, soldiers, g.place, g.bounds)
		if err != nil {
			return answers, err
		}
		var failed Refusals
		for step, err := range steps {
			cell := output.Number(step)
			if err != nil {
				if err := failed.Count(err, "soldier %s", output.Name(g.Labels, soldiers[0])); err != nil {
					return answers, err
				}
				cell, _ = Mark(err)
			}
			answers, soldiers = append(answers, cell), soldiers[1:]
		}
		return answers, cmp.Or(failed.first, failed.notFound)
	}
	return s.question(stepColumn, find)
}

// StepAnyLives asks for a step that saves each soldier whatever the lives.
func (s Search) StepAnyLives() Question {
	find := func(ctx context.Context, g searchGame, answers []output.Cell) ([]output.Cell, error) {
		for soldier := range g.soldiers.All() {
			step, err := g.StepAnyLives(ctx, soldier)
			if answers, err = AppendFound(answers, step, err); err != nil {
				return answers, err
			}
		}
		return answers, nil
	}
	return s.question(stepColumn, find)
}

// StepSparing asks for the least step that leaves the soldiers till last. For each game it first
// tells whether they are everyone, perhaps on several cores at once.
func (s Search) StepSparing(tell func(everyone bool)) Question {
	return s.forAll(stepColumn, func(ctx context.Context, g searchGame) (num.Int, error) {
		tell(search.AreEveryone(g.Game.Game, g.soldiers))
		return g.StepSparing(ctx, g.soldiers, g.bounds)
	})
}

// StepForOrder asks for the least step whose order begins with the soldiers.
func (s Search) StepForOrder(telling search.Telling) Question {
	return s.forAll(stepColumn, func(ctx context.Context, g searchGame) (num.Int, error) {
		return g.StepForOrder(ctx, g.soldiers, g.bounds, telling)
	})
}

// Start asks where to start so that the one soldier leaves at the place.
func (s Search) Start() Question {
	return s.forAll(Column{Name: "start", Holds: Label}, func(ctx context.Context, g searchGame) (num.Int, error) {
		return g.Start(ctx, g.soldiers[0].From, g.place)
	})
}

// SizePicker yields those of some sizes that a filter picks, in their order, for a spec that may still
// depend on n. It ends with an error of the kind ErrNotFound if there are none.
type SizePicker func(
	ctx context.Context, spec engine.Spec, variables []num.Int, settings engine.Settings, sizes num.List,
) iter.Seq2[num.Int, error]

// Sizes picks out the games in which one of the soldiers leaves at the place.
func (s Search) Sizes() Question {
	pick := func(
		ctx context.Context, spec engine.Spec, variables []num.Int, settings engine.Settings, sizes num.List,
	) iter.Seq2[num.Int, error] {
		goal := search.Goal{Soldiers: numbersOf(s.Soldiers.List, variables), Place: numbersOf(s.Place, variables)}
		return search.Setup{Spec: spec, Variables: variables, Settings: settings}.Sizes(ctx, sizes, goal)
	}
	return Question{IsFilter: true, PickSizes: pick}
}

func numbersOf(list *expr.List, variables []num.Int) search.Numbers {
	if list == nil {
		return search.Numbers{}
	}
	return search.Numbers{
		Linear: list.Linear(counts.Scope{Variables: variables}),
		At: func(n num.Int, room *num.List) (num.List, error) {
			return list.At(counts.Scope{N: n, Variables: variables}, room)
		},
	}
}
