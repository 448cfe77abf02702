// Package server puts the explorer's routes and its page on HTTP.
package server

import (
	"context"
	"errors"
	"net"
	"net/http"
	"strings"
	"time"

	"example.com/josephus/internal/web/page"
	"example.com/josephus/internal/web/routes"
)

// ShutdownTime is the longest that Serve waits for replies once its context ends.
const ShutdownTime = 2 * time.Second

const maxAddress = 8 << 10

// filePath is the one route that takes a body.
const filePath = "/api/file"

// addressLength leaves out a class list, for which the routes have a limit of their own.
func addressLength(r *http.Request) int {
	for parameter := range strings.SplitSeq(r.URL.RawQuery, "&") {
		if strings.HasPrefix(parameter, "names=") {
			return len(r.RequestURI) - len(parameter)
		}
	}
	return len(r.RequestURI)
}

// Serve answers requests until ctx ends, which also stops their work.
func Serve(ctx context.Context, listener net.Listener) error {
	address, _ := listener.Addr().(*net.TCPAddr)
	server := &http.Server{
		Handler:           newHandler(newLanes(), address != nil && address.IP.IsLoopback()),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		MaxHeaderBytes:    8*maxAddress + 3*routes.MaxNameBytes,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       30 * time.Second,
		WriteTimeout:      30 * time.Second,
		IdleTimeout:       time.Minute,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	patience, cancel := context.WithTimeout(context.WithoutCancel(ctx), ShutdownTime)
	defer cancel()
	if err := server.Shutdown(patience); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return server.Close()
}

func newHandler(all lanes, loopback bool) http.Handler {
	files := http.FileServerFS(page.Files)
	mux := http.NewServeMux()
	for _, r := range routes.All {
		mux.Handle("/api/"+r.Path, all.handler(r))
	}
	mux.HandleFunc(filePath, all.readFile)
	mux.HandleFunc("/api/", func(w http.ResponseWriter, _ *http.Request) {
		refuse(w, http.StatusNotFound, "there is no such route")
	})
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".js") {
			// The registry of some Windows machines calls it plain text.
			w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
		}
		files.ServeHTTP(w, r)
	})
	return guard(mux, loopback)
}

// guard sets the headers of every reply, and turns away what the explorer never sends.
func guard(next http.Handler, loopback bool) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", page.Policy+"; frame-ancestors 'none'")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "no-referrer")
		header.Set("Cache-Control", "no-cache")
		isFile := r.URL.Path == filePath
		switch {
		case loopback && !isLocal(r.Host):
			// Another site's name can be made to resolve to this machine.
			refuse(w, http.StatusForbidden, "this server answers only to localhost and loopback addresses")
		case r.Header.Get("Sec-Fetch-Site") == "cross-site" && strings.HasPrefix(r.URL.Path, "/api/"):
			refuse(w, http.StatusForbidden, "other sites may not use this API")
		case isFile && r.Method != http.MethodPost:
			header.Set("Allow", "POST")
			refuse(w, http.StatusMethodNotAllowed, "this route takes POST, with the file as its body")
		case !isFile && r.Method != http.MethodGet && r.Method != http.MethodHead:
			header.Set("Allow", "GET, HEAD")
			refuse(w, http.StatusMethodNotAllowed, "this route takes GET, with its parameters in the address")
		case !isFile && r.ContentLength != 0:
			refuse(w, http.StatusRequestEntityTooLarge, "this route takes no body")
		case addressLength(r) > maxAddress:
			refuse(w, http.StatusRequestURITooLong, "the address is longer than the limit of 8 KiB")
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func isLocal(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return strings.EqualFold(host, "localhost") || net.ParseIP(strings.Trim(host, "[]")).IsLoopback()
}
