package uniservo

import (
	"bytes"
	"testing"
	"time"

	"u1108/images/tape"
)

func loaded(reel *tape.Reel) *Drive {
	d := &Drive{Model: VIIIC, Width: tape.SevenTrack, Mode: Mode{Density: High, Noise: 18}}
	d.Load(reel)
	return d
}

func expect(t *testing.T, d *Drive, backward bool, frames string, want Outcome) {
	t.Helper()
	if r, got := d.Read(backward); got != want || string(r.Frames) != frames {
		t.Errorf("read %q with outcome %d, want %q with %d", r.Frames, got, frames, want)
	}
}

func TestWriteRewindAndAppendKeepsTheMarks(t *testing.T) {
	d := loaded(tape.Blank("R"))
	for _, frames := range []string{"\x01", "", "\x02", "\x03"} {
		d.Write([]byte(frames))
	}
	d.Rewind()
	expect(t, d, true, "", LoadPoint)
	expect(t, d, false, "\x01", Done)
	expect(t, d, false, "", Mark)
	d.Write([]byte{4})
	expect(t, d, false, "", Runaway)
	expect(t, d, true, "\x04", Done)
	expect(t, d, true, "", Mark)
}

func TestTimes(t *testing.T) {
	d := loaded(tape.Blank("R"))
	d.Write(make([]byte, 96_000))
	if got, want := d.Elapsed(), time.Second+6250*time.Microsecond; got != want {
		t.Errorf("96,000 frames and a gap take %v, want %v", got, want)
	}
	for block := make([]byte, 9000); d.Write(block) == Done; {
	}
	d.Elapsed()
	if d.Rewind(); d.Elapsed().Round(5*time.Second) != 2*time.Minute {
		t.Error("a full rewind does not take two minutes")
	}
}

func TestEndOfTape(t *testing.T) {
	d, block := loaded(tape.Blank("R")), make([]byte, 9000) // a foot, with its gap
	counts := map[Outcome]int{}
	for range 2410 {
		counts[d.Write(block)]++
	}
	if counts[Done] != 2375 || counts[EndOfTape] != 26 || counts[Runaway] != 9 {
		t.Errorf("outcomes %v", counts)
	}
}

func TestRingNoiseAndFaults(t *testing.T) {
	long := bytes.Repeat([]byte{1}, 18)
	d := loaded(&tape.Reel{Image: tape.Image{Records: []tape.Record{
		{Frames: long[:17], Fault: &tape.Damage{}}, {Frames: long, Fault: &tape.Damage{}},
	}}})
	if got := d.Write(long); got != NoRing {
		t.Errorf("writing gives %d", got)
	}
	expect(t, d, false, string(long), Misread)
}

func TestBCDWithEvenParityOnP7B(t *testing.T) {
	reel := tape.Blank("R")
	reel.Format = tape.P7B
	d := loaded(reel)
	d.Mode.BCD, d.Mode.Even = true, true
	d.Write([]byte{0o06, 0o60}) // A0
	if got := reel.Records[0].Frames; !bytes.Equal(got, []byte{0o161, 0o12}) {
		t.Errorf("recorded %o", got)
	}
	expect(t, d, true, "\x06\x30", Done)
}
