package hull

import "math"

// Prices in steps, measured by BenchmarkWalk.
const (
	edgeCost        = 2
	pairCost        = 40
	lengtheningCost = 10

	// A period costs periodCost divided by the cube root of the flatness.
	periodCost = 20
	// Passing a slope such as 1/1 or 1/2 costs at most simpleSlopeCost times the root of the flatness.
	simpleSlopeCost = 40
	// That is never more than slowestCost for each period, or each lap if those are fewer.
	slowestCost = 3
)

// flatness returns the periods in which the slope of the hyperbola, in laps per period, changes by 1.
// The larger it is, the longer the edges are.
func (r Rule) flatness(size uint64) float64 {
	return float64(size) * float64(size) / (float64(r.Skip) * float64(r.Hit))
}

// Sizes returns the range in which a walk keeps each pair of starting edges for at least so many edges.
// Below it the laps in a period change too quickly, and above it the periods in a lap.
func (r Rule) Sizes(edges float64) (low, high uint64) {
	s, k := float64(r.Skip), float64(r.Hit)
	return uint64(min(math.Sqrt(edges*s*k), MaxSize)), uint64(min(s*s/(edges*k), MaxSize))
}

// Cost estimates the steps of a walk between two sizes within that range.
func (r Rule) Cost(low, high uint64) float64 {
	s, k := float64(r.Skip), float64(r.Hit)
	periods := float64(high-low) / k

	// The integral over the periods is a difference of cube roots, written so that nothing cancels.
	a, b := math.Cbrt(r.flatness(low)), math.Cbrt(r.flatness(high))
	usual := 3 * periodCost * periods / (a + math.Sqrt(a*b) + b)

	// Near a simple slope one edge of each pair is short. That matters to a short walk, and round
	// numbers start on such a slope. The longest delay is at the size nearest to s.
	size := min(max(r.Skip, low), high)
	periodsPerLap := max(float64(size)/s, 1)
	delay := simpleSlopeCost * math.Sqrt(r.flatness(size)/(periodsPerLap*periodsPerLap*periodsPerLap))
	return usual + min(delay, slowestCost*periods/periodsPerLap)
}
