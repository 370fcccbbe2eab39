package algol_test

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"
)

var randomPrograms = flag.Uint64("programs", 60, "how many random programs to try in each dialect")

func TestRandomProgramsAgreeWithTheEvaluator(t *testing.T) {
	for n, s := range spellings {
		t.Run(s.dialect, func(t *testing.T) {
			t.Parallel()
			compared, faults := 0, 0
			for seed := range *randomPrograms {
				source, numbers, ended, ok := randomProgram(seed<<8|uint64(n), s)
				if !ok {
					continue
				}
				o := run(t, s.dialect, source, "")
				before, message, _ := strings.Cut(o.printed, "***")
				want := strings.Fields(strings.Trim(fmt.Sprint(numbers), "[]"))
				if got := strings.Fields(before); !slices.Equal(got, want) || o.failed != (ended != "") || !strings.Contains(message, string(ended)) {
					t.Fatalf("seed %d:\n%s\n%v\nprinted %v %s\nwant    %v %s", seed, source, o.diagnostics, got, message, want, ended)
				}
				if compared++; ended != "" {
					faults++
				}
			}
			t.Logf("%d compared, of which %d end in a fault", compared, faults)
			if compared-faults < int(*randomPrograms)/2 {
				t.Error("too few programs ran to their end")
			}
		})
	}
}
