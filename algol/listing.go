package algol

import (
	"fmt"
	"strings"

	"u1108/algol/internal/codegen"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
)

// margin is the columns before a card's text: remarks, and then its number.
const margin = 20

// listing prints a compilation in the manner of UP-7544 9.5.3.3, and reports its diagnostics.
type listing struct {
	*translation
	call    *processor.Call
	advance int // before the next line, besides its own
}

func (l *listing) line(format string, args ...any) {
	l.call.Print(min(l.advance+1, processor.NewPage), fmt.Sprintf(format, args...))
	l.advance = 0
}

func (l *listing) print(output *codegen.Output) {
	now := l.call.Now
	if !l.options.Silent {
		l.line("%s  CYCLE %03d  COMPILED ON %s AT %s", l.dialect.Title, l.call.Cycle, now.Format("01/02/06"), now.Format("15:04:05"))
		l.advance = 1
	}
	code := map[int][]codegen.Listed{}
	if output != nil {
		for _, w := range output.Listing {
			line := max(1, min(w.Line, len(l.call.Source)))
			code[line] = append(code[line], w)
		}
	}
	l.cards(code)

	l.advance = 1
	if l.source.Appendix != nil && l.unit != nil && !l.options.Silent {
		for _, text := range l.source.Appendix(l.checker) {
			l.line("%s", text)
		}
	}
	if l.options.Timing {
		// The compiler runs outside simulated time.
		for _, event := range []string{"START COMPILATION TIME IS", "END COMPILATION PHASE 1", "END COMPILATION PHASE 2"} {
			l.line("%-26s%s", event, now.Format("15:04:05"))
		}
	}
	switch count := l.errors.Count(); {
	case l.unit == nil:
		l.line("COMPILATION ABANDONED: %s", plural(count))
	case count > 0:
		l.line("COMPILATION COMPLETE: %s", plural(count))
	case !l.options.Silent:
		l.line("COMPILATION COMPLETE")
	}
}

func plural(errors int) string {
	if errors == 1 {
		return "1 ERROR"
	}
	return fmt.Sprint(errors, " ERRORS")
}

// cards lists each card that is asked for or is at fault, with its diagnostics and its code.
func (l *listing) cards(code map[int][]codegen.Listed) {
	source := l.call.Source
	if len(source) == 0 {
		source = []processor.Card{{}}
	}
	diagnostics := l.errors.Sorted()
	letters, options := l.call.Options, l.options
	for i, card := range source {
		number := i + 1
		var here []syntax.Error
		for len(diagnostics) > 0 && (int(diagnostics[0].Line) <= number || number == len(source)) {
			here, diagnostics = append(here, diagnostics[0]), diagnostics[1:]
		}
		if options.Source || here != nil {
			remarks := ""
			if options.Remarks {
				remarks = strings.Join(l.source.Remarks[number], " ")
			}
			l.card(remarks, number, card.Text)
		}
		for _, e := range here {
			l.diagnose(e, number, card)
		}
		if options.Code {
			for _, w := range code[number] {
				l.line("%*s%06o  %s  %-28s%s", margin+8, "", w.Address, w.Word, w.Text, comment(w.Note))
			}
		}
		if paper, ok := l.source.Paper[number]; ok {
			letters = (letters | paper.On) &^ paper.Off
			options, l.advance = optionsOf(l.dialect, letters), paper.Advance
		}
	}
}

// cardWidth is how much of a line fits on the paper. A longer one is folded.
const cardWidth = 132 - margin

func (l *listing) card(remarks string, number int, text string) {
	const room = margin - 9
	if len(remarks) > room {
		l.line("%s", remarks)
		remarks = ""
	}
	heading := fmt.Sprintf("%-*s%7d", room, remarks, number)
	for rest := []rune(text); heading != "" || len(rest) > 0; heading = "" {
		n := min(len(rest), cardWidth)
		l.line("%-*s%s", margin, heading, string(rest[:n]))
		rest = rest[n:]
	}
}

func comment(note string) string {
	if note == "" {
		return ""
	}
	return ". " + strings.ToUpper(strings.ReplaceAll(note, "_", " "))
}

func (l *listing) diagnose(e syntax.Error, number int, card processor.Card) {
	message := fmt.Sprintf("%s: %s", e.Problem, e.Detail)
	if l.dialect.Message != nil {
		message = l.dialect.Message(e)
	}
	column := max(1, int(e.Column))
	label := "*** ERROR"
	if e.Warning {
		label = "*** WARNING"
	}
	l.line("%*s", margin+(column-1)%cardWidth+1, "*")
	l.line("%s  %s", label, strings.ToUpper(message))
	l.call.Report(processor.Diagnostic{Card: card, Number: number, Column: column, Warning: e.Warning, Message: message})
}
