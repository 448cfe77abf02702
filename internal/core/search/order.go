package search

import (
	"cmp"
	"context"
	"errors"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search/congruence"
	"example.com/josephus/internal/core/solve"
)

// Telling is how a search for an order speaks of the soldiers, and to whom.
type Telling struct {
	explain.Wording
	// Derived, if set, is given the working, whether that ends in a step or in a contradiction.
	Derived func(explain.Derivation)
}

// orderSearch is the search for a step with which these soldiers are the first to leave.
type orderSearch struct {
	*stepper
	Telling
	victims []num.Int // positions
}

// StepForOrder returns the least step whose order begins with these soldiers.
func (s Setup) StepForOrder(ctx context.Context, order num.List, bounds Bounds, telling Telling) (num.Int, error) {
	st, err := s.stepper(ctx, bounds)
	if err != nil {
		return num.Zero, err
	}
	if len(order) == 0 {
		return num.Zero, fault.Invalid("name at least one soldier of the order")
	}
	if err := cmp.Or(st.game.CheckLabel(order.Bounds().From), st.game.CheckLabel(order.Bounds().To)); err != nil {
		return num.Zero, err
	}
	o, step := orderSearch{stepper: st, Telling: telling}, num.Zero
	if !o.isClassic() && telling.Derived != nil {
		return step, fault.Invalid("%v has nothing to show here: with this rule the steps are tried in turn",
			fault.Option("explain"))
	}
	var system congruence.System
	err = o.work.UseWholeOrder("a congruence for each removal", congruence.Cost(s.N, order.Len()), func() error {
		if system, err = o.read(order); err == nil && o.isClassic() {
			step, err = o.solve(system)
		}
		return err
	})
	if refusal, refused := errors.AsType[*solve.Refusal](err); refused {
		limit := fault.Limit("this order is too long").Detail(refusal.Error()).Needs(refusal.Need())
		return step, engine.SuggestBudgets(limit, s.Settings.Budget)
	}
	if err != nil || o.isClassic() {
		return step, err
	}
	o.work = s.Settings.NewWork(ctx)
	return o.tryEach(o.begins)
}

// read takes in the victims, and returns their congruences.
func (o *orderSearch) read(order num.List) (congruence.System, error) {
	for soldier := range order.All() {
		o.victims = append(o.victims, o.game.Position(soldier))
	}
	system, repeated, err := congruence.New(o.work, o.game.N(), o.victims)
	if err != nil {
		return system, err
	}
	if repeated >= 0 {
		return system, fault.Invalid("%s comes twice in the order, but can leave only once", o.soldier(repeated))
	}
	if last := len(o.victims) - 1; last > 0 && system.Standing(last).Is(1) { // the survivor says nothing new
		o.victims, system.Counts = o.victims[:last], system.Counts[:last]
	}
	if !o.firstLeavesFirst() {
		return system, nil
	}
	if !o.victims[0].Is(0) {
		return system, errFirstLeavesFirst
	}
	// The first removal takes no count.
	return congruence.System{N: system.N.Dec(), Counts: system.Counts[1:]}, nil
}

// begins reports whether a step gives the order, by playing it.
func (o *orderSearch) begins(step num.Int) (bool, error) {
	rest := o.victims
	return o.playsThrough(step, num.I(len(rest)), solve.Each(func(x num.Int) error {
		if !x.Eq(rest[0]) {
			return errWrongDeparture
		}
		rest = rest[1:]
		return nil
	}))
}

func (o *orderSearch) solve(system congruence.System) (num.Int, error) {
	conflict := system.Conflict()
	working, err := o.working(system, conflict)
	switch {
	case err != nil:
		return num.Zero, err
	case conflict != nil:
		o.tell(working)
		return num.Zero, o.contradiction(working.Conflict)
	}
	least, period, err := system.Solve(o.work)
	if err != nil {
		return num.Zero, err
	}
	step := least
	if step.Less(o.first) {
		step = least.Add(o.first.Sub(least).CeilDiv(period).Mul(period))
	}
	working.Least, working.Period, working.Step = least, period, step
	o.tell(working)
	if o.isPastLast(step) {
		return num.Zero, o.noneInBounds().Hint("the next that does is %v", step)
	}
	return step, nil
}

// working returns the part of the solution that is worth showing.
func (o *orderSearch) working(system congruence.System, conflict *congruence.Conflict) (explain.Congruences, error) {
	uncounted := len(o.victims) - len(system.Counts)
	working := explain.Congruences{Victims: o.victims, Uncounted: uncounted, Min: o.first}
	removal := func(i int) explain.Removal {
		return explain.Removal{Index: uncounted + i, Standing: system.Standing(i), Count: system.Counts[i]}
	}
	shown, spent := len(system.Counts), 0.0
	if conflict != nil {
		shown = conflict.Later
		working.Conflict = &explain.Conflict{
			Earlier: removal(conflict.Earlier), Later: removal(conflict.Later), Divisor: conflict.Divisor,
		}
	}
	if !o.AllSteps {
		shown = min(shown, explain.RemovalsShown(o.game.N()))
	}
	// Each line is solved afresh, so thousands of them are cut short at the budget.
	for i := 0; o.Derived != nil && i < shown && !o.work.Budget.TrialOver(spent); i++ {
		spent += congruence.Cost(system.N, num.I(i+1)).Total
		least, period, err := congruence.System{N: system.N, Counts: system.Counts[:i+1]}.Solve(o.work)
		if err != nil {
			return working, err
		}
		working.Shown = append(working.Shown, explain.Merged{Removal: removal(i), Least: least, Period: period})
	}
	return working, nil
}

func (o *orderSearch) tell(working explain.Congruences) {
	if g := o.game; o.Derived != nil {
		o.Derived(working.Derive(explain.Question{
			Wording: o.Wording, N: g.N(), Lives: num.One,
			FirstLabel: g.Rule.FirstLabel(), Label: g.Label, Reverse: g.Rule.Reverse,
		}))
	}
}

func (o *orderSearch) contradiction(c *explain.Conflict) error {
	needs := func(r explain.Removal) string {
		second := r.Count.Add(r.Standing)
		return num.Sprintf("In removal %d, %s is number %v in the count among %v, "+
			"so the step is one of %v, %v, %v and so on, which all leave %d when divided by %d",
			r.Index+1, o.soldier(r.Index), r.Count, r.Standing,
			r.Count, second, second.Add(r.Standing), r.Count.ModWord(c.Divisor), c.Divisor)
	}
	return fault.NotFound("no step does that: removals %d and %d contradict each other. %s. %s",
		c.Earlier.Index+1, c.Later.Index+1, needs(c.Earlier), needs(c.Later))
}

// soldier names the victim of a removal, counted from 0.
func (o *orderSearch) soldier(removal int) string {
	label := o.game.Label(o.victims[removal])
	if o.Name != nil {
		return o.Name(label)
	}
	return "soldier " + label.Short()
}
