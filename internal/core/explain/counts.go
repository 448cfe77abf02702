package explain

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// counts words the textbook recurrence, in which each removal is a stage.
func (w *writer) counts(r run) {
	w.number()
	each(r, func(m fact.Move) { w.countLaps(num.One, countOf(m).Count.Abs()) })
	first := r.first().(fact.Move)
	c := countOf(first)
	if first.Kind == fact.Passed {
		w.context = c
		return // the moves back tell these removals
	}
	if c.Standing.Is(1) && c.I.Is(1) && w.Asked != Clock {
		w.say("Only number 0 remains.")
		return
	}
	w.renumberingRule(r)
	switch first.Kind {
	case fact.Found:
		w.beginRecurrence(first)
	case fact.Back:
		w.countsBack(r)
	case fact.Stayed:
		w.countsForwards(r)
	default:
		w.say("At removal %v there are %v standing, and the count of %v ends on number ", c.I, c.Standing, c.Count)
		w.also("$"+landing(c)+" = %v$. That is %v.", c.Count, c.Standing, first.Position, w.subject())
	}
}

func countOf(move fact.Fact) fact.Count { return move.(fact.Move).Stage.(fact.Count) }

func (w *writer) renumberingRule(r run) {
	w.once("A count of $q$ skips $q - 1$ soldiers and hits the next. " +
		"After each removal, number the rest from 0 again, beginning just after the gap. " +
		"With $m$ left, a count of $q$ ends on number $(q - 1) mod m$. " +
		"The next, number $q mod m$, becomes the new 0. So a new number is the old one less $q$, round the circle.")
	if goesBackwards(r) {
		w.negativeRemainder = true
		w.once("A negative count $q$ ends on number $q mod m$, " +
			"so there it is the old number $(q + 1) mod m$ that becomes 0.")
	}
}

// goesBackwards reports whether any count of a run of removals is negative.
func goesBackwards(r run) bool {
	return slices.ContainsFunc(r.facts, func(f fact.Fact) bool { return countOf(f).Count.Negative() })
}

// landing is the formula, in the count and the number standing, for who leaves.
func landing(c fact.Count) string {
	if c.Count.Negative() {
		return "%v mod %v"
	}
	return "(%v - 1) mod %v"
}

// defineRecurrence reports whether it had to define J.
func (w *writer) defineRecurrence() bool {
	return w.once("Let $J(m)$ be the number of %v when $m$ stand. ", w.subject())
}

func (w *writer) beginRecurrence(m fact.Move) {
	c := countOf(m)
	w.defineRecurrence()
	if c.Standing.Is(1) {
		w.also("The last one left is number 0, so $J(1) = 0$.")
		return
	}
	w.also("That soldier leaves at removal %v, when %v stand and the count is %v. ", c.I, c.Standing, c.Count)
	w.also("So $J(%v) = "+landing(c)+" = %v$.", c.Standing, c.Count, c.Standing, m.Position)
}

func countsVary(r run) bool {
	first := countOf(r.first()).Count
	return slices.ContainsFunc(r.facts, func(f fact.Fact) bool { return !countOf(f).Count.Eq(first) })
}

// removalTable writes the soldier's number before each removal, with the counts only if they vary.
func (w *writer) removalTable(r run, heading string) {
	standing, counts, numbers := row{heading: "$m$"}, row{heading: "$q$"}, row{heading: heading}
	each(r, func(m fact.Move) {
		standing.values = append(standing.values, countOf(m).Standing)
		counts.values = append(counts.values, countOf(m).Count)
		numbers.values = append(numbers.values, m.Position)
	})
	if countsVary(r) {
		w.table(standing, counts, numbers)
	} else {
		w.table(standing, numbers)
	}
}

// workedRemovals is how many removals are worked out before a table.
const workedRemovals = 3

// suitsTable reports whether a run is better as a table, with only its ends worked out.
func suitsTable(r run) bool {
	const mostWithoutTable = 8
	return r.omitted.Count == 0 && len(r.facts) > mostWithoutTable
}

func (w *writer) countsBack(r run) {
	first, last := r.first().(fact.Move), r.last().(fact.Move)
	if w.defineRecurrence() {
		w.also("We have found $J(%v) = %v$.", countOf(first).Standing.Dec(), first.Rank)
	}
	w.say("To undo one renumbering, add $q$ back and take the remainder: $J(m) = (J(m - 1) + q) mod m$, ")
	if !countsVary(r) && !goesBackwards(r) && r.omitted.Count == 0 {
		w.also("here with $q = %v$:", countOf(last).Count)
	} else {
		w.also("where $q$ is the count made when $m$ stand")
		if goesBackwards(r) {
			w.also(", with 1 added if it is negative")
		}
		w.also(". That is the count of removal $%v - m$:", countOf(last).Standing.Add(countOf(last).I))
	}
	if !suitsTable(r) {
		steps(w, r, "step", w.countBack)
		return
	}
	each(r.head(workedRemovals), w.countBack)
	w.say("Going on in this way:")
	w.removalTable(r, "$J(m)$")
	w.say("The last entry is $J(%v) = %v$.", countOf(last).Standing, last.Position)
}

func (w *writer) countBack(m fact.Move) {
	c := countOf(m)
	sum := "%v + %v"
	if c.Count.Negative() {
		sum += " + 1"
	}
	w.step("$J(%v) = ("+sum+") mod %v = %v$", c.Standing, m.Rank, c.Count, c.Standing, m.Position)
}

func (w *writer) countsForwards(r run) {
	w.say("Follow %v, at number $x$. Unless the count ends there, $x$ becomes $(x - q) mod m$", w.subject())
	if goesBackwards(r) {
		w.also(", or $(x - q - 1) mod m$ if $q$ is negative")
	}
	w.also(":")
	each(r, func(m fact.Move) { w.takeRemainderOf(m.Position.Sub(countOf(m).Count)) })
	if !suitsTable(r) {
		steps(w, r, "removal", w.countForwards)
		return
	}
	each(r.head(workedRemovals), w.countForwards)
	w.say("Going on in this way, with $x$ as it is before each count:")
	w.removalTable(r, "$x$")
	each(r.tail(1), w.countForwards)
}

func (w *writer) countForwards(m fact.Move) {
	c := countOf(m)
	difference := "%v - %v"
	if c.Count.Negative() {
		difference += " - 1"
	}
	w.step("Removal %v: %v stand, and the count is %v. ", c.I, c.Standing, c.Count)
	w.also("So $x$ becomes $("+difference+") mod %v = %v$.", m.Position, c.Count, c.Standing, m.Rank)
}
