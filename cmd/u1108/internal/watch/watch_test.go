package watch

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestDecksAreTakenOnceAndOnlyWhenWhole(t *testing.T) {
	dir := t.TempDir()
	write := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, name := range []string{"done", "done.prt", "waiting", ".hidden", "download.part"} {
		write(name, "@RUN\n@FIN\n")
	}
	folder, err := Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	now := time.Now()
	scan := func(after time.Duration, want string) {
		t.Helper()
		now = now.Add(after)
		paths, err := folder.Scan(now)
		if got := strings.ReplaceAll(strings.Join(paths, " "), dir+string(filepath.Separator), ""); got != want || err != nil {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
	write("slow", "@RUN\n")
	write("source", "BEGIN END\n")
	scan(Interval, "")
	scan(Interval, "waiting")
	write("slow", "@RUN\n@fin\n\n")
	scan(Interval, "")
	scan(Interval, "slow")
	scan(settleTime, "source")
	scan(settleTime, "")
	write("done", "@RUN AGAIN\n@FIN\n")
	scan(Interval, "")
	scan(Interval, "done")
}
