// Package fault defines the errors and warnings that users see. Both are kept as
// parts (where, reason, detail, hints), so that the library, the command line and
// the explorer can each write them in their own Vocabulary.
package fault

import (
	"errors"
	"fmt"
	"strconv"

	"example.com/josephus/internal/core/num"
)

// The kinds of error, for errors.Is.
var (
	ErrInvalid  = errors.New("invalid input")
	ErrLimit    = errors.New("beyond a limit")
	ErrNotFound = errors.New("nothing found")
	// ErrUnsettled is the ErrInvalid that only solving shows: an answer keeps changing as the lives grow.
	ErrUnsettled = fmt.Errorf("%w", ErrInvalid)
)

// Error is a failure of one kind, with a message for the user.
type Error struct {
	kind error
	need Need
	message
}

// Need is the budgets that a question would need: Work in steps, and Memory in bytes.
// Each is 0 if that budget was large enough, or if no amount is known that would do.
type Need struct{ Work, Memory float64 }

// LimitError is what errors.As finds in every error of the kind ErrLimit.
type LimitError struct {
	Work, Memory float64 // as in Need
	err          *Error
}

func (e *LimitError) Error() string { return e.err.Error() }

func (e *LimitError) Unwrap() error { return e.err }

// As lets errors.As find a LimitError.
func (e *Error) As(target any) bool {
	limit, wanted := target.(**LimitError)
	if !wanted || e.kind != ErrLimit { //nolint:errorlint // errors.As goes on to the errors within any other kind
		return false
	}
	*limit = &LimitError{e.need.Work, e.need.Memory, e}
	return true
}

func newError(kind error, format string, args ...any) *Error {
	return &Error{kind: kind, message: newMessage(format, args)}
}

// Invalid reports bad input. The format gives the reason alone; advice goes in a Hint.
func Invalid(format string, args ...any) *Error { return newError(ErrInvalid, format, args...) }

// Limit reports valid input that lies beyond a limit.
func Limit(format string, args ...any) *Error { return newError(ErrLimit, format, args...) }

// NotFound reports a search that came up empty.
func NotFound(format string, args ...any) *Error { return newError(ErrNotFound, format, args...) }

// Unsettled reports unlimited lives for an answer that does not settle.
func Unsettled(format string, args ...any) *Error {
	return &Error{kind: ErrUnsettled, message: newMessage(format, args)}
}

// Hint returns e with one more piece of advice. A front end that lacks an option
// which the hint names leaves the hint out.
func (e *Error) Hint(format string, args ...any) *Error {
	return &Error{e.kind, e.need, e.withHint(format, args)}
}

// Needs returns e with the budgets that would be needed.
func (e *Error) Needs(need Need) *Error { return &Error{e.kind, need, e.message} }

// Detail returns e with an account of the budgets, which the explorer leaves out.
func (e *Error) Detail(detail string) *Error {
	detailed := *e
	detailed.detail = detail
	return &detailed
}

// Error names options as the library's functions.
func (e *Error) Error() string { return e.Text(libraryVocabulary) }

func (e *Error) Unwrap() error { return e.kind }

// From returns err itself if it is an Error, and otherwise an Error that wraps it.
func From(err error) *Error {
	// An Error within another error is not enough, as the outer text would be lost.
	if e, ok := errors.AsType[*Error](err); ok && error(e) == err { //nolint:errorlint // identity is meant
		return e
	}
	return newError(err, "%v", err)
}

// Within says where err arose: "where: message". It returns nil for nil.
func Within(err error, format string, args ...any) error {
	if err == nil {
		return nil
	}
	e := From(err)
	return &Error{e.kind, e.need, e.within(format, args)}
}

// InOption says that err arose in the value of an option.
func InOption(err error, option Option) error {
	if err == nil {
		return nil
	}
	return Within(err, "%v", option)
}

// WithFlags returns the message of err with options named as flags.
func WithFlags(err error) string { return From(err).Text(Flags) }

// Subject returns the first option that err names, or "".
func Subject(err error) string {
	if e, ok := errors.AsType[*Error](err); ok {
		return string(e.firstOption())
	}
	return ""
}

// AtLeast fails if an option's value is too small.
func AtLeast(option Option, value, least num.Int) error {
	if value.Less(least) {
		return Invalid("%v must be at least %v, not %v", option, least, value)
	}
	return nil
}

// Contradiction reports two options that cannot be given together.
func Contradiction(first, second Option, why string) *Error {
	return Invalid("%v and %v contradict each other: %s", first, second, why)
}

// Quote makes a user's text safe and short enough for a one-line message.
func Quote(text string) string {
	const most = 60
	count := 0
	for at := range text {
		count++
		if count > most {
			return strconv.Quote(text[:at] + "...")
		}
	}
	return strconv.Quote(text)
}
