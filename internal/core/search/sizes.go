package search

import (
	"context"
	"errors"
	"iter"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Goal says that one of the Soldiers leaves at the Place, which is one number. The zero Place is the survivor's.
type Goal struct{ Soldiers, Place Numbers }

// Numbers is a list that may depend on the number of soldiers.
type Numbers struct {
	// Linear, if known, is ranges that hold all the numbers. Without At, they hold no others.
	Linear []counts.LinearRange
	// At returns the numbers for n soldiers, perhaps in the memory of room. It is called on all cores.
	At func(n num.Int, room *num.List) (num.List, error)
}

func (s *Numbers) isZero() bool { return s.Linear == nil && s.At == nil }

// at returns the numbers for n soldiers, and about the steps that they took.
func (s *Numbers) at(n num.Int, room *num.List) (list num.List, steps float64, err error) {
	if s.At != nil {
		list, err = s.At(n, room)
	} else {
		list = (*room)[:0]
		for _, r := range s.Linear {
			list = append(list, num.Range{From: r.From.At(n), To: r.To.At(n)})
		}
		*room = list
	}
	for _, r := range list {
		steps += num.Product(float64(max(r.From.Bits(), r.To.Bits())))
	}
	return list, steps, err
}

func contains(list num.List, x num.Int) bool {
	return slices.ContainsFunc(list, func(r num.Range) bool {
		return !x.Less(r.From) && !r.To.Less(x) && (r.Stride.Is(0) || x.Sub(r.From).Mod(r.Stride).Is(0))
	})
}

// sizeSearch is a search through sizes.
type sizeSearch struct {
	Goal
	spec      engine.Spec
	variables []num.Int
	template  engine.Template
	settings  engine.Settings // for each game
	yield     func(num.Int, error) bool

	progress     func(share float64) // may be nil
	part, parts  int                 // the range at hand, and all of them
	spent        float64             // steps
	spentAtFind  float64
	nextProgress float64 // the value of spent at the next report
	found        bool
}

var errStopped = errors.New("no more sizes are wanted")

// Sizes yields those of the sizes at which the goal is met; the setup's N is not used. A size that
// lacks the soldiers, the place or a fixed start does not meet it. An error ends the sequence.
func (s Setup) Sizes(ctx context.Context, sizes num.List, goal Goal) iter.Seq2[num.Int, error] {
	return func(yield func(num.Int, error) bool) {
		search := &sizeSearch{
			Goal: goal, spec: s.Spec, variables: s.Variables,
			settings: s.Settings.Quiet(), progress: s.Settings.Progress, yield: yield,
		}
		if err := search.run(ctx, sizes); err != nil && !errors.Is(err, errStopped) {
			yield(num.Zero, err)
		}
	}
}

func (s *sizeSearch) run(ctx context.Context, sizes num.List) (err error) {
	if s.Soldiers.isZero() {
		return fault.Invalid("name at least one soldier")
	}
	if s.Place.isZero() {
		size := counts.Linear{Slope: num.One, Divisor: num.One}
		s.Place.Linear = []counts.LinearRange{{From: size, To: size}}
	}
	if s.settings.Gate == nil {
		s.settings.Gate = solve.NewGate(runtime.GOMAXPROCS(0))
	}
	if s.template, err = s.spec.Template(); err != nil {
		return err
	}
	all, largest := sizes.Bounds(), new(engine.Game)
	if all.From.Less(num.One) {
		return s.reset(largest, all.From) // which says what is wrong
	}
	if err := s.reset(largest, all.To); err != nil {
		return fault.Within(err, "with n = %v", all.To)
	}
	if start := largest.Rule.Start; start != nil && !s.spec.Using(counts.N).Has(engine.Start) {
		sizes = sizes.AtLeast(start.Sub(largest.Rule.FirstLabel()).Inc())
	}
	s.parts = len(sizes)
	for i, r := range sizes {
		s.part = i
		if err := s.searchRange(ctx, r, largest); err != nil {
			return err
		}
	}
	if s.found {
		return nil
	}
	return s.noneFound(largest)
}

// reset makes g the game of n soldiers.
func (s *sizeSearch) reset(g *engine.Game, n num.Int) error {
	return s.template.Reset(g, counts.Scope{N: n, Variables: s.variables}, &s.settings)
}

// noneFound points out a goal that even the largest game lacks.
func (s *sizeSearch) noneFound(largest *engine.Game) error {
	none := fault.NotFound("none of these sizes does that")
	soldiers, _, _ := s.Soldiers.at(largest.N(), new(num.List))
	place, _, _ := s.Place.at(largest.N(), new(num.List))
	var lacking error
	switch {
	case len(soldiers) > 0 && !hasAny(largest, soldiers):
		lacking = largest.CheckLabel(soldiers[0].From)
	case len(place) > 0:
		lacking = largest.CheckPlace(place[0].From)
	}
	if lacking != nil {
		return none.Hint("even with n = %v, %v", largest.N(), fault.From(lacking))
	}
	return none
}

// hasAny reports whether some range of labels overlaps those of a game.
func hasAny(g *engine.Game, labels num.List) bool {
	return slices.ContainsFunc(labels, func(r num.Range) bool {
		return !r.To.Less(g.Rule.FirstLabel()) && !g.LastLabel().Less(r.From)
	})
}

// report passes on a size that meets the goal.
func (s *sizeSearch) report(n num.Int) error {
	s.found, s.spentAtFind = true, s.spent
	if !s.yield(n, nil) {
		return errStopped
	}
	return nil
}

// reportEvery is the steps between looks at the context, the progress and the budget.
const reportEvery = 1e6

// spend is called before size n, when so much of the range at hand is done. The search may take as
// long as a trial for each size that it finds, and longer only if all the rest promises to fit the budget.
func (s *sizeSearch) spend(ctx context.Context, steps float64, n num.Int, shareOfRange func() float64) error {
	if s.spent += steps; s.spent < s.nextProgress {
		return nil
	}
	budget := s.settings.Budget
	s.nextProgress = s.spent + reportEvery
	share := (float64(s.part) + shareOfRange()) / float64(s.parts)
	if s.progress != nil {
		s.progress(share)
	}
	if budget.TrialOver(s.spent-s.spentAtFind) && !budget.Covers(solve.Cost{Worst: s.spent/share - s.spentAtFind}) {
		some := "no size"
		if s.found {
			some = "no other size"
		}
		return fault.Limit("%s before %v does that, and %v", some, n, fault.SearchExhausted).
			Hint("go on from there, or raise %v (now %s)", fault.Option("max-work"), solve.Round(budget.Work))
	}
	return ctx.Err()
}

// verdict is what became of one size.
type verdict struct {
	meets bool
	steps float64
	err   error
}

// judge solves games on one core.
type judge struct {
	*sizeSearch
	game            engine.Game
	soldiers, place num.List // room
}

func (j *judge) judge(ctx context.Context, n num.Int) verdict {
	const setupPrice = 50
	soldiers, soldierSteps, err := j.Soldiers.at(n, &j.soldiers)
	if err != nil {
		return verdict{err: fault.Within(err, "the soldier")}
	}
	places, placeSteps, err := j.Place.at(n, &j.place)
	if err != nil {
		return verdict{err: fault.Within(err, "the place")}
	}
	v, place := verdict{steps: setupPrice + soldierSteps + placeSteps}, places[0].From
	v.err = j.reset(&j.game, n)
	if v.err != nil || place.Less(num.One) || n.Less(place) || !hasAny(&j.game, soldiers) {
		return v
	}
	label, steps, err := j.game.PricedWho(ctx, place)
	if errors.Is(err, fault.ErrUnsettled) { // nobody has that place for all large numbers of lives
		return verdict{steps: v.steps + steps}
	}
	return verdict{contains(soldiers, label), v.steps + steps, err}
}

const (
	// A wave of games is solved on all cores, and then reported. It aims at waveSteps for each
	// core, so that slow games stream and quick ones share the cost of waiting for each other.
	waveSteps, maxWave = 1e7, 1 << 14
	// sharesPerCore is the pieces that a core's part of a wave is taken in, to even out slow games.
	sharesPerCore = 8
)

// scan solves the game of each size. Verdicts count in the order of the sizes, so the cores change no refusal.
func (s *sizeSearch) scan(ctx context.Context, sizes num.Range) error {
	judges := make([]judge, min(uint64(runtime.GOMAXPROCS(0)), sizes.Len().ClampUint64()))
	for i := range judges {
		judges[i].sizeSearch = s
	}
	var verdicts []verdict
	n, wave := sizes.From, uint64(len(judges))
	share := func() float64 { return num.Ratio(n.Sub(sizes.From), sizes.To.Sub(sizes.From).Inc()) }
	for !sizes.To.Less(n) {
		count := int(min(wave, num.Range{From: n, To: sizes.To, Stride: sizes.Stride}.Len().ClampUint64()))
		verdicts = slices.Grow(verdicts[:0], count)[:count]
		judgeWave(ctx, judges, n, sizes.Step(), verdicts)
		before := s.spent
		for _, v := range verdicts {
			if v.err != nil {
				return fault.Within(v.err, "with n = %v", n)
			}
			if v.meets {
				if err := s.report(n); err != nil {
					return err
				}
			}
			n = n.Add(sizes.Step())
			if err := s.spend(ctx, v.steps, n, share); err != nil {
				return err
			}
		}
		perCore := max(waveSteps*float64(count)/(s.spent-before), 1)
		wave = uint64(min(perCore*float64(len(judges)), float64(4*count), maxWave))
	}
	return nil
}

// judgeWave fills in the verdicts for the sizes first, first+stride and so on.
func judgeWave(ctx context.Context, judges []judge, first, stride num.Int, verdicts []verdict) {
	piece := max(len(verdicts)/(sharesPerCore*len(judges)), 1)
	var taken atomic.Int64
	var running sync.WaitGroup
	for j := range judges {
		running.Go(func() {
			for {
				end := int(taken.Add(int64(piece)))
				if end-piece >= len(verdicts) {
					return
				}
				for i := end - piece; i < min(end, len(verdicts)); i++ {
					verdicts[i] = judges[j].judge(ctx, first.Add(stride.Mul(num.I(i))))
				}
			}
		})
	}
	running.Wait()
}
