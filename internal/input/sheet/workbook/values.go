package workbook

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"
)

// value turns what a cell stores into its own value, not the rounded one that its format may show.
func (b *book) value(c cell, stored string) string {
	switch {
	case !c.hasResult:
		return "#N/A"
	case c.kind == "b" && stored == "1":
		return "TRUE"
	case c.kind == "b" && stored == "0":
		return "FALSE"
	case c.kind == "d": // in ISO 8601
		stored = strings.TrimSuffix(strings.TrimSuffix(stored, "Z"), ".000")
		return strings.TrimSpace(strings.Replace(strings.TrimSuffix(stored, "T00:00:00"), "T", " ", 1))
	case c.kind != "n":
		return plainLineEnds(stored)
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	switch {
	case err != nil:
		return stored
	case c.style >= 0 && c.style < len(b.formats) && b.formats[c.style] != plainNumber:
		return b.dateText(number, b.formats[c.style])
	case number != math.Trunc(number):
		return strconv.FormatFloat(number, 'f', -1, 64) // 7.1 is stored as 7.0999999999999996
	}
	return stored
}

// plainLineEnds drops the carriage returns, which excelize leaves escaped in the result of a formula.
func plainLineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "_x000D_", ""), "\r", "")
}

// format is what a cell's format says that its number means.
type format uint8

const (
	plainNumber format = iota
	timeOfDay
	date // perhaps with a time
	duration
)

// formatsOf returns the format of each style.
func formatsOf(file *excelize.File) (formats []format) {
	if file.Styles.CellXfs == nil {
		return nil
	}
	custom := map[int]format{}
	if file.Styles.NumFmts != nil {
		for _, f := range file.Styles.NumFmts.NumFmt {
			custom[f.NumFmtID] = customFormat(f.FormatCode)
		}
	}
	formats = make([]format, len(file.Styles.CellXfs.Xf))
	for i, style := range file.Styles.CellXfs.Xf {
		if style.NumFmtID == nil {
			continue
		}
		f, isCustom := custom[*style.NumFmtID]
		if !isCustom {
			f = builtInFormat(*style.NumFmtID)
		}
		formats[i] = f
	}
	return formats
}

// builtInFormat knows the numbered formats of ECMA-376, with those for East Asian languages and Thai.
func builtInFormat(id int) format {
	within := func(first, last int) bool { return first <= id && id <= last }
	switch {
	case id == 46, id == 79:
		return duration
	case within(14, 17), id == 22:
		return date
	case within(18, 21), within(27, 36), within(45, 47), within(50, 58), within(71, 81):
		return timeOfDay // or, from a whole day on, a date: some of these differ between languages
	}
	return plainNumber
}

func customFormat(code string) (found format) {
	if code == "Standard" || strings.HasPrefix(code, "G/") {
		return plainNumber // General in other languages, whose letters would pass for parts of a date
	}
	parser := nfp.NumberFormatParser()
	for _, section := range parser.Parse(code) {
		for _, token := range section.Items {
			switch {
			case token.TType == nfp.TokenTypeElapsedDateTimes:
				return duration
			case token.TType != nfp.TokenTypeDateTimes:
			case strings.ContainsAny(token.TValue, "dDyY"):
				found = date
			default:
				found = max(found, timeOfDay)
			}
		}
	}
	return found
}

// dateText writes a number of days as 2024-03-05, 2024-03-05 14:30:00 or 14:30:00.
func (b *book) dateText(days float64, f format) string {
	const millisecondsInDay, mostDays = 86_400_000, 3e6 // which is past the year 9999
	if !(math.Abs(days) < mostDays) {
		return "#NUM!"
	}
	milliseconds := int64(math.Round(days * millisecondsInDay))
	if f == duration || (f == timeOfDay && math.Abs(days) < 1) {
		return durationText(milliseconds)
	}
	dayZero := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if b.from1904 {
		dayZero = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if 1 <= days && days < 60 {
		dayZero = dayZero.AddDate(0, 0, 1) // Excel counts a 29 February 1900
	}
	moment := time.UnixMilli(dayZero.UnixMilli() + milliseconds).UTC()
	return strings.TrimSuffix(moment.Format("2006-01-02 15:04:05.999"), " 00:00:00")
}

// isDateText reports whether text is as dateText writes a date or a time of day.
func isDateText(text string) bool {
	hasLayout := func(layout string) bool {
		_, err := time.Parse(layout, text)
		return err == nil
	}
	return strings.ContainsAny(text, "-:") &&
		(hasLayout(time.DateOnly) || hasLayout(time.DateTime) || hasLayout(time.TimeOnly))
}

func durationText(milliseconds int64) string {
	if milliseconds < 0 {
		return "-" + durationText(-milliseconds)
	}
	hours := milliseconds / time.Hour.Milliseconds()
	return fmt.Sprintf("%02d:%s", hours, time.UnixMilli(milliseconds).UTC().Format("04:05.999"))
}
