package web

import (
	"encoding/json"
	"errors"
	"net/http"

	"example.com/josephus/internal/core/fault"
)

// reply is a whole answer, made before any of it is sent.
type reply struct {
	contentType string
	body        []byte
}

func jsonReply[T any](value T) (reply, error) {
	body, err := json.Marshal(value)
	return reply{"application/json", append(body, '\n')}, err
}

func (r reply) write(w http.ResponseWriter, status int) {
	w.Header().Set("Content-Type", r.contentType)
	w.WriteHeader(status)
	_, _ = w.Write(r.body) // a client that has left cannot be told
}

type problem struct {
	Error string `json:"error"`
	Field string `json:"field,omitempty"`
}

func (p problem) write(w http.ResponseWriter, status int) {
	r, _ := jsonReply(p) // strings always encode
	r.write(w, status)
}

func refuse(w http.ResponseWriter, status int, message string) {
	problem{Error: message}.write(w, status)
}

// fail reports an error in the words of the command line.
func fail(w http.ResponseWriter, err error) {
	p := problem{Error: fault.WithFlags(err), Field: fault.Subject(err)}
	switch {
	case errors.Is(err, fault.ErrInvalid):
		p.write(w, http.StatusBadRequest)
	case errors.Is(err, fault.ErrNotFound):
		p.write(w, http.StatusNotFound)
	case errors.Is(err, fault.ErrLimit):
		if p.Error += ". The command line has higher limits than the explorer."; p.Field == "max-work" {
			p.Field = ""
		}
		p.write(w, http.StatusUnprocessableEntity)
	default: // busy, or shutting down
		w.Header().Set("Retry-After", "1")
		p.write(w, http.StatusServiceUnavailable)
	}
}
