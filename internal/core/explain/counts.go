package explain

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// counts words the textbook recurrence, in which each removal is a stage.
func (w *writer) counts(r run, first fact.Move) {
	c := first.Stage.(fact.Count)
	if c.Standing.Is(1) && c.I.Is(1) && w.Asked != Clock {
		w.say("The one soldier who remains is number 0, and has place 1 in that game.")
		return
	}
	if first.Kind != fact.Passed {
		w.renumbering(r)
	}
	switch first.Kind {
	case fact.Found:
		if c.Standing.Is(1) {
			w.say("Let $J(m)$ be the survivor's number when $m$ stand. Alone he is number 0, so $J(1) = 0$.")
			return
		}
		w.say("Let $J(m)$ be the number of %v when $m$ stand. He leaves at removal %v, when %v stand and the count is %v. So ", w.subject(), c.I, c.Standing, c.Count)
		w.also("$J(%v) = "+landing(c)+" = %v$.", c.Standing, c.Count, c.Standing, first.Position)
	case fact.Back:
		w.countsBack(r)
	case fact.Stayed:
		w.countsForwards(r)
	case fact.Left:
		w.say("At removal %v there are %v standing, and the count of %v ends on number $"+landing(c)+" = %v$. That is %v.",
			c.I, c.Standing, c.Count, c.Count, c.Standing, first.Position, w.subject())
	case fact.Passed:
	}
}

func (w *writer) renumbering(r run) {
	w.once("A count of $q$ skips $q - 1$ soldiers and hits the next. After each removal, number those who remain from 0 again, beginning just after the gap. If $m$ stand, a count of $q$ ends on number $(q - 1) mod m$, so the old number $q mod m$ becomes the new 0.")
	if goesBackwards(r) {
		w.once("A negative count $q$ ends on number $q mod m$, so there it is the old number $(q + 1) mod m$ that becomes 0.")
		w.remainders()
	}
}

// goesBackwards reports whether any count of a run of removals is negative.
func goesBackwards(r run) bool {
	return slices.ContainsFunc(r.facts, func(f fact.Fact) bool { return f.(fact.Move).Stage.(fact.Count).Count.Negative() })
}

// landing is the formula, in the count and the number standing, for who leaves.
func landing(c fact.Count) string {
	if c.Count.Negative() {
		return "%v mod %v"
	}
	return "(%v - 1) mod %v"
}

// columns returns the rows of a table of removals, with the counts only if they vary.
func columns(r run, heading string) []row {
	standing, counts, numbers := row{heading: "$m$"}, row{heading: "$q$"}, row{heading: heading}
	each(r, func(m fact.Move) {
		c := m.Stage.(fact.Count)
		standing.values, counts.values, numbers.values = append(standing.values, c.Standing), append(counts.values, c.Count), append(numbers.values, m.Position)
	})
	if len(slices.CompactFunc(slices.Clone(counts.values), num.Int.Eq)) == 1 {
		return []row{standing, numbers}
	}
	return []row{standing, counts, numbers}
}

// tabulated reports whether a run is better as a table, with only its ends worked out.
func tabulated(r run) bool { return r.omitted.Count == 0 && len(r.facts) > 8 }

func (w *writer) countsBack(r run) {
	work := func(m fact.Move) {
		c, turn := m.Stage.(fact.Count), ""
		if c.Count.Negative() {
			turn = " + 1"
		}
		w.step("$J(%v) = (%v + %v"+turn+") mod %v = %v$", c.Standing, m.Rank, c.Count, c.Standing, m.Position)
	}
	rows := columns(r, "$J(m)$")
	if len(rows) == 2 && !r.first().(fact.Move).Stage.(fact.Count).Count.Negative() && r.omitted.Count == 0 {
		w.say("Undoing one renumbering gives $J(m) = (J(m - 1) + q) mod m$, here with $q = %v$:", r.first().(fact.Move).Stage.(fact.Count).Count)
	} else {
		w.say("Undoing one renumbering gives $J(m) = (J(m - 1) + q) mod m$, where $q$ is the count made when $m$ stand")
		if goesBackwards(r) {
			w.also(", with 1 added if it is negative")
		}
		outermost := r.facts[len(r.facts)-1].(fact.Move).Stage.(fact.Count)
		w.also(". That is the count of removal $%v - m$:", outermost.Standing.Add(outermost.I))
	}
	if !tabulated(r) {
		steps(w, r, "step", work)
		return
	}
	each(run{facts: r.facts[:3]}, work)
	w.say("Going on in this way:")
	w.table(rows...)
	last := r.facts[len(r.facts)-1].(fact.Move)
	w.say("The last entry is $J(%v) = %v$.", last.Stage.(fact.Count).Standing, last.Position)
}

func (w *writer) countsForwards(r run) {
	w.remainders()
	w.say("Follow %v. Unless the count ends on him, his number $x$ becomes $(x - q) mod m$", w.subject())
	if goesBackwards(r) {
		w.also(", or $(x - q - 1) mod m$ if $q$ is negative")
	}
	w.also(":")
	work := func(m fact.Move) {
		c, turn := m.Stage.(fact.Count), ""
		if c.Count.Negative() {
			turn = " - 1"
		}
		w.step("Removal %v: %v stand, and the count is %v. He becomes number $(%v - %v"+turn+") mod %v = %v$.", c.I, c.Standing, c.Count, m.Position, c.Count, c.Standing, m.Rank)
	}
	if !tabulated(r) {
		steps(w, r, "removal", work)
		return
	}
	each(run{facts: r.facts[:3]}, work)
	w.say("Going on in this way, with his number before each count:")
	w.table(columns(r, "$x$")...)
	each(run{facts: r.facts[len(r.facts)-1:]}, work)
}
