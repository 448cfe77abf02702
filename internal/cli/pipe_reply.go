package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"math"
	"os"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/output"
)

const (
	// replyBytes is the output that is gathered before a line is sent.
	replyBytes = 1 << 16
	// replyInterval is the longest time between two lines of an answer.
	replyInterval = 100 * time.Millisecond
)

// reply gathers what a command prints, and sends it as lines of JSON. A small answer is one line.
type reply struct {
	vocabulary fault.Vocabulary
	isRows     bool // the command prints JSON, rather than text
	wasSlow    atomic.Bool

	mutex    sync.Mutex
	out      io.Writer
	timer    *time.Timer // nil once the answer is complete
	gathered []byte      // text, or rows with commas between them
	notes    []string
}

// replyLine is a line of an answer, but for its rows.
type replyLine struct {
	Text  string      `json:"text,omitempty"`
	Notes []string    `json:"notes,omitempty"`
	Error *replyError `json:"error,omitempty"`
	More  bool        `json:"more,omitempty"`
}

type replyError struct {
	Kind      string `json:"kind"`
	Message   string `json:"message"`
	MaxWork   string `json:"max_work,omitempty"`
	MaxMemory string `json:"max_memory,omitempty"`
}

func newReply(out io.Writer) *reply {
	r := &reply{out: out, vocabulary: fault.Flags}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.timer = time.AfterFunc(replyInterval, func() {
		// Without a reader the program ends at once, whatever it is computing.
		if err := r.tick(); err != nil {
			os.Exit(report(err))
		}
	})
	return r
}

// tick sends a line even if it has nothing to say, since only a write shows that the reader has died.
func (r *reply) tick() error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.timer == nil {
		return nil
	}
	r.wasSlow.Store(true)
	defer r.timer.Reset(replyInterval)
	return r.send(replyLine{More: true})
}

// Write takes whole rows, as an output.Stream writes them, or any text.
func (r *reply) Write(printed []byte) (int, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.isRows {
		r.addRows(printed)
	} else {
		r.gathered = append(r.gathered, printed...)
	}
	if len(r.gathered) < replyBytes {
		return len(printed), nil
	}
	return len(printed), r.send(replyLine{More: true})
}

// addRows keeps the objects of printed JSON, where each has a line, without the list round them.
func (r *reply) addRows(printed []byte) {
	for line := range bytes.Lines(printed) {
		row := bytes.Trim(line, "[],\n")
		if len(row) > 0 && len(r.gathered) > 0 {
			r.gathered = append(r.gathered, ',')
		}
		r.gathered = append(r.gathered, row...)
	}
}

func (r *reply) note(text string) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.notes = append(r.notes, output.Printable(text))
}

// finish sends the last line, with the command's error if it had one.
func (r *reply) finish(err error) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.timer.Stop()
	r.timer = nil
	return r.send(replyLine{Error: r.describe(err)})
}

func (r *reply) describe(err error) *replyError {
	if err == nil {
		return nil
	}
	described := &replyError{Kind: "failed"}
	if unknown, is := errors.AsType[unknownKeyError](err); is {
		described.Kind, err = "unknown_key", unknown.error
	} else if limit, is := errors.AsType[*fault.LimitError](err); is {
		described = &replyError{Kind: "limit", MaxWork: budgetText(limit.Work), MaxMemory: budgetText(limit.Memory)}
	} else if errors.Is(err, fault.ErrInvalid) {
		described.Kind = "invalid"
	} else if errors.Is(err, fault.ErrNotFound) {
		described.Kind = "not_found"
	}
	described.Message = output.Printable(fault.From(err).Text(r.vocabulary))
	return described
}

// budgetText returns a needed budget as a whole number, or "" if none is known.
func budgetText(need float64) string {
	if need == 0 || math.IsInf(need, 0) {
		return ""
	}
	return strconv.FormatFloat(math.Ceil(need), 'f', -1, 64)
}

// send writes a line with all that has been gathered.
func (r *reply) send(line replyLine) error {
	line.Notes = r.notes
	hasRows := len(r.gathered) > 0 && r.isRows
	if !hasRows {
		line.Text = string(r.gathered)
	}
	encoded, err := json.Marshal(line)
	if err != nil {
		return err
	}
	if hasRows {
		// The rows are JSON already, which Marshal would slowly check again.
		others := encoded[len("{"):]
		encoded = append(append([]byte(`{"rows":[`), r.gathered...), ']')
		if string(others) != "}" {
			encoded = append(encoded, ',')
		}
		encoded = append(encoded, others...)
	}
	r.gathered, r.notes = r.gathered[:0], nil
	_, err = r.out.Write(append(encoded, '\n'))
	return err
}
