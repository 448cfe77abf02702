//go:build long

package onelife

import "testing"

func TestHullOnEveryLargerGame(t *testing.T) { checkEverySmallGame(t, 60, 30) }

func TestHullAgainstOtherLoopsFurther(t *testing.T) { checkAgainstOtherLoops(t, 5e6) }
