package wordcard

import (
	"slices"
	"strings"
	"testing"

	"u1108/cpu/word"
)

func TestCardsCarryEveryCharacter(t *testing.T) {
	var words, back []word.Word
	for code := range word.Word(64) {
		words = append(words, code*0o010101010101)
	}
	cards := Encode(words)
	for _, card := range cards {
		piece, err := Decode(card)
		if err != nil || len(card) != 80 {
			t.Fatalf("%q: %v", card, err)
		}
		back = append(back, piece...)
	}
	if !slices.Equal(back, words) || !strings.HasPrefix(cards[0], ")@@G@@") || !strings.HasSuffix(cards[5], " AF") {
		t.Errorf("cards %q gave %v", cards, back)
	}
	for _, card := range []string{"HELLO", ")@@H@@", ")@@[@@lower"} {
		if _, err := Decode(card); err == nil {
			t.Errorf("%q passed", card)
		}
	}
}
