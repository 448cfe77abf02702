package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// run is some like facts in a row. Omitted ones lie before facts[gap].
type run struct {
	facts   []fact.Fact
	gap     int
	omitted fact.Omitted
	whole   int // the most steps that are written in full, if not wholeRun
}

func nextRun(facts []fact.Fact) (r run, rest []fact.Fact) {
	for i, f := range facts {
		switch omitted, is := f.(fact.Omitted); {
		case is:
			// Whatever lies between two gaps joins them.
			if r.omitted.Count == 0 {
				r.gap = len(r.facts)
			}
			r.omitted = fact.Omitted{Count: r.omitted.Count + omitted.Count + float64(len(r.facts)-r.gap), Rough: omitted.Rough}
			r.facts = r.facts[:r.gap]
		case i > 0 && !fact.Alike(facts[0], f):
			return r, facts[i:]
		default:
			r.facts = append(r.facts, f)
		}
	}
	return r, nil
}

func (r run) first() fact.Fact { return r.facts[0] }

// each calls write with every fact of a short run of this type.
func each[T fact.Fact](r run, write func(T)) {
	for _, f := range r.facts {
		if f, is := f.(T); is {
			write(f)
		}
	}
}

// A run of up to wholeRun steps is written in full, and of a longer one so many at each end.
const wholeRun, runEnds = 20, 4

// steps calls write with the facts of a run that are shown, and says how many others there are.
func steps[T fact.Fact](w *writer, r run, noun string, write func(T)) {
	if r.omitted.Count == 0 && len(r.facts) <= max(r.whole, wholeRun) {
		each(r, write)
		return
	}
	head, tail := runEnds, runEnds
	if r.omitted.Count > 0 {
		head, tail = min(head, r.gap), min(tail, len(r.facts)-r.gap)
	}
	each(run{facts: r.facts[:head]}, write)
	if between := r.omitted.Count + float64(len(r.facts)-head-tail); r.omitted.Rough {
		w.step("... about %v more %vs of the same kind ...", num.Rounded(between, 2), noun)
	} else {
		w.step("... %v of the same kind ...", counted(num.U(uint64(between)), "more "+noun))
	}
	each(run{facts: r.facts[len(r.facts)-tail:]}, write)
}
