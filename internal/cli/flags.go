package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/output"
)

// textFlag adds a flag whose value is not a file; completion offers the choices.
func textFlag(cmd *cobra.Command, name, help string, choices ...string) {
	cmd.Flags().Var(new(givenOnce), name, help)
	// This fails only for a flag that is missing or has completions already.
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

// givenOnce is a flag's text. A second, different one contradicts the first.
type givenOnce struct {
	text  string
	given bool
}

func (g *givenOnce) String() string { return g.text }

func (g *givenOnce) Type() string { return "string" }

func (g *givenOnce) Set(text string) error {
	if g.given && text != g.text {
		return fault.Invalid("it contradicts the earlier %s", fault.Quote(g.text))
	}
	g.text, g.given = text, true
	return nil
}

// choicesKey is the annotation of a flag that holds its few values.
const choicesKey = "choices"

// choiceFlag adds a flag with a few values, the first of them the default.
func choiceFlag(cmd *cobra.Command, name, help string, choices ...string) {
	textFlag(cmd, name, help+": "+strings.Join(choices, ", ")+" (default "+choices[0]+")", choices...)
	cmd.Flags().Lookup(name).Annotations = map[string][]string{choicesKey: choices}
}

func formatFlag(cmd *cobra.Command, more ...string) {
	choiceFlag(cmd, "format", "write as `FORMAT`", append([]string{"text", "csv", "json"}, more...)...)
}

func (in *invocation) has(flag string) bool { return in.cmd.Flags().Changed(flag) }

func (in *invocation) text(flag string) string { return in.cmd.Flags().Lookup(flag).Value.String() }

// texts returns the values of a flag that may be repeated, or none if the command lacks it.
func (in *invocation) texts(flag string) []string {
	if !in.has(flag) {
		return nil
	}
	return in.cmd.Flags().Lookup(flag).Value.(pflag.SliceValue).GetSlice()
}

func (in *invocation) on(flag string) bool { return in.has(flag) && in.text(flag) != "false" }

// exclude fails if two of the flags are given.
func (in *invocation) exclude(why string, flags ...string) error {
	var given []fault.Option
	for _, flag := range flags {
		if in.on(flag) {
			given = append(given, fault.Option(flag))
		}
	}
	if len(given) < 2 {
		return nil
	}
	return fault.Contradiction(given[0], given[1], why)
}

func (in *invocation) choice(flag string) (string, error) {
	choices := in.cmd.Flags().Lookup(flag).Annotations[choicesKey]
	chosen := strings.ToLower(in.text(flag))
	switch {
	case !in.has(flag):
		return choices[0], nil
	case slices.Contains(choices, chosen):
		return chosen, nil
	}
	return "", fault.Invalid("%v cannot be %s", fault.Option(flag), fault.Quote(in.text(flag))).
		Hint("choose from %s", strings.Join(choices, ", "))
}

// format returns the chosen format, in which "text" stands for plain.
func (in *invocation) format(plain output.Format) (output.Format, error) {
	chosen, err := in.choice("format")
	if chosen == "text" {
		return plain, err
	}
	return output.Format(chosen), err
}

// optional returns the value of a flag, or nil if it was not given.
func optional[T any](in *invocation, flag string, parse func(string) (T, error)) (*T, error) {
	if !in.has(flag) {
		return nil, nil
	}
	value, err := parse(in.text(flag))
	return &value, fault.InOption(err, fault.Option(flag))
}

// number returns a flag's number, at least least, or else the fallback.
func (in *invocation) number(flag string, least, fallback num.Int) (num.Int, error) {
	value, err := optional(in, flag, expr.Parse)
	if err != nil || value == nil {
		return fallback, err
	}
	return *value, fault.AtLeast(fault.Option(flag), *value, least)
}
