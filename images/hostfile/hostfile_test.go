package hostfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestWriteReplacesAndLeavesNoDraft(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "out")
	for _, text := range []string{"the old text", "new"} {
		if err := Write(path, []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	if err := Check(path); err != nil {
		t.Fatal(err)
	}
	got, _ := os.ReadFile(path)
	if files, _ := os.ReadDir(dir); string(got) != "new" || len(files) != 1 {
		t.Errorf("the file holds %q, and the folder %v", got, files)
	}
}

func TestRefusalsNameTheFile(t *testing.T) {
	dir := t.TempDir()
	for _, path := range []string{dir, filepath.Join(dir, "absent", "out")} {
		if err := Check(path); err == nil || !strings.Contains(err.Error(), filepath.Base(path)) || strings.Contains(err.Error(), ".new") {
			t.Errorf("%s: got %v", path, err)
		}
	}
}
