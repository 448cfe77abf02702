//go:build browser

package page_test

import (
	"context"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"example.com/josephus/internal/web/server"
	"example.com/josephus/internal/web/site"
)

// host is where a tab finds the explorer.
type host struct {
	address string

	mutex    sync.Mutex
	requests []string
}

func newHost(t *testing.T, handler http.Handler, path string) *host {
	h := &host{}
	s := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h.mutex.Lock()
		h.requests = append(h.requests, r.RequestURI+" "+r.Referer())
		h.mutex.Unlock()
		handler.ServeHTTP(w, r)
	}))
	t.Cleanup(s.Close)
	h.address = s.URL + path
	return h
}

// heard returns all that the host has been asked.
func (h *host) heard() string {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	return strings.Join(h.requests, "\n")
}

// served returns a way to the server that josephus serve runs.
func served(t *testing.T) http.Handler {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	go server.Serve(t.Context(), listener) //nolint:errcheck // the page would show its failure
	proxy := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: listener.Addr().String()})
	proxy.ErrorHandler = func(http.ResponseWriter, *http.Request, error) {} // the page has cancelled
	return proxy
}

var buildSite = sync.OnceValues(func() (string, error) {
	folder, err := os.MkdirTemp("", "site")
	if err != nil {
		return "", err
	}
	cleanUps = append(cleanUps, func() { os.RemoveAll(folder) })
	return folder, site.Write(context.Background(), folder)
})

// inPlainRunsOnly skips a slow test of what happens within the browser, where it
// cannot run or would tell nothing new.
func inPlainRunsOnly(t *testing.T) {
	findBrowser(t)
	if build, _ := debug.ReadBuildInfo(); strconv.IntSize == 32 || slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		t.Skip("the race detector and 32 bits change nothing within the browser")
	}
}

func siteFolder(t *testing.T) string {
	inPlainRunsOnly(t)
	folder, err := buildSite()
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

const subPath = "/class/5b/"

// plainFiles serves the site under a sub-path, without compression or headers of its own.
func plainFiles(t *testing.T) http.Handler {
	return http.StripPrefix(subPath, http.FileServerFS(os.DirFS(siteFolder(t))))
}

func servedTab(t *testing.T) *tab { return newTab(t, newHost(t, served(t), "/")) }

func staticTab(t *testing.T) *tab { return newTab(t, newHost(t, plainFiles(t), subPath)) }

// onBoth runs a flow against each transport.
func onBoth(t *testing.T, flow func(p *tab)) {
	t.Run("served", func(t *testing.T) { flow(servedTab(t)) })
	t.Run("static", func(t *testing.T) { flow(staticTab(t)) })
}
