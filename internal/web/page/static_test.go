//go:build browser

package page_test

import (
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const readerFile = "reader.wasm.gz"

// TestTheFirstLoadIsSmall counts every file but the reader, which only some files need.
func TestTheFirstLoadIsSmall(t *testing.T) {
	var size int64
	err := fs.WalkDir(os.DirFS(siteFolder(t)), ".", func(_ string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || entry.Name() == readerFile {
			return err
		}
		info, err := entry.Info()
		if err == nil {
			size += info.Size()
		}
		return err
	})
	if err != nil || size > 2_590_000 {
		t.Errorf("the first load has %d bytes: %v", size, err)
	}
}

func TestNamesStayTextAndOnTheDevice(t *testing.T) {
	const markup = `<img src=x onerror=alert(1)>&amp;`
	onBoth(t, func(p *tab) {
		p.open("?n=5&step=2&one-based=true")
		p.set("#who", "names")
		p.set("#names", "No\tName\n1\tZelda\n2\tZoltan\n3\t"+markup+"\n4\tZoltan\n5\tZuri")
		p.shows("#survivor", "^<img src=x onerror=alert\\(1\\)>&amp;$")
		p.settle()
		p.click(seat(4))
		p.shows("#tip", "^Zoltan leaves at place 2")
		p.retype("#soldier", "zelda"+keyEnter)
		p.shows("#fate", "^Zelda leaves at place 3")
		p.click("#find-start")
		p.shows("#fate", "^To save Zelda, start at Zoltan")
		p.click("#adopt")
		p.shows("#fate", "^Zelda is the survivor")
		p.retype("#start", "Zuri")
		p.shows("#words", "Going round from Zuri")
		p.await(`location.search.includes("start=5")`)

		p.do(refresh, object{})
		p.shows("#words", "Zelda to Zuri.*from Zuri")
		p.await(`!document.querySelector("img") && !/Z[eou]/.test(location.href)`)
		p.expectNamesStayedOnTheDevice()
	})
}

// expectNamesStayedOnTheDevice checks that a static host has had no question, and no name with a Z.
func (p *tab) expectNamesStayedOnTheDevice() {
	p.Helper()
	heard := p.heard()
	isStatic := strings.HasSuffix(p.address, subPath)
	if isStatic && (strings.Contains(heard, "Z") || strings.Contains(heard, "api/")) {
		p.Errorf("the host has heard:\n%s", heard)
	}
}

func TestANewQuestionStopsAHeavyOne(t *testing.T) {
	p := staticTab(t)
	p.open("?n=5&step=2")
	p.shows("#readout", "survives")
	// As soon as the heavy question is with its worker, the page plays on and then asks another.
	p.run(`{
		const {postMessage, terminate} = Worker.prototype;
		Worker.prototype.terminate = function () { this.ended = true; terminate.call(this) };
		Worker.prototype.postMessage = function (job) {
			postMessage.call(this, job);
			if (job.query.includes("n=1e100")) queueMicrotask(() => {
				forward.click();
				window.played = scrub.value === "1";
				presets.firstChild.click();
				window.stopped = this.ended;
			});
		};
	}`)
	p.set("#step", "5000")
	p.set("#n", "1e100")
	p.await(`window.played && window.stopped`)
	p.shows("#survivor", "^31$")
}

func TestLoadingShowsProgress(t *testing.T) {
	folder, files, resume := siteFolder(t), plainFiles(t), make(chan bool)
	p := newTab(t, newHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !strings.HasSuffix(r.URL.Path, ".gz") {
			files.ServeHTTP(w, r)
			return
		}
		engine, _ := os.ReadFile(filepath.Join(folder, strings.TrimPrefix(r.URL.Path, subPath)))
		_, _ = w.Write(engine[:len(engine)/2])
		select {
		case <-resume:
			_, _ = w.Write(engine[len(engine)/2:])
		case <-r.Context().Done():
		}
	}), subPath))
	p.do(navigate, object{"url": p.address})
	p.await(`(bar => bar.checkVisibility() && bar.position > 0.4 && bar.position <= 0.5)(loading.control)`)
	p.photograph("loading")
	close(resume)
	p.shows("#status", "^41 stand")
	p.await(`loading.hidden && document.querySelector("meta[http-equiv]").content.startsWith("default-src 'none'")`)
}

// oddHost serves the site, but has its own way with the files whose names end so.
func oddHost(t *testing.T, ending string, odd http.HandlerFunc) *host {
	files := plainFiles(t)
	return newHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ending) {
			odd(w, r)
		} else {
			files.ServeHTTP(w, r)
		}
	}), subPath)
}

func TestAHostMayHaveTheBrowserUnpackTheEngine(t *testing.T) {
	files := plainFiles(t)
	p := newTab(t, oddHost(t, ".gz", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		files.ServeHTTP(w, r)
	}))
	p.open("?n=41&step=3")
	p.shows("#survivor", "^30$")
}

const noFieldIsBlamed = `!document.querySelector("[aria-invalid=true], .field .error:not(:empty)")`

func TestAFailureToLoadNamesItsCause(t *testing.T) {
	files := plainFiles(t)
	sends := func(content string) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, content) }
	}
	lacksWebAssembly := func(w http.ResponseWriter, r *http.Request) {
		script := httptest.NewRecorder()
		files.ServeHTTP(script, r)
		w.Header().Set("Content-Type", "text/javascript")
		_, _ = io.WriteString(w, "delete self.WebAssembly;"+script.Body.String())
	}
	for _, c := range []struct {
		name, file string
		serve      http.HandlerFunc
		cause      string
	}{
		{"no engine", ".gz", http.NotFound, "did not arrive"},
		{"no worker", "worker.js", http.NotFound, "did not arrive"},
		{"no runtime", "wasm_exec.js", http.NotFound, "did not arrive"},
		{"an engine cut short", ".gz", sends("\x1f\x8b\x08"), "is damaged"},
		{"a page for an engine", ".gz", sends("<h1>Not here</h1>"), "is damaged"},
		{"no WebAssembly", "worker.js", lacksWebAssembly, "will not run its WebAssembly"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := newTab(t, oddHost(t, c.file, c.serve))
			p.open("")
			p.shows("#outage", "^The explorer could not start: .*"+c.cause)
			p.expect(noFieldIsBlamed)
			p.photograph("outage")
		})
	}
}

func TestAPageWhoseScriptsDoNotStartSaysSo(t *testing.T) {
	p := newTab(t, oddHost(t, "stage.js", http.NotFound))
	p.do(navigate, object{"url": p.address})
	p.shows("#unstarted", "has not started")
	p.run("sessionStorage.clear()") // the error was meant
}

func TestAPageOpenedAsAFileSaysWhatToDo(t *testing.T) {
	p := newTab(t, nil)
	p.do(navigate, object{"url": "file://" + filepath.ToSlash(filepath.Join(siteFolder(t), "index.html"))})
	p.shows("#unserved", "any web host")
}

func TestEveryAssetHasAVersionedAddress(t *testing.T) {
	p := staticTab(t)
	p.open("?n=5")
	versioned := regexp.MustCompile(`^` + subPath + `assets-[0-9a-f]{12}/`)
	_, assets, _ := strings.Cut(p.heard(), "\n") // after the page itself
	for address := range strings.FieldsSeq(assets) {
		if strings.HasPrefix(address, subPath) && !versioned.MatchString(address) {
			t.Errorf("%s has no version", address)
		}
	}
	if !strings.Contains(assets, "wasm_exec.js") {
		t.Errorf("the host has heard only\n%s", assets)
	}
}
