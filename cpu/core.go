package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// Sizes, in words.
const (
	CoreSize  = 1 << 18
	BankSize  = 1 << 16 // fetches from different storage banks overlap
	BlockSize = 1 << 9  // the unit of relocation and of the storage limits

	moduleSize  = BankSize / 2
	addressMask = CoreSize - 1
	numBlocks   = CoreSize / BlockSize
)

// Core is main storage. Its methods take absolute addresses, which wrap at 18 bits.
type Core struct {
	cache

	// cells holds core, then the control registers of the processor that ran last,
	// then a constant for each predecoded instruction. So to the fast path a word of
	// core, a register and an immediate are all alike: an index.
	cells [constantCells + CoreSize]word.Word
}

const (
	registerCells = CoreSize
	scratchCell   = registerCells + isa.NumRegisters // an operand, or a pair, that had to be worked out
	constantCells = scratchCell + 2
)

// Read returns one word.
func (s *Core) Read(address int) word.Word { return s.cells[address&addressMask] }

// Write stores one word.
func (s *Core) Write(address int, w word.Word) {
	s.cells[address&addressMask] = w & word.Mask
	s.forget(address)
}

// ReadBlock fills words from the address upwards.
func (s *Core) ReadBlock(address int, words []word.Word) {
	for i := range words {
		words[i] = s.Read(address + i)
	}
}

// WriteBlock stores words from the address upwards.
func (s *Core) WriteBlock(address int, words []word.Word) {
	for i, w := range words {
		s.Write(address+i, w)
	}
}

// Clear makes n words zero. It writes only those that are not, so that core
// which a program never uses takes none of the host's memory.
func (s *Core) Clear(address, n int) {
	for i := range n {
		if s.Read(address+i) != 0 {
			s.Write(address+i, 0)
		}
	}
}

func sameBank[T int | uint](a, b T) bool { return a^b < BankSize }
