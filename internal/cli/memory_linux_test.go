package cli

import (
	"math"
	"testing"
	"testing/fstest"
)

func TestGroupLimit(t *testing.T) {
	for want, files := range map[float64]map[string]string{
		1000: {
			"proc/self/cgroup": "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max": "max\n",
			"sys/fs/cgroup/a/memory.max": "1000\n", "sys/fs/cgroup/memory.max": "5000\n",
		},
		2000: {
			"proc/self/cgroup":                           "5:cpu:/c\n4:memory:/docker/1\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes": "2000\n",
		},
		math.Inf(1): {"proc/self/cgroup": "0::/\n", "sys/fs/cgroup/other/memory.max": "1\n"},
	} {
		root := fstest.MapFS{}
		for name, text := range files {
			root[name] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := groupLimit(root); got != want {
			t.Errorf("%v gives %g, want %g", files, got, want)
		}
	}
}
