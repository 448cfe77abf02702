package server

import (
	"errors"
	"net/http"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/web/routes"
)

func send(w http.ResponseWriter, status int, reply routes.Reply) {
	w.Header().Set("Content-Type", reply.ContentType)
	w.WriteHeader(status)
	_, _ = w.Write(reply.Body) // a client that has left cannot be told
}

func refuse(w http.ResponseWriter, status int, message string) {
	send(w, status, routes.Failure(errors.New(message)))
}

func respond(w http.ResponseWriter, reply routes.Reply, err error) {
	if err == nil {
		send(w, http.StatusOK, reply)
		return
	}
	status := http.StatusServiceUnavailable
	switch {
	case errors.Is(err, fault.ErrInvalid):
		status = http.StatusBadRequest
	case errors.Is(err, fault.ErrNotFound):
		status = http.StatusNotFound
	case errors.Is(err, fault.ErrLimit):
		status = http.StatusUnprocessableEntity
	default: // busy, or shutting down
		w.Header().Set("Retry-After", "1")
	}
	send(w, status, routes.Failure(err))
}
