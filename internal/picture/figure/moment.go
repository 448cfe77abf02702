// Package figure draws moments of a game, as Insko and Sullivan's paper does.
package figure

import (
	"fmt"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/report/story"
)

// The limits of one picture.
const (
	MaxSoldiers = 200
	MaxPanels   = 64
	maxDiscs    = 3200
)

// Record plays a game that is small enough to draw.
func Record(g *engine.Game, labels request.Labels) (*story.Story, error) {
	if g.N().ClampUint64() > MaxSoldiers {
		return nil, fault.Limit("a drawing holds at most %d soldiers, not %v", MaxSoldiers, g.N()).
			Hint("use plot to picture larger games")
	}
	cards := areCards(labels.Names)
	if cards {
		labels.Names = Faces(labels.Names)
	}
	s, err := story.Record(g, labels, MaxSoldiers, story.MaxVisits)
	if err != nil {
		return nil, err
	}
	s.Cards = cards
	return s, nil
}

// Moment is the game after so many visits.
type Moment struct {
	Visits  int
	Caption string
	// MarkVisit marks the soldier just visited, rather than the next to be skipped.
	MarkVisit bool
	// Live, if set, draws the moment as the explorer shows it, and not as the paper would.
	Live *Live
}

// Live is what the explorer shows of a game being played, besides the soldiers.
type Live struct {
	// Count is how many of the latest visits belong to the count being spoken.
	Count int
	// Chosen is the soldier whom the user follows, or -1.
	Chosen int
}

// Moments returns the game after each of these numbers of units, where 0 is the
// start. With a nil list it returns them all.
func Moments(s *story.Story, unit story.Unit, list num.List) (moments []Moment, err error) {
	ends := s.Ends(unit)
	last := num.I(len(ends) - 1)
	if list == nil {
		list = num.List{{From: num.Zero, To: last}}
	}
	if bounds := list.Bounds(); bounds.From.Negative() || last.Less(bounds.To) {
		return nil, fault.Invalid("%v must lie between 0, the start, and %v, when one soldier is left",
			fault.Option(unit), last)
	}
	if count := list.Len().ClampUint64(); count > MaxPanels || count*uint64(len(s.Names)) > maxDiscs {
		return nil, fault.Limit("%d moments are too many for one picture, which holds %d, and %d soldiers in all",
			count, MaxPanels, maxDiscs).
			Hint("choose fewer with %v", fault.Option(unit))
	}
	for count := range list.All() {
		caption := fmt.Sprintf("After %s %v", unit, count)
		if count.Is(0) {
			caption = "At the start"
		}
		moment := Moment{Visits: ends[count.ClampUint64()], Caption: caption, MarkVisit: unit == story.Visit}
		moments = append(moments, moment)
	}
	return moments, nil
}

// End returns the moment when one soldier is left.
func End(s *story.Story) Moment { return Moment{Visits: len(s.Visits), Caption: "At the end"} }
