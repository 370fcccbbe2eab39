package asm

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"u1108/exec8/processor"
	"u1108/images/element"
)

type assembly struct {
	processor.Result
	listing     []string
	diagnostics []processor.Diagnostic
}

func assemble(call processor.Call, source string) *assembly {
	a := &assembly{}
	call.Source = cards(source)
	call.Print = func(_ int, text string) { a.listing = append(a.listing, text) }
	call.Report = func(d processor.Diagnostic) { a.diagnostics = append(a.diagnostics, d) }
	a.Result = Assemble(&call)
	return a
}

// describe writes a word and its fixups. A field is shown unless it is u.
func describe(r *element.Relocatable, t element.Text) string {
	text := t.Word.String()
	for _, f := range t.Fixups {
		sign, name := "+", fmt.Sprint("$", f.Index)
		if f.Subtract {
			sign = "-"
		}
		if f.External {
			name = r.Externals[f.Index]
		}
		if text += sign + name; f.Left != 15 || f.Right != 0 {
			text += fmt.Sprintf(":%d-%d", f.Left, f.Right)
		}
	}
	return text
}

// wordsByLine puts the literals under line 0.
func wordsByLine(r *element.Relocatable, literals int) map[int][]string {
	words, line := map[int][]string{}, 0
	for i, t := range r.Text {
		if at := slices.IndexFunc(r.Lines, func(l element.Line) bool { return l.Location == t.Location }); at >= 0 {
			line = r.Lines[at].Number
		}
		if i >= len(r.Text)-literals {
			line = 0
		}
		words[line] = append(words[line], describe(r, t))
	}
	return words
}

// In testdata, a line's comment gives the words that it makes after "=", and
// part of the message that it draws after "!". POOL lines give the literals.
func TestSources(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.asm")
	if len(files) == 0 {
		t.Fatal("there are no sources")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			source, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			checkSource(t, string(source))
		})
	}
}

func checkSource(t *testing.T, source string) {
	a := assemble(processor.Call{}, source)
	var pool []string
	for _, card := range cards(source) {
		if words, ok := strings.CutPrefix(card.Text, ". POOL = "); ok {
			pool = append(pool, strings.Fields(words)...)
		}
	}
	got := wordsByLine(a.Relocatable, len(pool))
	if !slices.Equal(got[0], pool) {
		t.Errorf("the literals are %v, want %v", got[0], pool)
	}
	messages := map[int]string{}
	for _, d := range a.diagnostics {
		messages[d.Number] += d.Message + "\n"
	}
	for _, card := range cards(source) {
		text, message, _ := strings.Cut(card.Text, " ! ")
		_, words, _ := strings.Cut(text, " . = ")
		if !slices.Equal(got[card.Line], strings.Fields(words)) {
			t.Errorf("line %d: %s\nmakes %v", card.Line, card.Text, got[card.Line])
		}
		if drawn := messages[card.Line]; !strings.Contains(drawn, message) || message == "" && drawn != "" {
			t.Errorf("line %d: %s\ndraws %q", card.Line, card.Text, drawn)
		}
	}
}

func TestElementTables(t *testing.T) {
	got := assemble(processor.Call{}, `SIZE* EQU 3
TABLE INFO 2 2
 SETMIN 050000
$(2),ITEMS RES SIZE
$(1) RES 1
MAIN* J OUT
 END MAIN`).Relocatable
	want := &element.Relocatable{
		Lengths:   []int{0, 2, 3},
		Externals: []string{"OUT"},
		Entries:   []element.Symbol{{Name: "MAIN", Counter: 1, Value: 1}, {Name: "SIZE", Counter: element.NoCounter, Value: 3}},
		Text: []element.Text{{
			Location: element.Location{Counter: 1, Offset: 1}, Word: 0o742000000000,
			Fixups: []element.Fixup{{Left: 15, External: true}},
		}},
		Start:   &element.Location{Counter: 1, Offset: 1},
		Groups:  []element.Group{{Name: "TABLE", Kind: element.NamedCommon, Counters: []int{2}}},
		LowestD: 0o50000,
		Symbols: []element.Symbol{{Name: "MAIN", Counter: 1, Value: 1}, {Name: "ITEMS", Counter: 2}},
		Lines:   []element.Line{{Location: element.Location{Counter: 1, Offset: 1}, Number: 6}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestListing(t *testing.T) {
	const source = `N EQU 8
$(1),GO1 LA 12,(1,2)
 UNLIST
 + 1
 LIST
 'SEVEN UP'
 ER 09
 ER EXIT$
 END GO1`
	const signOn = "ASM U1108 01/02 - 03:04 - (2)"
	const fault = "       *** ERROR: 09 BEGINS WITH 0, SO IT IS OCTAL AND CANNOT HOLD 8 OR 9"
	for options, want := range map[string][]string{
		"S": {
			signOn,
			"    1.                   000000000010           N EQU 8",
			"    2.      01   000000  10 00 00 00 0 000000   $(1),GO1 LA 12,(1,2)",
			"    3.                                           UNLIST",
			"    6.           000002  301233122305            'SEVEN UP'",
			"                 000003  322505050505",
			"    7. E         000004  72 11 00 00 0 000000    ER 09",
			fault,
			"    8. U         000005  72 11 00 00 0 000000    ER EXIT$",
			"    9.                                           END GO1",
			"            00   000000  000001 000002",
			"UNDEFINED SYMBOLS:",
			" EXIT$",
			"END ASM. ERRORS : 1",
		},
		"": {signOn, "    7. E                                         ER 09", fault, "END ASM. ERRORS : 1"},
	} {
		call := processor.Call{Options: processor.Letters(options), Cycle: 2, Now: time.Date(1970, 1, 2, 3, 4, 0, 0, time.UTC)}
		if got := assemble(call, source).listing; !slices.Equal(got, want) {
			t.Errorf("options %q print\n%s", options, strings.Join(got, "\n"))
		}
	}
}

func TestDiagnosticPointsAtTheFault(t *testing.T) {
	a := assemble(processor.Call{}, " + 1\n LA 12,08\n END")
	if d := a.diagnostics; len(d) != 1 || d[0].Number != 2 || d[0].Column != 8 || d[0].Card.Text != " LA 12,08" || a.Errors != 1 {
		t.Errorf("got %+v", d)
	}
}

func TestMissingEndIsOnlyAWarning(t *testing.T) {
	a := assemble(processor.Call{}, " + 1")
	if a.Errors != 0 || len(a.Relocatable.Text) != 1 || a.diagnostics[0].Message != "NO END IMAGE" {
		t.Errorf("got %+v", a)
	}
}

func TestSequenceFields(t *testing.T) {
	text := "'" + strings.Repeat("X", 71) + " '"
	a := assemble(processor.Call{}, fmt.Sprintf("%-72sDECK0010\n %s\n%-72sDECK0030", " J", text, " END"))
	if r := a.Relocatable; len(a.diagnostics) != 0 || len(r.Externals) != 0 || len(r.Text) != 13 {
		t.Errorf("got %+v and %+v", r, a.diagnostics)
	}
}

const procElement = ` DEF
BASE EQU 0100
P PROC
ABOVE* NAME 1
BELOW* NAME -1
LOCAL NAME 0
 + BASE+P(0,0)
 END
AXR$* PROC
X1* EQU 7
 END`

func TestFiledProcedures(t *testing.T) {
	names := Procedures(cards(procElement))
	if want := []string{"ABOVE", "BELOW", "AXR$"}; !slices.Equal(names, want) {
		t.Fatalf("the names are %v, want %v", names, want)
	}
	search := func(name string) ([]processor.Card, bool) { return cards(procElement), slices.Contains(names, name) }
	a := assemble(processor.Call{Procedure: search}, " AXR$\n ABOVE\n BELOW\n + BASE,X1\n END")
	got := wordsByLine(a.Relocatable, 0)
	want := map[int][]string{2: {"000000000101"}, 3: {"000000000077"}, 4: {"000100000007"}}
	if !reflect.DeepEqual(got, want) || a.Errors != 0 {
		t.Errorf("got %v and %+v", got, a.diagnostics)
	}
}

func TestAddressesSettleOverSeveralPasses(t *testing.T) {
	a := assemble(processor.Call{}, " + LAST\n RES A\nA EQU B\nB EQU 4\nLAST END")
	if got := describe(a.Relocatable, a.Relocatable.Text[0]); got != "000000000005+$0:35-0" || a.Errors != 0 {
		t.Errorf("got %s and %+v", got, a.diagnostics)
	}
}

func TestRunawaySourcesAreStopped(t *testing.T) {
	for source, want := range map[string]string{
		"P* PROC\n P\n END\n P":                                           "nested more than",
		"F FUNC\nG* NAME\n END G\n + G":                                   "nested more than",
		" + " + strings.Repeat("(", 999) + "1" + strings.Repeat(")", 999): "nested more than",
		" DO 9999999 , DO 9999999 ,":                                      "a DO or GO does not end",
		" DO 9999999 , RES 1000":                                          "outside core",
		" RES -1":                                                         "outside core",
		"A RES B-A+1\nB END":                                              "never settles",
		"P* PROC\n + 1":                                                   "this PROC has no END",
		" + A+B+C+D+E+F+G+H+I+J":                                          "addresses at most",
	} {
		a := assemble(processor.Call{}, source)
		if listing := strings.Join(a.listing, "\n"); a.Errors == 0 || !strings.Contains(listing, strings.ToUpper(want)) {
			t.Errorf("%.40q draws\n%s", source, listing)
		}
	}
}

func TestLibraryAssemblesCleanly(t *testing.T) {
	for _, m := range libraryMembers {
		Assemble(&processor.Call{Source: systemSource(m.source), Report: func(d processor.Diagnostic) {
			t.Errorf("%s, line %d: %s", m.name, d.Number, d.Message)
		}})
	}
}

// Whatever is assembled without error survives being stored.
func FuzzAssemble(f *testing.F) {
	for _, seed := range []string{
		"$(1),A* LA,14 12,(1,B),*2\n END A", "P* PROC *1\n* + P(1,*1),'AB'\n GO X\n END\nL P 1.5D*+2",
		"F FORM 70,2\nI DO 2 ,V(I) F I*/3,-0\n CHAR,9 1,2\n 'A';\n 'B'", "X EQUF Y,1,2\n ON &(X)\n + X-1*/20\n OFF",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		a := assemble(processor.Call{Options: processor.Letters("L")}, source)
		if a.Errors > 0 {
			return
		}
		stored, err := element.DecodeRelocatable(a.Relocatable.Encode())
		if err != nil || len(stored.Text) != len(a.Relocatable.Text) {
			t.Errorf("it cannot be read back: %v", err)
		}
	})
}

func BenchmarkAssemble(b *testing.B) {
	call := &processor.Call{Source: systemSource("edit")}
	for b.Loop() {
		Assemble(call)
	}
	b.ReportMetric(float64(b.N*len(call.Source))/b.Elapsed().Seconds(), "lines/s")
}
