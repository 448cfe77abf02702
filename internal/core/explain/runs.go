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

// steps calls write with the facts of a run that are shown, and says how many others there are.
func steps[T fact.Fact](w *writer, r run, noun string, write func(T)) {
	if r.omitted.Count == 0 && len(r.facts) <= cmp.Or(r.whole, wholeRun) {
		each(r, write)
		return
	}
	head, tail := runEnds, runEnds
	if r.omitted.Count > 0 {
		head = min(head, r.gap)
		tail = min(tail, len(r.facts)-r.gap)
	}
	each(r.head(head), write)
	between := r.omitted.Count + float64(len(r.facts)-head-tail)
	if r.omitted.Rough {
		w.step("... about %v more %vs of the same kind ...", num.Rounded(between, 2), noun)
	} else {
		w.step("... %v of the same kind ...", counted(num.U(uint64(between)), "more "+noun))
	}
	each(r.tail(tail), write)
}
