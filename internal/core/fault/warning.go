package fault

// Warning tells the user of something that may not be what was meant. It changes
// neither the output nor the exit status, so it is not an error.
type Warning struct{ message }

// Warn returns a warning. The format says what was done; advice goes in a Hint.
func Warn(format string, args ...any) *Warning { return &Warning{newMessage(format, args)} }

// Hint returns w with one more piece of advice.
func (w *Warning) Hint(format string, args ...any) *Warning {
	return &Warning{w.withHint(format, args)}
}

// Within says where w arose. It returns nil for nil.
func (w *Warning) Within(format string, args ...any) *Warning {
	if w == nil {
		return nil
	}
	return &Warning{w.within(format, args)}
}
