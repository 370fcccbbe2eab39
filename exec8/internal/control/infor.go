package control

import (
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// Infor returns a processor call as the INFOR table that the processor's first
// READ$ delivers. Word 0 holds 051 and the options. Each subfield follows as a
// control word and its text:
//
//	S1 part (0 command, 1 operands) | S2 field | S3 subfield | S4 | S5 characters in the last word | S6 words
//
// S4 is a period if the field began with one. The qualifier of a bare asterisk is a blank.
func (s *Statement) Infor() []word.Word {
	table := []word.Word{0o51<<26 | word.Word(s.Options)}
	table = appendInfor(table, 0, 1, Field(s.Command))
	for i, f := range s.Fields {
		table = appendInfor(table, 1, i+1, f)
	}
	return table
}

func appendInfor(table []word.Word, part, number int, f Field) []word.Word {
	const period = 0o75
	lead := 0
	if strings.HasPrefix(string(f), ".") {
		lead = period
	}
	for i, text := range inforSubfields(f) {
		if text == "" {
			continue
		}
		words := fieldata.Pack(text)
		var head word.Word
		for n, value := range []int{part, number, i + 1, lead, (len(text)-1)%6 + 1, len(words)} {
			head = head.WithSixth(n+1, word.Word(value))
		}
		table = append(append(table, head), words...)
	}
	return table
}

// inforSubfields gives the eight parts of a name. A field that is no name is
// passed on in the places of element and version, for the processor to judge.
func inforSubfields(f Field) [8]string {
	n, err := f.Element()
	if err != nil {
		return [8]string{5: clip(f.Sub(1)), 6: clip(f.Sub(2))}
	}
	file := n.File
	if file.Starred && file.Qualifier == "" {
		file.Qualifier = " "
	}
	return [8]string{file.Qualifier, file.File, file.Cycle.String(), file.ReadKey, file.WriteKey,
		n.Element, n.Version, n.Cycle.String()}
}

func clip(text string) string { return text[:min(len(text), 12)] }
