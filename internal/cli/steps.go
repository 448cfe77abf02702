package cli

import (
	"cmp"
	"sync/atomic"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
	"example.com/josephus/internal/report/table"
)

func (a *app) findStep() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "step N (--survivor XS | --spare XS | --order XS)",
		Short: "Find the least step that saves a soldier, spares a set or gives an order",
		Long: `Find the least step that saves a soldier, puts one at a given place, leaves a set
of soldiers till last, or removes some in a given order. If there is none, the
exit status is 1.

N may be a list of sizes, such as 13..20, and --survivor a list of soldiers. Each
then gets a row. Any number may be a formula in n and in the variables of --for.`,
		Example: `  josephus find step 13 --survivor 0
  josephus find step 13 --survivor 0..n-1 --place 3
  josephus find step 70 --spare 1..35 --one-based
  josephus find step 10 --order 3,1,4 --explain
  josephus find step 50 --survivor 17 --any-lives
  josephus find step '2*k' --for k=1..25 --spare 1..k --one-based --format bfile`,
	}
	goalFlags(cmd, "save each of the soldiers `XS` in turn")
	textFlag(cmd, "spare", "leave exactly the soldiers `XS` till last")
	textFlag(cmd, "order", "remove the soldiers `XS` first, in that order")
	cmd.Flags().Bool("any-lives", false, "find a step, not the least, that works whatever the lives")
	textFlag(cmd, "min", "begin at step `Q` (default 1)")
	textFlag(cmd, "max", "end at step `Q`")
	familyFlag(cmd)
	questionFlags(cmd, "bfile")
	cmd.Flags().Lookup("explain").Usage = "show the congruences of --order"
	return hideFlags(a.gameCommand(cmd, (*invocation).findStep), search.NotForStep)
}

func (in *invocation) findStep() error {
	const anyLives = "that step is constructed, for a survivor only"
	if err := cmp.Or(
		in.exclude("there is one goal at a time", "survivor", "spare", "order"),
		in.exclude("a spared set has the last places", "spare", "place"),
		in.exclude("an order has the first places", "order", "place"),
		in.exclude(anyLives, "any-lives", "spare", "order", "place"),
		in.exclude(anyLives, "any-lives", "min"),
		in.exclude(anyLives, "any-lives", "max"),
	); err != nil {
		return err
	}
	if !in.has("survivor") && !in.has("spare") && !in.has("order") {
		return in.withUsage(fault.Invalid("%v, %v or %v is missing",
			fault.Option("survivor"), fault.Option("spare"), fault.Option("order")))
	}
	sweep, s, err := in.searchSweep(true)
	switch {
	case err != nil:
		return err
	case in.on("explain"):
		return in.explainOrder(sweep, s)
	case in.has("spare"):
		return in.printSparing(sweep, s)
	case in.has("order"):
		sweep.Question = s.StepForOrder(search.Telling{Wording: in.wording()})
	case in.on("any-lives"):
		sweep.Question = s.StepAnyLives()
	default:
		sweep.Question = s.Step()
	}
	return in.printSweep(sweep)
}

func (in *invocation) printSparing(sweep *table.Sweep, s question.Search) error {
	var someoneLeaves atomic.Bool
	sweep.Question = s.StepSparing(func(everyone bool) { someoneLeaves.CompareAndSwap(false, !everyone) })
	err := in.printSweep(sweep)
	if err == nil && !someoneLeaves.Load() {
		in.warn(fault.Warn("%v lists the whole circle, so any step will do", fault.Option("spare")).
			Hint("to remove the soldiers in that order, use %v", fault.Option("order")))
	}
	return err
}

// explainOrder prints the congruences, and then the step or the contradiction that they lead to.
func (in *invocation) explainOrder(sweep *table.Sweep, s question.Search) error {
	if !in.has("order") || !sweep.IsOneGame() {
		return fault.Invalid("%v needs %v, and one game", fault.Option("explain"), fault.Option("order"))
	}
	var a *answers
	sweep.Question = s.StepForOrder(search.Telling{
		Wording: in.wording(), Derived: func(d explain.Derivation) { a.derivation = d.Document },
	})
	g, soldiers, err := sweep.Only()
	if err != nil {
		return err
	}
	if a, err = in.answers(g, sweep.Question); err != nil {
		return err
	}
	if err := a.ask(soldiers); err != nil {
		isProse := a.format == output.Bare || a.format == output.Markdown || a.format == output.LaTeX
		if working := a.explained; isProse && len(working) > 0 && working[0] != nil {
			err = cmp.Or(in.out.print(output.Typeset(a.format, working[0])), err)
		}
		return question.Strictly(err)
	}
	// The rule that opens the explanation is the one that was found.
	spec := g.Spec()
	step, _ := a.rows[0][1].Number()
	spec.SetNumber(engine.Step, step)
	if g.Game, err = spec.Game(g.N(), in.settings); err != nil {
		return err
	}
	return a.print()
}
