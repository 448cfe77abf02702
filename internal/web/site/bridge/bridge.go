//go:build js && wasm

// Package bridge lets js/worker.js ask a WebAssembly program what it would ask a server.
package bridge

import (
	"syscall/js"

	"example.com/josephus/internal/web/routes"
)

// Serve answers the worker's requests, and never returns.
func Serve(answer func(route, query string, body []byte) (routes.Reply, error)) {
	js.Global().Set("answer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		route, query, sent, done := args[0].String(), args[1].String(), args[2], args[3]
		body := make([]byte, sent.Length())
		js.CopyBytesToGo(body, sent)
		// A call from JavaScript may not block, as the routes' own goroutines would make it.
		go func() {
			reply, err := answer(route, query, body)
			if err != nil {
				reply = routes.Failure(err)
			}
			done.Invoke(err == nil, reply.ContentType, string(reply.Body))
		}()
		return nil
	}))
	select {}
}
