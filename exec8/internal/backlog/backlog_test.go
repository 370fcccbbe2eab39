package backlog

import "testing"

func TestOrderOfOpening(t *testing.T) {
	b := Backlog[string]{OpenLimit: 1}
	held := b.Add("1", 'M', Sequence|Operator)
	b.Add("2", 'M', 0)
	raised := b.Add("3", 'Z', 0)
	b.Add("4", 'C', 0)
	b.Remove(b.Add("5", 'M', 0))
	late := b.Add("6", 'A', Start)
	b.SetLevel(raised, 'B')
	b.Hold(held, Sequence|Operator, false)
	if run, ok := b.Next(1); ok {
		t.Errorf("%s was opened beyond the limit", run)
	}
	order := ""
	for run, ok := b.Next(0); ok; run, ok = b.Next(0) {
		order += run
	}
	if order != "3412" || b.Len() != 1 || late.Holds() != Start {
		t.Errorf("opened %s and left %d", order, b.Len())
	}
}
