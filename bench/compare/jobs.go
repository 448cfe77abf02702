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
	ours     string
	baseline baseline
	portable bool // built without assembly
	once     bool // too long to repeat
}

// baseline is what a job is timed against, if anything.
type baseline struct {
	name, command string
	sameOutput    bool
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
	return []table{
		{"peers", peerJobs()}, {"steps", stepJobs()}, {"long", longStepJobs()}, {"scale", scaleJobs()},
		{"searches", searchJobs()},
	}
}

func lapCompaction(n, step int64) baseline {
	return baseline{"C++ lap compaction", fmt.Sprint("peer laps ", n, " ", step), true}
}

func countTree(n, step int64) baseline {
	return baseline{"C++ AVX2 count tree", fmt.Sprint("peer bitset ", n, " ", step), true}
}

func recurrence(n, step int64) baseline {
	return baseline{"C++ recurrence", fmt.Sprint("peer survivor ", n, " ", step), true}
}

func peerJobs() []job {
	asManyLines := func(lines int) baseline {
		return baseline{name: "`seq`, as many lines", command: fmt.Sprint("seq 1 ", lines)}
	}
	seq := baseline{name: "`seq 1 1e7`", command: "seq 1 10000000"}
	pythonLoop := baseline{"Odlyzko-Wilf loop in Python", *python + odlyzkoWilf, true}
	fewLives := baseline{name: "our own, with 7 lives", command: "josephus order 1e6 --hit 5 --lives 7"}
	fixedStep := baseline{name: "the same, with step 1e9+7", command: countTree(1e7, 1e9+7).command}
	circle := baseline{name: "C++ recurrence, on a circle", command: recurrence(1e8, 1e9+7).command}
	jobs := []job{
		{ours: "order 1e8 --hit 3", baseline: asManyLines(1e8)},
		{ours: "order 5e7 --step 3", baseline: lapCompaction(5e7, 3)},
		{ours: "order 1e7 --step 1e9+7", baseline: countTree(1e7, 1e9+7)},
		{ours: "survivor 1e60000 --step 3", baseline: pythonLoop},
		{ours: "table 1..1e7 --step 3 --format bfile", baseline: asManyLines(1e7)},
		{ours: "order 1e6 --hit 5 --lives 1e9+1", baseline: fewLives},
		{ours: "table 1..1e6 --hit 4 --lives 3 --format bfile", baseline: seq},
		{ours: "table '2*k+1' --for k=1..1e6 --hit k --lives 3 --format bfile", baseline: seq},
		{ours: "batch rows.csv --format csv", baseline: seq},
		{ours: "order 5e7 --step 3", baseline: lapCompaction(5e7, 3), portable: true},
		{ours: "order 1e7 --step 1000", baseline: countTree(1e7, 1000), portable: true},
		{ours: "order 1e7 --step 'i*i+1'", baseline: fixedStep},
		{ours: "survivor 1e8 --line --step 1e9+7", baseline: circle},
		{ours: "survivor 41 --step 3", baseline: recurrence(41, 3)},
	}
	if _, err := run(*python+" -c 'import sympy'", nil); err != nil {
		log.Print("SymPy is not installed, so it is left out")
		return jobs
	}
	permutation := baseline{"SymPy `Permutation.josephus`", *python + sympy, true}
	return append(jobs, job{ours: "order 1e6 --step 3", baseline: permutation})
}

func stepJobs() (jobs []job) {
	for _, step := range []int64{2, 3, 10, 30, 100, 1e3, 1e6, 1e18} {
		quicker := countTree
		if step <= 30 {
			quicker = lapCompaction
		}
		jobs = append(jobs, job{ours: fmt.Sprint("order 1e7 --step ", step), baseline: quicker(1e7, step)})
	}
	return jobs
}

func longStepJobs() []job {
	return []job{
		{ours: "survivor 1e18 --step 1e6", baseline: recurrence(1e18, 1e6)},
		{ours: "survivor 1e8 --step 1e9+7", baseline: recurrence(1e8, 1e9+7)},
		{ours: "survivor 1e9 --step 1e9+7", baseline: recurrence(1e9, 1e9+7)},
		{ours: "survivor 1e10 --step 1e10"},
		{ours: "survivor 1e11 --step 1e11"},
		{ours: "survivor 1e12 --step 1e12", once: true},
		{ours: "survivor 1e12 --step 1e9"},
		{ours: "survivor 1e15 --step 1e10", once: true},
		{ours: "survivor 1e18 --step 2e8", once: true},
		{ours: "survivor 3e10 --skip 1e10 --hit 3"},
		{ours: "when 1e10 4044167415 --step 1e10+7"}, // the survivor, who is followed the furthest
	}
}

func scaleJobs() (jobs []job) {
	for _, step := range []string{"3", "1000", "1e18"} {
		jobs = append(jobs, job{ours: "order 1e8 --step " + step}, job{ours: "order 1e9 --step " + step, once: true})
	}
	return append(jobs,
		job{ours: "survivor 1e1000000 --hit 7"},
		job{ours: "survivor 1e1000000 --step 3"},
		job{ours: "survivor 1e8 --steps 3,-7"},
		job{ours: "survivor 1e8 --step 'i*i+1'"},
		job{ours: "survivor 1e7 --step 'prime(i)'"},
		job{ours: "survivor 1e6 --held @held.txt --step next"},
		job{ours: "survivor 1e100 --sieve --steps 3,5,7"},
		job{ours: "survivor 1e6 --step 12 --lives 1e9+1"},
		job{ours: "survivor 1e9+16 --hit 5 --lives 1e9+1"},
		job{ours: "survivor 1e9 --line --step 1e9+7", once: true},
		job{ours: "cycles 1e7 --step 3 --restore"},
	)
}

func searchJobs() []job {
	return []job{
		{ours: "find step 2e5 --order @order.txt"},
		{ours: "find step 78 --spare 0..38"},
		{ours: "find step 36 --spare 1..n-1..2"},
		{ours: "find size 1..1e1000 --step 3 --survivor 0"},
		{ours: "find size 1..1e6 --hit 4 --lives 3 --survivor n-1"},
		{ours: "find period 1000 --hit 5"},
		{ours: "find period 1024 --hit 5"},
	}
}

// writeInputs writes the files that the jobs read: a million small games, a
// million held numbers of either sign, and an order.
func writeInputs() error {
	game := func(i int64) string { return fmt.Sprint(i*7919%10_000+1, ",", i%19+2) }
	held := func(i int64) string { return fmt.Sprint((i*7919%1_000_000 + 1) * (1 - i%2*2)) }
	_, errOrder := run("josephus order 2e5 --step 1e40+1 >order.txt", nil)
	return errors.Join(errOrder, writeLines("rows.csv", "n,step", game), writeLines("held.txt", "# held numbers", held))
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
