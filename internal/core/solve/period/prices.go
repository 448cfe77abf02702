package period

// Prices are in steps of about a nanosecond; BenchmarkFind shows how near they are.
const (
	perRun, perHit, perMove = 12, 6, 1
	perSoldierReversed      = 3
	perPass                 = 40
	perSoldierJumped        = 60
	perSoldierRaised        = 10
	perClass                = 500
	perLookUp               = 40
	perNumberWritten        = 20
	perWordDivided          = 6
)

// Sizes in bytes, which allow for slices that have grown and for numbers beyond a word.
const (
	soldierBytes = 64
	classBytes   = 256
)
