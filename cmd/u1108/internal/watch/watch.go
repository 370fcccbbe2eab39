// Package watch finds the decks that are dropped in a folder, each once it is
// completely written.
package watch

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"u1108/images/deck"
)

const (
	// Interval is how often a folder should be scanned.
	Interval = 500 * time.Millisecond
	// settleTime is how long a file must stay unchanged if no @FIN shows it to be whole.
	settleTime = 3 * time.Second

	printoutSuffix = ".prt"
)

// otherSuffixes mark printouts, and the files that editors and downloads work in.
var otherSuffixes = []string{printoutSuffix, ".pdf", ".new", ".tmp", ".part", ".partial", ".crdownload", ".swp", ".bak", "~"}

// Printout returns where the printout of a deck goes.
func Printout(path string) string { return path + printoutSuffix }

// version is one state of a file.
type version struct {
	size     int64
	modified time.Time
	since    time.Time // it was first seen so
	taken    bool
}

// Folder remembers what has been seen in a folder.
type Folder struct {
	dir   string
	files map[string]version
}

// Open starts to watch dir. Decks already there are taken unless they have their printouts.
func Open(dir string) (*Folder, error) {
	f := &Folder{dir: dir, files: map[string]version{}}
	files, err := f.list()
	for path, info := range files {
		if printout, err := os.Stat(Printout(path)); err == nil && !printout.ModTime().Before(info.ModTime()) {
			f.files[path] = version{size: info.Size(), modified: info.ModTime(), taken: true}
		}
	}
	return f, err
}

// Scan returns the paths of the decks that have become ready, in order of name.
func (f *Folder) Scan(now time.Time) ([]string, error) {
	files, err := f.list()
	if err != nil {
		return nil, err
	}
	var ready []string
	seen := make(map[string]version, len(files))
	for path, info := range files {
		v, known := f.files[path]
		if !known || v.size != info.Size() || !v.modified.Equal(info.ModTime()) {
			v = version{size: info.Size(), modified: info.ModTime(), since: now}
		} else if !v.taken && v.size > 0 && (now.Sub(v.since) >= settleTime || endsWithFin(path)) && !openForWriting(path) {
			v.taken = true
			ready = append(ready, path)
		}
		seen[path] = v
	}
	f.files = seen
	slices.Sort(ready)
	return ready, nil
}

func (f *Folder) list() (map[string]fs.FileInfo, error) {
	entries, err := os.ReadDir(f.dir)
	files := map[string]fs.FileInfo{}
	for _, entry := range entries {
		name := strings.ToLower(entry.Name())
		if name[0] == '.' || slices.ContainsFunc(otherSuffixes, func(s string) bool { return strings.HasSuffix(name, s) }) {
			continue
		}
		// A link is not followed: whoever may drop decks need not be one who may read its target.
		if info, err := entry.Info(); err == nil && info.Mode().IsRegular() {
			files[filepath.Join(f.dir, entry.Name())] = info
		}
	}
	return files, err
}

func endsWithFin(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	text, err := deck.Read(path, file)
	if err != nil {
		return false
	}
	for _, card := range slices.Backward(text.Cards) {
		if card.Text != "" {
			return strings.HasPrefix(deck.Fold(card.Text), "@FIN")
		}
	}
	return false
}
