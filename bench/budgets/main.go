// Budgets asks seeded questions about rules with huge parameters, and reports the
// slowest refusals and the answers that most overran the work budget. Where a
// refusal says which sizes should work, it tries the largest, and fails if that
// is refused too.
//
//	go run ./bench/budgets
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"time"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
)

var (
	games = flag.Int("games", 300, "the number of questions")
	seed  = flag.Uint64("seed", 1803, "the seed of the random rules")
	work  = flag.Float64("max-work", solve.DefaultBudget.Work, "the work budget")
	shown = flag.Int("shown", 5, "list so many of the slowest of each kind")
)

type question struct {
	ask, n string
	given  map[string]string
}

func (q question) String() string {
	words := []string{strings.Replace(q.ask, "N", q.n, 1)}
	for _, name := range slices.Sorted(maps.Keys(q.given)) {
		words = append(words, strings.TrimSuffix("--"+name+"="+q.given[name], "=true"))
	}
	return strings.Join(words, " ")
}

func draw(random *rand.Rand) question {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	number := func() string {
		return pick("2", "5", "11", "29", "210", "5040", "1e4", "1e6", "1e7",
			"2^30", "1e9", "1e12", "1e18", "2^64", "2^100", "1e100", "3^2000", "7^40000", "5^300000", "3^4000000") +
			pick("", "", "+1", "-1", "+2")
	}
	q := question{
		ask: pick("survivor N", "survivor N", "who N n//2+1", "when N n//3", "find step N --survivor 0"),
		n:   number(), given: map[string]string{},
	}
	options := strings.Fields(pick("step", "step", "hit", "hit", "skip hit", "skips", "steps", "formula"))
	if strings.HasPrefix(q.ask, "find") {
		options = nil
	}
	counted := false
	for _, name := range options {
		switch name {
		case "skips":
			q.given[name] = number() + "," + number() + "," + number()
		case "steps":
			q.given[name] = number() + "," + pick("", "-") + "(" + number() + ")"
			counted = true
		case "formula":
			q.given["step"] = pick("i", "i^3", "left!",
				"prime(i)", "prime(left)", "3^i", "i*("+number()+")", "("+number()+")//left+1")
			counted = true
		default:
			q.given[name] = number()
		}
	}
	switch random.IntN(6) {
	case 0:
		q.given["line"] = "true"
	case 1:
		q.given["hit-first"] = "true"
	}
	if counted && random.IntN(2) == 0 {
		q.given["sieve"] = "true"
	} else if !counted && random.IntN(3) > 0 {
		q.given["lives"] = pick(number(), number(), "2", "inf")
	}
	return q
}

func (q question) answer(ctx context.Context) error {
	settings := engine.Defaults
	settings.Budget.Work = *work
	n, errSize := expr.Parse(q.n)
	spec, errSpec := request.Spec(q.given, request.Labels{})
	if err := cmp.Or(errSize, errSpec); err != nil {
		return err
	}
	g, err := spec.Game(n, settings)
	if err != nil {
		return err
	}
	switch strings.Fields(q.ask)[0] {
	case "survivor":
		_, err = g.Who(ctx, n)
	case "who":
		_, err = g.Who(ctx, n.Div(num.U(2)).Inc())
	case "when":
		_, err = g.Place(ctx, n.Div(num.U(3)))
	default:
		_, err = search.Setup{N: n, Spec: spec, Settings: settings}.Step(ctx, num.Zero, n, search.Bounds{})
	}
	return err
}

type timing struct {
	question
	took time.Duration
}

var promise = regexp.MustCompile(`n up to about (1e\d+) should work`)

func main() {
	flag.Parse()
	random := rand.New(rand.NewPCG(*seed, 0))
	outcomes := map[string][]timing{}
	kept := 0
	ask := func(q question) error {
		// A question that ignores this shows in the times all the same.
		ctx, cancel := context.WithTimeout(context.Background(), time.Duration(3**work)+10*time.Second)
		defer cancel()
		start := time.Now()
		err, outcome := q.answer(ctx), "answered"
		switch {
		case errors.Is(err, fault.ErrInvalid):
			return nil
		case errors.Is(err, fault.ErrLimit):
			outcome = "refused"
		case errors.Is(err, context.DeadlineExceeded):
			outcome = "stopped"
		}
		outcomes[outcome] = append(outcomes[outcome], timing{q, time.Since(start)})
		return err
	}
	for range *games {
		q := draw(random)
		err := ask(q)
		if size := promise.FindStringSubmatch(fmt.Sprint(err)); size != nil && !strings.HasPrefix(q.ask, "find") {
			q.n = size[1]
			if errors.Is(ask(q), fault.ErrLimit) {
				outcomes["promised, but refused"] = append(outcomes["promised, but refused"], timing{question: q})
			} else {
				kept++
			}
		}
	}
	for _, outcome := range slices.Sorted(maps.Keys(outcomes)) {
		all := outcomes[outcome]
		slices.SortFunc(all, func(a, b timing) int { return cmp.Compare(b.took, a.took) })
		fmt.Printf("%d %s; the slowest:\n", len(all), outcome)
		for _, t := range all[:min(len(all), *shown)] {
			fmt.Printf("%8.2f s  %v\n", t.took.Seconds(), t.question)
		}
	}
	fmt.Printf("%d promised sizes were answered.\n", kept)
	if outcomes["promised, but refused"] != nil || outcomes["stopped"] != nil {
		os.Exit(1)
	}
}
