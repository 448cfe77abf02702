package explain

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// In a small game, each stage that a theorem plays ends with a list of those still
// in, by the user's labels. Only when a formula needs numbers is that
// list numbered from 0, and the answer is then looked up in it. That takes the
// place of all the renumbering, and of undoing it, that a large game needs.

// listsGame reports whether the list is that of the game at hand. It does not in a
// large game, or after stages that are told by formulas.
func (w *writer) listsGame() bool { return w.stillIn != nil && w.game.N.Is(uint64(len(w.stillIn))) }

func (w *writer) listHasShrunk() bool { return w.stillIn != nil && !w.goneFromList().Is(0) }

func (w *writer) goneFromList() num.Int { return w.N.Sub(num.I(len(w.stillIn))) }

// indexInList returns where the soldier in question stands in the list, or -1 if that soldier has left.
func (w *writer) indexInList() int { return slices.Index(w.stillIn, int(w.Position.ClampUint64())) }

// useLabels ends the numbering, if the list allows it.
func (w *writer) useLabels() {
	if w.listsGame() {
		w.numbered = false
	}
}

// keep lists who leaves and who stays in a stage, and takes the former off the list.
func (w *writer) keep(stays func(x int) bool) {
	var out, in []int
	for x := range w.stillIn {
		// The survivor is never shown as leaving.
		isSurvivor := len(out) == len(w.stillIn)-1
		if stays(x) || isSurvivor {
			in = append(in, x)
		} else {
			out = append(out, x)
		}
	}
	if out == nil {
		return
	}
	w.useLabels()
	first := w.goneFromList().Inc()
	switch {
	case w.asksSurvivor():
		w.step("Out: %v.", w.bareList(out))
	case len(out) == 1:
		w.step("Out, in place %v: %v.", first, w.bareList(out))
	default:
		w.step("Out, in places %v to %v: %v.", first, first.Add(num.I(len(out)-1)), w.bareList(out))
		if i := slices.Index(out, w.indexInList()); i >= 0 {
			w.also(" The %v of these is %v.", num.I(i+1).Ordinal(), w.soldier(w.Position))
		}
	}
	w.step("Still in: %v.", w.bareList(in))
	var stillIn []int
	for _, x := range in {
		stillIn = append(stillIn, w.stillIn[x])
	}
	w.stillIn = stillIn
	w.game.N = num.I(len(stillIn))
}

// keepStayers is keep for the stage of a move.
func (w *writer) keepStayers(m fact.Move) {
	w.keep(func(x int) bool { return slices.ContainsFunc(m.Stayers, num.I(x).Eq) })
}

// numberList numbers those still in, and restates the question for them.
func (w *writer) numberList() {
	w.say("Number these %v from 0:", num.I(len(w.stillIn)))
	w.showNumbers()
	switch gone := w.goneFromList(); {
	case w.Asked != Who:
		w.say("That makes %v number %v.", w.subject(), num.I(w.indexInList()))
	case !w.asksSurvivor():
		w.say("With %v gone, place %v is place $%v - %v = %v$ among these.",
			gone, w.Place, w.Place, gone, w.Place.Sub(gone))
	}
}

// showNumbers ends a sentence with the number of each soldier in the list.
func (w *writer) showNumbers() {
	if w.Name == nil {
		numbers, labels := row{heading: "number"}, row{heading: "soldier"}
		for i, x := range w.stillIn {
			numbers.values = append(numbers.values, num.I(i))
			labels.values = append(labels.values, w.Label(num.I(x)))
		}
		w.table(labels, numbers)
		return
	}
	for i, x := range w.stillIn {
		if i > 0 {
			w.also(",")
		}
		w.also(" %v is %v", w.name(num.I(x)), num.I(i))
	}
	w.also(".")
}

// leaveList turns an answer among those in the list into that of the whole game.
func (w *writer) leaveList() {
	if w.Asked == Who {
		w.say("In the list above, number %v is %v.", num.I(w.indexInList()), w.soldier(w.Position))
		return
	}
	gone := w.goneFromList()
	w.say("That is among the last %v. With the %v gone before, it is place $%v + %v = %v$.",
		num.I(len(w.stillIn)), gone, gone, w.Place.Sub(gone), w.Place)
}
