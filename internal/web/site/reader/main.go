//go:build js && wasm

// Reader reads workbooks and text files as WebAssembly. The page loads it only for a file that needs it.
package main

import (
	"bytes"

	"example.com/josephus/internal/web/routes"
	"example.com/josephus/internal/web/site/bridge"
	"example.com/josephus/internal/web/upload"
)

func main() {
	bridge.Serve(func(_, query string, file []byte) (routes.Reply, error) {
		return upload.Answer(bytes.NewReader(file), query)
	})
}
