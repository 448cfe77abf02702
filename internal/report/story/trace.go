package story

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/output"
)

// MaxTraced is the most soldiers in a trace, and maxMentions the most times that
// it may list one of them as still in.
const MaxTraced, maxMentions = 10_000, 2_000_000

// Trace is a story told in laps or rounds. As JSON, its integers are strings.
type Trace struct {
	Rule     string   `json:"rule"`
	By       Unit     `json:"by"`
	Parts    []Part   `json:"parts"`
	Order    []string `json:"order"`
	Survivor string   `json:"survivor"`

	oneLife bool
}

// Part is one lap or round.
type Part struct {
	Number  int      `json:"number,string"`
	Skipped []string `json:"skipped"`
	Hit     []string `json:"hit"` // those who leave included
	Out     []string `json:"out"`
	StillIn []Group  `json:"left"`
}

// Group is the soldiers who have equal lives at the end of a Part.
type Group struct {
	Lives    uint64   `json:"lives,string"`
	Soldiers []string `json:"soldiers"`
}

// Trace tells the story in these units.
func (s *Story) Trace(by Unit) (*Trace, error) {
	t := &Trace{Rule: s.Rule, By: by, Parts: []Part{}, Survivor: s.Names[s.Survivor], oneLife: s.Lives.Is(1)}
	lives := slices.Clone(s.Began)
	ends := s.Ends(by)
	mentions := 0
	for number := 1; number < len(ends); number++ {
		part := Part{Number: number, Skipped: []string{}, Hit: []string{}, Out: []string{}}
		for _, visit := range s.Visits[ends[number-1]:ends[number]] {
			name := s.Names[visit.Soldier]
			lives[visit.Soldier] = visit.Lives
			if visit.Hit {
				part.Hit = append(part.Hit, name)
			} else {
				part.Skipped = append(part.Skipped, name)
			}
			if visit.Lives == 0 {
				part.Out = append(part.Out, name)
				t.Order = append(t.Order, name)
			}
		}
		mentions += len(s.Names) - len(t.Order)
		if mentions > maxMentions {
			return nil, fault.Limit("this trace would list more than the limit of %d soldiers in all", maxMentions).
				Hint("try fewer soldiers, or %v lap", fault.Option("by"))
		}
		part.StillIn = s.groups(lives)
		t.Parts = append(t.Parts, part)
	}
	t.Order = append(t.Order, t.Survivor)
	return t, nil
}

func (s *Story) groups(lives []uint64) (groups []Group) {
	byLives := map[uint64][]string{}
	for soldier, left := range lives {
		if left > 0 {
			byLives[left] = append(byLives[left], s.Names[soldier])
		}
	}
	for _, left := range slices.Backward(slices.Sorted(maps.Keys(byLives))) {
		groups = append(groups, Group{left, byLives[left]})
	}
	return groups
}

// JSON returns the trace as one object.
func (t *Trace) JSON() string {
	encoded, _ := json.Marshal(t) // strings and integers always encode
	return output.SafeJSON(encoded) + "\n"
}

// The terminal's codes for the colours used.
const bold, red, green, yellow, cyan = 1, 31, 32, 33, 36

// Text returns the trace in lines of at most 80 columns.
func (t *Trace) Text(colour bool) string {
	var text strings.Builder
	// Colour is added after wrapping, so that its codes take up no columns.
	write := func(code int, lead, words string) {
		paragraph := output.Paragraph(lead, words)
		if colour {
			paragraph = fmt.Sprintf("\x1b[%dm%s\x1b[0m\n", code, strings.TrimSuffix(paragraph, "\n"))
		}
		text.WriteString(paragraph)
	}
	list := func(code int, heading string, soldiers []string) {
		if len(soldiers) > 0 {
			write(code, fmt.Sprintf("  %-10s ", heading+":"), strings.Join(soldiers, ", "))
		}
	}
	text.WriteString(output.Paragraph("", t.Rule))
	for _, part := range t.Parts {
		text.WriteByte('\n')
		write(bold, "", strings.ToUpper(string(t.By[:1]))+string(t.By[1:])+" "+strconv.Itoa(part.Number))
		// With one life, those skipped in a lap are those still in.
		if !t.oneLife || t.By != Lap {
			list(cyan, "Skipped", part.Skipped)
		}
		if !t.oneLife {
			list(yellow, "Hit", part.Hit)
		}
		list(red, "Out", part.Out)
		for _, group := range part.StillIn {
			switch {
			case t.oneLife:
				list(green, "Still in", group.Soldiers)
			case group.Lives == 1:
				list(green, "1 life", group.Soldiers)
			default:
				list(green, fmt.Sprint(group.Lives, " lives"), group.Soldiers)
			}
		}
	}
	text.WriteString("\n" + output.Paragraph("Order: ", strings.Join(t.Order, ", ")))
	write(bold, "Survivor: ", t.Survivor)
	return text.String()
}
