package burroughs

import (
	"slices"
	"strings"

	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/syntax"
)

// The symbols that have no name in package syntax or family. Any other word is its own kind, in lower case.
const (
	bar, bang     syntax.Kind = "|", "!" // until the machine is known
	concatenation syntax.Kind = "cat"
	inWord        syntax.Kind = "in"
	isWord        syntax.Kind = "is"
	candWord      syntax.Kind = "cand"
	corWord       syntax.Kind = "cor"
)

var (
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
	operatorWords = syntax.Merge(family.OperatorWords, map[string]syntax.Kind{
		"TIMES": syntax.Times, "MUX": syntax.Times, "CAT": concatenation, "IN": inWord, "CAND": candWord, "COR": corWord,
		"IS": isWord, "ISNT": isWord,
	})
	declaratorWords = family.Kinds(`alpha ascii bcl complex direct double dump ebcdic event export hex interrupt library long
		monitor outputmessage picture pointer save string task translatetable truthset`)
)

var definitions = &family.Definitions{
	MostFormals: 9,
	Declarators: family.Kinds(`own integer real boolean array switch label procedure file format list define value
		alpha complex double pointer string truthset save long direct in out reference stream`),
	Verbatim: atMnemonic,
}

// atMnemonic reports whether the mnemonic of an attribute comes next, which no define replaces (4, DEFINE, 6).
func atMnemonic(before []syntax.Token) bool {
	n := len(before)
	return n >= 2 && (before[n-1].Kind == syntax.Equal && slices.Contains(mnemonicAttributes, before[n-2].Text) ||
		before[n-1].Kind == syntax.LeftParen && before[n-2].Kind == syntax.ValueWord)
}

// signs is what a source shows of the machine that it was written for.
type signs struct {
	bcl      bool // a character that only the B5500 has
	arrow    bool // and it assigns
	times    bool // | or TIMES
	power    bool // **
	kind     bool // the attribute KIND
	numbered bool // a file that is declared without attributes
}

func signsOf(tokens []syntax.Token) (s signs) {
	for i, t := range tokens[:len(tokens)-1] {
		next, infix := tokens[i+1], i > 0 && endsOperand(tokens[i-1])
		switch _, bcl := b5500Symbols[t.Text]; {
		case t.Kind == syntax.Quoted:
		case bcl:
			s.bcl, s.arrow = true, s.arrow || t.Text == "~" && infix && next.Kind != syntax.Equal && assignedTo(tokens[:i])
		case t.Kind == syntax.Power && infix:
			s.power = true
		case t.Text == "KIND" && next.Kind == syntax.Equal && mediaByKind[tokens[i+2].Text] != "":
			s.kind = true
		case t.Kind == bar || t.Text == "TIMES" && infix:
			s.times = true
		case t.Kind == family.FileWord && (next.Kind == inWord || next.Kind == "out"):
			s.numbered = true
		case t.Kind == family.FileWord && next.Kind == syntax.Identifier:
			after, within := tokens[i+2].Kind, tokens[min(i+3, len(tokens)-1)].Kind
			s.numbered = s.numbered || after == syntax.Identifier || after == syntax.Numeral || after == syntax.LeftParen && within == syntax.Numeral
		}
	}
	return s
}

// assignedTo reports whether some symbols end with what no other dialect could follow by its sign for NOT.
func assignedTo(tokens []syntax.Token) bool {
	n := len(tokens)
	return tokens[n-1].Kind == syntax.RightBracket || n > 1 && tokens[n-2].Kind == syntax.ForWord
}

func (s signs) b5500() bool { return s.bcl || !s.power && !s.kind && (s.times || s.numbered) }

// tokens settles which machine the source is for, and returns its symbols with the defines expanded.
func (l *language) tokens(lines []string, errors *syntax.Errors) []syntax.Token {
	unsettled := markWords(scan(lines, true, &syntax.Errors{}))
	program := afterTitle(unsettled)
	if l.signs = signsOf(program); l.b5500() {
		if len(program) < len(unsettled) {
			errors.Warn(unsettled[0], b5500Spelling, "all that comes before the first BEGIN is ignored")
			lines = blankedUpTo(lines, program[0].Pos)
		}
		lines = joinCards(lines)
	}
	tokens := markWords(definitions.Expand(markWords(scan(lines, l.b5500(), errors)), errors))
	l.settleOperators(tokens, errors)
	l.noteNeeds(tokens)
	return tokens
}

// settleOperators gives their kinds to the signs that the two machines use differently.
// A star raises to a power on the B5500, unless the source shows no more of that machine than its files.
func (s signs) settleOperators(tokens []syntax.Token, errors *syntax.Errors) {
	meanings := map[syntax.Kind]syntax.Kind{bar: syntax.Or, bang: syntax.Or}
	if s.b5500() {
		meanings = map[syntax.Kind]syntax.Kind{bar: syntax.Times, bang: syntax.NotEqual}
	}
	doubtful := !s.times
	for i := 1; i < len(tokens); i++ {
		switch t := &tokens[i]; {
		case meanings[t.Kind] != "":
			t.Kind = meanings[t.Kind]
		case t.Kind != syntax.Times || t.Text != "*" || !s.b5500() || s.power || !endsOperand(tokens[i-1]):
		case s.bcl || s.times:
			t.Kind = syntax.Power
		case doubtful:
			errors.Warn(t, b5500Spelling, "* is taken to multiply, as nothing else does here; the B5500 would raise to a power")
			doubtful = false
		}
	}
}

// noteNeeds finds what makes other statements cost more, so that only a program which has it pays.
func (l *language) noteNeeds(tokens []syntax.Token) {
	for i, t := range tokens[:len(tokens)-1] {
		switch next := tokens[i+1].Kind; {
		case t.Kind == concatenation || t.Text == "STRING" || t.Text == "REPEAT":
			l.strings = true
		case t.Kind == syntax.BooleanWord && next == syntax.LeftParen:
			l.wordLogic = true
		case t.Text == "DOUBLE" || t.Kind == syntax.Numeral && t.Number.Ten == "@@" ||
			t.Kind == syntax.Times && (next == syntax.Slash || next == syntax.LeftBracket):
			l.notes = true
		}
	}
}

func endsOperand(t syntax.Token) bool {
	return slices.Contains([]syntax.Kind{
		syntax.Identifier, syntax.Numeral, syntax.Quoted, syntax.RightParen, syntax.RightBracket, syntax.TrueWord, syntax.FalseWord,
	}, t.Kind)
}

// markWords gives their kinds to the words that are reserved only in their context.
func markWords(tokens []syntax.Token) []syntax.Token {
	heads := slices.Concat(declaratorWords, family.Kinds("; begin own"))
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
		case operator != "" && operatorCanStand(tokens, i):
			t.Kind = operator
		case word == "stream" && next == syntax.ProcedureWord:
			t.Kind = word
		case slices.Contains(heads, before.Kind) && slices.Contains(declaratorWords, word) && slices.Contains(declarators, next):
			t.Kind = word
		}
	}
	return tokens
}

// operatorCanStand reports whether the token at an index follows an operand, or begins the condition of a scan.
func operatorCanStand(tokens []syntax.Token, i int) bool {
	switch before := tokens[max(0, i-1)]; before.Kind {
	case syntax.Times:
		return i >= 2 && tokens[i-2].Kind == syntax.Becomes
	case syntax.WhileWord, syntax.UntilWord:
		return endsOperand(tokens[i+1]) && operatorWords[tokens[i+1].Text] == ""
	default:
		return i > 0 && endsOperand(before)
	}
}
