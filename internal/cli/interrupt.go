package cli

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

// listenAfter is longer than a small game takes, and far too short for anyone to press Ctrl-C.
const listenAfter = 10 * time.Millisecond

// interruptible is the context that Ctrl-C ends. Listening for that takes two threads, and longer than
// a small game does. So it begins only once something waits on the context, or the run goes on.
type interruptible struct {
	context.Context
	listen func()
}

// newInterruptible returns the context. After ending it, a signal calls then.
func newInterruptible(then func()) context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	listen := sync.OnceFunc(func() {
		signals := make(chan os.Signal, 1)
		signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
		go func() {
			<-signals
			cancel()
			then()
		}()
	})
	time.AfterFunc(listenAfter, listen)
	return interruptible{ctx, listen}
}

func (c interruptible) Done() <-chan struct{} {
	c.listen()
	return c.Context.Done()
}
