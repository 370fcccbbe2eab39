package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestStoredDataStillRuns is explained in testdata/stored/README.md.
func TestStoredDataStillRuns(t *testing.T) {
	decks, _ := filepath.Glob("../../testdata/stored/*/use.deck")
	if len(decks) == 0 {
		t.Fatal("there are no samples")
	}
	script := filepath.Join(t.TempDir(), "use.txtar")
	if err := os.WriteFile(script, []byte("u1108 run --site site --tape 1=elements.tap use.deck\nlines use.want\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, deck := range decks {
		sample := filepath.Dir(deck)
		t.Run(filepath.Base(sample), func(t *testing.T) {
			testscript.Run(t, testscript.Params{
				Files: []string{script},
				Cmds:  scriptCommands,
				Setup: func(env *testscript.Env) error { return os.CopyFS(env.WorkDir, os.DirFS(sample)) },
			})
		})
	}
}
