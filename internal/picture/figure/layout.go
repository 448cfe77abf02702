package figure

import (
	"math"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/picture/seating"
	"example.com/josephus/internal/report/story"
)

// Seat returns the seating that Layout gives to a single moment on this page.
func Seat(s *story.Story, page scene.Page) (*seating.Plan, error) { return seat(s, page, 1) }

// gutter is the room between panels.
func gutter(page scene.Page) float64 { return page.SmallestText() }

func seat(s *story.Story, page scene.Page, columns int) (*seating.Plan, error) {
	r := seating.Request{Labels: s.Names, Cards: s.Cards, Line: s.Line, Page: page}
	r.Page.Width = (page.Width-2*page.Margin()+gutter(page))/float64(columns) - gutter(page)
	r.Start, _ = startOf(s)
	r.Dots = hasDots(s)
	if hasTallies(s) {
		r.Below = tally(slices.Max(replay(s, len(s.Visits)).lost))
	}
	return seating.Arrange(r)
}

// chooseColumns returns the most columns, up to those of a square grid, that
// leave the seating unfolded.
func chooseColumns(s *story.Story, page scene.Page, moments int) int {
	for columns := int(math.Ceil(math.Sqrt(float64(moments)))); columns > 1; columns-- {
		if plan, err := seat(s, page, columns); err == nil && !plan.Folded {
			return columns
		}
	}
	return 1
}

// Layout arranges the moments in a grid under the rule. With 0 columns it chooses
// their number, and in print takes more if that keeps the grid on one page.
func Layout(s *story.Story, moments []Moment, page scene.Page, columns int) (*scene.Scene, error) {
	if columns > 0 {
		return grid(s, moments, page, min(columns, len(moments)))
	}
	columns = chooseColumns(s, page, len(moments))
	for more := columns; page.Print && more <= len(moments); more++ {
		if picture, err := grid(s, moments, page, more); err != nil {
			break
		} else if picture.Height() <= scene.PageHeight {
			return picture, nil
		}
	}
	return grid(s, moments, page, columns)
}

func grid(s *story.Story, moments []Moment, page scene.Page, columns int) (*scene.Scene, error) {
	plan, err := seat(s, page, columns)
	if err != nil && columns > 1 {
		return nil, fault.Limit("%d columns leave no room for readable labels", columns).
			Hint("give fewer %v, or a larger %v", fault.Option("columns"), fault.Option("width"))
	} else if err != nil {
		return nil, fault.Limit("%v", err).Hint("give a larger %v", fault.Option("width"))
	}

	picture := &scene.Scene{Width: page.Width, Print: page.Print}
	frame := 2*page.Margin() - gutter(page)
	if !page.Fill {
		// A small game still gets room for its title and captions.
		needed := float64(columns)*(plan.Size.X+3*gutter(page)) + frame
		picture.Width = min(math.Ceil(max(needed, 24*page.TextSize())), page.Width)
	}
	pitch := (picture.Width - frame) / float64(columns)
	d := newDrawing(s, plan, page.TextSize(), pitch-gutter(page))

	title, top := page.Title(s.Title, Key(s), picture.Width)
	row := scene.Row{Panels: []scene.Panel{title}}
	for group := range slices.Chunk(moments, columns) {
		for i, moment := range group {
			panel, height := d.panel(moment)
			panel.Origin = scene.XY(frame/2+(float64(i)+0.5)*pitch-plan.Size.X/2, top)
			row.Panels, row.Height = append(row.Panels, panel), max(row.Height, math.Ceil(top+height))
		}
		picture.Rows = append(picture.Rows, row)
		row, top = scene.Row{}, 1.5*gutter(page)
	}
	picture.Rows[len(picture.Rows)-1].Height += math.Ceil(page.Margin())
	return picture, nil
}
