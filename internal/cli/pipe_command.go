package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
)

// askable is a command that can be run many times, with keys in place of flags.
type askable struct {
	name  string
	cmd   *cobra.Command
	flags map[string]*pflag.Flag // by key
}

func newAskable(name string, cmd *cobra.Command) *askable {
	a := &askable{name: name, cmd: cmd, flags: map[string]*pflag.Flag{}}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		// The pipe reads no files, and its soldiers are always numbers.
		if !slices.Contains(flag.Annotations[groupKey], namesGroup) {
			a.flags[keyOf(flag.Name)] = flag
		}
	})
	return a
}

// keyOf returns the key for a flag, which most languages can take as a keyword.
func keyOf(flag string) string {
	if flag == "for" || flag == "from" {
		return flag + "_"
	}
	return strings.ReplaceAll(flag, "-", "_")
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

func (a *askable) takesSubjects() bool { return strings.HasSuffix(a.cmd.Use, "...") }

// keys returns all that a question may hold besides ask.
func (a *askable) keys() []string {
	keys := append(sortedKeys(a.flags), "n", "names")
	if a.takesSubjects() {
		keys = append(keys, "subjects")
	}
	return keys
}

// vocabulary names options by their keys, and drops the hints about those that the command lacks.
func (a *askable) vocabulary() fault.Vocabulary {
	return fault.Vocabulary{Option: func(option fault.Option) (string, bool) {
		key := keyOf(string(option))
		return key, a.flags[key] != nil
	}}
}

// setFlags gives the flags these values, and the others their defaults.
func (a *askable) setFlags(values map[string]json.RawMessage) error {
	for _, flag := range a.flags {
		resetFlag(flag)
	}
	for _, key := range sortedKeys(values) {
		flag := a.flags[key]
		if flag == nil {
			return a.unknownKey(key)
		}
		if isNull(values[key]) {
			continue
		}
		if err := setFlag(flag, values[key]); err != nil {
			return fault.Within(err, "%s", key)
		}
	}
	return nil
}

func resetFlag(flag *pflag.Flag) {
	if !flag.Changed {
		return
	}
	flag.Changed = false
	// No flag refuses its default.
	switch value := flag.Value.(type) {
	case *givenOnce:
		*value = givenOnce{}
	case pflag.SliceValue:
		_ = value.Replace(nil)
	default:
		_ = value.Set(flag.DefValue)
	}
}

func setFlag(flag *pflag.Flag, value json.RawMessage) error {
	flag.Changed = true
	if repeatable, is := flag.Value.(pflag.SliceValue); is {
		texts, err := assignments(value)
		return cmp.Or(err, repeatable.Replace(texts))
	}
	text, err := valueText(value)
	if flag.Value.Type() != "bool" {
		return cmp.Or(err, flag.Value.Set(text))
	}
	on, err := request.ParseSwitch(cmp.Or(text, string(value)))
	flag.Changed = on
	return cmp.Or(err, flag.Value.Set(strconv.FormatBool(on)))
}

// unknownKeyError is the error of a key that the question does not take.
type unknownKeyError struct{ error }

func (a *askable) unknownKey(key string) error {
	if strings.EqualFold(key, "k") {
		return unknownKeyError{request.AmbiguousK()}
	}
	err := fault.Invalid("%s takes no keyword %s", a.name, fault.Quote(key))
	if similar := similarFlags(a.cmd, strings.ReplaceAll(key, "_", "-")); len(similar) > 0 {
		err = err.Hint("did you mean %v?", fault.Option(strings.TrimPrefix(similar[0], "--")))
	}
	return unknownKeyError{err}
}

// preferRows asks for JSON unless the question has chosen a format, and reports whether JSON will come.
func (a *askable) preferRows() bool {
	format := a.flags["format"]
	if format == nil || format.Changed {
		return false
	}
	format.Changed = true
	return format.Value.Set("json") == nil
}

func (a *askable) run(ctx context.Context, args []string) error {
	// After the two hyphens nothing is taken for a flag.
	if err := a.cmd.Flags().Parse(append([]string{"--"}, args...)); err != nil {
		return err
	}
	a.cmd.SetContext(ctx)
	if prepare := a.cmd.PreRunE; prepare != nil {
		if err := prepare(a.cmd, args); err != nil {
			return err
		}
	}
	return a.cmd.RunE(a.cmd, args)
}
