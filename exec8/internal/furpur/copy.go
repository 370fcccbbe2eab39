package furpur

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"u1108/cpu/word"
	"u1108/exec8/internal/facility"
	"u1108/images/programfile"
	"u1108/images/sdf"
	"u1108/images/track"
)

// @COPY,options in,out,files
func (c *Call) copy() error {
	switch {
	case c.Options.Has('I'):
		return c.copyData()
	case c.any(typeOptions+"P") || c.namesElement(1):
		return c.copyElements()
	}
	in, err := c.file(1)
	if err != nil {
		return err
	}
	out, err := c.file(2)
	if err != nil {
		return err
	}
	var blocks int
	switch {
	case in.Same(out):
		return fmt.Errorf("%s cannot be copied onto itself", in.Name())
	case in.IsTape() && out.IsTape():
		blocks, err = c.copyTape(reels{in}, reels{out})
	case in.IsTape():
		blocks, err = c.restore(reels{in}, out)
	case out.IsTape():
		blocks, err = c.save(in, reels{out})
	default:
		blocks, err = copyTracks(in, out)
	}
	if err == nil {
		c.printf("%d BLOCKS COPIED.", blocks)
	}
	return err
}

func copyTracks(in, out *facility.File) (int, error) {
	tracks, err := in.Tracks()
	if err != nil {
		return 0, err
	}
	if err := replace(out, in.Extent()); err != nil {
		return 0, err
	}
	words := make([]word.Word, track.Words)
	for _, n := range tracks {
		if err := in.ReadAt(words, n*track.Words); err != nil {
			return 0, err
		}
		if err := out.WriteAt(words, n*track.Words); err != nil {
			return 0, err
		}
	}
	return len(tracks), nil
}

// replace empties a file, but only if it can then take so many words.
func replace(f *facility.File, words int) error {
	if err := f.CheckRoom(words); err != nil {
		return err
	}
	return f.Erase()
}

func (c *Call) copyElements() error {
	in, to, err := c.operands()
	switch {
	case err != nil:
		return err
	case in.file.IsTape():
		return c.copin()
	case to.file.IsTape():
		return c.copout()
	}
	library, err := programFile(to.file)
	if err != nil {
		return err
	}
	return c.export(to, library.Add)
}

// export hands over the elements that field 1 names, under the names that an output field gives them.
func (c *Call) export(to operand, take func(programfile.Element) error) error {
	s, err := c.selection(1)
	if err != nil {
		return err
	}
	if s.Element == "" && to.Element != "" {
		return fmt.Errorf("all the elements of %s cannot be given the one name %s", s.file.Name(), to.Element)
	}
	copied := tally{}
	for _, item := range s.items {
		e, err := s.extract(item)
		if err != nil {
			return err
		}
		e.Item = renamed(e.Item, to.ElementName)
		if err := take(e); err != nil {
			return fmt.Errorf("copying %s to %s: %w", item.FullName(), to.file.Name(), err)
		}
		copied[item.Type.Class()]++
	}
	c.printf("%s", copied)
	return nil
}

// extract reads an element whole, or just the one cycle of it that was named.
func (s selection) extract(item programfile.Item) (programfile.Element, error) {
	if !s.Cycle.Given || item.Type != programfile.Symbolic {
		return s.library.Extract(item)
	}
	lines, _, err := s.lines(item)
	return programfile.FromLines(item, lines), err
}

// copyData is @COPY,I: a data file into an element, or an element into a data file.
// With option O the element is an omnibus, and the words go as they are.
func (c *Call) copyData() error {
	if !c.Options.Has('O') {
		c.only('S')
	}
	from, to, err := c.operands()
	switch {
	case err != nil:
		return err
	case (from.Element == "") == (to.Element == ""):
		return errors.New("@COPY,I needs a file in one field and an element in the other")
	case from.Element == "":
		return c.fileToElement(from.file, to)
	}
	return c.elementToFile(to.file)
}

func (c *Call) fileToElement(in *facility.File, to operand) error {
	library, err := programFile(to.file)
	if err := cmp.Or(err, needDrum(in)); err != nil {
		return err
	}
	item := programfile.Item{Name: to.Element, Version: to.Version, Type: programfile.Omnibus, Date: programfile.Stamp(c.Now)}
	if c.Options.Has('O') {
		if err := to.file.CheckRoom(in.Extent()); err != nil {
			return err
		}
		words := make([]word.Word, in.Extent())
		if err := in.ReadAt(words, 0); err != nil {
			return err
		}
		_, err = library.Put(item, words)
		return err
	}
	lines, err := sdf.ReadLines(in, 0)
	if err != nil {
		return fmt.Errorf("%s: %w", in.Name(), err)
	}
	item.Type, item.Subtype = programfile.Symbolic, slices.Index(programfile.Subtypes, "ELT")
	_, err = library.PutLines(item, lines)
	return err
}

func (c *Call) elementToFile(out *facility.File) error {
	s, err := c.selection(1)
	if err := cmp.Or(err, needDrum(out)); err != nil {
		return err
	}
	if s.file.Same(out) {
		return fmt.Errorf("%s cannot be replaced by one of its own elements", out.Name())
	}
	item := s.items[0]
	var words []word.Word
	if item.Type == programfile.Omnibus {
		words, err = s.library.Text(item)
	} else {
		var lines []string
		lines, _, err = s.lines(item)
		words = programfile.FromLines(item, lines).Text
	}
	if err != nil {
		return err
	}
	if err := replace(out, len(words)); err != nil {
		return err
	}
	return out.WriteAt(words, 0)
}
