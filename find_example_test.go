package josephus_test

import (
	"context"
	"errors"
	"fmt"

	"example.com/josephus"
)

func ExampleFindStepForOrder() {
	ctx := context.Background()
	fmt.Println(josephus.FindStepForOrder(ctx, 7, []int{7, 6, 5, 4, 3, 2, 1}, josephus.OneBased()))

	_, err := josephus.FindStepForOrder(ctx, 10, []int{0, 1, 3})
	fmt.Println(errors.Is(err, josephus.ErrNotFound))
	// Output:
	// 420 <nil>
	// true
}

// The step that spares the first 30 of 60 is a term of OEIS A343780.
func ExampleFindStepSparing_firstHalf() {
	var half []int
	for soldier := range 30 {
		half = append(half, soldier)
	}
	fmt.Println(josephus.FindStepSparing(context.Background(), 60, half))
	// Output: 296593802033760 <nil>
}
