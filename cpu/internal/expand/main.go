// Expand writes the processor's fast path from its source, fastpath/run.go.in, which
// explains the directives. It runs in the folder of package cpu, by go generate.
package main

import (
	"fmt"
	"go/format"
	"io/fs"
	"log"
	"os"
	"slices"
	"strings"

	"u1108/cpu/isa"
)

const (
	sourceDir  = "fastpath"
	mainSource = "run.go.in"
	outputFile = "fastpath_gen.go"
)

func main() {
	output, err := expand(os.DirFS(sourceDir))
	if err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(outputFile, output, 0o644); err != nil {
		log.Fatal(err)
	}
}

// section is a directive and the code under it.
type section struct {
	names []string
	modes []string // those joined to an operation
	code  string
}

// source is the input, cut at its directives.
type source struct {
	head, next, tail string
	modes            []*section
	operations       []*section
}

// read adds a file. What comes before its first blank line is for the reader only.
func (src *source) read(files fs.FS, name string) error {
	file, err := fs.ReadFile(files, name)
	if err != nil {
		return err
	}
	_, text, _ := strings.Cut(strings.ReplaceAll(string(file), "\r", ""), "\n\n")
	code := &src.head
	for line := range strings.Lines(text) {
		directive, rest, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		names, modes, _ := strings.Cut(rest, ":")
		s := &section{names: strings.Fields(names), modes: strings.Fields(modes)}
		switch directive {
		case "//next":
			code = &src.next
		case "//mode":
			src.modes, code = append(src.modes, s), &s.code
		case "//operation":
			src.operations, code = append(src.operations, s), &s.code
		case "//include":
			if err := src.read(files, rest); err != nil {
				return err
			}
		case "//end":
			code = &src.tail
		default:
			*code += line
		}
	}
	return nil
}

// output gathers the cases of the switch and the tables that lead to them.
type output struct {
	cases, kinds, direct, joined strings.Builder
}

func (o *output) addCase(kind string, code ...string) {
	fmt.Fprintln(&o.kinds, kind)
	fmt.Fprintf(&o.cases, "case %s:\n", kind)
	for _, piece := range code {
		if piece = strings.TrimSpace(piece); piece != "" {
			fmt.Fprintln(&o.cases, piece)
		}
	}
}

func (o *output) addOperation(s *section, src *source) error {
	kind := "kind" + title(s.names[0])
	row := isa.Illegal.Row()
	for _, name := range s.names {
		if op, ok := isa.Lookup(name); ok {
			fmt.Fprintf(&o.direct, "isa.%s: %s,\n", name, kind)
			row = op.Row()
		}
	}
	code := withEndings(s.code, src.next, row)
	o.addCase(kind, code)
	for _, name := range s.modes {
		at := slices.IndexFunc(src.modes, func(mode *section) bool { return mode.names[0] == name })
		if at < 0 {
			return fmt.Errorf("operation %s: no mode %s", s.names[0], name)
		}
		o.addCase(kind+title(name), src.modes[at].code, code)
		fmt.Fprintf(&o.joined, "{kind%s, %s, %s},\n", title(name), kind, kind+title(name))
	}
	return nil
}

// withEndings spells out NEXT, SKIP, JUMP and REPEAT. Code that runs off its end gets a NEXT.
func withEndings(code, fetch string, row *isa.Row) string {
	code, fetch = strings.TrimSpace(code), strings.TrimSpace(fetch)
	if !strings.HasSuffix(code, "JUMP") && !strings.HasSuffix(code, "goto dispatch") {
		code += "\nNEXT"
	}
	charge := ""
	if taken := row.TakenExtra(); taken != 0 {
		charge = fmt.Sprintf("left -= %d * perCycle\n", taken)
	}
	return strings.NewReplacer(
		"NEXT", "p++\n"+fetch,
		"SKIP", charge+"p += 2\n"+fetch,
		"JUMP", charge+"p = cell\n"+fetch,
		"REPEAT", fmt.Sprintf("left += costOf(%d)\n", row.Time)+fetch,
	).Replace(code)
}

func title(name string) string { return strings.ToUpper(name[:1]) + name[1:] }

const layout = `// Code generated from ` + sourceDir + `/*.go.in by internal/expand. DO NOT EDIT.

%s%s%s
// The cases of runFast's switch.
const (
kindUndecoded kind = iota
kindSlow
kindGeneral
%s numKinds int = iota
)

// directKinds holds the case for each operation that the fast path has.
var directKinds = [isa.NumOps]kind{
%s}

// joins lists the cases that are a mode and an operation in one.
var joins = []join{
%s}
`

func expand(files fs.FS) ([]byte, error) {
	src := new(source)
	if err := src.read(files, mainSource); err != nil {
		return nil, err
	}
	var o output
	for _, mode := range src.modes {
		o.addCase("kind"+title(mode.names[0]), mode.code, "k = op.then\ngoto dispatch")
	}
	for _, operation := range src.operations {
		if err := o.addOperation(operation, src); err != nil {
			return nil, err
		}
	}
	return format.Source(fmt.Appendf(nil, layout, src.head, &o.cases, src.tail, &o.kinds, &o.direct, &o.joined))
}
