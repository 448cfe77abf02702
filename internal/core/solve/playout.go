package solve

import (
	"slices"

	"example.com/josephus/internal/core/num"
)

// A Player plays a game of fewer than 2^64 soldiers from its beginning.
type Player interface {
	// Play returns the next departures, in a slice that the caller may change
	// until the next call: at least one, and at most limit if it is Clocked.
	Play(limit uint64) ([]uint64, error)
}

// A Clocked player knows the visit of the latest departure. The others must be
// playing with one life, where the place tells it.
type Clocked interface{ Clock() num.Int }

// A Telling player is Clocked, and records each departure itself.
type Telling interface{ Tells() }

// Playout returns the method that answers by playing the game out.
func Playout(name string, cost func(Game, Question) (Cost, bool), begin func(*Work, Game) Player) Method {
	return Method{
		Name: name, Cost: cost, PlaysOut: true,
		Order: func(w *Work, g Game, from, count num.Int, out Sink) error {
			return playOrder(w, begin(w, g), from.ClampUint64()-1, count.ClampUint64(), out)
		},
		When: func(w *Work, g Game, x num.Int) (Exit, error) { return playUntil(w, g, begin(w, g), x.ClampUint64()) },
	}
}

func playOrder(w *Work, player Player, skip, count uint64, out Sink) error {
	_, telling := player.(Telling)
	for gone := uint64(0); count > 0; {
		batch, err := player.Play(skip + count)
		if err != nil {
			return err
		}
		if !telling {
			w.recordDepartures(gone, batch[:min(uint64(len(batch)), skip+count)])
		}
		gone += uint64(len(batch))
		passed := min(skip, uint64(len(batch)))
		batch = batch[passed:][:min(count, uint64(len(batch))-passed)]
		skip, count = skip-passed, count-uint64(len(batch))
		if len(batch) > 0 {
			if err := out.Words(batch); err != nil {
				return err
			}
		}
	}
	return nil
}

func playUntil(w *Work, g Game, player Player, x uint64) (Exit, error) {
	clocked, isClocked := player.(Clocked)
	_, telling := player.(Telling)
	for gone := uint64(0); ; {
		limit := g.N.ClampUint64() - gone
		if isClocked {
			limit = 1
		}
		batch, err := player.Play(limit)
		if err != nil {
			return Exit{}, err
		}
		i := slices.Index(batch, x)
		if i >= 0 {
			batch = batch[:i+1]
		}
		if !telling {
			w.recordDepartures(gone, batch)
		}
		if i >= 0 {
			place := num.U(gone + uint64(i) + 1)
			if isClocked {
				return Exit{place, clocked.Clock()}, nil
			}
			return Exit{place, g.Pattern.Clock(place)}, nil
		}
		gone += uint64(len(batch))
	}
}
