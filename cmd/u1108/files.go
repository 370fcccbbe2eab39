package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/pflag"

	"u1108/exec8/librarian"
	"u1108/images/deck"
	"u1108/images/hostfile"
	"u1108/images/site"
)

const filesUsage = `u1108 files list --site DIR [FILE]
       u1108 files get  --site DIR NAME [HOSTFILE]
       u1108 files put  --site DIR HOSTFILE NAME

Lists a site's files or the elements of one, and moves text out of it and into it.
NAME is QUALIFIER*FILE for a data file, or QUALIFIER*FILE.ELEMENT for a symbolic
element; cycles and versions are written as in a deck. The qualifier may be left
out. HOSTFILE - is standard input or output.`

// verb is the first operand of a command that has several uses.
type verb[T any] struct {
	name        string
	least, most int // further operands
	run         func(T, []string) error
}

// chooseVerb finds the verb that the operands begin with, and checks how many follow it.
func chooseVerb[T any](fs *pflag.FlagSet, verbs []verb[T]) (verb[T], error) {
	var names []string
	for _, v := range verbs {
		if names = append(names, v.name); v.name != fs.Arg(0) {
			continue
		}
		if n := fs.NArg() - 1; n < v.least || n > v.most {
			return v, fmt.Errorf("%s %s cannot take %d operands; try u1108 %[1]s --help", fs.Name(), v.name, n)
		}
		return v, nil
	}
	return verb[T]{}, fmt.Errorf("%s needs one of %s; try u1108 %[1]s --help", fs.Name(), strings.Join(names, ", "))
}

type siteTool struct {
	*host
	*librarian.Librarian
}

func filesCommand(h *host, args []string) (err error) {
	fs := h.flags("files", filesUsage)
	dir := fs.String("site", "", "the site's `DIR`")
	if err := h.parse(fs, args); err != nil {
		return err
	}
	v, err := chooseVerb(fs, []verb[siteTool]{
		{"list", 0, 1, siteTool.list}, {"get", 1, 2, siteTool.get}, {"put", 2, 2, siteTool.put},
	})
	switch {
	case err != nil:
		return err
	case *dir == "":
		return fmt.Errorf("files %s needs --site DIR", v.name)
	case v.name != "put" && !site.Exists(h.path(*dir)):
		return fmt.Errorf("there is no site in %s", *dir)
	}
	s, err := site.Open(h.path(*dir))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, s.Close()) }()
	l, err := librarian.New(s, time.Now)
	if err != nil {
		return err
	}
	return v.run(siteTool{h, l}, fs.Args()[1:])
}

// table writes rows whose cells are parted by tabs, in columns.
func (h *host) table(rows []string) error {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, strings.Join(rows, "\n"))
	_ = w.Flush() // a strings.Builder takes everything
	for line := range strings.Lines(text.String()) {
		if _, err := fmt.Fprintln(h.stdout, strings.TrimRight(line, " \n")); err != nil {
			return err
		}
	}
	return nil
}

// writeOutput writes a host file, or standard output for the name -.
func (h *host) writeOutput(name string, data []byte) error {
	if name != "-" {
		return hostfile.Write(h.path(name), data)
	}
	_, err := h.stdout.Write(data)
	return err
}

func hostText(lines []string) []byte {
	return []byte(strings.Join(append(slices.Clip(lines), ""), "\n"))
}

func (t siteTool) list(operands []string) error {
	if len(operands) > 0 {
		return t.listElements(operands[0])
	}
	rows := []string{"FILE\tTYPE\tHOLDS\tCATALOGUED\tACCESS"}
	for _, e := range t.Files() {
		holds := fmt.Sprint(e.Tracks, " tracks")
		if e.Reels != nil {
			holds = strings.Join(e.Reels, "/")
		}
		rows = append(rows, fmt.Sprintf("%s\t%s\t%s\t%s\t%s", e, e.Equipment, holds, e.Catalogued.Format(time.DateTime), strings.Join(e.Access(), ", ")))
	}
	return t.table(rows)
}

func (t siteTool) listElements(file string) error {
	items, err := t.Elements(file)
	if err != nil {
		return err
	}
	rows := []string{"ELEMENT\tTYPE\tSECTORS\tWRITTEN"}
	for _, i := range items {
		rows = append(rows, fmt.Sprintf("%s\t%s\t%d\t%s", i.FullName(), i.Kind(), i.Sectors+i.PreambleSectors, i.Time().Format(time.DateTime)))
	}
	return t.table(rows)
}

func (t siteTool) get(operands []string) error {
	lines, err := t.Get(operands[0])
	if err != nil {
		return err
	}
	return t.writeOutput(append(operands, "-")[1], hostText(lines))
}

func (t siteTool) put(operands []string) error {
	source := t.stdin
	if operands[0] != "-" {
		file, err := os.Open(t.path(operands[0]))
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		source = file
	}
	text, err := deck.Read(operands[0], source)
	if err != nil {
		return err
	}
	for _, warning := range text.Warnings {
		fmt.Fprintln(t.stderr, warning)
	}
	return t.Put(operands[1], text.Lines())
}
