package exec8

import (
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/programfile"
)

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
