package search

import (
	"context"
	"errors"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/period"
	"example.com/josephus/internal/core/solve/reduce"
)

// maxLivesChecked is the most numbers of lives that Stable checks.
const maxLivesChecked = 1_000_000

// fewLives are tried before a proof, since most sizes that are not stable show it there.
var fewLives = num.List{{From: num.One, To: num.U(4)}}

// gameShare is the part of the work budget that one of several games may take,
// so that a slow game cannot make a refusal slow.
const gameShare = 0.2

// Stability tells whether one soldier survives for all the lives asked about.
type Stability struct {
	Stable   bool
	Survivor num.Int
	// Proved says that he survives for every number of lives, and Refuted that he does
	// not. Neither is set if finding out is beyond the budgets.
	Proved, Refuted bool
}

// Stable answers the paper's first open problem for one size.
func (s Setup) Stable(ctx context.Context, lives num.List) (Stability, error) {
	if len(lives) == 0 {
		return Stability{}, fault.Invalid("%v needs at least one number", fault.Option("lives"))
	}
	if lives.Len().ClampUint64() > maxLivesChecked {
		return Stability{}, fault.Limit("%v lists more than the limit of %d numbers",
			fault.Option("lives"), maxLivesChecked)
	}
	if _, err := s.game("the search has its own list of lives", engine.WaysOfGivingLives); err != nil {
		return Stability{}, err
	}
	// The rule must allow both ends of the list.
	var g *engine.Game
	for _, end := range []num.Int{lives.Bounds().From, lives.Bounds().To} {
		var err error
		s.Spec.SetNumber(engine.Lives, end)
		if g, err = s.Spec.Game(s.N, s.Settings); err != nil {
			return Stability{}, err
		}
	}
	found, err := (&comparison{ctx: ctx, game: g, solved: map[string]bool{}}).stable(lives)
	if _, short := errors.AsType[*solve.Shortfall](err); short {
		err = fault.Limit("n and the period are too long to find their common factor").
			Hint("%v (now %s) raises the budget", fault.Option("max-work"), solve.Round(s.Settings.Budget.Work))
	}
	return found, err
}

// comparison solves one game with different lives, within one budget.
type comparison struct {
	ctx      context.Context
	game     *engine.Game
	coprime  bool            // so that only the lives mod the hits matter
	solved   map[string]bool // those remainders
	survivor *num.Int        // a position
	games    float64
	done     float64
}

func (c *comparison) stable(lives num.List) (found Stability, err error) {
	g, w := c.game.Bare, c.game.Settings.NewWork(c.ctx)
	patterned := g.Kind() == solve.Plain && !g.Line
	paper := patterned && g.Pattern.Skips.Is(1) && !g.Pattern.Runs[0].Hit
	if paper {
		if found.Proved, err = reduce.Stable(w, g.N, g.Pattern.Hits); err != nil {
			return Stability{}, err
		}
		found.Refuted = !found.Proved
		if found.Proved && !c.game.Settings.Simulate {
			lives = num.Single(num.One)
		}
	}
	if patterned && !found.Proved {
		gcd, err := reduce.GCD(w, g.N, g.Pattern.Period)
		c.coprime = gcd.Is(1)
		if err != nil {
			return Stability{}, err
		}
	}
	found.Stable, err = c.agree(lives)
	if !found.Stable {
		return Stability{}, err
	}
	found.Survivor = c.game.Label(*c.survivor)
	if paper || g.Counts != nil {
		return found, nil
	}
	constant, err := c.constant()
	if _, refused := errors.AsType[*solve.Refusal](err); refused || errors.Is(err, fault.ErrLimit) {
		return found, nil // what was asked is answered, even if the proof is beyond the budget
	}
	found.Proved, found.Refuted = constant, !constant
	return found, err
}

// constant reports whether every number of lives has the survivor found so far.
func (c *comparison) constant() (bool, error) {
	if agree, err := c.agree(fewLives); !agree {
		return false, err
	}
	return period.Constant(c.game.Settings.NewWork(c.ctx), c.game.Bare, period.Survivor(c.game.N()))
}

// agree reports whether these lives have the survivor of all those before.
func (c *comparison) agree(lives num.List) (bool, error) {
	g, settings, count := c.game.Bare, c.game.Settings, lives.Len()
	byRemainder := c.coprime && !settings.Simulate
	if byRemainder {
		count = num.Min(count, g.Pattern.Hits)
	}
	if !count.Is(1) {
		settings.Budget.Work *= gameShare
	}
	planned := c.games + count.Float()
	for g.Lives = range lives.All() {
		if byRemainder {
			_, g.Lives = reduce.Lemma6(g.Lives, g.Pattern.Hits)
			key := string(g.Lives.Big().Bytes())
			if c.solved[key] {
				continue
			}
			c.solved[key] = true
		}
		// A long search goes on only while it promises to end within the budget.
		budget, need := c.game.Settings.Budget, c.done/c.games*planned
		if budget.TrialOver(c.done) && need > budget.Work {
			return false, fault.Limit("checking all these lives would need a work budget of about %s",
				solve.Round(need)).
				Hint("list fewer in %v, or raise %v (now %s)",
					fault.Option("lives"), fault.Option("max-work"), solve.Round(budget.Work))
		}
		survivor, err := c.solve(g, settings)
		if err != nil || (c.survivor != nil && !survivor.Eq(*c.survivor)) {
			return false, err
		}
		c.survivor = &survivor
	}
	return true, nil
}

func (c *comparison) solve(g solve.Game, settings engine.Settings) (num.Int, error) {
	w := settings.NewWork(c.ctx)
	survivor, err := w.Who(g, g.N)
	c.games, c.done = c.games+1, c.done+w.StepsDone()
	if refusal, refused := errors.AsType[*solve.Refusal](err); refused {
		limit := fault.Limit("the game with l = %s is beyond reach of the search, which gives it a work budget of %s",
			g.Lives.Short(), solve.Round(settings.Budget.Work))
		err = engine.SuggestBudgets(limit.Detail(refusal.Error()), c.game.Settings.Budget)
	}
	return survivor, err
}
