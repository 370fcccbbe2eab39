package debug

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/images/element"
)

// call is an activation of one of the program's own procedures.
type call struct {
	procedure *element.Frame
	offset    int // of the instruction in hand, under the procedure's counter
	address   int // of that instruction
	frame     int
}

// calls walks the frames from the innermost out, passing over those of the library.
func (d *Debugger) calls() iter.Seq[call] {
	return func(yield func(call) bool) {
		t := d.target
		here, inOwn := d.program.callAt(t.P())
		here.frame = int(t.Register(isa.X10).H2())
		link, _ := t.Load(here.frame)
		w, _ := t.Load(t.P())
		returning := w == isa.Instruction{Op: isa.J, X: isa.X11}.Encode()
		if inOwn && here.procedure.Name != "" && (returning || here.offset-here.procedure.Code.First < element.FrameEntry) {
			link = word.Halves(word.Word(here.frame), t.Register(isa.X11))
			here.frame = int(t.Register(isa.X9).H2())
		}
		for range word.HalfMask { // a damaged chain may be a ring
			if here.procedure != nil && !yield(here) || here.frame == 0 {
				return
			}
			here, _ = d.program.callAt(int(link.H2()) - 1)
			here.frame = int(link.H1())
			link, _ = t.Load(here.frame)
		}
	}
}

// callAt finds the procedure whose code holds an address.
func (p *program) callAt(address int) (call, bool) {
	for _, part := range p.parts {
		for i := range part.Frames {
			f := &part.Frames[i]
			if offset := address - part.Address(f.Counter, 0); f.Code.Contains(offset) {
				return call{procedure: f, offset: offset, address: address}, true
			}
		}
	}
	return call{}, false
}

// variables returns those that exist at the call's instruction, outermost first.
func (c call) variables() []element.Variable {
	return slices.DeleteFunc(slices.Clone(c.procedure.Variables), func(v element.Variable) bool { return !v.Scope.Contains(c.offset) })
}

// local returns the address of a variable, in the latest call that has one of that name.
func (d *Debugger) local(name string) (int, bool) {
	for c := range d.calls() {
		for _, v := range slices.Backward(c.variables()) {
			if strings.EqualFold(v.Name, name) {
				return c.frame + v.Word, true
			}
		}
	}
	return 0, false
}

func (d *Debugger) backtrace(operands string) error {
	n, err := count(operands, 20, mostShown)
	if err != nil {
		return err
	}
	shown := 0
	for c := range d.calls() {
		if shown++; shown > n {
			d.print(" ...")
			break
		}
		line := fmt.Sprintf(" %s %-12s", octal(c.address), cmp.Or(c.procedure.Name, "(program)"))
		if at := d.program.placeAt(c.address); at != nil {
			line += fmt.Sprintf(" %-10v", at)
		}
		for _, v := range c.variables() {
			line += fmt.Sprintf(" %s=%s", v.Name, d.valueOf(v.Type, c.frame+v.Word))
		}
		d.print(strings.TrimRight(line, " "))
	}
	if shown == 0 {
		return fmt.Errorf("program %s is not in a compiled procedure", d.program.name)
	}
	return nil
}

func (d *Debugger) valueOf(t element.Type, address int) string {
	w, _ := d.target.Load(address)
	switch t {
	case element.Real:
		return floating(w)
	case element.Double:
		low, _ := d.target.Load(address + 1)
		return word.DoubleToBig(w, low).Text('g', 17)
	case element.Boolean:
		return strconv.FormatBool(w&1 == 1)
	}
	return decimal(w)
}
