package control

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/exec8/processor"
)

func TestParse(t *testing.T) {
	for _, c := range []struct{ image, labels, command, options, fields string }{
		{"@FIN", "", "FIN", "", "[]"},
		{"@ . a remark", "", "", "", "[]"},
		{"@HERE:", "HERE", "", "", "[]"},
		{"@ a: b: xqt,ab prog . why", "A B", "XQT", "AB", `["PROG"]`},
		{"@ASG,T   2  ,F", "", "ASG", "T", `["2"]`},
		{"@ASG, CP X., F/ 1//9 rubbish, more", "", "ASG", "CP", `["X." "F/1//9"]`},
		{"@ASM,IS ,OUT,", "", "ASM", "IS", `["" "OUT" ""]`},
		{"@RUN,B/TP ID,,PROJ", "", "RUN", "TP", `["ID" "" "PROJ"]`},
		{"@Q*F.PROG,L A", "", "Q*F.PROG", "L", `["A"]`},
		{"@FREE WORK. .", "", "FREE", "", `["WORK."]`},
		{fmt.Sprintf("%-72sDECK0010", "@XQT"), "", "XQT", "", "[]"},
	} {
		s, err := Parse(c.image)
		if err != nil || strings.Join(s.Labels, " ") != c.labels || s.Command != c.command ||
			s.Options != processor.Letters(c.options) || fmt.Sprintf("%q", s.Fields) != c.fields {
			t.Errorf("Parse(%q) = %+v, %v", c.image, s, err)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for image, want := range map[string]string{
		"XQT":          "begins with @",
		"@TOOLONG:XQT": "label",
		"@1A:XQT":      "label",
		"@ASM,I5 X":    "options are letters",
		"@ASM,I,X":     "then a blank",
	} {
		if _, err := Parse(image); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q): %v, want %q", image, err, want)
		}
	}
}

func TestContinued(t *testing.T) {
	if head, more := Continued("@ASG,T X.,; ignored"); head != "@ASG,T X.," || !more {
		t.Errorf("got %q, %v", head, more)
	}
	if _, more := Continued("@XQT . first; then"); more {
		t.Error("a semicolon in a comment continued the statement")
	}
}

func TestNames(t *testing.T) {
	s, _ := Parse("@X Q*F(+1)/R/W.E/V(-2),.G,TEMP..H,*J.,K(3)")
	file := FileName{"Q", true, "F", Cycle{true, true, 1}, "R", "W"}
	for i, want := range []ElementName{
		{File: file, Element: "E", Version: "V", Cycle: Cycle{true, true, -2}},
		{File: file, SameFile: true, Element: "G"},
		{File: FileName{File: "TEMP"}, Element: "H"},
		{File: FileName{Starred: true, File: "J"}},
		{Element: "K", Cycle: Cycle{Given: true, N: 3}},
	} {
		if got, err := s.Element(i + 1); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("field %d = %+v, %v", i+1, got, err)
		}
	}
	for _, bad := range []Field{"", "A.B", "THIRTEENCHARS", "A_B", "A(X)", "A(1", "A/1/2/3", "A/SEVENCH", "../X"} {
		if n, err := bad.File(); err == nil {
			t.Errorf("%q passed as the file name %+v", bad, n)
		}
	}
}

func TestInfor(t *testing.T) {
	s, _ := Parse("@PROGRAM,Z F.TEXT")
	want := slices.Concat([]word.Word{0o51<<26 | 1, 0o000106000102}, fieldata.Pack("PROGRAM"),
		[]word.Word{0o010102000101}, fieldata.Pack("F"), []word.Word{0o010106000401}, fieldata.Pack("TEXT"))
	if got := s.Infor(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestInforMarksShortForms(t *testing.T) {
	s, _ := Parse("@P *F.,.E")
	want := slices.Concat([]word.Word{0o010101000101}, fieldata.Pack(" "), []word.Word{0o010102000101}, fieldata.Pack("F"),
		[]word.Word{0o010206750101}, fieldata.Pack("E"))
	if got := s.Infor()[3:]; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("@A:Q*F(+1)/R/W.E/V(2),XY .A, B/ C;. X . Y")
	f.Add("@RUN,A/T ID,,P")
	f.Add("@COPY !.,.E") // a leading period must not repeat a name that is wrong
	f.Fuzz(func(t *testing.T, image string) {
		Continued(image)
		s, _ := Parse(image)
		s.Infor()
		for i := range s.Fields {
			name, err := s.Element(i + 1)
			if err != nil {
				continue
			}
			if again, err := Field(name.String()).Element(); err != nil || again.String() != name.String() {
				t.Errorf("%s reads back as %s, %v", name, again, err)
			}
		}
	})
}

func TestRunCard(t *testing.T) {
	card := DefaultRunCard
	s, _ := Parse("@RUN,C/TP LONGNAME,12-34/USER,LAB,S90/D1730,20/300,130")
	want := RunCard{'C', processor.Letters("TP"), "LONGNA", "12-34", "LAB", 90 * time.Second, 20, 300,
		Moment{true, true, 17*time.Hour + 30*time.Minute}, Moment{true, false, 90 * time.Minute}}
	if err := card.Apply(s, 1); err != nil || card != want {
		t.Errorf("got %+v, %v", card, err)
	}
	if wait := card.Deadline.After(time.Date(1970, 1, 1, 18, 0, 0, 0, time.UTC)); wait != 23*time.Hour+30*time.Minute {
		t.Errorf("17:30 is %v after 18:00", wait)
	}
}

func TestConditionTests(t *testing.T) {
	const condition = Condition(0o010203040506)
	for operands, want := range map[string]string{
		"TE/304": "true", "TNE/304": "false", "TG/5/S5,/4": "true", "TLE/4/S5,TE/6": "false", "TE/1,010203/H1": "error",
		"TE/010203040506/W": "true", "TE/8": "error", "TL/1": "error", "TE/1/Q1": "error", "": "error",
	} {
		s, _ := Parse("@TEST " + operands)
		holds, err := condition.Test(s)
		if got := fmt.Sprint(holds); err != nil && want != "error" || err == nil && got != want {
			t.Errorf("@TEST %s: %v, %v", operands, holds, err)
		}
	}
}
