package main

import "strings"

// nearest returns the name that a word is most likely a slip for, or "".
func nearest(word string, names []string) string {
	word = strings.ToLower(word)
	best, limit := "", min(len(word)/3+1, 2)+1
	for _, name := range names {
		distance := editDistance(word, name)
		if len(word) > 2 && strings.HasPrefix(name, word) {
			distance = min(distance, 1)
		}
		if distance < limit {
			best, limit = name, distance
		}
	}
	return best
}

// editDistance counts the characters that must be added, dropped or changed.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
