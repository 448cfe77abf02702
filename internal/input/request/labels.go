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
		first, last, isRange := strings.Cut(item, "..")
		from, err := l.Parse(first)
		to := from
		if isRange && err == nil {
			to, err = l.Parse(last)
		}
		if err != nil {
			return nil, err
		}
		list = append(list, num.Range{From: num.Min(from, to), To: num.Max(from, to)})
	}
	return list, nil
}

// NameOf returns a soldier's name, if the soldiers have names.
func (l Labels) NameOf(label num.Int) (name string, named bool) {
	if l.Names == nil {
		return "", false
	}
	return l.Names[label.Sub(l.first).ClampUint64()], true
}
