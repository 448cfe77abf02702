package expr

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// List is numbers and ranges that may depend on n and the user's variables: "1,n-2..n" or "k..3*k..2".
type List struct {
	text   string
	ranges num.List      // of the items that use no name
	items  []formulaItem // the others
	spend  func(steps float64) error
}

// formulaItem is a number, or the two ends of a range and perhaps its stride.
type formulaItem struct {
	parts []*Formula
	after int // so many of the fixed ranges
}

// maxFormulaItems bounds the memory of a list, as a formula takes far more than a number.
const maxFormulaItems = 1_000_000

// List reads a List.
func (s Syntax) List(text string) (*List, error) {
	p := s.parser() // shared, so that its limit on work covers the whole list
	l := &List{text: text, ranges: make(num.List, 0, strings.Count(text, ",")+1), spend: s.Spend}
	err := eachItem(text, func(item string) (err error) {
		if s.Names != 0 && MayUseNames(item) {
			if added, err := l.addFormulas(p, item); added || err != nil {
				return err
			}
		}
		l.ranges, err = p.appendItem(l.ranges, item)
		return err
	})
	if err != nil {
		return nil, err
	}
	return l, nil
}

// addFormulas adds an item if it uses a name.
func (l *List) addFormulas(p *parser, text string) (added bool, err error) {
	item := formulaItem{after: len(l.ranges)}
	for _, part := range strings.SplitN(text, "..", 3) {
		f, err := p.formula(part)
		if err != nil {
			return false, err
		}
		item.parts, added = append(item.parts, f), added || f.Uses() != 0
	}
	if added {
		l.items = append(l.items, item)
	}
	if len(l.items) > maxFormulaItems {
		return false, fault.Limit("the list has more than the limit of %d formulas", maxFormulaItems)
	}
	return added, nil
}

// appendItem appends a number or a range that uses no name. As in bash, a range with a stride may go down.
func (p *parser) appendItem(list num.List, item string) (_ num.List, err error) {
	if !strings.Contains(item, "..") {
		value, err := p.parse(item)
		return append(list, num.Range{From: value, To: value}), err
	}
	parts := strings.SplitN(item, "..", 3)
	values := [3]num.Int{2: num.One}
	for i, part := range parts {
		if values[i], err = p.parse(part); err != nil {
			return nil, err
		}
	}
	switch from, to, stride := values[0], values[1], values[2]; {
	case to.Less(from) && len(parts) == 2:
		return nil, fault.Invalid("the range %s runs backwards", fault.Quote(item)).
			Hint("put the smaller number first, or add ..-1 to count down")
	case to.Less(from):
		values[2] = num.Zero.Sub(stride.Abs())
	case from.Less(to) && stride.Negative():
		return nil, fault.Invalid("the range %s goes up, but its stride is negative", fault.Quote(item))
	}
	return appendRange(list, values)
}

// appendRange appends the numbers from the first value towards the second, the third apart. There may be none.
func appendRange(list num.List, values [3]num.Int) (num.List, error) {
	switch from, to, stride := values[0], values[1], values[2]; {
	case stride.Is(0):
		return nil, fault.Invalid("the stride of a range cannot be 0")
	case !stride.Negative() && !to.Less(from):
		return append(list, num.Strided(from, to, stride)), nil
	case stride.Negative() && !from.Less(to):
		if from.Sub(to).Div(stride.Abs()).Add(num.I(len(list))).ClampUint64() >= maxSingles {
			return nil, errTooManySingles
		}
		for ; !from.Less(to); from = from.Add(stride) {
			list = append(list, num.Range{From: from, To: from})
		}
	}
	return list, nil
}

// FixedList returns these numbers as a List.
func FixedList(numbers num.List) *List { return &List{ranges: numbers} }

// SingleList returns the list of one number.
func SingleList(f *Formula) *List {
	if value, is := f.Fixed(); is {
		return &List{text: f.String(), ranges: num.Single(value)}
	}
	return &List{text: f.String(), items: []formulaItem{{parts: []*Formula{f}}}}
}

// String returns the list as it was written.
func (l *List) String() string { return l.text }

// Fixed returns the numbers of a list that uses no name.
func (l *List) Fixed() (numbers num.List, is bool) { return l.ranges, l.items == nil }

// IsSingle reports whether the list always has exactly one number.
func (l *List) IsSingle() bool {
	if l.items == nil {
		return len(l.ranges) == 1 && l.ranges.Len().Is(1)
	}
	return len(l.ranges) == 0 && len(l.items) == 1 && len(l.items[0].parts) == 1
}

// Uses returns the names that the list uses.
func (l *List) Uses() (names counts.Names) {
	for _, item := range l.items {
		for _, part := range item.parts {
			names |= part.Uses()
		}
	}
	return names
}

// UsesVariable reports whether the list uses the user's variable of this index.
func (l *List) UsesVariable(index int) bool {
	isIt := func(in instruction) bool { return in.name == counts.Variables && in.index == index }
	return slices.ContainsFunc(l.items, func(item formulaItem) bool {
		return slices.ContainsFunc(item.parts, func(f *Formula) bool { return slices.ContainsFunc(f.program, isIt) })
	})
}

// At returns the numbers, which must not be changed; they may lie in the memory of room. A range that
// runs against its stride, as 2..n does for one soldier, is left out, so there may be none.
func (l *List) At(scope counts.Scope, room *num.List) (_ num.List, err error) {
	if l.items == nil {
		return l.ranges, nil
	}
	list, copied := (*room)[:0], 0
	for _, item := range l.items {
		list, copied = append(list, l.ranges[copied:item.after]...), item.after
		values := [3]num.Int{2: num.One}
		for i, part := range item.parts {
			if values[i], err = part.At(scope); err != nil {
				return nil, err
			}
		}
		if len(item.parts) == 1 {
			values[1] = values[0]
		}
		if list, err = appendRange(list, values); err != nil {
			return nil, err
		}
	}
	list = append(list, l.ranges[copied:]...)
	*room = list
	return list, nil
}

// AllAt returns every number of a list that has at most so many.
func (l *List) AllAt(scope counts.Scope, most int) ([]num.Int, error) {
	const stepsPerEntry = 100 // to write it out, and to make it part of a rule
	list, err := l.At(scope, new(num.List))
	if err == nil && l.spend != nil {
		err = l.spend(stepsPerEntry * min(list.Len().Float(), float64(most)))
	}
	if err != nil {
		return nil, err
	}
	all := expansion{most: most}
	err = all.add(list)
	return all.values, err
}
