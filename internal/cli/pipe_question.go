package cli

import (
	"encoding/json"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/names"
)

// pipeQuestion is one line of the pipe's input.
type pipeQuestion struct {
	ask         string
	names       names.List
	n, subjects json.RawMessage
	values      map[string]json.RawMessage // of the flags, by key
}

func parsePipeQuestion(line []byte) (q pipeQuestion, err error) {
	if err := json.Unmarshal(line, &q.values); err != nil {
		return q, fault.Invalid("%s is not a JSON object", fault.Quote(string(line)))
	}
	take := func(key string) json.RawMessage {
		defer delete(q.values, key)
		if isNull(q.values[key]) {
			return nil
		}
		return q.values[key]
	}
	if json.Unmarshal(take("ask"), &q.ask) != nil {
		return q, fault.Invalid("ask must name the question, as a string")
	}
	q.n, q.subjects = take("n"), take("subjects")
	if list := take("names"); list != nil {
		if json.Unmarshal(list, &q.names) != nil || q.n != nil {
			return q, fault.Invalid("names must be a list of strings, in place of n")
		}
		q.n = num.I(len(q.names)).Append(nil)
	}
	return q, nil
}

func isNull(value json.RawMessage) bool { return string(value) == "null" }

// arguments returns the arguments of the command.
func (q pipeQuestion) arguments(command *askable) (args []string, err error) {
	if q.n == nil {
		return nil, fault.Invalid("n is missing")
	}
	n, err := valueText(q.n)
	if err != nil || q.subjects == nil {
		return []string{n}, fault.Within(err, "n")
	}
	if !command.takesSubjects() {
		return nil, command.unknownKey("subjects")
	}
	subjects, err := valueText(q.subjects)
	return []string{n, subjects}, err
}

// valueText returns a number, a string or a list of them, as it would be typed.
func valueText(value json.RawMessage) (string, error) {
	var items []json.RawMessage
	if value[0] != '[' {
		return scalarText(value)
	}
	if err := json.Unmarshal(value, &items); err != nil || len(items) == 0 {
		return "", fault.Invalid("the list is empty")
	}
	texts := make([]string, len(items))
	for i, item := range items {
		var err error
		if texts[i], err = scalarText(item); err != nil {
			return "", err
		}
	}
	if len(texts) == 1 && strings.Trim(texts[0], "0123456789") == "" {
		return texts[0] + ".." + texts[0], nil // which keeps it a list
	}
	// The space keeps the items 1 and 500 from being read as 1,500.
	return strings.Join(texts, ", "), nil
}

func scalarText(value json.RawMessage) (text string, err error) {
	switch first := value[0]; {
	case first == '"':
		err = json.Unmarshal(value, &text)
		return text, err
	case first == '-', '0' <= first && first <= '9':
		return string(value), nil // every digit, which a float64 would lose
	}
	return "", fault.Invalid("it takes a number or a string, not %s", fault.Quote(string(value)))
}

// assignments reads the values of a flag that may be repeated: "k=1..9" or {"k": VALUE}, or a list of those.
func assignments(value json.RawMessage) (texts []string, err error) {
	var items []json.RawMessage
	if json.Unmarshal(value, &items) != nil {
		items = []json.RawMessage{value}
	}
	for _, item := range items {
		var prefix string
		var object map[string]json.RawMessage
		if json.Unmarshal(item, &object) == nil && len(object) == 1 {
			name := sortedKeys(object)[0]
			prefix, item = name+"=", object[name]
		}
		text, err := valueText(item)
		if err != nil {
			return nil, err
		}
		texts = append(texts, prefix+text)
	}
	return texts, nil
}
