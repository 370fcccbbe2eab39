package track

import (
	"slices"
	"testing"

	"u1108/cpu/word"
)

func TestFileIsSparse(t *testing.T) {
	var f File
	_ = f.WriteAt([]word.Word{1, 2, 3}, 5*Words-1)
	got := []word.Word{9, 9, 9, 9, 9}
	_ = f.ReadAt(got, 5*Words-2)
	if want := []word.Word{0, 1, 2, 3, 0}; !slices.Equal(got, want) {
		t.Errorf("read %v, want %v", got, want)
	}
	if !slices.Equal(f.Allocated(), []int{4, 5}) || f.Extent() != 6*Words {
		t.Errorf("tracks %v, extent %d", f.Allocated(), f.Extent())
	}
	f.MarkSaved()
	f.Release(5, 100)
	if !slices.Equal(f.Changed(), []int{5}) || f.Extent() != 5*Words || f.Track(5) != nil {
		t.Errorf("after release: changed %v, extent %d", f.Changed(), f.Extent())
	}
}
