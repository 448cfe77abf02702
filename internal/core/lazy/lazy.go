// Package lazy puts off work that most runs never need. For one small game, starting
// the program is all of the time, and compiling a regular expression takes longer than the game.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a function that compiles the expression when it is first called.
func Regexp(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
