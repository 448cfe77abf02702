package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/xuri/excelize/v2"
)

func TestWorkbooks(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:   "testdata/workbooks",
		Setup: func(env *testscript.Env) error { return writeWorkbook(filepath.Join(env.WorkDir, "school.xlsx")) },
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"status": status, "refuses": refuses},
	})
}

// writeWorkbook writes some sheets after an empty one.
func writeWorkbook(path string) (err error) {
	f := excelize.NewFile()
	add := func(name string, rows ...[]any) {
		_, errSheet := f.NewSheet(name)
		err = errors.Join(err, errSheet)
		for i, row := range rows {
			err = errors.Join(err, f.SetSheetRow(name, fmt.Sprint("A", i+1), &row))
		}
	}
	day := time.Date(2024, 3, 5, 0, 0, 0, 0, time.UTC)
	add("5a", []any{"Name", "Parent"}, []any{"Ana", "Di"}, []any{nil, "Ed"}, []any{"Bob", "Fay"})
	add("5b", []any{"Cy"}, []any{"Dev"})
	add("Games", []any{"on", "n", "step"}, []any{day, 41, 3}, []any{90 * time.Minute, 100})
	add("Sizes", []any{5}, []any{7})
	add("Day", []any{"n"}, []any{day})
	add("Time", []any{"n"}, []any{time.Hour})
	add("Formula", []any{"n"})
	return errors.Join(err, f.MergeCell("5a", "A2", "A3"), f.SetRowVisible("5a", 4, false),
		f.MergeCell("Games", "C2", "C3"), f.SetCellFormula("Formula", "A2", "40+1"), f.SaveAs(path))
}
