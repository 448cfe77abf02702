package request

import (
	"strings"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/names"
)

// Labels reads and writes soldiers: as numbers, or by name if there are Names.
type Labels struct {
	Names names.List
	first num.Int
	find  func(name string) (int, error) // nil until Indexed
}

// Indexed returns labels in which many names can be looked up quickly.
func (l Labels) Indexed() Labels {
	if l.find == nil {
		l.find = l.Names.Finder()
	}
	return l
}

// IndexedFor is Indexed, if that pays for looking up so many names.
func (l Labels) IndexedFor(names int) Labels {
	const worthAnIndex = 20
	if l.Names == nil || names < worthAnIndex {
		return l
	}
	return l.Indexed()
}

// Under returns the labels of a game that counts from 0 or from 1.
func (l Labels) Under(oneBased bool) Labels {
	l.first = num.Zero
	if oneBased {
		l.first = num.One
	}
	return l
}

// Parse returns the label that text stands for.
func (l Labels) Parse(text string) (num.Int, error) {
	if l.Names == nil {
		return expr.Parse(text)
	}
	find := l.find
	if find == nil {
		find = l.Names.Find
	}
	index, err := find(text)
	return l.first.Add(num.I(index)), err
}

// ParseList reads soldiers and ranges of them, separated by commas.
func (l Labels) ParseList(text string) (list num.List, err error) {
	if l.Names == nil {
		return expr.ParseList(text)
	}
	if label, err := l.Parse(text); err == nil {
		return num.Single(label), nil // a name with a comma in it
	}
	for item := range strings.SplitSeq(text, ",") {
		numbered, err := l.parseItem(item)
		if err != nil {
			return nil, err
		}
		list = append(list, numbered...)
	}
	return list, nil
}

// parseItem reads a name, or a range of them. Without a stride, its ends may come in either order.
func (l Labels) parseItem(item string) (num.List, error) {
	parts := strings.SplitN(item, "..", 3)
	from, err := l.Parse(parts[0])
	to := from
	if len(parts) > 1 && err == nil {
		to, err = l.Parse(parts[1])
	}
	if len(parts) > 2 && err == nil {
		return expr.ParseList(from.String() + ".." + to.String() + ".." + parts[2])
	}
	return num.List{{From: num.Min(from, to), To: num.Max(from, to)}}, err
}

// NameOf returns a soldier's name, if the soldiers have names.
func (l Labels) NameOf(label num.Int) (name string, named bool) {
	if l.Names == nil {
		return "", false
	}
	return l.Names[label.Sub(l.first).ClampUint64()], true
}
