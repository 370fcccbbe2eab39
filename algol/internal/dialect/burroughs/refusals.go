package burroughs

import (
	"strings"

	"u1108/algol/internal/syntax"
)

// The reasons for a refusal.
const (
	needsWord      = "needs the 48-bit word of the Burroughs machines"
	needsMCP       = "needs the MCP"
	notImplemented = "is not implemented"
)

func because(reason, words string) map[string]string {
	table := map[string]string{}
	for word := range strings.FieldsSeq(words) {
		table[word] = reason
	}
	return table
}

var (
	refusedDeclarations = syntax.Merge(
		because(needsMCP, "EVENT EXPORT INTERRUPT LIBRARY OUTPUTMESSAGE TASK"),
		because(notImplemented, "PICTURE TRANSLATETABLE"))

	refusedStatements = syntax.Merge(
		because(needsMCP, `ACCEPT ATTACH CALL CANCEL CAUSE CAUSEANDRESET CHANGEFILE CHECKPOINT CONTINUE DETACH DISABLE ENABLE FIX FREE
			FREEZE LIBERATE MYJOB MYSELF ON PROCESS PROCURE PROGRAMDUMP RELEASE REMOVEFILE RESET RUN SEARCH SET WAIT WAITANDRESET ZIP`),
		because(needsWord, "DOUBLE"),
		because(notImplemented, "DEALLOCATE MERGE RESIZE SORT SWAP"))

	refusedFunctions = syntax.Merge(
		because(needsMCP, "AVAILABLE COMPILETIME HAPPENED MYJOB MYSELF PROCESSID READLOCK STATUS"),
		because(needsWord, "ARRAYSEARCH CHECKSUM FIRSTWORD LISTLOOKUP MASKSEARCH SCALELEFT SCALERIGHT SCALERIGHTF SCALERIGHTT SECONDWORD"),
		because(notImplemented, "ERF ERFC GAMMA LNGAMMA LINENUMBER TRANSLATE"))
)

// refuseStream passes over a stream procedure, whose body is in another language.
func refuseStream(p *syntax.Parser) syntax.Decl {
	d := &syntax.Broken{Pos: p.Pos}
	p.Errors.Add(p.Take(), unsupported, "a STREAM PROCEDURE %s", needsWord)
	if p.Got(syntax.ProcedureWord) {
		d.Names = []*syntax.Name{p.Name(syntax.ImproperProcedure)}
	}
	for !p.Is(syntax.BeginWord, syntax.EOF) {
		p.Take()
	}
	for depth := 0; p.Kind != syntax.EOF; {
		if depth += map[syntax.Kind]int{syntax.BeginWord: 1, syntax.EndWord: -1}[p.Take().Kind]; depth == 0 {
			break
		}
	}
	return d
}
