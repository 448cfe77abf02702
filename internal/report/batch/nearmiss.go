package batch

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
)

// basicOptions say who is hit and how often. If one is missing, the game is another altogether.
const basicOptions = engine.Step | engine.Skip | engine.Hit | engine.Pattern | engine.Lives

// checkNearMisses looks for columns of the user's own that may have been meant as part
// of the rule. Merely copying them would answer another game without a word.
func (b *batch) checkNearMisses() error {
	var unused []string
	warned := false
	for i, heading := range b.headings {
		if b.roles[i] != "" || slices.Contains(b.released, i) {
			continue
		}
		if strings.EqualFold(heading, "k") && !b.optionsInColumns().Has(engine.WaysOfCounting) {
			return fault.Invalid("column %d is called k, which means a run of hits in the paper and a step elsewhere",
				i+1).Hint("call it hit or step")
		}
		warning, err := b.nearMiss(i)
		if err != nil {
			return err
		}
		if warning != nil {
			b.Warn(warning)
			warned = true
		}
		if b.mostly(i, func(r sheet.Row) bool { return b.isNumber(r.Cell(i)) }) {
			unused = append(unused, fault.Quote(heading))
		}
	}
	if !warned && unused != nil && !b.givenOptions().Has(engine.WaysOfCounting) {
		b.Warn(fault.Warn("no rule is given, so every second soldier is hit, and the numbers under %s are only copied",
			strings.Join(unused[:min(len(unused), 5)], " and ")).
			Hint("to use a column, give it the name of a flag, such as step"))
	}
	return nil
}

// nearMiss warns of a column that resembles an option and could be it. It refuses one
// that has the very name of a basic option, or a typo of it, if nothing gives that part of the rule.
func (b *batch) nearMiss(column int) (warning *fault.Warning, err error) {
	const reason = "column %d is called %s"
	const hint = "if it is the %s, call it that, and if not, rename it or give %v to say so"
	words := wordsOf(b.headings[column])
	if slices.ContainsFunc(words, isOtherMatter) {
		return nil, nil
	}
	quoted := fault.Quote(b.headings[column])
	for _, option := range request.Options {
		if b.settles(option.ID) || !resembles(words, option.Name()) {
			continue
		}
		c := optionColumn{option, column}
		could := b.mostly(column, func(r sheet.Row) bool { return b.couldGive(r, c) })
		if could && lacksBasic(b.givenOptions(), option.ID) && spellsOut(b.headings[column], option.Name()) {
			return nil, fault.Invalid(reason, column+1, quoted).Hint(hint, option.Name(), option.ID.Name())
		}
		// "Product line" over words is plainly the user's own.
		if warning == nil && (could || len(words) == 1 || option.ID.Has(engine.WaysOfCounting|everydayWords)) {
			warning = fault.Warn(reason+", and is only copied", column+1, quoted).
				Hint(hint, option.Name(), option.ID.Name())
		}
	}
	return warning, nil
}

// lacksBasic reports whether an option is a basic one, and nothing gives its part of the rule.
func lacksBasic(given, option engine.Options) bool {
	part := engine.WaysOfCounting
	if option.Has(engine.WaysOfGivingLives) {
		part = engine.WaysOfGivingLives
	}
	return option.Has(basicOptions) && !given.Has(part)
}

func (b *batch) optionsInColumns() (given engine.Options) {
	for _, c := range b.options {
		given |= c.ID
	}
	return given
}

// flagOptions returns those that a flag gives, even if it turns a switch off.
func (j Job) flagOptions() (given engine.Options) {
	for name := range j.Given {
		option, _ := request.Lookup(name)
		given |= option.ID
	}
	return given
}

func (b *batch) givenOptions() engine.Options { return b.optionsInColumns() | b.flagOptions() }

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

func (l *layout) isNumber(cell string) bool {
	_, err := l.number(cell)
	return err == nil
}

// mostly reports whether at least half of the first rows that fill a column pass a test.
func (b *batch) mostly(column int, test func(sheet.Row) bool) bool {
	const enough = 8
	filled, passed := 0, 0
	for i := 0; i < len(b.sample) && filled < enough; i++ {
		if b.sample[i].Cell(column) == "" {
			continue
		}
		filled++
		if test(b.sample[i]) {
			passed++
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

// spellsOut reports whether a heading has an option's name as a word, give or take a
// typo, or is a letter that stands for it.
func spellsOut(heading, option string) bool {
	heading = strings.ToLower(heading)
	return (option == "step" && (heading == "q" || heading == "m")) ||
		slices.ContainsFunc(wordsOf(heading), func(word string) bool { return isWord(word, option) })
}

func isWord(word, name string) bool {
	return word == name || role(word) == name || (len(word) > 3 && oneTypoApart(word, name))
}

// resembles reports whether a heading has every word of an option's name, give or
// take a typo or an ending, or has another word for it.
func resembles(words []string, option string) bool {
	if spellsOut(strings.Join(words, ""), strings.ReplaceAll(option, "-", "")) ||
		slices.ContainsFunc(words, func(word string) bool { return otherWordFor(word) == option }) {
		return true
	}
	endings := []string{"ed", "ing", "al", "ped", "ping", "ting", "pos", "size", "count", "index", "at"}
	for part := range strings.SplitSeq(option, "-") {
		if !slices.ContainsFunc(words, func(word string) bool {
			ending, extends := strings.CutPrefix(word, strings.TrimSuffix(part, "e"))
			return isWord(word, part) || (extends && slices.Contains(endings, ending))
		}) {
			return false
		}
	}
	return true
}

// isOtherMatter reports whether a word shows, as in "Start year", that a column is not about the game.
func isOtherMatter(word string) bool {
	return slices.Contains(strings.Fields("date time year month day hour hours balance price page"), word)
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

// oneTypoApart reports whether adding, dropping or swapping letters once turns
// one word into the other. A changed letter too often gives another word: stop, ship.
func oneTypoApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if len(a) < len(b) {
		a, b = b, a
	}
	swapped := len(b) >= 2 && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
	return swapped || (a != "" && a[1:] == b)
}
