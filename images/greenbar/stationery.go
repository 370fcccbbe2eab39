package greenbar

import "codeberg.org/go-pdf/fpdf"

const (
	stripWidth = inch / 2 // of the tear-off strips that the tractors grip
	holePitch  = inch / 2
	holeRadius = inch * 5 / 64
	barMargin  = leftMargin - columnWidth
	barHeight  = BarLines * lineHeight
)

// drawStationery draws a blank sheet. It has no text, so that a search finds
// only what was printed.
func drawStationery(sheet *fpdf.Tpl) {
	sheet.SetFillColor(253, 252, 246)
	sheet.Rect(0, 0, sheetWidth, sheetHeight, "F")

	sheet.SetLineWidth(0.4)
	sheet.SetFillColor(216, 238, 216)
	sheet.SetDrawColor(160, 205, 165)
	for y := 0.0; y < sheetHeight; y += 2 * barHeight {
		sheet.Rect(barMargin, y, sheetWidth-2*barMargin, barHeight, "FD")
	}
	sheet.Rect(barMargin, 0, sheetWidth-2*barMargin, sheetHeight, "D")

	sheet.SetFillColor(96, 96, 100)
	sheet.SetDrawColor(190, 190, 182)
	for y := holePitch / 2; y < sheetHeight; y += holePitch {
		sheet.Circle(stripWidth/2, y, holeRadius, "FD")
		sheet.Circle(sheetWidth-stripWidth/2, y, holeRadius, "FD")
	}

	sheet.SetDashPattern([]float64{2, 2}, 0)
	sheet.Line(stripWidth, 0, stripWidth, sheetHeight)
	sheet.Line(sheetWidth-stripWidth, 0, sheetWidth-stripWidth, sheetHeight)
}
