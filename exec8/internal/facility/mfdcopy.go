package facility

import (
	"slices"

	"u1108/cpu/word"
	"u1108/images/track"
)

// The links in a directory item.
const (
	leadCycles     = 11 // of a lead item, from here on: to each main item, newest first
	moreLeadCycles = 1  // the same in its second sector, to which word 0 links
	mainReels      = 0  // of a tape's main item
	mainLead       = 11 // back to the lead item
)

// allocationTracks is how many tracks one allocation sector describes.
const allocationTracks = 9

// directoryImage is the directory's tracks. The first sector of every nine of them is an
// allocation sector: for each track its address, and two words with a bit for each sector in use.
type directoryImage []word.Word

// directoryAddress is that of a sector as a link gives it: the channel, the unit, and the sector in H2.
func directoryAddress(sector int) word.Word { return fastrandChannel<<24 | word.Word(sector) }

// add stores an item and returns its sector.
func (d *directoryImage) add(item []word.Word) int {
	const groupSectors = allocationTracks * track.Sectors
	sector := len(*d) / track.SectorWords
	*d = append(*d, make([]word.Word, track.SectorWords)...)
	if sector%groupSectors == 0 {
		return d.add(item)
	}
	copy(d.sector(sector), item)
	entry := d.sector(sector - sector%groupSectors)[sector%groupSectors/track.Sectors*3:]
	entry[0] = directoryAddress(sector - sector%track.Sectors)
	entry[1+sector%track.Sectors/32] |= word.Sign >> (sector % 32)
	return sector
}

func (d *directoryImage) sector(n int) []word.Word {
	return (*d)[n*track.SectorWords:][:track.SectorWords]
}

// link points a word of one sector at another, and takes away the sign that says there is no link.
func (d *directoryImage) link(from, at, to int) {
	w := &d.sector(from)[at]
	*w = *w&^word.Sign | directoryAddress(to)
}

// addFile returns the sector of the lead item.
func (d *directoryImage) addFile(cycles []*store) (first int) {
	lead, at := 0, leadCycles
	for _, st := range cycles {
		items := (&File{store: st}).directoryItems()
		if lead == 0 {
			first = d.add(items[leadItem])
			lead = first
		}
		if at == track.SectorWords {
			more := d.add([]word.Word{word.Sign})
			d.link(lead, 0, more)
			lead, at = more, moreLeadCycles
		}
		main := d.add(items[mainItem])
		d.link(lead, at, main)
		d.sector(main)[mainLead] |= directoryAddress(first)
		if len(items) > reelItem {
			d.link(main, mainReels, d.add(items[reelItem]))
		}
		at++
	}
	return first
}

// addSearchItems chains the files together, and returns the word of the look-up table that leads to them.
// A search item has five entries from word 1, each a qualifier, a file and the link to its lead item.
func (d *directoryImage) addSearchItems(leads []int) (lookUp word.Word) {
	const entries, nameWords = 5, 4
	previous := 0
	for some := range slices.Chunk(leads, entries) {
		item := []word.Word{word.Sign}
		for _, lead := range some {
			item = append(append(item, d.sector(lead)[1:1+nameWords]...), directoryAddress(lead))
		}
		sector := d.add(item)
		if previous == 0 {
			lookUp = word.Sign | directoryAddress(sector)
		} else {
			d.link(previous, 0, sector)
		}
		previous = sector
	}
	return lookUp
}

// CopyDirectory is DGET$: it writes the items of the files that the run may use from track 1 of f.
// Word 1 of the file is the length of the look-up table, which starts in sector 1, and word 2 is
// (that track + 1, the track after the last). The table has one word, so that every name hashes to it.
func (r *Run) CopyDirectory(f *File) error {
	var image directoryImage
	var leads []int
	for _, k := range r.system.keys() {
		if cycles := slices.DeleteFunc(r.system.cycles(k), func(st *store) bool { return !st.OpenTo(r.Project) }); len(cycles) > 0 {
			leads = append(leads, image.addFile(cycles))
		}
	}
	lookUp := image.addSearchItems(leads)
	tracks := (len(image) + track.Words - 1) / track.Words
	words := make([]word.Word, (1+tracks)*track.Words)
	words[1], words[2], words[track.SectorWords] = 1, halves(2, 1+tracks), lookUp
	copy(words[track.Words:], image)
	return f.WriteAt(words, 0)
}
