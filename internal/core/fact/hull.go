package fact

import "example.com/josephus/internal/core/num"

// HullWalk says that a trail was taken many steps at a time, from the circle of one size to that of another.
type HullWalk struct{ From, To num.Int }

func (HullWalk) isFact() {}
