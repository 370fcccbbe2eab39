package console

import (
	"fmt"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// Columns of the panel.
const (
	lampColumn  = 5
	octalColumn = lampColumn + 36 + 12
	noteColumn  = octalColumn + 13
)

// panelRegisters get a row of lamps each, as far as there is room.
var panelRegisters = []int{isa.A0, isa.A1, isa.A2, isa.A3, isa.X10, isa.X11, isa.A4, isa.A5, isa.X1, isa.X2, isa.R1, isa.R2}

func (p *Processor) register(address int) word.Word {
	switch {
	case address >= isa.R0:
		return p.R[address-isa.R0]
	case address >= isa.A0:
		return p.A[address-isa.A0]
	}
	return p.X[address]
}

// shown returns the processor whose instruction and registers are on the panel.
func (c *Console) shown() (number int, cpu Processor) {
	if len(c.state.Processors) == 0 {
		return 0, Processor{}
	}
	number = c.processor % len(c.state.Processors)
	if c.view != processorView && c.state.Processors[number].RunID == "" {
		for i, p := range c.state.Processors {
			if p.RunID != "" {
				return i, p
			}
		}
	}
	return number, c.state.Processors[number]
}

// drawLamps shows every processor's P, and then one's instruction and registers.
func (c *Console) drawLamps(p pane) {
	number, cpu := c.shown()
	title, note := "PROCESSOR", ""
	if len(c.state.Processors) > 1 {
		title, note = "PROCESSORS", fmt.Sprintf("instruction and registers of processor %d", number)
	}
	p = p.titled(title, note)
	for y, each := range c.state.Processors {
		row := p.row(y)
		if row.text(1, 0, faint, "P"); len(c.state.Processors) > 1 {
			row.textf(2, 0, faint, "%d", y)
		}
		drawBits(row, word.Word(each.P), 18)
		if each.RunID == "" {
			row.text(noteColumn, 0, faint, "idle")
			continue
		}
		row.textf(lampColumn, 0, plain, "%.23s", isa.Disassemble(each.Instruction))
		row.text(noteColumn, 0, c.colours[each.RunID], each.RunID)
	}
	_, p = p.top(len(c.state.Processors))
	p.text(1, 0, faint, "INS")
	drawBits(p.row(0), cpu.Instruction, 36)
	for i, address := range panelRegisters {
		row, w := p.row(i+1), cpu.register(address)
		row.text(1, 0, faint, isa.RegisterName(address))
		drawBits(row, w, 36)
		row.textf(noteColumn, 0, faint, "%d", w.Int())
	}
}

// drawBits lights the low n bits of w in groups of three, and adds their octal.
func drawBits(row pane, w word.Word, n int) {
	for bit := range n {
		x := lampColumn + (35 - bit) + (35-bit)/3
		if w>>bit&1 != 0 {
			row.set(x, 0, '●', lampOn)
		} else {
			row.set(x, 0, '○', lampOff)
		}
	}
	row.text(octalColumn+12-n/3, 0, plain, w.String()[12-n/3:])
}

// drawProcessor shows all of one processor's registers, and returns the rest of p.
func (c *Console) drawProcessor(p pane) pane {
	const rows, columnWidth, leastBelow = 11, 19, 4
	lampRows := len(c.state.Processors) + 2
	lampRows += min(max(p.height-lampRows-rows-1-leastOperatorRows, 0), len(panelRegisters))
	lamps, p := p.top(lampRows)
	c.drawLamps(lamps)

	number, cpu := c.shown()
	note := ""
	if len(c.state.Processors) > 1 {
		note = fmt.Sprintf("processor %d; Left and Right choose another", number)
	}
	table, rest := p.top(min(rows+1, p.height-leastBelow))
	table = table.titled("REGISTERS", note)
	i := 0
	for _, set := range [][2]int{{isa.X0, isa.X11}, {isa.A0, isa.A15}, {isa.R0, isa.R15}} {
		for address := set[0]; address <= set[1]; address++ {
			x, y := 1+i/rows*columnWidth, i%rows
			table.text(x, y, faint, isa.RegisterName(address))
			table.text(x+4, y, plain, cpu.register(address).String())
			i++
		}
	}
	return rest
}
