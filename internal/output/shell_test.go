package output

import "testing"

func TestShellCommandQuotesWhatAShellWouldRead(t *testing.T) {
	got := ShellCommand("josephus", "1e18+2", "--names", "$(ls) `ls`;.txt", "Ana's", "", "~", "2^64")
	want := "josephus 1e18+2 --names '$(ls) `ls`;.txt' 'Ana'\\''s' '' '~' '2^64'"
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
