package batch

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
)

// checkOwnColumns looks for columns of the user's own that were meant as part of
// the rule. Merely copying them would answer another game without a word.
func (b *batch) checkOwnColumns() error {
	var doubts []*fault.Warning
	var unused []string
	inColumns := b.optionsInColumns().Has(engine.WaysOfCounting)
	for i, heading := range b.headings {
		if b.roles[i] != "" || slices.Contains(b.namesakes, i) {
			continue
		}
		if strings.EqualFold(heading, "k") && !inColumns {
			return fault.Invalid("column %d is called k, which means a run of hits in the paper and a step elsewhere", i+1).
				Hint("call it hit or step")
		}
		words := wordsOf(heading)
		for _, option := range request.Options {
			if b.settles(option.ID) || slices.ContainsFunc(words, isOtherMatter) || !resembles(words, option.Name()) {
				continue
			}
			const reason, hint = "column %d is called %s", "if it is the %s, call it that, and if not, rename it or give %v to say so"
			could := b.couldGive(i, option)
			if could && (len(words) == 1 || !slices.Contains(countingOptions, option.Name())) { // "Opening bid" may be older than the option
				return fault.Invalid(reason, i+1, fault.Quote(heading)).Hint(hint, option.Name(), fault.Option(option.Name()))
			}
			if could || len(words) == 1 || option.ID.Has(engine.WaysOfCounting) { // but "Product line" is plainly the user's own
				doubts = append(doubts, fault.Warn(reason, i+1, fault.Quote(heading)).Hint(hint, option.Name(), fault.Option(option.Name())))
			}
		}
		if b.holdsNumbers(i) {
			unused = append(unused, fault.Quote(heading))
		}
	}
	ruled := b.givenOptions().Has(engine.WaysOfCounting)
	if len(doubts) > 0 {
		b.Warn(doubts[0])
	} else if unused != nil && !ruled {
		b.Warn(fault.Warn("no rule is given, so every second soldier is hit, and the numbers under %s are only copied", strings.Join(unused[:min(len(unused), 5)], " and ")).
			Hint("to use a column, give it the name of a flag, such as step"))
	}
	return nil
}

func (b *batch) optionsInColumns() (given engine.Options) {
	for _, c := range b.options {
		given |= c.ID
	}
	return given
}

// givenOptions returns those that a column or a flag gives, even if it turns a switch off.
func (b *batch) givenOptions() engine.Options {
	given := b.optionsInColumns()
	for name := range b.Given {
		option, _ := request.Lookup(name)
		given |= option.ID
	}
	return given
}

// settles reports whether an option is given, or one that leaves no room for it.
// Of the ways of counting, only hit and skip go together.
func (b *batch) settles(option engine.Options) bool {
	rivals := option
	if option.Has(engine.Hit | engine.Skip) {
		rivals |= engine.WaysOfCounting &^ (engine.Hit | engine.Skip)
	} else if option.Has(engine.WaysOfCounting) {
		rivals = engine.WaysOfCounting
	}
	return b.givenOptions().Has(rivals)
}

// couldGive reports whether most of the first cells of a column are values of an option.
func (b *batch) couldGive(column int, option request.Option) bool {
	numeric := takesNumber(option, b.names != nil)
	return b.mostly(column, func(cell string) bool {
		return !isDate(cell) && b.set(new(engine.Spec), option, cell, numeric) == nil
	})
}

func (b *batch) holdsNumbers(column int) bool {
	return b.mostly(column, func(cell string) bool {
		_, err := b.number(cell)
		return err == nil
	})
}

// mostly reports whether at least half of the first filled cells of a column pass a test.
func (b *batch) mostly(column int, test func(cell string) bool) bool {
	const enough = 8
	filled, passed := 0, 0
	for i := 0; i < len(b.sample) && filled < enough; i++ {
		if cell := b.sample[i].Cell(column); cell != "" {
			if filled++; test(cell) {
				passed++
			}
		}
	}
	return passed > 0 && 2*passed >= filled
}

// wordsOf splits a heading, also where a capital follows a small letter.
func wordsOf(heading string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range heading {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		previous = r
		spaced.WriteRune(unicode.ToLower(r))
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) })
}

// resembles reports whether a heading has every word of an option's name, give or
// take a slip or an ending, or another word for it.
func resembles(words []string, option string) bool {
	whole := strings.Join(words, "")
	if oneSlipApart(whole, strings.ReplaceAll(option, "-", "")) && len(whole) > 3 || (option == "step" && (whole == "q" || whole == "m")) {
		return true
	}
	hasLike := func(part string) bool {
		return slices.ContainsFunc(words, func(word string) bool {
			ending, extends := strings.CutPrefix(word, strings.TrimSuffix(part, "e"))
			extends = extends && slices.Contains([]string{"ed", "ing", "al", "ped", "ping", "ting", "pos", "size", "count", "index", "at"}, ending)
			return word == part || role(word) == part || extends || (len(word) > 3 && oneSlipApart(word, part))
		})
	}
	return !slices.ContainsFunc(strings.Split(option, "-"), func(part string) bool { return !hasLike(part) }) ||
		slices.ContainsFunc(words, func(word string) bool { return otherWordFor(word) == option })
}

// isOtherMatter reports whether a word shows, as in "Start year", that a column is not about the game.
func isOtherMatter(word string) bool {
	return slices.Contains([]string{"date", "time", "year", "month", "day", "hour", "hours", "balance", "price", "page"}, word)
}

func otherWordFor(word string) (option string) {
	switch word {
	case "direction", "backward", "backwards", "clockwise", "anticlockwise", "counterclockwise":
		return "reverse"
	case "begin":
		return "start"
	case "based", "indexed":
		return "one-based"
	case "switchback", "linear":
		return "line"
	}
	return ""
}

// oneSlipApart reports whether adding, dropping or swapping letters once turns
// one word into the other. A changed letter too often gives another word: stop, ship.
func oneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if len(a) < len(b) {
		a, b = b, a
	}
	swapped := len(b) >= 2 && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
	return swapped || (a != "" && a[1:] == b)
}
