package runstream

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"u1108/exec8/processor"
)

func TestSplit(t *testing.T) {
	var deck []processor.Card
	for text := range strings.SplitSeq("TITLE||@ . NOTE|@RUN A|@DATA,I F.,,X|@END|@RUN B|@END X|@RUN C|@ELT,D E|@fin|@FIN|LOST|@XQT", "|") {
		deck = append(deck, processor.Card{Text: text})
	}
	runs, stray := Split(deck)
	var got []string
	for _, run := range runs {
		got = append(got, fmt.Sprintf("%s:%d", run[0].Text, len(run)))
	}
	if want := "@RUN A:5, @RUN C:3, @XQT:1"; strings.Join(got, ", ") != want || len(stray) != 2 {
		t.Errorf("runs %q and stray cards %v", got, stray)
	}
}

func TestAddIsBounded(t *testing.T) {
	s := New(func() (Card, bool) { return Card{}, false })
	adds := 0
	for line := strings.Repeat("X", 1<<20); s.Add("BIG", []string{line}) == nil; adds++ {
		s.DropAdded()
	}
	if adds != 64 {
		t.Errorf("%d megabytes were added", adds)
	}
}

func TestAddNestsAndCatchesLoops(t *testing.T) {
	s := New(func() (Card, bool) { return Card{Card: processor.Card{Text: "BASE"}}, true })
	next := func() string {
		card, _ := s.Peek()
		s.Take()
		return card.Text
	}
	s.Peek()
	if err := s.Add("OUTER", []string{"1", "@FIN", "3"}); err != nil || next() != "1" {
		t.Fatal("the added element does not come first", err)
	}
	_ = s.Add("INNER", []string{"2"})
	var refusal *AddError
	if got := next(); got != "2" || !errors.As(s.Add("INNER", nil), &refusal) || refusal.Code != 0o14 {
		t.Errorf("read %s; an element that adds itself on its last line gave %v", got, refusal)
	}
	if got := next() + next(); got != "3BASE" {
		t.Errorf("then read %s", got)
	}
	for i := range maxDepth {
		_ = s.Add(fmt.Sprint(i), []string{"X"})
	}
	if !errors.As(s.Add("DEEP", nil), &refusal) || refusal.Code != 0o11 {
		t.Errorf("deep nesting gave %v", refusal)
	}
}
