package site

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"testing"
	"time"

	bolt "go.etcd.io/bbolt"

	"u1108/cpu/word"
	"u1108/images/track"
)

const writerSite = "U1108_TEST_WRITER_SITE"

func TestMain(m *testing.M) {
	if dir := os.Getenv(writerSite); dir != "" {
		writeUntilKilled(dir)
	}
	os.Exit(m.Run())
}

func open(t *testing.T, dir string) *Site {
	t.Helper()
	s, err := Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return s
}

// numbered returns a file of some tracks, every word of which is n.
func numbered(file string, n, tracks int) Change {
	contents := new(track.File)
	_ = contents.WriteAt(slices.Repeat([]word.Word{word.Word(n)}, tracks*track.Words), 0)
	return Change{Entry: Entry{Qualifier: "Q", File: file, Generation: 1, Assignments: n, Tracks: tracks}, Contents: contents}
}

// checkNumbered makes sure that every file is whole, and returns their numbers by name.
func checkNumbered(t *testing.T, s *Site) map[string]int {
	t.Helper()
	entries, err := s.Directory()
	if err != nil {
		t.Fatal(err)
	}
	numbers := map[string]int{}
	for _, e := range entries {
		got, lost, err := s.Load(e)
		if want := numbered(e.File, e.Assignments, e.Tracks).Contents; err != nil || lost != nil || got.Extent() != want.Extent() ||
			slices.ContainsFunc(want.Allocated(), func(n int) bool { return *got.Track(n) != *want.Track(n) }) {
			t.Fatalf("%s is not as it was committed: lost %v, %v", e, lost, err)
		}
		numbers[e.File] = e.Assignments
	}
	return numbers
}

// writeUntilKilled rewrites two files together, and tells of each commit as it starts.
func writeUntilKilled(dir string) {
	fmt.Println(0)
	s, err := Open(dir)
	for n := 1; err == nil; n++ {
		fmt.Println(n)
		err = s.Commit(numbered("A", n, 3), numbered("B", n, 5))
	}
	fmt.Fprintln(os.Stderr, err)
	os.Exit(1)
}

func TestKillAtAnyMomentLosesNoCommit(t *testing.T) {
	for round := range 12 {
		dir := t.TempDir()
		writer := exec.Command(os.Args[0])
		writer.Env = append(os.Environ(), writerSite+"="+dir)
		out, err := writer.StdoutPipe()
		if err != nil || writer.Start() != nil {
			t.Fatal("cannot start the writer")
		}
		started, lines := 0, bufio.NewScanner(out)
		for n := 0; lines.Scan(); n++ {
			if started = n; n == round/2 {
				time.Sleep(time.Duration(round%4) * 300 * time.Microsecond)
				_ = writer.Process.Kill()
			}
		}
		if _ = writer.Wait(); started < round/2 {
			t.Fatal("the writer stopped by itself")
		}
		got := checkNumbered(t, open(t, dir))
		if got["A"] != got["B"] || got["A"] < started-1 {
			t.Errorf("killed in commit %d, the site has %v", started, got)
		}
	}
}

func TestRemoveAndRelease(t *testing.T) {
	s := open(t, t.TempDir())
	a, ab := numbered("A", 1, 3), numbered("AB", 2, 1)
	err := s.Commit(a, ab, numbered("C", 3, 4))
	a.Contents.Release(2, 3)
	a.Entry.Tracks = 2
	gone := Change{Entry: numbered("C", 0, 0).Entry, Remove: true}
	if err := errors.Join(err, s.Commit(a, gone, numbered("C", 4, 1))); err != nil {
		t.Fatal(err)
	}
	if got := checkNumbered(t, s); !reflect.DeepEqual(got, map[string]int{"A": 1, "AB": 2, "C": 4}) {
		t.Errorf("got %v", got)
	}
}

func TestSecondOpenIsRefused(t *testing.T) {
	dir := t.TempDir()
	open(t, dir)
	if _, err := Open(dir); !errors.Is(err, errInUse) {
		t.Errorf("got %v", err)
	}
}

func TestNewerFormatIsRefused(t *testing.T) {
	dir := t.TempDir()
	s := open(t, dir)
	err := s.db.Update(func(tx *bolt.Tx) error { return tx.Bucket(siteBucket).Put(formatKey, []byte("2")) })
	if err := errors.Join(err, s.Close()); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(dir); !errors.Is(err, errNewer) {
		t.Errorf("got %v", err)
	}
}

// sampleSite copies the stored site of format 1, after damaging it in some way.
func sampleSite(t *testing.T, damage func([]byte) []byte) string {
	t.Helper()
	dir := t.TempDir()
	data, err := os.ReadFile(filepath.Join("testdata", "format1", database))
	if err := errors.Join(err, os.WriteFile(filepath.Join(dir, database), damage(data), 0o666)); err != nil {
		t.Fatal(err)
	}
	return dir
}

var (
	sampleDate    = time.Date(1970, 1, 2, 3, 4, 5, 0, time.UTC)
	sampleEntries = []Entry{
		{
			Qualifier: "BANK", File: "LEDGER", Generation: 1001, CycleLimit: 3, Project: "BANK", Account: "100",
			ReadKey: "OPEN", WriteKey: "SESAME", ReadOnly: true, Equipment: "F2", Positions: true, Reserve: 64, Maximum: 128, Tracks: 2,
			Catalogued: sampleDate, Referenced: sampleDate, Assignments: 7,
		},
		{
			Qualifier: "BANK", File: "SAVE", Generation: 1, CycleLimit: 32, Project: "BANK", Public: true, WriteOnly: true, Disabled: true,
			Equipment: "8C", Reels: []string{"R1", "R2"}, Modes: "EM", Catalogued: sampleDate, Referenced: sampleDate,
		},
	}
	sampleWords = []word.Word{0x414243444, 0x546474849, word.Mask} // the first two are ABCDEFGHI in the database
)

const sampleAddress = 70*track.Words - 2

func TestFormat1StaysReadable(t *testing.T) {
	s := open(t, sampleSite(t, bytes.Clone))
	entries, err := s.Directory()
	if err != nil || !reflect.DeepEqual(entries, sampleEntries) || entries[0].String() != "BANK*LEDGER(2)" {
		t.Fatalf("got %+v, %v", entries, err)
	}
	contents, _, err := s.Load(entries[0])
	got := make([]word.Word, len(sampleWords))
	if _ = contents.ReadAt(got, sampleAddress); err != nil || !slices.Equal(got, sampleWords) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestDamagedTrackIsReported(t *testing.T) {
	s := open(t, sampleSite(t, func(data []byte) []byte { return bytes.ReplaceAll(data, []byte("ABCDEFGHI"), []byte("ABCDEFGHJ")) }))
	if _, lost, err := s.Load(sampleEntries[0]); err != nil || !slices.Equal(lost, []int{69}) {
		t.Errorf("lost %v, %v", lost, err)
	}
}

func TestDamagedDatabaseIsAnError(t *testing.T) {
	const metaPages = 2 * 4096
	for name, damage := range map[string]func([]byte) []byte{
		"text":   func([]byte) []byte { return []byte("not a database") },
		"cut":    func(data []byte) []byte { return data[:metaPages] },
		"zeroed": func(data []byte) []byte { clear(data[metaPages:]); return data },
	} {
		if _, err := Open(sampleSite(t, damage)); !errors.Is(err, errDamaged) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
