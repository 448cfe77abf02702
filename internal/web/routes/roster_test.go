package routes

import (
	"cmp"
	"encoding/json"
	"net/url"
	"slices"
	"strings"
	"testing"
)

func askRoster(t *testing.T, query url.Values) (view rosterView, playing string) {
	body, err := ask(t, "game?"+query.Encode())
	var game struct {
		rosterView
		Numbered map[string]string
	}
	if err := cmp.Or(err, json.Unmarshal([]byte(body), &game)); err != nil {
		t.Fatal(query, err)
	}
	if len(game.Numbered) != 1 {
		t.Errorf("a link would have %v, not just n", game.Numbered)
	}
	var names []string
	for _, e := range game.Roster {
		if e.Plays {
			names = append(names, e.Name)
		}
	}
	return game.rosterView, game.Numbered["n"] + ": " + strings.Join(names, " ")
}

func TestTheRosterShowsEveryLine(t *testing.T) {
	view, _ := askRoster(t, url.Values{"names": {"Class 5b\r\n\r\n1. Ana\r\n2. Ana\r\n"}})
	want := []entryView{
		{Key: "Class 5b", Line: 1, Text: "Class 5b", Name: "Class 5b", Reason: "a title"},
		{Key: "Ana", Line: 3, Text: "1. Ana", Name: "Ana", Plays: true, Reason: "without its number or bullet"},
		{Key: "Ana\t2", Line: 4, Text: "2. Ana", Name: "Ana", Plays: true, Reason: "without its number or bullet"},
	}
	if !slices.Equal(view.Roster, want) {
		t.Errorf("got %+v", view.Roster)
	}
	if len(view.Warnings) != 1 || len(view.AllWarnings) != 2 || strings.Contains(view.AllWarnings[1], "verbose") {
		t.Errorf("the warnings are %q and %q", view.Warnings, view.AllWarnings)
	}
}

func TestTheUserOverrulesTheReader(t *testing.T) {
	view, playing := askRoster(t, url.Values{
		"names":   {"Kids\nAna\nBob\nAna\n1e9999999"},
		"remove":  {"Ana\t2\n1e9999999\nnobody"},
		"restore": {"Kids\nBob"},
	})
	if playing != "3: Kids Ana Bob" || view.AllWarnings != nil {
		t.Errorf("got %s, and the warnings %q", playing, view.AllWarnings)
	}
	for i, want := range []bool{true, false, false, true, true} {
		if view.Roster[i].Chosen != want {
			t.Errorf("got %+v", view.Roster[i])
		}
	}
	for query, want := range map[string]string{
		"names=Ana&remove=Ana": "everybody has been removed",
		"n=5&restore=Ana":      "needs",
	} {
		if _, err := ask(t, "game?"+query); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %s", query, err, want)
		}
	}
}

func TestATableIsPlayedWholeOnRequest(t *testing.T) {
	for _, c := range []struct{ table, column, want string }{
		{"Girls,Boys\nAna,Ben\nCy,Dan\nEve,\n", "", "5: Ana Cy Eve Ben Dan"},
		{"Class 5b\nNo\tGirls\tBoys\n1\tAna\tBen\n2\t\tDan\n", "", "3: Ana Ben Dan"},
		{"Girls;Boys;Staff\nAna;Ben;Ms Wu\nCy;Dan;\n", "Boys, Girls", "4: Ben Dan Ana Cy"},
		{"Ana,Ben\nCy,Dan\n", "", "4: Ana Cy Ben Dan"},
		{"Ana\nBen\n", "", "2: Ana Ben"},
		{"Ana, Ben, Cy", "", "3: Ana Ben Cy"},
	} {
		view, playing := askRoster(t, url.Values{"names": {c.table}, "column": {c.column}, "whole": {"true"}})
		if playing != c.want {
			t.Errorf("%q gives %s, want %s", c.table, playing, c.want)
		}
		var leftOut []int
		for _, e := range view.Roster {
			if !e.Plays {
				leftOut = append(leftOut, e.Line)
			}
		}
		if headings := strings.Count(c.table, "Girls") + strings.Count(c.table, "Class"); len(leftOut) != headings {
			t.Errorf("%q has the lines %v left out", c.table, leftOut)
		}
	}
}

func TestARowIsOnePersonUnlessListsStandSideBySide(t *testing.T) {
	for table, want := range map[string]string{
		"Girls,Boys\nAna,Ben\nCy,Dan":              "false",
		"Student,Nickname\nAnabel,Ana\nCyrus,Cy":   "true",
		"English name,Chinese name\nAna,安娜\nBen,本": "true",
	} {
		body, err := ask(t, "roster?column=2&names="+url.QueryEscape(table))
		if err != nil || !strings.Contains(body, `"rowsArePeople":`+want) {
			t.Errorf("%q gives %s %v", table, body, err)
		}
	}
}
