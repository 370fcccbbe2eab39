package site

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"time"

	"u1108/images/tape"
	"u1108/images/track"
)

// LastCycle is the absolute F-cycle after which numbering starts again at 1.
const LastCycle = 999

// Entry is what the master file directory knows of one F-cycle of a file.
type Entry struct {
	Qualifier string `json:"qualifier"`
	File      string `json:"file"`
	// Generation orders the cycles of a file. Unlike the cycle, it never wraps round.
	Generation int `json:"generation"`
	CycleLimit int `json:"cycleLimit"`

	Project   string `json:"project"`
	Account   string `json:"account,omitempty"`
	ReadKey   string `json:"readKey,omitempty"`
	WriteKey  string `json:"writeKey,omitempty"`
	Public    bool   `json:"public,omitempty"`
	ReadOnly  bool   `json:"readOnly,omitempty"`
	WriteOnly bool   `json:"writeOnly,omitempty"`
	Disabled  bool   `json:"disabled,omitempty"`

	Equipment string `json:"equipment"`           // as on @ASG: F2, D4, 8C
	Positions bool   `json:"positions,omitempty"` // the granule is a position, not a track
	Reserve   int    `json:"reserve,omitempty"`   // in tracks
	Maximum   int    `json:"maximum,omitempty"`   // in tracks
	Tracks    int    `json:"tracks,omitempty"`    // that hold data

	Reels []string `json:"reels,omitempty"`
	Modes string   `json:"modes,omitempty"` // a tape's option letters

	Catalogued  time.Time `json:"catalogued"`
	Referenced  time.Time `json:"referenced"`
	Assignments int       `json:"assignments,omitempty"`
}

// Cycle returns the absolute F-cycle, from 1 to 999.
func (e Entry) Cycle() int { return ((e.Generation-1)%LastCycle+LastCycle)%LastCycle + 1 }

// String returns QUALIFIER*FILE(cycle).
func (e Entry) String() string { return fmt.Sprintf("%s*%s(%d)", e.Qualifier, e.File, e.Cycle()) }

// Access describes who may use the file and how, without giving its keys away.
func (e Entry) Access() []string {
	access := []string{"private"}
	if e.Public {
		access[0] = "public"
	}
	for _, mode := range []struct {
		set  bool
		name string
	}{
		{e.ReadOnly, "read-only"}, {e.WriteOnly, "write-only"},
		{e.ReadKey != "", "read key"}, {e.WriteKey != "", "write key"}, {e.Disabled, "disabled"},
	} {
		if mode.set {
			access = append(access, mode.name)
		}
	}
	return access
}

func encodeTrack(t *track.Track) []byte {
	packed := bytes.TrimRight(tape.NineTrack.Frames(t[:]), "\x00")
	return append(binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(packed)), packed...)
}

func decodeTrack(t *track.Track, stored []byte) bool {
	if len(stored) < crc32.Size || binary.BigEndian.Uint32(stored) != crc32.ChecksumIEEE(stored[crc32.Size:]) {
		return false
	}
	packed := make([]byte, track.Words*9/2)
	copy(packed, stored[crc32.Size:])
	words, _ := tape.NineTrack.Words(packed)
	copy(t[:], words)
	return true
}

// OpenTo reports whether the runs of a project may assign the file.
func (e Entry) OpenTo(project string) bool { return e.Public || e.Project == project }
