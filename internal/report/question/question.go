// Package question makes what is asked of a game a value. It is read and checked once, and then any
// front end can ask it: the commands of one game, and table and batch of many.
package question

import (
	"context"
	"errors"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// Holds says what the numbers of a column are.
type Holds uint8

// The kinds of number. All but Unbounded are at most n.
const (
	Unbounded Holds = iota
	Count
	Place
	Label
)

// Column is a column of subjects or of answers.
type Column struct {
	Name  string
	Holds Holds
	// Remark marks a column that is left out where a row has room for one number only.
	Remark bool
	// Digits, if set, is the usual length of a number that does not grow with n.
	Digits int
}

// Question never changes, so it can be asked of many games at a time.
type Question struct {
	// Title says what is asked in a few words, which a single subject would follow.
	Title string
	// About is the column of the Subjects, if there are any.
	About    Column
	Subjects request.Subjects
	Answers  []Column
	// Answer appends the Answers for each subject in turn, or once if there are none, with
	// soldiers as their labels. If it fails, it returns those that it has found.
	Answer func(ctx context.Context, g *Game, subjects num.List, answers []output.Cell) ([]output.Cell, error)
	// IsFilter marks a question that picks games out: for the others, Answer returns ErrNoRow.
	IsFilter bool
	// PickSizes, if set, takes the place of Answer in a filter that need not ask every game.
	PickSizes SizePicker
	// NoRows, if set, is the error of a table in which a filter has picked no game.
	NoRows error

	isSurvivor bool
	isSearch   bool
	last       int // the game must have so many soldiers
	// mayLack says that it is no mistake if no game of a table has the subject.
	mayLack bool
}

// Game is a game that is being asked, and what else a question may need to know. One
// who asks about many games keeps it, and resets the game within.
type Game struct {
	*engine.Game
	Labels request.Labels
	Scope  counts.Scope
	// Spec, which only a table sets, returns the options that gave the game, for a search to vary.
	Spec func() engine.Spec

	subjects num.List      // room for SubjectsIn
	answers  []output.Cell // room for Ask
}

// Of returns a single game, ready to be asked.
func Of(g *engine.Game, labels request.Labels) *Game {
	return &Game{Game: g, Labels: labels, Scope: counts.Scope{N: g.N()}}
}

// Soldier returns a soldier for a row: by name, if the soldiers have names.
func (g *Game) Soldier(label num.Int) output.Cell {
	if g.Labels.Names == nil {
		return output.Number(label) // spares an allocation for each row
	}
	return output.Soldier(g.Labels.Under(g.Rule.OneBased), label)
}

// ErrNoRow is the answer of a filter for a game that it does not pick.
var ErrNoRow = errors.New("the game has no row")

// Lacking is the error of a game that does not have what is asked about, such as its place 50 of 41.
// A table leaves such games out, as an OEIS sequence does.
type Lacking struct{ Why error }

func (l Lacking) Error() string { return l.Why.Error() }

// Strictly turns Lacking into the bad input that it is, where there is only one game.
func Strictly(err error) error {
	if lacking, is := errors.AsType[Lacking](err); is {
		return lacking.Why
	}
	return err
}

// Columns returns the columns of the question's rows.
func (q *Question) Columns() []Column {
	if q.Subjects.Listed {
		return append([]Column{q.About}, q.Answers...)
	}
	return q.Answers
}

// Excuse returns the error of a game that could not be set up. A search passes
// over the sizes that lack its start, as it does over those that lack its soldiers.
func (q *Question) Excuse(err error) error {
	if q.isSearch && fault.Subject(err) == string(engine.Start.Name()) {
		return Lacking{err}
	}
	return err
}

// IsSurvivor reports whether the question is Survivor, which an engine.Series can answer too.
func (q *Question) IsSurvivor() bool { return q.isSurvivor }

// MayLack reports whether it is no mistake if no game of a table has the subject.
func (q *Question) MayLack() bool { return q.mayLack }

// LeastSize returns a size below which no game has anything that is asked about.
func (q *Question) LeastSize(oneBased bool) num.Int {
	if q.Subjects.List != nil {
		if subjects, fixed := q.Subjects.Fixed(); fixed {
			needed := subjects.Bounds().To
			if q.Subjects.Listed {
				needed = subjects.Bounds().From
			}
			return needed.Sub(q.firstSubject(oneBased)).Inc()
		}
	}
	return num.I(q.last)
}

func (q *Question) firstSubject(oneBased bool) num.Int {
	if q.About.Holds == Label && !oneBased {
		return num.Zero
	}
	return num.One
}

// Check fails unless the game has all these subjects, and enough soldiers for the question.
func (q *Question) Check(g *engine.Game, subjects num.List) error {
	if q.last > 0 {
		return CheckLast(num.I(q.last), g.N())
	}
	check := g.CheckPlace
	if q.About.Holds == Label {
		check = g.CheckLabel
	}
	for _, r := range subjects {
		if err := check(r.From); err != nil {
			return err
		}
		if err := check(r.To); err != nil {
			return err
		}
	}
	return nil
}

// maxSubjects is the most places or soldiers in one game of a table, if the numbers are short.
const maxSubjects = 1_000_000

// SubjectsIn returns those of the subjects that a game has. If it has nothing that is asked
// about, the error is Lacking.
func (q *Question) SubjectsIn(g *Game) (subjects num.List, err error) {
	if q.Subjects.List != nil {
		if subjects, err = q.Subjects.At(g.Scope, &g.subjects); err != nil {
			return nil, fault.Within(err, "%s", q.About.Name)
		}
	}
	lacking := q.Check(g.Game, subjects)
	if q.Subjects.Listed {
		first := q.firstSubject(g.Rule.OneBased)
		subjects, lacking = subjects.AtLeast(first).AtMost(first.Add(g.N()).Dec()), nil
		if most := uint64(maxSubjects / (1 + g.N().Bits()/64)); subjects.Len().ClampUint64() > most {
			return nil, fault.Limit("the list has more than the limit of %d %ss for one game", most, q.About.Name).
				Hint("order lists any number")
		}
		if subjects == nil {
			lacking = fault.Invalid("the list has no %s that a game of %v soldiers has", q.About.Name, g.N())
		}
	}
	if lacking != nil {
		return nil, Lacking{lacking}
	}
	return expr.Unstrided(subjects)
}

// Ask answers for subjects that the game has. It calls emit with each row, which is the given one
// followed by the Columns, and must not be kept. If an answer is beyond reach or was not found,
// its place in the rows is marked so, and the error is returned too.
func (q *Question) Ask(
	ctx context.Context, g *Game, subjects num.List, row []output.Cell, emit func(row []output.Cell),
) (err error) {
	g.answers, err = q.Answer(ctx, g, subjects, g.answers[:0])
	if err != nil {
		mark, isMarked := Mark(err)
		if !isMarked || q.IsFilter {
			return err
		}
		rows := 1
		if q.Subjects.Listed {
			rows = int(subjects.Len().ClampUint64())
		}
		for len(g.answers) < rows*len(q.Answers) {
			g.answers = append(g.answers, mark)
		}
	}
	if g.Labels.Names != nil {
		for i, answer := range g.answers {
			g.answers[i] = g.cell(q.Answers[i%len(q.Answers)], answer)
		}
	}
	if !q.Subjects.Listed {
		emit(append(row, g.answers...))
		return err
	}
	answers := g.answers
	for subject := range subjects.All() {
		emit(append(append(row, g.cell(q.About, output.Number(subject))), answers[:len(q.Answers)]...))
		answers = answers[len(q.Answers):]
	}
	return err
}

// cell names the soldier in a column of labels.
func (g *Game) cell(column Column, cell output.Cell) output.Cell {
	if label, is := cell.Number(); is && column.Holds == Label {
		return g.Soldier(label)
	}
	return cell
}

// Mark returns what stands in a table for an answer that failed in this way, if anything does.
func Mark(err error) (mark output.Cell, isMarked bool) {
	if hasNoAnswer(err) {
		return output.NotFound, true
	}
	return output.BeyondReach, errors.Is(err, fault.ErrLimit)
}

// OneAnswer asks a question that has one answer, and returns that as a number.
func (q Question) OneAnswer(ctx context.Context, g *engine.Game) (answer num.Int, err error) {
	game := Of(g, request.Labels{})
	subjects, err := q.SubjectsIn(game)
	if err != nil {
		return answer, Strictly(err)
	}
	err = q.Ask(ctx, game, subjects, nil, func(row []output.Cell) { answer, _ = row[0].Number() })
	return answer, err
}
