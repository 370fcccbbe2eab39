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
	blocks := examples(t, "../../README.md")
	if deck := readPage(t, path); blocks[0] != deck {
		t.Errorf("the README's deck is not\n%s", deck)
	}
	mustPrint(t, blocks[0], blocks[1])
}

func TestDecksOfTheRunStreamGuide(t *testing.T) {
	decks, wants := examples(t, "../../docs/run-streams.md"), []string{" 144\n", " 1728\n", "STEPS*MSG: THE PROGRAM FAILED\n"}
	if len(decks) != len(wants) {
		t.Fatalf("the guide has %d decks", len(decks))
	}
	for i, deck := range decks {
		mustPrint(t, deck, wants[i])
	}
}

func TestProgramsOfTheDialectPages(t *testing.T) {
	for page, want := range map[string]string{
		"univac":    "   3    1.7321\n",
		"extended":  "SQUARES   1   4   9  16  25\n",
		"60":        "0.9375\n",
		"os360":     "+343         +512",
		"w":         "  9    4    1\n",
		"burroughs": "FOURTH POWER  -4.0   0.0\n",
	} {
		t.Run(page, func(t *testing.T) { mustPrint(t, examples(t, "../../docs/algol-"+page+".md")[0], want) })
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	link := regexp.MustCompile(`\]\(([\w./-]*)(?:#([\w-]+))?\)`)
	for _, page := range append(pages, "../../README.md") {
		for _, to := range link.FindAllStringSubmatch(readPage(t, page), -1) {
			target := page
			if to[1] != "" {
				target = filepath.Join(filepath.Dir(page), to[1])
			}
			heading := regexp.MustCompile("(?mi)^#+ " + strings.ReplaceAll(to[2], "-", "[ -]") + "$")
			if text := readPage(t, target); to[2] != "" && !heading.MatchString(text) {
				t.Errorf("%s: %s has no heading %s", page, target, to[2])
			}
		}
	}
}

func mustPrint(t *testing.T, input, want string) {
	t.Helper()
	var stdout strings.Builder
	status, stderr := runText(t, &host{ctx: t.Context(), stdin: strings.NewReader(""), stdout: &stdout}, input)
	if status != 0 || !strings.Contains(stdout.String(), want) {
		t.Errorf("want status 0 and %q, got %d and\n%s%s", want, status, stderr, &stdout)
	}
}

// examples returns the fenced blocks of a page.
func examples(t *testing.T, path string) (blocks []string) {
	for _, block := range regexp.MustCompile("(?s)```\n(.*?)```").FindAllStringSubmatch(readPage(t, path), -1) {
		blocks = append(blocks, block[1])
	}
	return blocks
}

func readPage(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r", "")
}
