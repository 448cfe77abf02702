//go:build long

package hull

import "testing"

func TestEveryLargerWalk(t *testing.T) {
	withLongEdges(t)
	checkEverySmallWalk(t, 100, 120)
}

func TestLongerRandomWalks(t *testing.T) { checkRandomWalks(t, 2000, 1e6) }

func TestFartherWalks(t *testing.T) { checkFarWalks(t, 300, 1e8) }
