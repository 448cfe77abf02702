package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// lapWord returns "lap", or "pass" if play turns at the ends, in lower case and with a capital.
func lapWord(turns bool) (word, title string) {
	if turns {
		return "pass", "Pass"
	}
	return "lap", "Lap"
}

// stepLapWord is lapWord, but a sieve always has laps.
func stepLapWord(l fact.StepLap) (word, title string) { return lapWord(l.Turns && l.Sieve.Is(0)) }

// stepLaps words the laps in which every q-th leaves.
func (w *writer) stepLaps(r run) {
	w.number()
	each(r, w.countStepLap)
	first := r.first().(fact.Move)
	l := first.Stage.(fact.StepLap)
	word, _ := stepLapWord(l)
	if l.Size.Is(1) && w.Asked != Clock {
		w.say("Only number 0 remains.")
		return
	}
	w.stepLapRule(l)
	switch first.Kind {
	case fact.Passed:
		w.oneLifeLaps(r, word, w.stepLapSizes, stepLapColumns(l)...)
	case fact.Stayed:
		w.say("Follow %v from number %v. Number $x$ leaves if $q$ divides $x + c + 1$. ", w.subject(), first.Position)
		w.also("Otherwise $floor((x + c)/q)$ soldiers with lower numbers go out, and $x$ falls by that many.")
		w.turningRule(l.Turns)
		w.oneLifeLaps(r, word, w.stepLapStayed, stepLapColumns(l)...)
	case fact.Found:
		w.stepLapSizes(first)
		w.whichDeparture(first, word+" "+l.Number.Short())
		w.also(" That one is number $%v*%v - 1 - %v = %v$.", first.Rank.Inc(), l.Step, l.Carried, first.Position)
	case fact.Left:
		x := first.Position
		w.beginStepLap(l)
		w.also("At number %v, %v leaves, since %v divides $%v + %v + 1$. ", x, w.subject(), l.Step, x, l.Carried)
		w.also("It is departure number $(%v + %v + 1)/%v = %v$ ", x, l.Carried, l.Step, first.Rank.Inc())
		w.also("of this %v.", word)
		w.whichPlace(first)
	case fact.Back:
		w.say("Now go back, %v by %v, from number %v. For number $x$ among those that remain, ", word, word, first.Rank)
		w.also("$floor((x + c)/(q - 1))$ soldiers with lower numbers went out in that %v. Add them back.", word)
		w.turningRule(l.Turns)
		w.oneLifeLaps(r, word, w.stepLapBack, stepLapColumns(l)...)
	}
}

// stepLapColumns returns the columns for c, and for q if it varies.
func stepLapColumns(first fact.StepLap) []lapColumn {
	columns := []lapColumn{
		{"$q$", func(m fact.Move) num.Int { return m.Stage.(fact.StepLap).Step }},
		{"$c$", func(m fact.Move) num.Int { return m.Stage.(fact.StepLap).Carried }},
	}
	if first.Sieve.Is(0) {
		return columns[1:]
	}
	return columns
}

// countStepLap counts the visits of a lap, as far as the soldier who leaves in it.
func (w *writer) countStepLap(m fact.Move) {
	switch l := m.Stage.(fact.StepLap); {
	case l.Size.Less(l.Sieve) && !l.HitFirst:
		w.countLaps(num.One, l.Sieve)
	case m.Kind == fact.Left:
		w.countLaps(num.One, m.Position.Inc())
	default:
		w.countLaps(num.One, l.Size)
	}
}

func (w *writer) stepLapRule(l fact.StepLap) {
	const goOut = " Each time, $floor((m + c)/q)$ go out."
	const sieveRule = "Go lap by lap, and number the $m$ still in from 0 each time, " +
		"from the end at which the lap starts. With the count $q$, number $x$ leaves if $q$ divides $x + c + 1$, "
	switch {
	case l.HitFirst:
		w.once(sieveRule + "where $c = q - 1$ makes the first soldier leave." + goOut)
	case !l.Sieve.Is(0):
		w.once(sieveRule + "where $c = 0$ as long as the count fits." + goOut)
	case l.Turns:
		w.once("Go pass by pass, with the step $q = %v + 1 = %v$, "+
			"and number the $m$ still in from 0 each time, from the end at which the pass starts. "+
			"Let $c$ be how far the count has got before number 0. "+
			"The next $c$ is $(m + c) mod q$, less 1 unless that is 0: "+
			"a soldier that stays at the end is not counted twice."+goOut, l.Step.Dec(), l.Step)
	default:
		w.once("Go lap by lap, with the step $q = %v + 1 = %v$, and number the $m$ still in from 0 each time. "+
			"Let $c$ be how far the count has got as a lap begins; the next $c$ is $(m + c) mod q$."+goOut,
			l.Step.Dec(), l.Step)
	}
}

// beginStepLap begins a step with the values of m, q and c.
func (w *writer) beginStepLap(l fact.StepLap) {
	_, title := stepLapWord(l)
	w.step("%v %v: $m = %v$, ", title, l.Number, l.Size)
	switch {
	case !l.Size.Less(l.Sieve):
	case l.HitFirst:
		w.also("and the count %v takes the first alone. That is like ", l.Sieve)
	default:
		w.also("and the count %v goes round to number ", l.Sieve)
		w.also("$(%v - 1) mod %v = %v$ alone. That is like ", l.Sieve, l.Size, l.Size.Dec().Sub(l.Carried))
	}
	if !l.Sieve.Is(0) {
		w.also("$q = %v$, ", l.Step)
	}
	w.also("$c = %v$. ", l.Carried)
}

func (w *writer) stepLapSizes(m fact.Move) {
	l := m.Stage.(fact.StepLap)
	w.beginStepLap(l)
	w.also("Out: $floor((%v + %v)/%v) = %v$. ", l.Size, l.Carried, l.Step, m.Leavers)
	w.also("Remain: $%v - %v = %v$.", l.Size, m.Leavers, l.Size.Sub(m.Leavers))
	w.context = l
}

func (w *writer) stepLapStayed(m fact.Move) {
	l := m.Stage.(fact.StepLap)
	x := m.Position
	w.stepLapSizes(m)
	rank := rankBeforeTurn(m, l.Size, l.Turns)
	w.also(" Number %v becomes $%v - floor((%v + %v)/%v) = %v$", x, x, x, l.Carried, l.Step, rank)
	w.turn(m, l.Size, l.Turns)
}

func (w *writer) stepLapBack(m fact.Move) {
	l := m.Stage.(fact.StepLap)
	_, title := stepLapWord(l)
	w.step("%v %v: ", title, l.Number)
	rank := w.turnBack(m, l.Size, l.Turns)
	w.also("number %v had been $%v + floor((%v + %v)/%v) = %v$.", rank, rank, rank, l.Carried, l.Step.Dec(), m.Position)
}

func (w *writer) turningRule(turns bool) {
	if turns {
		w.also(" Each turn reverses the numbering: ")
		w.also("number $x$ of $s$ soldiers is number $s - 1 - x$ from the other end.")
	}
}

// rankBeforeTurn returns how many stay before the soldier, from the end at which the lap started.
func rankBeforeTurn(m fact.Move, size num.Int, turns bool) num.Int {
	if turns {
		return size.Sub(m.Leavers).Dec().Sub(m.Rank)
	}
	return m.Rank
}

// turn ends a step with the soldier's number from the other end, if the lap turns.
func (w *writer) turn(m fact.Move, size num.Int, turns bool) {
	if turns {
		rank := rankBeforeTurn(m, size, turns)
		w.also(", or from the other end $%v - 1 - %v = %v$", size.Sub(m.Leavers), rank, m.Rank)
	}
	w.also(".")
}

// turnBack undoes a turn, if the lap has one, and returns rankBeforeTurn.
func (w *writer) turnBack(m fact.Move, size num.Int, turns bool) num.Int {
	rank := rankBeforeTurn(m, size, turns)
	if turns {
		w.also("from the other end it is $%v - 1 - %v = %v$, and ", size.Sub(m.Leavers), m.Rank, rank)
	}
	return rank
}
