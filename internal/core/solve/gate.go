package solve

// A Gate lets the questions that run side by side share one memory budget. Each
// may take a small part of it freely. A question that needs more waits its turn,
// and then has the whole budget until it ends. So whether a question is answered does
// not depend on the others, and together they take at most GateSlack times the budget.
type Gate struct {
	share float64
	turn  chan struct{}
}

// GateSlack is one budget for the question whose turn it is, and a quarter for the others to share.
const GateSlack = 1.25

// NewGate returns a gate for so many questions at a time.
func NewGate(workers int) *Gate {
	return &Gate{share: (GateSlack - 1) / float64(workers), turn: make(chan struct{}, 1)}
}

// enterGate waits until the work may hold so many bytes.
func (w *Work) enterGate(bytes float64) error {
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

// leaveGate gives up the turn at the gate.
func (w *Work) leaveGate() {
	if w.admitted {
		w.admitted = false
		<-w.Gate.turn
	}
}
