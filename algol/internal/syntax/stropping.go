package syntax

// These tables are for representations that put their words in apostrophes.
var (
	// WordOperators are the operators that card codes had to spell out.
	WordOperators = map[string]Kind{
		"POWER": Power, "LESS": Less, "NOTGREATER": NotGreater, "EQUAL": Equal,
		"NOTLESS": NotLess, "GREATER": Greater, "NOTEQUAL": NotEqual,
		"NOT": Not, "AND": And, "OR": Or, "IMPL": Implies, "EQUIV": Equivalent,
	}

	// PlainSymbols are spelled as their kinds are.
	PlainSymbols = map[string]Kind{
		"+": Plus, "-": Minus, "*": Times, "/": Slash, "**": Power,
		"<": Less, "<=": NotGreater, "=": Equal, ">=": NotLess, ">": Greater,
		",": Comma, ":": Colon, ";": Semicolon, ":=": Becomes,
		"(": LeftParen, ")": RightParen, "[": LeftBracket, "]": RightBracket,
	}

	// KeypunchSymbols make do with the 48 characters of the IBM 026.
	KeypunchSymbols = map[string]Kind{
		".,": Semicolon, "..": Colon, ".=": Becomes, "..=": Becomes,
		"(/": LeftBracket, "/)": RightBracket, "'/'": IntDivide,
	}

	// KeypunchQuote is the string of those 48 characters.
	KeypunchQuote = Quote{Open: "'('", Close: "')'", Nests: true, CardWidth: 72}
)
