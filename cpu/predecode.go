package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// joined gives the case to dispatch to, by mode and operation.
var joined = func() (table [kindIndexedValue + 1][numKinds]kind) {
	for mode := range table {
		for operation := range table[mode] {
			table[mode][operation] = kind(mode)
		}
	}
	for _, j := range joins {
		table[j.mode][j.operation] = j.both
	}
	return table
}()

var uses = [...]use{
	isa.Address:   useValue,
	isa.Read:      useRead,
	isa.Write:     useWrite,
	isa.ReadPair:  useRead,
	isa.WritePair: useWrite,
	isa.Repeat:    useRepeat,
	isa.Jump:      useJump,
	isa.Count:     useValue,
}

// predecode fills op from the word at an address, and returns its case: kindSlow
// for whatever it leaves to step.
func (c *CPU) predecode(address int, op *operation) kind {
	w := c.core.cells[address]
	code := isa.OpOf(w)
	k := c.predecodeWord(address, w, code, op)
	op.remote = k != kindSlow && code != isa.EX && op.use != useRepeat && !op.steps
	return k
}

func (c *CPU) predecodeWord(address int, w word.Word, code isa.Op, op *operation) kind {
	row := code.Row()
	j, a := c.fields(w, row)
	*op = operation{
		toReturn: uint32(c.space.relative(address+1) - address),
		then:     directKinds[code],
		a:        uint8(a),
		x:        uint8(w.Bits(21, 18)),
		part:     uint8(c.space.PSR.partIndex(j)),
		cost:     costOf(row.Time + row.PerWord),
		use:      uses[row.Operand],
	}
	op.steps = op.x != 0 && w&hBit != 0
	if op.then == kindUndecoded || !c.staysInside(address, op) || c.rareForm(code, op) {
		return kindSlow
	}
	switch {
	case code == isa.EX:
		op.use = useJump
	case j >= isa.U && op.use != useRead:
		return kindSlow
	case j >= isa.U && op.x == 0:
		return c.constant(address, op, parts[j].from(word.AddHalf(w, 0)))
	case j >= isa.U:
		op.use = useValue
	case code == isa.BT:
		op.cost += budget(parts[op.part].storeTime) * perCycle
	}
	return c.predecodeOperand(address, w, op)
}

// staysInside reports whether the fast path may go on from an address without a check:
// the next word is in a window, and so the word after it is within the limits.
func (c *CPU) staysInside(address int, op *operation) bool {
	next := uint32(address) + op.toReturn
	bank := c.core.windows.bankOf(next)
	return bank.covers(next) && next+bank.base == uint32(address+1)
}

// rareForm picks out the rare forms of operations that the fast path otherwise has.
func (c *CPU) rareForm(code isa.Op, op *operation) bool {
	switch code {
	case isa.SR, isa.LR, isa.JGD:
		return !ordinaryRegister(int(op.a))
	case isa.TLEM, isa.JMGI, isa.SA, isa.SNA, isa.SMA, isa.SX:
		return op.steps && op.x == op.a
	case isa.BT:
		return op.a == 0 || op.x == 0
	case isa.FA, isa.FAN, isa.FM, isa.FD, isa.LCF:
		return c.space.PSR&FloatingZero != 0
	}
	return false
}

// ordinaryRegister reports whether a control register is neither protected nor the clock.
func ordinaryRegister(address int) bool {
	return address < isa.InputACR || isa.R0 < address && address <= isa.R15
}

// constant makes a value the direct operand of the instruction at an address.
func (c *CPU) constant(address int, op *operation, value word.Word) kind {
	op.cell = uint32(constantCells + address)
	c.core.cells[op.cell] = value
	return op.then
}

// predecodeOperand chooses the mode by which the instruction w finds its operand.
func (c *CPU) predecodeOperand(address int, w word.Word, op *operation) kind {
	u, indirect := int(w&0o177777), w&iBit != 0
	direct := op.x == 0 && !indirect
	switch {
	case direct && op.use == useValue:
		return c.constant(address, op, word.Word(u))
	case direct && op.use < useJump && u < isa.NumRegisters:
		return registerOperand(u, isa.OpOf(w).Row(), op)
	case op.use == useWrite && op.part != isa.W && !partialStore(op):
		return kindSlow
	}

	partial := (op.use == useRead || op.use == useRepeat) && op.part != isa.W
	switch {
	case indirect, op.steps && (partial || op.use == useValue), op.use == useValue && op.part == isa.XU:
		return kindGeneral
	case op.use == useValue:
		op.cell = uint32(u)
		return joined[kindIndexedValue][op.then]
	}

	found := c.aim(address, w, op)
	switch {
	case direct && !found:
		return kindSlow
	case direct && partial:
		return joined[kindPartial][op.then]
	case direct:
		return op.then
	case partial:
		return joined[kindIndexedPartial][op.then]
	case op.steps:
		return joined[kindStepped][op.then]
	}
	return joined[kindIndexed][op.then]
}

func registerOperand(u int, row *isa.Row, op *operation) kind {
	pair := row.Operand == isa.ReadPair || row.Operand == isa.WritePair
	if !ordinaryRegister(u) || pair && !ordinaryRegister(u+1) {
		return kindSlow
	}
	op.cell = uint32(registerCells + u)
	return op.then
}

// partialStore turns a store into its case for part of a word, if it has one.
func partialStore(op *operation) bool {
	switch op.then {
	case kindSA:
		op.then = kindStorePart
	case kindSZ:
		op.then = kindClearPart
	default:
		return false
	}
	op.cost += budget(parts[op.part].storeTime) * perCycle
	return true
}

// aim sets the operand's cell, window and time from where the index register points now,
// as the best guess at where it will. The window is as much of that bank of the
// program as takes the same time to reach.
func (c *CPU) aim(address int, w word.Word, op *operation) bool {
	var modifier word.Word
	if op.x != 0 {
		modifier = c.reg[op.x].H2()
	}
	u := uint32(word.AddHalf(w&0o177777, modifier))
	bank := c.core.windows.bankOf(u)
	if !bank.covers(u) {
		return false
	}
	cell, reach := int(u+bank.base), bank.absolute()
	if op.use <= useWrite {
		switch home := (address + 1) &^ (BankSize - 1); {
		case cell < home:
			reach.end = min(reach.end, home)
		case cell >= home+BankSize:
			reach.first = max(reach.first, home+BankSize)
		default:
			reach = reach.within(span{home, home + BankSize})
			op.penalty = isa.SameBankTime
			op.cost += isa.SameBankTime * perCycle
		}
	}
	op.cell, op.window = uint32(cell), reach.window()
	if op.x != 0 {
		op.cell -= op.first + uint32(modifier)
	}
	return true
}
