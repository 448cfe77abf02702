//go:build linux

package main

import (
	"bufio"
	"errors"
	"fmt"
	"log"
	"os"
)

type job struct {
	ours             string
	portable         bool   // built without assembly
	baseline, theirs string // its name, and its command
	sameOutput, once bool
}

type table struct {
	name string
	jobs []job
}

const odlyzkoWilf = ` -c 'import sys
sys.set_int_max_str_digits(0)
n = 10**60000; d = 1; top = 2 * n
while d <= top: d += (d + 1) >> 1
print(3 * n - d)'`

const sympy = ` -c 'from sympy.combinatorics import Permutation
print(*Permutation.josephus(3, 1000000).array_form, sep="\n")'`

func tables() []table {
	peers := []job{
		{ours: "order 1e8 --hit 3", baseline: "`seq`, as many lines", theirs: "seq 0 99999999"},
		{ours: "order 5e7 --step 3", baseline: "C++ lap compaction", theirs: "peer laps 50000000 3", sameOutput: true},
		{ours: "order 1e7 --step 1e9+7", baseline: "C++ AVX2 count tree", theirs: "peer bitset 10000000 1000000007", sameOutput: true},
		{ours: "survivor 1e18 --step 1e6", baseline: "C++ recurrence", theirs: "peer survivor 1000000000000000000 1000000", sameOutput: true},
		{ours: "survivor 1e60000 --step 3", baseline: "Odlyzko-Wilf loop in Python", theirs: *python + odlyzkoWilf, sameOutput: true},
		{ours: "table 1..1e7 --step 3 --format bfile", baseline: "`seq`, as many lines", theirs: "seq 1 10000000"},
		{ours: "order 1e6 --hit 5 --lives 1e9+1", baseline: "our own, with 7 lives", theirs: "josephus order 1e6 --hit 5 --lives 7"},
		{ours: "table 1..1e6 --hit 4 --lives 3 --format bfile", baseline: "`seq 1 1e7`", theirs: "seq 1 10000000"},
		{ours: "batch rows.csv --format csv", baseline: "`seq 1 1e7`", theirs: "seq 1 10000000"},
		{ours: "survivor 1e8 --step 1e9+7", baseline: "C++ recurrence", theirs: "peer survivor 100000000 1000000007", sameOutput: true},
		{ours: "order 1e7 --step 1000", portable: true, baseline: "C++ AVX2 count tree", theirs: "peer bitset 10000000 1000", sameOutput: true},
		{ours: "order 1e7 --step 'i*i+1'", baseline: "the same, with step 1e9+7", theirs: "peer bitset 10000000 1000000007"},
		{ours: "survivor 41 --step 3", baseline: "C++ recurrence", theirs: "peer survivor 41 3", sameOutput: true},
	}
	if _, err := run(*python+" -c 'import sympy'", nil); err == nil {
		peers = append(peers, job{ours: "order 1e6 --step 3", baseline: "SymPy `Permutation.josephus`", theirs: *python + sympy, sameOutput: true})
	} else {
		log.Print("SymPy is not installed, so it is left out")
	}

	var steps []job
	for _, step := range []int64{2, 3, 10, 30, 100, 1e3, 1e6, 1e18} {
		baseline, method := "C++ AVX2 count tree", "bitset"
		if step <= 30 { // where that is the quicker of the two
			baseline, method = "C++ lap compaction", "laps"
		}
		steps = append(steps, job{ours: fmt.Sprint("order 1e7 --step ", step), baseline: baseline, theirs: fmt.Sprint("peer ", method, " 10000000 ", step), sameOutput: true})
	}

	var scale []job
	for _, step := range []string{"3", "1000", "1e18"} {
		scale = append(scale, job{ours: "order 1e8 --step " + step}, job{ours: "order 1e9 --step " + step, once: true})
	}
	scale = append(scale, job{ours: "survivor 1e1000000 --hit 7"}, job{ours: "survivor 1e1000000 --step 3"},
		job{ours: "survivor 1e8 --steps 3,-7"}, job{ours: "survivor 1e8 --step 'i*i+1'"}, job{ours: "survivor 1e7 --step 'prime(i)'"},
		job{ours: "survivor 1e6 --held @held.txt --step next"}, job{ours: "survivor 1e100 --sieve --steps 3,5,7"},
		job{ours: "survivor 1e6 --step 12 --lives 1e9+1"}, job{ours: "survivor 1e9+16 --hit 5 --lives 1e9+1"})
	return []table{{"peers", peers}, {"steps", steps}, {"scale", scale}}
}

// writeInputs writes the files that the jobs read: a million small games, and a
// million held numbers of either sign.
func writeInputs() error {
	return errors.Join(
		writeLines("rows.csv", "n,step", func(i int64) string { return fmt.Sprint(i*7919%10_000+1, ",", i%19+2) }),
		writeLines("held.txt", "# held numbers", func(i int64) string { return fmt.Sprint((i*7919%1_000_000 + 1) * (1 - i%2*2)) }))
}

// writeLines streams, because Linux counts this program's peak memory into that of each child.
func writeLines(name, first string, line func(i int64) string) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file)
	_, _ = fmt.Fprintln(out, first) // Flush reports any error
	for i := range int64(1_000_000) {
		_, _ = fmt.Fprintln(out, line(i))
	}
	return errors.Join(out.Flush(), file.Close())
}

func (j job) command() string {
	if j.portable {
		return "josephus-portable " + j.ours
	}
	return "josephus " + j.ours
}
