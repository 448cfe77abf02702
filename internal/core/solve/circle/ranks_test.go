package circle

import (
	"testing"

	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestCountsAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &batchSize, 7)
	solvetest.Set(t, &pickSize, 50)
	for _, m := range []solve.Method{bitsMethod, sparseMethod} {
		t.Run(m.Name, func(t *testing.T) {
			solvetest.JudgeCounts(t, m, 300, false)
			solvetest.JudgeCounts(t, m, 300, true)
		})
	}
}
