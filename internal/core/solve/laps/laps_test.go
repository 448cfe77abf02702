package laps

import (
	"testing"

	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &markEvery, 3)
	solvetest.Judge(t, Method, solvetest.Shape{N: 400, Lives: 40, Run: 6})
	solvetest.Judge(t, Method, solvetest.Shape{N: 30, Lives: 200, Run: 50})
}
