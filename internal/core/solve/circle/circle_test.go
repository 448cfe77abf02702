package circle

import (
	"fmt"
	"testing"

	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestOneLifeAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &batchSize, 7)
	solvetest.Set(t, &pickSize, 50)
	for _, m := range []solve.Method{bitsMethod, sparseMethod} {
		t.Run(m.Name, func(t *testing.T) {
			solvetest.Judge(t, m, solvetest.Shape{N: 2000, Lives: 1, Run: 8, Line: true})
			solvetest.Judge(t, m, solvetest.Shape{N: 200, Lives: 1, Run: 400, Line: true})
		})
	}
}

func TestTallyAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &batchSize, 7)
	solvetest.Judge(t, tallyMethod, solvetest.Shape{N: 300, Lives: 5, Run: 40, Line: true})
	solvetest.Judge(t, tallyMethod, solvetest.Shape{N: 100, Lives: 5, Run: 40, Line: true, Own: true})
}

func TestGapBufferAgainstSimulator(t *testing.T) {
	// The low thresholds bring in the reserves and the halving of cycles.
	for _, low := range []bool{false, true} {
		t.Run(fmt.Sprint("low thresholds=", low), func(t *testing.T) {
			if low {
				solvetest.Set(t, &counterMax, 3)
				solvetest.Set(t, &playableCycle, 0)
				solvetest.Set(t, &batchSize, 2)
			}
			solvetest.Judge(t, gapBufferMethod, solvetest.Shape{N: 200, Lives: 40, Run: 6, Line: true})
			solvetest.Judge(t, gapBufferMethod, solvetest.Shape{N: 25, Lives: 300, Run: 90, Line: true})
			solvetest.Judge(t, gapBufferMethod, solvetest.Shape{N: 40, Lives: 200, Run: 20, Line: true, Own: true})
		})
	}
}
