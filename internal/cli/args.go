package cli

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
)

func (in *invocation) usage(problem string) error {
	return fault.Invalid("%s", problem).Hint("usage: %s", in.cmd.UseLine())
}

// sizeText takes the argument that gives the number of soldiers, unless names do.
func (in *invocation) sizeText() (string, error) {
	if in.labels.Names != nil {
		return num.I(len(in.labels.Names)).String(), nil
	}
	if len(in.args) == 0 {
		return "", in.usage("the number of soldiers is missing")
	}
	text := in.args[0]
	in.args = in.args[1:]
	return text, nil
}

func (in *invocation) size() (num.Int, error) {
	text, err := in.sizeText()
	if err != nil {
		return num.Zero, err
	}
	return expr.Parse(text)
}

// onlySize is size where no other argument may follow.
func (in *invocation) onlySize() (num.Int, error) {
	n, err := in.size()
	if err != nil {
		return n, err
	}
	return n, in.noMoreArgs()
}

func (in *invocation) noMoreArgs() error {
	if len(in.args) == 0 {
		return nil
	}
	// The number of the names was meant as N.
	switch meant := in.meantAsStep(); {
	case meant != "" && in.args[0] != strconv.Itoa(len(in.labels.Names)):
		return fault.Invalid("the argument %s is one too many", fault.Quote(in.args[0])).
			Hint("did you mean %s?", meant)
	case in.labels.Names != nil:
		return fault.Invalid("the argument %s is one too many: %v and %v fix the soldiers", fault.Quote(in.args[0]), fault.Option("names"), fault.Option("deck"))
	}
	return in.usage("the argument " + fault.Quote(in.args[0]) + " is one too many")
}

// meantAsStep returns the command that "survivor 41 3" was meant to be, or "".
func (in *invocation) meantAsStep() string {
	all := in.cmd.Flags().Args()
	ruled := slices.ContainsFunc(request.Options, func(o request.Option) bool {
		return o.ID.Has(engine.WaysOfCounting) && in.has(o.Name())
	})
	if ruled || len(in.args) != 1 || !isNumber(in.args[0]) || in.cmd.Flags().Lookup("step") == nil || in.cmd.Name() == "step" {
		return ""
	}
	words := slices.Concat(strings.Fields(in.cmd.CommandPath()), all[:len(all)-1], []string{"--step", in.args[0]})
	in.cmd.Flags().Visit(func(flag *pflag.Flag) {
		if flag.Value.Type() != "bool" {
			words = append(words, "--"+flag.Name, flag.Value.String())
		} else if in.on(flag.Name) {
			words = append(words, "--"+flag.Name)
		}
	})
	return commandLine(words)
}

func isNumber(text string) bool {
	_, err := expr.Digits(1000).Parse(text)
	return err == nil
}

// commandLine joins words as a shell would need them.
func commandLine(words []string) string {
	for i, word := range words {
		if word == "" || strings.ContainsAny(word, " ^*()") {
			words[i] = `"` + word + `"`
		}
	}
	return strings.Join(words, " ")
}
