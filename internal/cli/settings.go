package cli

import (
	"math"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/lazy"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/expr"
)

func addSettingsFlags(cmd *cobra.Command) {
	cmd.Flags().Bool("verbose", false, "say on standard error who plays, and which methods run or give up")
	choiceFlag(cmd, "method", "solve by `METHOD`", "auto", "simulate")
	maxWorkFlag(cmd)
	textFlag(cmd, "max-memory", "allow `SIZE` of memory (default "+solve.Bytes(solve.DefaultBudget.Memory)+")")
}

func maxWorkFlag(cmd *cobra.Command) {
	textFlag(cmd, "max-work", "allow `STEPS` of about a nanosecond (default "+solve.Round(solve.DefaultBudget.Work)+")")
}

func (in *invocation) maxWork() (float64, error) {
	const forever = 1e30
	work, err := in.number("max-work", num.One, num.U(uint64(solve.DefaultBudget.Work)))
	return min(work.Float(), forever), err
}

func (in *invocation) readSettings() (engine.Settings, error) {
	settings := engine.Defaults
	method, err := in.choice("method")
	if err != nil {
		return settings, err
	}
	settings.Simulate = method == "simulate"
	if in.on("verbose") {
		settings.Log = in.methodLog()
	}

	if settings.Budget.Work, err = in.maxWork(); err != nil {
		return settings, err
	}
	memory, err := optional(in, "max-memory", parseBytes)
	if err != nil {
		return settings, err
	}
	if memory != nil {
		settings.Budget.Memory = *memory
	}
	// Asking for more than there is would end in a crash, not a refusal. The budget
	// counts live data; the limit on the heap keeps the garbage from doubling it.
	const garbage, least = 256 << 20, 1 << 20
	available := max(availableMemory(), least)
	settings.Budget.Memory = min(settings.Budget.Memory, available/(solve.GateSlack+0.25))
	debug.SetMemoryLimit(int64(min(solve.GateSlack*settings.Budget.Memory+garbage, available)))
	settings.Gate = solve.NewGate(runtime.GOMAXPROCS(0))
	return settings, nil
}

var sizeWithUnit = lazy.Regexp(`(?i)^\s*(\d+(?:\.\d+)?)\s*([kmgt]?)(i?)b?\s*$`)

// parseBytes reads 4GiB, 500MB, 1.5G or any number of bytes. A bare letter is binary.
func parseBytes(text string) (bytes float64, err error) {
	if match := sizeWithUnit().FindStringSubmatch(text); match != nil && match[2] != "" {
		base := 1024.0
		if match[3] == "" && strings.ContainsAny(text, "bB") {
			base = 1000
		}
		bytes, _ = strconv.ParseFloat(match[1], 64) // too large a number is infinite
		bytes *= math.Pow(base, float64(strings.Index("kmgt", strings.ToLower(match[2]))+1))
	} else if count, err := expr.Parse(strings.TrimRight(text, "bB")); err == nil {
		bytes = count.Float()
	}
	if bytes < 1 {
		return 0, fault.Invalid("%s is not an amount of memory", fault.Quote(text)).
			Hint("write one such as 4GiB or 500MB")
	}
	return bytes, nil
}
