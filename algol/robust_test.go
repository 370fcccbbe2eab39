package algol_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"u1108/algol"
	"u1108/exec8/processor"
)

// translate compiles a source without running it.
func translate(t testing.TB, dialect, options, source string) (result processor.Result, messages []string) {
	bare, err := algol.Identify(dialect, cardsOf(source))
	if err != nil {
		t.Fatal(err)
	}
	result = algol.Processors()[bare.Command](&processor.Call{
		Command: bare.Command, Source: bare.Program, Bare: true, Options: processor.Letters(options),
		Print:  func(int, string) {},
		Report: func(d processor.Diagnostic) { messages = append(messages, d.Message) },
	})
	return result, messages
}

func TestLimitsAreRefusedByName(t *testing.T) {
	nest := func(open, middle, close string, n int) string {
		return strings.Repeat(open+"\n", n) + middle + strings.Repeat(close+"\n", n)
	}
	var parameters []string
	for i := range 70 {
		parameters = append(parameters, fmt.Sprint("P", i))
	}
	list := strings.Join(parameters, ",\n")
	for _, c := range []struct{ name, source, want string }{
		{"parentheses", "WRITE(" + nest("(", "1", ")", 3000) + ")", "nested more than 1000 deep"},
		{"blocks", nest("BEGIN", "", " END", 100000), "nested more than 1000 deep"},
		{"procedures", nest("PROCEDURE P $ BEGIN", "", " END", 3000), "nested more than 1000 deep"},
		{"signs", "WRITE(" + nest("-", "1", "", 3000) + ")", "nested more than 1000 deep"},
		{"labels", nest("L:", "", "", 3000), "nested more than 1000 deep"},
		{"operators", "WRITE(1" + nest("+1", "", "", 30000) + ")", "more than 20000 operators"},
		{"repeats", "FORMAT F(" + nest("2(", "I1", ")", 70) + ") $ WRITE(F)", "nested more than 64 deep"},
		{"string", "WRITE('" + nest(strings.Repeat("X", 72), "", "", 60) + "')", "a string may have 4095"},
		{"exponent", "WRITE(1&99999999999999999999)", "beyond the range"},
		{"program", "INTEGER I $\n" + strings.Repeat("I = I*I+1 $\n", 14000), "more than the 65536 words"},
		{"cards", strings.Repeat("\n", 250001), "a source may have 250000 cards"},
		{"parameters", "PROCEDURE P(" + list + ") $ REAL " + list + " $ $ P(" + strings.Repeat("1,\n", 69) + "1)", "more than 126 words"},
	} {
		t.Run(c.name, func(t *testing.T) {
			result, messages := translate(t, "univac", "", c.source)
			if all := strings.Join(messages, "\n"); result.Relocatable != nil || !strings.Contains(all, c.want) {
				t.Errorf("want %q, got %.300s", c.want, all)
			}
		})
	}
}

func TestCompilationIsGivenUpAfterManyErrors(t *testing.T) {
	if result, _ := translate(t, "univac", "", strings.Repeat("1 $\n", 5000)); result.Errors != 200 {
		t.Errorf("%d errors, want 200", result.Errors)
	}
}

// samples returns the sources that a dialect is tested with.
func samples(t testing.TB, dialect string) (sources []string) {
	paths, _ := filepath.Glob(filepath.Join("testdata", dialect, "*.txtar"))
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			if strings.HasSuffix(file.Name, ".alg") {
				source, _ := unmark(string(file.Data))
				sources = append(sources, source)
			}
		}
	}
	return sources
}

// survive checks that a source gives an element or says why not, even when errors are to be accepted.
func survive(t *testing.T, dialect, source string) {
	defer func() {
		if r := recover(); r != nil {
			t.Fatalf("%v\n%s\n%s", r, source, debug.Stack())
		}
	}()
	result, messages := translate(t, dialect, "AL", source)
	if result.Errors > len(messages) || result.Errors == 0 && result.Relocatable == nil {
		t.Errorf("%d errors and %d messages for\n%s", result.Errors, len(messages), source)
	}
}

var mutants = flag.Int("mutants", 300, "how many damaged sources to try in each dialect")

// TestDamagedSources moves whole symbols about, which gets further into the compiler than changing bytes.
func TestDamagedSources(t *testing.T) {
	symbol := regexp.MustCompile(`(?s)'[A-Za-z]+' *|\w+ *|:= *|\. *|. *`)
	for _, dialect := range algol.Dialects() {
		t.Run(dialect, func(t *testing.T) {
			t.Parallel()
			random, sources := rand.New(rand.NewPCG(7544, 7636)), samples(t, dialect)
			sources = append(sources, "BEGIN END")
			for range *mutants {
				symbols := symbol.FindAllString(sources[random.IntN(len(sources))]+" ", -1)
				for range 1 + random.IntN(3) {
					at, other := random.IntN(len(symbols)), symbols[random.IntN(len(symbols))]+" "
					symbols[at] = []string{"", other, other, other + symbols[at]}[random.IntN(4)]
				}
				survive(t, dialect, strings.Join(symbols, ""))
			}
		})
	}
}

func FuzzCompile(f *testing.F) {
	dialects := algol.Dialects()
	for n, dialect := range dialects {
		for _, source := range samples(f, dialect) {
			f.Add(uint8(n), source)
		}
	}
	f.Fuzz(func(t *testing.T, n uint8, source string) { survive(t, dialects[int(n)%len(dialects)], source) })
}
