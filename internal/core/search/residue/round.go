package residue

import (
	"cmp"
	"errors"
	"runtime"
	"slices"
	"sync"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// ErrAbandoned reports a search that has taken too long for its Work.
var ErrAbandoned = errors.New("the search of remainders was abandoned")

// Tests lower these thresholds.
var (
	// batchSize is the most classes that go down the tree together. They stay in the first-level cache.
	batchSize = 512
	// worthLooking is the fewest steps that a class must stand for to be worth a look ahead.
	worthLooking = 128.0
	// worthSharing is the fewest steps that a batch must stand for to be worth another core.
	worthSharing = 1e5
)

const (
	// levelPrice is the steps for preparing a level.
	levelPrice = 20
	// splitPrice is the steps for making a child.
	splitPrice = 1
	// reportEvery is the steps that a walker takes between reports.
	reportEvery = 1e6
)

// branch is a split as far as one round takes it.
type branch struct {
	split
	members float64 // of each class that arrives, below the bound
	probes  []probe
}

// round is one walk of the tree, for the numbers below a bound.
type round struct {
	*Search
	x        num.Int // from which the members of the classes are counted
	levels   []modulus
	branches []branch
	width    num.Int // the bound

	idle    chan *walker
	running sync.WaitGroup

	mutex sync.Mutex // guards the rest
	work  *solve.Work
	least *class
	err   error
}

// newRound rounds count up to a multiple of the last M below it. Then all the classes of
// a level have equally many children, and none needs comparing with the bound.
func (s *Search) newRound(w *solve.Work, x, count num.Int) *round {
	r := &round{Search: s, x: x, work: w, width: num.One}
	for _, m := range s.sizes {
		r.levels = append(r.levels, r.modulus(m, m))
	}
	for _, next := range s.splits {
		if next.period.Less(count) {
			next.children = min(next.children, count.CeilDiv(next.period).ClampUint64())
			r.branches = append(r.branches, branch{split: next})
			r.width = next.period.Mul(num.U(next.children))
		}
	}
	for i := range r.branches {
		next := &r.branches[i]
		next.members = num.Ratio(r.width, next.period)
		if b, isBlock := s.shape.(block); isBlock && next.members >= worthLooking {
			next.probes = b.probes(r, s.sizes[next.level], next.period)
		}
	}
	return r
}

// modulus returns the remainders mod a divisor of a size. At the first size they take in the start.
func (r *round) modulus(divisor, size uint64) modulus {
	offset := r.x.ModWord(divisor)
	if size == r.n {
		offset += r.start
	}
	return newModulus(divisor, r.base, offset)
}

func (r *round) run() error {
	r.idle = make(chan *walker, runtime.GOMAXPROCS(0))
	for range cap(r.idle) - 1 {
		r.idle <- &walker{round: r}
	}
	(&walker{round: r}).walk(0, 0, []class{r.root})
	r.running.Wait()
	return r.err
}

// walker is the part of a round that one core has to itself.
type walker struct {
	*round
	children [][]class // by branch
	steps    float64   // not yet reported
	stopped  bool
}

// walk does a share of the round, and then becomes idle.
func (w *walker) walk(level, depth int, batch []class) {
	if w.children == nil {
		w.children = make([][]class, len(w.branches))
	}
	w.descend(level, depth, batch)
	w.report(nil)
	w.idle <- w
}

// descend takes classes that are ready to play a level down the rest of the tree. They
// have passed so many branches. It overwrites the batch.
func (w *walker) descend(level, depth int, batch []class) {
	end := len(w.levels)
	if depth < len(w.branches) {
		end = w.branches[depth].level
	}
	price := w.shape.price()
	for ; level < end && len(batch) > 0 && !w.stopped; level++ {
		w.spend(price * float64(len(batch)))
		batch = w.shape.play(w.levels[level], batch)
	}
	switch {
	case len(batch) == 0 || w.stopped:
	case depth == len(w.branches):
		w.report(batch)
	default:
		w.branchOut(depth, batch)
	}
}

func (w *walker) branchOut(depth int, parents []class) {
	b := &w.branches[depth]
	if b.probes != nil {
		w.spend(probePrice * float64(len(b.probes)*len(parents)))
		parents = lookAhead(b.probes, parents)
	}
	w.spend(splitPrice * float64(b.children) * float64(len(parents)))
	children := w.children[depth][:0]
	for t := uint64(0); t < b.children && len(parents) > 0 && !w.stopped; t++ {
		children = appendShifted(children, parents, t*b.stride.low, t*b.stride.high)
		if t == b.children-1 || len(children)+len(parents) > batchSize {
			w.passOn(depth, children)
			children = children[:0]
		}
	}
	w.children[depth] = children
}

func appendShifted(children, parents []class, low, high uint64) []class {
	children = append(children, parents...)
	added := children[len(children)-len(parents):]
	for i := range added {
		added[i].low += low
		added[i].high += high
	}
	return children
}

// passOn gives the children of a branch to an idle core, or else goes on with them itself.
func (w *walker) passOn(depth int, children []class) {
	b := &w.branches[depth]
	if b.members/float64(b.children)*float64(len(children)) >= worthSharing {
		select {
		case other := <-w.idle:
			share := slices.Clone(children)
			w.running.Go(func() { other.walk(b.level, depth+1, share) })
			return
		default:
		}
	}
	w.descend(b.level, depth+1, children)
}

func (w *walker) spend(steps float64) {
	if w.steps += steps; w.steps >= reportEvery {
		w.report(nil)
	}
}

// report hands in the steps taken and any classes that have passed every level, and learns whether to stop.
// Prices are whole numbers, so their sum is exact in whatever order it is taken.
func (w *walker) report(passed []class) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for _, c := range passed {
		if w.least == nil || cmp.Or(cmp.Compare(c.high, w.least.high), cmp.Compare(c.low, w.least.low)) < 0 {
			w.least = new(c)
		}
	}
	if w.err == nil {
		w.err = w.work.Poll(w.steps)
	}
	if w.err == nil && w.work.CandidateOver() {
		w.err = ErrAbandoned
	}
	w.steps, w.stopped = 0, w.err != nil
}
