package exec8

import (
	"time"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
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
