// Package storage shares core out among programs, in blocks of 512 words, and
// gives the Exec access to a program's words whether or not it is in core.
//
// D-banks are placed from the bottom of core upward, where they can grow, and
// I-banks from the top downward. So the two lie in different storage banks
// whenever they fit, which earns the processor's alternate-bank times.
package storage

import (
	"errors"
	"fmt"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/images/element"
)

const (
	// ExecWords is the Exec's own share, at the bottom of core.
	ExecWords = 0o10000
	// userWords is the most that a program can have.
	userWords = cpu.CoreSize - ExecWords

	blocks     = cpu.CoreSize / cpu.BlockSize
	execBlocks = ExecWords / cpu.BlockSize
	iBankLimit = 0o200000 // the state register has seven bits for the I-bank's last block
)

// The banks of a program.
const (
	I = iota
	D
)

// Core knows which program has each block.
type Core struct {
	words *cpu.Core
	owner [blocks]*Space
}

// NewCore returns core that holds no program.
func NewCore(words *cpu.Core) *Core { return &Core{words: words} }

// Space is the two banks of a program.
type Space struct {
	core     *Core
	banks    [2]bank
	resident bool
	// Layout changes whenever the bases or limits do.
	Layout int
}

type bank struct {
	first, blocks int         // relative blocks
	base          int         // the absolute block, while resident
	image         []word.Word // the contents, while not
}

func bankFor(r element.Range) bank {
	b := bank{first: r.First / cpu.BlockSize}
	if r.Len() > 0 {
		b.blocks = r.Last/cpu.BlockSize - b.first + 1
	}
	return b
}

func (b *bank) span() element.Range {
	return element.Range{First: b.first * cpu.BlockSize, Last: (b.first+b.blocks)*cpu.BlockSize - 1}
}

func check(banks [2]bank) error {
	i, d := banks[I].span(), banks[D].span()
	switch {
	case i.First < 0 || d.First < 0 || d.Last >= cpu.CoreSize:
		return errors.New("an address has only 18 bits")
	case i.Last >= iBankLimit || i.Len() > 0 && d.Len() > 0 && i.Last >= d.First:
		return fmt.Errorf("the I-bank must end below the D-bank and below %#o", iBankLimit)
	case i.Len()+d.Len() > userWords:
		return fmt.Errorf("%d words are wanted, and core has %d for programs", i.Len()+d.Len(), userWords)
	}
	return nil
}

// NewSpace returns banks of zeros that are not yet in core.
func (c *Core) NewSpace(i, d element.Range) (*Space, error) {
	s := &Space{core: c, banks: [2]bank{bankFor(i), bankFor(d)}}
	if err := check(s.banks); err != nil {
		return nil, err
	}
	for n := range s.banks {
		s.banks[n].image = make([]word.Word, s.banks[n].blocks*cpu.BlockSize)
	}
	return s, nil
}

// Resident reports whether the program is in core.
func (s *Space) Resident() bool { return s.resident }

// Range returns the relative addresses of bank I or D.
func (s *Space) Range(n int) element.Range { return s.banks[n].span() }

// Words returns the size of both banks.
func (s *Space) Words() int { return s.Range(I).Len() + s.Range(D).Len() }

// Bank returns bank I or D as the processor is to see it.
func (s *Space) Bank(n int) cpu.Bank {
	r := s.Range(n)
	return cpu.Bank{First: r.First, Last: r.Last, Base: s.banks[n].base * cpu.BlockSize}
}

// Absolute returns where a word is in core, or false if it is not there.
func (s *Space) Absolute(address int) (int, bool) {
	b, offset := s.find(address)
	if b == nil || !s.resident {
		return 0, false
	}
	return b.base*cpu.BlockSize + offset, true
}

// Holds reports whether n words from a relative address are the program's.
func (s *Space) Holds(address, n int) bool {
	for n > 0 {
		b, offset := s.find(address)
		if b == nil {
			return false
		}
		room := b.blocks*cpu.BlockSize - offset
		address, n = address+room, n-room
	}
	return n <= 0
}

func (s *Space) find(address int) (b *bank, offset int) {
	for n := range s.banks {
		if r := s.banks[n].span(); r.Contains(address) {
			return &s.banks[n], address - r.First
		}
	}
	return nil, 0
}

// Read returns a copy of n words, or false if they are not all the program's.
func (s *Space) Read(address, n int) ([]word.Word, bool) {
	if n < 0 || !s.Holds(address, n) {
		return nil, false
	}
	words := make([]word.Word, n)
	s.each(address, words, s.core.words.ReadBlock, func(image, piece []word.Word) { copy(piece, image) })
	return words, true
}

// Write stores words, or nothing and false if they do not all fit the program.
func (s *Space) Write(address int, words ...word.Word) bool {
	if !s.Holds(address, len(words)) {
		return false
	}
	s.each(address, words, s.core.words.WriteBlock, func(image, piece []word.Word) { copy(image, piece) })
	return true
}

// each parts a transfer where it passes from one bank into the other.
func (s *Space) each(address int, words []word.Word, inCore func(int, []word.Word), inImage func(image, piece []word.Word)) {
	for len(words) > 0 {
		b, offset := s.find(address)
		piece := words[:min(len(words), b.blocks*cpu.BlockSize-offset)]
		if s.resident {
			inCore(b.base*cpu.BlockSize+offset, piece)
		} else {
			inImage(b.image[offset:], piece)
		}
		address, words = address+len(piece), words[len(piece):]
	}
}

// Evict takes the program out of core. Its words can still be read and written.
func (s *Space) Evict() {
	if !s.resident {
		return
	}
	for n := range s.banks {
		b := &s.banks[n]
		b.image = make([]word.Word, b.blocks*cpu.BlockSize)
		s.core.words.ReadBlock(b.base*cpu.BlockSize, b.image)
		s.core.give(b.base, b.blocks, nil)
	}
	s.resident = false
	s.Layout++
}

// Place brings the program into core if there is room, counting as room what
// belongs to programs that may go. It evicts and returns those that are in the way.
func (s *Space) Place(mayGo func(*Space) bool) (evicted []*Space, ok bool) {
	var free [blocks]bool
	for block := execBlocks; block < blocks; block++ {
		owner := s.core.owner[block]
		free[block] = owner == nil || mayGo != nil && mayGo(owner)
	}
	var bases [2]int
	if bases[I], ok = takeRun(&free, s.banks[I].blocks, blocks-1, -1); !ok {
		return nil, false
	}
	if bases[D], ok = takeRun(&free, s.banks[D].blocks, 0, 1); !ok {
		return nil, false
	}
	for n := range s.banks {
		b := &s.banks[n]
		for block := bases[n]; block < bases[n]+b.blocks; block++ {
			if owner := s.core.owner[block]; owner != nil {
				owner.Evict()
				evicted = append(evicted, owner)
			}
		}
		s.core.give(bases[n], b.blocks, s)
		s.core.words.WriteBlock(bases[n]*cpu.BlockSize, b.image)
		b.base, b.image = bases[n], nil
	}
	s.resident = true
	s.Layout++
	return evicted, true
}

// takeRun takes the first n free blocks in a row, searching in one direction,
// and returns the lowest of them.
func takeRun(free *[blocks]bool, n, from, step int) (base int, ok bool) {
	found := 0
	for block := from; n > 0 && block >= 0 && block < blocks; block += step {
		if found++; !free[block] {
			found = 0
		}
		if found == n {
			base = min(block, block-step*(n-1))
			clear(free[base : base+n])
			return base, true
		}
	}
	return execBlocks, n == 0
}

func (c *Core) give(base, n int, to *Space) {
	for block := base; block < base+n; block++ {
		c.owner[block] = to
	}
}

func (c *Core) free(base, n int) bool {
	for block := base; block < base+n; block++ {
		if block >= blocks || c.owner[block] != nil {
			return false
		}
	}
	return true
}

// Resize makes bank I or D end with the block that holds an address. New words
// are zero. The program may be moved, or left out of core for want of room.
func (s *Space) Resize(n, last int) error {
	wanted := s.banks
	wanted[n].blocks = bankFor(element.Range{First: s.Range(n).First, Last: last}).blocks
	if err := check(wanted); err != nil {
		return err
	}
	b, size, wasResident := &s.banks[n], wanted[n].blocks, s.resident
	added := size - b.blocks
	if !s.core.free(b.base+b.blocks, added) {
		s.Evict()
	}
	s.Layout++
	if s.resident {
		s.core.give(b.base, b.blocks, nil)
		s.core.give(b.base, size, s)
		if added > 0 {
			s.core.words.Clear((b.base+b.blocks)*cpu.BlockSize, added*cpu.BlockSize)
		}
		b.blocks = size
		return nil
	}
	image := make([]word.Word, size*cpu.BlockSize)
	copy(image, b.image)
	if b.blocks, b.image = size, image; wasResident {
		s.Place(nil)
	}
	return nil
}

// ExchangeI gives s the I-bank of other, which is not in core, and other that of s.
func (s *Space) ExchangeI(other *Space) error {
	if err := check([2]bank{other.banks[I], s.banks[D]}); err != nil {
		return err
	}
	wasResident := s.resident
	s.Evict()
	if s.banks[I], other.banks[I] = other.banks[I], s.banks[I]; wasResident {
		s.Place(nil)
	}
	return nil
}
