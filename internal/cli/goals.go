package cli

import (
	"cmp"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/report/question"
	"example.com/josephus/internal/report/table"
)

// searchSweep returns the games of a search, and its goal. One of the flags that give the soldiers must
// be there. The argument is as for sweep.
func (in *invocation) searchSweep(numbersMayHaveCommas bool) (sweep *table.Sweep, s question.Search, err error) {
	if sweep, err = in.sweep(numbersMayHaveCommas); err != nil {
		return nil, s, err
	}
	for _, flag := range []string{"survivor", "spare", "order"} {
		if in.has(flag) {
			s.Soldiers, err = in.soldiers(sweep.Reader.In(fault.Option(flag)), flag)
			err = fault.InOption(err, fault.Option(flag))
		}
	}
	number := func(flag string) *expr.List {
		f, errFlag := optional(in, flag, sweep.Reader.Syntax.With(counts.N).Formula)
		if err = cmp.Or(err, errFlag); f == nil || errFlag != nil {
			return nil
		}
		if value, fixed := (*f).Fixed(); fixed && flag == "place" {
			err = cmp.Or(err, fault.AtLeast("place", value, num.One))
		}
		return expr.SingleList(*f)
	}
	s.Place, s.Min, s.Max = number("place"), number("min"), number("max")
	return sweep, s, err
}

// soldiers reads those of a flag. Only --survivor may be one number with commas, as the others are always lists.
func (in *invocation) soldiers(r request.Reader, flag string) (request.Subjects, error) {
	text := in.text(flag)
	switch {
	case r.Labels.Names != nil:
		return in.namedSoldiers(r.Labels, flag)
	case flag == "survivor":
		return r.Soldiers(text)
	}
	list, err := r.List(text, counts.N)
	return request.Subjects{List: list, Listed: true}, err
}

// namedSoldiers reads the names in a flag.
func (in *invocation) namedSoldiers(labels request.Labels, flag string) (request.Subjects, error) {
	lines, err := in.linesOfNames(labels, in.text(flag))
	if err != nil {
		return request.Subjects{}, err
	}
	labels = labels.IndexedFor(len(lines) + strings.Count(lines[0], ","))
	var all num.List
	for _, line := range lines {
		some, err := labels.ParseList(line)
		if err == nil && flag == "order" {
			err = checkForwards(labels, line)
		}
		if err != nil {
			return request.Subjects{}, err
		}
		all = append(all, some...)
	}
	return request.Subjects{List: expr.FixedList(all), Listed: !all.Len().Is(1)}, nil
}

// linesOfNames returns the text, or for @FILE the lines of that file that are not blank. There is at least one.
func (in *invocation) linesOfNames(labels request.Labels, text string) (lines []string, err error) {
	path, isFile := strings.CutPrefix(text, "@")
	if !isFile || in.reply != nil { // the pipe reads no files
		return []string{text}, nil
	}
	if _, err := labels.ParseList(text); err == nil { // a name may begin with @
		return []string{text}, nil
	}
	if err := in.takeInput(path); err != nil {
		return nil, err
	}
	if text, err = in.readFile(path); err != nil {
		return nil, err
	}
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	if lines == nil {
		return nil, inFile(path, fault.Invalid("it has no names"))
	}
	return lines, nil
}

// checkForwards refuses a range of names that runs backwards. In a set that is harmless, but in an order
// it would be read the other way round.
func checkForwards(labels request.Labels, list string) error {
	for item := range strings.SplitSeq(list, ",") {
		first, last, isRange := strings.Cut(item, "..")
		if !isRange {
			continue
		}
		from, errFrom := labels.Parse(first)
		to, errTo := labels.Parse(last)
		if errFrom == nil && errTo == nil && to.Less(from) {
			return fault.Invalid("the range %s runs backwards", fault.Quote(item)).Hint("add ..-1 to count down")
		}
	}
	return nil
}
