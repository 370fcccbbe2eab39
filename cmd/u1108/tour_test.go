package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// TestTour saves the files that the tour shows, runs its commands, and looks for the lines under each.
func TestTour(t *testing.T) {
	page := readPage(t, "../../docs/tour.md")
	var script, files strings.Builder
	for _, file := range regexp.MustCompile("(?s)`([\\w.]+)`:\n\n```\n(.*?)```").FindAllStringSubmatch(page, -1) {
		fmt.Fprintf(&files, "-- %s --\n%s", file[1], file[2])
	}
	commands := 0
	for _, block := range regexp.MustCompile("(?s)```console\n(.*?)```").FindAllStringSubmatch(page, -1) {
		for _, step := range strings.Split("\n"+block[1], "\n$ ")[1:] {
			command, lines, _ := strings.Cut(step, "\n")
			commands++
			fmt.Fprintf(&script, "%s\nlines %d.want\n", command, commands)
			fmt.Fprintf(&files, "-- %d.want --\n%s\n", commands, lines)
		}
	}
	if commands != strings.Count(page, "\n$ ") {
		t.Fatalf("found only %d commands", commands)
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "tour.txtar"), []byte(script.String()+files.String()), 0o666); err != nil {
		t.Fatal(err)
	}
	runScripts(t, dir)
}

func TestReadmeShowsTheFirstDeckAndItsPrintout(t *testing.T) {
	const path = "../../testdata/decks/hello.deck"
	blocks := regexp.MustCompile("(?s)```\n(.*?)```").FindAllStringSubmatch(readPage(t, "../../README.md"), 2)
	if deck := readPage(t, path); blocks[0][1] != deck {
		t.Errorf("the README's deck is not\n%s", deck)
	}
	var stdout, stderr strings.Builder
	h := &host{ctx: t.Context(), stdin: strings.NewReader(""), stdout: &stdout, stderr: &stderr}
	if status := h.main([]string{"run", path}); status != 0 || !strings.Contains(stdout.String(), blocks[1][1]) {
		t.Errorf("status %d, and the printout is\n%s", status, stdout.String())
	}
}

func readPage(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r", "")
}
