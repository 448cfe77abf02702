//go:build browser

package page_test

import (
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestTheSiteIsSmall(t *testing.T) {
	var size int64
	err := fs.WalkDir(os.DirFS(siteFolder(t)), ".", func(_ string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		info, err := entry.Info()
		if err == nil {
			size += info.Size()
		}
		return err
	})
	if err != nil || size > 3_000_000 {
		t.Errorf("the site has %d bytes: %v", size, err)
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
		p.retype("#soldier", "zelda"+kb.Enter)
		p.shows("#fate", "^Zelda leaves at place 3")
		p.click("#find-start")
		p.shows("#fate", "^Start at Zoltan. Zelda is the survivor")
		p.retype("#start", "Zuri")
		p.shows("#words", "Going round from Zuri")
		p.await(`location.search.includes("start=5")`)

		p.do(chromedp.Reload())
		p.shows("#words", "Zelda to Zuri.*from Zuri")
		p.await(`!document.querySelector("img") && !/Z[eou]/.test(location.href)`)
		if heard := p.heard(); strings.HasSuffix(p.address, subPath) && (strings.Contains(heard, "Z") || strings.Contains(heard, "api/")) {
			p.Errorf("the host has heard:\n%s", heard)
		}
	})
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
		engine, _ := os.ReadFile(filepath.Join(folder, "engine.wasm.gz"))
		_, _ = w.Write(engine[:len(engine)/2])
		select {
		case <-resume:
			_, _ = w.Write(engine[len(engine)/2:])
		case <-r.Context().Done():
		}
	}), subPath))
	p.do(chromedp.Navigate(p.address))
	p.await(`loaded.checkVisibility() && loaded.position > 0.4 && loaded.position <= 0.5`)
	p.photograph("loading")
	close(resume)
	p.shows("#survivor", "^31$")
	p.await(`loading.hidden && document.querySelector("meta[http-equiv]").content.startsWith("default-src 'none'")`)
}

func TestOddHosts(t *testing.T) {
	open := func(t *testing.T, serveEngine func(http.ResponseWriter) (done bool)) *tab {
		files := plainFiles(t)
		p := newTab(t, newHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if !strings.HasSuffix(r.URL.Path, ".gz") || !serveEngine(w) {
				files.ServeHTTP(w, r)
			}
		}), subPath))
		p.tolerated = "404"
		p.open("")
		return p
	}
	t.Run("has the browser unpack the engine", func(t *testing.T) {
		open(t, func(w http.ResponseWriter) bool { w.Header().Set("Content-Encoding", "gzip"); return false }).shows("#survivor", "^31$")
	})
	t.Run("lacks the engine", func(t *testing.T) {
		open(t, func(w http.ResponseWriter) bool { w.WriteHeader(http.StatusNotFound); return true }).shows("#note", "could not be loaded")
	})
	t.Run("none", func(t *testing.T) {
		folder := siteFolder(t)
		p := newTab(t, nil)
		p.tolerated = " " // the browser complains of the modules in several ways
		p.do(chromedp.Navigate("file://" + filepath.ToSlash(filepath.Join(folder, "index.html"))))
		p.shows("#unserved", "any web host")
	})
}
