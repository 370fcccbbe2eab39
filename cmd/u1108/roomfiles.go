package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"u1108/cmd/u1108/internal/room"
	"u1108/exec8"
	"u1108/images/greenbar"
	"u1108/images/hostfile"
	"u1108/images/tape"
)

// roomFiles reads and writes the host's files for a room.
type roomFiles struct{ *host }

// Job reads a deck or a bare source.
func (f roomFiles) Job(path string) (job exec8.Job, remarks []string, err error) {
	// The keyboard is the console's, and a pipe would keep it waiting.
	if info, err := os.Stat(f.path(path)); path == "-" || err == nil && !info.Mode().IsRegular() {
		return job, nil, fmt.Errorf("%s: not an ordinary file", path)
	}
	var notes strings.Builder
	job, err = f.loadJob(path, "", &notes)
	return job, strings.FieldsFunc(notes.String(), func(r rune) bool { return r == '\n' }), err
}

// Save writes a printout as run does, or on green-bar paper if the name ends in .pdf.
func (f roomFiles) Save(path string, lines []greenbar.Line) error {
	if strings.EqualFold(filepath.Ext(path), ".pdf") {
		paper := greenbar.New(time.Now())
		for _, line := range lines {
			paper.Print(line)
		}
		return writePDF(f.path(path), paper)
	}
	var text bytes.Buffer
	out := printout{paper: bufio.NewWriter(&text)}
	for _, line := range lines {
		out.print(exec8.Line{NewPage: line.NewPage, Advance: line.Advance, Text: line.Text})
	}
	out.endLine()
	_ = out.paper.Flush() // memory does not fail
	return hostfile.Write(f.path(path), text.Bytes())
}

// writePDF writes as much as the paper holds, even if that is not all that was printed.
func writePDF(path string, paper *greenbar.Paper) error {
	pdf, incomplete := paper.PDF()
	if pdf != nil {
		if err := hostfile.Write(path, pdf); err != nil {
			return err
		}
	}
	return incomplete
}

// operatorFiles is what the console's prompts act on.
type operatorFiles struct {
	roomFiles
	panel *room.Panel
}

func (f operatorFiles) Load(path string) error {
	job, remarks, err := f.Job(expandHome(path))
	if err == nil {
		f.panel.Submit(remarks, job)
	}
	return err
}

func (f operatorFiles) Mount(text string) error {
	reel, err := tape.ParseMount(text)
	if err != nil {
		return err
	}
	reel.Path = f.path(expandHome(reel.Path))
	return f.panel.Mount(reel)
}

func (f operatorFiles) Save(path string, lines []greenbar.Line) error {
	return f.roomFiles.Save(expandHome(path), lines)
}

func (f operatorFiles) Exists(path string) bool {
	_, err := os.Stat(f.path(expandHome(path)))
	return err == nil
}

func (f operatorFiles) Complete(prefix string) (paths []string) {
	dir, start := filepath.Split(prefix)
	entries, _ := os.ReadDir(f.path(expandHome(dir + "."))) // no folder, no choices
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, start) || start == "" && name[0] == '.' {
			continue
		}
		if entry.IsDir() {
			name += string(filepath.Separator)
		}
		paths = append(paths, dir+name)
	}
	return paths
}

// expandHome does for a typed path what a shell would.
func expandHome(path string) string {
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return path
}
