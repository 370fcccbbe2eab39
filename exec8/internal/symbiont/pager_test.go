package symbiont

import (
	"fmt"
	"strings"
	"testing"

	"u1108/exec8/processor"
)

// layout obeys steps that are print control or "advance:text", and returns
// each line as page.line:text.
func layout(t *testing.T, continuous bool, steps ...string) string {
	var lines []string
	page, line := 0, 0
	p := Pager{Continuous: continuous, Emit: func(l Line) {
		if l.NewPage {
			page, line = page+1, 0
		}
		line += l.Advance
		lines = append(lines, fmt.Sprintf("%d.%d:%s", page, line, l.Text))
	}}
	for _, step := range steps {
		var advance int
		var text string
		if n, _ := fmt.Sscanf(step, "%d:%s", &advance, &text); n == 2 {
			p.Print(advance, text)
		} else if err := p.Control(step); err != nil {
			t.Error(err)
		}
	}
	return strings.Join(lines, " ")
}

func TestLayout(t *testing.T) {
	throw := fmt.Sprint(processor.NewPage, ":T")
	for _, c := range []struct {
		continuous bool
		steps      []string
		want       string
	}{
		{false, []string{"1:A", "0:B", "56:C", "1:D"}, "1.7:A 1.7:B 1.63:C 2.7:D"},
		{false, []string{throw, throw, "63:E"}, "1.7:T 2.7:T 3.7:E"},
		{false, []string{"1:A", "L,5.", "1:B", "L,5.", "1:C"}, "1.7:A 1.11:B 2.11:C"},
		{false, []string{"M,5,1,1. H,X,,TOP.", "3:A", "1:B", "H,N.", throw}, "1.1:TOP 1.4:A 2.1:TOP 2.2:B 3.2:T"},
		{false, []string{"1:" + strings.Repeat("é", 133)}, "1.7:" + strings.Repeat("é", 132) + " 1.8:é"},
		{true, []string{"H,,,TOP.M,9,2,2.", "1:A", "99:B", throw}, "0.1:A 0.100:B 1.1:T"},
	} {
		if got := layout(t, c.continuous, c.steps...); got != c.want {
			t.Errorf("%q gave %s, want %s", c.steps, got, c.want)
		}
	}
}

func TestControlRefuses(t *testing.T) {
	for _, text := range []string{"Q.", "L,X.", "M,9,6,3.", "H,,ONE,TEXT.", "L,-1."} {
		if err := new(Pager).Control(text); err == nil {
			t.Errorf("%s passed", text)
		}
	}
}

func FuzzControl(f *testing.F) {
	f.Add("S,A, B. M,88,3,3. H,X,2,TEXT.L,70.W,22")
	f.Fuzz(func(t *testing.T, text string) {
		p := Pager{Emit: func(l Line) {
			if l.Advance < 0 || l.NewPage && l.Advance == 0 {
				t.Errorf("the paper moves by %d", l.Advance)
			}
		}}
		for range 3 {
			p.Print(0, "A")
			_ = p.Control(text)
		}
	})
}
