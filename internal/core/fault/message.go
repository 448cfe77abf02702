package fault

import (
	"cmp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/num"
)

// Option is a message argument that names an option, such as "hit".
type Option string

// Variant is a message argument that names one way of giving an option.
type Variant struct {
	option Option
	value  string // follows the name of the option
}

// The library has a function of its own for each of these.
var (
	InfiniteLives = Variant{"lives", " inf"}
	StepFormula   = Variant{"step", " with a formula"}
)

// Phrase is a message argument that a front end may put in other words.
type Phrase string

// These phrases speak of the budgets, which the explorer's users never see.
const (
	BeyondReach     Phrase = "this game is beyond reach"
	SearchExhausted Phrase = "the search has used its share of the work budget"
)

// Vocabulary is how one front end writes messages.
type Vocabulary struct {
	// Option returns the name of an option, and whether users can set it there.
	Option func(Option) (name string, offered bool)
	// Variants has the variants that have names of their own.
	Variants map[Variant]string
	// Phrases has the phrases that are put in other words.
	Phrases map[Phrase]string
	// OmitDetail leaves out the account of the budgets.
	OmitDetail bool
}

// Flags is the vocabulary of the command line.
var Flags = Vocabulary{Option: func(option Option) (string, bool) { return "--" + string(option), true }}

// libraryVocabulary names options as the functions that set them: max-work is MaxWork.
var libraryVocabulary = Vocabulary{
	Option:   functionName,
	Variants: map[Variant]string{InfiniteLives: "InfiniteLives", StepFormula: "StepFunc"},
}

func functionName(option Option) (name string, offered bool) {
	for word := range strings.SplitSeq(string(option), "-") {
		name += strings.ToUpper(word[:1]) + word[1:]
	}
	// The bounds of a search are --min and --max, but MinStep and MaxStep.
	if name == "Min" || name == "Max" {
		name += "Step"
	}
	return name, true
}

// clause is a format and its arguments, kept apart until the vocabulary is known.
type clause struct {
	format string
	args   []any
}

// text formats the clause, and reports whether the front end offers every option in the clause.
func (c clause) text(v Vocabulary) (text string, offered bool) {
	args := slices.Clone(c.args)
	offered = true
	for i, arg := range args {
		switch arg := optionAsVariant(arg).(type) {
		case Variant:
			name, known := v.Option(arg.option)
			args[i] = cmp.Or(v.Variants[arg], name+arg.value)
			offered = offered && known
		case Phrase:
			args[i] = cmp.Or(v.Phrases[arg], string(arg))
		case *Error:
			args[i] = arg.Text(v)
		}
	}
	return num.Sprintf(c.format, args...), offered
}

func optionAsVariant(arg any) any {
	if option, is := arg.(Option); is {
		return Variant{option: option}
	}
	return arg
}

// message is what errors and warnings have in common.
type message struct {
	where  []clause // outermost first, such as the file and then the line
	reason clause
	detail string
	hints  []clause
}

func newMessage(format string, args []any) message { return message{reason: clause{format, args}} }

func (m message) withHint(format string, args []any) message {
	m.hints = append(slices.Clip(m.hints), clause{format, args})
	return m
}

func (m message) within(format string, args []any) message {
	m.where = append([]clause{{format, args}}, m.where...)
	return m
}

// Text writes the message on one line, as "where: reason; hint; hint". A detail
// has semicolons of its own, so a full stop follows it: "reason: detail. hint".
func (m message) Text(v Vocabulary) string {
	var parts []string
	for _, c := range append(slices.Clip(m.where), m.reason) {
		text, _ := c.text(v)
		parts = append(parts, text)
	}
	separator := "; "
	if m.detail != "" {
		separator = ". "
		if !v.OmitDetail {
			parts = append(parts, m.detail)
		}
	}
	line := strings.Join(parts, ": ")
	for _, hint := range m.hints {
		if text, offered := hint.text(v); offered {
			line += separator + text
			separator = "; "
		}
	}
	return line
}

// firstOption returns the option that the message is most likely about, or "".
func (m message) firstOption() Option {
	for _, c := range slices.Concat(m.where, []clause{m.reason}, m.hints) {
		for _, arg := range c.args {
			if variant, is := optionAsVariant(arg).(Variant); is {
				return variant.option
			}
		}
	}
	return ""
}
