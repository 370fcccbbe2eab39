package debug

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"u1108/cpu/isa"
)

// Command describes a command for a help screen.
type Command struct {
	Form, Meaning string
}

type command struct {
	Command
	names   string // the full one first
	stopped bool   // it needs a stopped program
	obey    func(d *Debugger, operands string) error
}

func commands() []command {
	return []command{
		{Command{"stop", "Stop at the next instruction of any program"}, "stop halt", false, (*Debugger).stop},
		{Command{"c, continue", "Run on"}, "continue c go run", true, (*Debugger).proceed},
		{Command{"s, step [N]", "Obey one instruction, or N"}, "step s", true, (*Debugger).step},
		{Command{"n, next", "Run to another source line"}, "next n", true, (*Debugger).next},
		{Command{"b, break PLACE", "Stop at a line (12, MAIN:12), an address (01042) or a symbol"}, "break b", true, (*Debugger).setBreak},
		{Command{"w, watch WORD", "Stop when a word or register changes"}, "watch w", true, (*Debugger).setWatch},
		{Command{"i, info", "List the breakpoints and watches"}, "info i", false, (*Debugger).listTraps},
		{Command{"delete [N]", "Remove one of them, or all"}, "delete clear", false, (*Debugger).delete},
		{Command{"x, examine WORD [N] [AS]", "Show N words as octal, decimal, float, fieldata, ascii or instruction"}, "examine x e print p", true, (*Debugger).examine},
		{Command{"d, deposit WORD VALUE", "Store 0777 (octal), -12, 1.5 or 'TEXT' in a word, a register or P"}, "deposit d", true, (*Debugger).deposit},
		{Command{"r, registers", "Show the X, A and R registers"}, "registers r", true, (*Debugger).registers},
		{Command{"l, list [PLACE] [N]", "Disassemble, with the source beside the code"}, "list l disassemble", true, (*Debugger).list},
		{Command{"bt, where [N]", "Show the calls in progress, with their variables"}, "where bt backtrace", true, (*Debugger).backtrace},
		{Command{"kill", "Abort the run"}, "kill", true, (*Debugger).kill},
		{Command{"detach", "Remove all breakpoints and watches, and run on"}, "detach", false, (*Debugger).detach},
		{Command{"q, quit", "End u1108 run; at the console, the same as detach"}, "quit q exit", false, (*Debugger).quit},
		{Command{"h, help", "This list. An empty line repeats step or next"}, "help h ?", false, (*Debugger).help},
	}
}

// Commands lists the commands.
func Commands() []Command {
	var list []Command
	for _, c := range commands() {
		list = append(list, c.Command)
	}
	return list
}

// Obey carries out a line. Afterwards Stopped says whether the machine may run.
func (d *Debugger) Obey(line string) {
	if line = strings.TrimSpace(line); line == "" {
		line = d.repeat
	}
	d.repeat = ""
	if line == "" {
		return
	}
	name, operands := cutWord(line)
	table := commands()
	i := slices.IndexFunc(table, func(c command) bool { return slices.Contains(strings.Fields(c.names), strings.ToLower(name)) })
	switch {
	case i < 0:
		d.printf("There is no command %q: help lists them", name)
	case table[i].stopped && !d.Stopped():
		d.print("No program is stopped: type stop first")
	default:
		if err := table[i].obey(d, operands); err != nil {
			d.print(err.Error())
		}
	}
}

func cutWord(text string) (first, rest string) {
	first, rest, _ = strings.Cut(text, " ")
	return first, strings.TrimSpace(rest)
}

func (d *Debugger) help(string) error {
	for _, c := range commands() {
		d.printf("%-25s%s", c.Form, c.Meaning)
	}
	return nil
}

func (d *Debugger) stop(string) error {
	if d.Stopped() {
		d.showPlace()
		return nil
	}
	d.Stop()
	d.print("The machine will stop at the next instruction of a program")
	return nil
}

func (d *Debugger) proceed(string) error {
	d.resume()
	return nil
}

func (d *Debugger) step(operands string) error {
	n, err := count(operands, 1, 1<<30)
	if err != nil {
		return err
	}
	d.repeat = "step " + operands
	d.until = func(Target) bool { n--; return n == 0 }
	d.resume()
	return nil
}

func (d *Debugger) next(string) error {
	program := d.program
	if len(program.places) == 0 {
		return fmt.Errorf("program %s has no table of lines: use step", program.name)
	}
	from, start := program.placeAt(d.target.P()), d.target.P()
	d.repeat = "next"
	d.until = func(t Target) bool {
		// A loop on one line stops each time round, and a return from the library does not.
		at := program.placeAt(t.P())
		return at != nil && (from == nil || at.part != from.part || at.line != from.line || t.P() == start)
	}
	d.resume()
	return nil
}

func (d *Debugger) kill(string) error {
	d.target.Abort()
	d.resume()
	return nil
}

func (d *Debugger) detach(string) error {
	d.Detach()
	return nil
}

func (d *Debugger) quit(string) error {
	if d.Detach(); d.OnQuit != nil {
		d.OnQuit()
	}
	return nil
}

// codeAddress is address, except that a plain decimal number is a line.
func (d *Debugger) codeAddress(text string) (int, error) {
	if _, err := strconv.Atoi(text); err == nil && text[0] != '0' {
		text = ":" + text
	}
	address, err := d.address(text)
	if entry, ok := d.program.symbol(text); ok {
		address = entry // of a procedure, not the variable that holds its value
	}
	if _, ok := d.target.Load(address); err == nil && (!ok || address < isa.NumRegisters) {
		err = outside(address)
	}
	return address, err
}

func (d *Debugger) setBreak(operands string) error {
	if word, rest := cutWord(operands); strings.EqualFold(word, "line") && rest != "" {
		operands = ":" + rest
	}
	if operands == "" {
		return errors.New("break needs a line, an address or a symbol")
	}
	address, err := d.codeAddress(operands)
	if err != nil {
		return err
	}
	name := d.describe(address)
	if at := d.program.placeAt(address); at != nil {
		name += ", line " + at.String()
	}
	d.add(&trap{address: address, name: name})
	return nil
}

func (d *Debugger) setWatch(operands string) error {
	address, err := d.address(operands)
	if err != nil {
		return err
	}
	w, ok := load(d.target, address)
	if !ok {
		return outside(address)
	}
	d.add(&trap{address: address, name: d.describe(address), watch: true, value: w})
	return nil
}

func (d *Debugger) describe(address int) string {
	return strings.TrimSpace(octal(address) + " " + d.program.label(address))
}

func (d *Debugger) add(t *trap) {
	d.numbered++
	t.number, t.runID = d.numbered, d.runID
	d.traps = append(d.traps, t)
	d.print(t.String())
}

func (t *trap) String() string {
	if t.watch {
		return fmt.Sprintf("Watch %d on %s, in run %s", t.number, t.name, t.runID)
	}
	return fmt.Sprintf("Breakpoint %d at %s, in run %s", t.number, t.name, t.runID)
}

func (d *Debugger) listTraps(string) error {
	if len(d.traps) == 0 {
		d.print("There are no breakpoints or watches")
	}
	for _, t := range d.traps {
		d.print(t.String())
	}
	return nil
}

func (d *Debugger) delete(operands string) error {
	before := len(d.traps)
	d.traps = slices.DeleteFunc(d.traps, func(t *trap) bool { return operands == "" || strconv.Itoa(t.number) == operands })
	if operands != "" && len(d.traps) == before {
		return fmt.Errorf("there is no breakpoint or watch %s", operands)
	}
	return nil
}

func (d *Debugger) deposit(operands string) error {
	where, text := cutWord(operands)
	if text == "" {
		return errors.New("deposit needs a word and a value")
	}
	if _, symbol := d.program.symbol(where); strings.EqualFold(where, "P") && !symbol {
		return d.jump(text)
	}
	address, err := d.address(where)
	if err != nil {
		return err
	}
	w, err := value(text)
	if err != nil {
		return err
	}
	if address < isa.NumRegisters {
		d.target.SetRegister(address, w)
	} else if !d.target.Store(address, w) {
		return outside(address)
	}
	for _, t := range d.traps { // the user's own change needs no report
		if t.watch && t.runID == d.runID && t.address == address {
			t.value = w
		}
	}
	return d.examine(where)
}

func (d *Debugger) jump(text string) error {
	address, err := d.codeAddress(text)
	if err == nil {
		d.target.Jump(address)
		d.showPlace()
	}
	return err
}
