package furpur

import (
	"errors"
	"fmt"

	"u1108/exec8/internal/facility"
	"u1108/images/programfile"
	"u1108/images/tapefile"
)

func writeElement(out reels, e programfile.Element) error {
	for _, block := range tapefile.ElementBlocks(e) {
		if err := out.write(block); err != nil {
			return err
		}
	}
	return nil
}

// readLabel returns nil at the end of the element file.
func readLabel(in reels) (*tapefile.ElementLabel, error) {
	block, err := in.read()
	label := tapefile.DecodeElementLabel(block)
	if label == nil && len(block) > 0 && err == nil {
		err = notOnTape(in, "an element written by @COPOUT")
	}
	return label, err
}

// @COPOUT,types file.element,tape.element. A whole file is followed by a mark.
func (c *Call) copout() error {
	to, err := c.operand(2)
	if err != nil {
		return err
	}
	out, err := asTape(to.file)
	if err != nil {
		return err
	}
	err = c.export(to, func(e programfile.Element) error { return writeElement(out, e) })
	if err == nil && (c.Options.Has('M') || !c.any(typeOptions) && c.namesFile(1)) {
		err = out.mark()
	}
	return err
}

// @COPIN,types tape.element,file.element
func (c *Call) copin() error {
	from, in, err := c.tapeOperand()
	if err != nil {
		return err
	}
	to, err := c.operand(2)
	if err != nil {
		return err
	}
	library, err := programFile(to.file)
	if err != nil {
		return err
	}
	if from.Element != "" {
		err = c.seek(from, in)
	} else if to.Element != "" {
		err = fmt.Errorf("all the elements on %s cannot be given the one name %s", in.Name(), to.Element)
	}
	if err != nil {
		return err
	}
	return c.takeElements(from, in, func(l *tapefile.ElementLabel, e programfile.Element) error {
		e.Item = renamed(e.Item, to.ElementName)
		return l.Store(library, e)
	})
}

// takeElements reads to the end of the element file, or until it has one named element of each type asked for.
func (c *Call) takeElements(from operand, in reels, take func(*tapefile.ElementLabel, programfile.Element) error) error {
	copied := tally{}
	for taken, namesDue := false, false; namesDue || !c.hasAll(from, copied); {
		l, err := readLabel(in)
		if err != nil {
			return err
		}
		if l == nil {
			break
		}
		e, err := l.Read(in.read)
		if !l.Names {
			if taken = c.matches(from.ElementName, l.Item); taken {
				copied[l.Type.Class()]++
			}
		}
		if err == nil && taken {
			err = take(l, e)
		}
		if err != nil {
			return err
		}
		namesDue = taken && !l.Names && l.Type != l.Type.Class()
	}
	c.printf("%s", copied)
	return nil
}

func (c *Call) hasAll(from operand, copied tally) bool {
	for _, t := range elementTypes {
		if c.Options.Has(t.option) && copied[t.kind] == 0 {
			return false
		}
	}
	return from.Element != "" && c.any(typeOptions)
}

func (c *Call) tapeOperand() (operand, reels, error) {
	from, err := c.operand(1)
	if err != nil {
		return from, reels{}, err
	}
	in, err := asTape(from.file)
	return from, in, err
}

// @FIND,type tape.element
func (c *Call) find() error {
	from, in, err := c.tapeOperand()
	if err != nil {
		return err
	}
	if from.Element == "" {
		return errors.New("@FIND needs the name of an element after that of the tape")
	}
	return c.seek(from, in)
}

// seek stops before an element. At the end of the file it goes back to the start and tries once more.
func (c *Call) seek(from operand, in reels) error {
	for wrapped := false; ; {
		unmarked := in.Tape().AtEnd()
		l, err := readLabel(in)
		switch {
		case err != nil:
		case l == nil && wrapped:
			return c.notFound(from)
		case l == nil:
			wrapped, err = true, startOfFile(in, unmarked)
		case !l.Names && c.matches(from.ElementName, l.Item):
			return in.do(facility.MoveBackward)
		default:
			_, err = l.Read(in.read)
		}
		if err != nil {
			return err
		}
	}
}

// startOfFile goes back to the first block of the file whose end has just been read.
func startOfFile(in reels, unmarked bool) error {
	if !unmarked {
		if err := in.do(facility.MoveBackward); err != nil {
			return err
		}
	}
	status, err := in.Tape().Do(facility.BackwardFile)
	if err != nil || status == facility.EndOfTape {
		return err
	}
	return in.do(facility.MoveForward)
}
