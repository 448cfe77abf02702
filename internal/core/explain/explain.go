// Package explain is the one place where the facts that solvers record are put
// into words, and the only one that knows the user's labels.
//
// It writes for a student with a pencil: every number comes from an earlier line,
// by an equation that is spelled out. The working numbers the soldiers from 0 in
// visiting order, and the labels come in at the start and at the end.
package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/prose"
)

// Wording is how the user speaks of a game.
type Wording struct {
	// Name writes a label, if the soldiers have names.
	Name func(label num.Int) string
	// Typed maps the decimal digits of a number to the text that gave it, such as 2^64-1.
	Typed map[string]string
}

// Question is what was asked, and what the facts led to.
type Question struct {
	Wording
	N, FirstLabel num.Int
	// Label gives the label at a position.
	Label   func(position num.Int) num.Int
	Reverse bool
	// Pattern is set if the place alone tells the clock.
	Pattern *pattern.Pattern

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
type Derivation struct{ prose.Document }

// Derive puts the facts into words.
func Derive(q Question, facts []fact.Fact) Derivation {
	w := &writer{Question: q}
	if q.Asked != Who || !q.Place.Eq(q.N) {
		w.say("A soldier's place says when he leaves: the first to go has place 1, and the survivor place %v.", q.N)
	}
	for len(facts) > 0 {
		var r run
		r, facts = nextRun(facts)
		w.write(r)
		move, _ := r.first().(fact.Move)
		_, isBlock := move.Stage.(fact.Block)
		w.undoing = isBlock && move.Kind == fact.Back
	}
	w.conclude()
	return Derivation{w.document}
}

func (w *writer) conclude() {
	soldier := w.name(w.Position)
	if w.Asked == Who && w.numbered {
		w.toLabel()
	}
	switch {
	case w.Asked == Clock:
		w.clock()
		w.say("So %v leaves on visit %v.", w.soldier(w.Position), w.Clock.Short())
	case w.Asked == When:
		w.say("So %v has place %v.", w.soldier(w.Position), w.Place.Short())
	case w.Place.Eq(w.N):
		w.say("So the survivor is %v.", soldier)
	default:
		w.say("So place %v goes to %v.", w.Place, w.soldier(w.Position))
	}
}
