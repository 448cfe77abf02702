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
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/request"
)

// unknownKeyError is the error of a key that the question does not take.
type unknownKeyError struct{ error }

// pipeQuestion is one line of the pipe's input.
type pipeQuestion struct {
	ask         string
	names       names.List
	n, subjects json.RawMessage
	values      map[string]json.RawMessage // of the flags, by key
}

func parsePipeQuestion(line []byte) (q pipeQuestion, err error) {
	if err := json.Unmarshal(line, &q.values); err != nil {
		return q, fault.Invalid("%s is not a JSON object", fault.Quote(string(line)))
	}
	take := func(key string) json.RawMessage {
		defer delete(q.values, key)
		return q.values[key]
	}
	maps.DeleteFunc(q.values, func(_ string, value json.RawMessage) bool { return string(value) == "null" })
	if json.Unmarshal(take("ask"), &q.ask) != nil {
		return q, fault.Invalid("ask must name the question, as a string")
	}
	q.n, q.subjects = take("n"), take("subjects")
	if list := take("names"); list != nil {
		if json.Unmarshal(list, &q.names) != nil || q.n != nil {
			return q, fault.Invalid("names must be a list of strings, in place of n")
		}
		q.n = num.I(len(q.names)).Append(nil)
	}
	return q, nil
}

// arguments returns the arguments of the command.
func (q pipeQuestion) arguments(command *askable) (args []string, err error) {
	if q.n == nil {
		return nil, fault.Invalid("n is missing")
	}
	n, err := valueText(q.n)
	if err != nil || q.subjects == nil {
		return []string{n}, fault.Within(err, "n")
	}
	if !command.takesSubjects() {
		return nil, command.unknownKey("subjects")
	}
	subjects, err := valueText(q.subjects)
	return []string{n, subjects}, err
}

// valueText returns a number, a string or a list of them, as it would be typed.
func valueText(value json.RawMessage) (string, error) {
	var items []json.RawMessage
	if value[0] != '[' {
		return scalarText(value)
	}
	if err := json.Unmarshal(value, &items); err != nil || len(items) == 0 {
		return "", fault.Invalid("the list is empty")
	}
	texts := make([]string, len(items))
	for i, item := range items {
		var err error
		if texts[i], err = scalarText(item); err != nil {
			return "", err
		}
	}
	if len(texts) == 1 && strings.Trim(texts[0], "0123456789") == "" {
		return texts[0] + ".." + texts[0], nil // which keeps it a list
	}
	// The space keeps the items 1 and 500 from being read as 1,500.
	return strings.Join(texts, ", "), nil
}

func scalarText(value json.RawMessage) (text string, err error) {
	switch first := value[0]; {
	case first == '"':
		err = json.Unmarshal(value, &text)
		return text, err
	case first == '-', '0' <= first && first <= '9':
		return string(value), nil // every digit, which a float64 would lose
	}
	return "", fault.Invalid("it takes a number or a string, not %s", fault.Quote(string(value)))
}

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

// assignments reads the values of a flag that may be repeated: "k=1..9" or {"k": VALUE}, or a list of those.
func assignments(value json.RawMessage) (texts []string, err error) {
	var items []json.RawMessage
	if json.Unmarshal(value, &items) != nil {
		items = []json.RawMessage{value}
	}
	for _, item := range items {
		var prefix string
		var object map[string]json.RawMessage
		if json.Unmarshal(item, &object) == nil && len(object) == 1 {
			name := sortedKeys(object)[0]
			prefix, item = name+"=", object[name]
		}
		text, err := valueText(item)
		if err != nil {
			return nil, err
		}
		texts = append(texts, prefix+text)
	}
	return texts, nil
}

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
	return a.cmd.RunE(a.cmd, args)
}
