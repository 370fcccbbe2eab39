package exec8

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/exec8/internal/furpur"
)

const maxSyms = 1000

// sym obeys @SYM file,copies,device,parts,banner. The file is copied to a spool
// file, at the end of the run if it is still empty or being written. Without
// option U a catalogued file is deleted when the run ends.
func (r *run) sym(s *control.Statement) error {
	copies, err := symCopies(s.Field(2))
	if err != nil {
		return err
	}
	if name := strings.TrimSuffix(string(s.Field(1)), "."); name == "PRINT$" || name == "PUNCH$" {
		f, _ := r.standardFile(name == "PUNCH$")
		f.copies = copies
		return nil
	}
	if len(r.syms) >= maxSyms {
		return fmt.Errorf("a run may queue no more than %d files", maxSyms)
	}
	file, err := r.namedFile(s.Field(1))
	if err != nil {
		return err
	}
	file.Hold()
	ready := (file.IsTape() || file.Extent() > 0) && !r.writes(file)
	if ready {
		if err := r.copyOut(file, s, copies); err != nil {
			file.Release()
			return err
		}
	}
	r.syms = append(r.syms, func() (err error) {
		defer file.Release()
		if !ready {
			err = r.copyOut(file, s, copies)
		}
		if err == nil && !s.Options.Has('U') && file.Catalogued() {
			err = file.Delete()
		}
		return err
	})
	return nil
}

// symCopies reads the second field of @SYM. At early levels of the Exec it gave the file's
// equipment instead, which is known here without it.
func symCopies(field control.Field) (int, error) {
	if field == "" || unicode.IsLetter(rune(field[0])) {
		return 1, nil
	}
	copies, err := strconv.ParseUint(string(field), 10, 6)
	if err != nil {
		return 0, fmt.Errorf("the number of copies, %s, is not from 1 to 63", field)
	}
	return int(copies), nil
}

func (r *run) finishSyms() {
	for _, finish := range r.syms {
		if err := finish(); err != nil {
			r.complain("ERROR IN @SYM", err.Error())
			r.failed = true
		}
	}
}

func (r *run) writes(file *facility.File) bool {
	open := []*outlet{r.printFile.diverted, r.punchFile.diverted}
	if r.program != nil {
		open = slices.AppendSeq(open, maps.Values(r.alternates))
	}
	return slices.ContainsFunc(open, func(o *outlet) bool { return o != nil && o.file != nil && o.file.Same(file) })
}

func (r *run) copyOut(file *facility.File, s *control.Statement, copies int) error {
	o := r.newSpoolOutlet("PRINT$", s.Options.Has('C'))
	images, err := o.copyFrom(file)
	if err != nil {
		o.spool.Release()
		return fmt.Errorf("%s cannot be queued: %w", file.Name(), err)
	}
	r.images += images * copies
	if r.checkOutput(); r.aborted != nil {
		copies = 1
	}
	r.queueAfterPrintout(func() { r.queue(o, copies, string(s.Field(5))) })
	return nil
}

// copyFrom adds the images of a file on mass storage, or of all the files on a tape.
func (o *outlet) copyFrom(file *facility.File) (images int, err error) {
	if !file.IsTape() {
		return o.CopyFrom(file)
	}
	if file.Mounted() {
		file.FirstReel()
	}
	for images <= maxImages {
		part, err := furpur.ReadDataFile(file)
		if err != nil || part.Extent() == 0 {
			return images, err
		}
		n, err := o.CopyFrom(part)
		if images += n; err != nil {
			return images, err
		}
	}
	return images, nil
}
