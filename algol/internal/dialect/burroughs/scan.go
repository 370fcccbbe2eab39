package burroughs

import (
	"slices"
	"strconv"
	"strings"

	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/syntax"
)

// The symbols that have no name in package syntax or family. Any other word is its own kind, in lower case.
const (
	bar, bang     syntax.Kind = "|", "!" // until the machine is known
	concatenation syntax.Kind = "cat"
	inWord        syntax.Kind = "in"
	candWord      syntax.Kind = "cand"
	corWord       syntax.Kind = "cor"
)

func kinds(words string) (list []syntax.Kind) {
	for word := range strings.FieldsSeq(words) {
		list = append(list, syntax.Kind(word))
	}
	return list
}

var (
	reserved = syntax.Merge(
		syntax.Reserved(slices.DeleteFunc(slices.Clone(syntax.ReportWords), func(k syntax.Kind) bool { return k == syntax.StringWord })...),
		syntax.Reserved(syntax.Not, syntax.And, syntax.Or, syntax.IntDivide, syntax.Modulo),
		syntax.Reserved(family.DefineWord, family.FileWord, family.FormatWord, family.ListWord),
		map[string]syntax.Kind{
			"LSS": syntax.Less, "LEQ": syntax.NotGreater, "EQL": syntax.Equal,
			"GEQ": syntax.NotLess, "GTR": syntax.Greater, "NEQ": syntax.NotEqual,
		})

	// b5500Symbols are the characters of BCL that ASCII lacks, and what stands for them.
	b5500Symbols = map[string]syntax.Kind{
		"~": syntax.Becomes, "←": syntax.Becomes, "{": syntax.NotGreater, "≤": syntax.NotGreater,
		"}": syntax.NotLess, "≥": syntax.NotLess, "≠": syntax.NotEqual, "×": syntax.Times,
	}

	symbols = syntax.Merge(syntax.PlainSymbols, b5500Symbols, map[string]syntax.Kind{
		".": syntax.Period, "#": family.Crosshatch, "&": family.Ampersand, "|": bar, "!": bang,
		"||": concatenation, "!!": concatenation, "¬": syntax.Not, "^": syntax.Not, "¬=": syntax.NotEqual, "^=": syntax.NotEqual,
	})

	// These words can also be declared, so each counts only where no identifier could stand.
	operatorWords = map[string]syntax.Kind{
		"IMP": syntax.Implies, "EQV": syntax.Equivalent, "TIMES": syntax.Times, "MUX": syntax.Times,
		"CAT": concatenation, "IN": inWord, "CAND": candWord, "COR": corWord,
	}
	declaratorWords = kinds(`alpha ascii bcl complex direct double dump ebcdic event export hex interrupt library long
		monitor outputmessage picture pointer save stream string task translatetable truthset`)
)

var definitions = &family.Definitions{
	Parametric: true,
	Declarators: kinds(`own integer real boolean array switch label procedure file format list define value
		alpha complex double pointer string truthset save long direct in out reference`),
	Verbatim: verbatim,
}

// verbatim reports whether a define is left alone: in editing specifications, or as a mnemonic (4, DEFINE, 5 and 6).
func verbatim(before []syntax.Token) bool {
	const longestFormat = 1000
	n := len(before)
	if n >= 2 && (before[n-1].Kind == syntax.Equal && slices.Contains(mnemonicAttributes, before[n-2].Text) ||
		before[n-1].Kind == syntax.LeftParen && before[n-2].Kind == syntax.ValueWord) {
		return true
	}
	for i := n - 1; i > max(0, n-longestFormat) && before[i].Kind != syntax.Semicolon && before[i].Kind != syntax.Greater; i-- {
		if before[i].Kind == syntax.Less {
			return before[i-1].Kind == syntax.Comma
		}
	}
	return false
}

// tokens settles which machine the source is for, and returns its symbols with the defines expanded.
func (l *language) tokens(lines []string, errors *syntax.Errors) []syntax.Token {
	doubt := l.chooseMachine(scan(lines, true, &syntax.Errors{}))
	if l.b5500 {
		lines = joinCards(lines)
	}
	tokens := markWords(definitions.Expand(markWords(scan(lines, l.b5500, errors)), errors))
	starIsPower := l.b5500 && !slices.ContainsFunc(tokens, func(t syntax.Token) bool { return t.Kind == syntax.Power })
	for i := range tokens[:len(tokens)-1] {
		switch t := &tokens[i]; {
		case t.Kind == bar:
			t.Kind = map[bool]syntax.Kind{true: syntax.Times, false: syntax.Or}[l.b5500]
		case t.Kind == bang:
			t.Kind = map[bool]syntax.Kind{true: syntax.NotEqual, false: syntax.Or}[l.b5500]
		case t.Kind == syntax.Times && t.Text == "*" && starIsPower && i > 0 && endsOperand(tokens[i-1]):
			if t.Kind = syntax.Power; doubt {
				errors.Warn(t, "B5500 spelling", "the files are declared as on the B5500, where * raises to a power and | multiplies")
				doubt = false
			}
		case t.Kind == concatenation || t.Kind == "string" || t.Text == "STRING" || t.Text == "REPEAT":
			l.strings = true
		case t.Kind == syntax.BooleanWord && tokens[i+1].Kind == syntax.LeftParen:
			l.wordLogic = true
		case t.Kind == "double" || t.Kind == syntax.Times && tokens[i+1].Kind == syntax.Slash || isFreeField(tokens[i:]):
			l.notes = true
		}
	}
	return tokens
}

// isFreeField reports whether some tokens begin with a star and the count of its fields.
func isFreeField(tokens []syntax.Token) bool {
	return tokens[0].Kind == syntax.Times && tokens[1].Kind == syntax.LeftBracket
}

// chooseMachine goes by the signs that only one has. It reports whether there was only a file's declaration to go by.
func (l *language) chooseMachine(tokens []syntax.Token) (doubt bool) {
	var bcl, later, times, oldFile bool
	for i, t := range tokens[:len(tokens)-1] {
		next := tokens[i+1]
		switch _, only := b5500Symbols[t.Text]; {
		case t.Kind == syntax.Quoted:
		case only:
			bcl = true
		case t.Kind == syntax.Power || t.Text == "KIND" && next.Kind == syntax.Equal:
			later = true
		case t.Kind == bar || t.Text == "TIMES" && i > 0 && endsOperand(tokens[i-1]):
			times = true
		case t.Kind == family.FileWord && next.Kind == syntax.Identifier:
			after, within := tokens[i+2].Kind, tokens[min(i+3, len(tokens)-1)].Kind
			oldFile = oldFile || after == syntax.Identifier || after == syntax.Numeral || after == syntax.LeftParen && within == syntax.Numeral
		}
	}
	l.b5500 = bcl || !later && (times || oldFile)
	return !bcl && !times
}

func endsOperand(t syntax.Token) bool {
	return slices.Contains([]syntax.Kind{
		syntax.Identifier, syntax.Numeral, syntax.Quoted, syntax.RightParen, syntax.RightBracket, syntax.TrueWord, syntax.FalseWord,
	}, t.Kind)
}

// markWords gives their kinds to the words that are reserved only in their context.
func markWords(tokens []syntax.Token) []syntax.Token {
	heads := slices.Concat(declaratorWords, kinds("; begin own"))
	declarators := slices.Concat(declaratorWords, definitions.Declarators, []syntax.Kind{syntax.Identifier})
	for i := range tokens[:len(tokens)-1] {
		t, before, next := &tokens[i], syntax.Token{Kind: syntax.Semicolon}, tokens[i+1].Kind
		if t.Kind != syntax.Identifier {
			continue
		}
		if i > 0 {
			before = tokens[i-1]
		}
		word := syntax.Kind(strings.ToLower(t.Text))
		switch operator := operatorWords[t.Text]; {
		case (before.Kind == family.FileWord || before.Kind == family.FormatWord) && (word == inWord || word == "out") ||
			before.Kind == syntax.ArrayWord && word == "reference":
			if next == syntax.Identifier {
				t.Kind = word
			}
		case operator != "" && (endsOperand(before) || before.Text == "*" && tokens[max(0, i-2)].Kind == syntax.Becomes):
			t.Kind = operator
		case slices.Contains(heads, before.Kind) && slices.Contains(declaratorWords, word) && slices.Contains(declarators, next):
			t.Kind = word
		}
	}
	return tokens
}

// scanner takes what the standard one cannot (3).
type scanner struct {
	*syntax.Scanner
	b5500 bool
	depth int // of BEGINs, as far as the text shows it before the defines are expanded
}

func scan(lines []string, b5500 bool, errors *syntax.Errors) []syntax.Token {
	own := &scanner{b5500: b5500}
	special := func(s *syntax.Scanner) bool {
		own.Scanner = s
		return own.token()
	}
	return (&syntax.Representation{Words: reserved, Symbols: symbols, FoldCase: true, Joiners: "_", Special: special}).Scan(lines, errors)
}

func inIdentifier(r rune) bool { return syntax.IsLetter(r) || syntax.IsDigit(r) || r == '_' }

func (s *scanner) word(words ...string) bool {
	return s.Try(func() bool { return slices.Contains(words, strings.ToUpper(s.Run(inIdentifier))) })
}

func (s *scanner) token() bool {
	at := s.Pos()
	switch first := s.Peek(0); {
	case first == '%':
		s.SkipLine()
	case first == '"':
		s.literal(at, "")
	case !syntax.IsLetter(first):
		return s.Try(func() bool { return s.number(at) })
	case s.word("BEGIN"):
		s.depth++
		s.Emit(at, syntax.BeginWord, "BEGIN")
	case s.word("END"):
		s.depth--
		s.Emit(at, syntax.EndWord, "END")
		s.endRemark()
	default:
		return false
	}
	return true
}

// endRemark passes letters, digits and blanks (3, Remark), and for the B5500 most other signs too.
// Whatever follows the period of the program is ignored.
func (s *scanner) endRemark() {
	for open := 0; !s.AtEnd(); {
		r := s.Peek(0)
		switch {
		case r == '%':
			s.SkipLine()
		case inIdentifier(r):
			if !s.Try(func() bool { return !s.word("END", "ELSE", "UNTIL") }) {
				return
			}
			s.Run(inIdentifier)
		case r == '.' && s.depth <= 0:
			for s.Emit(s.Pos(), syntax.Period, "."); !s.AtEnd(); {
				s.SkipLine()
			}
		case r > ' ' && (!s.b5500 || r == ';' || r == '#' || r == ')' && open == 0):
			return
		default:
			open += map[rune]int{'(': 1, ')': -1}[s.Next()]
		}
	}
}

// number takes an unsigned number (3, Number), or a string with a code. Blanks may stand around the sign for ten.
func (s *scanner) number(at syntax.Pos) bool {
	n := &syntax.Number{Pos: at, Whole: s.Run(syntax.IsDigit)}
	if s.Peek(0) == '"' && s.Try(func() bool { return s.literal(at, n.Whole) }) {
		return true
	}
	text := n.Whole
	if s.Peek(0) == '.' && (syntax.IsDigit(s.Peek(1)) || n.Whole != "" && s.Peek(1) != '[' && s.Peek(1) != '*') {
		s.Next()
		n.Point, n.Fraction = true, s.Run(syntax.IsDigit)
		text += "." + n.Fraction
	}
	s.Try(func() bool {
		blanks := func() { s.Run(func(r rune) bool { return r == ' ' || r == '\n' }) }
		blanks()
		ten := s.Run(func(r rune) bool { return r == '@' })
		blanks()
		sign := s.Run(func(r rune) bool { return r == '+' || r == '-' })
		blanks()
		digits := s.Run(syntax.IsDigit)
		if ten == "" || len(ten) > 2 || len(sign) > 1 || digits == "" {
			return false
		}
		exponent, _ := strconv.ParseInt(sign+digits, 10, 20) // one that is out of range stays so
		n.Ten, n.Exponent, text = ten, int(exponent), text+ten+sign+digits
		return true
	})
	if text != "" {
		s.Tokens = append(s.Tokens, syntax.Token{Pos: at, Kind: syntax.Numeral, Text: text, Number: n})
	}
	return text != ""
}

// literal takes a simple string literal, whose first character may be a quotation mark (3, Quotation Mark).
// Its token has any code as its Number. It reports false if the code does not suit the string.
func (s *scanner) literal(at syntax.Pos, code string) bool {
	s.Next()
	text := ""
	if s.Peek(0) == '"' {
		text = string(s.Next())
	}
	text += s.StringBody(at, syntax.Quote{Close: `"`, CardWidth: textColumns})
	text, ok := decode(code, text)
	if ok {
		s.Tokens = append(s.Tokens, syntax.Token{Pos: at, Kind: syntax.Quoted, Text: text, Number: &syntax.Number{Whole: code}})
	}
	return ok
}
