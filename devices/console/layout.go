package console

import "fmt"

const (
	leastWidth, leastHeight = 80, 24

	// From these sizes on, the printer has a place in the view of the room.
	sideBySideWidth = 162
	stackedHeight   = 38

	leastOperatorRows = 7
	captionRows       = 3
)

func roomShowsPrinter(width, height int) bool {
	return width >= sideBySideWidth || height >= stackedHeight
}

func (c *Console) draw() {
	screen := c.frame.begin()
	defer c.frame.show()
	if screen.width < leastWidth || screen.height < leastHeight {
		need := fmt.Sprintf("The console needs a window of %d by %d or more; this one is %d by %d. The machine runs on.",
			leastWidth, leastHeight, screen.width, screen.height)
		for y, line := range wrap(need, max(screen.width, 1)) {
			screen.text(0, y, plain, line)
		}
		return
	}
	title, body := screen.top(1)
	body, keys := body.top(body.height - 1)
	c.drawTitle(title)
	c.drawKeys(keys)
	switch c.overlay {
	case helpOverlay:
		c.drawHelp(body)
	case demoOverlay:
		c.drawDemos(body)
	default:
		c.drawView(c.drawCaption(body))
	}
}

func (c *Console) drawTitle(p pane) {
	p.fill(' ', band)
	x := p.text(1, 0, band, "UNIVAC 1108   EXEC 8   ")
	if c.state.Stopped {
		p.text(x, 0, keyName, " STOPPED ")
	}
	// The day clock counts hundredths of a minute.
	now := c.state.Now
	hundredths := (now.Second()*1000 + now.Nanosecond()/1e6) / 600
	p.right(0, band, fmt.Sprintf("speed %s   %s.%02d", c.state.Speed, now.Format("02 Jan 2006   15:04"), hundredths))
}

// drawCaption tells a kiosk's visitor what is being shown, and returns the rest of p.
func (c *Console) drawCaption(p pane) pane {
	if !c.kiosk() {
		return p
	}
	lines := wrap(c.state.Playing.Caption, p.width-2)
	box, rest := p.top(min(len(lines), captionRows) + 1)
	box.fill(' ', caption)
	box.text(1, 0, selected, " "+c.state.Playing.Summary+" ")
	for y, line := range lines {
		box.text(1, y+1, caption, line)
	}
	return rest
}

func (c *Console) drawView(p pane) {
	if c.view == debuggerView {
		lamps, rest := p.top(len(c.state.Processors) + 3)
		c.drawLamps(lamps)
		c.drawDebugger(rest)
		return
	}
	operatorRows := max(leastOperatorRows, min(p.height/4, tubeRows+1))
	if c.kiosk() {
		operatorRows -= 3 // it has no keyboard line and one status line, and its messages are few
	}
	if c.view == roomView && p.frame.width >= sideBySideWidth {
		var paper pane
		p, paper = p.left(max(leastWidth, p.width-paperWidth-1))
		c.drawPrinter(paper)
	}
	main, operator := p.top(p.height - operatorRows)
	switch c.view {
	case roomView:
		operator = c.drawRoom(p, operatorRows)
	case printerView:
		c.drawPrinter(main)
	case processorView:
		operator = c.drawProcessor(p)
	case operatorView:
		operator = p
	}
	c.drawOperator(operator)
}

// drawRoom shares p among the panels, and returns what is left for the operator's display.
func (c *Console) drawRoom(p pane, operatorRows int) pane {
	const leastTableRows, roomyHeight = 4, 30
	coreRows := 2
	if p.height >= roomyHeight {
		coreRows++
	}
	tableRows := max(len(c.state.Units), leastTableRows) + 1
	lampRows := len(c.state.Processors) + 3
	stacked := p.frame.width < sideBySideWidth && p.frame.height >= stackedHeight

	spare := p.height - operatorRows - lampRows - coreRows - tableRows
	paperRows := 0
	switch {
	case stacked:
		paperRows = max(spare*4/5, p.height/3)
		spare -= paperRows
	case spare > 0:
		tableRows += spare / 4
		spare -= spare / 4
	}
	lampRows += min(max(spare*2/3, 0), len(panelRegisters)-1)
	tableRows += min(spare, 0)

	lamps, p := p.top(lampRows)
	core, p := p.top(coreRows)
	tables, p := p.top(tableRows)
	paper, p := p.top(paperRows)
	runs, units := tables.left(tables.width * 9 / 16)
	c.drawLamps(lamps)
	c.drawCore(core)
	c.drawRuns(runs)
	c.drawUnits(units)
	if stacked {
		c.drawPrinter(paper)
	}
	return p
}
