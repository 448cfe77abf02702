package reduce

// Prices, mostly as so many additions (num.Arithmetic) or products (num.Product) of the
// game's numbers. BenchmarkPrices in package engine measures each group, under the name given.
const (
	// lemma5
	thinningAdditions = 50

	// one-life-set
	answerAdditions    = 20 // for carrying an answer through a stage
	floorSumProducts   = 10 // in each round of a floor sum
	bisectionAdditions = 10 // in each round of a bisection

	// tame
	firstStageAdditions, firstStageProducts = 100, 20
	lookAdditions                           = 8       // for finding the lives of one soldier
	listAdditions                           = 40      // for naming one two
	countAdditions                          = 50      // for a count, besides its floor sums
	twoLapAdditions                         = 15      // for carrying a two through a lap, on average over the laps
	skippedAdditions                        = 20      // the same, in a lap that it is in
	searchSteps, searchAdditions            = 100, 10 // for finding a place among the listed twos
)
