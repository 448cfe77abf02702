// Package routes answers the explorer's questions. It knows nothing of HTTP: a
// query goes in and a reply comes out. docs/explorer.md describes the routes.
package routes

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"runtime"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/order"
	"example.com/josephus/internal/report/question"
	"example.com/josephus/internal/report/table"
)

// Route is one address under /api/. Each takes n, the options of the rule, and
// its own parameters.
type Route struct {
	Path       string
	parameters []string
	answer     func(context.Context, *query) (Reply, error)
}

// All is every route.
var All = []Route{
	{"game", withPlayers("brief"), answerGame},
	{"roster", withPlayers(), answerRoster},
	{"derivation", withPlayers(), answerDerivation},
	{"who", withPlayers("place"), answerWho},
	{"when", withPlayers("soldier"), answerWhen},
	{"order", withPlayers("from", "count", "format", "faces"), answerOrder},
	{"table", nil, answerTable},
	{"find/step", []string{"survivor", "place"}, answerStep},
	{"find/start", []string{"survivor", "place"}, answerStart},
	{"seating", withPlayers("width", "height"), answerSeating},
	{"picture", withPlayers("visit", "width", "height", "soldier"), answerPicture},
}

// Limits bound the work on one query.
type Limits struct {
	Budget solve.Budget
	Digits expr.Digits
	// Last says that the query will not be tried again under higher limits.
	Last bool
}

// Answer answers a query in the syntax of an address: n=41&step=3.
func (r Route) Answer(ctx context.Context, rawQuery string, limits Limits) (Reply, error) {
	q, err := newQuery(ctx, rawQuery, r, limits)
	if err != nil {
		return Reply{}, err
	}
	return r.answer(ctx, q)
}

type departure struct {
	Soldier num.Int  `json:"soldier"`
	Place   num.Int  `json:"place"`
	Clock   *num.Int `json:"clock,omitempty"`
	Name    string   `json:"name,omitempty"`
}

func answerWho(ctx context.Context, q *query) (Reply, error) {
	g, place, err := q.gameAnd("place")
	if err != nil {
		return Reply{}, err
	}
	soldier, err := question.Who(request.Subject(place)).OneAnswer(ctx, g)
	if err != nil {
		return Reply{}, err
	}
	return jsonReply(departure{Soldier: soldier, Place: place, Name: q.name(soldier)})
}

func answerWhen(ctx context.Context, q *query) (Reply, error) {
	g, soldier, err := q.gameAnd("soldier")
	if err != nil {
		return Reply{}, err
	}
	d := departure{Soldier: soldier}
	d.Place, err = question.When(request.Subject(soldier)).OneAnswer(ctx, g)
	if err == nil && !g.Rule.Endless {
		d.Clock = new(num.Int)
		*d.Clock, err = question.Clock(request.Subject(soldier)).OneAnswer(ctx, g)
	}
	if err != nil {
		return Reply{}, err
	}
	d.Name = q.name(soldier)
	return jsonReply(d)
}

// orderLimit returns the most places sent at a time: fewer for long numbers.
func orderLimit(n num.Int) num.Int { return num.I(max(100_000/(1+n.Bits()/64), 1)) }

// orderTypes has the content type of each format in which an order is sent.
var orderTypes = map[output.Format]string{output.JSON: "application/json", output.CSV: "text/csv; charset=utf-8"}

func answerOrder(ctx context.Context, q *query) (Reply, error) {
	g, err := q.game()
	if err != nil {
		return Reply{}, err
	}
	from, errFrom := q.number("from", num.One)
	count, errCount := q.number("count", g.N())
	faces, errFaces := q.toggle("faces")
	if err := cmp.Or(errFrom, errCount, errFaces, about("from", g.CheckPlace(from))); err != nil {
		return Reply{}, err
	}
	format := output.Format(cmp.Or(q.given["format"], "json"))
	contentType, known := orderTypes[format]
	count = num.Min(count, g.N().Sub(from).Inc())
	switch {
	case !known:
		return Reply{}, fault.Invalid("%v must be json or csv", fault.Option("format"))
	case count.Negative():
		return Reply{}, fault.AtLeast("count", count, num.Zero)
	case orderLimit(g.N()).Less(count):
		return Reply{}, fault.Limit("%v can be at most %v for this game", fault.Option("count"), orderLimit(g.N()))
	}
	labels := q.labels()
	if faces {
		labels = q.prose()
	}
	var body bytes.Buffer
	err = order.Write(ctx, &body, format, g, labels, from, count)
	return Reply{contentType, body.Bytes()}, err
}

func answerTable(ctx context.Context, q *query) (Reply, error) {
	sizes, errSizes := expr.ParseList(q.given["n"])
	spec, errSpec := q.spec()
	if err := cmp.Or(errSizes, errSpec); err != nil {
		return Reply{}, err
	}
	sweep, err := table.NewSweep(table.Family{Sizes: q.given["n"]}, request.Reader{}, q.settings)
	if err != nil {
		return Reply{}, err
	}
	sweep.Spec = spec // in which no parameter is a list
	// The games share the request's budget.
	sweep.Settings.Budget.Work /= 10
	sweep.Settings.Gate = solve.NewGate(runtime.GOMAXPROCS(0))
	if limit := num.Min(num.U(maxEntries), orderLimit(sizes.Bounds().To)); limit.Less(sizes.Len()) {
		return Reply{}, fault.Limit("the table has more than the limit of %v rows", limit)
	}
	var body bytes.Buffer
	err = sweep.Write(ctx, &body, output.JSON)
	if errors.Is(err, fault.ErrLimit) && q.last {
		err = nil // the rows say which games were beyond reach
	}
	return Reply{"application/json", body.Bytes()}, err
}

// goal reads a search for a soldier to leave at a place.
func (q *query) goal() (setup search.Setup, soldier, place num.Int, err error) {
	n, errSize := q.number("n")
	spec, errSpec := q.spec()
	soldier, errSoldier := q.number("survivor")
	place, errPlace := q.number("place", n)
	setup = search.Setup{N: n, Spec: spec, Settings: q.settings}
	return setup, soldier, place, cmp.Or(errSize, errSpec, errSoldier, errPlace)
}

func answerStep(ctx context.Context, q *query) (Reply, error) {
	setup, soldier, place, err := q.goal()
	if err != nil {
		return Reply{}, err
	}
	step, err := setup.Step(ctx, soldier, place, search.Bounds{})
	return found("step", step, err)
}

func answerStart(ctx context.Context, q *query) (Reply, error) {
	setup, soldier, place, err := q.goal()
	if err != nil {
		return Reply{}, err
	}
	start, err := setup.Start(ctx, soldier, place)
	return found("start", start, err)
}

func found(name string, value num.Int, err error) (Reply, error) {
	if err != nil {
		return Reply{}, err
	}
	return jsonReply(map[string]num.Int{name: value})
}
