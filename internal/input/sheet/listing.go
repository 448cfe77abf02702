package sheet

import (
	"fmt"
	"strings"
)

// mostListed is enough for a whole class.
const mostListed = 40

// Listing names some lines, cells or people in a message. It keeps the first, and counts the rest.
type Listing struct {
	first []string
	more  int
}

// Add puts an item at the end.
func (l *Listing) Add(item string) {
	if len(l.first) < mostListed {
		l.first = append(l.first, item)
	} else {
		l.more++
	}
}

// IsEmpty reports whether nothing has been added.
func (l *Listing) IsEmpty() bool { return l.first == nil }

func (l *Listing) String() string {
	if l.more > 0 {
		return fmt.Sprintf("%s, and %d more", strings.Join(l.first, ", "), l.more)
	}
	return strings.Join(l.first, ", ")
}
