package routes

import (
	"slices"

	"example.com/josephus/internal/input/names"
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

func viewRoster(roster *names.Roster) (view rosterView) {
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
