package pattern

import (
	"errors"
	"strings"
	"testing"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// eachWord calls check with every word of up to eight letters that has a hit.
func eachWord(t *testing.T, check func(word string, p *Pattern)) {
	t.Helper()
	for length := 1; length <= 8; length++ {
		for set := 1; set < 1<<length; set++ {
			letters := make([]byte, length)
			for i := range letters {
				letters[i] = "UD"[set>>i&1]
			}
			p, err := Parse(string(letters))
			if err != nil {
				t.Fatal(err)
			}
			check(string(letters), p)
		}
	}
}

func TestConversionsMatchCounting(t *testing.T) {
	eachWord(t, func(word string, p *Pattern) {
		if want := strings.Index((word + word)[1:], word) + 1; !p.Period.Eq(num.I(want)) {
			t.Fatalf("%s has period %v, want %d", word, p.Period, want)
		}
		small := p.Small()
		var hits, skips uint64
		for i, letter := range strings.Repeat(word, 3) {
			time, hit := num.I(i), letter == 'D'
			right := p.IsHit(time) == hit && p.From(time).IsHit(num.Zero) == hit &&
				p.HitsBefore(time).Is(hits) && p.SkipsBefore(time).Is(skips)
			if small != nil {
				counted, phase := small.Advance(0, uint64(i))
				_, smallHit, _ := small.At(phase)
				right = right && counted == skips && smallHit == hit && (hit || small.UntilSkip(0, skips) == uint64(i))
			}
			if hit {
				right, hits = right && p.HitTime(num.U(hits)).Eq(time), hits+1
			} else {
				right, skips = right && p.SkipTime(num.U(skips)).Eq(time), skips+1
			}
			if !right {
				t.Fatalf("%s is wrong at time %d", word, i)
			}
		}
	})
}

func TestSpreadMatchesDealing(t *testing.T) {
	eachWord(t, func(word string, p *Pattern) {
		for slots := 1; slots <= 4; slots++ {
			dealt, extra := make([]int64, slots), make([]int64, slots)
			for i, letter := range strings.Repeat(word, 3) {
				if letter == 'D' {
					dealt[(slots-1+i)%slots]++
				}
				all, _ := p.Spread(num.I(i+1), uint64(slots-1), extra, func(float64) error { return nil })
				for slot, want := range dealt {
					if !all.Add(num.I(extra[slot])).Eq(num.I(want)) {
						t.Fatalf("%s, %d visits: %v + %v, want %v", word, i+1, all, extra, dealt)
					}
				}
			}
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"UDD", "dud", "UUU", "UXD", "", "u d", "\xff"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, word string) {
		p, err := Parse(word)
		if err != nil {
			if !errors.Is(err, fault.ErrInvalid) && !errors.Is(err, fault.ErrLimit) {
				t.Fatalf("unclassified error %v", err)
			}
			return
		}
		for i, letter := range strings.ToUpper(strings.Join(strings.Fields(word), "")) {
			if p.IsHit(num.I(i)) != (letter == 'D') {
				t.Fatalf("%q is misread at letter %d", word, i)
			}
		}
	})
}
