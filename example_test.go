package josephus_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math/big"
	"strings"

	"example.com/josephus"
)

var ctx = context.Background()

func Example() {
	game, err := josephus.New(605, josephus.Hit(7))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(game.Survivor(ctx)) // 472 <nil>
	// Output: 472 <nil>
}

func ExampleNew_big() {
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(30), nil)
	game, _ := josephus.New(n, josephus.Hit(4), josephus.Lives(3))
	fmt.Println(game.Survivor(ctx))
	// Output: 871043873019516468048095703125 <nil>
}

func ExampleNew_errors() {
	_, err := josephus.New(10, josephus.Step(3), josephus.Hit(2))
	fmt.Println(errors.Is(err, josephus.ErrInvalid), err)

	game, _ := josephus.New(int64(1e18), josephus.Step(int64(1e17)))
	_, err = game.Survivor(ctx)
	fmt.Println(errors.Is(err, josephus.ErrLimit))
	// Output:
	// true Step and Hit contradict each other: each sets the pattern of skips and hits
	// true
}

func ExampleGame_Order() {
	game, _ := josephus.New(7, josephus.Step(3), josephus.OneBased())
	for soldier, err := range game.Order(ctx) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Print(soldier, " ")
	}
	// Output: 3 6 2 7 5 1 4
}

func ExampleGame_When() {
	game, _ := josephus.New(52, josephus.Hit(3))
	place, _ := game.When(ctx, 28)
	soldier, _ := game.Who(ctx, place)
	visit, _ := game.Clock(ctx, 28)
	fmt.Println(place, soldier, visit)
	// Output: 45 28 60
}

func ExampleGame_Explain() {
	game, _ := josephus.New(3, josephus.Step(3))
	text, _ := game.Explain(ctx, game.Size())
	_, working, _ := strings.Cut(text, "here with q = 3:\n")
	fmt.Println(working)
	// Output:
	// J(2) = (0 + 3) mod 2 = 1
	//   J(3) = (1 + 3) mod 3 = 1
	// So the survivor is 1.
}

func ExampleStack() {
	deck, _ := josephus.Stack(ctx, []string{"A", "2", "3", "4", "5"}, josephus.Pattern("DU"))
	dealt, _ := josephus.Deal(ctx, deck, josephus.Pattern("DU"))
	fmt.Println(deck, dealt)
	// Output: [A 5 2 4 3] [A 2 3 4 5]
}

// Dudeney's cat must eat the white mouse, where she starts, last of 13, or third.
func ExampleFindStep() {
	fmt.Println(josephus.FindStep(ctx, 13, 0))
	fmt.Println(josephus.FindStep(ctx, 13, 0, josephus.AtPlace(3)))
	fmt.Println(josephus.FindStart(ctx, 13, 0, josephus.Step(13)))
	// Output:
	// 21 <nil>
	// 100 <nil>
	// 6 <nil>
}

func ExampleFindStepSparing() {
	fmt.Println(josephus.FindStepSparing(ctx, 8, []int{1, 2, 3, 4}, josephus.OneBased()))
	// Output: 30 <nil>
}

func ExampleFindStepAnyLives() {
	step, _ := josephus.FindStepAnyLives(ctx, 20, 7)
	game, _ := josephus.New(20, josephus.Step(step), josephus.InfiniteLives())
	fmt.Println(game.Survivor(ctx))
	// Output: 7 <nil>
}

func ExampleFindStable() {
	for stable, err := range josephus.FindStable(ctx, 6, 12, []int{1, 2, 3, 4, 5, 6}, josephus.Hit(5)) {
		fmt.Printf("%+v %v\n", stable, err)
	}
	// Output:
	// {Size:6 Survivor:0 Proved:true} <nil>
	// {Size:11 Survivor:6 Proved:true} <nil>
	// {Size:12 Survivor:0 Proved:true} <nil>
}

// The password ring: whoever leaves gives the next count.
func ExampleStepFunc() {
	game, _ := josephus.New(7, josephus.OneBased(), josephus.Held(3, 1, 7, 2, 4, 8, 4), josephus.Opening(20),
		josephus.StepFunc(func(t josephus.Turn) int64 { return t.Out }))
	for soldier, err := range game.Order(ctx) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Print(soldier, " ")
	}
	// Output: 6 1 4 7 2 3 5
}

func ExampleGame_Cycles() {
	game, _ := josephus.New(7, josephus.Step(3))
	for cycle, err := range game.Cycles(context.Background(), josephus.FaceUp) {
		fmt.Println(cycle, err)
	}
	// Output:
	// [0 2 1 5] <nil>
	// [3 6] <nil>
	// [4] <nil>
}
