package asm

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"u1108/exec8/processor"
	"u1108/images/element"
)

// The flags of the listing. All but D and G mark the element in error.
const (
	flagDuplicate  = 'D'
	flagExpression = 'E'
	flagWarning    = 'G'
	flagOperation  = 'I'
	flagLimit      = 'L'
	flagRelocation = 'R'
	flagTruncation = 'T'
)

const maxRemarks = 5 // on one line, which a DO may repeat without end

// listed is a statement of the program and what came of it.
type listed struct {
	*statement
	unlisted bool
	words    int               // how many it generated
	address  *element.Location // of a RES
	value    *value            // of an EQU
	external bool
	remarks  []remark
}

type remark struct {
	flag    byte
	near    string // the text at fault, if it is known
	message string
}

func (r remark) warning() bool { return r.flag == flagDuplicate || r.flag == flagWarning }

func (a *assembler) beginLine(s *statement) {
	a.line = &listed{statement: s, unlisted: a.unlist}
	a.lines = append(a.lines, a.line)
}

func (a *assembler) flag(flag byte, format string, args ...any) { a.flagAt("", flag, format, args...) }

func (a *assembler) flagAt(near string, flag byte, format string, args ...any) {
	if a.abandoned || len(a.line.remarks) >= maxRemarks && flag != flagLimit {
		return
	}
	r := remark{flag, near, fmt.Sprintf(format, args...)}
	if c := a.scope.call; c != nil {
		r.message += ", in " + c.entry.label().name
	}
	if len(a.line.remarks) < 2*maxRemarks && !slices.Contains(a.line.remarks, r) {
		a.line.remarks = append(a.line.remarks, r)
	}
}

func (a *assembler) showValue(v value) {
	if a.current == a.line.statement {
		a.line.value = &v
	}
}

func (a *assembler) showAddress() {
	if a.line.address == nil {
		a.line.address = &element.Location{Counter: a.counter, Offset: a.counters[a.counter].next}
	}
}

// listing prints an assembly as its options ask.
type listing struct {
	*processor.Call
	source, octal bool
	spacing       int
	advance       int // before the next line, if not the usual spacing
	counter       int // as last shown
	errors        int
}

// list prints the listing, reports the flagged lines and returns the number of errors.
func (a *assembler) list(call *processor.Call) int {
	has := call.Options.Has
	full := has('S') || has('L')
	l := &listing{Call: call, source: full || has('C'), octal: full || has('O'), spacing: 1, counter: -1}
	if has('N') {
		l.source, l.octal = false, false
	}
	if a.abandoned { // its words are of no use, and may be very many
		l.octal = false
	}
	if has('D') {
		l.spacing = 2
	}
	l.print(fmt.Sprintf("ASM U1108 %s - (%d)", call.Now.Format("01/02 - 15:04"), call.Cycle))
	l.advance = 2
	words := a.words
	for _, line := range a.lines {
		l.statement(line, words[:line.words])
		words = words[line.words:]
	}
	for _, c := range a.counters {
		for _, g := range c.literals {
			l.word(g)
		}
	}
	l.undefined(a.externals)
	l.advance = 2
	if l.errors == 0 {
		l.print("END ASM. ERRORS : NONE")
	} else {
		l.print(fmt.Sprint("END ASM. ERRORS : ", l.errors))
	}
	return l.errors
}

func (l *listing) print(text string) {
	if l.Print != nil {
		l.Print(cmp.Or(l.advance, l.spacing), strings.TrimRight(text, " "))
	}
	l.advance = 0
}

// row prints the columns: line number, flags, counter, address, word and source.
func (l *listing) row(number, flags, code, source string) {
	l.print(fmt.Sprintf("%6s %-5s%-36s%s", number, flags, code, source))
}

func (l *listing) statement(line *listed, words []generated) {
	wanted := !line.unlisted && (l.source || l.octal && len(words) > 0)
	if !wanted && len(line.remarks) == 0 {
		return
	}
	if line.eject && wanted {
		l.advance = processor.NewPage
	}
	flags, code := line.flags(), ""
	if l.octal {
		code = l.firstCode(line, words)
	}
	for i, card := range line.cards {
		if !l.source && len(line.remarks) == 0 {
			l.row(fmt.Sprint(line.number, "."), flags, code, "")
			break
		}
		l.row(fmt.Sprint(line.number+i, "."), flags, code, card.Text)
		flags, code = "", ""
	}
	for _, g := range words[min(1, len(words)):] {
		l.word(g)
	}
	for _, r := range line.remarks {
		l.remark(line, r)
	}
}

func (line *listed) flags() string {
	var flags []byte
	if line.external {
		flags = append(flags, 'U')
	}
	for _, r := range line.remarks {
		flags = append(flags, r.flag)
	}
	slices.Sort(flags)
	return string(slices.Compact(flags))
}

func (l *listing) firstCode(line *listed, words []generated) string {
	switch {
	case len(words) > 0:
		return l.location(words[0].Location) + octal(words[0].value)
	case line.address != nil:
		return l.location(*line.address)
	case line.value != nil:
		return fmt.Sprintf("%13s%s", "", octal(line.value.words()[0]))
	}
	return ""
}

func (l *listing) word(g generated) {
	if l.octal && !g.line.unlisted {
		l.row("", "", l.location(g.Location)+octal(g.value), "")
	}
}

func (l *listing) location(at element.Location) string {
	counter := ""
	if at.Counter != l.counter {
		counter, l.counter = fmt.Sprintf("%02d", at.Counter), at.Counter
	}
	return fmt.Sprintf("%-5s%06o  ", counter, at.Offset)
}

// octal shows a word divided into its fields.
func octal(v value) string {
	const mostFields = 8 // that the column holds
	if v.layout == nil || len(v.layout) > mostFields {
		return v.low.String()
	}
	var parts []string
	right := 0
	for _, width := range slices.Backward(v.layout) {
		parts = append(parts, fmt.Sprintf("%0*o", (width+2)/3, uint64(v.low>>right&(1<<width-1))))
		right += width
	}
	slices.Reverse(parts)
	return strings.Join(parts, " ")
}

func (l *listing) remark(line *listed, r remark) {
	kind := "WARNING"
	if !r.warning() {
		kind = "ERROR"
		l.errors++
	}
	l.print(fmt.Sprintf("       *** %s: %s", kind, strings.ToUpper(r.message)))
	if l.Report == nil {
		return
	}
	d := processor.Diagnostic{Number: line.number, Column: 1, Warning: r.warning(), Message: r.message}
	if len(line.cards) > 0 {
		d.Card = line.cards[0]
		text := strings.ToUpper(d.Card.Text)
		at := strings.Index(text, cmp.Or(r.near, line.operation()))
		d.Column += utf8.RuneCountInString(text[:max(0, at)])
	}
	l.Report(d)
}

func (l *listing) undefined(names []string) {
	const perLine = 9
	if len(names) == 0 || !l.source && !l.octal {
		return
	}
	l.advance = 2
	l.print("UNDEFINED SYMBOLS:")
	for row := range slices.Chunk(names, perLine) {
		var text strings.Builder
		for _, name := range row {
			fmt.Fprintf(&text, " %-13s", name)
		}
		l.print(text.String())
	}
}
