// Josephus answers Josephus-type questions exactly, at any size.
package main

import (
	"os"

	"example.com/josephus/internal/cli"
)

func main() { os.Exit(cli.Main()) }
