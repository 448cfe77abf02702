//go:build long

package solvetest

const tinySize, gamesPerCheck = 13, 4
