//go:build browser

package page_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// cleanUps run after the last test, since the tests share a browser and a site.
var cleanUps []func()

func TestMain(m *testing.M) {
	m.Run()
	for _, cleanUp := range slices.Backward(cleanUps) {
		cleanUp()
	}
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

var sharedBrowser context.Context

func startBrowser(t *testing.T) context.Context {
	if sharedBrowser != nil {
		return sharedBrowser
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findBrowser(t)), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, closeBrowser := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	cleanUps = append(cleanUps, closeBrowser, closeTab)
	if err := chromedp.Do(ctx, chromedp.Navigate("about:blank")); err != nil {
		t.Fatal(err)
	}
	sharedBrowser = ctx
	return ctx
}

// tab is the explorer open in headless Chromium.
type tab struct {
	*testing.T
	*host
	ctx context.Context
	// tolerated is part of the errors on the console that the test provokes. Any other fails it.
	tolerated string
}

// newTab opens a blank tab of a laptop's size.
func newTab(t *testing.T, h *host) *tab {
	ctx, closeTab := chromedp.NewContext(startBrowser(t))
	ctx, stop := context.WithTimeout(ctx, 3*time.Minute)
	p := &tab{T: t, host: h, ctx: ctx}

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
		stop()
		listening.Wait()
		if slices.ContainsFunc(logged, func(text string) bool { return p.tolerated == "" || !strings.Contains(text, p.tolerated) }) {
			t.Errorf("errors on the console: %q", logged)
		}
	})
	p.resize(laptop)
	return p
}

// open goes to the explorer, and waits for its game.
func (p *tab) open(query string) {
	p.Helper()
	p.do(chromedp.Navigate(p.address + query))
	p.settle()
}

// settle waits until the game has been answered and seated.
func (p *tab) settle() {
	p.Helper()
	p.await(`document.querySelector("main").ariaBusy === "false" && (playing.hidden || stage.ariaBusy === "false")`)
}

// set chooses from a list, or pastes into a field.
func (p *tab) set(selector, value string) {
	p.Helper()
	p.run(fmt.Sprintf(`(e => { e.value = %q; e.dispatchEvent(new Event("input", {bubbles: true})) })(document.querySelector(%q))`, value, selector))
}

// preset clicks a famous game.
func (p *tab) preset(name string) {
	p.Helper()
	p.run(fmt.Sprintf(`[...presets.children].find(b => b.textContent === %q).click()`, name))
	p.shows("#game-title", "^"+name+"$")
	p.settle()
}

// seat selects the soldier who stands in this place, from 1.
func seat(number int) string { return fmt.Sprintf(".soldier:nth-of-type(%d)", number) }

func evaluate[T any](p *tab, script string) T {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](script))
	if err != nil {
		p.Fatal(err)
	}
	return value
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
