// Package page holds the files that the browser loads.
package page

import "embed"

// Files has index.html at its root.
//
//go:embed *.html *.css *.svg js
var Files embed.FS
