package routes

import (
	"encoding/json"
	"errors"

	"example.com/josephus/internal/core/fault"
)

// Reply is a whole answer, made before any of it is sent.
type Reply struct {
	ContentType string
	Body        []byte
}

func jsonReply[T any](value T) (Reply, error) {
	body, err := json.Marshal(value)
	return Reply{"application/json", append(body, '\n')}, err
}

type problem struct {
	Error   string `json:"error"`
	Field   string `json:"field,omitempty"`
	Message string `json:"message"`
}

// Failure reports an error in the words of the command line, and in the page's.
func Failure(err error) Reply {
	p := problem{Error: fault.WithFlags(err), Field: fault.Subject(err), Message: pageWords(err)}
	if errors.Is(err, fault.ErrLimit) {
		p.Error += ". The command line has higher limits than the explorer."
		if p.Field == "max-work" {
			p.Field = ""
		}
	}
	reply, _ := jsonReply(p) // strings always encode
	return reply
}
