package burroughs

import (
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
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
		because(notImplemented, "LINENUMBER TRANSLATE"))
)

// refusedFunction is Rules.Standard.
func refusedFunction(name string) check.Item {
	reason := refusedFunctions[name]
	if reason == "" {
		return nil
	}
	return check.Builtin{Translate: func(c *check.Checker, call *syntax.Apply) check.Item {
		return check.Value{X: c.Fail(call, unsupported, "%s %s", name, reason)}
	}}
}

// wordWork names the construct that a symbol begins, if that takes the 48-bit word apart.
func wordWork(t, next syntax.Token) string {
	switch {
	case t.Kind == "stream":
		return "a STREAM PROCEDURE"
	case t.Kind == syntax.Period && next.Kind == syntax.LeftBracket:
		return "a partial word"
	case t.Kind == syntax.Period && next.Text == "TAG":
		return "a tag"
	case t.Kind == family.Ampersand:
		return "the concatenation of bits"
	case t.Kind == isWord:
		return "comparing bits by IS or ISNT"
	}
	return ""
}

// refuseWordWork reports the first of each such construct. The body of a stream procedure is in another
// language, so this comes before parsing.
func refuseWordWork(tokens []syntax.Token, errors *syntax.Errors) {
	reported := map[string]bool{}
	for i, t := range tokens[:len(tokens)-1] {
		if construct := wordWork(t, tokens[i+1]); construct != "" && !reported[construct] {
			reported[construct] = true
			errors.Add(t, unsupported, "%s %s", construct, needsWord)
		}
	}
}

func refusals(errors *syntax.Errors) (n int) {
	for _, e := range errors.Sorted() {
		if e.Problem == unsupported {
			n++
		}
	}
	return n
}
