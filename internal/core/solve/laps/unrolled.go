package laps

import (
	"cmp"
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/schedule"
)

// When the tile has grown long, a byte for each soldier standing is cheaper than
// its runs. The byte is an index into a palette of numbers of lives.
//
// All that happens up to the end of the next lap with departures depends only on
// a soldier's byte and on his rank mod the period. So it is one pass: a look-up
// in a table, and a closing of ranks within each block. While every lap has
// departures, as most do, a subtraction does for the look-up.
//
// No labels are kept. Given the tables and the sizes of the blocks, one block can
// be played again alone, this time with labels, to tell who left it when.

// Thresholds. Tests lower them.
var (
	blockSize = 1 << 15
	// The tile is unrolled once it has minRuns runs, and one for every soldiersPerRun.
	minRuns, soldiersPerRun uint64 = 1 << 10, 128
	paletteSize, mostSlack         = 256, 63
)

const (
	// maxUnrolledPeriod keeps the tables small.
	maxUnrolledPeriod = 128
	// maxUnrolledAnswers bounds the blocks that are played again.
	maxUnrolledAnswers = 100
	// leastPerSoldier is about the fewest steps that an unrolled game takes for each.
	leastPerSoldier = 5
)

// unrolled is the stage in which all who still stand leave.
type unrolled struct {
	tile   tile
	first  []byte // the byte for each level of the tile
	size   uint64
	period int
	rows   []uint16 // the index into a table for the byte 0, by rank
	passes []pass
}

// pass is the record of one pass, from which a block can be played again.
type pass struct {
	next    []byte   // the table of new bytes
	sizes   []uint16 // of the blocks beforehand
	gone    uint64   // beforehand
	lastLap num.Int  // visits before its last lap
}

func (c *circle) unrollingPays() bool {
	runs, size := uint64(len(c.tile.runs)), c.size.Float()
	return c.mayUnroll && runs >= minRuns && size <= float64(runs*soldiersPerRun) &&
		!c.work.Budget.TrialOver(size*leastPerSoldier) && c.work.CheckMemory(size) == nil
}

// unroll plays the game to its end. It returns nil if the palette or the memory overflows.
func (c *circle) unroll() (*unrolled, error) {
	var lives []num.Int
	for level, used := range c.tile.used {
		if used {
			lives = append(lives, c.tile.levels[level])
		}
	}
	u := &unrolled{tile: c.tile, size: c.size.ClampUint64(), period: int(c.small.Period)}
	b := &board{unrolled: u, work: c.work, schedule: schedule.New(c.work, c.game, c.visits), standing: int(u.size)}
	b.palette, b.slack = newPalette(lives)
	if b.palette == nil {
		return nil, nil
	}
	for _, lives := range c.tile.levels {
		u.first = append(u.first, b.palette.byteOf(lives))
	}
	for rank := range min(blockSize, b.standing) + u.period {
		u.rows = append(u.rows, uint16(rank%u.period<<8))
	}
	cells := make([]byte, u.size)
	u.fill(cells, 0)
	b.blocks = slices.Collect(slices.Chunk(cells, blockSize))

	laps := 0
	for b.standing > 0 {
		before, play := b.standing, b.leap
		if b.slack > 0 {
			play = b.lap
		}
		if err := play(); err != nil {
			return nil, err
		}
		fits := c.work.CheckMemory(float64(u.size)+b.passBytes()*float64(len(u.passes))) == nil
		if b.palette == nil || !fits {
			return nil, nil
		}
		if b.standing < before {
			laps++
		} else {
			b.slack = 0 // more idle laps may follow
		}
	}
	c.work.Record(fact.Unrolled{Length: num.U(u.tile.length), Standing: c.size, Laps: num.I(laps)})
	return u, nil
}

// fill writes the first bytes of the soldiers from a position on.
func (u *unrolled) fill(cells []byte, position uint64) {
	skip := position % u.tile.length
	filled := 0
	once := int(min(uint64(len(cells)), u.tile.length))
	for i := 0; filled < once; i = (i + 1) % len(u.tile.runs) {
		r := u.tile.runs[i]
		passed := min(skip, r.length())
		skip -= passed
		for range min(r.length()-passed, uint64(once-filled)) {
			cells[filled] = u.first[r.level()]
			filled++
		}
	}
	repeat(cells, filled)
}

// repeat fills cells with copies of its first few.
func repeat(cells []byte, few int) {
	for few < len(cells) {
		few += copy(cells[few:], cells[:few])
	}
}

// board is an unrolled game in play.
type board struct {
	*unrolled
	work     *solve.Work
	schedule *schedule.Schedule
	blocks   [][]byte
	standing int
	palette  palette // nil once it has overflowed
	slack    int     // laps for which a hit takes 1 from a byte

	met  table[bool]
	next table[byte]
	hits []byte
}

func (b *board) classes() int { return min(b.standing, b.period) }

func (b *board) passBytes() float64 { return float64(100 + b.period<<8 + 2*len(b.blocks)) }

// lap plays up to the end of the next lap with a hit, as if that were fatal.
func (b *board) lap() error {
	loss, err := b.schedule.Next(uint64(b.standing), slices.Repeat([]num.Int{num.One}, b.classes()))
	if err != nil {
		return err
	}
	b.slack--
	b.hits = append(b.hits[:0], make([]byte, min(blockSize, b.standing)+b.period)...)
	for class, lost := range loss {
		b.hits[class] = byte(lost.ClampUint64())
		for cell := range b.palette {
			b.next[class<<8|cell] = byte(cell) - b.hits[class]
		}
	}
	repeat(b.hits, b.period)
	return b.pass(strikeCost, func(block []byte, class int) []byte { return strike(block, b.hits[class:]) })
}

// leap plays up to the end of the next lap with departures, and renews the palette.
func (b *board) leap() error {
	clear(b.met[:b.classes()<<8])
	rank := 0
	for _, block := range b.blocks {
		survey(&b.met, block, b.rows[rank%b.period:])
		rank += len(block)
	}
	perEntry := entryAdditions * num.Arithmetic(b.palette[len(b.palette)-1])
	errSurvey := b.work.Spend(surveyCost*float64(rank) + perEntry*float64(b.classes()*len(b.palette)))
	loss, err := b.schedule.Next(uint64(b.standing), b.palette.fewest(&b.met, b.classes()))
	if err := cmp.Or(errSurvey, err); err != nil {
		return err
	}
	b.palette, b.slack = b.palette.after(loss, &b.met, &b.next)
	if b.palette == nil {
		return nil
	}
	return b.pass(translateCost, func(block []byte, class int) []byte {
		return translate(&b.next, block, b.rows[class:])
	})
}

// pass records the table, and plays it on each block, given the class of its first soldier.
func (b *board) pass(perSoldier float64, play func(block []byte, class int) []byte) error {
	p := pass{
		slices.Clone(b.next[:b.classes()<<8]), make([]uint16, len(b.blocks)),
		b.size - uint64(b.standing), b.schedule.LastLap,
	}
	b.passes = append(b.passes, p)
	rank := 0
	for i, block := range b.blocks {
		p.sizes[i], b.blocks[i] = uint16(len(block)), play(block, rank%b.period)
		rank += len(block)
		b.standing = b.standing - len(block) + len(b.blocks[i])
		if err := b.work.Spend(blockCost + perSoldier*float64(len(block))); err != nil {
			return err
		}
	}
	return b.work.Spend(b.passBytes())
}
