package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

//go:generate go run ./internal/expand

// kind is a case of runFast's switch.
type kind uint8

// join says that the case both does the work of a mode and then an operation.
type join struct{ mode, operation, both kind }

// operation is a predecoded instruction: everything that can be known of it
// until its word, the bases or the limits change.
type operation struct {
	cost     budget
	cell     uint32 // the operand or the jump's target; if indexed, what the modifier is added to for a place in the window
	window          // where an indexed operand may lie for cell and cost to hold good
	toReturn uint32 // from the instruction's absolute address to the relative one of the next

	then    kind  // the operation proper, after a mode
	a, x    uint8 // register addresses
	part    uint8 // index in parts
	penalty uint8 // the cycles in cost that are due to the storage bank
	use     use
	steps   bool // the h bit increments x
	remote  bool // it may be the target of an EX
}

// budget is two counts that one subtraction keeps: in the upper half the cycles
// left, less one, and in the lower half the instructions obeyed.
type budget int64

const (
	perCycle      budget = 1 << 32
	longestBudget        = 1 << 30 // cycles
)

func costOf(cycles int) budget { return budget(cycles)*perCycle - 1 }

// use is what an operation needs from its effective address.
type use uint8

const (
	useRead use = iota
	useWrite
	useRepeat // a read that takes the same time in any bank
	useJump   // or an EX
	useValue  // U itself: an immediate or a shift count
)

// window is a span in the form that one comparison tests.
type window struct{ first, size uint32 }

func (s span) window() window { return window{uint32(s.first), uint32(max(s.end-s.first, 0))} }

func (w *window) covers(address uint32) bool { return address-w.first < w.size }

// cache holds the predecoded instructions, one for each word of core.
type cache struct {
	operations [CoreSize]operation
	kinds      [CoreSize]kind // apart, so that stores to data touch little memory
	decodedFor [numBlocks]Space

	// The state of runFast is here, within reach of the one pointer that it keeps.
	windows   windows // of the space that ran last
	left      budget  // as it was before the instruction in hand
	undecoded uint    // the address that needs decoding
	adder     adder
	unstepped word.Word // an index register before its increment, in case that must be undone
	misses    uint8     // operands found outside their windows
}

// forget discards the decoding of a cell that has been stored into. A register
// stands for the word of core at its address, which is harmless and saves a test.
func (s *cache) forget(cell int) { s.kinds[cell&addressMask] = kindUndecoded }

// claim discards whatever was decoded for another space within the limits of this one.
// Programs in different parts of core thus keep their decoding while they take turns.
func (s *cache) claim(space Space) {
	s.windows = windowsOf(space)
	for _, limits := range [...]span{space.Limits.code(), space.Limits.data()} {
		for block := limits.first / BlockSize; block < limits.end/BlockSize; block++ {
			if s.decodedFor[block] != space {
				s.decodedFor[block] = space
				clear(s.kinds[block*BlockSize:][:BlockSize])
			}
		}
	}
}

// bankWindow is the relative addresses of a program's bank that are within its limits.
type bankWindow struct {
	window
	base uint32 // added to them
}

// windows is a Space in the form that the fast path needs.
type windows struct {
	space      Space
	code, data bankWindow
}

func newBankWindow(relative span, base int, limits span) bankWindow {
	first := (limits.first - base) & addressMask
	// The last word is left out, so that a pair may start at any word that is in.
	legal := span{first, first + limits.end - limits.first}.within(relative)
	legal.end--
	return bankWindow{legal.window(), uint32(limits.first - first)}
}

func (b *bankWindow) absolute() span {
	return span{int(b.first + b.base), int(b.first + b.size + b.base)}
}

func windowsOf(s Space) windows {
	split := s.PSR.dataStart()
	return windows{
		space: s,
		code:  newBankWindow(span{isa.NumRegisters, split}, s.PSR.codeBase(), s.Limits.code()),
		data:  newBankWindow(span{split, CoreSize}, s.PSR.dataBase(), s.Limits.data()),
	}
}

// bankOf returns the window that may hold a relative address.
func (w *windows) bankOf(u uint32) *bankWindow {
	if u < w.data.first {
		return &w.code
	}
	return &w.data
}

// executiveModes are the designators that the fast path leaves to step.
const executiveModes = BaseSuppression | ExecRegisters | ShortAddresses

// exit is why runFast returned.
type exit uint8

const (
	needsStep exit = iota // or the budget is spent
	needsDecoding

	// After these, an increment of the index register has to be undone.
	declined            // and so needs step
	targetNeedsDecoding // that of an EX
)

// runPredecoded runs the fast path as far as it will go.
func (c *CPU) runPredecoded() {
	if c.space.PSR&executiveModes != 0 || c.vector != 0 || c.nextPSR.wait > 0 || !c.space.holds(c.p) {
		return
	}
	s := c.core
	if s.windows.space != c.space {
		s.claim(c.space)
	}
	cycles := budget(min(c.limit-c.time, longestBudget)) - 1
	s.adder, s.left = c.adder, cycles*perCycle
	c.p = c.runDecoding(uint(c.p))
	c.adder = s.adder
	c.time += Time(cycles - s.left>>32)
	c.instructions += int64(uint32(s.left))
}

// runDecoding calls runFast until it stops for want of something other than decoding.
func (c *CPU) runDecoding(p uint) int {
	s := c.core
	for {
		var why exit
		p, why = s.runFast(0, 0, p, s.left)
		if op := &s.operations[p&addressMask]; why >= declined && op.steps {
			c.reg[op.x] = s.unstepped
		}
		if why == needsStep || why == declined {
			return int(p & addressMask)
		}
		s.kinds[s.undecoded] = c.predecode(int(s.undecoded), &s.operations[s.undecoded])
	}
}

// Small pieces of runFast. Into a function so large, only the very smallest are inlined.

const (
	nowhere          = ^uint(0)
	fraction27       = 1<<27 - 1
	longestFastChain = 200 // cycles; far short of the guard-mode fault
)

func shiftCount(u word.Word) uint { return uint(u & 0o177) }

// fold leaves the parity of each four bits in the lowest of them, and parity adds those up.
// bits.OnesCount64 would be a call on the oldest processors.
func fold(w word.Word) word.Word        { return w ^ w>>1 ^ w>>2 ^ w>>3 }
func parity(folded word.Word) word.Word { return folded & 0x111111111 * 0x111111111 >> 32 & 1 }

// middle returns the 36 bits of a pair that lie n places, at most 36, from its right end.
func middle(high, low word.Word, n uint) word.Word { return (high<<(36-n) | low>>n) & word.Mask }

// splitDouble returns the characteristic and the fraction of a positive double.
func splitDouble(high, low word.Word) (characteristic, fraction word.Word) {
	return high >> 24, high&(1<<24-1)<<36 | low
}

func joinDouble(sign, characteristic, fraction word.Word) (high, low word.Word) {
	return (characteristic<<24 | fraction>>36) ^ sign, fraction&word.Mask ^ sign
}
