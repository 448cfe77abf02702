package solve

// A Gate lets the questions that run side by side share one memory budget. Each
// may take a small part of it freely. Whoever needs more waits at the gate, and
// has all of it until his question ends. So what is answered does not depend on
// the company, and together they take at most GateSlack times the budget.
type Gate struct {
	share float64
	turn  chan struct{}
}

// GateSlack is the budget itself and the free parts.
const GateSlack = 1.25

// NewGate returns a gate for so many questions at a time.
func NewGate(workers int) *Gate {
	return &Gate{share: (GateSlack - 1) / float64(workers), turn: make(chan struct{}, 1)}
}

// admit waits until the work may hold so many bytes.
func (w *Work) admit(bytes float64) error {
	if w.Gate == nil || w.admitted || bytes <= w.Gate.share*w.Budget.Memory {
		return nil
	}
	select {
	case w.Gate.turn <- struct{}{}:
		w.admitted = true
	case <-w.ctx.Done():
		w.stopped = w.ctx.Err()
	}
	return w.stopped
}

// leave gives up the turn at the gate.
func (w *Work) leave() {
	if w.admitted {
		w.admitted = false
		<-w.Gate.turn
	}
}
