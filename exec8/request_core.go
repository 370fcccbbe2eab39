package exec8

import (
	"u1108/cpu/word"
	"u1108/exec8/internal/storage"
	"u1108/images/element"
)

// bankAt returns the bank that an address lies in or above.
func (p *program) bankAt(address int) int {
	if address < p.Space.Range(storage.D).First {
		return storage.I
	}
	return storage.D
}

// MCORE$: A0 has the highest address wanted.
func (a *activity) moreCore() error {
	p, last := a.program, int(a.A(0).H2())
	if a.A(0).H1() != 0 && a.A(0).Int() < 1<<20 && a.A(0).Int() > 0 {
		return requestError(0o53, "MCORE$: the address %#o needs more than 18 bits", uint64(a.A(0)))
	}
	bank := p.bankAt(last)
	if last <= p.Space.Range(bank).Last {
		return nil
	}
	a.awaitTransfers()
	if err := p.Space.Resize(bank, last); err != nil {
		return requestError(0o53, "MCORE$ to %06o: %v", last, err)
	}
	return nil
}

// awaitTransfers lets the channels finish with a program that may have to move.
func (a *activity) awaitTransfers() {
	a.run.m.tasks.Until(func() bool { return a.program.Transfers == 0 })
}

// LCORE$: A0 has the highest address to be kept.
func (a *activity) lessCore() error {
	p, last := a.program, int(a.A(0).H2())
	bank := p.bankAt(last)
	if last >= p.Space.Range(bank).Last {
		return nil
	}
	if err := p.Space.Resize(bank, last); err != nil {
		return requestError(0o55, "LCORE$ to %06o: %v", last, err)
	}
	return nil
}

// LOAD$: H2 of A0 is the segment, and A1 the address to go to, or 0 to return.
// With bit 35 of A0 set, the segment's storage is not cleared first.
func (a *activity) loadSegment() error {
	p, n := a.program, int(a.A(0).H2())
	segments := p.absolute.Segments
	if n >= len(segments) {
		return requestError(0o51, "LOAD$: the program has no segment %d", n)
	}
	segment := segments[n]
	for _, r := range []element.Range{segment.I, segment.D} {
		if !a.A(0).Negative() {
			p.write(r.First, make([]word.Word, r.Len())...)
		}
	}
	if !load(p.Space, segment) {
		return requestError(0o51, "LOAD$: segment %d lies outside the program's present limits", n)
	}
	for i, other := range segments {
		if i == n || other.I.Overlaps(segment.I) || other.D.Overlaps(segment.D) {
			p.markSegment(i, i != n)
		}
	}
	if to := int(a.A(1).H2()); to != 0 {
		a.Jump(to)
	}
	p.beginTransfer()
	defer p.endTransfer()
	a.run.m.tasks.Wait(func(done func()) { a.run.m.facilities.Swap(segment.I.Len()+segment.D.Len(), done) })
	return nil
}

func (p *program) markSegment(n int, absent bool) {
	address := p.absolute.SegmentTable + n*element.SegmentWords
	if entry, ok := p.read(address, 1); ok && p.absolute.SegmentTable != 0 {
		if entry[0] &^= element.SegmentAbsent; absent {
			entry[0] |= element.SegmentAbsent
		}
		p.write(address, entry...)
	}
}
