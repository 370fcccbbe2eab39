package tape

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"u1108/cpu/word"
)

// summary gives each record's frames in hexadecimal, with ! and an offset for a fault.
func summary(im *Image) string {
	text := im.Format.String()
	for _, r := range im.Records {
		if text += fmt.Sprintf(" [%x]", r.Frames); r.Fault != nil {
			text += fmt.Sprint("!", r.Fault.Offset)
		}
	}
	if im.Cut != nil {
		text += fmt.Sprint(" cut ", im.Cut.Offset)
	}
	return text
}

const odd = "\x03\x00\x00\x00abc\x00\x03\x00\x00\x00"

var images = []struct{ name, data, want string }{
	{"padded record and mark", odd + "\x00\x00\x00\x00", "SIMH [616263] []"},
	{"padding left out", "\x03\x00\x00\x00abc\x03\x00\x00\x00" + odd, "SIMH [616263] [616263]"},
	{"gap, then end of medium", "\xfe\xff\xff\xff" + odd + "\xff\xff\xff\xffrubbish", "SIMH [616263]"},
	{"flagged record", "\x02\x00\x00\x80ab\x02\x00\x00\x80", "SIMH [6162]!0"},
	{"cut in a record", odd + "\x09\x00\x00\x00abc", "SIMH [616263] cut 12"},
	{"cut in a length", odd + "\x09", "SIMH [616263] cut 12"},
	{"lengths differ", odd + "\x02\x00\x00\x00ab\x04\x00\x00\x00", "SIMH [616263] cut 12"},
	{"cut, and a length that starts like P7B", "\xa8\x00\x00\x00abc", "SIMH cut 0"},
	{"P7B", "\x81\x02\x43\x8f\x84\x80", "P7B [010243] [] [04]"},
	{"P7B parity", "\x81\x02\x03\x04\x8f", "P7B [01020304]!2 []"},
}

func TestDecode(t *testing.T) {
	for _, c := range images {
		if got := summary(Decode([]byte(c.data))); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestOddRecordIsPaddedOnWriting(t *testing.T) {
	im := Image{Records: []Record{{Frames: []byte("abc")}, {}}}
	if got, _ := im.Encode(); string(got) != odd+"\x00\x00\x00\x00" {
		t.Errorf("got %q", got)
	}
}

func TestConvertAddsParityAndRefusesNineTracks(t *testing.T) {
	p7b, err := (&Image{Records: []Record{{Frames: []byte{0, 1, 3}}, {}}}).Convert(P7B)
	if err != nil {
		t.Fatal(err)
	}
	if got, _ := p7b.Encode(); string(got) != "\xc0\x01\x43\x8f" {
		t.Errorf("got %q", got)
	}
	if _, err := (&Image{Records: []Record{{Frames: []byte{0xc1}}}}).Convert(P7B); err == nil {
		t.Error("nine tracks went into P7B")
	}
}

func TestFramesAndWords(t *testing.T) {
	words := []word.Word{0x123456789, 0xabcdef012, 0xfffffffff}
	nine := NineTrack.Frames(words)
	if want := "123456789abcdef012fffffffff0"; fmt.Sprintf("%x", nine) != want {
		t.Errorf("nine tracks: %x", nine)
	}
	for _, c := range []struct {
		width  Width
		frames []byte
		want   []word.Word
		short  int
	}{
		{NineTrack, nine, words, 0},
		{NineTrack, nine[:2], []word.Word{0x123400000}, 2},
		{SevenTrack, SevenTrack.Frames(words), words, 0},
		{SevenTrack, []byte{1, 2, 3, 4, 5, 6, 0o107}, []word.Word{0o010203040506, 0o070000000000}, 1},
	} {
		if got, short := c.width.Words(c.frames); !slices.Equal(got, c.want) || short != c.short {
			t.Errorf("%x: got %v and %d short", c.frames, got, short)
		}
	}
}

func TestBCD(t *testing.T) {
	if got := ToBCD([]byte{0o06, 0o05, 0o60, 0o37}); !bytes.Equal(got, []byte{0o61, 0o20, 0o12, 0o31}) { // A, blank, 0, Z
		t.Errorf("got %o", got)
	}
	for code := range byte(64) {
		if got := FromBCD(ToBCD([]byte{code}))[0]; got != code {
			t.Errorf("%o comes back as %o", code, got)
		}
	}
}

func TestParseMount(t *testing.T) {
	if got, err := ParseMount("a1=x=y,z.tap,ring"); err != nil || got != (Mount{"A1", "x=y,z.tap", true}) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, bad := range []string{"", "A", "A=", "=x", "TOOLONG=x", "A/B=x", "A=,ring"} {
		if _, err := ParseMount(bad); err == nil {
			t.Errorf("%q was accepted", bad)
		}
	}
}

func TestFailedSaveLeavesTheOldImage(t *testing.T) {
	path := filepath.Join(t.TempDir(), "old.p7b")
	const old = "\x81\x02\x8f"
	if err := os.WriteFile(path, []byte(old), 0o666); err != nil {
		t.Fatal(err)
	}
	reel, err := Mount{"R", path, true}.Open()
	if err != nil {
		t.Fatal(err)
	}
	reel.Write(0, Record{Frames: []byte{0xff}})
	if err := reel.Save(); err == nil || !strings.Contains(err.Error(), "is as it was") {
		t.Errorf("got %v", err)
	}
	if got, _ := os.ReadFile(path); string(got) != old {
		t.Errorf("the image is now %q", got)
	}
}

func FuzzDecode(f *testing.F) {
	for _, c := range images {
		f.Add([]byte(c.data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		im := Decode(data)
		im.Format = SIMH
		again := decodeSIMH(im.encodeSIMH())
		if !slices.EqualFunc(im.Records, again.Records, func(a, b Record) bool { return bytes.Equal(a.Frames, b.Frames) }) {
			t.Errorf("%s came back as %s", summary(im), summary(again))
		}
	})
}

func TestImageIsCutAtItsLimits(t *testing.T) {
	marks := Decode(make([]byte, lengthBytes*(maxRecords+1)))
	if len(marks.Records) != maxRecords || marks.Cut == nil || marks.Cut.Offset != lengthBytes*maxRecords {
		t.Errorf("of too many marks, %d were read, and then: %v", len(marks.Records), marks.Cut)
	}
	for _, format := range []Format{SIMH, P7B} {
		frames := slices.Repeat([]byte{1}, maxFrames+1)
		data, _ := (&Image{Format: format, Records: []Record{{Frames: frames[1:]}, {Frames: frames}}}).Encode()
		if im := Decode(data); len(im.Records) != 1 || im.Cut == nil {
			t.Errorf("%v: %d records were read, and then: %v", format, len(im.Records), im.Cut)
		}
	}
}
