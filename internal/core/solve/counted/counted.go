// Package counted solves the games of package counts without keeping the circle.
//
// Number those standing from the gap. When the soldier at offset r of m leaves,
// the one who was at x is at x - r - 1 (mod m). Forwards, that follows a soldier
// until he leaves; backwards, it is the textbook recurrence with a count that
// varies. For n = 5 and the counts 3, -3, 3, the offsets are 2, 1 and 2, and the
// third to leave stands at 2 of 3, at 0 of 4, and at 3 of 5.
//
// Whole orders are quicker under the tree of package circle.
package counted

import "example.com/josephus/internal/core/solve"

// Methods is every method of this package.
var Methods = []solve.Method{passMethod, turnsMethod, sieveMethod, heldMethod}
