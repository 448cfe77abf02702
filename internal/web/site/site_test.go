package site

import "testing"

func TestAnyChangeToTheAssetsChangesTheirFolder(t *testing.T) {
	seen := map[string]bool{}
	for _, assets := range []map[string][]byte{
		{"a.js": []byte("1"), "b.gz": []byte("2")},
		{"a.js": []byte("3"), "b.gz": []byte("2")},
		{"a.js": []byte("1"), "b.gz": []byte("3")},
		{"b.js": []byte("1"), "b.gz": []byte("2")},
	} {
		name := fingerprint(assets)
		if seen[name] {
			t.Errorf("%q has the fingerprint of other assets", assets)
		}
		seen[name] = true
	}
}
