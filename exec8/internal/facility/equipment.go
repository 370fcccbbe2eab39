package facility

import (
	"cmp"
	"slices"
	"strconv"

	"u1108/cpu/word"
	"u1108/devices/uniservo"
	"u1108/exec8/internal/control"
	"u1108/images/site"
	"u1108/images/tape"
	"u1108/images/track"
)

// The drum subsystems, fastest first.
const (
	fh432 = iota
	fh1782
	fastrand
)

// equipment is a type that @ASG can ask for.
type equipment struct {
	code   word.Word // as FITEM$ gives it
	drum   int
	byWord bool // addressed by word, not by sector

	drive uniservo.Model
	width tape.Width // 0 leaves the choice to the reel
}

func (e equipment) isTape() bool { return e.drive.Speed != 0 }

// equipmentTypes gives a type that this machine lacks the nearest that it has.
var equipmentTypes = map[string]equipment{
	"F":   {code: 0o30, drum: fastrand},
	"F2":  {code: 0o30, drum: fastrand},
	"F3":  {code: 0o30, drum: fastrand},
	"FB":  {code: 0o30, drum: fastrand},
	"F14": {code: 0o30, drum: fastrand},
	"F40": {code: 0o30, drum: fastrand},
	"F4":  {code: 0o32, drum: fh432},
	"F8":  {code: 0o33, drum: fh1782},
	"F17": {code: 0o34, drum: fh1782},
	"D":   {code: 0o22, drum: fh1782, byWord: true},
	"D4":  {code: 0o20, drum: fh432, byWord: true},
	"D8":  {code: 0o21, drum: fh1782, byWord: true},
	"D17": {code: 0o22, drum: fh1782, byWord: true},

	"T":   {code: 0o1, drive: uniservo.VIIIC},
	"C":   {code: 0o1, drive: uniservo.VIIIC},
	"U":   {code: 0o1, drive: uniservo.VIIIC},
	"8C":  {code: 0o1, drive: uniservo.VIIIC, width: tape.SevenTrack},
	"12":  {code: 0o1, drive: uniservo.VIIIC, width: tape.SevenTrack},
	"16":  {code: 0o1, drive: uniservo.VIIIC, width: tape.SevenTrack},
	"6C":  {code: 0o2, drive: uniservo.VIC, width: tape.SevenTrack},
	"4C":  {code: 0o7, drive: uniservo.VIC, width: tape.SevenTrack},
	"8C9": {code: 0o5, drive: uniservo.VIIIC, width: tape.NineTrack},
	"6C9": {code: 0o6, drive: uniservo.VIC, width: tape.NineTrack},
	"T9":  {code: 0o5, drive: uniservo.VIIIC, width: tape.NineTrack},
	"C9":  {code: 0o5, drive: uniservo.VIIIC, width: tape.NineTrack},
	"U9":  {code: 0o5, drive: uniservo.VIIIC, width: tape.NineTrack},
	"U9H": {code: 0o5, drive: uniservo.VIIIC, width: tape.NineTrack},
	"U9V": {code: 0o5, drive: uniservo.VIIIC, width: tape.NineTrack},
	"12N": {code: 0o5, drive: uniservo.VIIIC, width: tape.NineTrack},
	"16N": {code: 0o5, drive: uniservo.VIIIC, width: tape.NineTrack},
}

const (
	defaultGranules = 128
	maxTracks       = 1 << 18 * track.PositionTracks
	scratchReel     = "SCRTCH"
)

// wants is the second and third fields of @ASG or @CAT.
type wants struct {
	equipment        string // empty if not given
	granule          string
	reserve, maximum int // in granules, or words; 0 if not given
	noise            int
	reels            []string
}

func parseWants(s *control.Statement) (w wants, err error) {
	field := s.Field(2)
	w.equipment = field.Sub(1)
	e, known := equipmentTypes[cmp.Or(w.equipment, "F")]
	switch {
	case !known:
		return w, reject(fieldError, "%s is not a type of equipment; F is mass storage and T is tape", w.equipment)
	case e.isTape():
		w.noise, err = number("noise constant", field.Sub(4))
	default:
		err = w.parseSpace(field)
	}
	if s.Field(3) != "" && (e.isTape() || w.equipment == "") && err == nil {
		err = w.parseReels(s.Field(3))
	}
	return w, err
}

func (w *wants) parseSpace(field control.Field) (err error) {
	if w.granule = field.Sub(3); w.granule != "" && w.granule != "TRK" && w.granule != "POS" {
		return reject(fieldError, "the granule %s is neither TRK nor POS", w.granule)
	}
	if w.reserve, err = number("reserve", field.Sub(2)); err != nil {
		return err
	}
	if w.maximum, err = number("maximum", field.Sub(4)); err != nil {
		return err
	}
	if w.maximum != 0 && w.maximum < w.reserve {
		return reject(fieldError, "the maximum, %d, is less than the reserve, %d", w.maximum, w.reserve)
	}
	return nil
}

func (w *wants) parseReels(field control.Field) error {
	for n, reel := range field.Subfields() {
		if n == maxReels {
			return reject(badReel, "a file may have no more than %d reels", maxReels)
		}
		if !tape.IsReelNumber(reel) {
			return reject(badReel, "the reel number %q is not one to six letters or digits", reel)
		}
		if reel != scratchReel && slices.Contains(w.reels, reel) {
			return reject(badReel, "reel %s is named twice", reel)
		}
		w.reels = append(w.reels, reel)
	}
	return nil
}

func number(what, text string) (int, error) {
	n, err := strconv.ParseUint(cmp.Or(text, "0"), 10, 30)
	if err != nil {
		return 0, reject(fieldError, "the %s %s is not a number of up to nine digits", what, text)
	}
	return int(n), nil
}

// describe fills in the entry of a new file.
func (w wants) describe(e *site.Entry) {
	if e.Equipment = cmp.Or(w.equipment, "F"); w.equipment == "" && w.reels != nil {
		e.Equipment = "T"
	}
	if equipmentTypes[e.Equipment].isTape() {
		e.Reels = w.reels
		return
	}
	e.Positions, e.Maximum = w.granule == "POS", defaultGranules
	if e.Positions {
		e.Maximum *= track.PositionTracks
	}
	w.resize(e)
}

// resize applies the reserve and the maximum, where they were given.
func (w wants) resize(e *site.Entry) {
	tracks := func(n int) int {
		switch {
		case equipmentTypes[e.Equipment].byWord:
			n = (n + track.Words - 1) / track.Words
		case w.granule == "POS" || w.granule == "" && e.Positions:
			n = min(n, maxTracks/track.PositionTracks) * track.PositionTracks
		}
		return min(n, maxTracks)
	}
	e.Reserve = cmp.Or(tracks(w.reserve), e.Reserve)
	e.Maximum = max(cmp.Or(tracks(w.maximum), e.Maximum), e.Reserve)
}

// suits reports whether a file is on the kind of equipment asked for.
func (w wants) suits(e equipment) bool {
	asked := equipmentTypes[w.equipment]
	return w.equipment == "" || asked.isTape() == e.isTape() && asked.byWord == e.byWord
}
