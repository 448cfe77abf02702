package josephus

import (
	"math/big"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Integer is the types in which numbers go in and come out. No label or place
// exceeds the number of soldiers, so an answer always fits in its type. A
// *big.Int is copied in both directions.
type Integer interface {
	int | int32 | int64 | uint | uint32 | uint64 | *big.Int
}

var errNil = fault.Invalid("a number is a nil *big.Int")

func exact[N Integer](value N) (num.Int, error) {
	switch v := any(value).(type) {
	case int:
		return num.I(v), nil
	case int32:
		return num.I(int64(v)), nil
	case int64:
		return num.I(v), nil
	case uint:
		return num.U(uint64(v)), nil
	case uint32:
		return num.U(uint64(v)), nil
	case uint64:
		return num.U(v), nil
	case *big.Int:
		if v != nil {
			return num.FromBig(new(big.Int).Set(v)), nil
		}
	}
	return num.Zero, errNil
}

func exactAll[N Integer](values ...N) ([]num.Int, error) {
	all := make([]num.Int, len(values))
	for i, value := range values {
		var err error
		if all[i], err = exact(value); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// answer converts a value that fits in N, unless there is an error.
func answer[N Integer](value num.Int, err error) (result N, _ error) {
	if err != nil {
		return result, err
	}
	switch r := any(&result).(type) {
	case *int:
		*r = int(value.ClampUint64())
	case *int32:
		*r = int32(value.ClampUint64())
	case *int64:
		*r = int64(value.ClampUint64())
	case *uint:
		*r = uint(value.ClampUint64())
	case *uint32:
		*r = uint32(value.ClampUint64())
	case *uint64:
		*r = value.ClampUint64()
	case **big.Int:
		*r = new(big.Int).Set(value.Big())
	}
	return result, nil
}

// yieldWords converts and yields a batch, and reports whether to go on. The
// usual types are chosen once for the batch rather than once for each soldier.
func yieldWords[N Integer](batch []uint64, yield func(N, error) bool) bool {
	switch y := any(yield).(type) {
	case func(int, error) bool:
		return yieldAs(batch, y)
	case func(int64, error) bool:
		return yieldAs(batch, y)
	case func(uint64, error) bool:
		return yieldAs(batch, y)
	}
	for _, x := range batch {
		if !yield(answer[N](num.U(x), nil)) {
			return false
		}
	}
	return true
}

func yieldAs[N int | int64 | uint64](batch []uint64, yield func(N, error) bool) bool {
	for _, x := range batch {
		if !yield(N(x), nil) {
			return false
		}
	}
	return true
}
