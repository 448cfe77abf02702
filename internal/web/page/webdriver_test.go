//go:build browser

package page_test

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"time"
)

// The tests drive every browser with the same few commands of W3C WebDriver. Chromium and
// WebKit take them over HTTP. Debian has no such driver for Firefox, but Firefox itself takes
// the same commands, with the same parameters, over a socket that it calls Marionette.

// command is one command of WebDriver, as each transport names it.
type command struct{ method, path, marionette string }

var (
	navigate       = command{http.MethodPost, "/url", "WebDriver:Navigate"}
	refresh        = command{http.MethodPost, "/refresh", "WebDriver:Refresh"}
	executeScript  = command{http.MethodPost, "/execute/sync", "WebDriver:ExecuteScript"}
	performActions = command{http.MethodPost, "/actions", "WebDriver:PerformActions"}
	setWindowRect  = command{http.MethodPost, "/window/rect", "WebDriver:SetWindowRect"}
	takeScreenshot = command{http.MethodGet, "/screenshot", "WebDriver:TakeScreenshot"}
	quit           = command{http.MethodDelete, "", "Marionette:Quit"}
)

// object is a JSON object, whose values are of whatever types the command needs.
type object = map[string]any

// session sends a command to a running browser, and returns the value in its reply.
type session func(command, object) (json.RawMessage, error)

// patience is the longest wait for anything. It is generous because machines for CI are slow.
const patience = 60 * time.Second

// openHTTP has the driver at an address start its browser.
func openHTTP(address string, capabilities object) (session, error) {
	client := &http.Client{Timeout: patience, Transport: &http.Transport{}}
	base := "http://" + address + "/session"
	send := func(c command, parameters object) (json.RawMessage, error) {
		var body bytes.Buffer
		if c.method == http.MethodPost {
			if err := json.NewEncoder(&body).Encode(parameters); err != nil {
				return nil, err
			}
		}
		request, err := http.NewRequest(c.method, base+c.path, &body)
		if err != nil {
			return nil, err
		}
		response, err := client.Do(request)
		if err != nil {
			return nil, err
		}
		defer response.Body.Close()
		var reply struct{ Value json.RawMessage }
		err = json.NewDecoder(response.Body).Decode(&reply)
		if response.StatusCode != http.StatusOK {
			return nil, fmt.Errorf("%s %s: %s", c.method, c.path, reply.Value)
		}
		return reply.Value, err
	}
	value, err := send(command{method: http.MethodPost}, object{"capabilities": object{"alwaysMatch": capabilities}})
	if err != nil {
		return nil, err
	}
	var opened struct{ SessionID string }
	err = json.Unmarshal(value, &opened)
	base += "/" + opened.SessionID
	return send, err
}

// openMarionette begins a session with the Firefox that listens at an address.
func openMarionette(address string) (session, error) {
	socket, err := net.Dial("tcp", address)
	if err != nil {
		return nil, err
	}
	input := bufio.NewReader(socket)
	if _, err := readPacket(input); err != nil { // the greeting
		return nil, err
	}
	// A request is [0, id, name, parameters], and its reply [1, id, error, result].
	send := func(c command, parameters object) (json.RawMessage, error) {
		request, err := json.Marshal([]any{0, 1, c.marionette, parameters})
		if err != nil {
			return nil, err
		}
		if err := socket.SetDeadline(time.Now().Add(patience)); err != nil {
			return nil, err
		}
		if _, err := fmt.Fprintf(socket, "%d:%s", len(request), request); err != nil {
			return nil, err
		}
		packet, err := readPacket(input)
		if err != nil {
			return nil, err
		}
		var failure *struct{ Message string }
		var result struct{ Value json.RawMessage }
		err = json.Unmarshal(packet, &[]any{nil, nil, &failure, &result})
		if failure != nil {
			return nil, fmt.Errorf("%s: %s", c.marionette, failure.Message)
		}
		return result.Value, err
	}
	_, err = send(command{marionette: "WebDriver:NewSession"}, object{})
	return send, err
}

// readPacket reads a length, a colon and so many bytes.
func readPacket(input *bufio.Reader) ([]byte, error) {
	var length int
	if _, err := fmt.Fscanf(input, "%d:", &length); err != nil {
		return nil, err
	}
	packet := make([]byte, length)
	_, err := io.ReadFull(input, packet)
	return packet, err
}
