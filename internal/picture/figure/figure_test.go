package figure

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/simulate"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/report/story"
)

type options = map[string]string

var paper = scene.Page{Width: 340, Print: true, NoTitle: true}

func record(t *testing.T, n int, given options, all names.List) *story.Story {
	t.Helper()
	labels := request.Labels{Names: all}
	g, err := request.Game(num.I(n), given, labels, engine.Defaults)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Record(g, labels)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// shapes returns what is drawn after so many units.
func shapes(t *testing.T, s *story.Story, unit story.Unit, count int) []scene.Shape {
	t.Helper()
	moments, err := Moments(s, unit, num.Single(num.I(count)))
	if err != nil {
		t.Fatal(err)
	}
	picture, err := Layout(s, moments, paper, 0)
	if err != nil {
		t.Fatal(err)
	}
	return picture.Rows[0].Panels[1].Shapes
}

func soldiers(all []scene.Shape) (got string) {
	for _, shape := range all {
		if box, is := shape.(scene.Box); is {
			got += map[string]string{"standing": " O", "gone": " x", "life lost": ".", "life gone": "."}[box.Style.Name]
		}
	}
	return got
}

func words(all []scene.Shape, ink *scene.Ink) string {
	var found []string
	for _, shape := range all {
		if text, is := shape.(scene.Text); is && text.Ink == ink {
			found = append(found, text.Words)
		}
	}
	return strings.Join(found, "|")
}

// nearest returns the label of the soldier who is nearest to a point.
func nearest(t *testing.T, s *story.Story, at scene.Point) (label string) {
	t.Helper()
	plan, err := Seat(s, paper)
	if err != nil {
		t.Fatal(err)
	}
	least := paper.Width
	for _, seat := range plan.Seats {
		if gap := seat.Body.Gap(scene.Box{Centre: at}); gap < least {
			least, label = gap, seat.Label
		}
	}
	return label
}

// Figure 3 of Insko and Sullivan has six soldiers gone, and two dots on the others.
func TestPapersFigure3(t *testing.T) {
	got := soldiers(shapes(t, record(t, 13, options{"hit": "4", "lives": "3"}, nil), story.Round, 8))
	if want := " x... x... O.. x... O.. O.. x... O.. x... O.. O.. x... O.."; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSoldiersWithTheirOwnLives(t *testing.T) {
	s := &story.Story{Names: []string{"a", "b", "c"}, Lives: num.I(3), Visits: []simulate.Visit{
		{Soldier: 2, Hit: true, Lives: 0}, {Soldier: 1, Hit: true, Lives: 2}, {Soldier: 0, Hit: true, Lives: 0},
	}}
	if got, want := soldiers(shapes(t, s, story.Visit, 2)), " O O. x."; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTheEndShowsPlaces(t *testing.T) {
	// With step 3, seven soldiers leave as 2, 5, 1, 6, 4, 0, 3.
	s := record(t, 7, options{"step": "3"}, nil)
	got := words(shapes(t, s, story.Visit, len(s.Visits)), blue)
	if want := "6|3|1|7|5|2|4|Blue: order of leaving"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAVisitIsMarked(t *testing.T) {
	for _, n := range []int{13, 200} {
		s := record(t, n, options{"step": "3", "reverse": "true", "start": "9"}, nil)
		for visit, want := range map[int]string{2: "8 is skipped", 3: "7 is hit and leaves"} {
			all := shapes(t, s, story.Visit, visit)
			if got := words(all, blue) + words(all, orange); !strings.HasSuffix(got, want) {
				t.Errorf("n=%d: visit %d says %s, want %s", n, visit, got, want)
			}
			arrow := slices.IndexFunc(all, func(shape scene.Shape) bool {
				path, is := shape.(scene.Path)
				return is && strings.HasSuffix(path.Style.Name, "arrow")
			})
			if got := nearest(t, s, all[arrow].(scene.Path).Points[0]); got != want[:1] {
				t.Errorf("n=%d: visit %d points at %s, want %s", n, visit, got, want[:1])
			}
		}
	}
}

func TestCardsHaveSuitsAndColours(t *testing.T) {
	cards := shapes(t, record(t, 4, nil, names.List{"AS", "10H", "QD", "2C"}), story.Visit, 0)
	if got := words(cards, red) + " " + words(cards, scene.Black); got != "10♥|Q♦ A♠|2♣|At the start" {
		t.Errorf("got %s", got)
	}
	for _, initials := range []names.List{{"AS", "MH", "2C"}, {"AS", "JD", "KH"}} {
		if s := record(t, 3, nil, initials); s.Cards || s.Names[0] != "AS" {
			t.Errorf("initials became %q", s.Names)
		}
	}
}

func TestFigure1HasThePapersThreeColumns(t *testing.T) {
	if got := chooseColumns(record(t, 13, options{"hit": "4", "lives": "4"}, nil), paper, 6); got != 3 {
		t.Errorf("got %d columns", got)
	}
}

func TestAPrintedGridFoldsToStayOnOnePage(t *testing.T) {
	s := record(t, 41, options{"step": "3"}, nil)
	moments, _ := Moments(s, story.Lap, num.List{{From: num.One, To: num.I(4)}})
	for columns, fits := range []bool{true, false} {
		picture, err := Layout(s, moments, paper, columns)
		if err != nil || (picture.Height() <= scene.PageHeight) != fits {
			t.Errorf("with %d columns, fitting a page is not %v (%v)", columns, fits, err)
		}
	}
}

func TestStaysLightEnoughForWebAssembly(t *testing.T) {
	imports, err := exec.CommandContext(t.Context(), "go", "list", "-deps", ".").Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, heavy := range []string{"net/http", "font", "pdf", "gonum"} {
		if strings.Contains(string(imports), heavy) {
			t.Errorf("the package depends on %s", heavy)
		}
	}
}

func TestALiveMomentHasTheSameDotsAndTheCount(t *testing.T) {
	s := record(t, 13, options{"hit": "4", "lives": "4"}, nil)
	// The eighth round has skipped soldier 9, and hit the next four.
	picture, err := Layout(s, []Moment{{Visits: 40, MarkVisit: true, Live: &Live{Count: 5, Chosen: -1}}}, paper, 1)
	if err != nil {
		t.Fatal(err)
	}
	live := picture.Rows[0].Panels[1].Shapes
	if got, want := soldiers(live), soldiers(shapes(t, s, story.Visit, 40)); got != want {
		t.Errorf("the dots are %q, but %q in a drawing", got, want)
	}
	if got := words(live, blue) + " " + words(live, orange); got != "1 5|2|3|4|0 is hit: 1 life left" {
		t.Errorf("the count is %q", got)
	}
}

func TestTheKey(t *testing.T) {
	class := names.List{"Ana", "Bo", "Cy", "Dev"}
	for _, c := range []struct {
		given options
		names names.List
		want  string
	}{
		{nil, nil, ""},
		{options{"one-based": "true"}, nil, ""},
		{options{"line": "true"}, class, ""},
		{options{"lives": "12"}, nil, "Each dot is a life lost."},
		{options{"lives": "13"}, nil, "A mark of –3 means 3 lives lost."},
		{options{"start": "2"}, nil, "The count starts at 2 and goes towards 3."},
		{nil, names.List{"1", "3", "2", "4"}, "The count starts at 1 and goes towards 3."},
		{options{"lives": "2"}, class, "The count starts at Ana and goes towards Bo. Each dot is a life lost."},
		{options{"reverse": "true"}, class, "The count starts at Ana and goes towards Dev."},
		// A backward count begins behind the gap before the first soldier.
		{options{"steps": "-3,2"}, class, "The count starts at Dev and goes towards Cy."},
	} {
		picture, err := Layout(record(t, 4, c.given, c.names), []Moment{{}}, scene.Page{Width: 800, Fill: true}, 1)
		if err != nil {
			t.Fatal(err)
		}
		if got := words(picture.Rows[0].Panels[0].Shapes, scene.Grey); got != c.want {
			t.Errorf("%v with %v has the key %q, want %q", c.given, c.names, got, c.want)
		}
	}
}
