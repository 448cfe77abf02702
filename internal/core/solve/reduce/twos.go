package reduce

import (
	"cmp"
	"slices"
	"sort"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// When all have one life or two, a lap keeps those it skips and the twos. So
//
//	stayers(x) = skips(x) + twos(x) - skipped twos(x)
//
// stand before x, and the skipped twos are the twos of the next lap. Call the
// sum of the first two terms the tally of x. If the twos repeat every L soldiers,
// the p/gcd(L,p) copies of one meet distinct phases, and at most one is skipped:
// the list of twos in a period never grows (Theorem A3).

// twoLivesGame is the game at the start of a lap.
type twoLivesGame struct {
	work               *solve.Work
	p, size, firstSkip num.Int
	visits, laps       num.Int
	twos               twos
	period             num.Int // after which the twos repeat
}

// twos is the soldiers who have two lives.
type twos interface {
	// below counts those before a position.
	below(x num.Int) num.Int
	// skipped returns an extent after which the next lap repeats itself or ends,
	// and the tallies of the twos who are skipped in it.
	skipped(r *twoLivesGame) (extent num.Int, tallies sorted, err error)
}

func (r *twoLivesGame) skipsBefore(x num.Int) num.Int {
	return x.Add(r.p.Dec().Sub(r.firstSkip)).Div(r.p)
}

// lap plays a lap, or returns nil if no two is left.
func (r *twoLivesGame) lap() (solve.Stage, error) {
	twos, before := r.twos.below(r.size), *r
	if twos.Is(0) {
		if !r.laps.Is(0) {
			r.work.Record(fact.NoTwoLeft{Laps: r.laps, Standing: r.size})
		}
		return nil, r.work.Poll(0)
	}
	extent, next, err := r.twos.skipped(r)
	if err != nil {
		return nil, err
	}
	// The i-th skipped two has i before him, so his new position is his tally less i.
	for i := range next {
		next[i] = next[i].Sub(num.I(i))
	}
	stage := newBisectedStage(r.work, r.size, extent, func(x num.Int) num.Int {
		tally := before.skipsBefore(x).Add(before.twos.below(x))
		return tally.Sub(next.count(func(i int) bool { return next[i].Add(num.I(i)).Less(tally) }))
	})
	stage.lastLap = r.visits

	r.laps = r.laps.Inc()
	if r.work.Explaining() {
		stage.about = r.describeLap()
	}
	r.visits, r.firstSkip = r.visits.Add(r.size), r.firstSkip.Sub(r.size).Mod(r.p)
	r.size, r.period = stage.stayers, stage.kept
	r.twos = &listed{period: stage.kept, members: next}
	const stageBytes = 500
	bytes := stageBytes + float64(r.visits.Bits()) + float64(len(next))*memberBytes(stage.kept)
	return stage, cmp.Or(r.work.Poll(0), r.work.Hold(bytes))
}

func (r *twoLivesGame) describeLap() fact.TwosLap {
	lap := fact.TwosLap{Standing: r.size, FirstSkip: r.firstSkip, Period: r.period}
	if count := r.twos.below(r.period); r.work.MayList(count) {
		for i := range count.ClampUint64() {
			lap.Twos = append(lap.Twos, nth(r.work, num.U(i), r.period, count, r.twos.below))
		}
	}
	return lap
}

// listed is twos who stand at the members, and again after each period.
type listed struct {
	period  num.Int
	members sorted
}

func (l *listed) below(x num.Int) num.Int {
	if len(l.members) == 0 {
		return num.Zero
	}
	periods, rest := x.DivMod(l.period)
	return periods.Mul(num.I(len(l.members))).Add(l.members.below(rest))
}

// skipped finds for the two at t the copy i with t + i L = firstSkip (mod p).
func (l *listed) skipped(r *twoLivesGame) (extent num.Int, tallies sorted, err error) {
	d := num.GCD(l.period, r.p)
	copies := r.p.Div(d)
	extent = num.Min(copies.Mul(l.period), r.size)
	end := r.skipsBefore(extent).Add(l.below(extent))
	perCopy := inverse(l.period.Div(d), copies)
	// Splitting L keeps the products within a word for longer.
	whole, part := l.period.DivMod(r.p)
	tallyPerCopy := whole.Add(num.I(len(l.members)))
	target := r.firstSkip.Add(r.p)
	cost := skippedAdditions * num.Arithmetic(end)
	tallies = make(sorted, 0, len(l.members))
	for index, t := range l.members {
		if gap, rest := target.Sub(t.Mod(r.p)).DivMod(d); rest.Is(0) {
			i := gap.Mul(perCopy).Mod(copies)
			if tally := i.Mul(tallyPerCopy).Add(i.Mul(part).Add(t).Div(r.p)).Add(num.I(index)); tally.Less(end) {
				tallies = append(tallies, tally)
			}
		}
		if err := r.work.Spend(cost); err != nil {
			return extent, nil, err
		}
	}
	return extent, sortBelow(tallies, end), nil
}

// sorted is distinct numbers, ascending.
type sorted []num.Int

// memberBytes returns the memory for a member of this size.
func memberBytes(size num.Int) float64 {
	if size.Bits() <= 64 {
		return 16
	}
	return 120 + float64(size.Bits()/8)
}

// count returns how many members are low, given that those come first.
func (s sorted) count(low func(i int) bool) num.Int {
	return num.I(sort.Search(len(s), func(i int) bool { return !low(i) }))
}

func (s sorted) below(x num.Int) num.Int { return s.count(func(i int) bool { return s[i].Less(x) }) }

// sortBelow returns a sorted copy of numbers below end. Tallies are spread
// evenly, so dealing them into buckets by their leading bits does most of the work.
func sortBelow(numbers []num.Int, end num.Int) sorted {
	if end.Bits() > 64 {
		return slices.SortedFunc(slices.Values(numbers), num.Int.Cmp)
	}
	shift := max(end.Bits()-num.I(len(numbers)).Bits(), 0)
	next := make([]int, end.ClampUint64()>>shift+2)
	for _, x := range numbers {
		next[x.ClampUint64()>>shift+1]++
	}
	for i := range next[1:] {
		next[i+1] += next[i]
	}
	out := make(sorted, len(numbers))
	for _, x := range numbers {
		out[next[x.ClampUint64()>>shift]] = x
		next[x.ClampUint64()>>shift]++
	}
	start := 0
	for _, stop := range next {
		if stop > start+1 {
			slices.SortFunc(out[start:stop], num.Int.Cmp)
		}
		start = stop
	}
	return out
}
