package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"u1108/cpu/word"
	"u1108/images/tape"
	"u1108/images/tapefile"
)

const tapeUsage = `u1108 tape list IMAGE
       u1108 tape extract IMAGE [DIR]
       u1108 tape convert IMAGE NEWIMAGE

Reads a SIMH .tap or P7B image, which is told by its content. list shows the files
between its marks. extract writes them to standard output, or to DIR as file001.txt
and so on: what Exec 8 wrote as its text, and other blocks as lines of Fieldata.
convert writes the other format, or the one that NEWIMAGE's ending names.`

var tapeFormats = map[string]tape.Format{"tap": tape.SIMH, "p7b": tape.P7B, "bcd": tape.P7B}

type tapeTool struct {
	*host
	image         *tape.Image
	file, columns int
	as            string
}

func tapeCommand(h *host, args []string) error {
	t := &tapeTool{host: h}
	fs := h.flags("tape", tapeUsage)
	fs.IntVar(&t.file, "file", 0, "list the blocks of file `N`, or extract only that file")
	fs.StringVar(&t.as, "as", "", "extract blocks as `FORM`: fieldata, bcd, ascii, octal or raw")
	fs.IntVar(&t.columns, "columns", 0, "cut each block into lines of `N` characters")
	if err := h.parse(fs, args); err != nil {
		return err
	}
	v, err := chooseVerb(fs, []verb[*tapeTool]{
		{"list", 1, 1, (*tapeTool).list}, {"extract", 1, 2, (*tapeTool).extract}, {"convert", 2, 2, (*tapeTool).convert},
	})
	switch {
	case err != nil:
		return err
	case tapefile.Codes[t.as] == nil && !slices.Contains([]string{"", "octal", "raw"}, t.as):
		return fmt.Errorf("--as %q: the forms are fieldata, bcd, ascii, octal and raw", t.as)
	case t.columns < 0 || t.file < 0:
		return errors.New("--columns and --file cannot be negative")
	}
	if t.image, err = tape.ReadFile(h.path(fs.Arg(1))); err != nil {
		return err
	}
	if files := len(tapefile.Split(t.image)); t.file > files {
		return fmt.Errorf("--file %d: %s has %d files", t.file, fs.Arg(1), files)
	}
	if err := v.run(t, fs.Args()[2:]); err != nil {
		return err
	}
	return t.damage(fs.Arg(1))
}

// damage reports the image's first fault, once all that could be read has been dealt with.
func (t *tapeTool) damage(name string) error {
	var faults []*tape.Damage
	for _, r := range append(slices.Clip(t.image.Records), tape.Record{Fault: t.image.Cut}) {
		if r.Fault != nil {
			faults = append(faults, r.Fault)
		}
	}
	switch len(faults) {
	case 0:
		return nil
	case 1:
		return fmt.Errorf("%s is damaged: %w", name, faults[0])
	}
	return fmt.Errorf("%s is damaged in %d places: first %w; last %w", name, len(faults), faults[0], faults[len(faults)-1])
}

func (t *tapeTool) list([]string) error {
	files := tapefile.Split(t.image)
	if t.file > 0 {
		return t.listBlocks(files[t.file-1])
	}
	width, _ := t.image.Survey()
	fmt.Fprintf(t.stdout, "%s image, %d tracks\n", t.image.Format, width+1)
	rows := []string{"FILE\tBLOCKS\tFRAMES\tSHORTEST\tLONGEST\tENDS WITH\tHOLDS"}
	for n, f := range files {
		var total, shortest, longest int
		for _, block := range f.Blocks {
			size := len(block.Frames)
			total, shortest, longest = total+size, min(cmp.Or(shortest, size), size), max(longest, size)
		}
		end := "mark"
		if !f.Marked {
			end = "no mark"
		}
		rows = append(rows, fmt.Sprintf("%d\t%d\t%d\t%d\t%d\t%s\t%s", n+1, len(f.Blocks), total, shortest, longest, end, f.Describe()))
	}
	return t.table(rows)
}

func (t *tapeTool) listBlocks(f tapefile.File) error {
	rows := []string{"BLOCK\tFRAMES\tWORDS\tBEGINS"}
	for n, block := range f.Blocks {
		words := f.Words(n)
		begins := octalText(words[:min(len(words), 3)])
		if block.Fault != nil {
			begins += "  " + block.Fault.Error()
		}
		rows = append(rows, fmt.Sprintf("%d\t%d\t%d\t%s", n+1, len(block.Frames), len(words), begins))
	}
	return t.table(rows)
}

func octalText(words []word.Word) string { return strings.Trim(fmt.Sprint(words), "[]") }

func (t *tapeTool) extract(operands []string) error {
	for n, f := range tapefile.Split(t.image) {
		if t.file != 0 && t.file != n+1 || len(f.Blocks) == 0 {
			continue
		}
		data, ending, err := t.contents(f)
		if err != nil {
			return fmt.Errorf("file %d: %w; --as octal shows its words", n+1, err)
		}
		name := "-"
		if len(operands) > 0 {
			name = filepath.Join(operands[0], fmt.Sprintf("file%03d.%s", n+1, ending))
			if err := os.MkdirAll(t.path(operands[0]), 0o777); err != nil {
				return err
			}
		}
		if err := t.writeOutput(name, data); err != nil {
			return err
		}
	}
	return nil
}

func (t *tapeTool) contents(f tapefile.File) (data []byte, ending string, err error) {
	var lines []string
	switch {
	case t.as == "raw":
		for _, block := range f.Blocks {
			data = append(data, block.Frames...)
		}
		return data, "bin", nil
	case t.as == "octal":
		for n := range f.Blocks {
			for row := range slices.Chunk(f.Words(n), 8) {
				lines = append(lines, octalText(row))
			}
			lines = append(lines, "")
		}
	case t.as != "":
		lines = f.Cards(tapefile.Codes[t.as], t.columns)
	case f.Describe() == "":
		lines = f.Cards(tapefile.Codes["fieldata"], t.columns)
	default:
		lines, err = f.Text()
	}
	return hostText(lines), "txt", err
}

func (t *tapeTool) convert(operands []string) error {
	path := t.path(operands[0])
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s exists already, and convert never writes over an image", operands[0])
	}
	format, named := tapeFormats[strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))]
	if !named && t.image.Format == tape.SIMH {
		format = tape.P7B
	}
	converted, err := t.image.Convert(format)
	if err != nil {
		return err
	}
	return converted.WriteFile(path)
}
