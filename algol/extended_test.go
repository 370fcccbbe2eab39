package algol_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"u1108/algol"
	"u1108/exec8"
	"u1108/exec8/processor"
)

func extendedJob(source string) exec8.Job {
	return exec8.Job{Cards: cardsOf(source), Bare: &exec8.Bare{Command: "XALG"}}
}

// Each of three tasks counts the primes in a third of the odd numbers below 18,000.
const threeTasks = `BEGIN FILE OUT PR 1(1,22); FORMAT OUT F(4I6);
  TASK T; INTEGER ARRAY FOUND[0:2]; INTEGER K;
  PROCEDURE COUNT(PART); VALUE PART; INTEGER PART;
  BEGIN INTEGER N, D, BASE;
    FOR BASE:=30*PART STEP 90 UNTIL 17999 DO
      FOR N:=BASE+1 STEP 2 UNTIL BASE+29 DO
      BEGIN
        FOR D:=3 STEP 2 WHILE D*D LEQ N AND N MOD D NEQ 0 DO;
        IF D*D>N THEN FOUND[PART]:=FOUND[PART]+1
      END
  END;
  INTEGER BEGAN; BEGAN:=TIME(4);
  FOR K:=0, 1, 2 DO EXECUTE(COUNT(K),T);
  WAIT(T); WRITE(PR,F,FOUND[0]+FOUND[1]+FOUND[2],TIME(4)-BEGAN)
END`

func TestThreeProcessorsShareThreeTasks(t *testing.T) {
	t.Parallel()
	milliseconds := func(cpus int) (took int) {
		var primes int // 1 is counted in place of 2
		printed := submit(t, cpus, extendedJob(threeTasks)).printed
		if _, err := fmt.Sscan(printed, &primes, &took); err != nil || primes != 2064 {
			t.Fatalf("%d processors printed %q", cpus, printed)
		}
		return took
	}
	one, three := milliseconds(1), milliseconds(3)
	if t.Logf("%d ms on one processor, %d on three", one, three); 10*three > 4*one {
		t.Error("three processors take more than 0.4 of the time")
	}
}

// The tasks share the heap, a printer, a drum file, an array on the drum, and the routines for faults.
const contendingTasks = `BEGIN FILE OUT PR 1(1,22); FORMAT OUT F(3I8), DOT('.');
  FILE D DRUM RANDOM[1:999](1,56,1); TASK T; EVENT GUARD;
  INTEGER ARRAY BIG[1:600,1:600]; INTEGER I, K, SUM, CAUGHT, CELLS;
  PROCEDURE WORK(N); VALUE N; INTEGER N;
  BEGIN INTEGER I, ZERO; REAL TINY;
    ON ZERODIVIDE BEGIN EWAIT(GUARD); CAUGHT:=CAUGHT+1; CLEAR(GUARD) END;
    TINY:=@-30; TINY:=N+TINY*TINY;
    FOR I:=0 STEP 1 UNTIL 19 DO
    BEGIN
      WRITE(D[6*I+N],*,TINY); BIG[6*I+N+1,N+1]:=I; I:=I DIV ZERO
    END;
    WRITE(PR,DOT)
  END;
  FOR K:=0 STEP 1 UNTIL 5 DO EXECUTE(WORK(K),T);
  WAIT(T);
  FOR I:=0 STEP 1 UNTIL 119 DO
  BEGIN REAL Y; READ(D[I],*,Y); SUM:=SUM+Y; CELLS:=CELLS+BIG[I+1,I MOD 6+1] END;
  WRITE(PR,F,SUM,CELLS,CAUGHT)
END`

func TestTasksShareTheLibrary(t *testing.T) {
	t.Parallel()
	for cpus := 1; cpus <= 3; cpus++ {
		o := submit(t, cpus, extendedJob(contendingTasks))
		if o.failed || strings.Count(o.printed, "UNDERFLOW AT LINE 7") != 6 || strings.Count(o.printed, ".\n") != 6 ||
			!strings.HasSuffix(o.printed, "     300    1140     120\n") {
			t.Errorf("%d processors printed\n%s", cpus, o.printed)
		}
	}
}

// Twenty-four tasks each fill a band of an array on the drum, and then sum it.
const bandedTasks = `BEGIN FILE OUT PR 1(1,22); FORMAT OUT F(I8);
  INTEGER ARRAY A[0:599,1:500]; INTEGER K, SUM; TASK T; EVENT GUARD;
  PROCEDURE BAND(K); VALUE K; INTEGER K;
  BEGIN INTEGER I, J, S;
    FOR I:=25*K, 25*K+24 DO FOR J:=1 STEP 5 UNTIL 500 DO A[I,J]:=K;
    FOR I:=25*K, 25*K+24 DO FOR J:=1 STEP 5 UNTIL 500 DO S:=S+A[I,J];
    EWAIT(GUARD); SUM:=SUM+S; CLEAR(GUARD)
  END;
  FOR K:=0 STEP 1 UNTIL 23 DO EXECUTE(BAND(K),T);
  WAIT(T); WRITE(PR,F,SUM)
END`

func TestTasksDoNotFightOverPages(t *testing.T) {
	t.Parallel()
	if o := submit(t, 3, extendedJob(bandedTasks)); o.printed != "   55200\n" || o.stats.Instructions > 4_000_000 {
		t.Errorf("it printed %q, after %d instructions", o.printed, o.stats.Instructions)
	}
}

func TestAnElementOnTheDrumIsCheap(t *testing.T) {
	t.Parallel()
	o := submit(t, 1, extendedJob(`BEGIN FILE OUT PR 1(1,22); FORMAT OUT F(I10);
  INTEGER ARRAY A[1:1000,1:1000]; INTEGER I, J, S;
  FOR I:=1 STEP 1 UNTIL 100 DO FOR J:=1 STEP 1 UNTIL 1000 DO A[I,J]:=J;
  FOR I:=1 STEP 1 UNTIL 100 DO FOR J:=1 STEP 1 UNTIL 1000 DO S:=S+A[I,J];
  WRITE(PR,F,S)
END`))
	if each := o.stats.Instructions / 200_000; o.printed != "  50050000\n" || each > 45 {
		t.Errorf("it printed %q, and took %d instructions for each element", o.printed, each)
	}
}

func TestSortingTakesNLogNComparisons(t *testing.T) {
	t.Parallel()
	// 6,000 records of 50 words are more than core holds. log2(6000) is 12.6.
	o := submit(t, 1, extendedJob(`BEGIN FILE OUT PR 1(1,22); FORMAT OUT F(3I8);
  INTEGER N, SEEN, WRONG, COMPARED;
  BOOLEAN PROCEDURE NEXT(R); INTEGER CORE ARRAY R;
  BEGIN N:=N+1; NEXT:=N>6000; R[50]:=N*3889 MOD 6000 END;
  BOOLEAN PROCEDURE FIRST(A,B); INTEGER CORE ARRAY A, B;
  BEGIN COMPARED:=COMPARED+1; FIRST:=A[50] LEQ B[50] END;
  PROCEDURE CHECK(LAST,R); BOOLEAN LAST; INTEGER CORE ARRAY R;
    IF LAST THEN WRITE(PR,F,SEEN,WRONG,COMPARED)
    ELSE BEGIN IF R[50] NEQ SEEN THEN WRONG:=WRONG+1; SEEN:=SEEN+1 END;
  SORT(NEXT,FIXED RECORD 50,CHECK,COMPARE FIRST)
END`))
	var seen, wrong, compared int
	if _, err := fmt.Sscan(o.printed, &seen, &wrong, &compared); err != nil || seen != 6000 || wrong != 0 || compared > 6000*15 {
		t.Errorf("it printed %q", o.printed)
	}
	t.Logf("%d comparisons", compared)
}

// attend runs a source with an operator, who gives the answers in turn. It returns the questions and the printout.
func attend(t *testing.T, source string, answers ...string) (questions []string, printed string) {
	m, err := exec8.New(exec8.Config{
		Start: time.Date(1970, 1, 2, 3, 4, 5, 0, time.UTC), Attended: true,
		Languages: algol.Processors(), Library: algol.Library,
		Printer: func(line exec8.Line) { printed += strings.TrimSpace(line.Text) + "\n" },
		Console: func(message exec8.Message) {
			if message.Question {
				questions = append(questions, message.Text)
			}
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	for job, answered := m.Submit(extendedJob(source)), 0; !m.JobDone(job); m.Run(time.Second) {
		if len(questions) > len(answers) || m.Elapsed() > time.Hour {
			t.Fatalf("the run waits, after the questions %q", questions)
		}
		if answered < len(questions) {
			m.Keyin(questions[answered][:1] + " " + answers[answered])
			answered++
		}
	}
	if err := m.Close(); err != nil {
		t.Fatal(err)
	}
	return questions, printed
}

// UP-7636 11.1.1.6.2 and 11.1.4.
func TestTheOperatorIsAsked(t *testing.T) {
	t.Parallel()
	const (
		readBack = "REWIND(F); READ(F,*,I); WRITE(PR,N,I)"
		twice    = "WRITE(F,*,1); REWIND(F); WRITE(F,*,2); " + readBack
		renamed  = "BEGIN FILE G 2 'F' 'OTHER'(1,1); WRITE(G,*,3) END; " + readBack
		guarded  = "BEGIN SAVE FILE F DRUM[1:1](1,1,SAVE 5); WRITE(F,*,1) END; WRITE(F,*,4); " + readBack
	)
	for _, c := range []struct{ name, file, statements, answers, question, want string }{
		{"a printer", "F 7(1,22)", "WRITE(F,N,7)", "1", "F. DEVICE", "7"},
		{"a drum file", "F 5(1,1)", "WRITE(F[3],*,8); READ(F[3],*,I); WRITE(PR,N,I)", "R", "F. DEVICE", "8"},
		{"cards", "F 5(1,1)", "READ(F)", "3", "F. DEVICE", "DEVICE UNKNOWN"},
		{"a tape's purge date", "F(1,1 SAVE 30)", twice, "A G", "F. PURGE DATE NOT EXPIRED", "2"},
		{"a wrong label", "F(1,1)", renamed, "A G", "F. LABEL INCORRECT", "3"},
		{"a drum's purge date", "F DRUM UPDATE(1,1)", guarded, "G", "F. PURGE DATE NOT EXPIRED", "4"},
		{"a drum's purge date upheld", "F DRUM UPDATE(1,1)", guarded, "A", "F. PURGE DATE NOT EXPIRED", "ALGOL I/O ERROR"},
	} {
		t.Run(c.name, func(t *testing.T) {
			answers := strings.Fields(c.answers)
			questions, printed := attend(t, fmt.Sprintf("BEGIN FILE OUT PR 1(1,22); FORMAT N(I2); INTEGER I;\nFILE %s;\n%s END", c.file, c.statements), answers...)
			if len(questions) != len(answers) || !strings.Contains(questions[0], c.question) || !strings.HasPrefix(strings.TrimLeft(printed, "* "), c.want) {
				t.Errorf("it asked %q, and printed %q", questions, printed)
			}
		})
	}
}

func TestALGTellsTheTwoManualsApart(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ source, manual, message string }{
		{"BEGIN INTEGER I; I:=1 END", "UP-7544", ""},
		{"BEGIN INTEGER I$ I=1$ WRITE(I) END$", "UP-7544", ""},
		{"BEGIN INTEGER I; LABEL L; L: I:=%17 END", "UP-7636", ""},
		{"PROCEDURE P(A); REAL CORE ARRAY A; A[1]:=0;", "UP-7636", ""},
		{"BEGIN FORMAT F(I5,A1); WRITE(F,J) END", "UP-7544", "Undefined variable"},
		{"BEGIN TASK T; PROCEDURE P;; EXECUTE(P,T; WAIT(T) END", "UP-7636", "54 EXTRA LEFT PARENTHESIS"},
		{"BEGIN FILE OUT P 1(1,22) INTEGER I; FORMAT F(I5;\nWRITE(P,F,I) END", "UP-7636", "65 IMPROPER USE OF A RESERVED"},
	} {
		o := submit(t, 1, exec8.Job{Cards: cardsOf("@RUN\n@ALG,I MAIN\n" + c.source)})
		first := append(o.diagnostics, processor.Diagnostic{})[0].Message
		if !strings.Contains(o.printed, "("+c.manual+")") || !strings.HasPrefix(first, c.message) || c.message == "" && first != "" {
			t.Errorf("%s\nprinted\n%s\nwant %s and %q", c.source, o.printed, c.manual, c.message)
		}
	}
}

func contents(t *testing.T, patterns ...string) string {
	var all strings.Builder
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			all.Write(text)
		}
	}
	return all.String()
}

func TestEveryExtendedMessageIsProvoked(t *testing.T) {
	tests := contents(t, "testdata/extended/*.txtar", "../testdata/scripts/extended/*.txtar", "extended_test.go")
	numbered := regexp.MustCompile(`\{(\d+), "([^"]+)"`).FindAllStringSubmatch(contents(t, "internal/dialect/extended/messages.go"), -1)
	worded := regexp.MustCompile(`(?m)^ +return "([^"]+)"`).FindAllStringSubmatch(
		contents(t, "internal/library/source/family/messages.alg", "internal/library/source/extended/conditions.alg"), -1)
	if len(numbered) != 85 || len(worded) != 49 {
		t.Errorf("there are %d diagnostics and %d run-time messages", len(numbered), len(worded))
	}
	for _, m := range numbered {
		if marker := fmt.Sprintf("«%02s %s", m[1], m[2]); !strings.Contains(tests, marker) {
			t.Errorf("no test has %s»", marker)
		}
	}
	for _, m := range worded {
		if !strings.Contains(tests, m[1]) {
			t.Errorf("no test prints %s", m[1])
		}
	}
}
