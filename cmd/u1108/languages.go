package main

import (
	"errors"

	"u1108/exec8"
	"u1108/exec8/processor"
)

// addLanguages gives the Exec its compilers and their library.
func addLanguages(*exec8.Config) {}

// languageCommand picks the processor call for a bare source. An empty dialect is to be detected.
func languageCommand(_ string, _ []processor.Card) (command, note string, err error) {
	return "", "", errors.New("it is not a deck, and no compiler is built in")
}
