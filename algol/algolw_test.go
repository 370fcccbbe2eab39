package algol_test

import (
	"strings"
	"testing"
)

func TestAlgolWNestingIsBounded(t *testing.T) {
	const depth = 5000
	for name, source := range map[string]string{
		"assignments": strings.Repeat("I := ", depth) + "1.",
		"choices":     strings.Repeat("IF TRUE THEN ", depth) + ".",
		"cases":       strings.Repeat("CASE 1 OF BEGIN ", depth),
		"headings":    strings.Repeat("PROCEDURE P (", depth),
		"loops":       strings.Repeat("WHILE TRUE DO ", depth) + ".",
	} {
		if _, messages := translate(t, "algolw", "", source); !strings.Contains(strings.Join(messages, "\n"), "nested more than 1000 deep") {
			t.Errorf("%s: got %.200q", name, messages)
		}
	}
}

// Written out, this heading would have 2**60 parameters.
func TestAlgolWSharedParameterListsAreComparedOnce(t *testing.T) {
	list := strings.Repeat("(PROCEDURE A, B ", 60) + strings.Repeat(")", 60)
	source := "BEGIN PROCEDURE P " + list + "; ; PROCEDURE Q (PROCEDURE R " + list + "); ; Q(P) END."
	if result, messages := translate(t, "algolw", "", source); result.Relocatable == nil {
		t.Errorf("got %q", messages)
	}
}
