// Generate rebuilds generated/ from source/. It is run in the library's folder.
package main

import (
	"log"
	"os"
	"path/filepath"

	"u1108/algol/internal/library/build"
)

func main() {
	log.SetFlags(0)
	if err := generate("source", "generated"); err != nil {
		log.Fatal(err)
	}
}

func generate(from, to string) error {
	files, err := build.Library(os.DirFS(from))
	if err != nil {
		return err
	}
	if err := os.RemoveAll(to); err != nil {
		return err
	}
	if err := os.Mkdir(to, 0o777); err != nil {
		return err
	}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(to, name), data, 0o666); err != nil {
			return err
		}
	}
	return nil
}
