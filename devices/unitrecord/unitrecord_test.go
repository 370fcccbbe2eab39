package unitrecord

import (
	"math"
	"strings"
	"testing"

	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

const buffer = 0o1000

func attach(d cpu.Device) (*cpu.Machine, *cpu.Channel) {
	m := cpu.New(cpu.Config{Hosted: true})
	m.Channel(0).Attach(d)
	return m, m.Channel(0)
}

// operate sends a function and returns the status that ends it.
func operate(m *cpu.Machine, ch *cpu.Channel, function word.Word) word.Word {
	ch.Send(function)
	for {
		if stop := m.Run(cpu.Forever); stop.Reason == cpu.Interrupted {
			return stop.Status
		}
	}
}

func TestRatedSpeeds(t *testing.T) {
	var last string
	reader := &Reader{}
	reader.Load(make([]string, 900)...)
	for perMinute, device := range map[int]cpu.Device{
		900:  reader,
		1200: &Printer{Paper: func(_ bool, _ int, text string) { last = text }},
		300:  &Punch{Stacker: func(card string) { last = card }},
	} {
		m, ch := attach(device)
		m.Core.WriteBlock(buffer, fieldata.PackASCII("Text ¬"))
		last = ""
		for range perMinute {
			ch.StartOutput(cpu.AccessWord{Step: cpu.Up, Count: 2, Address: buffer}, false)
			operate(m, ch, PrintFunction(false, 1))
		}
		if took := m.Clock.Now().Seconds(); math.Abs(took-60) > 0.001 || device != reader && last != "Text ¬" {
			t.Errorf("%d images took %g seconds, and the last was %q", perMinute, took, last)
		}
	}
}

func TestLongCardComesInPieces(t *testing.T) {
	reader := &Reader{}
	reader.Load(strings.Repeat("X", 4*BufferWords+1))
	m, ch := attach(reader)
	for _, want := range []word.Word{More | BufferWords, 1, Empty} {
		ch.StartInput(cpu.AccessWord{Step: cpu.Up, Count: BufferWords, Address: buffer}, false)
		if status := operate(m, ch, 0); status != want {
			t.Errorf("status %v, want %v", status, want)
		}
	}
}
