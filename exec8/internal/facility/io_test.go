package facility

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/images/tape"
	"u1108/images/track"
)

const buffer = 0o10000

// step is a request on the file F of run A, and what it must give.
type step struct {
	function       Function
	address, count int
	data           []word.Word // to write, or the sentinel
	want           string      // status, words moved, and any short frames, find address and first words read
}

func (b *bench) start(owner any, s step, done func(string)) {
	r := Request{Function: s.function, Address: s.address, Count: max(s.count, len(s.data)), Owner: owner}
	r.Buffers = func() []cpu.AccessWord { return []cpu.AccessWord{{Step: cpu.Up, Count: r.Count, Address: buffer}} }
	if len(s.data) > 0 {
		r.Sentinel = s.data[0]
	}
	b.Machine.Core.WriteBlock(buffer, s.data)
	f := b.run("A").Internal("F")
	f.Start(r, func(c Completion) {
		got := fmt.Sprintf("%02o %d", int(c.Status), c.Count)
		if c.Short != 0 {
			got += fmt.Sprint(" short ", c.Short)
		}
		if c.Found >= 0 {
			got += fmt.Sprint(" at ", c.Found)
		}
		if fn, _ := f.function(s.function); fn.flow == intoCore {
			for n := range min(c.Count, 3) {
				got += fmt.Sprintf(" %o", uint64(b.Machine.Core.Read(buffer+n)))
			}
		}
		done(got)
	})
}

func (b *bench) steps(steps ...step) {
	b.Helper()
	for n, s := range steps {
		got := "no answer"
		b.start(b, s, func(outcome string) { got = outcome })
		if b.drain(); got != s.want {
			b.Errorf("step %d, function %03o: got %q, want %q", n+1, int(s.function), got, s.want)
		}
	}
}

func words(w ...word.Word) []word.Word { return w }

func assigned(t *testing.T, statement string, reels ...tape.Mount) *bench {
	b := newBench(t, Config{Reels: reels})
	b.script("A " + statement)
	return b
}

func TestSectorsTracksAndMaximum(t *testing.T) {
	assigned(t, "@ASG,T F.,F/1/TRK/4").steps(
		step{Read, 63, 56, nil, "05 28 0 0 0"}, // the reserve reads as zeros
		step{Write, 130, 0, words(1, 2, 3), "00 3"},
		step{Write, 130, 0, words(4), "00 1"},
		step{Read, 130, 28, nil, "00 28 4 0 0"}, // the rest of a sector is cleared
		step{Read, 64, 28, nil, "05 0"},
		step{Acquire, 64, 1, nil, "00 0"},
		step{Read, 64, 2, nil, "00 2 0 0"},
		step{Write, 255, 29, nil, "22 0"},
		step{Write, 255, 28, nil, "00 28"},
		step{ReadAndRelease, 128, track.Words, nil, "00 1792 0 0 0"},
		step{Read, 130, 1, nil, "05 0"},
		step{Release, 64, 28, nil, "00 0"}, // less than a granule
		step{Read, 64, 1, nil, "00 1 0"},
		step{Rewind, 0, 0, nil, "24 0"},
	)
}

func TestPositionGranule(t *testing.T) {
	assigned(t, "@ASG,T F.,F//POS/2").steps(
		step{Write, 4096, 0, words(1), "00 1"},
		step{Read, 8191, 56, nil, "05 28 0 0 0"},
		step{Write, 8192, 0, words(1), "22 0"},
	)
}

func TestSearches(t *testing.T) {
	assigned(t, "@ASG,T F.").steps(
		step{Write, 2, 0, words(5, 6, 7), "00 3"},
		step{Write, 64, 0, words(6, 1), "00 2"},
		step{TrackSearchAll, 0, 2, words(6), "00 2 at 2 5 6"},
		step{TrackSearchFirst, 0, 2, words(6), "03 0"},
		step{PositionSearchFirst, 0, 2, words(6), "00 2 at 64 6 1"},
		step{PositionSearchAll, 3, 2, words(7), "03 0"},
	)
	assigned(t, "@ASG,T F.,D4").steps(
		step{Write, 10, 0, words(1, 2, word.Mask, 4, 5), "00 5"},
		step{Write, 11, 0, words(3), "00 1"},
		step{BlockRead, 10, 9, nil, "01 3 1 3 777777777777"},
		step{Search, 0, 0, words(4), "00 0 at 13"},
		step{SearchRead, 0, 2, words(4), "00 2 at 13 4 5"},
		step{BlockSearch, 0, 0, words(4), "01 0"},
		step{BlockSearchRead, 0, 9, words(3), "01 2 at 11 3 777777777777"},
	)
}

func TestKeysWithholdAccess(t *testing.T) {
	b := assigned(t, "@CAT F/R/W.,F/1")
	b.script("A @ASG,A F/R. => 0002")
	b.steps(step{Read, 0, 1, nil, "00 1 0"}, step{Write, 0, 1, nil, "20 0"})
	b.script("A @FREE F.\nA @ASG,A F//W. => 0001")
	b.steps(step{Read, 0, 1, nil, "20 0"}, step{Write, 0, 1, nil, "00 1"})
}

func TestLocks(t *testing.T) {
	b, got := assigned(t, "@ASG,T F.,F/1"), ""
	b.steps(step{Unlock, 0, 1, nil, "35 0"}, step{ReadAndLock, 0, 28, nil, "00 28 0 0 0"})
	b.start("other", step{Read, 0, 1, nil, ""}, func(outcome string) { got = outcome })
	b.steps(step{Write, 0, 0, words(7), "00 1"}, step{ReadAndLock, 0, 1, nil, "00 1 7"})
	if got != "00 1 7" {
		t.Errorf("the waiting read gave %q", got)
	}
	b.start("other", step{Read, 0, 1, nil, ""}, func(string) {})
	if b.drain(); b.Machine.Clock.Now() < lockLimit {
		t.Error("the second read did not wait")
	}
	b.steps(step{Write, 0, 0, words(8), "10 0"}, step{ReadAndLock, 0, 1, nil, "00 1 7"})
	b.script("A program")
	b.steps(step{Unlock, 0, 1, nil, "35 0"})
}

func TestDrumsTakeTheirTime(t *testing.T) {
	for equipment, want := range map[string]time.Duration{"F2": 68182 * time.Microsecond, "F4": 7292 * time.Microsecond} {
		b := assigned(t, "@ASG,T F.,"+equipment)
		b.steps(step{Write, 0, track.Words, nil, "00 1792"})
		if now, spent := b.Machine.Clock.Now().Duration(), b.run("A").IOTime(); now.Round(time.Microsecond) != want || spent.Round(time.Microsecond) != want {
			t.Errorf("%s: a track takes %v and is charged as %v, want %v", equipment, now, spent, want)
		}
	}
}

func TestTapeMotion(t *testing.T) {
	for _, equipment := range []string{"8C", "8C9"} {
		assigned(t, "@ASG,T F.,"+equipment).steps(
			step{Write, 0, 0, words(1, 2, 3), "00 3"},
			step{WriteMark, 0, 0, nil, "00 0"},
			step{SkipWrite, 0, 0, words(4, 5), "00 2"},
			step{Write, 0, 0, nil, "25 0"},
			step{Read, 0, 9, nil, "12 0"},
			step{ReadBackward, 0, 9, nil, "00 2 5 4"},
			step{BackwardFile, 0, 0, nil, "00 0"},
			step{ReadBackward, 0, 2, nil, "00 2 3 2"},
			step{MoveBackward, 0, 0, nil, "02 0"},
			step{Read, 0, 2, nil, "00 2 1 2"},
			step{Read, 0, 9, nil, "01 0"},
			step{RewindInterlock, 0, 0, nil, "00 0"},
			step{ForwardFile, 0, 0, nil, "00 0"},
			step{Read, 0, 9, nil, "00 2 4 5"},
			step{TrackSearchAll, 0, 0, nil, "24 0"},
		)
	}
}

func imageFile(t *testing.T, data string) string {
	path := filepath.Join(t.TempDir(), "reel.tap")
	if err := os.WriteFile(path, []byte(data), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestShortWordsDamageAndRing(t *testing.T) {
	const image = "\x07\x00\x00\x00\x01\x02\x03\x04\x05\x06\x07\x00\x07\x00\x00\x00" + "\x09\x00\x00\x00cut"
	path := imageFile(t, image)
	b := assigned(t, "@ASG,T F.,T,R", tape.Mount{Reel: "R", Path: path})
	b.steps(
		step{Read, 0, 9, nil, "04 2 short 1 10203040506 70000000000"},
		step{Read, 0, 9, nil, "12 0"},
		step{ReadBackward, 0, 9, nil, "04 2 short 1 20304050607 1"},
		step{Write, 0, 0, words(1), "20 0"},
		step{WriteMark, 0, 0, nil, "20 0"},
	)
	if !slices.ContainsFunc(b.console, func(line string) bool { return strings.Contains(line, "at byte offset 16") }) {
		t.Errorf("the console has %q", b.console)
	}
	b.script("A fin")
	if got, _ := os.ReadFile(path); b.Close() != nil || string(got) != image {
		t.Errorf("the image has become %q", got)
	}
}

func TestImageChangesOnlyWhenTheTapeIsFreed(t *testing.T) {
	const mark = "\x00\x00\x00\x00"
	path := imageFile(t, mark)
	b := assigned(t, "@ASG,T F.,T,R", tape.Mount{Reel: "R", Path: path, Ring: true})
	b.steps(
		step{SetMode, 0, 0, words(0o010000000000), "00 0"}, // translate
		step{MoveForward, 0, 0, nil, "01 0"},
		step{Write, 0, 0, words(0o060505050560), "00 1"},
	)
	if got, _ := os.ReadFile(path); string(got) != mark {
		t.Errorf("half a tape was written: %q", got)
	}
	b.script("A error")
	if got, _ := os.ReadFile(path); string(got) != mark+"\x06\x00\x00\x00\x31\x10\x10\x10\x10\x0a\x06\x00\x00\x00" {
		t.Errorf("the image is %q", got)
	}
}

func TestReelSwaps(t *testing.T) {
	b := assigned(t, "@ASG,C F.,T,R1/R2")
	f := b.run("A").Internal("F")
	for n := range word.Word(3) {
		b.steps(step{Write, 0, 0, words(n), "00 1"})
		if n < 2 && f.SwapReel("") != nil {
			t.Fatal("no next reel")
		}
	}
	f.FirstReel()
	b.steps(step{Read, 0, 1, nil, "00 1 0"})
	if err := f.SwapReel("S00001"); err != nil {
		t.Fatal(err)
	}
	b.steps(step{Read, 0, 1, nil, "00 1 2"})
	if got := f.Entry().Reels; !slices.Equal(got, []string{"R1", "R2", "S00001"}) || b.console[1] != "LOAD R2 04/00 F -2 A" {
		t.Errorf("reels %q, console %q", got, b.console)
	}
}

func TestFullDrumsLeaveRoomToSpool(t *testing.T) {
	b := assigned(t, "@ASG,T F.")
	for d := b.drums[fastrand]; d.Available() > spoolTracks+1; {
		d.Acquire()
	}
	b.steps(step{Write, 0, 0, words(1), "00 1"}, step{Write, track.Sectors, 0, words(1), "22 0"})
	if err := b.Spool().WriteAt(words(1), 0); err != nil {
		t.Error(err)
	}
}

func TestFileHoldsNoMoreThanOneUnit(t *testing.T) {
	b := assigned(t, "@ASG,T F.,F///99999")
	st := b.run("A").Internal("F").store
	for n := range unitTracks {
		if err := st.place(n); err != nil {
			t.Fatal(err)
		}
	}
	b.steps(step{Write, 0, 0, words(1), "00 1"}, step{Write, unitTracks * track.Sectors, 0, words(1), "22 0"})
}
