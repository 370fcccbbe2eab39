// Package wordcard carries words on cards, as @PCH punches them and @ELT reads
// them for an element that is not symbolic. Columns 1-6 are a control word with
// bit 35 set and the count in S4, 7-78 hold up to twelve words as Fieldata
// characters, and 79-80 are sequence letters.
package wordcard

import (
	"errors"
	"fmt"
	"slices"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

const wordsPerCard = 12

// Encode returns the cards for some words.
func Encode(words []word.Word) []string {
	var cards []string
	for piece := range slices.Chunk(words, wordsPerCard) {
		n := len(cards)
		head := word.Sign.WithSixth(4, word.Word(len(piece)))
		cards = append(cards, fmt.Sprintf("%s%-72s%c%c", fieldata.Unpack(head), fieldata.Unpack(piece...), 'A'+n/26%26, 'A'+n%26))
	}
	return cards
}

// Decode returns the words on a card.
func Decode(card string) ([]word.Word, error) {
	words := fieldata.PackFixed(card, 1+wordsPerCard)
	n := words[0].Sixth(4)
	if words[0].WithSixth(4, 0) != word.Sign || n > wordsPerCard || !fieldata.Holds(card) {
		return nil, errors.New("the card does not hold words: it should begin like )@@G@@ and have only Fieldata characters")
	}
	return words[1 : 1+n], nil
}
