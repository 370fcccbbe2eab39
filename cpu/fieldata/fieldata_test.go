package fieldata

import (
	"slices"
	"strings"
	"testing"

	"u1108/cpu/word"
)

func TestPack(t *testing.T) {
	for text, want := range map[string][]word.Word{
		"":        {},
		"@RUN 09": {0o002732230560, 0o710505050505},
		"az":      {0o063705050505},
		"Δ⌑≠~é.":  {0o047677545475},
	} {
		if got := Pack(text); !slices.Equal(got, want) {
			t.Errorf("%q packs as %v, want %v", text, got, want)
		}
	}
	if got := Name(PackFixed("TOOLONGFORONE", 1)...) + "/" + Unpack(PackFixed("A", 2)...); got != "TOOLON/A           " {
		t.Errorf("cut and filled: %q", got)
	}
	if got, want := PackASCII("aB"), []word.Word{0o141102040040}; !slices.Equal(got, want) {
		t.Errorf("in quarters: %v, want %v", got, want)
	}
}

func TestEveryCodeComesBack(t *testing.T) {
	for code := range byte(64) {
		if got, ok := Encode(rune(Decode(code))); !ok || got != code {
			t.Errorf("%02o comes back as %02o", code, got)
		}
	}
}

func FuzzRoundTrip(f *testing.F) {
	for _, seed := range []string{"BEGIN X = 1 END", "lower ¬ case", "\xff"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got := UnpackASCII(PackASCII(text)...); !strings.HasPrefix(got, text) {
			t.Errorf("%q comes back from quarters as %q", text, got)
		}
		if got := Unpack(Pack(text)...); strings.HasPrefix(got, text) != Holds(text) {
			t.Errorf("%q comes back as %q, but Holds says %v", text, got, Holds(text))
		}
	})
}
