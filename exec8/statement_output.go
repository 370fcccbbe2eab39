package exec8

import (
	"errors"
	"fmt"
	"strings"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/symbiont"
)

// breakpoint obeys @BRKPT PRINT$/file, @BRKPT PRINT$ and @BRKPT alternate.
func (r *run) breakpoint(s *control.Statement) error {
	name, target, _ := strings.Cut(string(s.Field(1)), "/")
	if name = strings.TrimSuffix(name, "."); name != "PRINT$" && name != "PUNCH$" {
		if r.program != nil {
			delete(r.program.readers, name)
		}
		if r.alternates[name] == nil && r.files.Internal(name) == nil && r.direct == nil {
			return fmt.Errorf("%q is not PRINT$, PUNCH$ or an alternate file", name)
		}
		return r.closeAlternate(name)
	}
	punches := name == "PUNCH$"
	f, _ := r.standardFile(punches)
	if target == "" && f.diverted == nil {
		r.queueStandard(f)
	}
	if err := f.closeDiversion(); err != nil || target == "" {
		return err
	}
	file, err := r.namedFile(control.Field(target))
	if err != nil {
		return err
	}
	o := r.newFileOutlet(name, file, punches)
	if file.IsTape() {
		o = r.newSpoolOutlet(name, punches)
		o.file = file
	}
	if err := o.Mark(); err != nil {
		return err
	}
	file.Hold()
	f.diverted = o
	return nil
}

// heading obeys @HDG. A period ends the text and begins print control.
func (r *run) heading(s *control.Statement) error {
	options, page := "", ""
	for _, letter := range "NX" {
		if s.Options.Has(letter) {
			options += string(letter)
		}
	}
	if s.Options.Has('P') {
		page = "1"
	}
	text, rest, _ := strings.Cut(s.Text, ".")
	o := r.standardOutlet(false)
	err := o.Control(rest)
	if errors.As(err, new(symbiont.ControlError)) {
		r.print(1, fmt.Sprintf("A PERIOD ENDS A HEADING, AND %q IS NOT PRINT CONTROL: IGNORED", rest))
	}
	return o.Control(fmt.Sprintf("H,%s,%s,%s.L,1.", options, page, text))
}
