package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// The registers that the a field names: A, A+1 and A+2.

func (c *CPU) set(w word.Word)         { c.reg[c.in.a] = w }
func (c *CPU) setNext(w word.Word)     { c.reg[c.in.a+1] = w }
func (c *CPU) pair() word.Pair         { return word.Pair{High: c.reg[c.in.a], Low: c.reg[c.in.a+1]} }
func (c *CPU) setPair(p word.Pair)     { c.reg[c.in.a], c.reg[c.in.a+1] = p.High, p.Low }
func (c *CPU) setNextPair(p word.Pair) { c.reg[c.in.a+1], c.reg[c.in.a+2] = p.High, p.Low }

// setGuarded is set for LR and JGD, which can name a protected register.
func (c *CPU) setGuarded(w word.Word) bool {
	_, ok := c.cell(c.in.a, writing)
	if ok {
		c.SetReg(c.in.a, w)
	}
	return ok
}

// mask returns R2.
func (c *CPU) mask() word.Word { return c.reg[c.register(isa.RegR, 2)] }

// add returns a + b, and sets carry and overflow.
func (c *CPU) add(a, b word.Word) word.Word {
	c.adder = adder{a, b}
	return word.Add(a, b)
}

func (c *CPU) addPair(b word.Pair) {
	a := c.pair()
	sum, carry := a.Add(b)
	c.adder = adders[carry][(a.High^sum.High)&^(a.High^b.High)>>35]
	c.setPair(sum)
}

func (c *CPU) divide(dividend word.Pair, divisor word.Word) {
	if quotient, remainder, ok := word.Divide(dividend, divisor); ok {
		c.setPair(word.Pair{High: quotient, Low: remainder})
	} else {
		c.in.fault = DivideFault
	}
}

// divideSingle is DSF.
func (c *CPU) divideSingle(a, u word.Word) {
	if quotient, _, ok := word.Divide(word.Pair{High: a, Low: a.SignFill()}.ShiftSigned(1), u); ok {
		c.setNext(quotient)
	} else {
		c.in.fault = DivideFault
	}
}

// scale is LSC.
func (c *CPU) scale(_, u word.Word) {
	scaled, count := u.Scale()
	c.setPair(word.Pair{High: scaled, Low: word.Word(count)})
}

// scalePair is DLSC.
func (c *CPU) scalePair(_, _ word.Word) {
	scaled, count := c.in.pair.Scale()
	c.setPair(scaled)
	c.reg[c.in.a+2] = word.Word(count)
}

func (c *CPU) floating() word.Floating {
	return word.Floating{
		KeepCharacteristic: c.space.PSR&FloatingZero != 0,
		QuietUnderflow:     c.space.PSR&DoubleUnderflow != 0,
	}
}

// succeeded raises the interrupt for a floating fault, if there is one.
// The registers are then left as they were.
func (c *CPU) succeeded(fault word.Fault) bool {
	c.in.fault = [...]Interrupt{word.Underflow: Underflow, word.Overflow: Overflow, word.DivideFault: DivideFault}[fault]
	return fault == word.NoFault
}

func (c *CPU) setFloat(p word.Pair, fault word.Fault) {
	if c.succeeded(fault) {
		c.setPair(p)
	}
}

// floatingDivide is FD.
func (c *CPU) floatingDivide(a, u word.Word) {
	if a.Abs().Fraction() >= u.Abs().Fraction() {
		c.time += isa.LongDivideTime
	}
	c.setFloat(c.floating().Divide(a, u))
}

// doubleDivide is DFD.
func (c *CPU) doubleDivide(_, _ word.Word) {
	a, u := c.pair().Abs().Fraction(), c.in.pair.Abs().Fraction()
	if a.High<<36|a.Low >= u.High<<36|u.Low {
		c.time += isa.LongDivideTime
	}
	c.setFloat(c.floating().DivideDouble(c.pair(), c.in.pair))
}

// pack is LCF.
func (c *CPU) pack(a, u word.Word) {
	if w, fault := c.floating().Pack(a, u); c.succeeded(fault) {
		c.setNext(w)
	}
}

// packDouble is DFP.
func (c *CPU) packDouble(a, _ word.Word) {
	if p, fault := c.floating().PackDouble(a, c.in.pair); c.succeeded(fault) {
		c.setNextPair(p)
	}
}

// narrow is FCL.
func (c *CPU) narrow(_, _ word.Word) {
	if w, fault := c.floating().Narrow(c.in.pair); c.succeeded(fault) {
		c.set(w)
	}
}
