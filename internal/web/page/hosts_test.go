//go:build browser

package page_test

import (
	"io"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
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
		switch r.URL.Path {
		case "/record-errors.js":
			w.Header().Set("Content-Type", "text/javascript")
			_, _ = io.WriteString(w, recordErrors)
		case path:
			serveWithRecorder(w, r, handler)
		default:
			handler.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(s.Close)
	h.address = s.URL + path
	return h
}

// recordErrors stands in for the console, which WebDriver cannot read.
const recordErrors = `for (const type of ["error", "unhandledrejection", "securitypolicyviolation"]) {
	addEventListener(type, (event) => {
		const detail = event.message ?? event.reason ?? event.violatedDirective ?? event.target.outerHTML;
		sessionStorage.errors = (sessionStorage.errors ?? "") + "\n" + type + ": " + detail;
	}, { capture: true });
}`

// serveWithRecorder serves the page with recordErrors as its first script.
func serveWithRecorder(w http.ResponseWriter, r *http.Request, handler http.Handler) {
	page := httptest.NewRecorder()
	handler.ServeHTTP(page, r)
	maps.Copy(w.Header(), page.Header())
	w.Header().Del("Content-Length")
	w.WriteHeader(page.Code)
	const recorder = `<script src="/record-errors.js"></script>`
	_, _ = io.WriteString(w, strings.Replace(page.Body.String(), "<title>", recorder+"<title>", 1))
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

// builtSite is the folder of the static site, once a test has needed it.
var builtSite string

func siteFolder(t *testing.T) string {
	if builtSite != "" {
		return builtSite
	}
	folder, err := os.MkdirTemp("", "site")
	if err == nil {
		err = site.Write(t.Context(), folder)
	}
	if err != nil {
		t.Fatal(err)
	}
	builtSite = folder
	return folder
}

func removeSite() { os.RemoveAll(builtSite) }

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
