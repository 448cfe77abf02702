package counted

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// shownRemovals is how many removals an explanation gets from each end of a pass.
const shownRemovals = 32

// record gives an explanation the first and the last removals of a pass that has
// put the soldier at position x in this place. Each end is worked out afresh.
func (p *pass) record(x, place uint64, forwards bool) error {
	if !p.work.Explaining() {
		return nil
	}
	type move struct {
		*removal
		fact.Move
	}
	var early, late []move
	position, shown := num.U(x), p.work.RunEnds(shownRemovals)
	for number := uint64(1); number < place && len(early) < shown; number++ {
		r, err := newRemoval(p.reader, number)
		if err != nil {
			return err
		}
		rank := r.Fate(position).Rank
		early = append(early, move{r, fact.Move{Position: position, Rank: rank}})
		position = rank
	}
	for number := place; number > uint64(len(early)) && len(late) <= shown; number-- {
		r, err := newRemoval(p.reader, number)
		if err != nil {
			return err
		}
		m := fact.Move{Position: r.offset}
		if number < place {
			m = fact.Move{Position: r.Stayer(position), Rank: position}
		}
		late, position = append(late, move{r, m}), m.Position
	}

	first, second, passing, leaving := late, early, fact.Back, fact.Found
	if forwards {
		first, second, passing, leaving = early, late, fact.Stayed, fact.Left
	}
	slices.Reverse(second)
	for i, m := range slices.Concat(first, second) {
		if i == len(first) {
			p.work.Omit(float64(place - uint64(len(early)+len(late))))
		}
		m.Kind = passing
		if m.number == place {
			m.Kind = leaving
		}
		p.work.RecordMove(m.removal, m.Move)
	}
	return nil
}
