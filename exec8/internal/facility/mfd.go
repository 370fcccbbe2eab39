package facility

import (
	"time"

	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/programfile"
	"u1108/images/track"
)

// DirectoryItems returns the file's sectors of the master file directory, as DREAD$ gives them.
//
//	lead item                        main item
//	1-6  qualifier, file, project    1-8   qualifier, file, project, account
//	7-8  keys, or ////// if hidden   11    S1 disabled     12  T1 010 tape
//	9    S1 equipment, S2 S4 cycles, 13    S1 040 POS, 010 by word     14  type, as on @ASG
//	     S3 their limit, T3 newest   16    times assigned
//	                                 17    S1 equipment, S2 modes, T2 users, T3 F-cycle
//	                                 18-19 last reference, cataloguing
//	                                 20-23 H1 reserve, maximum, highest granule, highest track
//	                                 20-24 H2 granules on F2, -, F4, F8, F17; or reels in 20
//
// A tape has a third sector, with its reel numbers from word 2.
func (f *File) DirectoryItems() []word.Word {
	st := f.store
	items := make([]word.Word, 3*track.SectorWords)
	lead, main, reels := items, items[track.SectorWords:], items[2*track.SectorWords:]
	lead[0], main[0] = 0o500000000000, 0o200000000000
	for i, name := range []string{st.Qualifier, st.File, st.Project} {
		copy(lead[1+2*i:], fieldata.PackFixed(name, 2))
		copy(main[1+2*i:], fieldata.PackFixed(name, 2))
	}
	for i, key := range []string{st.ReadKey, st.WriteKey} {
		if key != "" && !f.hasKeys {
			key = "//////"
		}
		lead[7+i] = fieldata.PackFixed(key, 1)[0]
	}
	set := st.system.directory[st.key()]
	lead[9] = f.Equipment()<<30 | word.Word(len(set)<<24|st.CycleLimit<<18|len(set)<<12|set[0].Cycle())
	f.mainItem(main)
	if !f.IsTape() {
		return items[:2*track.SectorWords]
	}
	main[20] = word.Word(len(st.Reels))
	for i, reel := range st.Reels[:min(len(st.Reels), track.SectorWords-2)] {
		reels[2+i] = fieldata.PackFixed(reel, 1)[0]
	}
	return items
}

func (f *File) mainItem(main []word.Word) {
	st, g := f.store, f.store.granule()
	date := func(t time.Time) word.Word { return bit(!t.IsZero(), programfile.DateWord(t)) }
	copy(main[7:], fieldata.PackFixed(st.Account, 2))
	main[11] = bit(st.Disabled, 0o60) << 30
	main[12] = bit(f.IsTape(), 0o10) << 24
	main[13] = (bit(st.Positions, 0o40) | bit(st.equipment().byWord, 0o10)) << 30
	main[14] = fieldata.PackFixed(st.Equipment, 1)[0]
	main[16] = halves(0, st.Assignments)
	modes := bit(!st.Public, 0o10) | bit(st.WriteOnly, 0o2) | bit(st.ReadOnly, 0o1)
	main[17] = f.Equipment()<<30 | modes<<24 | word.Word(len(st.users))<<12 | word.Word(st.Cycle())
	main[18], main[19] = date(st.Referenced), date(st.Catalogued)
	tracks := st.entry().Tracks
	highest := max(f.Extent()/track.Words, tracks, 1) - 1
	for i, n := range []int{st.Reserve / g, st.Maximum / g, highest / g, highest} {
		main[20+i] = halves(n, 0)
	}
	if !f.IsTape() {
		main[20+drumCodes[st.equipment().drum]] |= halves(0, (tracks+g-1)/g)
	}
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
