package extended

import (
	"strconv"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// line is a LINE declaration (11.2.9).
type line struct {
	*syntax.Name
	length   int64
	channels [][2]int64 // and their lines
	undated  bool
	heading  string
}

func parseLine(p *syntax.Parser) syntax.Decl {
	const channels, longestPage = 11, 4095
	number := func(what string, most int64) int64 {
		n, err := strconv.ParseInt(p.Text, 10, 64)
		if p.Kind != syntax.Numeral || err != nil || n < 1 || n > most {
			p.Fail(improperForm, "%s must be a number from 1 to %d", what, most)
		}
		p.Take()
		return n
	}
	d := &line{Name: p.Name(family.MissingFile)}
	open := p.Expect(syntax.LeftParen, improperForm)
	d.length = number("the size of the paper", longestPage)
	for seen := map[int64]bool{}; p.Got(syntax.Comma); {
		at := p.Pos
		channel := number("a channel", channels)
		if seen[channel] {
			p.Errors.Add(at, improperForm, "channel %d has a line already", channel)
		}
		p.Expect(syntax.Colon, improperForm)
		seen[channel], d.channels = true, append(d.channels, [2]int64{channel, number("a line", d.length)})
	}
	p.Close(open)
	if open = p.Token; p.Got(syntax.LeftBracket) {
		if d.undated = p.Got("no"); !d.undated || p.Got(syntax.Comma) {
			d.heading = p.Expect(syntax.Quoted, improperForm).Text
		}
		p.Close(open)
	}
	return d
}

func (d *line) Declare(c *check.Checker) {
	c.Scope().OnEntry(func() {
		file := family.FileOf(c, d.Name)
		c.Scope().Enter(check.Line(d), c.Do("declare_form", file, ir.Int(d.length), ir.Truth(d.undated), c.String(d, d.heading, false)))
		for _, channel := range d.channels {
			c.Scope().Enter(c.Do("declare_channel", file, ir.Int(channel[0]), ir.Int(channel[1])))
		}
	})
}
