// Code generated from fastpath/*.go.in by internal/expand. DO NOT EDIT.

package cpu

import (
	"math"
	"math/bits"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// runFast obeys predecoded instructions from the address p until its budget is spent
// or one is not for it, and returns where it stopped and why. What is left of the
// budget is then in s.left.
//
// The blank parameters keep p and left out of the registers that x86 shifts need.
func (s *Core) runFast(_, _, p uint, left budget) (uint, exit) {
	cells := &s.cells
	reg := (*[256]word.Word)(cells[registerCells:])    // so that no byte is out of range
	next := (*[256]word.Word)(cells[registerCells+1:]) // next[a] is A+1

	s.undecoded = 0 // only for its length: see "Changing the fast path" in docs/performance.md
	s.left, p = left, p&addressMask
	op, k := &s.operations[p], s.kinds[p]
	cell, left := uint(op.cell), left-op.cost

dispatch:
	switch k {
	case kindUndecoded:
		s.undecoded = p
		return p, needsDecoding
	case kindSlow, math.MaxUint8: // the second spares the switch its range check
		return p, needsStep
	case kindGeneral:
		goto general

	case kindIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		k = op.then
		goto dispatch
	case kindStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		k = op.then
		goto dispatch
	case kindPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		k = op.then
		goto dispatch
	case kindIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		k = op.then
		goto dispatch
	case kindIndexedValue:
		cells[scratchCell], cell = word.AddHalf(word.Word(cell), reg[op.x]), scratchCell
		k = op.then
		goto dispatch
	case kindSA:
		cells[cell] = reg[op.a]
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSAIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[cell] = reg[op.a]
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSAStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		cells[cell] = reg[op.a]
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSNA:
		cells[cell] = reg[op.a].Not()
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSNAIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[cell] = reg[op.a].Not()
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSMA:
		cells[cell] = reg[op.a].Abs()
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSZ:
		cells[cell] = 0
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSZIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[cell] = 0
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSZStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		cells[cell] = 0
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindStorePart:
		cells[cell] = parts[op.part%32].into(cells[cell], reg[op.a])
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindStorePartIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[cell] = parts[op.part%32].into(cells[cell], reg[op.a])
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindStorePartStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		cells[cell] = parts[op.part%32].into(cells[cell], reg[op.a])
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindClearPart:
		cells[cell] = parts[op.part%32].into(cells[cell], 0)
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindClearPartIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[cell] = parts[op.part%32].into(cells[cell], 0)
		s.forget(int(cell))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLA:
		reg[op.a] = cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLAIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		reg[op.a] = cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLAStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		reg[op.a] = cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLAPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		reg[op.a] = cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLAIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		reg[op.a] = cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLAIndexedValue:
		cells[scratchCell], cell = word.AddHalf(word.Word(cell), reg[op.x]), scratchCell
		reg[op.a] = cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLNA:
		reg[op.a] = cells[cell].Not()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLNAIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		reg[op.a] = cells[cell].Not()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLMA:
		reg[op.a] = cells[cell].Abs()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLMAIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		reg[op.a] = cells[cell].Abs()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLNMA:
		reg[op.a] = cells[cell].Abs().Not()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAA:
		a, u := reg[op.a], cells[cell]
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAAIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		a, u := reg[op.a], cells[cell]
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAAStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		a, u := reg[op.a], cells[cell]
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAAPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		a, u := reg[op.a], cells[cell]
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAAIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		a, u := reg[op.a], cells[cell]
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAAIndexedValue:
		cells[scratchCell], cell = word.AddHalf(word.Word(cell), reg[op.x]), scratchCell
		a, u := reg[op.a], cells[cell]
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANA:
		a, u := reg[op.a], cells[cell].Not()
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANAIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		a, u := reg[op.a], cells[cell].Not()
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANAStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		a, u := reg[op.a], cells[cell].Not()
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANAPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		a, u := reg[op.a], cells[cell].Not()
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANAIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		a, u := reg[op.a], cells[cell].Not()
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANAIndexedValue:
		cells[scratchCell], cell = word.AddHalf(word.Word(cell), reg[op.x]), scratchCell
		a, u := reg[op.a], cells[cell].Not()
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAMA:
		a, u := reg[op.a], cells[cell].Abs()
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANMA:
		a, u := reg[op.a], cells[cell].Abs().Not()
		reg[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAU:
		a, u := reg[op.a], cells[cell]
		next[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAUIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		a, u := reg[op.a], cells[cell]
		next[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANU:
		a, u := reg[op.a], cells[cell].Not()
		next[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANUIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		a, u := reg[op.a], cells[cell].Not()
		next[op.a], s.adder = word.Add(a, u), adder{a, u}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLXM:
		reg[op.a] = reg[op.a]&^word.HalfMask | cells[cell].H2()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLXMIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		reg[op.a] = reg[op.a]&^word.HalfMask | cells[cell].H2()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLXMPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		reg[op.a] = reg[op.a]&^word.HalfMask | cells[cell].H2()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLXMIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		reg[op.a] = reg[op.a]&^word.HalfMask | cells[cell].H2()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLXMIndexedValue:
		cells[scratchCell], cell = word.AddHalf(word.Word(cell), reg[op.x]), scratchCell
		reg[op.a] = reg[op.a]&^word.HalfMask | cells[cell].H2()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLXI:
		reg[op.a] = word.Halves(cells[cell], reg[op.a])
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLXIIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		reg[op.a] = word.Halves(cells[cell], reg[op.a])
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLXIIndexedValue:
		cells[scratchCell], cell = word.AddHalf(word.Word(cell), reg[op.x]), scratchCell
		reg[op.a] = word.Halves(cells[cell], reg[op.a])
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindMI:
		a, u := reg[op.a], cells[cell]
		high, low := bits.Mul64(uint64(a.Abs()), uint64(u.Abs()))
		sign := (a ^ u).SignFill()
		reg[op.a], next[op.a] = word.Word(high<<28|low>>36)^sign, word.Word(low)&word.Mask^sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindMSI:
		a, u := reg[op.a], cells[cell]
		reg[op.a] = a.Abs()*u.Abs()&word.Mask ^ (a ^ u).SignFill()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindMSIIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		a, u := reg[op.a], cells[cell]
		reg[op.a] = a.Abs()*u.Abs()&word.Mask ^ (a ^ u).SignFill()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDI:
		sign, u := reg[op.a].SignFill(), cells[cell]
		high, low, divisor := reg[op.a]^sign, next[op.a]^sign, u.Abs()
		if high>>28 != 0 || high<<1|low>>35 >= divisor {
			goto decline
		}
		low |= high << 36
		reg[op.a], next[op.a] = low/divisor^sign^u.SignFill(), low%divisor^sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDIIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		sign, u := reg[op.a].SignFill(), cells[cell]
		high, low, divisor := reg[op.a]^sign, next[op.a]^sign, u.Abs()
		if high>>28 != 0 || high<<1|low>>35 >= divisor {
			goto decline
		}
		low |= high << 36
		reg[op.a], next[op.a] = low/divisor^sign^u.SignFill(), low%divisor^sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindOR:
		next[op.a] = reg[op.a] | cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindORIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		next[op.a] = reg[op.a] | cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindXOR:
		next[op.a] = reg[op.a] ^ cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindXORIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		next[op.a] = reg[op.a] ^ cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAND:
		next[op.a] = reg[op.a] & cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANDIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		next[op.a] = reg[op.a] & cells[cell]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindMLU:
		next[op.a] = cells[cell]&reg[isa.R2] | reg[op.a]&^reg[isa.R2]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDA:
		a, b := reg[op.a], cells[cell]
		low := next[op.a] - cells[cell+1].Not()
		high := a - b.Not() - low>>63
		borrow := high >> 63
		low = low&word.Mask - borrow
		high = (high - low>>63) & word.Mask
		reg[op.a], next[op.a], s.adder = high, low&word.Mask, adders[borrow^1][(a^high)&^(a^b)>>35&1]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDAN:
		cells[scratchCell], cells[scratchCell+1] = cells[cell].Not(), cells[cell+1].Not()
		cell, k = scratchCell, kindDA
		goto dispatch
	case kindDS:
		cells[cell], cells[cell+1] = reg[op.a], next[op.a]
		s.forget(int(cell))
		s.forget(int(cell) + 1)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDSIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[cell], cells[cell+1] = reg[op.a], next[op.a]
		s.forget(int(cell))
		s.forget(int(cell) + 1)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDSStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		cells[cell], cells[cell+1] = reg[op.a], next[op.a]
		s.forget(int(cell))
		s.forget(int(cell) + 1)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDL:
		reg[op.a], next[op.a] = cells[cell], cells[cell+1]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDLIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		reg[op.a], next[op.a] = cells[cell], cells[cell+1]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDLStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		reg[op.a], next[op.a] = cells[cell], cells[cell+1]
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDLN:
		reg[op.a], next[op.a] = cells[cell].Not(), cells[cell+1].Not()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDLM:
		sign := cells[cell].SignFill()
		reg[op.a], next[op.a] = cells[cell]^sign, cells[cell+1]^sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindAH:
		a, u := reg[op.a], cells[cell]
		reg[op.a] = word.AddHalf(a>>18, u>>18)<<18 | word.AddHalf(a, u)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindANH:
		a, u := reg[op.a], cells[cell].Not()
		reg[op.a] = word.AddHalf(a>>18, u>>18)<<18 | word.AddHalf(a, u)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSSC:
		reg[op.a] = reg[op.a].RotateLeft(144 - shiftCount(cells[cell]))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLSSC:
		reg[op.a] = reg[op.a].RotateLeft(shiftCount(cells[cell]))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSSL:
		reg[op.a] >>= shiftCount(cells[cell])
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLSSL:
		reg[op.a] = reg[op.a] << shiftCount(cells[cell]) & word.Mask
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSSA:
		reg[op.a] = reg[op.a].ShiftSigned(shiftCount(cells[cell]))
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDSC:
		cells[scratchCell], cell, k = 72-cells[cell]&0o177%72, scratchCell, kindLDSC
		goto dispatch
	case kindLDSC:
		high, low, n := reg[op.a], next[op.a], shiftCount(cells[cell])
		if n %= 72; n >= 36 {
			high, low, n = low, high, n-36
		}
		reg[op.a], next[op.a] = middle(high, low, 36-n), middle(low, high, 36-n)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDSL:
		if high, n := reg[op.a], shiftCount(cells[cell]); n <= 36 {
			reg[op.a], next[op.a] = high>>n, middle(high, next[op.a], n)
		} else {
			reg[op.a], next[op.a] = 0, high>>(n-36)
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDSA:
		if high, n := reg[op.a], shiftCount(cells[cell]); n <= 36 {
			reg[op.a], next[op.a] = high.ShiftSigned(n), middle(high, next[op.a], n)
		} else {
			reg[op.a], next[op.a] = high.SignFill(), high.ShiftSigned(n-36)
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLDSL:
		if low, n := next[op.a], shiftCount(cells[cell]); n <= 36 {
			reg[op.a], next[op.a] = middle(reg[op.a], low, 36-n), low<<n&word.Mask
		} else {
			reg[op.a], next[op.a] = low<<(n-36)&word.Mask, 0
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTEP:
		if parity(fold(reg[op.a]&cells[cell])) == 0 {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTOP:
		if parity(fold(reg[op.a]&cells[cell])) != 0 {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTLEM:
		u, x := cells[cell], reg[op.a]
		if reg[op.a] = x&^word.HalfMask | word.AddHalf(x, x>>18); u.H2() <= x.H2() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTZ:
		if cells[cell].Zero() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTZIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if cells[cell].Zero() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTZPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		if cells[cell].Zero() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTZIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		if cells[cell].Zero() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNZ:
		if !cells[cell].Zero() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNZIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if !cells[cell].Zero() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNZPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		if !cells[cell].Zero() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNZIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		if !cells[cell].Zero() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTE:
		if cells[cell] == reg[op.a] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTEIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if cells[cell] == reg[op.a] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTEPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		if cells[cell] == reg[op.a] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTEIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		if cells[cell] == reg[op.a] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNE:
		if cells[cell] != reg[op.a] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNEIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if cells[cell] != reg[op.a] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNEPartial:
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		if cells[cell] != reg[op.a] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNEIndexedPartial:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
		if cells[cell] != reg[op.a] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTLE:
		if !reg[op.a].Less(cells[cell]) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTLEIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if !reg[op.a].Less(cells[cell]) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTLEStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		if !reg[op.a].Less(cells[cell]) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTLEIndexedValue:
		cells[scratchCell], cell = word.AddHalf(word.Word(cell), reg[op.x]), scratchCell
		if !reg[op.a].Less(cells[cell]) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTG:
		if reg[op.a].Less(cells[cell]) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTGIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if reg[op.a].Less(cells[cell]) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTGStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		if reg[op.a].Less(cells[cell]) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTGIndexedValue:
		cells[scratchCell], cell = word.AddHalf(word.Word(cell), reg[op.x]), scratchCell
		if reg[op.a].Less(cells[cell]) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTW:
		if u := cells[cell]; reg[op.a].Less(u) && !next[op.a].Less(u) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTWIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if u := cells[cell]; reg[op.a].Less(u) && !next[op.a].Less(u) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNW:
		if u := cells[cell]; !reg[op.a].Less(u) || next[op.a].Less(u) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNWIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if u := cells[cell]; !reg[op.a].Less(u) || next[op.a].Less(u) {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTP:
		if !cells[cell].Negative() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTPIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if !cells[cell].Negative() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTN:
		if cells[cell].Negative() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindTNIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if cells[cell].Negative() {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSE:
		if reg[isa.R1].H2() == 0 {
			goto decline
		}
		found := cells[cell] == reg[op.a]
		if reg[isa.R1]--; found {
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		if reg[isa.R1].H2() != 0 {
			left += costOf(18)
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSEStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		if reg[isa.R1].H2() == 0 {
			goto decline
		}
		found := cells[cell] == reg[op.a]
		if reg[isa.R1]--; found {
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		if reg[isa.R1].H2() != 0 {
			left += costOf(18)
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSNE:
		if reg[isa.R1].H2() == 0 {
			goto decline
		}
		found := cells[cell] != reg[op.a]
		if reg[isa.R1]--; found {
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		if reg[isa.R1].H2() != 0 {
			left += costOf(18)
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSNEStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		if reg[isa.R1].H2() == 0 {
			goto decline
		}
		found := cells[cell] != reg[op.a]
		if reg[isa.R1]--; found {
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		if reg[isa.R1].H2() != 0 {
			left += costOf(18)
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindMSE:
		if reg[isa.R1].H2() == 0 {
			goto decline
		}
		found := (cells[cell]^reg[op.a])&reg[isa.R2] == 0
		if reg[isa.R1]--; found {
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		if reg[isa.R1].H2() != 0 {
			left += costOf(18)
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindMSEStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		if reg[isa.R1].H2() == 0 {
			goto decline
		}
		found := (cells[cell]^reg[op.a])&reg[isa.R2] == 0
		if reg[isa.R1]--; found {
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		if reg[isa.R1].H2() != 0 {
			left += costOf(18)
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindBT:
		xa := reg[op.a]
		to := uint32(word.AddHalf(cells[p]&0o177777, xa))
		bank := s.windows.bankOf(to)
		if reg[isa.R1].H2() == 0 || !bank.covers(to) || to+bank.base == uint32(p) {
			goto decline
		}
		if op.steps {
			reg[op.a] = xa&^word.HalfMask | word.AddHalf(xa, xa>>18)
		}
		to += bank.base
		cells[to] = parts[op.part%32].into(cells[to], cells[cell])
		s.forget(int(to))
		if reg[isa.R1]--; reg[isa.R1].H2() != 0 {
			left += costOf(18)
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindBTStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		xa := reg[op.a]
		to := uint32(word.AddHalf(cells[p]&0o177777, xa))
		bank := s.windows.bankOf(to)
		if reg[isa.R1].H2() == 0 || !bank.covers(to) || to+bank.base == uint32(p) {
			goto decline
		}
		if op.steps {
			reg[op.a] = xa&^word.HalfMask | word.AddHalf(xa, xa>>18)
		}
		to += bank.base
		cells[to] = parts[op.part%32].into(cells[to], cells[cell])
		s.forget(int(to))
		if reg[isa.R1]--; reg[isa.R1].H2() != 0 {
			left += costOf(18)
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJGD:
		r := reg[op.a]
		if r-1 < word.MaxInt {
			reg[op.a] = r - 1
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		reg[op.a] = word.Subtract(r, 1)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDJZ:
		if reg[op.a] == next[op.a] && reg[op.a].Zero() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDTE:
		if reg[op.a] == cells[cell] && next[op.a] == cells[cell+1] {
			left -= 6 * perCycle
			p += 2
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindSLJ:
		back := word.Word(uint32(p) + op.toReturn)
		cells[cell] = cells[cell]&^word.HalfMask | back
		// The word is often the jump that returns. Mend its decoding, to save a new one.
		if at := cell & addressMask; s.kinds[at] == kindJ && back < iBit {
			s.operations[at].cell = uint32(p + 1)
		} else {
			s.forget(int(at))
		}
		cell++
		p = cell
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJPS:
		a := reg[op.a]
		if reg[op.a] = a.RotateLeft(1); !a.Negative() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJNS:
		a := reg[op.a]
		if reg[op.a] = a.RotateLeft(1); a.Negative() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindEX:
		at := cell & addressMask
		target := &s.operations[at]
		if k = s.kinds[at]; k == kindUndecoded {
			s.undecoded = at
			return p, targetNeedsDecoding
		}
		// The target's decoding must hold good at the place of the EX.
		if !target.remote || target.toReturn != op.toReturn || !sameBank(at+1, p+1) {
			goto decline
		}
		op, cell, left = target, uint(target.cell), left-target.cost-1 // the two count as one
		goto dispatch
	case kindEXIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		at := cell & addressMask
		target := &s.operations[at]
		if k = s.kinds[at]; k == kindUndecoded {
			s.undecoded = at
			return p, targetNeedsDecoding
		}
		// The target's decoding must hold good at the place of the EX.
		if !target.remote || target.toReturn != op.toReturn || !sameBank(at+1, p+1) {
			goto decline
		}
		op, cell, left = target, uint(target.cell), left-target.cost-1 // the two count as one
		goto dispatch
	case kindEXStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		at := cell & addressMask
		target := &s.operations[at]
		if k = s.kinds[at]; k == kindUndecoded {
			s.undecoded = at
			return p, targetNeedsDecoding
		}
		// The target's decoding must hold good at the place of the EX.
		if !target.remote || target.toReturn != op.toReturn || !sameBank(at+1, p+1) {
			goto decline
		}
		op, cell, left = target, uint(target.cell), left-target.cost-1 // the two count as one
		goto dispatch
	case kindJZ:
		if reg[op.a].Zero() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJNZ:
		if !reg[op.a].Zero() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJP:
		if !reg[op.a].Negative() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJN:
		if reg[op.a].Negative() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJ:
		p = cell
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		p = cell
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindNOP:
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJNB:
		if reg[op.a]&1 == 0 {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJB:
		if reg[op.a]&1 != 0 {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJMGI:
		x := reg[op.a]
		if reg[op.a] = x&^word.HalfMask | word.AddHalf(x, x>>18); positiveHalf(x.H2()) {
			left -= 7 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLMJ:
		reg[op.a] = reg[op.a]&^word.HalfMask | word.Word(uint32(p)+op.toReturn)
		p = cell
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLMJIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		reg[op.a] = reg[op.a]&^word.HalfMask | word.Word(uint32(p)+op.toReturn)
		p = cell
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJO:
		if a, b := s.adder.a, s.adder.b; ((a ^ word.Add(a, b)) &^ (a ^ b)).Negative() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJNO:
		if a, b := s.adder.a, s.adder.b; !((a ^ word.Add(a, b)) &^ (a ^ b)).Negative() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJC:
		if s.adder.carry() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindJNC:
		if !s.adder.carry() {
			left -= 6 * perCycle
			p = cell
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFA:
		if a, b := reg[op.a], cells[cell]; !(a | b).Negative() {
			// The commonest sum has no signs to take off and nothing to normalise.
			a, b = max(a, b), min(a, b)
			characteristic := a >> 27
			if shift := characteristic - b>>27; shift < 64 && characteristic >= 27 {
				b = b & fraction27 << 27 >> shift
				if a += b >> 27; a>>26 == characteristic<<1+1 {
					reg[op.a], next[op.a] = a, (characteristic-27)<<27|b&fraction27
					p++
					if s.left = left; left < 0 {
						goto spent
					}
					p &= addressMask
					op, k = &s.operations[p], s.kinds[p]
					cell, left = uint(op.cell), left-op.cost
					goto dispatch
				}
			}
		}
		sign := reg[op.a].SignFill()
		a, b := reg[op.a]^sign, cells[cell]^sign
		var characteristic, residue word.Word
		if !b.Negative() {
			a, b = max(a, b), min(a, b)
			characteristic, residue = a>>27, sign
			b = b & fraction27 << 27 >> (characteristic - b>>27)
			a += b >> 27
		} else {
			if b ^= word.Mask; a < b {
				a, b, sign = b, a, sign^word.Mask
			}
			characteristic, residue = a>>27, sign^word.Mask
			b = b & fraction27 << 27 >> (characteristic - b>>27)
			a -= b >> 27
		}
		if residue ^= (characteristic-27)<<27 | b&fraction27; characteristic < 27 {
			residue = 0
		}
		if a>>26 != characteristic<<1|1 { // no longer normalised
			if a -= characteristic << 27; a == 0 {
				reg[op.a], next[op.a] = 0, residue
				p++
				if s.left = left; left < 0 {
					goto spent
				}
				p &= addressMask
				op, k = &s.operations[p], s.kinds[p]
				cell, left = uint(op.cell), left-op.cost
				goto dispatch
			}
			length := word.Word(bits.Len64(uint64(a)))
			if characteristic += length - 27; characteristic > 0o377 || length > 28 {
				goto decline
			}
			a = characteristic<<27 | a<<27>>(length&63)
		}
		reg[op.a], next[op.a] = a^sign, residue
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFAIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		if a, b := reg[op.a], cells[cell]; !(a | b).Negative() {
			// The commonest sum has no signs to take off and nothing to normalise.
			a, b = max(a, b), min(a, b)
			characteristic := a >> 27
			if shift := characteristic - b>>27; shift < 64 && characteristic >= 27 {
				b = b & fraction27 << 27 >> shift
				if a += b >> 27; a>>26 == characteristic<<1+1 {
					reg[op.a], next[op.a] = a, (characteristic-27)<<27|b&fraction27
					p++
					if s.left = left; left < 0 {
						goto spent
					}
					p &= addressMask
					op, k = &s.operations[p], s.kinds[p]
					cell, left = uint(op.cell), left-op.cost
					goto dispatch
				}
			}
		}
		sign := reg[op.a].SignFill()
		a, b := reg[op.a]^sign, cells[cell]^sign
		var characteristic, residue word.Word
		if !b.Negative() {
			a, b = max(a, b), min(a, b)
			characteristic, residue = a>>27, sign
			b = b & fraction27 << 27 >> (characteristic - b>>27)
			a += b >> 27
		} else {
			if b ^= word.Mask; a < b {
				a, b, sign = b, a, sign^word.Mask
			}
			characteristic, residue = a>>27, sign^word.Mask
			b = b & fraction27 << 27 >> (characteristic - b>>27)
			a -= b >> 27
		}
		if residue ^= (characteristic-27)<<27 | b&fraction27; characteristic < 27 {
			residue = 0
		}
		if a>>26 != characteristic<<1|1 { // no longer normalised
			if a -= characteristic << 27; a == 0 {
				reg[op.a], next[op.a] = 0, residue
				p++
				if s.left = left; left < 0 {
					goto spent
				}
				p &= addressMask
				op, k = &s.operations[p], s.kinds[p]
				cell, left = uint(op.cell), left-op.cost
				goto dispatch
			}
			length := word.Word(bits.Len64(uint64(a)))
			if characteristic += length - 27; characteristic > 0o377 || length > 28 {
				goto decline
			}
			a = characteristic<<27 | a<<27>>(length&63)
		}
		reg[op.a], next[op.a] = a^sign, residue
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFAStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		if a, b := reg[op.a], cells[cell]; !(a | b).Negative() {
			// The commonest sum has no signs to take off and nothing to normalise.
			a, b = max(a, b), min(a, b)
			characteristic := a >> 27
			if shift := characteristic - b>>27; shift < 64 && characteristic >= 27 {
				b = b & fraction27 << 27 >> shift
				if a += b >> 27; a>>26 == characteristic<<1+1 {
					reg[op.a], next[op.a] = a, (characteristic-27)<<27|b&fraction27
					p++
					if s.left = left; left < 0 {
						goto spent
					}
					p &= addressMask
					op, k = &s.operations[p], s.kinds[p]
					cell, left = uint(op.cell), left-op.cost
					goto dispatch
				}
			}
		}
		sign := reg[op.a].SignFill()
		a, b := reg[op.a]^sign, cells[cell]^sign
		var characteristic, residue word.Word
		if !b.Negative() {
			a, b = max(a, b), min(a, b)
			characteristic, residue = a>>27, sign
			b = b & fraction27 << 27 >> (characteristic - b>>27)
			a += b >> 27
		} else {
			if b ^= word.Mask; a < b {
				a, b, sign = b, a, sign^word.Mask
			}
			characteristic, residue = a>>27, sign^word.Mask
			b = b & fraction27 << 27 >> (characteristic - b>>27)
			a -= b >> 27
		}
		if residue ^= (characteristic-27)<<27 | b&fraction27; characteristic < 27 {
			residue = 0
		}
		if a>>26 != characteristic<<1|1 { // no longer normalised
			if a -= characteristic << 27; a == 0 {
				reg[op.a], next[op.a] = 0, residue
				p++
				if s.left = left; left < 0 {
					goto spent
				}
				p &= addressMask
				op, k = &s.operations[p], s.kinds[p]
				cell, left = uint(op.cell), left-op.cost
				goto dispatch
			}
			length := word.Word(bits.Len64(uint64(a)))
			if characteristic += length - 27; characteristic > 0o377 || length > 28 {
				goto decline
			}
			a = characteristic<<27 | a<<27>>(length&63)
		}
		reg[op.a], next[op.a] = a^sign, residue
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFAN:
		cells[scratchCell], cell, k = cells[cell].Not(), scratchCell, kindFA
		goto dispatch
	case kindFANIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		cells[scratchCell], cell, k = cells[cell].Not(), scratchCell, kindFA
		goto dispatch
	case kindFM:
		a, b := reg[op.a], cells[cell]
		var sign word.Word
		if (a | b).Negative() {
			sign = a ^ b
			a, b = a.Abs(), b.Abs()
			sign ^= a ^ b
		}
		product := (a & fraction27) * (b & fraction27)
		full := product >> 53                                 // else it is a place short
		characteristic := a>>27 + b>>27 + full - (0o201 + 27) // the residue's
		if product>>52 == 0 || characteristic > 0o377-27 {
			if product != 0 {
				goto decline
			}
			reg[op.a], next[op.a] = 0, 0
			p++
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		product += product & (full - 1)
		characteristic <<= 27
		reg[op.a], next[op.a] = (characteristic+27<<27+product>>27)^sign, (characteristic+product&fraction27)^sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFMIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		a, b := reg[op.a], cells[cell]
		var sign word.Word
		if (a | b).Negative() {
			sign = a ^ b
			a, b = a.Abs(), b.Abs()
			sign ^= a ^ b
		}
		product := (a & fraction27) * (b & fraction27)
		full := product >> 53                                 // else it is a place short
		characteristic := a>>27 + b>>27 + full - (0o201 + 27) // the residue's
		if product>>52 == 0 || characteristic > 0o377-27 {
			if product != 0 {
				goto decline
			}
			reg[op.a], next[op.a] = 0, 0
			p++
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		product += product & (full - 1)
		characteristic <<= 27
		reg[op.a], next[op.a] = (characteristic+27<<27+product>>27)^sign, (characteristic+product&fraction27)^sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFMStepped:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		x := reg[op.x]
		s.unstepped, reg[op.x] = x, x&^word.HalfMask|word.AddHalf(x, x>>18)
		a, b := reg[op.a], cells[cell]
		var sign word.Word
		if (a | b).Negative() {
			sign = a ^ b
			a, b = a.Abs(), b.Abs()
			sign ^= a ^ b
		}
		product := (a & fraction27) * (b & fraction27)
		full := product >> 53                                 // else it is a place short
		characteristic := a>>27 + b>>27 + full - (0o201 + 27) // the residue's
		if product>>52 == 0 || characteristic > 0o377-27 {
			if product != 0 {
				goto decline
			}
			reg[op.a], next[op.a] = 0, 0
			p++
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		product += product & (full - 1)
		characteristic <<= 27
		reg[op.a], next[op.a] = (characteristic+27<<27+product>>27)^sign, (characteristic+product&fraction27)^sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFD:
		result := (*[2]word.Word)(cells[registerCells+uint(op.a):])
		sign, u := result[0].SignFill(), cells[cell]
		a, divisor := result[0]^sign, u.Abs()&fraction27
		dividend, residue := a&fraction27<<27, a>>27-27 // the remainder's characteristic
		if a&fraction27 >= divisor {
			dividend, residue, left = dividend>>1, residue+1, left-isa.LongDivideTime*perCycle
		}
		characteristic := residue + 27 + 0o200 - u.Characteristic()
		if a&divisor>>26 == 0 || divisor == 0 || characteristic|residue > 0o377 {
			goto decline
		}
		result[0] = (characteristic<<27 | dividend/divisor) ^ sign ^ u.SignFill()
		result[1] = (residue<<27 | dividend%divisor) ^ sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFDIndexed:
		if cell = uint(uint32(cell) + uint32(reg[op.x].H2())); cell >= uint(op.size) {
			goto miss
		}
		cell += uint(op.first)
		result := (*[2]word.Word)(cells[registerCells+uint(op.a):])
		sign, u := result[0].SignFill(), cells[cell]
		a, divisor := result[0]^sign, u.Abs()&fraction27
		dividend, residue := a&fraction27<<27, a>>27-27 // the remainder's characteristic
		if a&fraction27 >= divisor {
			dividend, residue, left = dividend>>1, residue+1, left-isa.LongDivideTime*perCycle
		}
		characteristic := residue + 27 + 0o200 - u.Characteristic()
		if a&divisor>>26 == 0 || divisor == 0 || characteristic|residue > 0o377 {
			goto decline
		}
		result[0] = (characteristic<<27 | dividend/divisor) ^ sign ^ u.SignFill()
		result[1] = (residue<<27 | dividend%divisor) ^ sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLUF:
		u := cells[cell]
		reg[op.a], next[op.a] = u.Characteristic(), u.Abs()&fraction27^u.SignFill()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindLCF:
		u := cells[cell]
		if u.Zero() {
			next[op.a] = 0
			p++
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		length := word.Word(bits.Len64(uint64(u.Abs())))
		characteristic := reg[op.a]&0o377 + length - 27
		if characteristic > 0o377 {
			goto decline
		}
		next[op.a] = (characteristic<<27 | u.Abs()<<27>>(length&63)) ^ u.SignFill()
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDFAN:
		cells[scratchCell], cells[scratchCell+1] = cells[cell].Not(), cells[cell+1].Not()
		cell, k = scratchCell, kindDFA
		goto dispatch
	case kindDFA:
		aSign, bSign := reg[op.a].SignFill(), cells[cell].SignFill()
		characteristic, a := splitDouble(reg[op.a]^aSign, next[op.a]^aSign)
		smaller, b := splitDouble(cells[cell]^bSign, cells[cell+1]^bSign)
		if characteristic < smaller {
			characteristic, a, aSign, smaller, b, bSign = smaller, b, bSign, characteristic, a, aSign
		}
		if b >>= characteristic - smaller; aSign != bSign {
			b = -b
		}
		if a += b; int64(a) < 0 {
			a, aSign = -a, bSign
		}
		if a == 0 {
			reg[op.a], next[op.a] = 0, 0
			p++
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		zeros := word.Word(bits.LeadingZeros64(uint64(a)))
		if characteristic += 4 - zeros; characteristic > 0o3777 {
			goto decline
		}
		reg[op.a], next[op.a] = joinDouble(aSign, characteristic, a<<(zeros&63)>>4)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindDFM:
		aSign, bSign := reg[op.a].SignFill(), cells[cell].SignFill()
		characteristic, a := splitDouble(reg[op.a]^aSign, next[op.a]^aSign)
		other, b := splitDouble(cells[cell]^bSign, cells[cell+1]^bSign)
		if a == 0 || b == 0 {
			reg[op.a], next[op.a] = 0, 0
			p++
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		product, _ := bits.Mul64(uint64(a<<4), uint64(b<<4))
		short := word.Word(product>>63 ^ 1)
		if characteristic += other - 0o2000 - short; product>>62 == 0 || characteristic > 0o3777 {
			goto decline
		}
		reg[op.a], next[op.a] = joinDouble(aSign^bSign, characteristic, word.Word(product)<<(short&1)>>4)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFEL:
		u := cells[cell]
		if u.Abs()&fraction27 == 0 {
			reg[op.a], next[op.a] = 0, 0
			p++
			if s.left = left; left < 0 {
				goto spent
			}
			p &= addressMask
			op, k = &s.operations[p], s.kinds[p]
			cell, left = uint(op.cell), left-op.cost
			goto dispatch
		}
		reg[op.a], next[op.a] = joinDouble(u.SignFill(), u.Characteristic()+0o1600, u.Abs()&fraction27<<33)
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	case kindFCL:
		sign := cells[cell].SignFill()
		characteristic, fraction := splitDouble(cells[cell]^sign, cells[cell+1]^sign)
		if characteristic -= 0o1600; characteristic > 0o377 || fraction>>33 == 0 {
			goto decline
		}
		reg[op.a] = (characteristic<<27 | fraction>>33) ^ sign
		p++
		if s.left = left; left < 0 {
			goto spent
		}
		p &= addressMask
		op, k = &s.operations[p], s.kinds[p]
		cell, left = uint(op.cell), left-op.cost
		goto dispatch
	}
miss:
	// The operand has left the window that it was decoded with. If it stays away, decode again.
	if s.misses++; s.misses == 0 {
		s.forget(int(p))
	}

general:
	// Any other operand: indirect, in a register by indexing, or both partial and incrementing.
	if op != &s.operations[p] {
		goto decline // the target of an EX
	}
	{
		w, x := cells[p], reg[op.x]
		if s.unstepped = x; op.steps {
			reg[op.x] = x&^word.HalfMask | word.AddHalf(x, x>>18)
		}
		var u uint32
		for left += budget(op.penalty) * perCycle; ; left -= isa.IndirectTime * perCycle {
			if u = uint32(w & 0o177777); w&(0o17<<18) != 0 {
				u = uint32(word.AddHalf(word.Word(u), x))
			}
			bank := s.windows.bankOf(u)
			if cell = nowhere; bank.covers(u) {
				cell = uint(u + bank.base)
			}
			if w&iBit == 0 {
				break
			}
			if cell == nowhere || s.left-left > longestFastChain*perCycle {
				goto decline
			}
			if w = cells[cell]; w&hBit != 0 || w&iBit != 0 && op.use == useValue {
				goto decline
			}
			x = reg[w>>18&0o17]
		}
		switch {
		case op.use == useValue:
			cells[scratchCell], cell = parts[op.part%32].from(word.Word(u)), scratchCell
		case cell == nowhere && op.use < useJump && u < isa.InputACR-1 && op.part == isa.W:
			cell = registerCells + uint(u)
		case cell == nowhere:
			goto decline
		case op.use < useJump:
			if op.use != useRepeat && sameBank(cell, p+1) {
				left -= isa.SameBankTime * perCycle
			}
			if op.use != useWrite && op.part != isa.W {
				cells[scratchCell], cell = parts[op.part%32].from(cells[cell]), scratchCell
			}
		}
	}
	k = op.then
	goto dispatch

decline:
	return p, declined
spent:
	return p, needsStep
}

// The cases of runFast's switch.
const (
	kindUndecoded kind = iota
	kindSlow
	kindGeneral
	kindIndexed
	kindStepped
	kindPartial
	kindIndexedPartial
	kindIndexedValue
	kindSA
	kindSAIndexed
	kindSAStepped
	kindSNA
	kindSNAIndexed
	kindSMA
	kindSZ
	kindSZIndexed
	kindSZStepped
	kindStorePart
	kindStorePartIndexed
	kindStorePartStepped
	kindClearPart
	kindClearPartIndexed
	kindLA
	kindLAIndexed
	kindLAStepped
	kindLAPartial
	kindLAIndexedPartial
	kindLAIndexedValue
	kindLNA
	kindLNAIndexed
	kindLMA
	kindLMAIndexed
	kindLNMA
	kindAA
	kindAAIndexed
	kindAAStepped
	kindAAPartial
	kindAAIndexedPartial
	kindAAIndexedValue
	kindANA
	kindANAIndexed
	kindANAStepped
	kindANAPartial
	kindANAIndexedPartial
	kindANAIndexedValue
	kindAMA
	kindANMA
	kindAU
	kindAUIndexed
	kindANU
	kindANUIndexed
	kindLXM
	kindLXMIndexed
	kindLXMPartial
	kindLXMIndexedPartial
	kindLXMIndexedValue
	kindLXI
	kindLXIIndexed
	kindLXIIndexedValue
	kindMI
	kindMSI
	kindMSIIndexed
	kindDI
	kindDIIndexed
	kindOR
	kindORIndexed
	kindXOR
	kindXORIndexed
	kindAND
	kindANDIndexed
	kindMLU
	kindDA
	kindDAN
	kindDS
	kindDSIndexed
	kindDSStepped
	kindDL
	kindDLIndexed
	kindDLStepped
	kindDLN
	kindDLM
	kindAH
	kindANH
	kindSSC
	kindLSSC
	kindSSL
	kindLSSL
	kindSSA
	kindDSC
	kindLDSC
	kindDSL
	kindDSA
	kindLDSL
	kindTEP
	kindTOP
	kindTLEM
	kindTZ
	kindTZIndexed
	kindTZPartial
	kindTZIndexedPartial
	kindTNZ
	kindTNZIndexed
	kindTNZPartial
	kindTNZIndexedPartial
	kindTE
	kindTEIndexed
	kindTEPartial
	kindTEIndexedPartial
	kindTNE
	kindTNEIndexed
	kindTNEPartial
	kindTNEIndexedPartial
	kindTLE
	kindTLEIndexed
	kindTLEStepped
	kindTLEIndexedValue
	kindTG
	kindTGIndexed
	kindTGStepped
	kindTGIndexedValue
	kindTW
	kindTWIndexed
	kindTNW
	kindTNWIndexed
	kindTP
	kindTPIndexed
	kindTN
	kindTNIndexed
	kindSE
	kindSEStepped
	kindSNE
	kindSNEStepped
	kindMSE
	kindMSEStepped
	kindBT
	kindBTStepped
	kindJGD
	kindDJZ
	kindDTE
	kindSLJ
	kindJPS
	kindJNS
	kindEX
	kindEXIndexed
	kindEXStepped
	kindJZ
	kindJNZ
	kindJP
	kindJN
	kindJ
	kindJIndexed
	kindNOP
	kindJNB
	kindJB
	kindJMGI
	kindLMJ
	kindLMJIndexed
	kindJO
	kindJNO
	kindJC
	kindJNC
	kindFA
	kindFAIndexed
	kindFAStepped
	kindFAN
	kindFANIndexed
	kindFM
	kindFMIndexed
	kindFMStepped
	kindFD
	kindFDIndexed
	kindLUF
	kindLCF
	kindDFAN
	kindDFA
	kindDFM
	kindFEL
	kindFCL
	numKinds int = iota
)

// directKinds holds the case for each operation that the fast path has.
var directKinds = [isa.NumOps]kind{
	isa.SA:   kindSA,
	isa.SX:   kindSA,
	isa.SR:   kindSA,
	isa.SNA:  kindSNA,
	isa.SMA:  kindSMA,
	isa.SZ:   kindSZ,
	isa.LA:   kindLA,
	isa.LX:   kindLA,
	isa.LR:   kindLA,
	isa.LNA:  kindLNA,
	isa.LMA:  kindLMA,
	isa.LNMA: kindLNMA,
	isa.AA:   kindAA,
	isa.AX:   kindAA,
	isa.ANA:  kindANA,
	isa.ANX:  kindANA,
	isa.AMA:  kindAMA,
	isa.ANMA: kindANMA,
	isa.AU:   kindAU,
	isa.ANU:  kindANU,
	isa.LXM:  kindLXM,
	isa.LXI:  kindLXI,
	isa.MI:   kindMI,
	isa.MSI:  kindMSI,
	isa.DI:   kindDI,
	isa.OR:   kindOR,
	isa.XOR:  kindXOR,
	isa.AND:  kindAND,
	isa.MLU:  kindMLU,
	isa.DA:   kindDA,
	isa.DAN:  kindDAN,
	isa.DS:   kindDS,
	isa.DL:   kindDL,
	isa.DLN:  kindDLN,
	isa.DLM:  kindDLM,
	isa.AH:   kindAH,
	isa.ANH:  kindANH,
	isa.SSC:  kindSSC,
	isa.LSSC: kindLSSC,
	isa.SSL:  kindSSL,
	isa.LSSL: kindLSSL,
	isa.SSA:  kindSSA,
	isa.DSC:  kindDSC,
	isa.LDSC: kindLDSC,
	isa.DSL:  kindDSL,
	isa.DSA:  kindDSA,
	isa.LDSL: kindLDSL,
	isa.TEP:  kindTEP,
	isa.TOP:  kindTOP,
	isa.TLEM: kindTLEM,
	isa.TZ:   kindTZ,
	isa.TNZ:  kindTNZ,
	isa.TE:   kindTE,
	isa.TNE:  kindTNE,
	isa.TLE:  kindTLE,
	isa.TG:   kindTG,
	isa.TW:   kindTW,
	isa.TNW:  kindTNW,
	isa.TP:   kindTP,
	isa.TN:   kindTN,
	isa.SE:   kindSE,
	isa.SNE:  kindSNE,
	isa.MSE:  kindMSE,
	isa.BT:   kindBT,
	isa.JGD:  kindJGD,
	isa.DJZ:  kindDJZ,
	isa.DTE:  kindDTE,
	isa.SLJ:  kindSLJ,
	isa.JPS:  kindJPS,
	isa.JNS:  kindJNS,
	isa.EX:   kindEX,
	isa.JZ:   kindJZ,
	isa.JNZ:  kindJNZ,
	isa.JP:   kindJP,
	isa.JN:   kindJN,
	isa.J:    kindJ,
	isa.NOP:  kindNOP,
	isa.JNB:  kindJNB,
	isa.JB:   kindJB,
	isa.JMGI: kindJMGI,
	isa.LMJ:  kindLMJ,
	isa.JO:   kindJO,
	isa.JNO:  kindJNO,
	isa.JC:   kindJC,
	isa.JNC:  kindJNC,
	isa.FA:   kindFA,
	isa.FAN:  kindFAN,
	isa.FM:   kindFM,
	isa.FD:   kindFD,
	isa.LUF:  kindLUF,
	isa.LCF:  kindLCF,
	isa.DFAN: kindDFAN,
	isa.DFA:  kindDFA,
	isa.DFM:  kindDFM,
	isa.FEL:  kindFEL,
	isa.FCL:  kindFCL,
}

// joins lists the cases that are a mode and an operation in one.
var joins = []join{
	{kindIndexed, kindSA, kindSAIndexed},
	{kindStepped, kindSA, kindSAStepped},
	{kindIndexed, kindSNA, kindSNAIndexed},
	{kindIndexed, kindSZ, kindSZIndexed},
	{kindStepped, kindSZ, kindSZStepped},
	{kindIndexed, kindStorePart, kindStorePartIndexed},
	{kindStepped, kindStorePart, kindStorePartStepped},
	{kindIndexed, kindClearPart, kindClearPartIndexed},
	{kindIndexed, kindLA, kindLAIndexed},
	{kindStepped, kindLA, kindLAStepped},
	{kindPartial, kindLA, kindLAPartial},
	{kindIndexedPartial, kindLA, kindLAIndexedPartial},
	{kindIndexedValue, kindLA, kindLAIndexedValue},
	{kindIndexed, kindLNA, kindLNAIndexed},
	{kindIndexed, kindLMA, kindLMAIndexed},
	{kindIndexed, kindAA, kindAAIndexed},
	{kindStepped, kindAA, kindAAStepped},
	{kindPartial, kindAA, kindAAPartial},
	{kindIndexedPartial, kindAA, kindAAIndexedPartial},
	{kindIndexedValue, kindAA, kindAAIndexedValue},
	{kindIndexed, kindANA, kindANAIndexed},
	{kindStepped, kindANA, kindANAStepped},
	{kindPartial, kindANA, kindANAPartial},
	{kindIndexedPartial, kindANA, kindANAIndexedPartial},
	{kindIndexedValue, kindANA, kindANAIndexedValue},
	{kindIndexed, kindAU, kindAUIndexed},
	{kindIndexed, kindANU, kindANUIndexed},
	{kindIndexed, kindLXM, kindLXMIndexed},
	{kindPartial, kindLXM, kindLXMPartial},
	{kindIndexedPartial, kindLXM, kindLXMIndexedPartial},
	{kindIndexedValue, kindLXM, kindLXMIndexedValue},
	{kindIndexed, kindLXI, kindLXIIndexed},
	{kindIndexedValue, kindLXI, kindLXIIndexedValue},
	{kindIndexed, kindMSI, kindMSIIndexed},
	{kindIndexed, kindDI, kindDIIndexed},
	{kindIndexed, kindOR, kindORIndexed},
	{kindIndexed, kindXOR, kindXORIndexed},
	{kindIndexed, kindAND, kindANDIndexed},
	{kindIndexed, kindDS, kindDSIndexed},
	{kindStepped, kindDS, kindDSStepped},
	{kindIndexed, kindDL, kindDLIndexed},
	{kindStepped, kindDL, kindDLStepped},
	{kindIndexed, kindTZ, kindTZIndexed},
	{kindPartial, kindTZ, kindTZPartial},
	{kindIndexedPartial, kindTZ, kindTZIndexedPartial},
	{kindIndexed, kindTNZ, kindTNZIndexed},
	{kindPartial, kindTNZ, kindTNZPartial},
	{kindIndexedPartial, kindTNZ, kindTNZIndexedPartial},
	{kindIndexed, kindTE, kindTEIndexed},
	{kindPartial, kindTE, kindTEPartial},
	{kindIndexedPartial, kindTE, kindTEIndexedPartial},
	{kindIndexed, kindTNE, kindTNEIndexed},
	{kindPartial, kindTNE, kindTNEPartial},
	{kindIndexedPartial, kindTNE, kindTNEIndexedPartial},
	{kindIndexed, kindTLE, kindTLEIndexed},
	{kindStepped, kindTLE, kindTLEStepped},
	{kindIndexedValue, kindTLE, kindTLEIndexedValue},
	{kindIndexed, kindTG, kindTGIndexed},
	{kindStepped, kindTG, kindTGStepped},
	{kindIndexedValue, kindTG, kindTGIndexedValue},
	{kindIndexed, kindTW, kindTWIndexed},
	{kindIndexed, kindTNW, kindTNWIndexed},
	{kindIndexed, kindTP, kindTPIndexed},
	{kindIndexed, kindTN, kindTNIndexed},
	{kindStepped, kindSE, kindSEStepped},
	{kindStepped, kindSNE, kindSNEStepped},
	{kindStepped, kindMSE, kindMSEStepped},
	{kindStepped, kindBT, kindBTStepped},
	{kindIndexed, kindEX, kindEXIndexed},
	{kindStepped, kindEX, kindEXStepped},
	{kindIndexed, kindJ, kindJIndexed},
	{kindIndexed, kindLMJ, kindLMJIndexed},
	{kindIndexed, kindFA, kindFAIndexed},
	{kindStepped, kindFA, kindFAStepped},
	{kindIndexed, kindFAN, kindFANIndexed},
	{kindIndexed, kindFM, kindFMIndexed},
	{kindStepped, kindFM, kindFMStepped},
	{kindIndexed, kindFD, kindFDIndexed},
}
