package cli

import (
	"sync"

	"example.com/josephus/internal/core/solve"
)

// methodLog returns the function that prints, for --verbose, which methods run and which
// give up. It says each thing once, since a table or a search may play a million games.
func (a *app) methodLog() func(method string, gaveUp *solve.Shortfall) {
	var told sync.Map
	return func(method string, gaveUp *solve.Shortfall) {
		line := "method: " + method
		if gaveUp != nil {
			line = "gave up: " + gaveUp.Error()
		}
		if _, again := told.LoadOrStore(line, true); !again {
			a.tell(line)
		}
	}
}
