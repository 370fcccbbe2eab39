package collector

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"u1108/cpu/word"
	"u1108/exec8/asm"
	"u1108/exec8/processor"
	"u1108/images/element"
)

// site is some files of relocatables.
type site struct {
	files     map[string][]Element
	textsRead []string
}

func cards(lines string) (cards []processor.Card) {
	for text := range strings.SplitSeq(lines, "|") {
		cards = append(cards, processor.Card{Text: text})
	}
	return cards
}

// newSite assembles elements written as "file.name/version:line|line".
func newSite(t testing.TB, elements ...string) *site {
	s := &site{files: map[string][]Element{workFile: nil}}
	for _, e := range elements {
		name, source, _ := strings.Cut(e, ":")
		result := asm.Assemble(&processor.Call{Source: cards(source)})
		if result.Errors > 0 {
			t.Fatalf("%s does not assemble", name)
		}
		s.add(name, result.Relocatable)
	}
	return s
}

func (s *site) add(name string, r *element.Relocatable) {
	file, name, found := strings.Cut(name, ".")
	if !found {
		file, name = workFile, file
	}
	name, version, _ := strings.Cut(name, "/")
	text, preamble := r.Encode()
	s.files[file] = append(s.files[file], Element{
		Name: name, Version: version,
		Preamble: func() ([]word.Word, error) { return preamble, nil },
		Text: func() ([]word.Word, error) {
			s.textsRead = append(s.textsRead, name)
			return text, nil
		},
	})
}

func (s *site) file(name string) ([]Element, error) {
	elements, ok := s.files[name]
	if !ok {
		return nil, errors.New("it is not assigned")
	}
	return elements, nil
}

type outcome struct {
	Result
	listing  []string
	messages string
}

func (s *site) collect(options, directives string) *outcome {
	o := &outcome{}
	o.Result = Collect(&Call{
		Options: processor.Letters(options), Source: cards(directives), File: s.file,
		Print:  func(_ int, text string) { o.listing = append(o.listing, text) },
		Report: func(d processor.Diagnostic) { o.messages += d.Message + "\n" },
	})
	return o
}

func (o *outcome) word(address int) word.Word {
	for _, l := range o.Absolute.Segments[0].Loads {
		if i := address - l.Address; 0 <= i && i < len(l.Words) {
			return l.Words[i]
		}
	}
	return 0
}

func (o *outcome) names() string {
	var names []string
	for _, p := range o.Absolute.Parts {
		names = append(names, p.Name)
	}
	return strings.Join(names, " ")
}

const (
	caller = "MAIN:$(1),GO J SUB| END GO"
	callee = "$(1),SUB* + 1"
)

func TestWhichElementsAreCollected(t *testing.T) {
	for _, c := range []struct {
		directives, want string
		elements         []string
	}{
		{"", "MAIN S SPARE", []string{"S:" + callee, "SPARE: + 1"}},
		{"IN MAIN", "S MAIN", []string{"S:" + callee, "SPARE: + 1"}},
		{"NOT SPARE", "MAIN S", []string{"S:" + callee, "SPARE: + 1"}},
		{"LIB A.,B", "S2 MAIN", []string{"A.OTHER:X* + 1", "B.S2:" + callee}},
		{"LIB A,B|NOT A.S1", "S2 MAIN", []string{"A.S1:" + callee, "B.S2:" + callee}},
		{"LIB A", "S DEEP MAIN", []string{"A.DEEP:X* + 1", "A.S:SUB* + X"}},
		{"in main, a.s, ;|  .t  a remark", "MAIN S T", []string{"A.S:" + callee, "A.T: + 1", "A.U: + 1"}},
		{". COMMENT|IN MAIN,A. . ALL OF A|END|IN NONE", "MAIN S T", []string{"A.S:" + callee, "A.T: + 1"}},
		{"", "MAIN S/NEW", []string{"S/OLD:" + callee, "S/NEW:" + callee}},
		{"IN MAIN,S/OLD", "MAIN S/OLD", []string{"S/OLD:" + callee, "S/NEW:" + callee}},
		{"CLASS O**", "MAIN S/OLD", []string{"S/OLD:" + callee, "S/NEW:" + callee}},
		{"IN MAIN|EQU SUB/5", "MAIN", []string{"S:" + callee}},
		{"IN MAIN|REF SUB|DEF X", "T MAIN", []string{"S:" + callee, "T:X* + 1"}},
	} {
		o := newSite(t, append([]string{caller}, c.elements...)...).collect("", c.directives)
		if o.messages != "" || o.names() != c.want {
			t.Errorf("%q: %s", c.directives, strings.Join(o.listing, "\n"))
		}
	}
}

func TestOnlyNeededTextIsRead(t *testing.T) {
	s := newSite(t, caller, "A.OTHER:X* + 1", "A.S:"+callee)
	if s.collect("", "LIB A"); !slices.Equal(s.textsRead, []string{"MAIN", "S"}) {
		t.Errorf("it read %v", s.textsRead)
	}
}

func TestSystemLibraryIsSearchedLast(t *testing.T) {
	s := newSite(t, "MAIN:$(1),GO + SUB,OWN| + EDIT$| END GO", "MINE:OWN* EQU 1")
	system := asm.Assemble(&processor.Call{Source: cards("SUB* EQU 2|OWN* EQU 3")}).Relocatable
	o := &outcome{Result: Collect(&Call{Source: cards("IN MAIN"), File: s.file, System: func() []processor.Member {
		return []processor.Member{{Name: "SYSTEM", Relocatable: system}}
	}})}
	if o.Errors != 0 || o.names() != "MINE SYSTEM EDIT$ MAIN" {
		t.Errorf("it collected %s with %d errors", o.names(), o.Errors)
	}
}

func TestRelocation(t *testing.T) {
	o := newSite(t,
		"MAIN:D RES 2|$(1) + 0|GO LA 12,D-1,1| + GO,TABLE+1| - D| + TABLE-D| ER PRINT$| + R$,SIZE|"+
			" + FRSTI$,LASTI$| + FRSTD$,LASTD$| + NEXT,OCTAL| END GO",
		"DATA:$(2),TABLE* RES 3|SIZE* EQU -2",
	).collect("", "EQU NEXT/TABLE+3,OCTAL/010")
	if o.messages != "" || o.Absolute.Start != 0o1001 {
		t.Fatal(o.listing)
	}
	for i, want := range []word.Word{
		0, 0o100001037777, 0o001001040003, 0o777777737777, 2, 0o724400000016, 0o000020777775,
		0o001000001011, 0o040000040004, 0o040005000010,
	} {
		if got := o.word(0o1000 + i); got != want {
			t.Errorf("word %d is %v, want %v", i, got, want)
		}
	}
}

func TestWhereTheDBankBegins(t *testing.T) {
	for line, want := range map[string]int{" RES 037000-1": 0o40000, " RES 037000": 0o41000, " SETMIN 050001": 0o51000} {
		if d := newSite(t, "M:$(1),GO + 1|"+line+"| END GO").collect("", "").Absolute.D; d.First != want || d.Len() != 0 {
			t.Errorf("after %s the D-bank is %o", line, d)
		}
	}
}

func TestCommonBlocksAreShared(t *testing.T) {
	o := newSite(t,
		"A:C INFO 2 2| INFO 4 4| RES 1|$(2),X RES 2|$(4),B RES 1|$(1),GO + X,B| END GO",
		"B:C INFO 2 3| INFO 4 2|$(3),Y + 7| RES 4|$(2),B RES 3|$(1) + Y,B",
	).collect("", "")
	if o.word(0o1000) != 0o040001040006 || o.word(0o1001) != o.word(0o1000) || o.word(0o40001) != 7 || o.Absolute.D.Last != 0o40010 {
		t.Errorf("got %+v", o.Absolute)
	}
}

func TestLongCountersGoLastInALongDBank(t *testing.T) {
	o := newSite(t, "M:BIG RES 100000|$(2),SMALL + 1|$(1),GO LA 12,SMALL| + BIG| END GO").collect("", "")
	if o.messages != "" || o.word(0o1000) != 0o100000040000 || o.word(0o1001) != 0o40001 {
		t.Error(o.listing)
	}
}

func TestOverlaysAndStorageMap(t *testing.T) {
	o := newSite(t,
		"ROOT:$(1),GO + B,SLT$| LMJ 11,ONE| END GO", "P:C INFO 2 2|$(2) RES 1|$(1),ONE* RES 5", "Q:$(1) RES 3|$(0) RES 2", "R:$(1) RES 1",
	).collect("L", "SEG MAIN|IN ROOT|SEG A*|IN P,C|SEG B,A|IN Q|SEG Z,(A,B)|IN R")
	want := `ADDRESS LIMITS      001000 001007         040000 040035
STARTING ADDRESS    001000
WORDS DECIMAL            8 IBANK              30 DBANK
SEGMENT MAIN                          001000 001001             040000 040033
  SEGMENT LOAD TABLE                                            040000 040033
  ROOT                          $(1)  001000 001001
SEGMENT A*                            001002 001006             040034 040034
  P                             $(1)  001002 001006       $(2)  C
  C (COMMON BLOCK)                                              040034 040034
SEGMENT B                             001002 001004             040034 040035
  Q                             $(1)  001002 001004       $(0)  040034 040035
SEGMENT Z                             001007 001007
  R                             $(1)  001007 001007
ENTRY POINTS
  ONE          001002
END OF COLLECTION`
	if got := strings.Join(o.listing[9:], "\n"); got != want {
		t.Errorf("the map is\n%s", got)
	}
	if o.word(0o1000) != 0o000002040000 || o.word(0o1001) != 0o745660040031 || o.word(0o40004) != element.SegmentAbsent {
		t.Errorf("the main segment is %v", o.Absolute.Segments[0].Loads)
	}
}

func TestQuietCollectionWithoutTables(t *testing.T) {
	if o := newSite(t, caller, "S:"+callee).collect("NZ", "ENT SUB"); o.listing != nil || o.Absolute.Parts != nil || o.Absolute.Start != 0o1001 {
		t.Errorf("got %+v and %v", o.Absolute, o.listing)
	}
}

func TestUndefinedSymbolsNameTheirUsers(t *testing.T) {
	o := newSite(t, caller, "B: + SUB,OTHER").collect("", "")
	want := "undefined symbol SUB, referred to by MAIN, B\nundefined symbol OTHER, referred to by B\n"
	if o.messages != want || o.Errors != 2 || o.word(0o1000) != 0o742000000000 {
		t.Errorf("got %q", o.messages)
	}
}

func TestWarnings(t *testing.T) {
	for want, other := range map[string]string{
		"SUB is defined by both S and T":    "T:" + callee,
		"both MAIN and T are main programs": "T:$(1),GO + 1| END GO",
	} {
		if o := newSite(t, caller, "S:"+callee, other).collect("", ""); o.Errors != 0 || !strings.Contains(o.messages, want) {
			t.Errorf("got %q, want %q", o.messages, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	s := newSite(t, caller, "S:"+callee, "F.HUGE: RES 0777000", "F.FAR: RES 60000|X + 1|$(1) LA 12,X", "F.BYTE: + SUB,0,0,0,0,0")
	s.files["F"] = append(s.files["F"], Element{
		Name: "BAD", Preamble: func() ([]word.Word, error) { return nil, nil }, Text: func() ([]word.Word, error) { return nil, nil },
	})
	for directives, want := range map[string]string{
		"IN MAIN,F.FAR":            "the address 0225140 under $(0) does not fit the 16-bit field at $(1) 000000 of FAR; an instruction can address only",
		"IN MAIN,F.BYTE":           "the value 01000 of SUB does not fit the 6-bit field",
		"IN MAIN,F.HUGE":           "the program is too large",
		"IN MAIN,F.BAD":            "F.BAD: the element is damaged",
		"IN MAIN,GONE":             "no relocatable element or common block GONE",
		"LIB G":                    "file G: it is not assigned",
		"NOT TPF$.":                "no relocatable element to collect",
		"IN S":                     "there is no starting address",
		"EQU X/5|ENT X":            "the starting address 05 is outside",
		"SEG A|IN S|SEG B|IN MAIN": "the starting address is in segment B",
		"SEG A|SEG A":              "a name of its own",
		"SEG A|SEG B,C":            "no segment C",
		"SEG A|SEG B,A":            "would overlay the main segment",
		"IN MAIN|EQU SUB/X,X/SUB":  "by itself",
		"EQU X/09":                 "not of the form name/number",
		"IN":                       "IN needs an operand",
		"IBANK,M CODE":             "multi-bank collection",
		"RSEG A":                   "RSEG is not implemented",
		"INCLUDE A":                "INCLUDE is not a collector directive",
	} {
		if o := s.collect("", directives); o.Absolute != nil || o.Errors == 0 || !strings.Contains(o.messages, want) {
			t.Errorf("%q draws %q, want %q", directives, o.messages, want)
		}
	}
	if o := s.collect("R", "IN MAIN|EQU SUB/MAIN+1"); o.Relocatable != nil || !strings.Contains(o.messages, "only a number") {
		t.Errorf("option R draws %q", o.messages)
	}
	if o := s.collect("E", "IN MAIN,F.FAR"); o.Errors != 0 {
		t.Errorf("option E draws %q", o.messages)
	}
}

// Whatever is collected can be loaded.
func FuzzDirectives(f *testing.F) {
	f.Add("SEG A|IN MAIN|SEG B*,(A)|IN F.S/V,C|EQU X/SUB-1|ENT X")
	f.Add("LIB F.|NOT TPF$.T|CLASS *|DSEG D,()|DEF SUB;|")
	s := newSite(f, caller, "F.S/V:C INFO 2 0| + 1|"+callee, "T:$(1) SLJ SUB")
	f.Fuzz(func(t *testing.T, directives string) {
		if a := s.collect("L", directives).Absolute; a != nil {
			if _, err := element.DecodeAbsolute(a.Encode()); err != nil {
				t.Error(err)
			}
		}
		if r := s.collect("R", directives).Relocatable; r != nil {
			if _, err := element.DecodeRelocatable(r.Encode()); err != nil {
				t.Error(err)
			}
		}
	})
}

// BenchmarkCollect makes and encodes a program of 20,000 words, which needs
// half of a library of 60 elements of 200 words.
func BenchmarkCollect(b *testing.B) {
	elements := []string{"MAIN:D RES 100|$(1),GO RES 0|I DO 5000 , LA 12,D+I/50| DO 15000-30 , J $+1"}
	for n := range 60 {
		elements = append(elements, fmt.Sprintf("L.E%d:$(1),R%d* RES 0| DO 200 , J $+1", n, n))
		if n%2 == 0 {
			elements[0] += fmt.Sprintf("| LMJ 11,R%d", n)
		}
	}
	elements[0] += "| END GO"
	s := newSite(b, elements...)
	for b.Loop() {
		s.textsRead = nil
		s.collect("N", "LIB L").Absolute.Encode()
	}
}
