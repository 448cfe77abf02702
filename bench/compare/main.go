//go:build linux

// Compare times josephus beside its peers, as whole processes, and prints the
// tables of docs/speed.md. Run it from the project's root; it needs g++, taskset and AVX2.
//
//	go run ./bench/compare [peers] [steps] [long] [scale]
package main

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"slices"
	"syscall"
	"time"
)

var (
	runs   = flag.Int("runs", 5, "take the median of so many runs")
	python = flag.String("python", "python3", "the Python to use, with SymPy if it is to be compared")
)

func main() {
	flag.Parse()
	if err := compare(); err != nil {
		log.Fatal(err)
	}
}

func compare() error {
	folder, err := os.MkdirTemp("", "compare")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	if err := os.Setenv("PATH", folder+":"+os.Getenv("PATH")); err != nil {
		return err
	}
	for _, build := range []string{
		"go build -o " + folder + "/josephus ./cmd/josephus",
		"go build -tags purego -o " + folder + "/josephus-portable ./cmd/josephus",
		"g++ -O3 -march=native -std=c++17 -o " + folder + "/peer bench/peer/peer.cpp",
	} {
		if _, err := run(build, os.Stderr); err != nil {
			return err
		}
	}
	if err := os.Chdir(folder); err != nil {
		return err
	}
	if err := writeInputs(); err != nil {
		return err
	}
	for _, t := range tables() {
		if flag.NArg() > 0 && !slices.Contains(flag.Args(), t.name) {
			continue
		}
		fmt.Println("\n| josephus | Seconds | On one core | MiB | Baseline | Seconds | Ratio | On one core |")
		fmt.Println("|---|---|---|---|---|---|---|---|")
		for _, j := range t.jobs {
			if err := j.measure(); err != nil {
				return err
			}
		}
	}
	return nil
}

type usage struct{ seconds, mebibytes float64 }

// run runs a shell command; with a nil out, its output goes to the null device.
func run(line string, out io.Writer) (usage, error) {
	var complaints bytes.Buffer
	command := exec.CommandContext(context.Background(), "sh", "-c", "exec "+line)
	command.Stdout, command.Stderr = out, &complaints
	start := time.Now()
	if err := command.Run(); err != nil {
		return usage{}, fmt.Errorf("%s: %w\n%s", line, err, &complaints)
	}
	seconds := time.Since(start).Seconds()
	kibibytes := command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss
	return usage{seconds, float64(kibibytes) / 1024}, nil
}

func (j job) checkOutputs() error {
	var digests [2][]byte
	for i, line := range []string{j.command(), j.baseline.command} {
		hash := sha256.New()
		if _, err := run(line, hash); err != nil {
			return err
		}
		digests[i] = hash.Sum(nil)
	}
	if !bytes.Equal(digests[0], digests[1]) {
		return fmt.Errorf("the outputs of josephus %s and %s differ", j.ours, j.baseline.name)
	}
	return nil
}

// measure alternates the two commands, so that both meet the same noise.
func (j job) measure() error {
	count := *runs
	if j.once {
		count = 1
	}
	if j.baseline.sameOutput {
		if err := j.checkOutputs(); err != nil {
			return err
		}
	}
	var ours, alone, theirs, ratios, aloneRatios, memory []float64
	for range count {
		a, errAll := run(j.command(), nil)
		one, errOne := run("taskset -c 0 "+j.command(), nil)
		if err := cmp.Or(errAll, errOne); err != nil {
			return err
		}
		ours = append(ours, a.seconds)
		alone = append(alone, one.seconds)
		memory = append(memory, a.mebibytes)
		if j.baseline.command != "" {
			b, err := run(j.baseline.command, nil)
			if err != nil {
				return err
			}
			theirs = append(theirs, b.seconds)
			ratios = append(ratios, a.seconds/b.seconds)
			aloneRatios = append(aloneRatios, one.seconds/b.seconds)
		}
	}
	name := "`" + j.ours + "`"
	if j.portable {
		name += " without assembly"
	}
	fmt.Printf("| %s | %s | %s | %.0f | %s | %s | %s | %s |\n",
		name, median(ours), median(alone), slices.Max(memory),
		j.baseline.name, median(theirs), median(ratios), median(aloneRatios))
	return nil
}

func median(values []float64) string {
	if values == nil {
		return ""
	}
	slices.Sort(values)
	return fmt.Sprintf("%.3f", values[len(values)/2])
}
