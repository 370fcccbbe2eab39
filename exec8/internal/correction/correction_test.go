package correction

import (
	"strings"
	"testing"

	"u1108/exec8/processor"
)

func apply(corrections string) (string, error) {
	var cards []processor.Card
	for text := range strings.SplitSeq(corrections, "|") {
		cards = append(cards, processor.Card{Text: text})
	}
	lines, err := Apply([]string{"ONE", "TWO", "THREE"}, cards)
	var texts []string
	for _, line := range lines {
		texts = append(texts, line.Text)
	}
	return strings.Join(texts, " "), err
}

func TestApply(t *testing.T) {
	for corrections, want := range map[string]string{
		"-0|A|-3 a remark|B":     "A ONE TWO THREE B",
		"A|-1|B|C":               "A ONE B C TWO THREE",
		"-1,2":                   "THREE",
		"-1|A|-2,2|B|-2|C":       "ONE A B C THREE",
		"-=*|*1,1|-5":            "-5 TWO THREE",
		"-1,2-|/N/R/|2/OO":       "ORE TOO THREE",
		"-1,3-|:T:X:":            "ONE XWO XHREE",
		"-3-|/HR/IP":             "ONE TWO TIP",
		"-1,1-|6/X/|-3,3-|2/../": "ONE  X TWO T..EE",
	} {
		if got, err := apply(corrections); got != want || err != nil {
			t.Errorf("%s gave %q, %v; want %q", corrections, got, err, want)
		}
	}
}

func TestApplyRefuses(t *testing.T) {
	for corrections, want := range map[string]string{
		"-2|-1":     "must ascend",
		"-2|-2,2":   "must ascend",
		"-0,1":      "must ascend",
		"-3,2":      "below the first",
		"-4":        "only 3 lines",
		"-X":        "is -n",
		"-1-":       "must be a change card",
		"-1-|/Z/Y/": "does not fit line 1",
	} {
		if _, err := apply(corrections); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q", corrections, err, want)
		}
	}
}

func FuzzApply(f *testing.F) {
	f.Add("-=*|*1,2-|/N/R/|2/OO|*3|X")
	f.Fuzz(func(t *testing.T, corrections string) {
		if text, err := apply(corrections); err != nil && text != "" {
			t.Errorf("both %q and %v", text, err)
		}
	})
}
