package period

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
	"example.com/josephus/internal/core/solve/circle"
	"example.com/josephus/internal/core/solve/laps"
	"example.com/josephus/internal/core/solve/onelife"
	"example.com/josephus/internal/core/solve/reduce"
	"example.com/josephus/internal/core/solve/solvetest"
)

var methods = slices.Concat(
	[]solve.Method{Method, chainsaw.Method, onelife.Method, laps.Method}, reduce.Methods, circle.Methods)

func work(steps float64) *solve.Work {
	return solve.NewWork(context.Background(), solve.Budget{Work: steps, Memory: solve.DefaultBudget.Memory}, methods)
}

func paperGame(n num.Int, k uint64) solve.Game {
	return solve.Game{N: n, Pattern: pattern.SkipHit(num.One, num.U(k))}
}

func drawQuestion(t *rapid.T, g solve.Game) Question {
	n := int(g.N.ClampUint64())
	switch rapid.IntRange(0, 3).Draw(t, "question") {
	case 0:
		return Question{Soldier: new(num.I(rapid.IntRange(0, n-1).Draw(t, "soldier")))}
	case 1:
		from := rapid.IntRange(1, n).Draw(t, "from")
		return Question{From: num.I(from), Count: num.I(rapid.IntRange(1, n+1-from).Draw(t, "count"))}
	}
	return Survivor(g.N)
}

// played returns the answer from the simulator.
func played(g solve.Game, q Question, lives int) string {
	g.Lives = num.I(lives)
	order, exits := solvetest.Truth(g)
	if q.Soldier != nil {
		return exits[q.Soldier.ClampUint64()].Place.String()
	}
	return fmt.Sprint(order[q.From.ClampUint64()-1:][:q.Count.ClampUint64()])
}

// checkByPlay plays every number of lives up to two periods and a little past the onset.
func checkByPlay(t rapid.TB, g solve.Game, q Question, found Period) {
	length, from := int(found.Length.ClampUint64()), int(found.From.ClampUint64())
	answers := make([]string, from+2*length+20)
	for l := max(from-1, 1); l < len(answers); l++ {
		answers[l] = played(g, q, l)
	}
	repeatsAfter := func(d int) bool { return slices.Equal(answers[from:len(answers)-d], answers[from+d:]) }
	name := fmt.Sprintf("%s, %+v: %+v", solvetest.Describe(g), q, found)
	if !repeatsAfter(length) {
		t.Fatalf("%s is no period", name)
	}
	if from > 1 && answers[from-1] == answers[from-1+length] {
		t.Fatalf("%s sets in sooner", name)
	}
	for d := 1; d < length; d++ {
		if length%d == 0 && repeatsAfter(d) {
			t.Fatalf("%s is not the least, as %d will do", name, d)
		}
	}
}

func TestFindAgreesWithPlay(t *testing.T) {
	var checked, late, long int
	for _, shape := range []solvetest.Shape{{N: 18, Run: 5}, {N: 7, Run: 3, Line: true}, {N: 5, Run: 25, Line: true}} {
		shape.Lives = 1
		solvetest.Property(t, func(t *rapid.T) {
			for range 3 {
				g := solvetest.Game(t, shape)
				q := drawQuestion(t, g)
				found, err := Find(work(2e8), g, q)
				if _, refused := errors.AsType[*solve.Refusal](err); refused {
					continue
				} else if err != nil {
					t.Fatal(err)
				}
				constant, err := Constant(work(2e8), g, q)
				if err != nil || constant != (found.Length.Is(1) && found.From.Is(1)) {
					t.Fatalf("%s: %+v, yet constant is %v (%v)", solvetest.Describe(g), found, constant, err)
				}
				if found.Length.Add(found.From).ClampUint64() > 150 {
					continue
				}
				checkByPlay(t, g, q, found)
				checked++
				late += int(min(found.From.Dec().ClampUint64(), 1))
				long += int(min(found.Length.Dec().ClampUint64(), 1))
			}
		})
	}
	if checked < 600 || late < 100 || long < 100 {
		t.Errorf("checked only %d games, %d with a late onset and %d with a period above 1", checked, late, long)
	}
}

// Periods too long to play through are tried on the usual methods, at the onset and far beyond it.
func TestLongPeriodsHold(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		g := solvetest.Game(t, solvetest.Shape{N: 40, Lives: 1, Run: 4, Line: true})
		s := &search{work: work(3e10), game: g, question: Survivor(g.N)}
		found, err := Find(work(1e8), g, s.question)
		if err != nil {
			return
		}
		repeats := func(lives num.Int) bool {
			same, err := (&provedTail{search: s}).repeats(lives, found.Length)
			if err != nil {
				t.Fatal(err)
			}
			return same
		}
		later := found.From.Add(num.U(rapid.Uint64().Draw(t, "later")))
		if !repeats(found.From) || !repeats(later) || (!found.From.Is(1) && repeats(found.From.Dec())) {
			t.Fatalf("%s: %+v is wrong", solvetest.Describe(g), found)
		}
	})
}

func TestTheoremsAgreeWithPlayingAllLives(t *testing.T) {
	for k := range uint64(9) {
		for n := range uint64(40) {
			for phase := range min(k+1, 3) {
				g := paperGame(num.U(n+1), k+1)
				g.Pattern = g.Pattern.From(num.U(phase))
				s := &search{work: work(3e10), game: g, question: Survivor(g.N)}
				all, errPlay := s.playAllLives()
				length, errLength := s.leastPeriod(all)
				from, errFrom := all.onset()
				found, err := Find(work(3e10), g, s.question)
				if err := errors.Join(errPlay, errLength, errFrom, err); err != nil {
					t.Fatal(err)
				}
				if !found.Length.Eq(length) || !found.From.Eq(from) {
					t.Errorf("%s: %+v, but play gives %v from %v", solvetest.Describe(g), found, length, from)
				}
			}
		}
	}
}

func TestTheoremsAnswerAtAnySize(t *testing.T) {
	googol := num.U(10).Pow(100)
	for _, c := range []struct {
		name string
		game solve.Game
		want string
	}{
		{"Theorem B", paperGame(googol.Inc(), 1e18), "{1 1}"},
		{"Lemma 6", paperGame(googol.Add(num.U(3)), 5), "{5 1}"},
		{"Lemma 6, with a prime k", paperGame(googol.Add(num.U(3)), 1<<61-1), "{2305843009213693951 1}"},
		{"Theorem C2", paperGame(googol.Add(num.U(6)), 7), "{28 3}"},
		{"Lemma 5", paperGame(num.U(6).Pow(100).Mul(num.U(424)), 5), "{1215 2346}"},
	} {
		if found, err := Find(work(1e8), c.game, Survivor(c.game.N)); err != nil || fmt.Sprint(found) != c.want {
			t.Errorf("%s: got %v (%v), want %s", c.name, found, err, c.want)
		}
	}
}

// Only the step mod lcm(1..n) matters, so a step beyond 64 bits must play like its remainder.
func TestLongStep(t *testing.T) {
	g := solve.Game{N: num.U(12), Pattern: pattern.SkipHit(num.U(5), num.One)}
	want, errWant := Find(work(1e8), g, Survivor(g.N))
	g.Pattern = pattern.SkipHit(num.U(27720).Lsh(100).Add(num.U(5)), num.One)
	found, err := Find(work(1e8), g, Survivor(g.N))
	if err := errors.Join(errWant, err); err != nil || fmt.Sprint(found) != fmt.Sprint(want) || want.From.Is(1) {
		t.Errorf("got %v (%v), want %v", found, err, want)
	}
}

func TestUnlimitedLivesGiveTheAnswerThatSettles(t *testing.T) {
	var settled, refused int
	solvetest.Property(t, func(t *rapid.T) {
		for range 3 {
			g := solvetest.Game(t, solvetest.Shape{N: 7, Lives: 1, Run: 3, Line: true})
			q := drawQuestion(t, g)
			found, err := Find(work(3e10), g, q)
			endless := g.WithEndlessLives(false)
			if err != nil || endless.Kind() != solve.Unsettled {
				continue
			}
			got, err := ask(endless, q)
			if found.Length.Is(1) {
				settled++
				if want := played(g, q, int(found.From.ClampUint64())); err != nil || got != want {
					t.Fatalf("%s, %+v: got %s (%v), want %s", solvetest.Describe(g), q, got, err, want)
				}
				continue
			}
			refused++
			want := fmt.Sprintf("period %v;", found.Length)
			if !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), want) {
				t.Fatalf("%s, %+v: got %s (%v), want period %v", solvetest.Describe(g), q, got, err, found.Length)
			}
		}
	})
	if settled < 30 || refused < 30 {
		t.Errorf("only %d settled and %d did not", settled, refused)
	}
}

func ask(g solve.Game, q Question) (string, error) {
	if q.Soldier != nil {
		exit, err := work(3e10).When(g, *q.Soldier)
		return exit.Place.String(), err
	}
	var order []num.Int
	err := work(3e10).Order(g, q.From, q.Count, solvetest.Collect(&order))
	return fmt.Sprint(order), err
}

func TestLongOrderIsRefusedByItsSurvivor(t *testing.T) {
	g := paperGame(num.U(10).Pow(100), 2).WithEndlessLives(false)
	if _, err := ask(g, Question{From: num.One, Count: g.N}); !errors.Is(err, fault.ErrInvalid) {
		t.Errorf("got %v, want ErrInvalid", err)
	}
}

func TestUnsettledAnswerIsRefusedEvenIfItsPeriodIsBeyondReach(t *testing.T) {
	g := paperGame(num.U(512), 5).WithEndlessLives(false)
	_, err := work(1e7).Who(g, g.N)
	if !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), "beyond reach") {
		t.Errorf("got %v, want ErrInvalid without a period", err)
	}
}

func TestFindStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	w := solve.NewWork(ctx, solve.DefaultBudget, methods)
	w.Progress = func(float64) { cancel() }
	g := paperGame(num.U(4096), 5)
	if _, err := Find(w, g, Survivor(g.N)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
}

// BenchmarkFind reports the nanoseconds that a step takes, which the prices should keep near 1.
func BenchmarkFind(b *testing.B) {
	step := func(n, q uint64, line bool) solve.Game {
		return solve.Game{N: num.U(n), Pattern: pattern.SkipHit(num.U(q-1), num.One), Line: line}
	}
	for name, g := range map[string]solve.Game{
		"1000 hit 5":     paperGame(num.U(1000), 5),
		"1024 hit 5":     paperGame(num.U(1024), 5),
		"1e5 hit 5":      paperGame(num.U(100_000), 5),
		"2000 step 12":   step(2000, 12, false),
		"1000 long step": step(1000, 720720, false),
		"line":           step(30, 3, true),
		"long runs":      {N: num.U(10), Pattern: pattern.SkipHit(num.U(2), num.U(100))},
	} {
		b.Run(name, func(b *testing.B) {
			var steps float64
			for b.Loop() {
				w := work(3e10)
				_, err := Find(w, g, Survivor(g.N))
				if _, refused := errors.AsType[*solve.Refusal](err); err != nil && !refused {
					b.Fatal(err)
				}
				steps += w.StepsDone()
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/steps, "ns/step")
		})
	}
}
