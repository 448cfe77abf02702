package cli

import (
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
)

func (in *invocation) usage(problem string) error {
	return fault.Invalid("%s; usage: %s", problem, in.cmd.UseLine())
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
	switch {
	case len(in.args) == 0:
		return nil
	case in.labels.Names != nil:
		return fault.Invalid("the argument %s is one too many: %v and %v fix the soldiers", fault.Quote(in.args[0]), fault.Option("names"), fault.Option("deck"))
	}
	return in.usage("the argument " + fault.Quote(in.args[0]) + " is one too many")
}
