package algolw

import (
	"fmt"
	"slices"
	"strings"

	"u1108/algol/internal/syntax"
)

// The messages of passes one and two (Error Messages I, II).
const (
	incorrectSpecification syntax.Problem = "INCORRECT SPECIFTN"
	incorrectConstant      syntax.Problem = "INCORRECT CONSTANT"
	missingBegin           syntax.Problem = "MISSING BEGIN"
	missingLeft            syntax.Problem = "MISSING ("
	missingRight           syntax.Problem = "MISSING )"
	missingPeriod          syntax.Problem = "MISSING END ."
	stringLength           syntax.Problem = "STRING LENGTH ERROR"
	bitsLength             syntax.Problem = "BITS LENGTH ERROR"
	identifierLength       syntax.Problem = "ID LENGTH >256"
	illegalCharacter       syntax.Problem = "ILLEGAL CHARACTER"
	missingEnd             syntax.Problem = "MISSING END"
	tableOverflow          syntax.Problem = "COMPILER TABLE OVERFLOW"

	multiplyDefined        syntax.Problem = "MULTIPLY-DEFINED SYMBOL"
	undefinedSymbol        syntax.Problem = "UNDEFINED SYMBOL"
	arrayMisused           syntax.Problem = "ARRAY USED INCORRECTLY"
	notRecordClass         syntax.Problem = "IDENTIFIER MUST BE RECORD CLASS ID"
	unboundReference       syntax.Problem = "REFERENCE MUST REFER TO RECORD CLASS"
	mismatchedParameter    syntax.Problem = "MISMATCHED PARAMETER"
	fieldCount             syntax.Problem = "INCORRECT NUMBER OF FIELDS"
	incompatibleLength     syntax.Problem = "INCOMPATIBLE STRING LENGTH"
	incompatibleReferences syntax.Problem = "INCOMPATIBLE REFERENCES"
	expressionMissing      syntax.Problem = "EXPRESSION MISSING IN PROCEDURE BODY"
	resultNotVariable      syntax.Problem = "RESULT PARAMETER MUST BE <T VAR>"
	headLacksType          syntax.Problem = "PROCEDURE HEAD LACKS SIMPLE TYPE"
	syntaxError            syntax.Problem = "SYNTAX ERROR"

	// These two warnings are not in the manual.
	cardsIgnored syntax.Problem = "CARDS IGNORED"
	neverEqual   syntax.Problem = "UNEQUAL STRING LENGTHS"
)

var passOne = []syntax.Problem{
	incorrectSpecification, incorrectConstant, missingBegin, missingLeft, missingRight, missingPeriod,
	stringLength, bitsLength, identifierLength, illegalCharacter, missingEnd, tableOverflow,
}

// simpleType returns one of the numbered errors in the manual's list.
func simpleType(n int) syntax.Problem { return syntax.Problem(fmt.Sprint("INCORRECT SIMPLE TYPE ", n)) }

var (
	boundType         = simpleType(25)
	bodyType          = simpleType(32)
	substringType     = simpleType(71)
	applicationType   = simpleType(73)
	lengthType        = simpleType(74)
	fieldIndexType    = simpleType(76)
	subscriptType     = simpleType(77)
	parameterType     = simpleType(84)
	alternativesType  = simpleType(93)
	casesType         = simpleType(94)
	ifClauseType      = simpleType(95)
	caseClauseType    = simpleType(99)
	isType            = simpleType(103)
	fieldType         = simpleType(112)
	standardType      = simpleType(130)
	assignmentType    = simpleType(181)
	reassignmentType  = simpleType(182)
	limitType         = simpleType(188)
	forListType       = simpleType(190)
	initialValueType  = simpleType(191)
	stepType          = simpleType(195)
	whileClauseType   = simpleType(197)
	infixOperandTypes = map[syntax.Kind]int{
		syntax.Equal: 101, syntax.NotEqual: 101, syntax.Less: 102, syntax.NotGreater: 102, syntax.NotLess: 102, syntax.Greater: 102,
		syntax.Plus: 108, syntax.Minus: 109, syntax.Or: 110, syntax.Times: 117, syntax.Slash: 118,
		syntax.IntDivide: 119, syntax.Modulo: 120, syntax.And: 121, syntax.Power: 125, shlWord: 125, shrWord: 126,
	}
	prefixOperandTypes = map[syntax.Kind]int{
		syntax.Plus: 106, syntax.Minus: 107, syntax.Not: 123, longWord: 134, shortWord: 135, absWord: 136,
	}
)

// headings gives the manual's words for what the shared parser and checker find.
var headings = map[syntax.Problem]syntax.Problem{
	syntax.IllegalCharacter:      illegalCharacter,
	syntax.ConstantTooLarge:      incorrectConstant,
	syntax.ImproperString:        stringLength,
	syntax.MissingEnd:            missingEnd,
	syntax.ExtraLeftParenthesis:  missingRight,
	syntax.ExtraRightParenthesis: missingLeft,
	syntax.CapacityExceeded:      tableOverflow,
	syntax.DuplicateDeclaration:  multiplyDefined,
	syntax.DuplicateLabel:        multiplyDefined,
	syntax.UndefinedVariable:     undefinedSymbol,
	syntax.ArgumentCount:         "INCORRECT NUMBER OF ACTUAL PARAMETERS",
	syntax.DimensionCount:        "INCORRECT DIMENSION",
}

// headingOf makes a syntax error of any other fault of the shared parts, whose headings are in lower case.
func headingOf(e syntax.Error) syntax.Problem {
	if heading, known := headings[e.Problem]; known {
		return heading
	}
	if e.Warning || !hasLowerCase(string(e.Problem)) {
		return e.Problem
	}
	return syntaxError
}

// message has the form of its pass, and then the cause in plain words.
func message(e syntax.Error) string {
	heading := headingOf(e)
	switch {
	case slices.Contains(passOne, heading):
		return fmt.Sprintf("CARD NO. %04d -- %s: %s", e.Line, heading, e.Detail)
	case heading == undefinedSymbol || heading == multiplyDefined:
		identifier, _, _ := strings.Cut(e.Detail, " ")
		heading += syntax.Problem(" " + identifier)
	}
	return fmt.Sprintf("%s, CARD NUMBER IS %04d: %s", heading, e.Line, e.Detail)
}
