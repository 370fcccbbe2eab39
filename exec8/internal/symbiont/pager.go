// Package symbiont moves images between drum files and the card reader, the
// printer and the punch, and lays printed lines out in pages.
package symbiont

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"u1108/exec8/processor"
)

// Columns is the width of the printer.
const Columns = 132

// Line is a motion of the paper and the text printed after it.
type Line struct {
	NewPage bool
	Advance int // 0 overprints; on a new page, 1 is the first line of the sheet
	Text    string
}

// Pager turns print images and print control into lines on pages.
type Pager struct {
	Emit       func(Line)
	Forms      func(message string) // told of a request for special forms; may be nil
	Date       string               // mmddyy, for the heading
	Continuous bool                 // no margins or headings, and a new page only when asked for

	length, top, bottom int // all 0 until M is given
	heading             string
	headed, undated     bool
	number              int // of the page, as its heading shows it
	pages               int
	line                int  // of the body, where the paper stands
	printed             int  // the line of the sheet last printed on
	eject               bool // the next line goes on a new page
}

func (p *Pager) margins() (top, body int) {
	switch {
	case p.Continuous:
		return 0, 1 << 30
	case p.length == 0:
		return 6, 57
	}
	return p.top, p.length - p.top - p.bottom
}

// Print advances the paper and prints text. What does not fit goes on the next line.
func (p *Pager) Print(advance int, text string) {
	for !p.Continuous && len(text) > Columns && utf8.RuneCountInString(text) > Columns {
		cut := len(fmt.Sprintf("%.*s", Columns, text))
		p.Print(advance, text[:cut])
		advance, text = 1, text[cut:]
	}
	top, body := p.margins()
	if p.line = max(p.line+advance, 1); advance >= processor.NewPage || p.line > body {
		p.line, p.eject = 1, true
	}
	newPage := p.eject || p.pages == 0 && !p.Continuous
	if newPage {
		newPage = p.beginPage(top)
	}
	p.Emit(Line{newPage, top + p.line - p.printed, text})
	p.printed = top + p.line
}

// beginPage prints any heading, and reports whether the paper has still to be thrown.
func (p *Pager) beginPage(top int) bool {
	p.pages++
	p.number++
	p.printed, p.eject = 0, false
	if !p.headed || top == 0 {
		return true
	}
	text := p.heading
	if !p.undated {
		text = fmt.Sprintf("%-108sDATE %s  PAGE %6d", text, p.Date, p.number)
	}
	p.printed = max(top-1, 1)
	p.Emit(Line{true, p.printed, text})
	return false
}

// Control obeys print control functions, each ended by a period.
func (p *Pager) Control(text string) error {
	for function := range strings.SplitSeq(text, ".") {
		// Unused words of a packet are blanks or zeros.
		if function = strings.TrimLeft(function, " "); function == "" || function[0] == '@' {
			continue
		}
		letter, operands, _ := strings.Cut(function, ",")
		obey := controls[strings.ToUpper(strings.TrimSpace(letter))]
		if obey == nil || !obey(p, operands) {
			return fmt.Errorf("%q is not a print control function: H, L, M, S or W, and its operands", strings.TrimSpace(function))
		}
	}
	return nil
}

var controls = map[string]func(p *Pager, operands string) bool{
	"H": (*Pager).setHeading,
	"L": (*Pager).goToLine,
	"M": (*Pager).setMargins,
	"S": (*Pager).specialForms,
	"W": func(_ *Pager, words string) bool { return numbers(words, new(int)) }, // the printer has one width
}

// H,options,page,text
func (p *Pager) setHeading(operands string) bool {
	parts := append(strings.SplitN(operands, ",", 3), "", "")
	next := p.number + 1
	if !numbers(parts[1], &next) {
		return false
	}
	options := strings.ToUpper(parts[0])
	p.number, p.heading = next-1, fmt.Sprintf("%.96s", strings.TrimRight(parts[2], " "))
	p.headed, p.undated = !strings.Contains(options, "N"), strings.Contains(options, "X")
	return true
}

// L,n leaves the paper so that a line spaced by one is line n.
func (p *Pager) goToLine(operands string) bool {
	n := 1
	if !numbers(operands, &n) {
		return false
	}
	n = max(n, 1) - 1
	p.line, p.eject = n, p.eject || n < p.line
	return true
}

// M,length,top,bottom
func (p *Pager) setMargins(operands string) bool {
	length, top, bottom := 66, 6, 3
	if !numbers(operands, &length, &top, &bottom) || top+bottom >= length {
		return false
	}
	p.length, p.top, p.bottom = length, top, bottom
	return p.Continuous || p.goToLine("1")
}

// S,message
func (p *Pager) specialForms(message string) bool {
	if p.Forms != nil {
		p.Forms(strings.TrimSpace(message))
	}
	return true
}

// numbers reads decimal operands; one that is left out keeps its value.
func numbers(operands string, into ...*int) bool {
	for i, text := range strings.Split(operands, ",") {
		if text = strings.TrimSpace(text); text == "" || i >= len(into) {
			continue
		}
		n, err := strconv.ParseUint(text, 10, 12)
		if err != nil {
			return false
		}
		*into[i] = int(n)
	}
	return true
}
