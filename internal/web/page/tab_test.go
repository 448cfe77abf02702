//go:build browser

package page_test

import (
	"encoding/json"
	"fmt"
	"testing"
)

// WebDriver's codes for the keys that type no letter.
const (
	keyEnter    = "\ue007"
	keyEscape   = "\ue00c"
	keyPageUp   = "\ue00e"
	keyPageDown = "\ue00f"
	keyEnd      = "\ue010"
	keyLeft     = "\ue012"
	keyRight    = "\ue014"
)

// tab is the explorer, open in the current browser.
type tab struct {
	*testing.T
	*host
}

// newTab returns a blank tab of a laptop's size. Any error in a page's scripts fails the test.
func newTab(t *testing.T, h *host) *tab {
	p := &tab{t, h}
	t.Cleanup(func() {
		if errors := evaluate[string](p, `sessionStorage.errors ?? ""`); errors != "" {
			t.Errorf("%s reports errors:%s", current.name, errors)
		}
		p.do(navigate, object{"url": "about:blank"})
	})
	p.resize(laptop)
	return p
}

func (p *tab) do(c command, parameters object) json.RawMessage {
	p.Helper()
	value, err := current.send(c, parameters)
	if err != nil {
		p.Fatalf("%s: %v", current.name, err)
	}
	return value
}

func (p *tab) run(script string) json.RawMessage {
	p.Helper()
	return p.do(executeScript, object{"script": script, "args": []string{}})
}

func evaluate[T any](p *tab, expression string) (value T) {
	p.Helper()
	if err := json.Unmarshal(p.run("return "+expression), &value); err != nil {
		p.Fatal(err)
	}
	return value
}

// expect fails the test unless a condition holds now.
func (p *tab) expect(condition string) {
	p.Helper()
	if !evaluate[bool](p, "Boolean("+condition+")") {
		p.Fatalf("in %s this is false: %s\n%s", current.name, condition,
			evaluate[string](p, `location.search + "\n" + document.body.innerText`))
	}
}

// await waits until a condition holds.
func (p *tab) await(condition string) {
	p.Helper()
	if !eventually(func() bool { return evaluate[bool](p, "Boolean("+condition+")") }) {
		p.expect(condition)
	}
}

// element is the expression for the first element that a selector matches.
func element(selector string) string { return fmt.Sprintf("document.querySelector(%q)", selector) }

// seat selects the soldier who stands in this place, from 1.
func seat(number int) string { return fmt.Sprintf(".soldier:nth-of-type(%d)", number) }

// shows waits until an element is visible, with text that matches a regular expression.
func (p *tab) shows(selector, pattern string) {
	p.Helper()
	p.await(fmt.Sprintf("(e => e?.checkVisibility({visibilityProperty: true}) && RegExp(%q).test(e.textContent))(%s)",
		pattern, element(selector)))
}

// open goes to the explorer, and waits for its game.
func (p *tab) open(query string) {
	p.Helper()
	p.do(navigate, object{"url": p.address + query})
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
	p.run(fmt.Sprintf(`const e = %s; e.value = %q; e.dispatchEvent(new Event("input", {bubbles: true}))`,
		element(selector), value))
}

// preset clicks a famous game.
func (p *tab) preset(name string) {
	p.Helper()
	p.run(fmt.Sprintf(`[...presets.children].find(b => b.textContent === %q).click()`, name))
	p.shows("#game-title", "^"+name+"$")
	p.settle()
}

// click moves the mouse to the middle of an element, and clicks whatever is there.
func (p *tab) click(selector string) {
	p.Helper()
	p.clickTimes(selector, 1)
}

func (p *tab) clickTimes(selector string, times int) {
	p.Helper()
	p.shows(selector, "")
	p.run(element(selector) + `.scrollIntoView({block: "nearest"})`)
	at := evaluate[[2]int](p,
		`(b => [b.x + b.width / 2, b.y + b.height / 2].map(Math.round))(`+element(selector)+`.getBoundingClientRect())`)
	actions := []object{{"type": "pointerMove", "x": at[0], "y": at[1], "duration": 0}}
	for range times {
		actions = append(actions, object{"type": "pointerDown", "button": 0}, object{"type": "pointerUp", "button": 0})
	}
	p.do(performActions, object{"actions": []object{{"type": "pointer", "id": "mouse", "actions": actions}}})
}

// reload waits until the address has caught up with the page, and loads it again.
func (p *tab) reload() {
	p.Helper()
	p.settle()
	p.await(`playing.hidden || history.state.visit === scrub.valueAsNumber`)
	p.do(refresh, object{})
	p.settle()
}

func (p *tab) press(keys string) {
	p.Helper()
	var actions []object
	for _, key := range keys {
		actions = append(actions,
			object{"type": "keyDown", "value": string(key)},
			object{"type": "keyUp", "value": string(key)})
	}
	p.do(performActions, object{"actions": []object{{"type": "key", "id": "keyboard", "actions": actions}}})
}

func (p *tab) focus(selector string) {
	p.Helper()
	p.run(element(selector) + ".focus()")
}

// retype replaces the text of a field, by the keyboard.
func (p *tab) retype(selector, text string) {
	p.Helper()
	p.focus(selector)
	p.run("document.activeElement.select()")
	p.press(text)
}
