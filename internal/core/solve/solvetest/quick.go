//go:build !long

package solvetest

// Judge tries every game of up to tinySize soldiers, and so many random games in each
// check. The build tag long raises both.
const tinySize, gamesPerCheck = 7, 1
