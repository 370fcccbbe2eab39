package symbiont

import (
	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/devices/unitrecord"
	"u1108/exec8/internal/task"
	"u1108/images/track"
)

// Spool is a drum file that a symbiont owns.
type Spool interface {
	track.Medium
	Settle(done func()) // lets the drum catch up with what has been read and written
	Release()
}

// Port is a symbiont's channel and its buffer in the Exec's core.
type Port struct {
	Tasks   *task.Scheduler
	Core    *cpu.Core
	Channel *cpu.Channel
	Buffer  int // the absolute address of unitrecord.BufferWords words

	status word.Word
	done   func()
}

// Interrupt takes the external interrupt that ends an operation.
func (p *Port) Interrupt(status word.Word) {
	p.status = status
	p.done()
}

func (p *Port) operate(function word.Word) word.Word {
	p.Tasks.Wait(func(done func()) {
		p.done = done
		p.Channel.Send(function)
	})
	return p.status
}

func (p *Port) write(function word.Word, text string) {
	words := fieldata.PackASCII(text)
	words = words[:min(len(words), unitrecord.BufferWords)]
	p.Core.WriteBlock(p.Buffer, words)
	p.Channel.StartOutput(cpu.AccessWord{Step: cpu.Up, Count: len(words), Address: p.Buffer}, false)
	p.operate(function)
}

func (p *Port) read() string {
	var words []word.Word
	for status := unitrecord.More; status&unitrecord.More != 0; {
		p.Channel.StartInput(cpu.AccessWord{Step: cpu.Up, Count: unitrecord.BufferWords, Address: p.Buffer}, false)
		status = p.operate(0)
		piece := make([]word.Word, status.H2())
		p.Core.ReadBlock(p.Buffer, piece)
		words = append(words, piece...)
	}
	return fieldata.UnpackASCII(words...)
}
