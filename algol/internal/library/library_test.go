package library

import (
	"bytes"
	"os"
	"testing"

	"u1108/algol/internal/library/build"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	want, err := build.Library(os.DirFS("source"))
	if err != nil {
		t.Fatal(err)
	}
	for name, data := range want {
		if got, _ := generated.ReadFile("generated/" + name); !bytes.Equal(got, data) {
			t.Errorf("%s is out of date: run make generate", name)
		}
	}
	if got := must(generated.ReadDir("generated")); len(got) != len(want) {
		t.Errorf("%d files are embedded, and the sources make %d", len(got), len(want))
	}
}
