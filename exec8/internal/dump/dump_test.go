package dump

import (
	"strings"
	"testing"

	"u1108/cpu/word"
)

func TestFormats(t *testing.T) {
	for _, c := range []struct {
		format string
		words  []word.Word
		want   string
	}{
		{"I", []word.Word{word.FromInt(-5), 7}, "001000 -5 7"},
		{"F", []word.Word{0o201600000000, word.Word(0o177400000000).Not()}, "001000 1.50000000 -0.25000000"},
		{"D", []word.Word{0o200250000000, 0}, "001000 2.500000000000000E+00"},
		{"A", append(make([]word.Word, 48), 0o060710111213), "001000" + strings.Repeat(" @@@@@@", 16) + " ** SAME AS THE LINE ABOVE ** 001060 ABCDEF"},
	} {
		var printed []string
		formats[c.format].Words(func(_ int, text string) { printed = append(printed, strings.Fields(text)...) }, 0o1000, c.words)
		if got := strings.Join(printed, " "); got != c.want {
			t.Errorf("format %s gave %s", c.format, got)
		}
	}
}
