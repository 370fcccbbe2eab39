package debug

import (
	"errors"
	"fmt"
	"strings"

	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/eru"
)

// mostShown limits the words that one command shows.
const mostShown = 4096

// showPlace shows the instruction about to be obeyed, and its source line.
func (d *Debugger) showPlace() {
	if !d.showCode(d.target.P(), true) {
		d.print(outside(d.target.P()).Error())
	}
}

// showCode disassembles a word. The source stands beside the first of a line's code.
func (d *Debugger) showCode(address int, withSource bool) bool {
	w, ok := d.target.Load(address)
	if !ok {
		return false
	}
	mark, source := " ", ""
	if address == d.target.P() {
		mark = ">"
	}
	if at := d.program.placeAt(address); at != nil && (withSource || at.First == address) {
		source = d.program.sourceLine(at)
	}
	line := fmt.Sprintf("%s%s %-10s %-24s %s", mark, octal(address), d.program.label(address), disassemble(w), source)
	d.print(strings.TrimRight(line, " "))
	return true
}

// disassemble also names Executive Requests.
func disassemble(w word.Word) string {
	if in := isa.Decode(w); in == (isa.Instruction{Op: isa.ER, U: in.U}) && eru.Request(in.U) != "" {
		return fmt.Sprintf("%-10s%s", "ER", eru.Request(in.U))
	}
	return isa.Disassemble(w)
}

func (d *Debugger) list(operands string) error {
	where, words := cutWord(operands)
	address := d.target.P()
	n, err := count(words, 12, mostShown)
	if where != "" && err == nil {
		address, err = d.codeAddress(where)
	}
	if err != nil {
		return err
	}
	for i := range n {
		if !d.showCode(address+i, i == 0) {
			break
		}
	}
	return nil
}

func (d *Debugger) examine(operands string) error {
	where, options := cutWord(operands)
	if where == "" {
		return errors.New("examine needs an address, a register or a symbol")
	}
	address, err := d.address(where)
	n, chosen := 1, formats[:4]
	for _, option := range strings.Fields(strings.ToLower(options)) {
		if i := formatNamed(option); i >= 0 {
			chosen = formats[i : i+1]
		} else if err == nil {
			n, err = count(option, 1, mostShown)
		}
	}
	if err != nil {
		return err
	}
	for at := address; at < address+n; at++ {
		w, ok := load(d.target, at)
		if !ok {
			return outside(at)
		}
		line := fmt.Sprintf(" %s %-10s", octal(at), d.program.label(at))
		for _, format := range chosen {
			line += fmt.Sprintf("  %*s", format.width, format.show(w))
		}
		d.print(line)
	}
	return nil
}

// formatNamed returns the first format that starts with prefix, or -1.
func formatNamed(prefix string) int {
	for i, format := range formats {
		if strings.HasPrefix(format.name, prefix) {
			return i
		}
	}
	return -1
}

func (d *Debugger) registers(string) error {
	const perLine = 4
	d.printf(" P   %s", octal(d.target.P()))
	for _, set := range [][2]int{{isa.X0, isa.X11}, {isa.A0, isa.A15}, {isa.R0, isa.R15}} {
		for first := set[0]; first < set[1]; first += perLine {
			line := ""
			for address := first; address < first+perLine; address++ {
				line += fmt.Sprintf(" %-3s %v ", isa.RegisterName(address), d.target.Register(address))
			}
			d.print(strings.TrimRight(line, " "))
		}
	}
	return nil
}
