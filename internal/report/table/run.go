package table

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"time"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
	"example.com/josephus/internal/report/question"
)

// A Collector takes the rows of one block of games.
type Collector interface {
	// Add is called on any core. The row has a cell for each loop and then the question's, and must not be kept.
	Add(row []output.Cell)
	// Flush is called for the blocks in their order, one at a time.
	Flush() error
}

// A pairCollector has a quicker way for rows of just a size and a survivor's number.
type pairCollector interface {
	addPairs(firstSize uint64, survivors []uint64)
}

// outcome is what has become of a block.
type outcome struct {
	*block
	rows    Collector
	asked   bool  // some game had what is asked about
	lacking error // why the last that did not was left out
	refused question.Refusals
}

// Run solves the games on all cores. Those beyond reach are marked in their rows, and counted.
func (s *Sweep) Run(ctx context.Context, newCollector func() Collector) (refused question.Refusals, err error) {
	if s.Question.PickSizes != nil {
		return refused, s.runPicker(ctx, newCollector)
	}
	c := &cutter{walker: s.newWalker()}
	produce := func(ctx context.Context, submit func(parallel.Task[*outcome]) error) error {
		c.ctx, c.emit = ctx, func(b *block) error {
			return submit(func(ctx context.Context) (*outcome, error) {
				defer c.pace.Record(b.visits, time.Now())
				c.addQuickSurvivors(b)
				o := &outcome{block: b, rows: newCollector()}
				return o, s.newPlayer().play(ctx, o)
			})
		}
		return c.cut()
	}
	idle := idleness{budget: s.Settings.Budget}
	err = parallel.Ordered(ctx, runtime.GOMAXPROCS(0), produce, func(o *outcome) error {
		defer c.recycle(o.block)
		refused.Add(o.refused)
		if s.Settings.Progress != nil {
			s.Settings.Progress(o.share)
		}
		return cmp.Or(o.rows.Flush(), idle.see(o))
	})
	if err == nil && !idle.everAsked && !s.Question.MayLack() {
		err = idle.why
	}
	return refused, err
}

// stepsPerVisit is the price of setting up a game, or of working out a list.
const stepsPerVisit = 600

// idleness watches for a sweep that runs on through sizes that have no game, or nothing to ask.
type idleness struct {
	budget    solve.Budget
	steps     float64 // since a question was last asked
	why       error   // for the latest game that was left out
	everAsked bool
}

func (i *idleness) see(o *outcome) error {
	i.why, i.everAsked = cmp.Or(o.lacking, o.empty, i.why), i.everAsked || o.asked
	if o.asked {
		i.steps = 0
		return nil
	}
	i.steps += stepsPerVisit * float64(o.weight)
	if !i.budget.TrialOver(i.steps) {
		return nil
	}
	return tooLongIdle(i.why)
}

func tooLongIdle(why error) error {
	return fault.Limit("the table has gone on for too long without a row, and stops here: %v", fault.From(why)).
		Hint("give a range that has rows, or raise %v", fault.Option("max-work"))
}

// player sets up games and asks them. It is not safe for concurrent use.
type player struct {
	*Sweep
	game     question.Game
	settings engine.Settings
	spec     engine.Spec // kept here to spare an allocation
	row      []output.Cell
}

func (s *Sweep) newPlayer() *player {
	p := &player{Sweep: s, settings: s.Settings.Quiet()}
	p.game = question.Game{Game: new(engine.Game), Labels: s.Reader.Labels, Spec: p.boundSpec}
	p.game.Scope.Variables = make([]num.Int, len(s.variables()))
	p.row = make([]output.Cell, len(s.loops), len(s.loops)+len(s.Question.Columns()))
	return p
}

func (p *player) play(ctx context.Context, o *outcome) error {
	add := o.rows.Add
	pairs, takesPairs := o.rows.(pairCollector)
	for _, r := range o.runs {
		if takesPairs && p.VariesOnlySize() && r.survivors != nil && r.survivors[0] != nil {
			pairs.addPairs(r.sizes.From.ClampUint64(), r.survivors[0])
			o.asked = true
			continue
		}
		for i, n := 0, r.sizes.From; !r.sizes.To.Less(n); i, n = i+1, n.Add(r.sizes.Step()) {
			for v := range r.variants {
				copy(p.row, r.variants[v].row)
				p.row[p.sizes.column] = output.Number(n)
				if r.survivors != nil && r.survivors[v] != nil {
					o.asked = true
					add(append(p.row, output.Word(r.survivors[v][i])))
				} else if err := p.ask(ctx, r.variants[v].template, o, add); err != nil {
					return err
				}
			}
		}
	}
	return ctx.Err()
}

// setUp resets the game to that of the row, and returns the subjects in it. The template may be nil.
func (p *player) setUp(template *engine.Template) (subjects num.List, err error) {
	scope := &p.game.Scope
	for i := range scope.Variables {
		scope.Variables[i], _ = p.row[i].Number()
	}
	scope.N, _ = p.row[p.sizes.column].Number()
	if template == nil {
		p.spec = p.specFor(p.row)
		err = p.spec.Reset(p.game.Game, *scope, &p.settings)
	} else {
		err = template.Reset(p.game.Game, *scope, &p.settings)
	}
	if err != nil {
		return nil, p.Question.Excuse(err)
	}
	return p.Question.SubjectsIn(&p.game)
}

func (p *player) boundSpec() engine.Spec {
	spec := p.specFor(p.row)
	_ = spec.Bind(engine.AllOptions, p.game.Scope) // the game was made from it
	return spec
}

// ask adds the rows of one game.
func (p *player) ask(ctx context.Context, template *engine.Template, o *outcome, add func([]output.Cell)) error {
	subjects, err := p.setUp(template)
	if err == nil {
		err = p.Question.Ask(ctx, &p.game, subjects, p.row, add)
	} else if p.marksInRow(err) {
		add(p.marked(output.BeyondReach))
	}
	if err == nil {
		o.asked = true
		return nil
	}
	if lacking, is := errors.AsType[question.Lacking](err); is {
		o.lacking = lacking.Why
		if p.keepsBlanks {
			add(p.marked(output.Empty))
		}
		return nil
	}
	o.asked = true
	if errors.Is(err, question.ErrNoRow) {
		return nil
	}
	if !p.Question.IsFilter {
		err = o.refused.Count(err, "%s", p.where(p.row))
	}
	return p.within(err, p.row)
}

// marksInRow reports whether a game that cannot even be set up, for this reason, still has a row that says so.
func (s *Sweep) marksInRow(err error) bool {
	return errors.Is(err, fault.ErrLimit) && !s.Question.Subjects.Listed && !s.Question.IsFilter
}

// marked returns the row with a mark for each answer.
func (p *player) marked(mark output.Cell) []output.Cell {
	row := p.row
	for range p.Question.Answers {
		row = append(row, mark)
	}
	return row
}
