package os360

import (
	"regexp"
	"strings"

	"u1108/images/deck"
)

// span is some cards in a row, by their indexes.
type span struct{ start, end int }

// squeezed returns the text of the cards in capitals, without its blanks.
func (s span) squeezed(lines []string) string {
	return deck.Fold(strings.ReplaceAll(strings.Join(lines[s.start:s.end], ""), " ", ""))
}

// statement is a job control statement, with any cards that it puts in the input stream.
type statement struct {
	span
	name, operation, operands string
	data                      span
	inStream                  bool
	compiles                  bool // it is the EXEC of a step that calls the compiler
}

var (
	statementCard    = regexp.MustCompile(`^//(\S*) +([A-Z]+)(?: +(.*))?$`)
	continuationCard = regexp.MustCompile(`^// +(\S.*)$`)
	operandField     = regexp.MustCompile(`^(?:[^ ']|'[^']*'?)*`)
	inStreamField    = regexp.MustCompile(`^(\*|DATA)(,|$)`)
	delimiterField   = regexp.MustCompile(`\bDLM='?([^']{2})`)
)

// fields returns the columns of a control card before its continuation mark, in capitals.
func fields(line string) string {
	line = deck.Fold(line)
	return strings.TrimRight(line[:min(len(line), 71)], " ")
}

// readStatements parses cards of job control. Comments and delimiters are dropped.
func readStatements(lines []string) (statements []statement) {
	for i := 0; i < len(lines); {
		s := statement{span: span{i, i + 1}}
		card := fields(lines[i])
		switch parts := statementCard.FindStringSubmatch(card); {
		case card == "" || card == "//" || strings.HasPrefix(card, "//*") || strings.HasPrefix(card, "/*") && isDelimiter(card):
			i++
			continue
		case parts != nil:
			s.name, s.operation, s.operands = parts[1], parts[2], operandField.FindString(parts[3])
			s.continueOperands(lines)
			s.inStream = s.operation == "DD" && inStreamField.MatchString(s.operands)
		case strings.HasPrefix(card, "//") || strings.HasPrefix(card, "/*"):
			s.operation = strings.Fields(card)[0]
		default:
			// Cards that no statement announces are SYSIN.
			s = statement{span: span{i, i}, name: "SYSIN", operation: "DD", operands: "*", inStream: true}
		}
		s.data = span{s.end, s.end}
		if i = s.end; s.inStream {
			i = s.takeData(lines)
		}
		statements = append(statements, s)
	}
	return statements
}

func isDelimiter(card string) bool { return len(card) == 2 || card[2] == ' ' }

func (s *statement) continueOperands(lines []string) {
	for ; strings.HasSuffix(s.operands, ",") && s.end < len(lines); s.end++ {
		parts := continuationCard.FindStringSubmatch(fields(lines[s.end]))
		if parts == nil {
			return
		}
		s.operands += operandField.FindString(parts[1])
	}
}

// takeData finds the end of the cards in the stream, and returns where job control goes on.
func (s *statement) takeData(lines []string) int {
	delimiter, own := "/*", false
	if field := delimiterField.FindStringSubmatch(s.operands); field != nil {
		delimiter, own = field[1], true
	}
	for ; s.data.end < len(lines); s.data.end++ {
		switch line := lines[s.data.end]; {
		case strings.HasPrefix(line, delimiter) && own:
			return s.data.end + 1
		case strings.HasPrefix(line, delimiter), s.operands[0] == '*' && strings.HasPrefix(line, "//"):
			return s.data.end
		}
	}
	return s.data.end
}
