package programfile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/sdf"
	"u1108/images/track"
)

const (
	defaultCycleLimit = 5
	// MaxCycle is the highest number that an image's control word can hold.
	MaxCycle = 63
)

// Cycles tells which cycles of a symbolic element exist.
type Cycles struct {
	Limit, Newest, Held int
}

// Cycles returns the cycle word of a symbolic element.
func (i Item) Cycles() Cycles {
	c := Cycles{int(i.Detail.Third(1)), int(i.Detail.Third(2)), int(i.Detail.Third(3))}
	c.Held = min(max(c.Held, 1), c.Newest+1)
	return c
}

func (c Cycles) oldest() int { return c.Newest - c.Held + 1 }

func (c Cycles) word() word.Word { return word.Word(c.Limit<<24 | c.Newest<<12 | c.Held) }

// Cycle returns the cycle meant by what stood in parentheses after the name:
// nothing for the newest, a signed number counted from it, or an absolute number.
func (i Item) Cycle(written string) (int, error) {
	c := i.Cycles()
	if written == "" {
		return c.Newest, nil
	}
	n, err := strconv.Atoi(written)
	if strings.ContainsAny(written, "+-") {
		n += c.Newest
	}
	if err != nil || n < c.oldest() || n > c.Newest {
		return 0, fmt.Errorf("%s has no cycle %s; it holds %d to %d", i.FullName(), written, c.oldest(), c.Newest)
	}
	return n, nil
}

func (f *File) images(item Item) ([]sdf.Image, error) {
	text, err := f.Text(item)
	if err != nil {
		return nil, err
	}
	// The end mark stops an element that lacks one from running into the next.
	var alone track.File
	_ = alone.WriteAt(append(text, word.Mask), 0)
	images, err := sdf.ReadElement(&alone)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", item.FullName(), err)
	}
	return slices.DeleteFunc(images, func(i sdf.Image) bool { return i.Kind != sdf.Data }), nil
}

// inCycle reports whether a line belongs to a cycle. The newest takes every
// line not deleted, since programs that write elements leave odd cycle numbers.
func (c Cycles) inCycle(image sdf.Image, cycle int) bool {
	if cycle >= c.Newest {
		return image.Deleted == 0
	}
	return image.Added <= cycle && (image.Deleted == 0 || image.Deleted > cycle)
}

// Lines returns the text of one cycle of a symbolic element.
func (f *File) Lines(item Item, cycle int) ([]string, error) {
	images, err := f.images(item)
	var lines []string
	for _, image := range images {
		if item.Cycles().inCycle(image, cycle) {
			lines = append(lines, image.Text)
		}
	}
	return lines, err
}

// FromLines returns a symbolic element that has only cycle 0.
func FromLines(item Item, lines []string) Element {
	images := make([]sdf.Image, len(lines))
	for n, line := range lines {
		images[n].Text = line
	}
	item.Type = cmp.Or(item.Type, Symbolic)
	return fromImages(item, Cycles{Limit: defaultCycleLimit, Held: 1}, images)
}

// PutLines adds a symbolic element that has only cycle 0.
func (f *File) PutLines(item Item, lines []string) (Item, error) {
	return f.put(FromLines(item, lines))
}

// Deck returns the cards that put lines into TPF$ under an item's name.
func Deck(item Item, lines []string) []string {
	if !slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, "@") }) {
		return slices.Concat([]string{"@ELT,I " + item.FullName()}, lines)
	}
	return slices.Concat([]string{"@ELT,ID " + item.FullName() + ",,FURPUR"}, lines, []string{"@END FURPUR"})
}

// Line is a line of a new cycle.
type Line struct {
	Text string
	Old  int // its number, from 1, in the cycle before; 0 if it is new
}

// Update adds the next cycle to a symbolic element.
func (f *File) Update(item Item, lines []Line, date word.Word) (Item, error) {
	old, err := f.images(item)
	if err != nil {
		return item, err
	}
	c := item.Cycles()
	c.Newest, c.Held = c.Newest+1, c.Held+1
	item.Date = date
	return f.put(fromImages(item, c, merge(old, lines, c.Newest)))
}

// merge weaves the lines of a new cycle into the images of the older ones.
func merge(old []sdf.Image, lines []Line, cycle int) []sdf.Image {
	var merged []sdf.Image
	number := 0
	// skipTo passes over old images up to a line, deleting them, and keeps that line if it is unchanged.
	skipTo := func(line Line) bool {
		for len(old) > 0 {
			image := old[0]
			old = old[1:]
			if image.Deleted == 0 {
				if number++; number == line.Old && image.Text == strings.TrimRight(line.Text, " ") {
					merged = append(merged, image)
					return true
				}
				image.Deleted = cycle
			}
			merged = append(merged, image)
			if number == line.Old {
				break
			}
		}
		return false
	}
	for _, line := range lines {
		if line.Old <= number || !skipTo(line) {
			merged = append(merged, sdf.Image{Text: line.Text, Added: cycle})
		}
	}
	skipTo(Line{Old: -1})
	return merged
}

// LimitCycles sets how many cycles of a symbolic element are kept, and drops the rest.
func (f *File) LimitCycles(item Item, limit int) error {
	c := item.Cycles()
	c.Limit, c.Held = limit, min(c.Held, limit)
	item.Detail = c.word()
	return f.rewrite(item)
}

// fromImages makes an element without the cycles beyond its limit. When the
// cycle numbers run out, they start again with the oldest as 0.
func fromImages(item Item, c Cycles, images []sdf.Image) Element {
	c.Held = min(c.Held, max(c.Limit, 1), MaxCycle)
	oldest, shift := c.oldest(), 0
	if c.Newest > MaxCycle {
		shift = oldest
	}
	var text track.File
	w := sdf.NewWriter(&text, 0, sdf.Symbolic)
	item.Flags &^= ASCII
	for _, image := range images {
		if image.Deleted != 0 && image.Deleted <= oldest {
			continue
		}
		if !fieldata.Holds(image.Text) {
			item.Flags |= ASCII
		}
		image.Added, image.Deleted = max(image.Added-shift, 0), max(image.Deleted-shift, 0)
		_ = w.Write(image) // a track.File takes everything
	}
	_ = w.Close()
	c.Newest -= shift
	item.Detail = c.word()
	item.Sectors = track.SectorsFor(w.Address())
	words := make([]word.Word, item.Sectors*track.SectorWords)
	_ = text.ReadAt(words, 0)
	return Element{Item: item, Text: words}
}
