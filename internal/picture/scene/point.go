package scene

import "math"

// Point is a position, an offset or a size, with y downwards.
type Point struct{ X, Y float64 }

// XY returns a point.
func XY(x, y float64) Point { return Point{x, y} }

// Plus returns the sum of two offsets.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus returns the offset from q to p.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times scales an offset.
func (p Point) Times(scale float64) Point { return Point{p.X * scale, p.Y * scale} }

// Length returns the length of an offset.
func (p Point) Length() float64 { return math.Hypot(p.X, p.Y) }

// Unit returns the offset of length 1 that points the same way.
func (p Point) Unit() Point { return p.Times(1 / p.Length()) }

// Turned returns the offset after a quarter turn anticlockwise.
func (p Point) Turned() Point { return Point{p.Y, -p.X} }

// Direction returns the offset of length 1 at an angle clockwise from the x axis.
func Direction(radians float64) Point { return Point{math.Cos(radians), math.Sin(radians)} }
