package tape

import (
	"encoding/binary"
	"fmt"
)

// A SIMH record is its length (4 bytes, little-endian), its frames, a byte of
// padding if they are odd in number, and the length again. The top four bits
// of a length are its class, and some lengths stand alone as markers.
const (
	lengthBytes = 4
	lengthBits  = 1<<28 - 1

	classGood = 0
	classBad  = 8

	markerTapeMark = 0
	markerHalfGap  = 0xFFFEFFFF
	markerGap      = 0xFFFFFFFE
	markerEnd      = 0xFFFFFFFF
)

func decodeSIMH(data []byte) *Image {
	im := &Image{Format: SIMH}
	for at := 0; at < len(data) && im.Cut == nil; {
		r, next, damage := nextSIMH(data, at)
		if im.Cut = damage; r != nil {
			im.add(*r, at)
		}
		at = next
	}
	return im
}

// nextSIMH reads what stands at an offset. Gaps and the private records of
// other programs yield no record.
func nextSIMH(data []byte, at int) (r *Record, next int, damage *Damage) {
	if len(data)-at < lengthBytes {
		return nil, at, &Damage{at, "the image ends inside a record length"}
	}
	length, start := binary.LittleEndian.Uint32(data[at:]), at+lengthBytes
	switch length {
	case markerTapeMark:
		return &Record{}, start, nil
	case markerGap:
		return nil, start, nil
	case markerHalfGap:
		return nil, at + lengthBytes/2, nil
	case markerEnd:
		return nil, len(data), nil
	}
	n := int(length & lengthBits)
	closes := func(at int) bool {
		return at+lengthBytes <= len(data) && binary.LittleEndian.Uint32(data[at:]) == length
	}
	end := start + n + n%2
	switch {
	case closes(end):
	case closes(start + n): // some programs leave the padding out
		end = start + n
	case end+lengthBytes > len(data):
		return nil, at, &Damage{at, fmt.Sprintf("the image ends inside a record of %d bytes", n)}
	default:
		return nil, at, &Damage{at, fmt.Sprintf("a record of %d bytes does not close with its length", n)}
	}
	switch class := length >> 28; {
	case class == classGood:
		r = &Record{Frames: data[start : start+n]}
	case class == classBad && n > 0:
		r = &Record{Frames: data[start : start+n], Fault: &Damage{at, "the record is flagged as misread"}}
	}
	return r, end + lengthBytes, nil
}

func (im *Image) encodeSIMH() []byte {
	var data []byte
	for _, r := range im.Records {
		length := uint32(len(r.Frames))
		if r.Fault != nil {
			length |= classBad << 28
		}
		data = binary.LittleEndian.AppendUint32(data, length)
		if !r.IsMark() {
			data = append(append(data, r.Frames...), make([]byte, len(r.Frames)%2)...)
			data = binary.LittleEndian.AppendUint32(data, length)
		}
	}
	return data
}
