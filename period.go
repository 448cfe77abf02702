package josephus

import (
	"context"
	"math/big"
)

// Period says that l + Length lives have the same survivor as l lives, for every
// l >= From. No smaller Length does so from any l on, and no smaller From will do.
type Period struct{ Length, From *big.Int }

// FindPeriod returns how the survivor of n soldiers repeats as the lives grow. Every
// fixed pattern has such a period, on a circle or a line. The options must give no lives.
//
// The result is exact. Where a theorem gives a period, as when n is coprime to the length
// of the pattern, n may have any size, and the cost is a few games for each number of
// lives in a period, at most. Otherwise all the lives are played at once, in memory for
// each soldier and in a time that depends on the arithmetic of n. Beyond the budgets,
// the error is [ErrLimit].
func FindPeriod[N Integer](ctx context.Context, n N, options ...Option) (Period, error) {
	g, err := New(n, options...)
	if err != nil {
		return Period{}, err
	}
	found, err := g.core.Period(ctx)
	if err != nil {
		return Period{}, err
	}
	length, _ := answer[*big.Int](found.Length, nil)
	from, _ := answer[*big.Int](found.From, nil)
	return Period{length, from}, nil
}
