package server

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestPlayAndShareAGame(t *testing.T) {
	p := openPage(t, newHandler(newLanes(), true), "")
	p.shows("#survivor", "^10$")
	p.click("#presets button")
	p.shows("#survivor", "^31$")
	p.shows("#words", "41 soldiers.*skip 2, hit 1")
	p.shows("#command", "^josephus survivor 41 --step 3 --one-based$")

	for range 4 {
		p.click("#forward")
	}
	p.click("#back")
	p.shows("#status", "Visit 3 of 120: 3 is hit, and out")
	p.click(".soldier:nth-of-type(16)")
	p.shows("#fate", "Soldier 16 leaves at place 40, on visit 120")

	p.await(`location.search === "?n=41&step=3&one-based=true&visit=3&soldier=16"`)
	p.do(chromedp.Reload())
	p.shows("#order", "^3$")
	p.shows("#fate", "Soldier 16")

	p.click("#play")
	p.shows("#order", "^3, 6")
	p.click("#play")
	p.shows("#play", "Play")
	p.focus("#scrub")
	p.do(chromedp.KeyEvent(kb.End))
	p.shows("#order", "35, 16, 31$")
	p.shows(".survivor", "^31$")

	p.run("history.back()")
	p.shows("#survivor", "^10$")
}

func TestTypingRules(t *testing.T) {
	p := openPage(t, newHandler(newLanes(), true), "?n=605&hit=7")
	p.shows("#derivation", "a=3, b=2, m=59")

	p.refusals++
	p.retype("#hit", "0")
	p.shows("#hit-error", "at least 1")
	p.shows("#survivor", "^472$")
	p.shows("#stale", "last rule")

	p.retype("#hit", "7")
	p.await(`document.querySelector("#hit-error").textContent === ""`)
	p.run(`n.value = "1e100"; n.dispatchEvent(new Event("input", {bubbles: true}))`)
	p.shows("#survivor", "^1429710972.*325376$")
	p.shows("#note", "more than the 200")

	// All that typing is one step of the history.
	p.run("history.back()")
	p.shows("#survivor", "^472$")

	p.do(chromedp.Navigate(p.address + "?step=3&line=1&utm_source=x"))
	p.shows("#command", "^josephus survivor 13 --step 3 --line$")
	p.await(`document.querySelector("[name=line]").checked && document.querySelector("#find-start").disabled`)
}

func TestSavingASoldierAndTheChartByKeyboard(t *testing.T) {
	p := openPage(t, newHandler(newLanes(), true), "?n=13&step=13")
	p.shows("#survivor", "^7$")
	p.focus(".soldier")
	p.do(chromedp.KeyEvent(kb.ArrowRight + kb.ArrowLeft + kb.Enter))
	p.shows("#fate", "Soldier 0 leaves")
	p.click("#find-start")
	p.shows("#fate", "Starting at 6 saves him. Soldier 0 is the survivor")

	p.do(chromedp.Navigate(p.address + "?n=13&hit=2&soldier=0"))
	p.shows("#fate", "Soldier 0 leaves")
	p.click("#find-step")
	p.shows("#fate", "is 21. Soldier 0 is the survivor")
	p.await(`step.value === "21" && step.checkVisibility()`)

	p.shows("#readout", "With n = 13, soldier 0 survives")
	p.focus("#chart")
	p.do(chromedp.KeyEvent(kb.ArrowRight + kb.Enter))
	p.shows("#words", "^14 soldiers")
	p.shows("#readout", "With n = 14,")
	p.click("#chart .point:nth-of-type(40)")
	p.shows("#words", "^40 soldiers")
}

func TestLateReplyIsIgnored(t *testing.T) {
	asked, abandoned, explorer := make(chan bool), make(chan bool), newHandler(newLanes(), true)
	p := openPage(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/api/game" && r.URL.Query().Get("n") == "7" {
			close(asked)
			<-r.Context().Done()
			close(abandoned)
		}
		explorer.ServeHTTP(w, r)
	}), "?n=5")
	p.shows("#words", "^5 soldiers")
	p.retype("#n", "7")
	<-asked
	p.retype("#n", "8")
	p.shows("#words", "^8 soldiers")
	select {
	case <-abandoned:
	case <-p.ctx.Done():
		t.Fatal("the page still waits for the older reply")
	}
}

func TestDownloads(t *testing.T) {
	folder := t.TempDir()
	p := openPage(t, newHandler(newLanes(), true), "?n=10&hit=2&visit=3")
	allow := browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: folder}
	if _, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, allow); err != nil {
		t.Fatal(err)
	}
	p.shows("#survivor", "^6$")
	for _, c := range []struct{ button, file, want string }{
		{"#get-order", "order.csv", "9,9\n10,6\n"},
		{"#get-picture", "josephus.svg", "After visit 3"},
	} {
		p.click(c.button)
		for content := []byte(nil); !strings.Contains(string(content), c.want); time.Sleep(20 * time.Millisecond) {
			if content, _ = os.ReadFile(filepath.Join(folder, c.file)); p.ctx.Err() != nil {
				t.Fatalf("%s holds %q, want %q", c.file, content, c.want)
			}
		}
	}
	p.click("#copy")
	p.shows("#taken", "copied|selected")
}
