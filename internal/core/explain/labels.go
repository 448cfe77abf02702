package explain

import (
	"strconv"
	"strings"

	"example.com/josephus/internal/core/num"
)

// name returns the label or the name of the soldier at a position of the whole game.
func (w *writer) name(position num.Int) string {
	if w.Name != nil {
		return w.Name(w.Label(position))
	}
	return w.Label(position).Short()
}

func (w *writer) soldier(position num.Int) string {
	if w.Name != nil {
		return w.name(position)
	}
	return "soldier " + w.name(position)
}

// list names some soldiers of the game at hand: by label, unless they have been numbered.
func (w *writer) list(positions []int) string {
	var names []string
	noun := "soldier"
	if w.numbered {
		noun = "number"
	}
	if len(positions) > 1 {
		noun += "s"
	}
	for _, x := range positions {
		if w.numbered {
			names = append(names, strconv.Itoa(x))
		} else {
			names = append(names, w.name(num.I(x)))
		}
	}
	if w.Name != nil && !w.numbered {
		return strings.Join(names, ", ")
	}
	return noun + " " + strings.Join(names, ", ")
}

func (w *writer) start() num.Int { return w.Label(num.Zero).Sub(w.FirstLabel) }

// namesListed is the most names that are all given their numbers.
const namesListed = 40

// number says, once, that the working goes by numbers rather than labels.
func (w *writer) number() {
	if w.numbered {
		return
	}
	w.numbered = true
	if w.Name == nil && w.FirstLabel.Is(0) && w.start().Is(0) && !w.Reverse {
		return
	}
	if w.N.Is(1) {
		w.say("For the working, %v is number 0.", w.soldier(num.Zero))
		return
	}
	w.say("For the working, number the soldiers from 0, in the order in which the count first meets them:")
	if w.Name != nil && w.N.ClampUint64() <= namesListed {
		for x := range w.N.ClampUint64() {
			w.also(" %v %v%v", w.name(num.U(x)), num.U(x), punctuation(x, w.N.ClampUint64(), ","))
		}
	} else {
		w.also(" %v is number 0, %v is number 1, and so on.", w.soldier(num.Zero), w.soldier(num.One))
	}
	if w.Asked == Who {
		return
	}
	label := w.Label(w.Position)
	switch {
	case w.Name != nil:
		w.also(" That makes %v number %v.", w.name(w.Position), w.Position)
	case w.Reverse:
		w.also(" That makes %v number $(%v - %v) mod %v = %v$.", w.soldier(w.Position), w.Label(num.Zero), label, w.N, w.Position)
		w.remainders()
	case !w.start().Is(0):
		w.also(" That makes %v number $(%v - %v) mod %v = %v$.", w.soldier(w.Position), label, w.Label(num.Zero), w.N, w.Position)
		w.remainders()
	case !w.FirstLabel.Is(0):
		w.also(" That makes %v number $%v - 1 = %v$.", w.soldier(w.Position), label, w.Position)
	}
}

// toLabel turns the number that the working ends with into a label.
func (w *writer) toLabel() {
	x, label, sign := w.Position, w.Label(w.Position), "+"
	if w.Reverse && w.Name == nil {
		w.remainders()
		sign = "-"
	}
	switch turned := w.Reverse || !w.start().Is(0); {
	case w.Name != nil:
		w.say("Number %v is %v.", x, w.name(x))
	case turned && w.FirstLabel.Is(0):
		w.say("Going round from %v, number %v is soldier $(%v "+sign+" %v) mod %v = %v$.", w.soldier(num.Zero), x, w.start(), x, w.N, label)
	case turned:
		w.say("Going round from %v, number %v is soldier $(%v - 1 "+sign+" %v) mod %v + 1 = %v$.", w.soldier(num.Zero), x, w.Label(num.Zero), x, w.N, label)
	case !w.FirstLabel.Is(0):
		w.say("Counted from 1, number %v is soldier $%v + 1 = %v$.", x, x, label)
	}
}

// subject returns the soldier whom the working follows.
func (w *writer) subject() string {
	switch {
	case w.Asked != Who:
		return w.soldier(w.Position)
	case w.Place.Eq(w.N):
		return "the survivor"
	}
	return "the soldier we seek"
}
