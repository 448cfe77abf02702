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

// With step 3, the last soldier survives at the sizes of OEIS A182459.
func ExampleFindSizes() {
	last := []josephus.Linear{{Slope: 1, Offset: -1}}
	for n, err := range josephus.FindSizes(context.Background(), 100_000, 2_000_000, last, josephus.Step(3)) {
		fmt.Println(n, err)
	}
	// Output:
	// 103690 <nil>
	// 1181101 <nil>
	// 1771652 <nil>
}

// These are the sizes at which the first soldier is the last to leave before the survivor.
func ExampleAtLinearPlace() {
	first, lastButOne := []josephus.Linear{{}}, josephus.AtLinearPlace(josephus.Linear{Slope: 1, Offset: -1})
	for n, err := range josephus.FindSizes(context.Background(), 3, 30, first, josephus.Step(3), lastButOne) {
		fmt.Println(n, err)
	}
	// Output:
	// 3 <nil>
	// 7 <nil>
	// 16 <nil>
	// 24 <nil>
}
