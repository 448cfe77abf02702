package explain

import (
	"cmp"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// A run of up to wholeRun steps is written in full, and of a longer one only runEnds at each end.
const wholeRun, runEnds = 20, 4

// run is some like facts in a row. Omitted ones lie before facts[gap].
type run struct {
	facts   []fact.Fact
	gap     int
	omitted fact.Omitted
	whole   int // if set, it takes the place of wholeRun
}

// nextRun splits the first run off the facts.
func nextRun(facts []fact.Fact) (r run, rest []fact.Fact) {
	for i, f := range facts {
		switch omitted, isOmitted := f.(fact.Omitted); {
		case isOmitted:
			r.omit(omitted)
		case i > 0 && !fact.Alike(facts[0], f):
			return r, facts[i:]
		default:
			r.facts = append(r.facts, f)
		}
	}
	return r, nil
}

// omit adds a gap at the end. If there is one already, the two join, with the facts between them.
func (r *run) omit(more fact.Omitted) {
	if r.omitted.Count == 0 {
		r.gap = len(r.facts)
	}
	r.omitted.Count += more.Count + float64(len(r.facts)-r.gap)
	r.omitted.Rough = more.Rough
	r.facts = r.facts[:r.gap]
}

func (r run) first() fact.Fact { return r.facts[0] }

func (r run) last() fact.Fact { return r.facts[len(r.facts)-1] }

// head returns the first few facts, and tail the last few.
func (r run) head(count int) run { return run{facts: r.facts[:count]} }

func (r run) tail(count int) run { return run{facts: r.facts[len(r.facts)-count:]} }

// each calls write with every fact of a run, which must have this type.
func each[T fact.Fact](r run, write func(T)) {
	for _, f := range r.facts {
		write(f.(T))
	}
}

// shown returns the facts of a run that are told, before and after those that are left out.
func (w *writer) shown(r run, whole, ends int) (head, tail run, between fact.Omitted) {
	if r.omitted.Count == 0 && (w.AllSteps || len(r.facts) <= whole) {
		return r, run{}, r.omitted
	}
	before, after := ends, ends
	switch {
	case w.AllSteps:
		before, after = r.gap, len(r.facts)-r.gap
	case r.omitted.Count > 0:
		before, after = min(ends, r.gap), min(ends, len(r.facts)-r.gap)
	}
	between = r.omitted
	between.Count += float64(len(r.facts) - before - after)
	return r.head(before), r.tail(after), between
}

// leftOut says how many steps are left out, and how to see them if that can be done.
func (w *writer) leftOut(between fact.Omitted, noun string) string {
	text := counted(num.U(uint64(between.Count)), "more "+noun) + " of the same kind"
	if between.Rough {
		text = "about " + num.Rounded(between.Count, 2) + " more " + plural(num.Zero, noun) + " of the same kind"
	}
	if !w.AllSteps && w.AllStepsOption != "" && between.Count < fact.MaxToldSteps-wholeListing {
		text += ", which " + w.AllStepsOption + " shows"
	}
	return text
}

// steps calls write with the facts of a run that are shown, and says how many others there are.
func steps[T fact.Fact](w *writer, r run, noun string, write func(T)) {
	head, tail, between := w.shown(r, cmp.Or(r.whole, wholeRun), runEnds)
	each(head, write)
	if between.Count > 0 {
		w.step("... %v ...", w.leftOut(between, noun))
	}
	each(tail, write)
}
