package tapefile

import (
	"slices"
	"testing"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/programfile"
	"u1108/images/sdf"
	"u1108/images/tape"
	"u1108/images/track"
)

func record(width tape.Width, files ...[][]word.Word) *tape.Image {
	im := new(tape.Image)
	for _, blocks := range files {
		for _, block := range blocks {
			im.Records = append(im.Records, tape.Record{Frames: width.Frames(block)})
		}
		im.Records = append(im.Records, tape.Record{})
	}
	return im
}

func sample(width tape.Width) *tape.Image {
	var data track.File
	_ = sdf.WriteLines(&data, 0, []string{"ONE", "two"})
	return record(width,
		[][]word.Word{SavedLabel{Qualifier: "Q", File: "F"}.Block(), TrackBlock(0, 0, data.Track(0)[:])},
		ElementBlocks(programfile.FromLines(programfile.Item{Name: "E", Version: "V"}, []string{"TEXT"})),
		[][]word.Word{data.Track(0)[:3], data.Track(0)[3:20]},
		[][]word.Word{fieldata.Pack("CARD1 CARD2")},
	)
}

func TestFilesAsText(t *testing.T) {
	for _, width := range []tape.Width{tape.SevenTrack, tape.NineTrack} {
		files := Split(sample(width))
		for n, want := range [][]string{
			{"Q*F, saved by @COPY,G", "ONE", "two"},
			{"elements, written by @COPOUT", "@ELT,I E/V", "TEXT"},
			{"data in System Data Format", "ONE", "two"},
		} {
			lines, err := files[n].Text()
			if got := append([]string{files[n].Describe()}, lines...); err != nil || !slices.Equal(got, want) {
				t.Errorf("width %d, file %d: got %q, %v", width, n+1, got, err)
			}
		}
		if got := files[3].Cards(Codes["fieldata"], 6); files[3].Describe() != "" || !slices.Equal(got, []string{"CARD1", "CARD2"}) {
			t.Errorf("width %d: cards %q", width, got)
		}
	}
}

func TestTrackBlockHead(t *testing.T) {
	got := TrackBlock(2, 3, []word.Word{0o000001000002, 0o000004000000})
	if got[0] != 192 || got[1] != 0o000007000002 {
		t.Errorf("the head is %v", got[:2])
	}
}

func FuzzText(f *testing.F) {
	seed, _ := record(tape.SevenTrack, ElementBlocks(programfile.Element{Item: programfile.Item{Name: "E", Type: programfile.Symbolic}})).Encode()
	f.Add(seed)
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, file := range Split(tape.Decode(data)) {
			_, _ = file.Text()
			for name, code := range Codes {
				if got := file.Cards(code, 0); len(got) != len(file.Blocks) {
					t.Errorf("%s: %d blocks gave %d lines", name, len(file.Blocks), len(got))
				}
			}
		}
	})
}
