package seating

import "math"

// Point is a position or an offset, with y upwards.
type Point struct{ X, Y float64 }

// Plus returns the sum of two offsets.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Times scales an offset.
func (p Point) Times(scale float64) Point { return Point{p.X * scale, p.Y * scale} }

// Direction returns the offset of length 1 at an angle from the x axis.
func Direction(radians float64) Point { return Point{math.Cos(radians), math.Sin(radians)} }
