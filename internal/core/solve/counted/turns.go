package counted

import (
	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Taken one at a time, each count is a stage, at any size. After an opening, that
// leaves a smaller game of the pattern for any other method.
var turnsMethod = solve.Staged("taking the counts in turn", turnsCost, newTurns).For(solve.Counted)

func newTurns(w *solve.Work, g solve.Game) solve.Stages {
	return &turns{work: w, game: g, reader: g.Counts.Read(g.N, w.SpendUnplanned)}
}

func turnsCost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	last, answers := q.Reach(g)
	if g.Counts.OnlyOpens() {
		last = num.Min(last, num.I(len(g.Counts.Opening)))
	}
	steps := last.Float() * turnCost(g.N)
	if q.When {
		return solve.Cost{Total: steps / 2, Worst: steps}, g.Counts.Held == nil
	}
	first := num.Min(last, q.From).Float()
	cost := solve.Cost{Total: steps * (1 + answers/2), First: first * turnCost(g.N), Memory: first * stageBytes(g.N)}
	cost.Worst = cost.First
	return cost, g.Counts.Held == nil
}

type turns struct {
	work   *solve.Work
	game   solve.Game
	reader *counts.Reader
	taken  uint64
	visits num.Int
}

func (t *turns) Next() (solve.Stage, error) {
	if t.reader.OnlyOpens() && t.taken == uint64(len(t.reader.Opening)) {
		return nil, nil
	}
	t.taken++
	r, err := newRemoval(t.reader, t.taken)
	if err != nil {
		return nil, err
	}
	t.visits = t.visits.Add(r.count.Size)
	r.clock = t.visits
	return r, t.work.Spend(turnCost(r.standing))
}

func (t *turns) Rest() (solve.Game, num.Int) {
	return solve.Game{N: t.game.N.Sub(num.U(t.taken)), Pattern: t.game.Pattern, Lives: num.One}, t.visits
}

// removal is the stage in which one soldier leaves, and the others are numbered
// from his gap.
type removal struct {
	number                  uint64
	count                   counts.Count
	standing, offset, clock num.Int
}

func newRemoval(reader *counts.Reader, number uint64) (*removal, error) {
	turn := reader.Removal(number)
	count, err := reader.At(turn)
	if err != nil {
		return nil, err
	}
	return &removal{number: number, count: count, standing: turn.Left, offset: count.Offset(turn.Left)}, nil
}

func (r *removal) Fact() fact.Fact {
	return fact.Count{I: num.U(r.number), Standing: r.standing, Count: r.count.Signed()}
}

func (*removal) Leavers() num.Int { return num.One }

func (r *removal) Leaver(num.Int) num.Int { return r.offset }

func (r *removal) Stayer(rank num.Int) num.Int { return rank.Add(r.offset).Inc().Mod(r.standing) }

func (r *removal) Fate(x num.Int) solve.Fate {
	if x.Eq(r.offset) {
		return solve.Fate{Clock: r.clock}
	}
	if x.Less(r.offset) {
		x = x.Add(r.standing)
	}
	return solve.Fate{Stays: true, Rank: x.Sub(r.offset.Inc())}
}
