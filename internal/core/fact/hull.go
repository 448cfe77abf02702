package fact

// HullWalk says that a part of a trail was taken many steps at a time.
type HullWalk struct{}

func (HullWalk) isFact() {}
