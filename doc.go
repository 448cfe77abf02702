// Package josephus answers Josephus-type questions exactly, at any size.
//
// Soldiers stand in a circle and are visited in turn. A repeating pattern says
// whether each visit is a skip or a hit; a hit takes a life, and a soldier with
// none leaves. Play goes on until nobody is left. A soldier's place in the order
// of leaving counts from 1, and the survivor is the one with the last place.
//
//	game, err := josephus.New(41, josephus.Step(3))
//	survivor, err := game.Survivor(ctx) // 30
//
// Labels count from 0 unless [OneBased] is given. Answers have the type in which
// the number of soldiers was given, so pass a *big.Int for games of any size.
//
// Every error matches [ErrInvalid], [ErrLimit], [ErrNotFound] or the context's
// error under errors.Is.
package josephus
