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
	return w.digits(w.Label(position))
}

// soldier is name with "soldier" before a bare label.
func (w *writer) soldier(position num.Int) string {
	if w.Name != nil {
		return w.name(position)
	}
	return "soldier " + w.name(position)
}

// subject returns the soldier whom the working follows.
func (w *writer) subject() string {
	switch {
	case w.Asked != Who:
		return w.soldier(w.Position)
	case w.asksSurvivor():
		return "the survivor"
	}
	return "the " + w.noun + " we seek"
}

// one is list for a single soldier.
func (w *writer) one(position num.Int) string {
	switch {
	case w.numbered:
		return "number " + position.Short()
	case w.listsGame():
		position = num.I(w.stillIn[position.ClampUint64()])
	}
	return w.soldier(position)
}

// list names the soldiers at some positions of the game at hand: by label, unless they have been numbered.
func (w *writer) list(positions []int) string {
	switch {
	case len(positions) == 1:
	case w.numbered:
		return "numbers " + w.bareList(positions)
	case w.Name == nil:
		return "soldiers " + w.bareList(positions)
	}
	return w.bareList(positions)
}

// bareList is list without "soldiers" or "numbers", to follow a colon. A single
// soldier keeps the word, since a lone number could be taken for a count.
func (w *writer) bareList(positions []int) string {
	if len(positions) == 1 {
		return w.one(num.I(positions[0]))
	}
	var names []string
	for _, x := range positions {
		if w.numbered {
			names = append(names, strconv.Itoa(x))
		} else {
			names = append(names, w.name(num.I(w.stillIn[x])))
		}
	}
	return strings.Join(names, ", ")
}

// goesRound reports whether the count starts elsewhere than at the first label, or runs backwards.
func (w *writer) goesRound() bool { return w.Reverse || !w.Label(num.Zero).Eq(w.FirstLabel) }

// number says that the working now goes by numbers from 0, unless it does already.
func (w *writer) number() {
	if w.numbered {
		return
	}
	w.numbered = true
	labelsAreNumbers := w.Name == nil && w.FirstLabel.Is(0) && !w.goesRound()
	switch {
	case w.listHasShrunk():
		w.numberList()
	case labelsAreNumbers:
	case w.N.Is(1):
		w.say("For the working, %v is number 0.", w.soldier(num.Zero))
	default:
		w.numberAll()
	}
}

func (w *writer) numberAll() {
	w.say("For the working, number the soldiers from 0, in the order in which the count first meets them:")
	if w.Name != nil && w.stillIn != nil {
		w.showNumbers()
	} else {
		w.also(" %v is number 0, %v is number 1, and so on.", w.soldier(num.Zero), w.soldier(num.One))
	}
	if w.Asked == Who {
		return
	}
	w.also(" That makes %v number ", w.subject())
	label, start := w.Label(w.Position), w.Label(num.Zero)
	switch {
	case w.Name != nil:
		w.also("%v.", w.Position)
	case w.Reverse:
		w.also("$(%v - %v) mod %v = %v$.", start, label, w.N, w.Position)
		w.takeRemainderOf(start.Sub(label))
	case w.goesRound():
		w.also("$(%v - %v) mod %v = %v$.", label, start, w.N, w.Position)
		w.takeRemainderOf(label.Sub(start))
	default:
		w.also("$%v - 1 = %v$.", label, w.Position)
	}
}

// takeRemainderOf notes that a formula has taken a remainder of this value.
func (w *writer) takeRemainderOf(value num.Int) {
	w.negativeRemainder = w.negativeRemainder || value.Negative()
}

// leaveNumbers turns the answer of a working that went by numbers into that of the whole game.
func (w *writer) leaveNumbers() {
	switch {
	case !w.numbered:
	case w.listHasShrunk():
		w.leaveList()
	case w.Asked == Who:
		w.toLabel()
	}
}

// toLabel turns the number that the working ends with into a label.
func (w *writer) toLabel() {
	x, label, start := w.Position, w.Label(w.Position), w.Label(num.Zero)
	switch {
	case w.Name != nil:
		w.say("Number %v is %v.", x, w.name(x))
	case w.goesRound():
		sign := "+"
		if w.Reverse {
			sign = "-"
			w.takeRemainderOf(start.Sub(w.FirstLabel).Sub(x))
		}
		w.say("Going round from %v, number %v is soldier ", w.soldier(num.Zero), x)
		if w.FirstLabel.Is(0) {
			w.also("$(%v "+sign+" %v) mod %v = %v$.", start, x, w.N, label)
		} else {
			w.also("$((%v - 1 "+sign+" %v) mod %v) + 1 = %v$.", start, x, w.N, label)
		}
	case !w.FirstLabel.Is(0):
		w.say("Counted from 1, number %v is soldier $%v + 1 = %v$.", x, x, label)
	}
}
