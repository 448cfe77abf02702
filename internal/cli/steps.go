package cli

import (
	"cmp"
	"errors"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/table"
)

// printSteps searches each of a list of sizes. A size without a step is marked in its
// row, and the first of those gives the error, once the table is complete. As in
// a table, sizes that lack the soldiers or the place are left out.
func (in *invocation) printSteps() error {
	sizes, errSizes := in.onlySizes()
	spec, errSpec := request.Spec(in.given, in.labels)
	format, errFormat := in.format(output.Aligned)
	if err := cmp.Or(errSizes, errSpec, errFormat); err != nil {
		return err
	}
	largest := sizes.Bounds().To
	// If even the largest game lacks the goal, nothing is left out, and the first search says why.
	leaveOut, err := in.hasGoal(largest, &spec)
	if err != nil {
		return err
	}
	if format == output.BFile {
		in.warn(output.BFileWarning(sizes, largest, false))
	}
	t := output.NewTable(format, output.Column{Name: "n", Width: output.Number(largest).Width()},
		output.Column{Name: "step"})
	stream := t.Stream(in.out)
	var refused table.Refusals
	var notFound error
	for n := range sizes.All() {
		if has, err := in.hasGoal(n, &spec); err == nil && !has && leaveOut {
			continue
		}
		step, err := in.searchStep(search.Setup{N: n, Spec: spec, Settings: in.settings})
		cell := output.Number(step)
		switch {
		case errors.Is(err, fault.ErrNotFound):
			cell = output.NotFound
			notFound = cmp.Or(notFound, fault.Within(err, "n = %v", n))
		case err != nil:
			cell = output.BeyondReach
			if err := refused.Count(err, "n = %v", n); err != nil {
				return fault.Within(err, "n = %v", n)
			}
		}
		if err := stream.Rows(t.AppendRow(nil, output.Number(n), cell)); err != nil {
			return err
		}
	}
	return cmp.Or(stream.Close(), refused.Err(), notFound)
}

// hasGoal reports whether a game of n has the soldiers and the place that the search is about.
func (in *invocation) hasGoal(n num.Int, spec *engine.Spec) (bool, error) {
	last := n.Dec()
	if spec.Has(engine.OneBased) {
		last = n
	}
	if in.has("spare") {
		spared, err := in.spared()
		return err == nil && !last.Less(spared.Bounds().To), err
	}
	soldier, place, err := in.goal(n)
	return !last.Less(soldier) && !n.Less(place), err
}
