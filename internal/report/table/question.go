package table

import (
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
)

// MaxLast is the most soldiers that a row lists.
const MaxLast = 1000

// question is what is asked of each game. Its text is the name of its flag.
type question string

const (
	survivor question = ""
	who      question = "who"
	when     question = "when"
	restore  question = "restore"
	cycles   question = "cycles"
)

func (q question) option() fault.Option { return fault.Option(q) }

// AskWho asks for the soldier at a place, or at each of a list. They may depend on n.
func (s *Sweep) AskWho(text string) error {
	s.asked = who
	return s.readSubjects(text)
}

// AskWhen asks for the place of a soldier, or of each of a list. They may depend on n.
func (s *Sweep) AskWhen(text string) error {
	s.asked = when
	if s.Labels.Names == nil {
		return s.readSubjects(text)
	}
	labels, err := s.Labels.ParseList(text)
	if err != nil {
		return err
	}
	if labels.Len().Is(1) {
		s.subject = counts.Constant{Int: labels[0].From}
	} else {
		s.AskWhenEach(labels)
	}
	return nil
}

// AskWhoAtEach is AskWho for a list that has been read.
func (s *Sweep) AskWhoAtEach(places num.List) { s.askEach(who, places) }

// AskWhenEach is AskWhen for a list that has been read.
func (s *Sweep) AskWhenEach(labels num.List) { s.askEach(when, labels) }

func (s *Sweep) askEach(asked question, subjects num.List) {
	s.asked, s.subjects = asked, expr.FixedList(subjects)
	s.keepSizesWith(subjects.Bounds().From)
}

// keepSizesWith leaves out the games that are too small to have a place or a soldier.
func (s *Sweep) keepSizesWith(subject num.Int) { s.keepSizes(subject.Sub(s.firstSubject()).Inc()) }

// readSubjects reads one number or formula if it can, so that 1,500 is fifteen hundred, and otherwise a list.
func (s *Sweep) readSubjects(text string) error {
	subject, err := expr.ParseFormula(text, counts.N)
	if err == nil {
		s.subject = subject
		if fixed, is := subject.(counts.Constant); is {
			s.keepSizesWith(fixed.Int)
		}
		return nil
	}
	if !strings.Contains(text, ",") && !strings.Contains(text, "..") {
		return err
	}
	if fixed, err := expr.ParseList(text); err == nil {
		s.askEach(s.asked, fixed)
		return nil
	}
	s.subjects, err = expr.ParseSizedList(text)
	return err
}

// AskRestore asks how many deals restore a deck.
func (s *Sweep) AskRestore(faceDown bool) { s.asked, s.faceDown = restore, faceDown }

// AskCycles asks for the number of cycles of the order.
func (s *Sweep) AskCycles(faceDown bool) { s.asked, s.faceDown = cycles, faceDown }

// AnswersWithSoldiers reports whether the answers are labels, rather than places or counts.
func (s *Sweep) AnswersWithSoldiers() bool { return s.asked == survivor || s.asked == who }

// AnswersCanExceedSize reports whether an answer can be larger than n.
func (s *Sweep) AnswersCanExceedSize() bool { return s.asked == restore }

// AskLast asks for the last few to leave.
func (s *Sweep) AskLast(text string) error {
	last, err := expr.Parse(text)
	switch largest := s.Sizes.Bounds().To; {
	case err != nil:
		return err
	case last.Less(num.One) || largest.Less(last):
		return fault.Invalid("it must lie between 1 and the number of soldiers, %v, not %v", largest, last)
	case last.ClampUint64() > MaxLast:
		return fault.Limit("a row lists at most %d soldiers", MaxLast).Hint("use survivor or order for more")
	}
	s.Earlier = int(last.ClampUint64()) - 1
	s.keepSizes(last)
	return nil
}

// keepSizes leaves out the games that are too small for the question, as an OEIS
// sequence does. If all are, or one is no game at all, Check is left to say so.
func (s *Sweep) keepSizes(least num.Int) {
	if kept := s.Sizes.AtLeast(least); kept != nil && !s.Sizes.Bounds().From.Less(num.One) {
		s.Sizes = kept
	}
}

// subjectIn returns the one place or soldier that is asked about in a game, and
// why that game has none.
func (s *Sweep) subjectIn(g *engine.Game) (subject num.Int, lacking, err error) {
	subject, err = counts.OfSize(s.subject, g.N())
	if err != nil {
		return subject, nil, fault.InOption(err, s.asked.option())
	}
	if s.asked == when {
		lacking = g.CheckLabel(subject)
	} else {
		lacking = g.CheckPlace(subject)
	}
	return subject, fault.InOption(lacking, s.asked.option()), nil
}
