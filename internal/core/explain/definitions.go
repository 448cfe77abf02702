package explain

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/prose"
)

// definitions explain the words and signs that a pupil may not know. Each is given
// if the derivation contains one of its uses, in lower case.
var definitions = []struct {
	uses     []string
	sentence string // in the form of say
}{
	{[]string{"place"}, "Places give the order of leaving: the first to go has place 1, the survivor the last."},
	{[]string{"visit"}, "A visit is one skip or one hit."},
	{[]string{"a round", "whole round", " rounds"}, "A round is once through the pattern of skips and hits."},
	{[]string{" leg "}, "A leg is one lap or more, after which those still in are numbered afresh. " +
		"Legs are counted from 1 in each game."},
	{[]string{"k = ", "k + 1"}, "The letter $k$ stands for the number of hits after each skip."},
	{[]string{"gcd("}, "The greatest common divisor of 4 and 6 is written $gcd(4, 6) = 2$."},
	{[]string{"floor("}, "Rounding down is written $floor(7/2) = 3$."},
	{[]string{"ceil("}, "Rounding up is written $ceil(7/2) = 4$."},
	{[]string{" mod "}, "A remainder is written with mod: 17 divided by 10 leaves 7, so $17 mod 10 = 7$."},
}

// definitions returns the definitions that the derivation needs.
func (w *writer) definitions() (sentences []string) {
	text := strings.ToLower(strings.Join(w.document.Lines(), " "))
	isUsed := func(use string) bool { return strings.Contains(text, use) }
	for _, d := range definitions {
		if slices.ContainsFunc(d.uses, isUsed) {
			sentences = append(sentences, d.sentence)
		}
	}
	if w.negativeRemainder {
		sentences = append(sentences, "A remainder is never negative: $(-1) mod 10 = 9$.")
	}
	return sentences
}

// paragraph joins some definitions, if there are any.
func (w *writer) paragraph(sentences []string) prose.Document {
	if len(sentences) == 0 {
		return nil
	}
	return prose.Document{{Line: w.line(strings.Join(sentences, " "))}}
}
