package counted

import "example.com/josephus/internal/core/num"

// Prices in steps. BenchmarkPrices in package engine measures each group, under the name given.
const (
	// pass
	passSetup  = 200
	followCost = 1 // following the soldier past one removal

	// turns
	turnSetup     = 150
	turnAdditions = 25

	// sieve
	lapSetup     = 300
	lapAdditions = 30
	// A lap is estimated at this part of its price, so that a row which may be within reach is tried.
	hopedShare = 1.0 / 3
	// hopedStep stands in for the counts of a formula.
	hopedStep = 10

	// held
	heldRemovalCost = 250
)

func turnCost(n num.Int) float64 { return turnSetup + turnAdditions*num.Arithmetic(n) }

func lapCost(n num.Int) float64 { return lapSetup + lapAdditions*num.Arithmetic(n) }

// stageBytes returns the memory for remembering one removal among n soldiers.
func stageBytes(n num.Int) float64 { return 200 + float64(n.Bits()) }
