package storage

import (
	"math/rand/v2"
	"testing"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/images/element"
)

func newSpace(t *testing.T, c *Core, dWords int) *Space {
	s, err := c.NewSpace(element.Range{First: 0o1000, Last: 0o37777}, element.Range{First: 0o40000, Last: 0o37777 + dWords})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestLoneProgramGrowsToTheLastAddress(t *testing.T) {
	s := newSpace(t, NewCore(cpu.New(cpu.Config{}).Core), 1)
	s.Place(nil)
	if err := s.Resize(D, 0o777777); err == nil {
		t.Error("the program took the Exec's share")
	}
	if err := s.Resize(D, 0o770777); err != nil || !s.Resident() || s.Words() != userWords {
		t.Errorf("%d words, resident %v: %v", s.Words(), s.Resident(), err)
	}
	if !s.Write(0o37777, 1, 2) || s.Write(0o770777, 1, 2) || s.Holds(0o777, 1) {
		t.Error("a transfer may pass from one bank into the next, and no further")
	}
}

// Programs are placed, grown, shrunk and evicted at random. Each must keep its words.
func TestProgramsKeepTheirWords(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	core := NewCore(cpu.New(cpu.Config{}).Core)
	var spaces [5]*Space
	var written [5]map[int]word.Word
	for i := range spaces {
		spaces[i], written[i] = newSpace(t, core, 1), map[int]word.Word{}
	}
	for step := range 300 {
		i := random.IntN(len(spaces))
		s := spaces[i]
		if !s.Resident() {
			s.Place(func(*Space) bool { return step%2 == 0 })
		}
		if err := s.Resize(D, 0o40000+random.IntN(90_000)); err != nil {
			t.Fatal(err)
		}
		last := s.Range(D).Last
		for address := range written[i] {
			if address > last {
				delete(written[i], address)
			}
		}
		for _, address := range []int{0o1000, last} {
			if got, _ := s.Read(address, 1); got[0] != written[i][address] {
				t.Fatalf("step %d: word %o of program %d is %v, want %v", step, address, i, got, written[i][address])
			}
			written[i][address] = word.Word(step + 1)
			s.Write(address, word.Word(step+1))
		}
	}
}
