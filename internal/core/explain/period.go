package explain

import (
	"strings"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/prose"
)

// MaxListedPeriod is the longest period whose survivors are listed.
const MaxListedPeriod = 60

// Period is the least period of the survivor in the lives, and the least lives From which it holds.
type Period struct {
	Rule         string // in words
	Length, From num.Int
	// Survivors are the positions for one period from From on, unless it is too long.
	Survivors []num.Int
	// Exception, if known, is the survivor's position with one life fewer than From, and with a period more than that.
	Exception []num.Int
}

// Explain says what the two numbers mean. It uses only the soldiers of the question, and their labels.
func (p Period) Explain(q Question) prose.Document {
	w := newWriter(q)
	length, from := p.Length.Short(), counted(p.From, "life")
	w.say("Take %v with equal lives (%v). ", counted(q.N, w.noun), p.Rule)
	if p.Length.Is(1) {
		w.also("The period is 1: from %v on, the survivor is always the same.", from)
	} else {
		w.also("The period is %v: from %v on, %v more lives always give the same survivor ", length, from, length)
		w.also("again. No shorter period holds, however many lives there are.")
	}
	if p.Exception != nil {
		before := p.From.Dec()
		w.also(" It sets in no sooner, as ")
		w.also("the survivor is %v with %v, ", w.name(p.Exception[0]), counted(before, "life"))
		w.also("but %v with %v.", w.name(p.Exception[1]), before.Add(p.Length).Short())
	}
	var names []string
	for _, survivor := range p.Survivors {
		names = append(names, w.name(survivor))
	}
	switch len(names) {
	case 0:
	case 1:
		w.also(" From %v on, it is %v.", from, names[0])
	default:
		w.say("With %v to %v lives the survivors are %v, and then they repeat.",
			p.From.Short(), p.From.Add(p.Length).Dec().Short(), strings.Join(names, ", "))
	}
	return w.document
}
