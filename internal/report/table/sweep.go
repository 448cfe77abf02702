// Package table asks one question of a family of games, and streams the answers in a
// fixed order, on all cores and in constant memory.
//
// A family is nested loops: the user's variables, then n, then each parameter that is
// given as a list. The list of a loop may use the values of the loops outside it.
package table

import (
	"maps"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/report/question"
)

// Family is games as the user has written them.
type Family struct {
	For   []string // the variables, each as NAME=LIST
	Sizes string
	// NumbersMayHaveCommas says that 1,500 is one number rather than two, as a size or a parameter.
	NumbersMayHaveCommas bool
	// Given is the options of the rule, by name. Those that take a number may be lists.
	Given map[string]string
}

// Sweep is one question asked of a family of games.
type Sweep struct {
	// Question is the survivor, until another is put here.
	Question question.Question
	// Reader reads what else may use the variables.
	Reader   request.Reader
	Spec     engine.Spec // what the games share
	Settings engine.Settings

	loops   []*loop // in the order of their columns
	nesting []*loop // the same, from the outermost in
	sizes   *loop
	across  *loop // nil unless the table is two-way
	// keepsBlanks gives a game that lacks what is asked about a row with Empty answers.
	keepsBlanks bool
}

// loop is a variable, n, or a parameter.
type loop struct {
	name    string
	values  *expr.List
	endless bool           // inf follows the values
	option  engine.Options // of a parameter
	isUsed  bool           // by some formula, if it is a variable
	column  int            // the variables come first, so this is also their index in a Scope
}

// isSingle reports whether the loop has just one value each time.
func (l *loop) isSingle() bool { return !l.endless && l.values.IsSingle() }

// isFixed reports whether the loop has the same values each time.
func (l *loop) isFixed() bool { return l.values.Uses() == 0 }

// maxVariables keeps the corners of a family, each of which is checked, few enough.
const maxVariables = 10

// NewSweep reads a family.
func NewSweep(f Family, r request.Reader, settings engine.Settings) (*Sweep, error) {
	s := &Sweep{Question: question.Survivor(), Reader: r, Settings: settings}
	s.Reader.Syntax.Names |= counts.Variables
	s.Reader.Syntax.OnVariable = func(index int) { s.loops[index].isUsed = true }
	if len(f.For) > maxVariables {
		return nil, fault.Limit("%v gives more than the limit of %d variables", fault.Option("for"), maxVariables)
	}
	for _, text := range f.For {
		if err := s.addVariable(text); err != nil {
			return nil, fault.InOption(err, "for")
		}
	}
	if err := s.addSizes(f); err != nil {
		return nil, err
	}
	if err := s.addRule(f); err != nil {
		return nil, err
	}
	s.Reader.Labels = r.Labels.Under(s.Spec.Has(engine.OneBased))
	s.nesting = slices.Clone(s.loops)
	return s, s.Spec.CheckOptions()
}

func (s *Sweep) add(l *loop) *loop {
	l.column = len(s.loops)
	s.loops = append(s.loops, l)
	return l
}

func (s *Sweep) loopCalled(name string) *loop {
	if i := slices.IndexFunc(s.loops, func(l *loop) bool { return strings.EqualFold(l.name, name) }); i >= 0 {
		return s.loops[i]
	}
	return nil
}

// Varies reports whether a variable or a parameter has a column.
func (s *Sweep) Varies(name string) bool { return s.loopCalled(name) != nil }

func (s *Sweep) variables() []*loop { return s.loops[:s.sizes.column] }

func (s *Sweep) parameters() []*loop { return s.loops[s.sizes.column+1:] }

func (s *Sweep) addVariable(text string) error {
	name, list, hasList := strings.Cut(expr.Plain(text), "=")
	name = strings.TrimSpace(name)
	if !hasList {
		return fault.Invalid("%s lacks its values", fault.Quote(text)).Hint("write a name and a list, as in k=1..9")
	}
	if strings.Contains(list, "=") {
		return fault.Invalid("%s has several variables", fault.Quote(text)).
			Hint("repeat %v for each", fault.Option("for"))
	}
	if err := expr.CheckVariable(name); err != nil {
		return err
	}
	// A column called hit would pass for the rule's, whatever the rule is.
	if _, isOption := request.Lookup(strings.ToLower(name)); isOption {
		return fault.Invalid("the name %s is reserved, as it belongs to the rule", name).
			Hint("choose another, such as k")
	}
	if s.loopCalled(name) != nil {
		return fault.Invalid("there are two variables called %s", name)
	}
	values, err := s.Reader.In("for").List(strings.TrimSpace(list), 0)
	if err != nil {
		return fault.Within(err, "%s", name)
	}
	s.add(&loop{name: name, values: values})
	s.Reader.Syntax.Variables = append(s.Reader.Syntax.Variables, name)
	return nil
}

func (s *Sweep) addSizes(f Family) (err error) {
	var sizes request.Subjects
	if f.NumbersMayHaveCommas {
		sizes, err = s.Reader.NumberOrList(f.Sizes, 0)
	} else {
		sizes.List, err = s.Reader.List(f.Sizes, 0)
	}
	s.sizes = s.add(&loop{name: "n", values: sizes.List})
	return err
}

// addRule makes a loop of each parameter that varies by itself, and the spec of the rest.
func (s *Sweep) addRule(f Family) (err error) {
	shared := maps.Clone(f.Given)
	for _, option := range request.Options {
		text, is := f.Given[option.Name()]
		isFormula := expr.MayUseNames(text) && !strings.Contains(text, "..") && !strings.Contains(expr.Plain(text), ",")
		if !is || option.Kind != request.Number || isFormula {
			continue
		}
		if f.NumbersMayHaveCommas && strings.Contains(expr.Plain(text), ",") {
			if _, err := expr.Parse(text); err == nil {
				continue
			}
		}
		l, err := s.readParameter(option, text)
		if err != nil {
			return fault.InOption(err, option.ID.Name())
		}
		// Any number will do in the spec for now, since each game sets its own.
		shared[option.Name()] = "1"
		if values, _ := l.values.Fixed(); l.isSingle() && l.isFixed() {
			shared[option.Name()] = values[0].From.String()
		} else {
			s.add(l)
		}
	}
	s.Spec, err = s.Reader.Spec(shared)
	return err
}

func (s *Sweep) readParameter(option request.Option, text string) (l *loop, err error) {
	items := strings.Split(text, ",")
	count := len(items)
	if option.ID == engine.Lives {
		items = slices.DeleteFunc(items, expr.IsInfinite)
	}
	l = &loop{name: option.Name(), values: expr.FixedList(nil), endless: len(items) < count, option: option.ID}
	if len(items) > 0 {
		l.values, err = s.Reader.Syntax.With(counts.N).List(strings.Join(items, ","))
	}
	return l, err
}

// uses reports whether the values of one loop depend directly on those of another.
func (s *Sweep) uses(inner, outer *loop) bool {
	if outer == s.sizes {
		return inner.values.Uses()&counts.N != 0
	}
	return outer.column < s.sizes.column && inner.values.UsesVariable(outer.column)
}

// IsOneGame reports whether the family has no variables, and just one game.
func (s *Sweep) IsOneGame() bool { return s.VariesOnlySize() && s.sizes.isSingle() }

// VariesOnlySize reports whether n alone tells the games of the family apart.
func (s *Sweep) VariesOnlySize() bool { return len(s.loops) == 1 }
