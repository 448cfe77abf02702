// Site writes the explorer as plain files, for any web host. Run it from the
// project's root.
//
//	go run ./tools/site -o DIR
package main

import (
	"context"
	"flag"
	"fmt"
	"log"

	"example.com/josephus/internal/web/site"
	"example.com/josephus/tools/internal/licences"
)

func main() {
	log.SetFlags(0)
	folder := flag.String("o", "dist/site", "the `folder` to write to")
	flag.Parse()
	if flag.NArg() > 0 {
		log.Fatalf("%q is not expected; name the folder with -o", flag.Arg(0))
	}
	if err := site.Write(context.Background(), *folder); err != nil {
		log.Fatal(err)
	}
	if err := licences.Write(*folder, site.Packages, "GOOS=js", "GOARCH=wasm"); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("The explorer is in %s. Copy that folder to any web host.\n", *folder)
}
