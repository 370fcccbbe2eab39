// Package greenbar draws a printout as a PDF of continuous stationery: sheets
// of 14⅞ by 11 inches with half-inch green bars and sprocket holes, printed at
// ten characters and six lines to the inch.
package greenbar

import (
	"bytes"
	"fmt"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/text/encoding/charmap"
)

// The printer's page, and the most pages that one PDF may have.
const (
	Columns  = 132
	Lines    = 66
	BarLines = 3
	maxPages = 10_000
)

// Measures, in points.
const (
	inch        = 72.0
	sheetWidth  = 14.875 * inch
	sheetHeight = 11 * inch
	columnWidth = inch / 10
	lineHeight  = inch / 6
	leftMargin  = (sheetWidth - Columns*columnWidth) / 2
	typeSize    = 12 // at which both typefaces set ten to the inch
	baseline    = 3  // above the foot of a line
)

// Line is a motion of the paper and the text printed after it.
type Line struct {
	NewPage bool
	Advance int // 0 overprints; on a new page, 1 is the first line of the sheet
	Text    string
}

// Paper is a PDF being printed on.
type Paper struct {
	pdf     *fpdf.Fpdf
	blank   fpdf.Template
	line    int  // of the sheet, where the paper stands
	symbols bool // the second typeface has been loaded
	full    bool
}

// New returns blank paper. The same date and lines make the same file.
func New(date time.Time) *Paper {
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: sheetWidth, Ht: sheetHeight}})
	pdf.SetCatalogSort(true)
	pdf.SetCreationDate(date)
	pdf.SetModificationDate(date)
	pdf.SetTitle("UNIVAC 1108 printout", false)
	pdf.SetCreator("u1108", false)
	pdf.SetAutoPageBreak(false, 0)
	p := &Paper{pdf: pdf, blank: pdf.CreateTemplate(drawStationery)}
	p.newSheet()
	return p
}

// Print moves the paper and prints a line. Text past the last column goes on the next.
func (p *Paper) Print(l Line) {
	if l.NewPage && p.line > 0 {
		p.newSheet()
	}
	p.advance(l.Advance)
	text := []rune(strings.TrimRight(l.Text, " "))
	for ; len(text) > Columns; text = text[Columns:] {
		p.strike(string(text[:Columns]))
		p.advance(1)
	}
	p.strike(string(text))
}

// PDF finishes the file. If there was too much to print, it returns the first
// maxPages pages as well as an error.
func (p *Paper) PDF() ([]byte, error) {
	var file bytes.Buffer
	if err := p.pdf.Output(&file); err != nil {
		return nil, err
	}
	if p.full {
		return file.Bytes(), fmt.Errorf("the PDF stops at its limit of %d pages", maxPages)
	}
	return file.Bytes(), nil
}

func (p *Paper) advance(lines int) {
	line := max(p.line+lines, 1)
	for ; line > Lines; line -= Lines {
		p.newSheet()
	}
	p.line = line
}

func (p *Paper) newSheet() {
	p.line = 0
	if p.full = p.pdf.PageCount() == maxPages; !p.full {
		p.pdf.AddPage()
		p.pdf.UseTemplate(p.blank)
		p.pdf.SetTextColor(28, 28, 44)
	}
}

// strike sets a line in Courier, which every reader of PDF has. Only for a
// line with other symbols than Courier's is a typeface embedded.
func (p *Paper) strike(line string) {
	text := strings.TrimLeft(line, " ")
	if text == "" || p.full {
		return
	}
	x := leftMargin + float64(len(line)-len(text))*columnWidth
	text = strings.Map(printable, text)
	if western, err := charmap.Windows1252.NewEncoder().String(text); err == nil {
		text = western
		p.pdf.SetFont("Courier", "", typeSize)
	} else {
		if !p.symbols {
			p.symbols = true
			p.pdf.AddUTF8FontFromBytes("GoMono", "", gomono.TTF)
		}
		p.pdf.SetFont("GoMono", "", typeSize)
	}
	p.pdf.Text(x, float64(p.line)*lineHeight-baseline, text)
}

// printable keeps to the characters that a PDF font can be asked for.
func printable(r rune) rune {
	if r < ' ' || r >= 0x7F && r < 0xA0 || r >= 0xFFFD {
		return '?'
	}
	return r
}
