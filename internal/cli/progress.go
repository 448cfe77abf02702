package cli

import (
	"math"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
)

const (
	progressDelay = time.Second
	progressTick  = 100 * time.Millisecond
	progressSteps = 1000
)

// progress draws a bar on standard error once a second has passed without any
// output to the terminal.
type progress struct {
	share atomic.Uint64 // the bits of a float64

	mutex   sync.Mutex
	bar     *progressbar.ProgressBar // nil while hidden
	quiet   time.Time                // since when nothing was printed
	started bool
	stopped bool
}

// start returns the function to report progress to, or nil if nobody would see it.
func (p *progress) start() func(share float64) {
	if !isTerminal(os.Stderr) {
		return nil
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.quiet = time.Now()
	if !p.started {
		p.started = true
		go func() {
			for p.draw() {
				time.Sleep(progressTick)
			}
		}()
	}
	return func(share float64) { p.share.Store(math.Float64bits(share)) }
}

// draw reports whether to go on. A bar that cannot be drawn harms no answer, so
// its errors are dropped.
func (p *progress) draw() bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.stopped || time.Since(p.quiet) < progressDelay {
		return !p.stopped
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions(progressSteps, progressbar.OptionSetWriter(os.Stderr),
			progressbar.OptionSetDescription("working"), progressbar.OptionSetWidth(30),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false))
	}
	share := math.Float64frombits(p.share.Load())
	_ = p.bar.Set(min(max(int(share*progressSteps), 0), progressSteps-1))
	_ = p.bar.RenderBlank()
	return true
}

// hide clears the bar, and keeps it away until the returned function is called.
func (p *progress) hide() (release func()) {
	p.mutex.Lock()
	if p.bar != nil {
		_ = p.bar.Clear()
		p.bar = nil
	}
	p.quiet = time.Now()
	return p.mutex.Unlock
}

func (p *progress) stop() {
	defer p.hide()()
	p.stopped = true
}
