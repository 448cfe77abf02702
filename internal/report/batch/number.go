package batch

import (
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/numbers"
	"example.com/josephus/internal/output"
)

// number reads a cell that must hold a number.
func (l *layout) number(cell string) (num.Int, error) {
	if value, is := short(cell); is {
		return num.U(value), nil
	}
	if cell == "" {
		return num.Zero, fault.Invalid("the cell is empty")
	}
	text, err := numbers.Cell(cell, l.Delimiter)
	if err != nil {
		return num.Zero, err
	}
	return expr.Parse(text)
}

// short reads the usual cell: digits, too few to have been rounded.
func short(cell string) (value uint64, is bool) {
	for i := range len(cell) {
		digit := cell[i] - '0'
		if digit > 9 || i == numbers.SheetDigits {
			return 0, false
		}
		value = 10*value + uint64(digit)
	}
	return value, cell != ""
}

// withoutGuard undoes the apostrophe that our CSV puts before text that a spreadsheet would run as a formula.
func withoutGuard(cell string) string {
	if len(cell) > 2 && cell[0] == '\'' && strings.ContainsAny(cell[1:2], "=+-@") {
		return cell[1:]
	}
	return cell
}

// echo returns a cell of the input for the output. Our own numbers come out the
// same however they were written, unless that would make them much longer.
func (l *layout) echo(text string, column int) output.Cell {
	if value, is := short(text); is && l.numeric[column] {
		return output.Word(value)
	}
	if l.roles[column] == "" {
		return output.Text(text)
	}
	if !l.numeric[column] || text == "" || l.isStepsList(column, text) {
		return output.Text(withoutGuard(text))
	}
	if len(text) < 100 {
		if value, err := l.number(text); err == nil && value.Bits() <= 64 {
			return output.Number(value)
		}
	}
	text, _ = numbers.Cell(text, l.Delimiter) // the row was checked
	return output.Text(text)
}
