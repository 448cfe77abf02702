// Package fault defines the errors that users see. One message serves the
// library, the command line and the explorer; each spells option names its way.
package fault

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/core/num"
)

// The kinds of fault, for errors.Is.
var (
	ErrInvalid  = errors.New("invalid input")
	ErrLimit    = errors.New("beyond a limit")
	ErrNotFound = errors.New("nothing found")
)

// Option is a message argument that names an option, such as "hit".
type Option string

// Error is a fault of one kind with a message.
type Error struct {
	kind   error
	format string
	args   []any
}

// Invalid reports bad input.
func Invalid(format string, args ...any) error { return &Error{ErrInvalid, format, args} }

// Limit reports valid input that lies beyond a limit.
func Limit(format string, args ...any) error { return &Error{ErrLimit, format, args} }

// NotFound reports a search that came up empty.
func NotFound(format string, args ...any) error { return &Error{ErrNotFound, format, args} }

// AtLeast fails if an option's value is too small.
func AtLeast(option Option, value, least num.Int) error {
	if value.Less(least) {
		return Invalid("%v must be at least %v, not %v", option, least, value)
	}
	return nil
}

// Within says where err arose: "context: message".
func Within(err error, format string, args ...any) error {
	if err == nil {
		return nil
	}
	return &Error{err, format + ": %v", append(slices.Clone(args), err)}
}

// Error spells options as the library's functions: max-work is MaxWork.
func (e *Error) Error() string {
	return e.spell(func(option string) (name string) {
		for word := range strings.SplitSeq(option, "-") {
			name += strings.ToUpper(word[:1]) + word[1:]
		}
		if name == "Min" || name == "Max" {
			name += "Step"
		}
		return name
	})
}

func (e *Error) Unwrap() error { return e.kind }

func (e *Error) spell(name func(option string) string) string {
	args := slices.Clone(e.args)
	for i, arg := range args {
		switch arg := arg.(type) {
		case Option:
			args[i] = name(string(arg))
		case *Error:
			args[i] = arg.spell(name)
		}
	}
	return num.Sprintf(e.format, args...)
}

// WithFlags returns the message of err with options spelled as flags.
func WithFlags(err error) string {
	if e, ok := errors.AsType[*Error](err); ok && e.Error() == err.Error() {
		return e.spell(func(option string) string { return "--" + option })
	}
	return err.Error()
}

// Subject returns the first option that err names, or "".
func Subject(err error) string {
	e, ok := errors.AsType[*Error](err)
	if !ok {
		return ""
	}
	for _, arg := range e.args {
		if option, ok := arg.(Option); ok {
			return string(option)
		}
	}
	return Subject(e.kind)
}

// Quote makes a user's text safe and short enough for a one-line message.
func Quote(text string) string {
	const most = 60
	count := 0
	for at := range text {
		if count++; count > most {
			return strconv.Quote(text[:at] + "...")
		}
	}
	return strconv.Quote(text)
}
