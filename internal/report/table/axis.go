package table

import (
	"cmp"
	"iter"
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// Axis is a parameter that takes several values.
type Axis struct {
	Name    string
	Values  num.List
	Endless bool // inf follows the values

	option engine.Options
	// sized is set if the values depend on n. Values then has those of the least and the greatest size.
	sized expr.SizedList
}

// Value is one value of an Axis.
type Value struct {
	Number  num.Int
	Endless bool
}

// isAxis reports whether an option is to be read as a list, as any that takes a
// number may be. A formula for the step has a name in it, and is shared by all the games.
func isAxis(option request.Option, text string) bool {
	if option.ID == engine.Step && strings.ContainsFunc(text, isNameLetter) {
		return strings.Contains(text, "..") || strings.Contains(text, ",")
	}
	return option.Kind == request.Number
}

func isNameLetter(r rune) bool { return unicode.IsLetter(r) && unicode.ToLower(r) != 'e' } // as in 1e6

func parseAxis(option request.Option, text string, sizes num.Range) (axis Axis, err error) {
	items := strings.Split(text, ",")
	count := len(items)
	if option.ID == engine.Lives {
		items = slices.DeleteFunc(items, request.IsInfinite)
	}
	axis = Axis{Name: option.Name(), Endless: len(items) < count, option: option.ID}
	if len(items) == 0 {
		return axis, nil
	}
	text = strings.Join(items, ",")
	axis.Values, err = expr.ParseList(text)
	if err == nil || (len(items) == 1 && !strings.Contains(text, "..")) {
		return axis, err
	}
	// A list or a range may use n.
	axis.sized, err = expr.ParseSizedList(text)
	if err != nil {
		return axis, err
	}
	least, errLeast := axis.sized.For(sizes.From)
	greatest, errGreatest := axis.sized.For(sizes.To)
	axis.Values = slices.Concat(least, greatest)
	if err := cmp.Or(errLeast, errGreatest); err != nil || len(axis.Values) > 0 {
		return axis, err
	}
	return axis, fault.Invalid("%s has no numbers for n = %v", fault.Quote(text), sizes.To)
}

// Len returns the number of values.
func (a Axis) Len() num.Int {
	if a.Endless {
		return a.Values.Len().Inc()
	}
	return a.Values.Len()
}

// All yields the values in order.
func (a Axis) All() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for value := range a.Values.All() {
			if !yield(Value{Number: value}) {
				return
			}
		}
		if a.Endless {
			yield(Value{Endless: true})
		}
	}
}

// extremes returns the least value first, then the greatest, then inf.
func (a Axis) extremes() (values []Value) {
	if len(a.Values) > 0 {
		bounds := a.Values.Bounds()
		values = []Value{{Number: bounds.From}, {Number: bounds.To}}
	}
	if a.Endless {
		values = append(values, Value{Endless: true})
	}
	return values
}

func (a Axis) set(spec *engine.Spec, v Value) {
	if v.Endless {
		spec.SetEndless()
	} else {
		spec.SetNumber(a.option, v.Number)
	}
}

// String returns the value for prose.
func (v Value) String() string {
	if v.Endless {
		return "inf"
	}
	return v.Number.Short()
}

// Cell returns the value for a table.
func (v Value) Cell() output.Cell {
	if v.Endless {
		return output.Text(v.String())
	}
	return output.Number(v.Number)
}
