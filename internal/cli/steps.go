package cli

import (
	"cmp"
	"context"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

// stepQuestion returns the search for a step that the flags describe.
func (in *invocation) stepQuestion(r request.Reader) (question.Question, error) {
	least, errMin := optional(in, "min", expr.Parse)
	most, errMax := optional(in, "max", expr.Parse)
	goal := "survivor"
	if in.has("spare") {
		goal = "spare"
	}
	soldiers, errGoal := r.Soldiers(in.text(goal))
	places, errPlace := optional(in, "place", r.Places)
	if !in.has(goal) {
		return question.Question{}, in.usage("--survivor is missing")
	}
	bounds := search.Bounds{Min: least, Max: most}
	find := func(ctx context.Context, g *question.Game) (num.Int, error) {
		setup := search.Setup{N: g.N(), Spec: g.Spec(), Settings: g.Settings}
		chosen, err := soldiers.At(g.Scope, new(num.List))
		place := num.Single(g.N())
		if err == nil && places != nil {
			place, err = places.At(g.Scope, new(num.List))
		}
		if err != nil {
			return num.Zero, err
		}
		if why := cmp.Or(g.CheckLabel(chosen.Bounds().To), g.CheckPlace(place[0].From)); why != nil {
			return num.Zero, question.Lacking{Why: why}
		}
		switch {
		case goal == "spare":
			return setup.StepSparing(ctx, chosen.Unstrided(), bounds)
		case in.on("any-lives"):
			return setup.StepAnyLives(ctx, chosen[0].From)
		}
		return setup.Step(ctx, chosen[0].From, place[0].From, bounds)
	}
	q := question.Question{Answers: []question.Column{{Name: "step"}}}
	q.Answer = func(ctx context.Context, g *question.Game, _ num.List, answers []output.Cell) ([]output.Cell, error) {
		step, err := find(ctx, g)
		return question.AppendFound(answers, step, err)
	}
	if goal == "survivor" && soldiers.Listed || places != nil && places.Listed {
		return q, fault.Invalid("%v and %v take one number each", fault.Option("survivor"), fault.Option("place"))
	}
	return q, cmp.Or(errMin, errMax, fault.InOption(errGoal, fault.Option(goal)), fault.InOption(errPlace, "place"))
}
