// Package circle keeps the soldiers and plays the game out, so it
// answers everything that fits in memory, on a circle or a line.
//
// A walker turns the pattern into ranks among those standing. Four ways of keeping the
// soldiers turn those ranks into soldiers:
//
//   - bits: one life, a bit per soldier;
//   - sparse: one life, a list of the few who have left a huge circle;
//   - tally: a few lives and long skips, the bits with a count per soldier;
//   - gap buffer: any lives, an array that jumps over laps in which nobody leaves.
package circle

import (
	"example.com/josephus/internal/core/solve"
)

// Methods are those four.
var Methods = []solve.Method{bitsMethod, sparseMethod, tallyMethod, gapBufferMethod}

// Thresholds. docs/speed.md tells how they were measured; tests lower them.
var (
	// batchSize is the number of departures found at a time.
	batchSize uint64 = 4096
	// pickSize is the same for the tree, where it must outweigh waking a core.
	pickSize uint64 = 1 << 15
	// wordsPerDeparture is the most words that a sweep may read for each soldier
	// it removes before the tree is quicker.
	wordsPerDeparture = 3.0
	// counterMax is the most lives that the gap buffer counts in place.
	counterMax uint32 = 1 << 31
	// playableCycle is the most hits per slot and run that the gap buffer plays one
	// by one rather than search for the next departure.
	playableCycle uint64 = 8
)
