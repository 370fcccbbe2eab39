package exec8

import (
	"fmt"
	"strings"

	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// consoleTime is how long the console takes to show a line.
const consoleTime = 50 * cpu.Millisecond

// COM$: A0 has the address of a packet.
//
//	0  S1 status                  H2 characters received
//	1  H1 characters to show      H2 their address
//	2  H1 most to receive, or 0   H2 their address
func (a *activity) communicate() error {
	p, address := a.program, int(a.A(0).H2())
	packet, ok := p.read(address, 3)
	if !ok {
		return outside(classConsole, 0o00, "COM$ packet", address)
	}
	length, most, buffer := min(int(packet[1].H1()), maxConsoleText), int(packet[2].H1()), int(packet[2].H2())
	words, ok := p.read(int(packet[1].H2()), (length+5)/6)
	switch {
	case !ok:
		return outside(classConsole, 0o01, "COM$ message", int(packet[1].H2()))
	case most > maxConsoleText:
		return &fault{class: classConsole, code: 0o02, packet: address, cause: fmt.Sprintf("COM$ can receive %d characters, not %d", maxConsoleText, most)}
	case !p.holds(buffer, (most+5)/6):
		return outside(classConsole, 0o03, "COM$ reply buffer", buffer)
	}
	// The console shows nothing for a master space, with which period programs fill out their words.
	text, answer := strings.TrimRight(strings.ReplaceAll(fieldata.Unpack(words...)[:length], "@", ""), " "), ""
	if most == 0 {
		a.run.console(text)
		a.run.m.sleep(consoleTime)
	} else if answer, ok = a.run.ask(text); ok {
		answer = fmt.Sprintf("%.*s", most, answer)
		p.write(buffer, fieldata.Pack(answer)...)
	}
	p.write(address, word.Halves(packet[0].WithSixth(1, 0).H1(), word.Word(len([]rune(answer)))))
	return nil
}
