// Reach measures what share of random games with lives is solved at a huge size,
// for random n and for the round n that people type. Its seed is fixed, so the
// counts are the same on every machine.
//
//	go run ./bench/reach
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"math/big"
	"math/rand/v2"
	"slices"
	"time"

	"example.com/josephus"
)

type row struct {
	name         string
	games        int
	digits       int64
	fewest, most int64 // lives
	rule         func(*rand.Rand, *big.Int) josephus.Option
}

func anyHit(random *rand.Rand, _ *big.Int) josephus.Option { return josephus.Hit(1 + random.IntN(20)) }

func primePowerPeriod(random *rand.Rand, _ *big.Int) josephus.Option {
	periods := []int{2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19}
	return josephus.Hit(periods[random.IntN(len(periods))] - 1)
}

// sharedFactor draws a step that is not coprime to n, since the others are
// one-life games in disguise. If there is none, it moves n on.
func sharedFactor(random *rand.Rand, n *big.Int) josephus.Option {
	for ; ; n.Add(n, big.NewInt(1)) {
		for _, i := range random.Perm(20) {
			if step := big.NewInt(int64(2 + i)); new(big.Int).GCD(nil, nil, n, step).Int64() > 1 {
				return josephus.Step(step)
			}
		}
	}
}

// The arithmetic of n decides the outcome, so there are two ways to draw it.
type size func(random *rand.Rand, digits int64) *big.Int

func randomSize(random *rand.Rand, digits int64) *big.Int {
	n := big.NewInt(1)
	for range digits {
		n.Add(n.Mul(n, big.NewInt(10)), big.NewInt(random.Int64N(10)))
	}
	return n
}

// roundSize draws one digit, and then zeros.
func roundSize(random *rand.Rand, digits int64) *big.Int {
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(digits), nil)
	return n.Mul(n, big.NewInt(1+random.Int64N(9)))
}

var rows = []row{
	{"skip 1, k <= 20", 400, 18, 2, 30, anyHit},
	{"skip 1, k <= 20", 400, 100, 5, 10, anyHit},
	{"skip 1, k <= 20", 400, 100, 50, 100, anyHit},
	{"skip 1, k <= 20", 400, 100, 1e9, 1e9 + 1e6, anyHit},
	{"skip 1, k+1 a prime power", 400, 100, 1e9, 1e9 + 1e6, primePowerPeriod},
	{"step <= 21 sharing a factor with n", 40, 100, 1e9, 1e9 + 1e6, sharedFactor},
}

func main() {
	games := flag.Int("games", 0, "games in each row, in place of the usual number")
	only := flag.Int("row", 0, "run only this row, from 1")
	seed := flag.Uint64("seed", 1803, "seed of the random games")
	flag.Parse()
	fmt.Println("| Rule | n near | Lives | Random n solved | Round n solved | Median | Slowest solved |")
	fmt.Println("|---|---|---|---|---|---|---|")
	for i, r := range rows {
		if *only == 0 || *only == i+1 {
			if err := r.print(cmp.Or(*games, r.games), rand.New(rand.NewPCG(*seed, uint64(i)))); err != nil {
				log.Fatal(err)
			}
		}
	}
}

func (r row) print(games int, random *rand.Rand) error {
	// Round games are fewer: there are not many, and a refusal takes seconds.
	roundGames := max(games/4, 1)
	plain, errPlain := r.measure(games, randomSize, random)
	round, errRound := r.measure(roundGames, roundSize, random)
	if err := cmp.Or(errPlain, errRound); err != nil {
		return err
	}
	median, slowest := "-", "-"
	if times := slices.Sorted(slices.Values(slices.Concat(plain, round))); times != nil {
		median, slowest = milliseconds(times[len(times)/2]), milliseconds(slices.Max(times))
	}
	fmt.Printf("| %s | 1e%d | %d..%d | %d of %d | %d of %d | %s | %s |\n",
		r.name, r.digits, r.fewest, r.most, len(plain), games, len(round), roundGames, median, slowest)
	return nil
}

// measure returns the times of the games that were solved.
func (r row) measure(games int, draw size, random *rand.Rand) (times []time.Duration, err error) {
	for range games {
		n := draw(random, r.digits)
		rule, lives := r.rule(random, n), josephus.Lives(r.fewest+random.Int64N(r.most-r.fewest+1))
		game, err := josephus.New(n, rule, lives)
		if err != nil {
			return nil, err
		}
		start := time.Now()
		_, err = game.Survivor(context.Background())
		if err == nil {
			times = append(times, time.Since(start))
		} else if !errors.Is(err, josephus.ErrLimit) {
			return nil, err
		}
	}
	return times, nil
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.3f ms", d.Seconds()*1000) }
