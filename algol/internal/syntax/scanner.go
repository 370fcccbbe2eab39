package syntax

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// The largest source. Core could not hold the code of one a tenth the size.
const (
	maxCards  = 250_000
	maxBytes  = 16 << 20
	maxTokens = 1_500_000
)

// Representation is the way that a dialect spells its symbols.
type Representation struct {
	Words   map[string]Kind // in upper case if FoldCase or Stropped
	Symbols map[string]Kind // the longest that fits is taken

	FoldCase    bool
	Stropped    bool   // words stand in apostrophes, and blanks mean nothing
	Significant int    // characters of an identifier that count; 0 for all
	Joiners     string // what an identifier may hold besides letters and digits

	Tens          []string // what may introduce an exponent, longest first
	TrailingPoint bool     // 750. is a number
	SpacedNumbers bool     // blanks mean nothing within a number, even if words are reserved
	Quotes        []Quote

	// EndsRemark lists what stops the remark after END, besides END, ELSE and a semicolon.
	EndsRemark []Kind

	// Special is tried first at each token. It reports whether it took anything.
	Special func(*Scanner) bool

	once    sync.Once
	symbols map[rune][]string
}

// Quote is one way to write a string.
type Quote struct {
	Open, Close string
	Nests       bool
	Doubles     bool // Close twice over stands for itself
	Escapes     bool // \n and its kin
	CardWidth   int  // a string that runs on takes in the blanks up to this column
}

// Reserved returns a table of words that are spelled as their kinds are, in upper case.
func Reserved(kinds ...Kind) map[string]Kind {
	words := map[string]Kind{}
	for _, kind := range kinds {
		words[strings.ToUpper(string(kind))] = kind
	}
	return words
}

// Merge returns the union of some tables. Later ones prevail.
func Merge[K comparable, V any](tables ...map[K]V) map[K]V {
	all := map[K]V{}
	for _, table := range tables {
		maps.Copy(all, table)
	}
	return all
}

// Scanner turns lines into tokens.
type Scanner struct {
	Errors *Errors
	Tokens []Token

	rep *Representation
	cursor
	text     string
	inNumber bool
}

// cursor is a place in the text, to which the scanner can go back.
type cursor struct {
	offset       int // in bytes
	line, column int32
}

// Scan returns the tokens of a source, without comments. The last is EOF.
func (rep *Representation) Scan(lines []string, errors *Errors) []Token {
	rep.once.Do(rep.indexSymbols)
	size := 0
	for n, line := range lines {
		if size += len(line); n == maxCards || size > maxBytes {
			errors.Abandon(Pos{int32(n + 1), 1}, CapacityExceeded, "a source may have %d cards and %d MB", maxCards, maxBytes>>20)
		}
	}
	s := &Scanner{Errors: errors, rep: rep, text: strings.Join(lines, "\n"), cursor: cursor{line: 1, column: 1}}
	s.Tokens = make([]Token, 0, likelyTokens(s.text))
	for s.skipBlanks(); !s.AtEnd(); s.skipBlanks() {
		if rep.Special == nil || !rep.Special(s) {
			s.token()
		}
		if len(s.Tokens) > maxTokens {
			errors.Abandon(s.Pos(), CapacityExceeded, "a source may have %d symbols", maxTokens)
		}
	}
	return append(s.Tokens, Token{Pos: s.Pos(), Kind: EOF})
}

// likelyTokens reckons on a word or two for each mark of punctuation, so that comments cost no room.
func likelyTokens(text string) int {
	marks := 0
	for _, r := range text {
		if r > ' ' && !IsLetter(r) && !IsDigit(r) {
			marks++
		}
	}
	return min(marks*5/2, len(text)/2, maxTokens) + 2
}

func (rep *Representation) indexSymbols() {
	rep.symbols = map[rune][]string{}
	longestFirst := func(a, b string) int { return cmp.Or(len(b)-len(a), cmp.Compare(a, b)) }
	for _, spelling := range slices.SortedFunc(maps.Keys(rep.Symbols), longestFirst) {
		first := []rune(spelling)[0]
		rep.symbols[first] = append(rep.symbols[first], spelling)
	}
}

// Pos returns the place of the next character.
func (s *Scanner) Pos() Pos { return Pos{s.line, s.column} }

// AtEnd reports whether the source is used up.
func (s *Scanner) AtEnd() bool { return s.offset >= len(s.text) }

// Rest returns the text that is still to be scanned.
func (s *Scanner) Rest() string { return s.text[s.offset:] }

// Peek returns the character a few places on, blank or not, or 0 beyond the end.
func (s *Scanner) Peek(n int) rune {
	for _, r := range s.Rest() {
		if n--; n < 0 {
			return r
		}
	}
	return 0
}

// Next takes one character, blank or not.
func (s *Scanner) Next() rune {
	if s.AtEnd() {
		return 0
	}
	r, size := utf8.DecodeRuneInString(s.Rest())
	s.offset += size
	s.column++
	if r == '\n' {
		s.line, s.column = s.line+1, 1
	}
	return r
}

// SkipLine passes over the rest of the line.
func (s *Scanner) SkipLine() {
	for !s.AtEnd() && s.Next() != '\n' {
	}
}

// Emit appends a token.
func (s *Scanner) Emit(at Pos, kind Kind, text string) {
	s.Tokens = append(s.Tokens, Token{Pos: at, Kind: kind, Text: text})
}

// Try calls scan, and takes nothing unless that reports true.
func (s *Scanner) Try(scan func() bool) bool {
	before := s.cursor
	if scan() {
		return true
	}
	s.cursor = before
	return false
}

// Match takes spelling if it comes next.
func (s *Scanner) Match(spelling string) bool { return s.match(spelling, s.peekSignificant) }

func (s *Scanner) match(spelling string, peek func() rune) bool {
	before := s.cursor
	for _, want := range spelling {
		if r := peek(); r != want && (!s.rep.FoldCase || unicode.ToUpper(r) != want) {
			s.cursor = before
			return false
		}
		s.Next()
	}
	return true
}

func (s *Scanner) skipBlanks() {
	for r := s.Peek(0); r == ' ' || unicode.IsSpace(r); r = s.Peek(0) {
		s.Next()
	}
}

// peekSignificant returns the next character within a token.
func (s *Scanner) peekSignificant() rune {
	if s.ignoresBlanks() {
		s.skipBlanks()
	}
	return s.Peek(0)
}

func (s *Scanner) ignoresBlanks() bool { return s.rep.Stropped || s.inNumber && s.rep.SpacedNumbers }

// Run takes characters as long as they are wanted.
func (s *Scanner) Run(wanted func(rune) bool) string {
	if start := s.offset; !s.ignoresBlanks() {
		for wanted(s.Peek(0)) {
			s.Next()
		}
		return s.text[start:s.offset]
	}
	var run strings.Builder
	for wanted(s.peekSignificant()) {
		run.WriteRune(s.Next())
	}
	return run.String()
}

func (s *Scanner) token() {
	at := s.Pos()
	if s.quoted() {
		return
	}
	if kind, text := s.word(); kind != "" {
		s.wordToken(at, kind, text)
		return
	}
	if s.number() {
		return
	}
	if kind, text := s.symbol(); kind != "" {
		s.Emit(at, kind, text)
		return
	}
	if s.rep.Stropped && s.Try(func() bool { return s.unknownWord(at) }) {
		return
	}
	s.Errors.Add(at, IllegalCharacter, "%q is no part of any symbol", s.Next())
}

func (s *Scanner) wordToken(at Pos, kind Kind, text string) {
	switch kind {
	case CommentWord:
		s.skipRemark(Semicolon)
		if kind, _ := s.symbol(); kind != Semicolon {
			s.Errors.Add(at, MissingEnd, "no semicolon ends this comment")
		}
	case EndWord:
		s.Emit(at, kind, text)
		s.skipRemark(append([]Kind{EndWord, ElseWord, Semicolon}, s.rep.EndsRemark...)...)
	default:
		s.Emit(at, kind, text)
	}
}

// skipRemark passes over anything up to one of the symbols in stops.
func (s *Scanner) skipRemark(stops ...Kind) {
	for s.skipBlanks(); !s.AtEnd(); s.skipBlanks() {
		if len(stops) == 1 && IsLetter(s.Peek(0)) { // no word ends a comment
			s.Next()
			continue
		}
		before := s.cursor
		kind, _ := s.word()
		if kind == "" {
			kind, _ = s.symbol()
		}
		if slices.Contains(stops, kind) {
			s.cursor = before
			return
		}
		// In a remark, an apostrophe that seems to close a word may open the next.
		if kind == "" || s.rep.Stropped && kind != Identifier {
			s.cursor = before
			s.Next()
		}
	}
}

// IsLetter reports whether r may begin an identifier.
func IsLetter(r rune) bool { return r >= 'A' && r <= 'Z' || r >= 'a' && r <= 'z' }

// IsDigit reports whether r is a decimal digit.
func IsDigit(r rune) bool { return r >= '0' && r <= '9' }

// word takes a word symbol or an identifier, if one comes next.
func (s *Scanner) word() (Kind, string) {
	rep := s.rep
	if rep.Stropped && s.Peek(0) == '\'' {
		return s.stroppedWord()
	}
	if !IsLetter(s.Peek(0)) {
		return "", ""
	}
	text := s.Run(func(r rune) bool {
		return IsLetter(r) || IsDigit(r) || rep.Joiners != "" && strings.ContainsRune(rep.Joiners, r)
	})
	if rep.FoldCase {
		text = strings.ToUpper(text)
	}
	if kind, reserved := rep.Words[text]; reserved && !rep.Stropped {
		return kind, text
	}
	if rep.Significant > 0 && len(text) > rep.Significant {
		text = text[:rep.Significant]
	}
	return Identifier, text
}

func (s *Scanner) stroppedWord() (kind Kind, text string) {
	s.Try(func() bool {
		s.Next()
		text = s.Run(IsLetter)
		if s.Match("'") {
			kind = s.rep.Words[strings.ToUpper(text)]
		}
		return kind != ""
	})
	return kind, "'" + text + "'"
}

// unknownWord reports letters in apostrophes that make no word, and takes them.
func (s *Scanner) unknownWord(at Pos) bool {
	if !s.Match("'") {
		return false
	}
	text := s.Run(IsLetter)
	if text == "" || !s.Match("'") {
		return false
	}
	s.Errors.Add(at, IllegalCharacter, "'%s' is not a word of the language", text)
	return true
}

func (s *Scanner) symbol() (Kind, string) {
	for _, spelling := range s.rep.symbols[s.Peek(0)] {
		if s.Match(spelling) {
			return s.rep.Symbols[spelling], spelling
		}
	}
	return "", ""
}
