package console

// tubeRows is the height of the 4009's display, status and keyboard lines included.
const tubeRows = 16

// message is a line of the operator's or the debugger's log.
type message struct {
	text string
	look role
}

// note adds a line of the console's own to the operator's display.
func (c *Console) note(look role, text string) {
	c.messages.add(message{text, look})
	c.messages.back = 0
}

// drawOperator shows the status lines, the messages, any questions that wait, and the keyboard line.
func (c *Console) drawOperator(p pane) {
	p = p.titled("OPERATOR", c.messages.place())
	statusRows := len(c.state.Status)
	if c.kiosk() {
		statusRows = 1
	} else {
		var keyboard pane
		p, keyboard = p.top(p.height - 1)
		c.drawKeyboard(keyboard, &c.keyboard, "> ")
	}
	status, p := p.top(min(statusRows, p.height-1))
	for y, line := range c.state.Status {
		status.text(1, y, displayFaint, line)
	}
	log, questions := p.top(p.height - min(len(c.state.Questions), (p.height+1)/2))
	drawLog(log, &c.messages)
	for y, question := range c.state.Questions {
		questions.text(1, y, alert, question)
	}
}

func (c *Console) drawDebugger(p pane) {
	note := c.debugger.place()
	if note == "" {
		note = "type help; Esc goes back to the room"
	}
	log, keyboard := p.titled("DEBUGGER", note).top(p.height - 2)
	drawLog(log, &c.debugger)
	c.drawKeyboard(keyboard, &c.debugLine, "debug> ")
}

// drawLog fills p with the latest messages, folding those too long for it.
func drawLog(p pane, log *scroll[message]) {
	var rows []message
	for _, m := range log.window(p.height) {
		for _, line := range wrap(m.text, p.width-2) {
			rows = append(rows, message{line, m.look})
		}
	}
	for y, row := range rows[max(len(rows)-p.height, 0):] {
		p.text(1, y, row.look, row.text)
	}
}

// drawKeyboard shows the line being typed, which is a prompt's while there is one.
func (c *Console) drawKeyboard(p pane, line *editor, label string) {
	look := displayBright
	if c.prompt != nil {
		line, label, look = &c.prompt.editor, c.prompt.label+": ", heading
	}
	x := p.text(1, 0, look, label)
	hidden := max(x+line.cursor+1-p.width, 0)
	p.text(x, 0, displayBright, string(line.text[hidden:]))
	p.frame.screen.ShowCursor(p.x+x+line.cursor-hidden, p.y)
}
