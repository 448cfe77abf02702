package server

import (
	"context"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

var screenshots = flag.String("screenshots", "", "write screenshots of the explorer to this folder")

// tab is the explorer open in headless Chromium.
type tab struct {
	*testing.T
	ctx     context.Context
	address string
	// refusals is how many error replies the test provokes. The browser logs each,
	// and any other error on its console fails the test.
	refusals int
}

func findBrowser(t *testing.T) string {
	for _, name := range []string{os.Getenv("JOSEPHUS_BROWSER"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("JOSEPHUS_REQUIRE_BROWSER") != "" {
		t.Fatal("Chromium is required, but was not found")
	}
	t.Skip("Chromium was not found: install it, or set JOSEPHUS_BROWSER, to test the page")
	return ""
}

func openPage(t *testing.T, handler http.Handler, query string) *tab {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findBrowser(t)), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	ctx, stop := context.WithTimeout(context.Background(), 3*time.Minute)
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	p := &tab{T: t, ctx: ctx, address: server.URL + "/"}

	var logged []string
	var listening sync.WaitGroup
	console := chromedp.Console(ctx)
	listening.Go(func() {
		for message, err := range console {
			if err == nil && (message.Type == "error" || message.Type == chromedp.ConsoleException) {
				logged = append(logged, message.Text)
			}
		}
	})
	t.Cleanup(func() {
		closeTab()
		closeBrowser()
		stop()
		listening.Wait()
		unexpected := func(text string) bool { return !strings.Contains(text, "status of 400") }
		if len(logged) != p.refusals || slices.ContainsFunc(logged, unexpected) {
			t.Errorf("errors on the console: %q", logged)
		}
	})
	p.do(chromedp.EmulateViewport(1360, 1100), chromedp.Navigate(p.address+query))
	return p
}

func (p *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	if err := chromedp.Do(p.ctx, actions...); err != nil {
		p.Fatal(err)
	}
}

func (p *tab) click(selector string) { p.Helper(); p.do(chromedp.Click(chromedp.CSS(selector))) }

func (p *tab) run(script string) { p.Helper(); p.do(chromedp.Evaluate[chromedp.Void](script)) }

func (p *tab) focus(selector string) {
	p.Helper()
	p.run(fmt.Sprintf("document.querySelector(%q).focus()", selector))
}

// retype replaces the text of a field, by the keyboard.
func (p *tab) retype(selector, text string) {
	p.Helper()
	p.focus(selector)
	p.run("document.activeElement.select()")
	p.do(chromedp.KeyEvent(text))
}

func (p *tab) await(condition string) {
	p.Helper()
	if _, err := chromedp.Run(p.ctx, chromedp.Poll[bool]("Boolean("+condition+")", chromedp.WithPollingInterval(20*time.Millisecond))); err != nil {
		text, _ := chromedp.Run(p.ctx, chromedp.Evaluate[string]("location.search + document.body.innerText"))
		p.Fatalf("waiting for %s: %v\n%s", condition, err, text)
	}
}

// shows waits until an element is visible, with text that matches a regular expression.
func (p *tab) shows(selector, pattern string) {
	p.Helper()
	p.await(fmt.Sprintf("(e => e?.checkVisibility() && new RegExp(%s).test(e.textContent))(document.querySelector(%q))", strconv.Quote(pattern), selector))
}

func TestScreenshots(t *testing.T) {
	p := openPage(t, newHandler(newLanes(), true), "")
	for _, shot := range []struct {
		name, query, scheme string
		width               int64
	}{
		{"explorer", "?n=13&hit=4&lives=4&visit=54&soldier=4", "light", 1360},
		{"dark", "?n=41&step=3&one-based=true&visit=60", "dark", 1360},
		{"huge", "?n=1e100&hit=5&lives=10", "light", 900},
		{"phone", "?n=30&step=3&line=true&visit=40", "light", 360},
	} {
		scheme := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: shot.scheme}}
		if _, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: scheme}); err != nil {
			t.Fatal(err)
		}
		p.do(chromedp.EmulateViewport(shot.width, 800), chromedp.Navigate(p.address+shot.query))
		p.shows("#readout", "survives")
		p.await("document.documentElement.scrollWidth <= document.documentElement.clientWidth")
		if *screenshots != "" {
			picture, err := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
			if err == nil {
				err = os.WriteFile(filepath.Join(*screenshots, shot.name+".png"), picture, 0o666)
			}
			if err != nil {
				t.Fatal(err)
			}
		}
	}
}
