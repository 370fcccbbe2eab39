package algol_test

import (
	"reflect"
	"strings"
	"testing"

	"u1108/algol"
)

func identify(t *testing.T, dialect, source string) (command, notes string) {
	t.Helper()
	bare, err := algol.Identify(dialect, cardsOf(source))
	if err != nil {
		t.Fatal(err)
	}
	return bare.Command, strings.Join(bare.Notes, "\n")
}

func TestTheFirstDialectThatFitsIsTaken(t *testing.T) {
	for _, c := range []struct{ source, command, note string }{
		{"INTEGER I $ I = 2 $ WRITE(I)", "ALG", ""},
		{"BEGIN FILE OUT P 1(1,22); FORMAT F(I3); WRITE(P,F,2) END", "XALG", ""},
		{`begin outstring(1, "a") end`, "ALG60", ""},
		{"'begin' 'own' 'integer' i; outinteger(1, i) 'end'", "ALG60", ""},
		{"'BEGIN' SYSACT(1,14,1) 'END'", "ALGF", ""},
		{`begin string(3) s; s := "abc"; write(s) end.`, "ALGW", ""},

		{`BEGIN FILE P(KIND=PRINTER); WRITE(P,<I3>,2) END.`, "BALG", ""},
		{"$ CARD LIST\nBEGIN FILE OUT P 18(2,15); INTEGER I; I~2|3; WRITE(P,<I3>,I) END.", "BALG", ""},
		{"?COMPILE A/B ALGOL GO\n?DATA CARD\nBEGIN END.\n?END", "BALG", ""},

		// IBM's spellings mean IBM's ALGOL, unless the program needs more than its subset.
		{"'BEGIN' OUTSTRING(1,'('A')') 'END'", "ALGF", ""},
		{"'BEGIN' 'INTEGER' I., OUTINTEGER(1,I) 'END'", "ALGF", ""},
		{"'BEGIN' 'OWN' 'INTEGER' I., OUTINTEGER(1,I) 'END'", "ALG60", ""},

		{"'BEGIN' OUTINTEGER(1,2) 'END'", "ALG60", "taken as dialect algol60; it also fits os360, which may give other results (--dialect os360)"},
		{"BEGIN FILE OUT P 1(1,22); FORMAT F(I3); WRITE(P,F,2) END.", "XALG", "taken as dialect extended; it also fits burroughs, which may give other results (--dialect burroughs)"},
		{"begin write(2) end.", "ALG", "taken as dialect univac; it also fits algolw, which may give other results (--dialect algolw)"},

		{"//J JOB\n// EXEC ALGOFCLG\n'BEGIN' OUTINTEGER(1,2) 'END'", "ALGF", "taken as an OS/360 job; these cards are ignored: J JOB (line 1)"},
		{"%ALGOL\nBEGIN WRITE(2) END.\n%EOF", "ALGW", ""},
	} {
		if command, note := identify(t, "", c.source); command != c.command || note != c.note {
			t.Errorf("%s\nis for %s with the note %q, want %s and %q", c.source, command, note, c.command, c.note)
		}
	}
}

func TestAFaultySourceGetsTheErrorsOfTheNearestDialect(t *testing.T) {
	for _, c := range []struct{ source, dialect, message string }{
		{"BEGIN INTEGER I $ I = 2 $ WRITE(J) END", "univac", "J is not declared"},
		{"BEGIN FILE OUT P 1(1,22); FORMAT F(I3); WRITE(P,F,J) END", "extended", "J is not declared"},
		{"begin integer i; i := 2; outinteger(1, j) end", "algol60", "j is not declared"},
		{"begin integer i; outinteger(1, i);\ni := (2 end", "algol60", "is not closed"},
		{"'BEGIN' 'INTEGER' I., I.=J., OUTINTEGER(1,I) 'END'", "os360", "J is not declared"},
		{"'BEGIN' SYSACT(1,14,1); SYSACT(1,14,) 'END'", "os360", "where an operand should be"},
		{`begin integer i; i := 7 rem 2; write("i", i, j) end.`, "algolw", "J is not declared"},
		{`begin integer kind; if kind = 1 then write(j); assert ~false end.`, "algolw", "J is not declared"},
		{"BEGIN FILE P(KIND=PRINTER); WRITE(P,/,J) END.", "burroughs", "J is not declared"},
		{"BEGIN DIRECT ARRAY A[0:1]; A[0]:=1 END.", "burroughs", "is for direct I/O"},
		{"BEGIN ARRAY A[0:1]; A[0]~A[1].[42:6] END.", "burroughs", "a partial word needs"},
	} {
		_, messages := translate(t, "", "", c.source)
		if _, note := identify(t, "", c.source); !strings.Contains(note, "errors as "+c.dialect+",") ||
			len(messages) != 1 || !strings.Contains(messages[0], c.message) {
			t.Errorf("%s\nhas the note %q and the errors %q, want %s and %q", c.source, note, messages, c.dialect, c.message)
		}
	}
}

// No program may be run silently as another dialect than the one that it was written in.
func TestEveryProgramIsDetectedOrItsDialectIsNamed(t *testing.T) {
	for _, dialect := range algol.Dialects() {
		t.Run(dialect, func(t *testing.T) {
			t.Parallel()
			for _, source := range samples(t, dialect) {
				own, _ := identify(t, dialect, source)
				command, note := identify(t, "", source)
				if command == own || strings.Contains(note, dialect) {
					continue
				}
				// Without a note, the two must come to the same code.
				mine, _ := translate(t, dialect, "", source)
				if theirs, _ := translate(t, "", "", source); mine.Errors == 0 && !reflect.DeepEqual(mine, theirs) {
					t.Errorf("%s\nis for %s with the note %q", source, command, note)
				}
			}
		})
	}
}

func TestALongSourceIsJudgedFirstByItsBeginning(t *testing.T) {
	filler := strings.Repeat("comment "+strings.Repeat("x", 1000)+";\n", 300)
	for _, c := range []struct{ source, command string }{
		{"begin integer i; outinteger(1, i);\n" + filler + "end", "ALG60"},
		{"begin string(3) s; s := \"abc\"; write(s);\n" + filler + "end.", "ALGW"},
	} {
		if command, note := identify(t, "", c.source); command != c.command || note != "" {
			t.Errorf("%.40s is for %s with the note %q, want %s", c.source, command, note, c.command)
		}
	}
}

func TestALongProcedureDoesNotMislead(t *testing.T) {
	for _, c := range []struct{ command, head, card, tail string }{
		{"ALG", "BEGIN INTEGER I $ PROCEDURE P $ BEGIN", "I = I // 2 $", "END $ WRITE(I) END"},
		{"XALG", "BEGIN INTEGER I; EVENT E; PROCEDURE P; BEGIN", "I := I DIV 2;", "END; EWAIT(E) END"},
		{"ALG60", "begin integer i; procedure p; begin", "i := i % 2;", "end; outinteger(1, i) end"},
		{"ALGF", "'BEGIN' 'INTEGER' I., 'PROCEDURE' P., 'BEGIN'", "I .= I '/' 2.,", "'END'., SYSACT(1,14,1) 'END'"},
		{"ALGW", "begin integer i; procedure p; begin", "i := i div 2;", "end; writeon(i) end."},
		{"BALG", "BEGIN INTEGER I; PROCEDURE P; BEGIN", "I ~ I | 2;", "END; P END."},
	} {
		source := c.head + strings.Repeat("\n"+c.card+strings.Repeat(" ", 50), 2000) + "\n" + c.tail
		if command, note := identify(t, "", source); command != c.command {
			t.Errorf("%s is for %s with the note %q, want %s", c.head, command, note, c.command)
		}
	}
}
