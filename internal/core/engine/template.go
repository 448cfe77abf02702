package engine

import (
	"cmp"
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Formula is the value of an option that depends on n or on the user's variables.
type Formula struct {
	Option Options
	Text   string // as it was written
	Uses   counts.Names
	// Set works the formula out, and gives the option that value.
	Set func(*Spec, counts.Scope) error
}

// SetFormula sets an option to a value that waits for its variables.
func (s *Spec) SetFormula(f Formula) {
	s.give(f.Option)
	s.formulas = append(slices.Clip(s.formulas), f)
}

// dropFormulas forgets the formulas of these options. Copies of the spec keep theirs.
func (s *Spec) dropFormulas(options Options) {
	isDropped := func(f Formula) bool { return f.Option.Has(options) }
	if slices.ContainsFunc(s.formulas, isDropped) {
		s.formulas = slices.DeleteFunc(slices.Clone(s.formulas), isDropped)
	}
}

// Using returns the options whose formulas use any of these names.
func (s *Spec) Using(names counts.Names) (options Options) {
	for _, f := range s.formulas {
		if f.Uses&names != 0 {
			options |= f.Option
		}
	}
	return options
}

// Bind works out the formulas of these options.
func (s *Spec) Bind(options Options, scope counts.Scope) error {
	formulas := s.formulas
	s.formulas = nil
	for i := range formulas {
		if f := &formulas[i]; !f.Option.Has(options) {
			s.formulas = append(s.formulas, *f)
		} else if err := f.Set(s, scope); err != nil {
			return fault.InOption(err, f.Option.Name())
		}
	}
	return nil
}

// Template is a Spec that has been checked, as far as that needs no values for its
// variables. With those values it gives a Rule, and so a game.
type Template struct {
	rule Rule
	spec *Spec // set if there are formulas
	// onlyStartVaries says that the rule serves all the same, with another start. Otherwise formulas leave it unset.
	onlyStartVaries bool
}

// Template checks the spec.
func (s *Spec) Template() (t Template, err error) {
	if len(s.formulas) > 0 {
		t.spec, t.onlyStartVaries = new(*s), s.Using(counts.N|counts.Variables) == Start
		if !t.onlyStartVaries {
			return t, s.CheckOptions()
		}
	}
	t.rule, err = s.rule()
	return t, err
}

// Reset makes g the game that the template gives for these variables.
func (t *Template) Reset(g *Game, scope counts.Scope, settings *Settings) error {
	if t.spec == nil {
		return g.reset(scope.N, &t.rule, settings)
	}
	spec := new(*t.spec)
	if !t.onlyStartVaries {
		return spec.Reset(g, scope, settings)
	}
	if err := cmp.Or(checkSize(scope.N), spec.Bind(Start, scope)); err != nil {
		return err
	}
	rule := t.rule
	rule.Start = &spec.start
	return g.reset(scope.N, &rule, settings)
}

// Reset is Template.Reset for a spec that gives one game only. It binds the spec.
func (s *Spec) Reset(g *Game, scope counts.Scope, settings *Settings) error {
	if err := checkSize(scope.N); err != nil {
		return cmp.Or(s.CheckOptions(), err)
	}
	usesSize := s.Using(counts.N).Has(^Start)
	if err := s.Bind(AllOptions, scope); err != nil {
		return err
	}
	rule, err := s.rule()
	if err != nil {
		return err
	}
	rule.onlyForItsSize = usesSize
	return g.reset(scope.N, &rule, settings)
}

// Game checks the spec, and returns its game of n soldiers.
func (s *Spec) Game(n num.Int, settings Settings) (*Game, error) {
	g := new(Game)
	if err := new(*s).Reset(g, counts.Scope{N: n}, &settings); err != nil {
		return nil, err
	}
	return g, nil
}
