package request

import (
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/lazy"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
)

// List reads numbers and ranges, which may use these names besides the user's variables.
// It warns if a comma may have been meant to set off thousands.
func (r Reader) List(typed string, names counts.Names) (*expr.List, error) {
	text := typed
	if r.Load != nil {
		var err error
		if text, err = r.Load(typed); err != nil {
			return nil, err
		}
	}
	list, err := r.Syntax.With(names).List(text)
	if err == nil {
		r.Tell(expr.CommaWarning(typed))
	}
	return list, err
}

// Subjects is what a question is about: places, or soldiers.
type Subjects struct {
	*expr.List
	// Listed says that they were given as a list, so that each gets a row and they all a column.
	Listed bool
}

// Subject returns one place or soldier as Subjects.
func Subject(value num.Int) Subjects { return Subjects{List: expr.FixedList(num.Single(value))} }

// couldBeTwo matches a number such as 100,200, whose parts are alike in length.
var couldBeTwo = lazy.Regexp(`^\s*\d{3},[1-9]\d\d\s*$`)

// NumberOrList reads one number or formula if it can, so that 1,500 is fifteen hundred, and otherwise a List.
func (r Reader) NumberOrList(text string, names counts.Names) (Subjects, error) {
	if !strings.HasPrefix(text, "@") && !strings.Contains(text, "..") {
		f, err := r.Syntax.With(names).Formula(text)
		hasComma := strings.Contains(expr.Plain(text), ",")
		if err == nil && hasComma && (f.Uses() != 0 || couldBeTwo().MatchString(text)) {
			r.Tell(fault.Warn("the comma in %s is taken to set off thousands", fault.Quote(text)).
				Hint("for a list, put a space after it"))
		}
		if err == nil {
			return Subjects{List: expr.SingleList(f)}, nil
		}
		if !hasComma {
			return Subjects{}, err
		}
	}
	list, err := r.List(text, names)
	return Subjects{list, true}, err
}

// Places reads places, which may depend on n.
func (r Reader) Places(text string) (Subjects, error) { return r.NumberOrList(text, counts.N) }

// Soldiers reads soldiers as Places does, or by name if they have names.
func (r Reader) Soldiers(text string) (Subjects, error) {
	if r.Labels.Names == nil {
		return r.Places(text)
	}
	labels, err := r.Labels.IndexedFor(strings.Count(text, ",")).ParseList(text)
	return Subjects{expr.FixedList(labels), !labels.Len().Is(1)}, err
}
