// Package proofs ties the game that the Coq proofs are about to the simulator.
package proofs

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/simulate"
)

// The orders are read from a file so that this test does not need Coq. The
// Makefile fails unless the file is what Coq computes from Game.v.
func TestCoqOrdersEqualTheSimulators(t *testing.T) {
	text, err := os.ReadFile("testdata/orders.txt")
	if err != nil {
		t.Fatal(err)
	}
	games := 0
	for line := range strings.Lines(string(text)) {
		line = strings.TrimSpace(line)
		var n, k, l int
		if _, err := fmt.Sscan(line, &n, &k, &l); err != nil {
			t.Fatalf("cannot read the game of %q: %v", line, err)
		}
		if want := fmt.Sprintf("%d %d %d %s", n, k, l, simulatedOrder(n, k, l)); line != want {
			t.Errorf("the orders differ:\nCoq:       %s\nsimulator: %s", line, want)
		}
		games++
	}
	if games < 300 {
		t.Errorf("the file has only %d games", games)
	}
}

// simulatedOrder plays the paper's game, and writes its order as Coq writes a list.
func simulatedOrder(n, k, l int) string {
	game := solve.Game{N: num.I(n), Pattern: pattern.SkipHit(num.One, num.I(k)), Lives: num.I(l)}
	var order []string
	for circle := simulate.New(game); circle.Standing() > 0; {
		if visit := circle.Step(); visit.Lives == 0 {
			order = append(order, strconv.Itoa(visit.Soldier))
		}
	}
	return "[" + strings.Join(order, "; ") + "]"
}
