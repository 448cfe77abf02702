package seating

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/josephus/internal/picture/scene"
)

var (
	phone        = scene.Page{Width: 340, Fill: true}
	laptop       = scene.Page{Width: 700, Height: 560, Fill: true}
	projector    = scene.Page{Width: 1900, Height: 1000, Fill: true}
	lowProjector = scene.Page{Width: 1250, Height: 520, Fill: true}
	paper        = scene.Page{Width: 340, Print: true}
)

var class = strings.Split("Amara Okafor,Ben,Chloé Dubois,Dev Patel,Elif,Finn O'Neill,Grace,Hiroshi Tanaka,Ines,Jamal,"+
	"Katarzyna Wiśniewska,Liam,Mei,Noah,Olga,Pedro Alvarez,Quinn,Rosa,Samir,Tess,Umar,Vera,Will,Ximena,Yusuf,Zoe,"+
	"Anne-Marie Roy,Tom Lee", ",")

func labels(format string, n int) (all []string) {
	for i := range n {
		all = append(all, fmt.Sprintf(format, i+1))
	}
	return all
}

func TestEverySeatingIsReadable(t *testing.T) {
	for _, n := range []int{1, 2, 3, 13, 30, 41, 52, 100, 200} {
		for kind, r := range map[string]Request{
			"numbers":    {Labels: labels("%d", n)},
			"dots":       {Labels: labels("%d", n), Dots: true},
			"many lives": {Labels: labels("%d", n), Below: "–4999"},
			"cards":      {Labels: labels("%d♥", n), Cards: true},
			"names":      {Labels: labels("Ana %d", n)},
			"long names": {Labels: labels("%d Wolfgang W. Wimmelmann 山田太郎", n)},
		} {
			for _, r.Page = range []scene.Page{phone, laptop, projector, paper} {
				for _, r.Line = range []bool{false, true} {
					plan, err := Arrange(r)
					if err == nil {
						err = check(r, plan)
					}
					if err != nil {
						t.Errorf("%d %s on %+v, line %v: %v", n, kind, r.Page, r.Line, err)
					}
				}
			}
		}
	}
}

func check(r Request, plan *Plan) error {
	smallest, apart := 11.0, 24.0
	if r.Page.Print {
		smallest, apart = 6, 0
	}
	if plan.Size.X > r.Page.Width+1e-9 || min(plan.LabelSize, plan.NoteSize) < smallest ||
		len(plan.Seats) != len(r.Labels) {
		return fmt.Errorf("%d seats in %v, with text of %v and %v",
			len(plan.Seats), plan.Size, plan.LabelSize, plan.NoteSize)
	}
	for i, seat := range plan.Seats {
		width, height := wrapping{seat.Lines}.width(), Leading*float64(len(seat.Lines))
		if width*plan.LabelSize > seat.Body.Size.X || height*plan.LabelSize > seat.Body.Size.Y {
			return fmt.Errorf("%q is larger than its body", seat.Lines)
		}
		for _, box := range []scene.Box{seat.Body, seat.Note} {
			off := box.Centre.Minus(plan.Size.Times(0.5))
			if 2*math.Abs(off.X)+box.Size.X > plan.Size.X || 2*math.Abs(off.Y)+box.Size.Y > plan.Size.Y {
				return fmt.Errorf("seat %d leaves the plan", i)
			}
		}
		for j, other := range plan.Seats[:i] {
			if seat.Body.Centre.Minus(other.Body.Centre).Length() < apart-1e-9 ||
				min(seat.Body.Gap(other.Body), seat.Note.Gap(other.Body)) <= 0 ||
				min(seat.Body.Gap(other.Note), seat.Note.Gap(other.Note)) <= 0 {
				return fmt.Errorf("seats %d and %d are too close", j, i)
			}
		}
	}
	return checkTrack(r, plan)
}

// checkTrack walks along the track, which must meet the seats in their order.
func checkTrack(r Request, plan *Plan) error {
	points, met := plan.Track.Points, 0
	if len(points) == 0 && !r.Line && !plan.Folded {
		return nil
	}
	for i := 1; i < len(points); i++ {
		for from, to := points[i-1], points[i]; met < len(plan.Seats); met++ {
			at := plan.Seats[met].Body.Centre
			if at.Minus(from).Length()+to.Minus(at).Length() > to.Minus(from).Length()+1e-6 {
				break
			}
			from = at
		}
	}
	if met < len(plan.Seats) || plan.Track.Closed == r.Line {
		return fmt.Errorf("the track meets %d seats, and closed is %v", met, plan.Track.Closed)
	}
	return nil
}

func TestARingStaysWhileItFits(t *testing.T) {
	for _, c := range []struct {
		n      int
		page   scene.Page
		folded bool
	}{{41, phone, false}, {41, paper, false}, {41, laptop, false}, {100, projector, false}, {100, phone, true}} {
		plan, err := Arrange(Request{Labels: labels("%d", c.n), Page: c.page})
		if err != nil || plan.Folded != c.folded {
			t.Fatalf("%+v: %v", c, err)
		}
		first, second := plan.Seats[0].Body.Centre, plan.Seats[1].Body.Centre
		if !c.folded && (second.X >= first.X || second.Y >= first.Y) {
			t.Errorf("%+v does not go clockwise from the bottom: %v, %v", c, first, second)
		}
	}
}

func TestAScreenIsUsedWell(t *testing.T) {
	wide, err := Arrange(Request{Labels: labels("%d", 70), Page: scene.Page{Width: 1200, Height: 540, Fill: true}})
	if err != nil || wide.Folded || wide.Size.X < 1.2*wide.Size.Y {
		t.Errorf("a wide screen gets no flat oval: %v, %v", wide.Size, err)
	}
	names, err := Arrange(Request{Labels: class, Start: &Start{}, Page: lowProjector})
	if err != nil || names.Folded || names.LabelSize < 18 || names.Size.X < 0.85*lowProjector.Width {
		t.Errorf("a class takes %v of a projector, at the size %v: %v", names.Size, names.LabelSize, err)
	}
}

func TestNamesWrapRatherThanBeingCut(t *testing.T) {
	long := []string{
		"محمد عبد الله الأحمد", "محمد عبد الله الحسن", "Christopher Montgomery-Smith", "Christopher Montgomery-Jones",
	}
	for _, all := range [][]string{long, slices.Concat(long, class)} {
		for _, page := range []scene.Page{phone, laptop, lowProjector, paper} {
			plan, err := Arrange(Request{Labels: all, Page: page})
			if err != nil {
				t.Fatal(err)
			}
			for i, seat := range plan.Seats {
				if strings.ReplaceAll(strings.Join(seat.Lines, " "), "- ", "-") != all[i] {
					t.Errorf("on %+v, %q is shown as %q", page, all[i], seat.Lines)
				}
			}
		}
	}
}

func TestDifferentNamesNeverLookAlike(t *testing.T) {
	for format, isCut := range map[string]bool{
		"%d" + strings.Repeat(" Wolfeschlegel", 12): true,
		strings.Repeat("Wolfeschlegel ", 12) + "%d": false,
		strings.Repeat("W", 150) + "%d":             false,
	} {
		plan, err := Arrange(Request{Labels: labels(format, 12), Page: phone})
		if err != nil {
			t.Fatal(err)
		}
		shown := map[string]bool{}
		for _, seat := range plan.Seats {
			shown[strings.Join(seat.Lines, " ")] = true
		}
		if first := strings.Join(plan.Seats[0].Lines, " "); len(shown) != 12 || strings.HasSuffix(first, "…") != isCut {
			t.Errorf("12 names are shown in %d ways, the first as %q", len(shown), first)
		}
	}
}

func TestTheArrowLeadsFromTheStartToTheNext(t *testing.T) {
	for _, r := range []Request{
		{Labels: labels("Ana %d", 5), Page: phone},
		{Labels: labels("Katarzyna %d", 14), Page: laptop},
		{Labels: labels("%d", 13), Page: paper},
		{Labels: labels("Katarzyna %d", 30), Page: phone},
		{Labels: labels("%d", 100), Page: phone},
		{Labels: class, Page: laptop},
		{Labels: class, Page: lowProjector},
		{Labels: labels("Pupil %d", 28), Page: laptop},
	} {
		n := len(r.Labels)
		for soldier := 0; soldier < n; soldier += 1 + n/40 {
			for next, backwards := range map[int]bool{(soldier + 1) % n: false, (soldier + n - 1) % n: true} {
				r.Start = &Start{soldier, backwards}
				plan, err := Arrange(r)
				if err == nil {
					err = cmp.Or(check(r, plan), checkArrow(plan, soldier, next))
				}
				if err != nil {
					t.Errorf("%d like %q, from %+v: %v", n, r.Labels[0], r.Start, err)
				}
			}
		}
	}
}

func checkArrow(plan *Plan, start, next int) error {
	points := plan.Arrow.Points
	for _, point := range points {
		covers := func(seat Seat) bool { return seat.Body.Gap(scene.Box{Centre: point}) <= 0 }
		isOutside := min(point.X, point.Y, plan.Size.X-point.X, plan.Size.Y-point.Y) < -1e-9
		if isOutside || slices.ContainsFunc(plan.Seats, covers) {
			return fmt.Errorf("the arrow is hidden at %v", point)
		}
	}
	tip, tail := points[0], points[3].Plus(points[4]).Times(0.5)
	from, to := plan.Seats[start].Body, plan.Seats[next].Body
	if gap := from.Gap(scene.Box{Centre: tip.Plus(tail).Times(0.5)}); gap > 1.5*plan.LabelSize {
		return fmt.Errorf("the arrow is %v from its soldier", gap)
	}
	middle := scene.Box{Centre: tip.Plus(tail).Times(0.5)}
	for i, seat := range plan.Seats {
		if seat.Body.Gap(middle) < from.Gap(middle) {
			return fmt.Errorf("the arrow is nearer to seat %d", i)
		}
	}
	way, wanted := tip.Minus(tail), to.Centre.Minus(from.Centre)
	turnsACorner := plan.Folded && wanted.Y != 0
	if !turnsACorner && way.X*wanted.X+way.Y*wanted.Y <= 0 {
		return fmt.Errorf("the arrow points %v, but the next soldier lies %v", way, wanted)
	}
	return nil
}
