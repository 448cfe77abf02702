package line

import (
	"fmt"
	"testing"

	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &markEvery, 3)
	for _, limit := range []uint64{wordLimit, 20, 0} {
		t.Run(fmt.Sprint("words up to ", limit), func(t *testing.T) {
			solvetest.Set(t, &wordLimit, limit)
			solvetest.Judge(t, Method, solvetest.Shape{N: 300, Lives: 1, Run: 6, Line: true})
			solvetest.Judge(t, Method, solvetest.Shape{N: 50, Lives: 1, Run: 200, Line: true})
		})
	}
}
