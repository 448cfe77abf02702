package josephus

import (
	"context"
	"errors"
	"iter"
	"math/big"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// A Game is a number of soldiers and a rule. It never changes, and is safe to
// share between goroutines.
//
// Each question is answered by the cheapest method that fits the budgets. With one
// life and a short pattern, that takes a number of operations logarithmic in the
// number of soldiers, and so do most games with lives that skip one. A long step, a
// negative count or a [StepFunc] can take an operation for each soldier, and other
// games with lives need memory for each. Beyond the budgets, the error is [ErrLimit].
type Game[N Integer] struct{ core *engine.Game }

var (
	errNoGame = fault.Invalid("a Game must come from New")
	errBreak  = errors.New("the caller has left the loop")
)

// New returns the game of n >= 1 soldiers. It only checks its arguments; the
// work is done by the questions.
func New[N Integer](n N, options ...Option) (*Game[N], error) {
	c := spareConfigs.Get().(*config)
	defer func() { *c = config{}; spareConfigs.Put(c) }()
	if err := fill(c, n, options, 0); err != nil {
		return nil, err
	}
	template, err := c.Spec.Template()
	if err != nil {
		return nil, err
	}
	// This is Spec.Game, with one allocation for the game and its wrapper.
	both := new(struct {
		Game[N]
		engine engine.Game
	})
	both.core = &both.engine
	if err := template.Reset(both.core, counts.Scope{N: c.N}, &c.Settings); err != nil {
		return nil, err
	}
	return &both.Game, nil
}

func (g *Game[N]) missing() bool { return g == nil || g.core == nil }

// argument checks the game and converts the argument of a question.
func (g *Game[N]) argument(value N) (num.Int, error) {
	if g.missing() {
		return num.Zero, errNoGame
	}
	return exact(value)
}

// Size returns the number of soldiers, which is also the survivor's place.
func (g *Game[N]) Size() (n N) {
	if !g.missing() {
		n, _ = answer[N](g.core.N(), nil)
	}
	return n
}

// Survivor returns the last soldier to leave.
func (g *Game[N]) Survivor(ctx context.Context) (N, error) {
	if g.missing() {
		return answer[N](num.Zero, errNoGame)
	}
	return answer[N](g.core.Who(ctx, g.core.N()))
}

// Who returns the soldier who leaves at a place, 1..n.
func (g *Game[N]) Who(ctx context.Context, place N) (N, error) {
	p, err := g.argument(place)
	if err != nil {
		return answer[N](p, err)
	}
	return answer[N](g.core.Who(ctx, p))
}

// When returns the place, 1..n, at which a soldier leaves. It is the inverse of Who.
func (g *Game[N]) When(ctx context.Context, soldier N) (N, error) {
	x, err := g.argument(soldier)
	if err != nil {
		return answer[N](x, err)
	}
	return answer[N](g.core.Place(ctx, x))
}

// Clock returns the visit, counted from 1 with the skips, on which a soldier
// leaves. That can far exceed n, hence its type.
func (g *Game[N]) Clock(ctx context.Context, soldier N) (*big.Int, error) {
	x, err := g.argument(soldier)
	if err != nil {
		return nil, err
	}
	return answer[*big.Int](g.core.Clock(ctx, x))
}

// Order yields all the soldiers in the order in which they leave, the survivor
// last. They are found as the loop asks for them, so it may be left at any time.
// An error is yielded once, and ends the sequence.
func (g *Game[N]) Order(ctx context.Context) iter.Seq2[N, error] {
	first, _ := answer[N](num.One, nil)
	return g.OrderFrom(ctx, first)
}

// OrderFrom is Order from a place on.
func (g *Game[N]) OrderFrom(ctx context.Context, place N) iter.Seq2[N, error] {
	from, invalid := g.argument(place)
	return func(yield func(N, error) bool) {
		var room [engine.MaxShortOrder]uint64
		err := invalid
		if err == nil {
			err = ctx.Err()
		}
		if err == nil {
			if order := g.core.ShortOrder(from, g.core.N(), room[:0]); order != nil {
				yieldWords(order, yield)
				return
			}
			err = g.stream(ctx, from, yield)
		}
		if err != nil && !errors.Is(err, errBreak) {
			yield(answer[N](num.Zero, err))
		}
	}
}

func (g *Game[N]) stream(ctx context.Context, from num.Int, yield func(N, error) bool) error {
	proceed := func(wanted bool) error {
		if !wanted {
			return errBreak
		}
		return ctx.Err()
	}
	return g.core.Order(ctx, from, g.core.N(), solve.Sink{
		One:   func(x num.Int) error { return proceed(yield(answer[N](x, nil))) },
		Words: func(batch []uint64) error { return proceed(yieldWords(batch, yield)) },
	})
}

// Explain finds who leaves at a place, and returns the rule and the derivation
// in lines of prose. Place n explains the survivor. The wording may change.
func (g *Game[N]) Explain(ctx context.Context, place N) (string, error) {
	return g.explain(ctx, place, explain.Wording{AllStepsOption: "ExplainAll"})
}

// ExplainAll is Explain with every digit, and every step of a run of up to 10,000.
func (g *Game[N]) ExplainAll(ctx context.Context, place N) (string, error) {
	return g.explain(ctx, place, explain.Wording{AllSteps: true})
}

func (g *Game[N]) explain(ctx context.Context, place N, wording explain.Wording) (string, error) {
	p, err := g.argument(place)
	if err != nil {
		return "", err
	}
	lines := []string{g.String()}
	keep := func(d explain.Derivation) { lines = append(lines, d.Lines()...) }
	if _, err := g.core.Derived(wording, keep).Who(ctx, p); err != nil {
		return "", err
	}
	return strings.Join(lines, "\n"), nil
}

// String states the game in words. The wording may change.
func (g *Game[N]) String() string {
	if g.missing() {
		return "no game"
	}
	return g.core.Describe(num.Int.Short)
}
