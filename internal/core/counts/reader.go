package counts

import (
	"math/bits"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Reader reads the counts of one game. It is not safe for concurrent use.
type Reader struct {
	*Source
	n       num.Int
	spend   func(steps float64) error
	formula Evaluator
	words   []int64
}

// Read prepares to read the counts for n soldiers. Work beyond the Price is
// reported to spend.
func (s *Source) Read(n num.Int, spend func(steps float64) error) *Reader {
	r := &Reader{Source: s, n: n, spend: spend}
	if s.Formula != nil {
		r.formula = s.Formula.Begin(spend)
	}
	return r
}

// At returns the count for a turn, which the pattern must not have taken over.
func (r *Reader) At(t Turn) (Count, error) {
	opening := uint64(len(r.Opening))
	switch i := t.I.ClampUint64() - 1; {
	case i < opening:
		return r.Opening[i], nil
	case r.List != nil:
		return r.List[(i-opening)%uint64(len(r.List))], nil
	}
	value, err := r.formula.Value(t)
	if err != nil {
		return Count{}, fault.Within(err, "%v with i = %v", fault.Option("step"), t.I)
	}
	return Of(value), Check(value, t.I, r.Sieve)
}

// Removal returns the turn of a removal, from 1, in a game without held numbers.
func (r *Reader) Removal(i uint64) Turn {
	return Turn{N: r.n, I: num.U(i), Left: r.n.Sub(num.U(i - 1))}
}

// Block is the number of counts worth reading at a time: a formula's working
// then stays in the nearest cache.
const Block = 512

// Offsets is Count.Offset for the removals from first on, in a circle of fewer
// than 2^63 without held numbers. It returns how many it wrote, which is all of
// them unless it fails, and the visits that they take.
func (r *Reader) Offsets(first uint64, offsets []uint64) (written int, visits num.Int, err error) {
	if opening := uint64(len(r.Opening)); first <= opening {
		written = int(min(opening+1-first, uint64(len(offsets))))
		if visits, err = r.listOffsets(r.Opening, first-1, r.n.ClampUint64()-first+1, offsets[:written]); err != nil {
			return 0, visits, err
		}
	}
	for part := range slices.Chunk(offsets[written:], Block) {
		count, more, err := r.block(first+uint64(written), part)
		written, visits = written+count, visits.Add(more)
		if err != nil {
			return written, visits, err
		}
	}
	return written, visits, nil
}

func (r *Reader) block(first uint64, offsets []uint64) (written int, visits num.Int, err error) {
	standing := r.n.ClampUint64() - first + 1
	if r.List != nil {
		visits, err = r.listOffsets(r.List, first-1-uint64(len(r.Opening)), standing, offsets)
		return len(offsets), visits, err
	}
	r.words = slices.Grow(r.words[:0], len(offsets))[:len(offsets)]
	if r.formula.Words(r.Removal(first), r.words) && !slices.Contains(r.words, 0) {
		return len(offsets), wordOffsets(r.words, standing, offsets), nil
	}
	for i := range offsets {
		count, err := r.At(r.Removal(first + uint64(i)))
		if err != nil {
			return i, visits, err
		}
		if err := r.spend(2*num.Arithmetic(count.Size) + float64(count.Size.Bits())/10); err != nil {
			return i, visits, err
		}
		size := standing - uint64(i)
		offsets[i] = offset(count.Size.ModWord(size), count.Backwards, size)
		visits = visits.Add(count.Size)
	}
	return len(offsets), visits, nil
}

func (r *Reader) listOffsets(list []Count, index, standing uint64, offsets []uint64) (visits num.Int, err error) {
	first, long := int(index%uint64(len(list))), 0.0
	// Each entry is added once, however often it comes round.
	for i := range min(len(list), len(offsets)) {
		size := list[(first+i)%len(list)].Size
		times := (len(offsets) - i + len(list) - 1) / len(list)
		visits = visits.Add(size.Mul(num.I(times)))
		if size.Bits() > 64 {
			long += 2*num.Arithmetic(size) + float64(times)*float64(size.Bits())/10
		}
	}
	for i, at := 0, first; i < len(offsets); i++ {
		c := &list[at]
		offsets[i] = offset(c.Size.ModWord(standing), c.Backwards, standing)
		standing--
		at++
		if at == len(list) {
			at = 0
		}
	}
	return visits, r.spend(long)
}

func wordOffsets(counts []int64, standing uint64, offsets []uint64) (visits num.Int) {
	var low, high, carry uint64
	for i, count := range counts {
		size := uint64(max(count, -count)) // right for the least int64 too, which is its own negative
		offsets[i] = offset(size%standing, count < 0, standing)
		standing--
		low, carry = bits.Add64(low, size, 0)
		high += carry
	}
	if high == 0 {
		return num.U(low)
	}
	return num.U(high).Lsh(64).Add(num.U(low))
}

// offset is Count.Offset, given the size of the count modulo those standing.
func offset(size uint64, backwards bool, standing uint64) uint64 {
	if size == 0 {
		size = standing
	}
	if backwards {
		return standing - size
	}
	return size - 1
}
