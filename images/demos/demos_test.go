package demos

import (
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"
)

// The list and the kiosk must fit a screen 80 columns wide.
func TestEveryDemoDescribesItself(t *testing.T) {
	all := All()
	if len(all) < 12 {
		t.Errorf("there are %d demos", len(all))
	}
	for _, d := range all {
		summary, caption := utf8.RuneCountInString(d.Summary), utf8.RuneCountInString(d.Caption)
		switch {
		case !regexp.MustCompile(`^[a-z][a-z0-9]{1,9}$`).MatchString(d.Name):
			t.Errorf("%s: the name is not two to ten lower-case letters and digits", d.Name)
		case !strings.HasPrefix(d.Text, "@RUN") || !strings.HasSuffix(d.Text, "@FIN\n"):
			t.Errorf("%s: it does not go from @RUN to @FIN", d.Name)
		case summary == 0 || summary > 64:
			t.Errorf("%s: the summary has %d characters, not 1 to 64", d.Name, summary)
		case caption == 0 || caption > 225:
			t.Errorf("%s: the caption has %d characters, not 1 to 225", d.Name, caption)
		}
	}
}

func TestFind(t *testing.T) {
	d, ok := Find("PI")
	if !ok || d.Summary != "Pi to 2,000 decimal places" || !strings.Contains(d.Caption, "1706. Each") || d.Cards()[1].Line != 2 {
		t.Errorf("got %q, %q", d.Summary, d.Caption)
	}
	if _, ok := Find("../demos/pi"); ok {
		t.Error("a path names a demo")
	}
}
