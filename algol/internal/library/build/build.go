// Package build compiles and assembles the run-time library.
package build

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"u1108/algol/internal/codegen"
	"u1108/algol/internal/dialect/system"
	"u1108/algol/internal/ir"
	"u1108/exec8/asm"
	"u1108/exec8/processor"
	"u1108/images/element"
)

const (
	ElementSuffix = ".rel"
	CatalogueFile = "catalogue.txt" // a line for each public name, with its system.Export in JSON
)

// Library returns the files that are made from the .alg and .asm files in sources.
func Library(sources fs.FS) (map[string][]byte, error) {
	algol, assembler := map[string]string{}, map[string]string{}
	err := fs.WalkDir(sources, ".", func(name string, entry fs.DirEntry, err error) error {
		if table := map[string]map[string]string{".alg": algol, ".asm": assembler}[path.Ext(name)]; err == nil && table != nil {
			var text []byte
			text, err = fs.ReadFile(sources, name)
			table[name] = strings.ReplaceAll(string(text), "\r", "")
		}
		return err
	})
	catalogue := system.NewCatalogue(algol)
	elements := map[string]*element.Relocatable{}
	for _, name := range slices.Sorted(maps.Keys(algol)) {
		r, fault := compile(catalogue, name)
		elements[name], err = r, errors.Join(err, fault)
	}
	exports := catalogue.Exports()
	for name, text := range assembler {
		r, fault := assemble(name, withFields(text, exports))
		elements[name], err = r, errors.Join(err, fault)
	}
	if err != nil {
		return nil, err
	}

	files := map[string][]byte{CatalogueFile: describe(exports)}
	taken := map[string]bool{}
	for name, r := range elements {
		if len(r.Entries) == 0 {
			continue
		}
		member := processor.Member{Name: elementName(name), Relocatable: r}
		if taken[member.Name] {
			return nil, fmt.Errorf("%s: another source also makes the element %s", name, member.Name)
		}
		taken[member.Name] = true
		files[strings.ReplaceAll(name, "/", "-")+ElementSuffix] = pack(member)
	}
	return files, checkEntries(exports, elements)
}

// elementName gives univac/cards.alg the name CARDS$UNIVAC, as far as twelve characters allow.
func elementName(source string) string {
	folder, file := path.Split(strings.TrimSuffix(source, path.Ext(source)))
	folder = strings.Replace(strings.TrimSuffix(folder, "/"), "algol", "A", 1)
	name := strings.ToUpper(file[:min(len(file), 8)] + "$" + folder)
	return strings.ReplaceAll(name[:min(len(name), 12)], "_", "-")
}

func compile(catalogue *system.Catalogue, name string) (*element.Relocatable, error) {
	unit, err := catalogue.Unit(name)
	if err != nil {
		return nil, err
	}
	output, err := codegen.Generate(unit, codegen.Options{})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	// Only procedures are worth naming in a dump or in the debugger.
	r := output.Relocatable
	r.Symbols = slices.DeleteFunc(r.Symbols, func(s element.Symbol) bool { return s.Counter%2 == 0 })
	return r, nil
}

var fieldLine = regexp.MustCompile(`(?m)^(\w+) +FIELD +(\w+)`)

// withFields makes each line "LABEL FIELD name" an EQU of that public field's offset.
// One that names no field is left for the assembler to refuse.
func withFields(text string, exports map[string]*system.Export) string {
	return fieldLine.ReplaceAllStringFunc(text, func(line string) string {
		parts := strings.Fields(line)
		if field := exports["."+parts[2]]; field != nil {
			return fmt.Sprintf("%s EQU %d", parts[0], field.Value[0].Int())
		}
		return line
	})
}

func assemble(name, text string) (*element.Relocatable, error) {
	var errs []error
	call := &processor.Call{
		Command: "ASM",
		Print:   func(int, string) {},
		Report: func(d processor.Diagnostic) {
			errs = append(errs, fmt.Errorf("%s:%d: %s", name, d.Number, d.Message))
		},
	}
	for line := range strings.Lines(text) {
		call.Source = append(call.Source, processor.Card{Text: strings.TrimSuffix(line, "\n")})
	}
	return asm.Assemble(call).Relocatable, errors.Join(errs...)
}

func describe(exports map[string]*system.Export) []byte {
	var text []byte
	for _, name := range slices.Sorted(maps.Keys(exports)) {
		description, _ := json.Marshal(exports[name]) // plain data, which cannot fail
		text = fmt.Appendf(text, "%s %s\n", name, description)
	}
	return text
}

// checkEntries sees that each public name has exactly one entry point.
func checkEntries(exports map[string]*system.Export, elements map[string]*element.Relocatable) error {
	count := map[string]int{}
	for _, r := range elements {
		for _, entry := range r.Entries {
			count[entry.Name]++
		}
	}
	var errs []error
	for name, export := range exports {
		if symbol := ir.LibrarySymbol(name); export.Value == nil && count[symbol] != 1 {
			errs = append(errs, fmt.Errorf("%s has %d entry points named %s", name, count[symbol], symbol))
		}
	}
	return errors.Join(errs...)
}
