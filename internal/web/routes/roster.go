package routes

import (
	"context"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/request"
)

// rosterView is who plays and what was left out, for a game with names.
type rosterView struct {
	Roster []entryView `json:"roster,omitempty"`
	// Warnings is about the names that play. AllWarnings also says what was left out.
	Warnings    []string `json:"warnings,omitempty"`
	AllWarnings []string `json:"doubts,omitempty"`
}

type entryView struct {
	Key    string `json:"key"` // for the parameters remove and restore
	Line   int    `json:"line"`
	Text   string `json:"text"`
	Name   string `json:"name"`
	Plays  bool   `json:"plays"`
	Reason string `json:"reason,omitempty"`
	Chosen bool   `json:"chosen,omitempty"`
}

// answerRoster reads a list without playing it.
func answerRoster(_ context.Context, q *query) (Reply, error) {
	if q.roster == nil {
		return Reply{}, fault.Invalid("%v is missing", fault.Option("names"))
	}
	return jsonReply(struct {
		rosterView
		// RowsArePeople says that another column would give other names to the same people.
		RowsArePeople bool `json:"rowsArePeople"`
	}{viewRoster(q.roster), !request.IsOn(q.given["whole"]) && !hasListsSideBySide(q.listText(), q.roster)})
}

// FileText is the reply to a file: its text, for the parameter names.
func FileText(text string, warnings []*fault.Warning) (Reply, error) {
	if err := checkListSize(text); err != nil {
		return Reply{}, err
	}
	view := struct {
		Text     string   `json:"text"`
		Warnings []string `json:"warnings,omitempty"`
	}{Text: text}
	for _, warning := range warnings {
		view.Warnings = append(view.Warnings, warning.Text(pageVocabulary))
	}
	return jsonReply(view)
}

func viewRoster(roster *names.Reading) (view rosterView) {
	if roster == nil {
		return view
	}
	for i, key := range roster.Keys() {
		e := roster.Entries[i]
		view.Roster = append(view.Roster, entryView{
			Key: key, Line: e.Line, Text: e.Text, Name: e.Name,
			Plays: e.Plays(), Reason: e.Reason.String(), Chosen: e.Chosen,
		})
	}
	for _, warning := range roster.Warnings() {
		view.Warnings = append(view.Warnings, warning.Text(pageVocabulary))
	}
	view.AllWarnings = slices.Clone(view.Warnings)
	if leftOut := roster.LeftOut(); leftOut != nil {
		view.AllWarnings = append(view.AllWarnings, leftOut.Text(pageVocabulary))
	}
	return view
}
