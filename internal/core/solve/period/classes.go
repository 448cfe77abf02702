package period

import (
	"container/heap"

	"example.com/josephus/internal/core/num"
)

// A class is the lives least, least + modulus, least + 2*modulus and so on, which all have one answer.
type class struct {
	least, modulus num.Int
	answer         answer
}

// A node of the tree of classes has an answer, or else parts. Part j of d has the l whose next
// digit is j, when l is written in the mixed radix of the d on the way from the root.
type node struct {
	answer answer
	parts  []node
}

// classes is the tail that comes of playing all the lives at once.
type classes struct {
	*search
	root    node
	all     []class
	length  num.Int
	answers map[answer]answer // so that equal answers share their text

	// All the plays share these: the order so far, and each soldier's losses in a jump.
	order  []int
	losses []num.Int
}

func (s *search) playAllLives() (tail, error) {
	if err := s.work.Hold(2 * soldierBytes * s.game.N.Float()); err != nil {
		return nil, err
	}
	n := int(s.game.N.ClampUint64())
	c := &classes{
		search: s, length: num.One, answers: map[answer]answer{},
		order: make([]int, n), losses: make([]num.Int, n),
	}
	p := &play{
		classes: c, least: num.One, modulus: num.One,
		soldiers: make([]soldier, n), restOfRun: s.game.Pattern.Runs[0].Len, needed: n,
	}
	for i := range p.soldiers {
		p.soldiers[i] = soldier{position: i, lives: num.One, slope: num.One}
	}
	if q := s.question; q.Soldier == nil {
		p.needed = int(q.From.Add(q.Count).Dec().ClampUint64())
	}
	return c, c.explore(p, &c.root, 0)
}

// explore follows a play to all its ends. The plays that wait for it take so many bytes.
func (c *classes) explore(p *play, n *node, waiting float64) error {
	parts, err := p.advance()
	if err != nil {
		return err
	}
	if parts.Is(1) {
		return c.finish(p, n)
	}
	waiting += soldierBytes * float64(len(p.soldiers))
	if err := c.work.Hold(classBytes * parts.Float()); err != nil {
		return err
	}
	if err := c.work.CheckMemory(waiting); err != nil {
		return err
	}
	n.parts = make([]node, parts.ClampUint64())
	for remainder := range n.parts {
		part, steps := p.part(num.I(remainder), parts)
		if err := c.spend(steps); err != nil {
			return err
		}
		digit := part.least.Div(p.modulus).Mod(parts)
		if err := c.explore(part, &n.parts[digit.ClampUint64()], waiting); err != nil {
			return err
		}
	}
	return nil
}

// finish records the class of a play whose answer is known.
func (c *classes) finish(p *play, n *node) error {
	numbers := []int{p.needed}
	if c.question.Soldier == nil {
		numbers = c.order[c.question.From.ClampUint64()-1 : p.needed]
	}
	var text []byte
	for _, number := range numbers {
		text = appendNumber(text, num.I(number))
	}
	shared, known := c.answers[answer(text)]
	if !known {
		if c.oneAnswer && len(c.answers) > 0 {
			return errVaries
		}
		shared = answer(text)
		c.answers[shared] = shared
		if err := c.work.Hold(float64(len(text))); err != nil {
			return err
		}
	}
	n.answer = shared
	c.all = append(c.all, class{p.least, p.modulus, shared})
	c.length = c.length.Mul(p.modulus.Div(num.GCD(c.length, p.modulus)))
	return c.spend(perNumberWritten*float64(len(numbers)) + num.Division(c.length, p.modulus))
}

func (c *classes) period() num.Int { return c.length }

func (c *classes) sample() num.Int {
	least := c.all[0].least
	for _, class := range c.all {
		least = num.Min(least, class.least)
	}
	return least
}

// reduceTo moves each class on by the divisor, and looks at the classes that it then meets.
func (c *classes) reduceTo(divisor num.Int) (bool, error) {
	if len(c.answers) > 1 {
		for _, class := range c.all {
			shift := divisor.Mod(class.modulus)
			if same, err := c.allHave(&c.root, class.least.Add(shift), class.modulus, class.answer); !same {
				return false, err
			}
		}
	}
	c.length = divisor
	return true, nil
}

// allHave reports whether all the numbers start + stride*s have this answer under a node.
func (c *classes) allHave(n *node, start, stride num.Int, want answer) (bool, error) {
	if n.parts == nil {
		return n.answer == want, nil
	}
	if err := c.spend(perLookUp * num.Arithmetic(start) / num.Arithmetic(num.One)); err != nil {
		return false, err
	}
	// With e = gcd(stride, d), the numbers have d/e different digits, which come in turn.
	d := num.I(len(n.parts))
	e := num.GCD(stride, d)
	for range d.Div(e).ClampUint64() {
		higher, digit := start.DivMod(d)
		if same, err := c.allHave(&n.parts[digit.ClampUint64()], higher, stride.Div(e), want); !same {
			return false, err
		}
		start = start.Add(stride)
	}
	return true, nil
}

// onset lowers the classes, always the one that gains the largest l, until one cannot take it in.
func (c *classes) onset() (num.Int, error) {
	var queue byLargestMissing
	for i := range c.all {
		if class := &c.all[i]; class.modulus.Less(class.least) {
			queue = append(queue, class)
		}
	}
	heap.Init(&queue)
	for len(queue) > 0 {
		class := queue[0]
		missing := class.largestMissing()
		if found, err := c.solveWith(missing); err != nil || found != class.answer {
			return missing.Inc(), err
		}
		if class.least = missing; class.modulus.Less(missing) {
			heap.Fix(&queue, 0)
		} else {
			heap.Pop(&queue)
		}
	}
	return num.One, nil
}

// largestMissing returns the number of lives that would come before the least.
func (c *class) largestMissing() num.Int { return c.least.Sub(c.modulus) }

// byLargestMissing is a heap.Interface, which puts the largest first.
type byLargestMissing []*class

func (q byLargestMissing) Len() int      { return len(q) }
func (q byLargestMissing) Swap(i, j int) { q[i], q[j] = q[j], q[i] }

func (q byLargestMissing) Less(i, j int) bool {
	return q[j].largestMissing().Less(q[i].largestMissing())
}

func (q *byLargestMissing) Push(c any) { *q = append(*q, c.(*class)) }

func (q *byLargestMissing) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
