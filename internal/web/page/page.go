// Package page holds the files that the browser loads.
package page

import "embed"

// Files has index.html at its root.
//
//go:embed *.html *.css *.svg js
var Files embed.FS

// Policy is the content security policy, as far as a page can declare it itself.
const Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'"
