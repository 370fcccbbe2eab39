package extended

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/syntax"
)

// The problems that are this dialect's own.
const (
	improperExternal   syntax.Problem = "Improper external declaration"
	improperBounds     syntax.Problem = "Improper bounds"
	improperNamelist   syntax.Problem = "Improper namelist declaration"
	improperForm       syntax.Problem = "Improper form declaration"
	improperActivity   syntax.Problem = "Improper activity declaration"
	improperEvent      syntax.Problem = "Improper event statement"
	sortInput          syntax.Problem = "Improper input of a sort"
	sortOutput         syntax.Problem = "Improper output of a sort"
	sortBeyondOutput   syntax.Problem = "Improper option after the output of a sort"
	sortReduction      syntax.Problem = "Impossible data reduction"
	sortRecord         syntax.Problem = "Improper record of a sort"
	sortOrder          syntax.Problem = "Improper order of a sort"
	sortBeyondOrder    syntax.Problem = "Improper option after the order of a sort"
	mergeSpecification syntax.Problem = "Improper merge"
	mergeOutput        syntax.Problem = "Improper output of a merge"
	mergeRecord        syntax.Problem = "Improper record of a merge"
	mergeOrder         syntax.Problem = "Improper order of a merge"
	mergeFiles         syntax.Problem = "Improper files of a merge"
)

// diagnostic is a message of appendix A, and the problems that draw it.
type diagnostic struct {
	number   int
	text     string
	problems []syntax.Problem
}

func of(problems ...syntax.Problem) []syntax.Problem { return problems }

var diagnostics = []diagnostic{
	{1, "ILLEGAL CHARACTER PAIR", of(syntax.IllegalCharacter, syntax.ImproperConstant, syntax.ImproperString)},
	{2, "CONSTANT TOO LARGE", of(syntax.ConstantTooLarge)},
	{3, "IMPROPER BLOCK STRUCTURE", of(syntax.ImproperBlock)},
	{4, "IMPROPER DECLARATION", of(syntax.ImproperDeclaration)},
	{5, "DUPLICATE DECLARATION/SPECIFICATION", of(syntax.DuplicateDeclaration)},
	{6, "IMPROPER DECLARATION/SPECIFICATION", of(syntax.ImproperDeclaration + "/specification")},
	{7, "IMPROPER SPECIFICATION", of(syntax.ImproperSpecification)},
	{8, "IMPROPER SPECIFICATION", nil},
	{9, "MISSING SPECIFICATION", nil},
	{10, "IMPROPER OWN DECLARATION", of(syntax.ImproperOwn)},
	{11, "IMPROPER EXTERNAL DECLARATION", of(improperExternal)},
	{12, "DUPLICATE VALUE SPECIFICATION", of(syntax.DuplicateValue)},
	{13, "IMPROPER LABEL SPECIFICATION", of(syntax.ImproperLabelSpec)},
	{14, "IMPROPER VALUE SPECIFICATION", of(syntax.ImproperValueSpec)},
	{15, "IMPROPER ARRAY DECLARATION", of(syntax.ImproperArray)},
	{16, "IMPROPER ARRAY DECLARATION", of(improperBounds)},
	{17, "IMPROPER LIST DECLARATION", of(family.ImproperList)},
	{18, "IMPROPER LOCAL DECLARATION", of(family.ImproperForward)},
	{19, "IMPROPER SWITCH DECLARATION", of(syntax.ImproperSwitch)},
	{20, "IMPROPER PROCEDURE DECLARATION", of(syntax.ImproperProcedure)},
	{21, "IMPROPER PROCEDURE PARAMETER", of(syntax.ImproperFormal, syntax.ImproperParameter)},
	{22, "DUPLICATE PROCEDURE PARAMETER", of(syntax.DuplicateFormal)},
	{23, "IMPROPER PARAMETER DELIMITER", of(syntax.ImproperDelimiter)},
	{24, "IMPROPER PROCEDURE SPECIFICATION", of(syntax.ImproperProcedureSpec)},
	{25, "IMPROPER LABEL DEFINITION", of(syntax.ImproperLabel)},
	{26, "DUPLICATE LABEL DEFINITION", of(syntax.DuplicateLabel)},
	{27, "IMPROPER FORMAT PHRASE", of(family.ImproperPhrase)},
	{28, "IMPROPER FORMAT DECLARATION", of(family.ImproperFormat)},
	{29, "IMPROPER NAMELIST DECLARATION", of(improperNamelist)},
	{30, "IMPROPER REPEAT PHRASE", of(family.ImproperRepeat)},
	{31, "IMPROPER SWITCH FORMAT/FILE/LIST", of(family.ImproperIOSwitch)},
	{32, "UNDEFINED FORMAT SYMBOL", of(family.UndefinedPhrase)},
	{33, "IMPROPER FORM DECLARATION", of(improperForm)},
	{34, "IMPROPER USE OF WITH", of(family.ImproperWith)},
	{35, "IMPROPER DEFINITION", of(family.ImproperDefinition)},
	{37, "IMPROPER PROCEDURE CALL", of(syntax.ImproperCall, syntax.ArgumentCount)},
	{38, "IMPROPER PROCEDURE ASSIGNMENT STATEMENT", of(syntax.ImproperResult)},
	{39, "IMPROPER IF-STATEMENT", of(syntax.ImproperIf)},
	{40, "IMPROPER IF-STATEMENT", nil},
	{41, "IMPROPER USE OF THEN", of(syntax.MisplacedThen)},
	{42, "IMPROPER USE OF ELSE", of(syntax.MisplacedElse)},
	{43, "IMPROPER FOR STATEMENT", of(syntax.ImproperFor)},
	{45, "IMPROPER ACTIVITY DECLARATION", of(improperActivity)},
	{48, "IMPROPER TIMING CLAUSE", of(family.ImproperTiming)},
	{52, "IMPROPER GO STATEMENT", of(syntax.ImproperGo)},
	{53, "EXTRA RIGHT PARENTHESIS", of(syntax.ExtraRightParenthesis)},
	{54, "EXTRA LEFT PARENTHESIS", of(syntax.ExtraLeftParenthesis)},
	{56, "MISSING OPERATOR", of(syntax.MissingOperator)},
	{57, "MISSING OPERAND", of(syntax.MissingOperand)},
	{58, "EXTRA END", of(syntax.ExtraEnd)},
	{59, "MISSING END", of(syntax.MissingEnd)},
	{60, "IMPROPER USE OF DIV OPERATOR", of(syntax.ImproperIntegerDivide)},
	{61, "IMPROPER ASSIGNMENT STATEMENT", of(syntax.ImproperAssignment)},
	{62, "UNDEFINED TRANSFER FUNCTION", of(syntax.UndefinedTransfer)},
	{63, "IMPROPER USE OF A LIST IDENTIFIER", of(syntax.MisusedList)},
	{64, "IMPROPER USE OF A LABEL", of(syntax.MisusedLabel)},
	{65, "IMPROPER USE OF A RESERVED IDENTIFIER", of(syntax.MisusedReserved)},
	{66, "IMPROPER USE OF AN ARRAY IDENTIFIER", of(syntax.MisusedArray, syntax.DimensionCount, syntax.MisusedIdentifier)},
	{67, "UNDEFINED RELATIONAL OPERAND", of(syntax.UndefinedRelation)},
	{69, "MISPLACED SEMICOLON", of(syntax.MisplacedSemicolon)},
	{70, "MISPLACED COLON", of(syntax.MisplacedColon)},
	{71, "MISPLACED COMMA", of(syntax.MisplacedComma)},
	{72, "UNDEFINED VARIABLE", of(syntax.UndefinedVariable)},
	{75, "FILL LIST ELEMENT NOT CONSTANT", of(family.NotConstant)},
	{78, "IMPROPER EVENT STATEMENT", of(improperEvent)},
	{79, "COMPILER CAPACITY EXCEEDED", of(syntax.CapacityExceeded)},
	{80, "DICTIONARY CAPACITY EXCEEDED", of(family.DefinitionsTooLong)},
	{84, "EXTRA RIGHT BRACKET", nil},
	{85, "EXTRA LEFT BRACKET", nil},
	{86, "IMPROPER CONCAT SPEC", of(family.ImproperLink)},
	{87, "SORT-IMPROPER INPUT SPECIF", of(sortInput)},
	{88, "SORT-IMPROPER OUTPUT SPECIF", of(sortOutput)},
	{89, "SORT-IMPROPER SPECIF BEYOND I/O", of(sortBeyondOutput)},
	{90, "IMPROPER DO STATEMENT", of(family.ImproperDo)},
	{91, "MISSING FILE IDENTIFIER", of(family.MissingFile)},
	{92, "IMPROPER IO STATEMENT", of(family.ImproperTransfer)},
	{93, "SORT-DROC IMPOSSIBLE", of(sortReduction)},
	{94, "SORT-IMPROPER RECORD SPECIF", of(sortRecord)},
	{95, "SORT-IMPROPER SPECIF SORT ORDER", of(sortOrder)},
	{96, "SORT-IMPROPER FOLLOWING SORT ORDER", of(sortBeyondOrder)},
	{97, "MERGE-IMPROPER SPECIFICATION", of(mergeSpecification)},
	{98, "MERGE-ERROR OUTPUT SPECIF", of(mergeOutput)},
	{99, "MERGE-ERROR RECORD SPECIF", of(mergeRecord)},
	{100, "MERGE-ERROR MERGE ORDER", of(mergeOrder)},
	{101, "MERGE-ERROR MERGE FILE LIST", of(mergeFiles)},
}

// refinements are the distinctions that appendix A makes within one of the parser's problems, by its cause.
var refinements = []struct {
	problem syntax.Problem
	cause   string
	number  int
}{
	{syntax.ImproperSpecification, "is not a parameter", 8},
	{syntax.ImproperSpecification, "has no specification", 9},
	{syntax.ImproperIf, "where ELSE", 40},
	{syntax.ExtraRightParenthesis, "this ]", 84},
	{syntax.ExtraLeftParenthesis, "the [", 85},
	{syntax.MisusedReserved, "WITH cannot", 34},
}

const reservedIdentifier = 65

var notIdentifier = regexp.MustCompile(`^found (\w+) where an identifier`)

// refined returns the number that an error has by its cause, or 0.
func refined(e syntax.Error) int {
	if found := notIdentifier.FindStringSubmatch(e.Detail); found != nil && representation.Words[found[1]] != "" {
		return reservedIdentifier
	}
	for _, r := range refinements {
		if r.problem == e.Problem && strings.Contains(e.Detail, r.cause) {
			return r.number
		}
	}
	return 0
}

// message words an error as appendix A does, and adds its cause.
func message(e syntax.Error) string {
	number := refined(e)
	if e.Problem == syntax.ArgumentCount || e.Problem == syntax.DimensionCount { // appendix A has no text for a count
		e.Detail = strings.ToLower(string(e.Problem)) + ": " + e.Detail
	}
	for _, d := range diagnostics {
		if d.number == number || number == 0 && slices.Contains(d.problems, e.Problem) {
			return fmt.Sprintf("%02d %s: %s", d.number, d.text, e.Detail)
		}
	}
	return fmt.Sprintf("%s: %s", e.Problem, e.Detail)
}
