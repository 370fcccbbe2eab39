package algol_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestBurroughsLimitsAreRefusedByName(t *testing.T) {
	nest := func(open, middle, close string, n int) string {
		return strings.Repeat(open+"\n", n) + middle + strings.Repeat(close+"\n", n)
	}
	doubling := "DEFINE D0 = 1 #"
	for i := range 40 {
		doubling += fmt.Sprintf(",\nD%d = D%d + D%[2]d #", i+1, i)
	}
	const tooDeep = "nested more than 1000 deep"
	for _, c := range []struct{ name, text, want string }{
		{"defines", doubling + "; I := D40", "more than 1000000 symbols"},
		{"actual texts", "DEFINE T(X) = X + X #; I := " + nest("T(", "1", ")", 40), "more than 1000000 symbols"},
		{"case statements", nest("CASE I OF BEGIN", "", " END", 3000), tooDeep},
		{"case expressions", "I := " + nest("CASE I OF (", "1", ")", 3000), tooDeep},
		{"assignments", nest("I :=", "1", "", 3000), tooDeep},
		{"transfers", "IF " + nest("READ(P, /,", "I", ")", 3000) + "THEN", tooDeep},
		{"fill", "FILL A[*] WITH " + nest("1000(", "1", ")", 5), "at most 30000 values"},
		{"format", "WRITE(P, <" + nest("2(", "I1", ")", 70) + ">)", "nested more than 62 deep"},
		{"literal", "DISPLAY(" + nest(`"`+strings.Repeat("X", 70)+`"`, "", "", 60) + ")", "may have 4095 characters"},
		{"options", "\n$SET OMIT = " + strings.Repeat("(", 5000) + "\n", "OMIT takes options"},
		{"products", "I := " + nest("I * I +", "1", "", 19000), "more than the 65536 words"},
	} {
		t.Run(c.name, func(t *testing.T) {
			result, messages := translate(t, "burroughs", "", "BEGIN FILE P; INTEGER I; ARRAY A[0:1];\n"+c.text+" END.")
			if all := strings.Join(messages, "\n"); result.Relocatable != nil || !strings.Contains(all, c.want) {
				t.Errorf("want %q, got %.300s", c.want, all)
			}
		})
	}
}
