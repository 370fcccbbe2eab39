package operator

import (
	"slices"
	"testing"
)

func TestQuestionsTakeTheLowestFreeNumber(t *testing.T) {
	var shown, replies []string
	c := Console{Display: func(m Message) { shown = append(shown, m.Text) }}
	note := func(reply string) { replies = append(replies, reply) }
	stale := c.Ask("A", "A*FIRST", note)
	withdraw := c.Ask("B", "B*SECOND", note)
	if !c.Answer("0 GO") || c.Answer("0 GO") || c.Answer("SS") {
		t.Error("a question is answered once, by its number")
	}
	c.Ask("C", "C*THIRD", note)
	stale()
	withdraw()
	if !slices.Equal(shown, []string{"0-A*FIRST", "1-B*SECOND", "0-C*THIRD"}) || !slices.Equal(replies, []string{"GO"}) ||
		!slices.Equal(c.Questions(), []Message{{"0-C*THIRD", "C", true}}) {
		t.Errorf("shown %q, replies %q, waiting %v", shown, replies, c.Questions())
	}
}
