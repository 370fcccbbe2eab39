package exec8

import (
	"fmt"
	"strings"
	"time"

	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/internal/dump"
	"u1108/images/programfile"
)

// DATE$ returns MMDDYY in A0 and HHMMSS in A1.
func (a *activity) date() error {
	for n, w := range fieldata.Pack(a.run.m.Now().Format("010206150405")) {
		a.setA(n, w)
	}
	return nil
}

// TIME$ returns the milliseconds since midnight.
func (a *activity) timeOfDay() error {
	fraction := a.run.m.Now().Nanosecond() / int(time.Millisecond)
	a.setA(0, a.run.m.dateWord().H2()*1000+word.Word(fraction))
	return nil
}

// TDATE$
func (a *activity) dateAndTime() error {
	a.setA(0, a.run.m.dateWord())
	return nil
}

// OPT$
func (a *activity) callOptions() error {
	a.setA(0, word.Word(a.program.options))
	return nil
}

// SETC$
func (a *activity) setCondition() error {
	a.run.condition.Store("T3", a.A(0))
	return nil
}

// COND$
func (a *activity) readCondition() error {
	a.setA(0, word.Word(a.run.condition|a.program.outcome))
	return nil
}

// Words of the program control table.
const (
	pctOriginalID  = 0
	pctRunID       = 1
	pctTimeLimit   = 3
	pctAccount     = 0o21
	pctProject     = 0o23
	pctTimeUsed    = 0o26
	pctProgramFile = 0o110
	pctOpened      = 0o777 // its true place is not known
	pctWords       = 0o1000

	// endlessTime is the limit of a run that has none: some 40 days, and safe to double.
	endlessTime = word.MaxInt / 2
)

// controlTable returns the run's table, with the times brought up to date.
// It is kept while a program runs, since some ask for it at every step.
func (r *run) controlTable() []word.Word {
	if r.pct == nil {
		r.pct = r.newControlTable()
	}
	r.pct[pctTimeLimit], r.pct[pctTimeUsed] = endlessTime, clockTicks(r.account.Total())
	if r.card.Options.Has('T') {
		r.pct[pctTimeLimit] = clockTicks(r.account.Limit)
	}
	return r.pct
}

func (r *run) newControlTable() []word.Word {
	table := make([]word.Word, pctWords)
	copy(table[pctOriginalID:], fieldata.PackFixed(r.card.ID, 1))
	copy(table[pctRunID:], fieldata.PackFixed(r.id, 1))
	copy(table[pctAccount:], fieldata.PackFixed(r.card.Account, 2))
	copy(table[pctProject:], fieldata.PackFixed(r.card.Project, 2))
	table[pctOpened] = programfile.DateWord(r.opened)
	if r.program != nil {
		copy(table[pctProgramFile:], fieldata.PackFixed(r.program.absolute.file, 2))
	}
	return table
}

// PCT$: A0 is (count, buffer); or A0 is the buffer and A1 (count, first word).
func (a *activity) readControlTable() error {
	count, first, buffer := int(a.A(0).H1()), 0, int(a.A(0).H2())
	if count == 0 {
		count, first = int(a.A(1).H1()), int(a.A(1).H2())
	}
	if first+count > pctWords {
		return requestError(0o02, "PCT$: %d words from word %d are asked for, and the table has %d", count, first, pctWords)
	}
	if !a.program.write(buffer, a.run.controlTable()[first:first+count]...) {
		return outside(classER, 0o02, "PCT$ buffer", buffer)
	}
	return nil
}

// SNAP$: A0 has the address of a tag, a word that says what is to be dumped,
// and the A0 to be shown and restored.
//
//	X | A | R | length (15) | address (18)
func (a *activity) snapshot() error {
	address := int(a.A(0).H2())
	packet, ok := a.program.read(address, 3)
	if !ok {
		return outside(classER, 0o61, "SNAP$ packet", address)
	}
	first := int(packet[1].H2())
	words, ok := a.program.read(first, int(packet[1].Bits(32, 18)))
	if !ok {
		return outside(classER, 0o61, "storage for SNAP$", first)
	}
	a.SetRegister(isa.A0, packet[2])
	registers := ""
	for i, letter := range "XAR" {
		if packet[1]>>(35-i)&1 != 0 {
			registers += string(letter)
		}
	}
	a.programPrint(2, fmt.Sprintf(" SNAP$ %s  CALLED FROM %06o", strings.TrimLeft(fieldata.Unpack(packet[0]), "@"), a.P()-1))
	dump.Registers(a.programPrint, registers, a.Register)
	dump.Octal.Words(a.programPrint, first, words)
	return nil
}

func (a *activity) programPrint(advance int, text string) {
	a.run.putOrAbort(a.run.programOutlet("", false), advance, text)
}

