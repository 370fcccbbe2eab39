package facility

import (
	"slices"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/devices/uniservo"
	"u1108/images/track"
)

// ItemWords is the length of the fullest answer to FITEM$, with the internal name.
const ItemWords = 13

// Item returns words 2 onward of the packet of FITEM$, FACIL$ and FACIT$.
//
//	2-3  file name
//	4-5  qualifier
//	6    equipment | access | granule or units | relative F-cycle | F-cycle (12)
//	7    the options of @ASG
//
//	     sectors                          words    tape
//	8    reserve | maximum, in granules   reserve  reels | channel | noise | modes (18)
//	9    highest track | highest granule  maximum  channel | unit
//	10                                             reel index in S3, blocks passed in T3
//	11-12                                          this reel and the next
func (f *File) Item() []word.Word {
	st := f.store
	item := make([]word.Word, ItemWords)
	copy(item[2:], fieldata.PackFixed(st.File, 2))
	copy(item[4:], fieldata.PackFixed(st.Qualifier, 2))
	item[6] = st.equipment().code<<30 | f.accessBits()<<24 | word.Word(st.Cycle())
	if c := f.asked; c.Signed {
		item[6] = item[6].WithSixth(4, word.Word(max(c.N, -c.N)&0o17)|bit(c.N < 0, 0o40))
	}
	item[7] = word.Word(f.options)
	highest := max(f.Extent()/track.Words-1, 0)
	switch {
	case f.tape != nil:
		f.tape.describe(item)
	case st.equipment().byWord:
		item[8], item[9] = word.Word(st.Reserve*track.Words), word.Word(st.Maximum*track.Words)
	case !f.IsTape():
		g := st.granule()
		item[6] = item[6].WithSixth(3, bit(st.Positions, 1))
		item[8], item[9] = halves(st.Reserve/g, st.Maximum/g), halves(highest, max(highest, st.Reserve-1)/g)
	}
	return item[2:]
}

func halves(h1, h2 int) word.Word {
	return word.Halves(min(word.Word(h1), word.HalfMask), min(word.Word(h2), word.HalfMask))
}

func bit(set bool, value word.Word) word.Word {
	if set {
		return value
	}
	return 0
}

func (f *File) accessBits() word.Word {
	st := f.store
	return bit(f.exclusive, 0o40) |
		bit(!f.canRead && !st.WriteOnly, 0o20) | bit(!f.canWrite && !st.ReadOnly, 0o10) |
		bit(!f.canRead && st.WriteOnly, 0o4) | bit(!f.canWrite && st.ReadOnly, 0o2) |
		bit(st.equipment().byWord, 0o1)
}

func (t *transport) describe(item []word.Word) {
	density := slices.Index([]int{0, uniservo.Low, uniservo.Medium, uniservo.High}, min(t.Mode.Density, uniservo.High))
	modes := bit(t.Mode.Even, 0o40) | word.Word(density)<<3 | bit(t.Mode.BCD, 0o4)
	item[6] = item[6].WithSixth(3, 1)
	item[8] = (modes<<9).WithSixth(1, word.Word(len(t.reels))).WithSixth(3, word.Word(t.Mode.Noise/6))
	item[9] = halves(tapeChannel, t.unit)
	item[10] = word.Word(t.Position()&0o7777).WithSixth(3, word.Word(t.index))
	for i, reel := range t.reels[t.index:min(t.index+2, len(t.reels))] {
		item[11+i] = fieldata.PackFixed(reel.Reel, 1)[0]
	}
}
