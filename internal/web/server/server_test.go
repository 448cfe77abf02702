package server

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"
)

func get(
	ctx context.Context, handler http.Handler, address string, change ...func(*http.Request),
) *httptest.ResponseRecorder {
	request := httptest.NewRequestWithContext(ctx, http.MethodGet, "http://127.0.0.1:4141"+address, nil)
	for _, apply := range change {
		apply(request)
	}
	recorder := httptest.NewRecorder()
	handler.ServeHTTP(recorder, request)
	return recorder
}

// The routes, their parameters and their keys are promised to users: add to this
// table, but do not change it.
func TestRoutes(t *testing.T) {
	handler := newHandler(newLanes(), true)
	for _, c := range []struct {
		address string
		status  int
		want    string
	}{
		{"/", 200, "<title>josephus explorer</title>"},
		{"/js/main.js", 200, "followAddress"},
		{"/api/game?n=605&hit=7", 200, `"survivor":"472","explanation":["`},
		{"/api/game?n=605&hit=7", 200, `"command":"josephus survivor 605 --hit 7","nearby":"505..705",` +
			`"orderLimit":"100000","play":null,"note":"605 soldiers are more`},
		{"/api/game?n=2&lives=2&one-based=true", 200, `"play":{"soldiers":["1","2"],"lives":"2","line":false,` +
			`"visits":[{"soldier":"1","hit":false,"lives":"2","count":"1"},{"soldier":"2","hit":true,"lives":"1",`},
		{"/api/game?n=1e100", 200, `{"n":"1` + strings.Repeat("0", 100) + `","rule":"`},
		{"/api/game?n=2%5E5&spell=it%27s+me&reverse=no", 200,
			`"command":"josephus survivor '2^5' --spell 'it'\\''s me'"`},
		{"/api/game?n=1e2000&step=3", 200, `"survivor":"`},
		{"/api/who?n=52&hit=3&place=45", 200, `{"soldier":"28","place":"45"}`},
		{"/api/when?n=41&step=3&soldier=30", 200, `{"soldier":"30","place":"41","clock":"123"}`},
		{"/api/when?n=20&step=6&lives=inf&soldier=2", 200, `{"soldier":"2","place":"20"}`},
		{"/api/order?n=10&hit=2&from=9", 200,
			"[\n{\"place\":\"9\",\"soldier\":\"9\"},\n{\"place\":\"10\",\"soldier\":\"6\"}\n]\n"},
		{"/api/order?n=1e30&count=2&format=csv", 200, "place,soldier\n1,1\n2,3\n"},
		{"/api/table?n=40..41&step=3", 200, `{"n":"41","survivor":"30"}`},
		{"/api/table?n=1e30&step=1e29", 200, `"survivor":null`},
		{"/api/find/step?n=13&survivor=0", 200, `{"step":"21"}`},
		{"/api/find/step?n=13&survivor=0&place=3", 200, `{"step":"100"}`},
		{"/api/find/start?n=13&survivor=0&step=13", 200, `{"start":"6"}`},
		{"/api/picture?n=13&hit=4&visit=5", 200, "After visit 5</text>"},
		{"/api/game?n=41&brief=true", 200, `"explanation":null`},
		{"/api/derivation?n=41", 200, `{"html":"\u003cp`},
		{"/api/seating?n=13&width=340&height=400", 200, `"track":"","seats":[{"body":{"x":`},
		{"/api/who?names=Ana,Bo,Cy&place=3", 200, `{"soldier":"2","place":"3","name":"Cy"}`},
		{"/api/who?place=1&names=" + strings.Repeat("Anastasia,", 900), 200, `"name":"Anastasia"`},

		{"/api/game", 400, "n, the number of soldiers, is missing"},
		{"/api/game?n=2.5", 400, `is not a whole number`},
		{"/api/game?n=10&hit=0", 400,
			`{"error":"--hit must be at least 1, not 0","field":"hit","message":"“Hit” must be at least 1, not 0"}`},
		{"/api/game?n=10&k=3", 400, "--step"},
		{"/api/game?n=10&stpe=3", 400, "no parameter"},
		{"/api/game?n=10&hit=2&hit=3", 400, "more than once"},
		{"/api/game?n=%zz", 400, "cannot be read"},
		{"/api/who?n=10", 400, `"field":"place"`},
		{"/api/order?n=10&format=xml", 400, "json or csv"},
		{"/api/order?n=10&count=-1", 400, "at least 0"},
		{"/api/picture?n=5&visit=99", 400, `"field":"visit"`},
		{"/api/find/step?n=13&survivor=0&hit-first=true", 404, "no step"},
		{"/api/nothing", 404, "no such route"},
		{"/api/game?n=1e30&step=1e29", 422, "beyond reach"},
		{"/api/game?n=1e1999999", 422, "100000 digits"},
		{"/api/game?n=5&skips=1..999999", 422, "1000 entries"},
		{"/api/order?n=1e9", 422, "at most 100000"},
		{"/api/table?n=1..1e9", 422, "1000 rows"},
		{"/api/picture?n=1000", 422, "200"},
		{"/api/game?n=" + strings.Repeat("1", maxAddress), 414, "8 KiB"},
	} {
		got := get(t.Context(), handler, c.address)
		if got.Code != c.status || !strings.Contains(got.Body.String(), c.want) {
			t.Errorf("%.80s gives %d %.400s\nwant %d with %s", c.address, got.Code, got.Body, c.status, c.want)
		}
		if !strings.HasPrefix(got.Header().Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("%.80s has no strict content security policy", c.address)
		}
	}
}

func TestAFileIsPostedAndReadAsText(t *testing.T) {
	handler := newHandler(newLanes(), true)
	for _, c := range []struct {
		method, file string
		status       int
		want         string
	}{
		{http.MethodPost, "Chlo\xe9\r\nBen\r\n", 200, `"text":"Chloé\nBen\n"`},
		{http.MethodPost, "%PDF-1.7", 400, "PDF"},
		{http.MethodPost, "PK\x03\x04 cut short", 400, `"message"`},
		{http.MethodPost, strings.Repeat("Ana\n", 20_000), 422, "64 KiB"},
		{http.MethodPost, strings.Repeat("Ana\n", 2_000_000), 422, "4 MiB"},
		{http.MethodGet, "", 405, "POST"},
	} {
		got := get(t.Context(), handler, filePath, func(r *http.Request) {
			r.Method, r.Body, r.ContentLength = c.method, io.NopCloser(strings.NewReader(c.file)), int64(len(c.file))
		})
		if got.Code != c.status || !strings.Contains(got.Body.String(), c.want) {
			t.Errorf("%.20q gives %d %s, want %d %s", c.file, got.Code, got.Body, c.status, c.want)
		}
	}
}

func TestGuards(t *testing.T) {
	local := newHandler(newLanes(), true)
	host := func(name string) func(*http.Request) { return func(r *http.Request) { r.Host = name } }
	for name, c := range map[string]struct {
		handler http.Handler
		change  func(*http.Request)
		status  int
	}{
		"localhost":            {local, host("LocalHost:4141"), 200},
		"IPv6 loopback":        {local, host("[::1]:4141"), 200},
		"foreign host":         {local, host("rebound.example"), 403},
		"lookalike host":       {local, host("127.0.0.1.example:4141"), 403},
		"any host when public": {newHandler(newLanes(), false), host("classroom.example"), 200},
		"another site":         {local, func(r *http.Request) { r.Header.Set("Sec-Fetch-Site", "cross-site") }, 403},
		"post":                 {local, func(r *http.Request) { r.Method = http.MethodPost }, 405},
		"body":                 {local, func(r *http.Request) { r.ContentLength = 10 }, 413},
	} {
		if got := get(t.Context(), c.handler, "/api/game?n=5", c.change); got.Code != c.status {
			t.Errorf("%s: status %d, want %d", name, got.Code, c.status)
		}
	}
}

// endless needs the heavy lane, and with its budget raised would run for minutes.
const endless = "/api/game?n=1e11&step=1e11"

func patientLanes() lanes {
	all := newLanes()
	all.heavy.Budget.Work, all.heavy.time = 1e15, time.Hour
	return all
}

func awaitPresent(l *lane, count int64) {
	for l.present.Load() < count {
		time.Sleep(time.Millisecond)
	}
}

func TestHeavyRequestsQueueApartAndStopWithTheirClients(t *testing.T) {
	all := patientLanes()
	handler := newHandler(all, true)
	ctx, leave := context.WithCancel(t.Context())
	var clients sync.WaitGroup
	for range all.heavy.queue {
		clients.Go(func() { get(ctx, handler, endless) })
	}
	awaitPresent(all.heavy, all.heavy.queue)

	got := get(t.Context(), handler, endless)
	if got.Code != http.StatusServiceUnavailable || got.Header().Get("Retry-After") == "" {
		t.Errorf("one too many: status %d, want 503 with Retry-After", got.Code)
	}
	if got := get(t.Context(), handler, "/api/game?n=41&step=3"); got.Code != http.StatusOK {
		t.Errorf("a light request meanwhile: status %d", got.Code)
	}
	leave()
	clients.Wait()
	if working := len(all.heavy.places); working != 0 {
		t.Errorf("%d places are still taken", working)
	}
}

func TestTimeLimit(t *testing.T) {
	all := patientLanes()
	all.heavy.time = time.Millisecond
	got := get(t.Context(), newHandler(all, true), endless)
	if got.Code != http.StatusUnprocessableEntity || !strings.Contains(got.Body.String(), "takes longer") {
		t.Errorf("got %d %s", got.Code, got.Body)
	}
}

func TestServeStopsCleanly(t *testing.T) {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	stopped := make(chan error)
	go func() { stopped <- Serve(ctx, listener) }()

	address := fmt.Sprintf("http://%s/", listener.Addr())
	request, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, address, nil)
	request.Host = "rebound.example"
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); response.StatusCode != http.StatusForbidden {
		t.Errorf("on loopback a foreign host gets %d %s", response.StatusCode, body)
	}
	stop()
	if err := <-stopped; err != nil {
		t.Error(err)
	}
}
