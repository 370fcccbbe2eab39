package algol_test

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

// simulated returns the processor time of a statement, by running it twice as often in one program as in another.
func simulated(b *testing.B, program, statement string, times int) time.Duration {
	var spent [2]time.Duration
	for i := range spent {
		o := run(b, "univac", fmt.Sprintf(program, (i+1)*times, statement), "")
		if o.failed {
			b.Fatal(o.diagnostics, o.printed)
		}
		spent[i] = o.stats.ProgramTime
	}
	return (spent[1] - spent[0]) / time.Duration(times)
}

// The five loops of the GAMM figure, and the operations that each is counted as.
var gamm = []struct {
	statement  string
	operations float64
}{
	{"FOR I = (1,1,N30) DO C(I) = A(I)+B(I)", 30},
	{"FOR I = (1,1,N30) DO C(I) = A(I)*B(I)", 60},
	{"Y = 0 $ FOR I = (1,1,N10) DO Y = Y*X+A(I)", 20},
	{"Y = A(1) $ FOR I = (2,1,N10) DO IF A(I) GTR Y THEN Y = A(I)", 20},
	{"Y = 1 $ FOR I = (1,1,5) DO Y = 0.5*(Y+X/Y)", 15},
}

const gammBody = `FOR I = (1,1,30) DO BEGIN A(I) = MOD(7*I,11)/8 $ B(I) = 1/I END $
X = 0.7 $ FOR K = (1,1,%d) DO BEGIN %s END`

// BenchmarkGAMM reports simulated time, with subscripts checked. The loop that repeats each statement is included.
func BenchmarkGAMM(b *testing.B) {
	for _, c := range []struct{ name, program, thirty, ten string }{
		{"constant-bounds", "INTEGER I, K $ REAL X, Y $ ARRAY A, B, C(1:30) $\n" + gammBody, "30", "10"},
		{"array-parameters", "ARRAY U, V, W(1:30) $\nPROCEDURE P(A,B,C,N,M) $ VALUE N, M $ ARRAY A, B, C $ INTEGER N, M $\n" +
			"BEGIN INTEGER I, K $ REAL X, Y $\n" + gammBody + " END $\nP(U,V,W,30,10)", "N", "M"},
	} {
		b.Run(c.name, func(b *testing.B) {
			var figure float64
			for b.Loop() {
				figure = 0
				for _, loop := range gamm {
					statement := strings.NewReplacer("N30", c.thirty, "N10", c.ten).Replace(loop.statement)
					figure += float64(simulated(b, c.program, statement, 100)) / loop.operations / float64(len(gamm))
				}
			}
			b.ReportMetric(figure/float64(time.Microsecond), "simulated-µs")
		})
	}
}

const manOrBoy = `INTEGER N $ REAL Y $
REAL PROCEDURE A(K,P,Q,R,S,T) $ VALUE K $ INTEGER K $ REAL P,Q,R,S,T $
BEGIN
  REAL PROCEDURE B $ BEGIN K = K-1 $ B = A = A(K,B,P,Q,R,S) END $
  IF K LEQ 0 THEN A = S+T ELSE B
END $
FOR N = (1,1,%d) DO %s`

func BenchmarkManOrBoy(b *testing.B) {
	var spent time.Duration
	for b.Loop() {
		spent = simulated(b, manOrBoy, "Y = A(10,1,-1,-1,1,0)", 1)
	}
	b.ReportMetric(spent.Seconds(), "simulated-s")
}

// BenchmarkCompile compiles sources of two lengths, to show that the time is linear.
// Code is made only for procedures that are called: 300 here, which is about what 65,536 words hold.
func BenchmarkCompile(b *testing.B) {
	const procedure = `REAL PROCEDURE F%d(A,N,X) $ VALUE N $
  ARRAY A $ INTEGER N $ REAL X $
BEGIN COMMENT A WEIGHTED MEAN $
  INTEGER I $ REAL SUM, WEIGHT $
  FOR I = 1 STEP 1 UNTIL N DO
    SUM = SUM+A(I)*I $
  WEIGHT = N*(N+1)/2 $
  IF WEIGHT GTR 0 THEN X = SUM/WEIGHT $
  F%[1]d = X+F%d(A,N-1,X)
END $
`
	for _, cards := range []int{3000, 100000} {
		var source strings.Builder
		for n := range cards / 10 {
			fmt.Fprintf(&source, procedure, n, max(0, n-1))
		}
		fmt.Fprintf(&source, "ARRAY V(1:9) $ REAL Y $ WRITE(F%d(V,9,Y))\n", 299)
		b.Run(fmt.Sprint(cards, "-cards"), func(b *testing.B) {
			for b.Loop() {
				if result, messages := translate(b, "univac", "", source.String()); result.Relocatable == nil {
					b.Fatal(messages)
				}
			}
			b.ReportMetric(float64(cards*b.N)/b.Elapsed().Seconds(), "cards/s")
		})
	}
}
