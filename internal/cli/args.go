package cli

import (
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

func (in *invocation) usage(problem string) error { return in.withUsage(fault.Invalid("%s", problem)) }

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
	n, err := expr.Parse(text)
	return n, in.suggestNames(text, err)
}

// suggestNames improves the error for a size that is rather a name, or a file of names.
func (in *invocation) suggestNames(size string, err error) error {
	first, _ := utf8.DecodeRuneInString(size)
	if !errors.Is(err, fault.ErrInvalid) || in.reply != nil {
		return err
	}
	notNumber := fault.Invalid("%s is not a number of soldiers", fault.Quote(size))
	if info, errStat := os.Stat(size); errStat == nil && !info.IsDir() {
		return notNumber.Hint("to play with the names in that file, give %v %s",
			fault.Option("names"), output.ShellCommand(size))
	}
	if several := len(in.args) > 0 || strings.Contains(size, ","); several && unicode.IsLetter(first) {
		return notNumber.Hint("to play with names, give a file of them to %v, or pipe them in: %s",
			fault.Option("names"), "echo 'Ana, Bo, Cy' | "+in.suggestion([]string{"--names", "-"}, ""))
	}
	return err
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
	// An argument that is the number of the names was meant as N, not as a step.
	switch meant := in.meantAsStep(); {
	case meant != "" && in.args[0] != strconv.Itoa(len(in.labels.Names)):
		return fault.Invalid("the argument %s is one too many", fault.Quote(in.args[0])).
			Hint("did you mean %s?", meant)
	case in.labels.Names != nil:
		return fault.Invalid("the argument %s is one too many: %v and %v fix the soldiers",
			fault.Quote(in.args[0]), fault.Option("names"), fault.Option("deck"))
	}
	return in.usage("the argument " + fault.Quote(in.args[0]) + " is one too many")
}

// meantAsStep returns the command that "survivor 41 3" was meant to be, or "".
func (in *invocation) meantAsStep() string {
	all := in.cmd.Flags().Args()
	ruled := slices.ContainsFunc(request.Options, func(o request.Option) bool {
		return o.ID.Has(engine.WaysOfCounting) && in.has(o.Name())
	})
	takesStep := in.cmd.Flags().Lookup("step") != nil && in.cmd.Name() != "step" // find step looks for it
	if ruled || !takesStep || len(in.args) != 1 || !isNumber(in.args[0]) {
		return ""
	}
	return in.suggestion(append(slices.Clone(all[:len(all)-1]), "--step", in.args[0]), "")
}

func isNumber(text string) bool {
	_, err := expr.Digits(1000).Parse(text)
	return err == nil
}
