// Package explain is the one place where the facts that solvers record are put
// into words, and the only one that knows the user's labels. Begin with the
// switch in facts.go, which leads from each fact to its words.
//
// It writes for a student with a pencil: every number comes from an earlier line,
// by an equation that is spelled out. Formulas number the soldiers from 0 in
// visiting order. In a large game the labels come in only at the start and at the
// end; in a small one, each stage lists who is left (see stillin.go).
//
// The sentences say "soldier", which becomes "card" or "player" where that fits.
// So they use no "he" or "who".
package explain

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/prose"
)

// Question is what was asked, and what the facts led to.
type Question struct {
	Wording
	N, Lives num.Int
	// Pattern is nil if the game begins with counts.
	Pattern *pattern.Pattern

	FirstLabel num.Int
	// Label gives the label at a position.
	Label   func(position num.Int) num.Int
	Reverse bool

	Asked                  Asked
	Position, Place, Clock num.Int
}

// Asked is the part of a Question that was unknown.
type Asked int

// The questions.
const (
	Who Asked = iota
	When
	Clock
)

// Derivation is the working for one answer, which its last line gives.
type Derivation struct {
	prose.Document
	// definitions are the sentences of the first paragraph, if that defines words and signs.
	definitions []string
}

// Derive puts the facts into words.
func Derive(q Question, facts []fact.Fact) Derivation {
	w := newWriter(q)
	for len(facts) > 0 {
		var r run
		r, facts = nextRun(facts)
		w.write(r)
	}
	w.conclude()
	return w.derivation()
}

// derivation returns what has been written, after the definitions that it needs.
func (w *writer) derivation() Derivation {
	definitions := w.definitions()
	return Derivation{slices.Concat(w.paragraph(definitions), w.document), definitions}
}

func (w *writer) asksSurvivor() bool { return w.Asked == Who && w.Place.Eq(w.N) }

func (w *writer) conclude() {
	w.leaveNumbers()
	switch {
	case w.Asked == Clock:
		w.addUpClock()
		w.say("So %v leaves on visit %v.", w.soldier(w.Position), w.Clock.Short())
	case w.Asked == When:
		w.say("So %v has place %v.", w.soldier(w.Position), w.Place.Short())
	case w.asksSurvivor():
		w.say("So the survivor is %v.", w.name(w.Position))
	default:
		w.say("So place %v goes to %v.", w.Place, w.soldier(w.Position))
	}
}
