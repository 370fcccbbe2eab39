package algol60

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"u1108/algol/internal/syntax"
	"u1108/images/deck"
)

// symbols has those of the Report itself (2.3), those of GNU MARST, and other common stand-ins.
var symbols = syntax.Merge(syntax.PlainSymbols, map[string]syntax.Kind{
	"×": syntax.Times, "÷": syntax.IntDivide, "↑": syntax.Power,
	"≤": syntax.NotGreater, "⩽": syntax.NotGreater, "≥": syntax.NotLess, "⩾": syntax.NotLess, "≠": syntax.NotEqual,
	"¬": syntax.Not, "∧": syntax.And, "∨": syntax.Or, "⊃": syntax.Implies, "≡": syntax.Equivalent, "≔": syntax.Becomes,

	"%": syntax.IntDivide, "^": syntax.Power, "!=": syntax.NotEqual,
	"!": syntax.Not, "&": syntax.And, "|": syntax.Or, "->": syntax.Implies, "==": syntax.Equivalent,

	"<>": syntax.NotEqual, "^=": syntax.NotEqual, "¬=": syntax.NotEqual, "~=": syntax.NotEqual, "~": syntax.Not,
	`/\`: syntax.And, `\/`: syntax.Or, "=>": syntax.Implies,
})

var wordOperators = syntax.Merge(syntax.WordOperators, map[string]syntax.Kind{
	"DIV": syntax.IntDivide, "MOD": syntax.Modulo, "POW": syntax.Power, "IMPLIES": syntax.Implies, "EQUIVALENT": syntax.Equivalent,
})

// abbreviations are operators only in apostrophes.
var abbreviations = map[string]syntax.Kind{
	"LT": syntax.Less, "LE": syntax.NotGreater, "EQ": syntax.Equal, "GE": syntax.NotLess, "GT": syntax.Greater, "NE": syntax.NotEqual,
	"LSS": syntax.Less, "LEQ": syntax.NotGreater, "EQL": syntax.Equal, "GEQ": syntax.NotLess, "GTR": syntax.Greater, "NEQ": syntax.NotEqual,
	"IMP": syntax.Implies, "EQV": syntax.Equivalent, "TIMES": syntax.Times,
}

var (
	tens   = []string{"⏨", "₁₀", "#", "@", "e", "E"}
	quotes = []syntax.Quote{
		{Open: `"`, Close: `"`, Escapes: true},
		{Open: "“", Close: "”", Nests: true, Escapes: true},
		{Open: "‘", Close: "’", Nests: true, Escapes: true},
		{Open: "`", Close: "'", Nests: true, Escapes: true},
	}
)

var stropped = &syntax.Representation{
	Words:    syntax.Merge(syntax.Reserved(syntax.ReportWords...), syntax.Reserved(syntax.CodeWord), wordOperators, abbreviations),
	Symbols:  syntax.Merge(symbols, syntax.KeypunchSymbols),
	Stropped: true,
	Joiners:  "_",
	Tens:     slices.Concat([]string{"'10'", "'"}, tens),
	Quotes:   append([]syntax.Quote{syntax.KeypunchQuote}, quotes...),
	Special:  special,
}

var (
	lowerCase   = reserving(strings.ToLower)
	upperCase   = reserving(strings.ToUpper)
	capitalised = reserving(func(word string) string { return strings.ToUpper(word[:1]) + word[1:] })
)

// reserving returns the representation whose words are reserved as spell writes them.
func reserving(spell func(string) string) *syntax.Representation {
	words := map[string]syntax.Kind{"Boolean": syntax.BooleanWord}
	for _, kind := range syntax.ReportWords {
		// Apart, "go" and "to" are ordinary identifiers.
		if kind != syntax.GoWord && kind != syntax.ToWord {
			words[spell(string(kind))] = kind
		}
	}
	return &syntax.Representation{
		Words: words, Symbols: symbols, Joiners: "_", Tens: tens, SpacedNumbers: true, Quotes: quotes, Special: special,
	}
}

var (
	firstWord = regexp.MustCompile(`(?i)(['"‘’]?) *\b(begin|comment|procedure)\b|b\x{332}e\x{332}g\x{332}|𝐛𝐞𝐠|𝗯𝗲𝗴`)
	// Unicode has underlined letters and two bold alphabets.
	emphasised = regexp.MustCompile(`(?:[A-Za-z]\x{332})+|[𝐀-𝐳𝗔-𝘇]+`)
)

// racketHeading is the first line of a program for Racket.
const racketHeading = "#lang algol60"

// scan reads a source in the spelling that its first word shows.
func scan(lines []string, errors *syntax.Errors) []syntax.Token {
	if len(lines) > 0 && strings.TrimSpace(lines[0]) == racketHeading {
		lines = append([]string{""}, lines[1:]...)
	}
	lines = deck.Uncurl(lines, '"')
	mark, word := "", "begin"
	if found := firstWord.FindStringSubmatch(strings.Join(lines, "\n")); found != nil {
		mark, word = found[1], found[2]
	}
	representation := stropped
	switch {
	case mark == `"`:
		lines = respell(lines, strings.NewReplacer(`"`, "'").Replace)
	case mark == "‘" || mark == "’":
		lines = respell(lines, deck.Straighten)
	case word == "":
		lines = respell(lines, func(line string) string { return emphasised.ReplaceAllStringFunc(line, strop) })
	case mark == "'":
	case word == strings.ToLower(word):
		representation = lowerCase
	case word == strings.ToUpper(word):
		representation = upperCase
	default:
		representation = capitalised
	}
	tokens := joinStrings(representation.Scan(lines, errors))
	syntax.WarnOfLostStatements(tokens, lines, errors)
	if representation.Stropped {
		return tokens
	}
	return joinWords(tokens)
}

// keypunched reports whether a source has any of the spellings of the 48-character set.
func keypunched(lines []string, tokens []syntax.Token) bool {
	return slices.ContainsFunc(tokens, func(t syntax.Token) bool { return t.Kind != syntax.Quoted && syntax.KeypunchSymbols[t.Text] != "" }) ||
		slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, syntax.KeypunchQuote.Open) })
}

func respell(lines []string, change func(string) string) []string {
	changed := make([]string, len(lines))
	for i, line := range lines {
		changed[i] = change(line)
	}
	return changed
}

// strop puts an emphasised word in apostrophes, keeping the columns after it if it is underlined.
func strop(word string) string {
	letters := strings.ReplaceAll(norm.NFKD.String(word), "\u0332", "")
	return fmt.Sprintf("%-*s", utf8.RuneCountInString(word), "'"+letters+"'")
}

// spaceSymbols stand for a blank in a string (Revised Report 2.6.3).
var spaceSymbols = strings.NewReplacer("␣", " ", "⊔", " ")

// joinStrings makes one string of several in a row.
func joinStrings(tokens []syntax.Token) []syntax.Token {
	joined := tokens[:0]
	for i := 0; i < len(tokens); {
		t, n := tokens[i], 1
		for t.Kind == syntax.Quoted && tokens[i+n].Kind == syntax.Quoted {
			n++
		}
		if t.Kind == syntax.Quoted {
			t.Text = spaceSymbols.Replace(spelling(tokens[i : i+n]))
		}
		joined, i = append(joined, t), i+n
	}
	return joined
}
