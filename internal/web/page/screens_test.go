//go:build browser

package page_test

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"testing"
)

var screenshots = flag.String("screenshots", "", "write screenshots of the explorer to this folder")

type screen struct {
	name          string
	width, height int
}

var (
	smallPhone   = screen{"small", 360, 640}
	phone        = screen{"phone", 390, 844}
	sideways     = screen{"sideways", 740, 360}
	laptop       = screen{"laptop", 1366, 768}
	tablet       = screen{"tablet", 800, 900}
	lowProjector = screen{"720p", 1280, 720}
	projector    = screen{"projector", 1920, 1080}
)

// resize gives the page a size. WebDriver sizes only the window, whose frame must be allowed for.
func (p *tab) resize(s screen) {
	p.Helper()
	if current.name == "chromium" {
		// Its window is never as narrow as a phone, but it can imitate one.
		p.do(command{method: http.MethodPost, path: "/goog/cdp/execute"}, object{
			"cmd":    "Emulation.setDeviceMetricsOverride",
			"params": object{"width": s.width, "height": s.height, "deviceScaleFactor": 1, "mobile": s.width < 800},
		})
		return
	}
	frame := evaluate[[2]int](p, `[outerWidth - innerWidth, outerHeight - innerHeight]`)
	p.do(setWindowRect, object{"width": s.width + frame[0], "height": s.height + frame[1]})
	p.await(fmt.Sprintf("innerWidth === %d && innerHeight === %d", s.width, s.height))
}

// project fills the window with the game. The real full screen would have the size of the test's display.
func (p *tab) project() {
	p.Helper()
	p.run(`window.before = stage.firstChild; document.documentElement.requestFullscreen = undefined`)
	p.click("#project")
	p.await(`stage.firstChild !== before && scene.offsetWidth === innerWidth`)
	p.settle()
}

// photograph saves the screen, if screenshots are wanted.
func (p *tab) photograph(name string) {
	p.Helper()
	if *screenshots == "" {
		return
	}
	var picture []byte
	err := cmp.Or(
		json.Unmarshal(p.do(takeScreenshot, object{"full": false}), &picture),
		os.MkdirAll(*screenshots, 0o777),
		os.WriteFile(filepath.Join(*screenshots, name+"-"+current.name+".png"), picture, 0o666))
	if err != nil {
		p.Fatal(err)
	}
}

// legibility is measured in pixels of the screen.
type legibility struct {
	Label, Pitch float64 // the least
	Overflow     float64 // of the page's width
	Controls     float64 // how far below the screen they end
	Spill        float64 // of a label beyond its body
	InSight      bool    // the soldier being visited
}

const measure = `(() => {
	const all = [...document.querySelectorAll(".soldier")], box = (e) => e.getBoundingClientRect();
	const centres = all.map(box).map(b => [b.x + b.width / 2, b.y + b.height / 2]);
	const now = box(document.querySelector(".soldier:is(.hit, .skipped, .survivor)") ?? all[0]), room = box(scene);
	return {
		Label: Math.min(...all.map(g =>
			parseFloat(getComputedStyle(g.querySelector(".label")).fontSize) * g.getScreenCTM().a)),
		Pitch: Math.min(...centres.flatMap(([x, y], i) =>
			centres.slice(0, i).map(([u, v]) => Math.hypot(x - u, y - v)))),
		Overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
		Controls: box(transport).bottom + scrollY - innerHeight,
		Spill: Math.max(...all.map(g => box(g.querySelector(".label")).width - box(g.querySelector(".body")).width)),
		InSight: now.top + now.height / 4 >= room.top && now.bottom - now.height / 4 <= room.bottom,
	};
})()`

const class = "Amara Okafor,Ben,Chloé Dubois,Dev Patel,Elif,Finn O'Neill,Grace,Hiroshi Tanaka,Ines,Jamal," +
	"Katarzyna Wiśniewska,Liam,Mei,Noah,Olga,Pedro Alvarez,Quinn,Rosa,Samir,Tess,Umar,Vera,Will,Ximena,Yusuf,Zoe"

func TestEveryGameIsLegibleOnEveryScreen(t *testing.T) {
	p := servedTab(t)
	for _, s := range []screen{smallPhone, phone, sideways, laptop, lowProjector, projector} {
		p.resize(s)
		for name, query := range map[string]string{
			"first":  "",
			"cats":   "?n=13&hit=4&lives=4&visit=54&soldier=4",
			"41":     "?n=41&step=3&one-based=true&visit=57",
			"100":    "?n=100&step=2&one-based=true&visit=75",
			"200":    "?n=200&step=7&lives=2&visit=181",
			"names":  "?rhyme=Ee-ny+mee-ny+mi-ny+moe&visit=37&names=" + url.QueryEscape(class),
			"cards":  "?deck=true&hit=3&one-based=true&visit=23",
			"line":   "?n=15&step=3&line=true&visit=20",
			"sieve":  "?n=60&step=i%2B1&sieve=true&one-based=true&visit=71",
			"signed": "?n=5&held=3,2,1,-3,-1&opening=1&step=out&one-based=true&visit=6",
			"end":    "?n=30&step=9&lives=20&visit=5391",
		} {
			p.open(query)
			if s == projector || s == lowProjector {
				p.project()
			}
			got := evaluate[legibility](p, measure)
			fits := got.Overflow <= 0 && got.Controls <= 0 && got.Spill <= 0
			if got.Label < 11 || got.Pitch < 23.9 || !fits || !got.InSight {
				t.Errorf("%s on the %s screen: %+v", name, s.name, got)
			}
			p.photograph(fmt.Sprint(s.name, "-", name))
		}
	}
}

func TestLongFormulasFitAPhone(t *testing.T) {
	p := servedTab(t)
	for _, s := range []screen{smallPhone, phone} {
		p.resize(s)
		for name, query := range map[string]string{
			"laps":    "?n=1e18&step=7",
			"theorem": "?n=1e100&hit=7",
			"lives":   "?n=1e40&hit=5&lives=10",
			"long":    "?n=1e39&step=1000",
			"small":   "?n=605&hit=7",
		} {
			p.open(query)
			p.shows("#derivation", "the survivor is")
			p.run(`(derivation.querySelector("table, .step") ?? derivation).scrollIntoView({block: "center"})`)
			p.photograph(s.name + "-formulas-" + name)
			cutOff := evaluate[[]string](p,
				`[...derivation.children].filter(e => e.scrollWidth > e.clientWidth).map(e => e.textContent)`)
			if len(cutOff) > 0 {
				t.Errorf("%s on the %s screen: %q is cut off", query, s.name, cutOff[0])
			}
		}
	}
}
