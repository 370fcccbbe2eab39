package cpu

import "u1108/cpu/word"

// PSR is the processor state register.
//
//	 35     27 26     18  17  16  15    9 8       0
//	+---------+---------+----+---+-------+---------+
//	|  D8-D0  |   BI    | QW |   |  BS   |   BD    |
//	+---------+---------+----+---+-------+---------+
//
// BI and BD are the bases of the I-bank and the D-bank, in blocks. BS is the last
// relative block that takes BI.
type PSR word.Word

// The designators.
const (
	FloatingZero    PSR = 1 << 35 // D8: a zero fraction keeps its characteristic
	BaseSuppression PSR = 1 << 34 // D7: the i bit means absolute, not indirect
	ExecRegisters   PSR = 1 << 33 // D6: a and x name the executive's registers
	DoubleUnderflow PSR = 1 << 32 // D5: a double underflow gives zero, and no interrupt
	ShortAddresses  PSR = 1 << 31 // D4: addresses have 16 bits, as on the 1107
	CheckWritesOnly PSR = 1 << 30 // D3: the limits apply to stores, and only to them
	Guard           PSR = 1 << 29 // D2: guard mode
	Overflowed      PSR = 1 << 28 // D1
	Carry           PSR = 1 << 27 // D0
	QuarterWord     PSR = 1 << 17

	baseFields PSR = 0o777<<18 | 0o177777
)

func (p PSR) codeBase() int { return int(p>>18&0o777) * BlockSize }
func (p PSR) dataBase() int { return int(p&0o777) * BlockSize }

// dataStart returns the first relative address that takes the D-bank's base.
func (p PSR) dataStart() int { return int(p>>9&0o177+1) * BlockSize }

// Limits is the storage limits register: from the left, the upper and lower limits
// of the I-bank and then of the D-bank, each an absolute block number of nine bits.
type Limits word.Word

// span is the addresses from first up to, but not including, end.
type span struct{ first, end int }

func (s span) holds(address int) bool { return s.first <= address && address < s.end }

func (s span) within(t span) span { return span{max(s.first, t.first), min(s.end, t.end)} }

func (l Limits) code() span { return (l >> 18).data() }
func (l Limits) data() span { return span{int(l&0o777) * BlockSize, int(l>>9&0o777+1) * BlockSize} }

// Space is what relocates and protects a program.
type Space struct {
	PSR    PSR
	Limits Limits
}

// Bank is the I-bank or the D-bank of a program in core.
type Bank struct {
	First, Last int // relative addresses; the bank is empty if Last is below First
	Base        int // the absolute address of the block that holds First
}

// base returns the bank's field of the PSR.
func (b Bank) base() PSR { return PSR(b.Base/BlockSize-b.First/BlockSize) & 0o777 }

// limits returns the bank's half of the storage limits.
func (b Bank) limits() Limits {
	if b.Last < b.First {
		return 1 // a lower limit above the upper
	}
	lower := b.Base / BlockSize
	return Limits(lower+b.Last/BlockSize-b.First/BlockSize)&0o777<<9 | Limits(lower)&0o777
}

// UserSpace returns the space of a program in guard mode. The I-bank must end
// below 0200000, and in a block before the D-bank's first.
func UserSpace(code, data Bank) Space {
	s := Space{PSR: Guard}
	s.Relocate(code, data)
	return s
}

// Relocate sets the bases and limits for two banks, and keeps the designators.
func (s *Space) Relocate(code, data Bank) {
	s.PSR = s.PSR&^baseFields | code.base()<<18 | data.base()
	if code.Last >= code.First {
		s.PSR |= PSR(code.Last/BlockSize) & 0o177 << 9
	}
	s.Limits = code.limits()<<18 | data.limits()
}

// Absolute relocates a relative address, and reports whether it is within the limits.
func (s Space) Absolute(relative int) (address int, ok bool) {
	base, limits := s.PSR.dataBase(), s.Limits.data()
	if relative < s.PSR.dataStart() {
		base, limits = s.PSR.codeBase(), s.Limits.code()
	}
	address = (relative + base) & addressMask
	return address, limits.holds(address) && relative == relative&addressMask
}

// relative undoes Absolute, for the program address.
func (s Space) relative(address int) int {
	inCode, code := (address-s.PSR.codeBase())&addressMask, s.Limits.code()
	switch {
	case s.Limits.data().holds(address) && !code.holds(address):
	case inCode < s.PSR.dataStart():
		return inCode
	case s.PSR&Guard != 0 && (span{code.end, code.end + 3}).holds(address): // it has run off the end
		return inCode
	}
	return (address - s.PSR.dataBase()) & addressMask
}

// holds reports whether an absolute address is within either pair of limits.
func (s Space) holds(address int) bool {
	return s.Limits.code().holds(address) || s.Limits.data().holds(address)
}

// access is a use of storage, as the limits see it.
type access uint8

const (
	reading access = iota
	writing
	jumping
)

// checks reports whether the limits apply to an access.
func (s Space) checks(use access) bool {
	mode := s.PSR & (Guard | CheckWritesOnly)
	return mode == Guard || mode != 0 && use == writing
}
