package terminal

import "unicode/utf8"

// Telnet commands (RFC 854).
const (
	endSubnegotiation   = 240
	breakKey            = 243
	interruptProcess    = 244
	eraseCharacter      = 247
	eraseLine           = 248
	beginSubnegotiation = 250
	will                = 251
	wont                = 252
	do                  = 253
	dont                = 254
	iac                 = 255 // "interpret as command"
)

// Keys that a client sends as they are if it does not edit lines itself.
const (
	ctrlC     = 0x03
	backspace = 0x08
	ctrlU     = 0x15
	rubout    = 0x7F
)

// stopProgram is what the interrupt key types.
const stopProgram = "@@X"

// decoder assembles lines from a telnet stream. It refuses every option,
// which leaves the client a teletype that echoes and edits for itself.
type decoder struct {
	line    func(text string)
	tooLong func()
	reply   func(command []byte)

	text           []byte
	overflowed     bool
	afterCR        bool
	command        byte // iac or an option verb that awaits its next byte, or 0
	subnegotiating bool
}

func (d *decoder) feed(b byte) {
	pending := d.command
	d.command = 0
	switch {
	case pending == will:
		d.reply([]byte{iac, dont, b})
	case pending == do:
		d.reply([]byte{iac, wont, b})
	case pending == wont || pending == dont:
	case pending == iac && b != iac:
		d.obey(b)
	case pending == 0 && b == iac:
		d.command = iac
	case !d.subnegotiating:
		d.key(b)
	}
}

func (d *decoder) obey(command byte) {
	switch command {
	case will, wont, do, dont:
		d.command = command
	case beginSubnegotiation, endSubnegotiation:
		d.subnegotiating = command == beginSubnegotiation
	case breakKey, interruptProcess:
		d.key(ctrlC)
	case eraseCharacter:
		d.key(backspace)
	case eraseLine:
		d.key(ctrlU)
	}
}

func (d *decoder) key(b byte) {
	afterCR := d.afterCR
	d.afterCR = b == '\r'
	switch {
	case b == '\n' && afterCR:
	case b == '\r' || b == '\n':
		d.endLine()
	case b == ctrlC:
		d.clear()
		d.line(stopProgram)
	case b == ctrlU:
		d.clear()
	case b == backspace || b == rubout:
		_, size := utf8.DecodeLastRune(d.text)
		d.text = d.text[:len(d.text)-size]
	case b < ' ' && b != '\t':
	case len(d.text) == maxLineLength:
		d.overflowed = true
	default:
		d.text = append(d.text, b)
	}
}

func (d *decoder) endLine() {
	if d.overflowed {
		d.tooLong()
	} else {
		d.line(string(d.text))
	}
	d.clear()
}

// finish delivers a last line that has no line end.
func (d *decoder) finish() {
	if len(d.text) > 0 {
		d.endLine()
	}
}

func (d *decoder) clear() { d.text, d.overflowed = d.text[:0], false }
