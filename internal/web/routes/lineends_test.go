package routes

import (
	"net/url"
	"testing"
)

func TestPastedNamesMayHaveAnyLineEnds(t *testing.T) {
	for _, text := range []string{"Ana\rBob\rCy\r", "Ana\r\nBob\r\nCy", "Name,Age\rAna,9\r\nBob,9\nCy,9"} {
		if _, playing := askRoster(t, url.Values{"names": {text}}); playing != "3: Ana Bob Cy" {
			t.Errorf("%q gives %q", text, playing)
		}
	}
}
