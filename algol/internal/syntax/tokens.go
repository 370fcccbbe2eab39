package syntax

// Kind is a basic symbol, named as in the reference language. A dialect adds
// its own by spelling them in lower case.
type Kind string

const (
	EOF        Kind = "the end of the source"
	Identifier Kind = "an identifier"
	Numeral    Kind = "a number"
	Quoted     Kind = "a string"

	Plus      Kind = "+"
	Minus     Kind = "-"
	Times     Kind = "*"
	Slash     Kind = "/"
	IntDivide Kind = "div"
	Modulo    Kind = "mod"
	Power     Kind = "**"

	Less       Kind = "<"
	NotGreater Kind = "<="
	Equal      Kind = "="
	NotLess    Kind = ">="
	Greater    Kind = ">"
	NotEqual   Kind = "!="

	Not        Kind = "not"
	And        Kind = "and"
	Or         Kind = "or"
	Xor        Kind = "xor"
	Implies    Kind = "impl"
	Equivalent Kind = "equiv"

	Comma        Kind = ","
	Period       Kind = "."
	Colon        Kind = ":"
	Semicolon    Kind = ";"
	Becomes      Kind = ":="
	LeftParen    Kind = "("
	RightParen   Kind = ")"
	LeftBracket  Kind = "["
	RightBracket Kind = "]"

	ArrayWord     Kind = "array"
	BeginWord     Kind = "begin"
	BooleanWord   Kind = "boolean"
	CommentWord   Kind = "comment"
	DoWord        Kind = "do"
	ElseWord      Kind = "else"
	EndWord       Kind = "end"
	FalseWord     Kind = "false"
	ForWord       Kind = "for"
	GoWord        Kind = "go"
	GotoWord      Kind = "goto"
	IfWord        Kind = "if"
	IntegerWord   Kind = "integer"
	LabelWord     Kind = "label"
	OwnWord       Kind = "own"
	ProcedureWord Kind = "procedure"
	RealWord      Kind = "real"
	StepWord      Kind = "step"
	StringWord    Kind = "string"
	SwitchWord    Kind = "switch"
	ThenWord      Kind = "then"
	ToWord        Kind = "to"
	TrueWord      Kind = "true"
	UntilWord     Kind = "until"
	ValueWord     Kind = "value"
	WhileWord     Kind = "while"
)

// ReportWords are the word symbols of the Revised Report, operators aside.
var ReportWords = []Kind{
	ArrayWord, BeginWord, BooleanWord, CommentWord, DoWord, ElseWord, EndWord, FalseWord,
	ForWord, GoWord, GotoWord, IfWord, IntegerWord, LabelWord, OwnWord, ProcedureWord, RealWord,
	StepWord, StringWord, SwitchWord, ThenWord, ToWord, TrueWord, UntilWord, ValueWord, WhileWord,
}

// Token is a basic symbol, an identifier, a number or a string.
type Token struct {
	Pos
	Kind   Kind
	Text   string  // as spelled; of an identifier, the part that counts; of a string, its characters
	Number *Number // if Kind is Numeral
}

// String returns the token as an error message names it.
func (t Token) String() string {
	if t.Kind == EOF || t.Kind == Quoted {
		return string(t.Kind)
	}
	return t.Text
}
