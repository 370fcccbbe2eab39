package facility

import (
	"slices"
	"time"

	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/programfile"
	"u1108/images/site"
	"u1108/images/track"
)

// The kinds of item in a file's entry, in their order.
const (
	leadItem = iota
	mainItem
	reelItem
)

// DirectoryItems is DREAD$: it returns the file's entry in the master file
// directory, from a sector of the lead item (0), the main item (1) or the reel item (2) on.
func (f *File) DirectoryItems(item, sector int) []word.Word {
	items := f.directoryItems()
	words := slices.Concat(items[min(item, len(items)):]...)
	return words[min(sector*track.SectorWords, len(words)):]
}

// directoryItems returns the items by kind. A tape of many reels has a reel item, with further numbers from word 2.
func (f *File) directoryItems() [][]word.Word {
	items := [][]word.Word{leadItem: f.leadItem(), mainItem: f.mainItem()}
	if len(f.store.Reels) <= mainItemReels {
		return items
	}
	reels := newSector(word.Sign)
	putReels(reels[2:], f.store.Reels[mainItemReels:])
	return append(items, reels)
}

// mainItemReels is how many reel numbers the main item itself holds, in its last words.
const mainItemReels = 2

func putReels(words []word.Word, reels []string) {
	for i, reel := range reels[:min(len(reels), len(words))] {
		words[i] = fieldata.PackFixed(reel, 1)[0]
	}
}

// newSector returns a directory sector with some names, of two words each, from word 1.
func newSector(head word.Word, names ...string) []word.Word {
	sector := make([]word.Word, track.SectorWords)
	sector[0] = head
	for i, name := range names {
		copy(sector[1+2*i:], fieldata.PackFixed(name, 2))
	}
	return sector
}

// leadItem describes the set of F-cycles.
//
//	1-6  qualifier, file, project
//	7-8  keys, or ////// if the run has not given them
//	9    S1 equipment, S2 and S4 cycles, S3 their limit, T3 the newest
func (f *File) leadItem() []word.Word {
	st := f.store
	lead := newSector(0o500000000000, st.Qualifier, st.File, st.Project)
	for i, key := range []string{st.ReadKey, st.WriteKey} {
		if key != "" && !f.hasKeys {
			key = "//////"
		}
		lead[7+i] = fieldata.PackFixed(key, 1)[0]
	}
	set := st.system.directory[st.key()]
	lead[9] = f.Equipment()<<30 | word.Word(len(set)<<24|st.CycleLimit<<18|len(set)<<12|set[0].Cycle())
	return lead
}

// mainItem describes one F-cycle.
//
//	1-8    qualifier, file, project, account
//	11-13  S1 disabled; T1 010 tape; S1 040 POS, 010 addressed by word
//	14-15  type, as on @ASG; H2 times assigned
//	17     S1 equipment, S2 modes, T2 users, T3 F-cycle
//	18-19  last reference, cataloguing
//	20-23  H1 reserve, maximum, highest granule, highest track
//	20-24  H2 granules on F2, -, F4, F8, F17; or a count of reels in 20, and two numbers in 26-27
func (f *File) mainItem() []word.Word {
	st, g := f.store, f.store.granule()
	date := func(t time.Time) word.Word { return bit(!t.IsZero(), programfile.DateWord(t)) }
	main := newSector(0o200000000000, st.Qualifier, st.File, st.Project, st.Account)
	main[11] = bit(st.Disabled, 0o60) << 30
	main[12] = bit(f.IsTape(), 0o10) << 24
	main[13] = (bit(st.Positions, 0o40) | bit(st.equipment().byWord, 0o10)) << 30
	main[14] = fieldata.PackFixed(st.Equipment, 1)[0]
	main[15] = halves(0, st.Assignments)
	modes := bit(!st.Public, 0o10) | bit(st.WriteOnly, 0o2) | bit(st.ReadOnly, 0o1)
	main[17] = f.Equipment()<<30 | modes<<24 | word.Word(len(st.users))<<12 | word.Word(st.Cycle())
	main[18], main[19] = date(st.Referenced), date(st.Catalogued)
	tracks := st.entry().Tracks
	highest := max(f.Extent()/track.Words, tracks, 1) - 1
	for i, n := range []int{st.Reserve / g, st.Maximum / g, highest / g, highest} {
		main[20+i] = halves(n, 0)
	}
	if f.IsTape() {
		main[20] = word.Word(len(st.Reels))
		putReels(main[len(main)-mainItemReels:], st.Reels)
	} else {
		main[20+drumCodes[st.equipment().drum]] |= halves(0, (tracks+g-1)/g)
	}
	return main
}

// SetModes is DBITS$: H2 of a word selects modes, and H1 gives their new values.
func (f *File) SetModes(w word.Word) error {
	const private, readOnly, writeOnly = 0o1000, 0o200, 0o100
	set := func(mode word.Word, was bool) bool {
		if w&mode == 0 {
			return was
		}
		return w.H1()&mode != 0
	}
	return f.Change(func(e *site.Entry) {
		e.Public = !set(private, !e.Public)
		e.WriteOnly, e.ReadOnly = set(writeOnly, e.WriteOnly), set(readOnly, e.ReadOnly)
	})
}

// drumCodes are the subsystems' equipment codes less 030, which index the Exec's tables.
var drumCodes = [...]int{fh432: 2, fh1782: 4, fastrand: 0}

// Availability returns the table of MSALL$. H1 of the word for each kind of
// drum locates an entry, whose words 1 and 2 are the tracks and positions available.
func (s *System) Availability() []word.Word {
	const kinds = 8
	table := make([]word.Word, kinds)
	for class, code := range drumCodes {
		tracks := s.available(class)
		table[code] = halves(len(table), 0)
		table = append(table, 0, word.Word(tracks), word.Word(tracks/track.PositionTracks))
	}
	return table
}

// Configuration returns the part of the master configuration table by which a
// directory address is understood. T2 of word 8 is the length of the header. A word for
// each channel follows, whose T3 locates an entry with the equipment code in S1.
func (s *System) Configuration() []word.Word {
	const headerWords = 9
	table := make([]word.Word, headerWords+cpu.NumChannels+1) // the last is the entry of a channel with no such equipment
	table[8] = headerWords << 12
	for n := range cpu.NumChannels {
		table[headerWords+n] = headerWords + cpu.NumChannels
	}
	for channel, kind := range []string{fh432Channel: "F4", fh1782Channel: "F17", fastrandChannel: "F2", tapeChannel: "8C"} {
		if kind != "" {
			table[headerWords+channel] = word.Word(len(table))
			table = append(table, equipmentTypes[kind].code<<30)
		}
	}
	return table
}
