package deck

import (
	"strings"
	"unicode/utf8"
)

// splitRecords cuts a file's first line into 80-column records if that is
// what it is made of, as when cards were copied from a tape without line ends.
func splitRecords(line string) []string {
	text := strings.TrimRight(strings.TrimPrefix(line, "\ufeff"), "\x00\x1a")
	if len(text) <= Columns {
		return []string{line}
	}
	// Whatever padded the records counted either characters or bytes.
	byCharacter, byByte := cutEvery(text, prefix), cutEvery(text, bytePrefix)
	switch {
	case utf8.RuneCountInString(text)%Columns == 0 && areRecords(byCharacter):
		return byCharacter
	case len(text)%Columns == 0 && areRecords(byByte):
		return byByte
	case arePadded(byCharacter[:len(byCharacter)-1]): // an editor has trimmed the last
		return byCharacter
	}
	return []string{line}
}

func cutEvery(text string, first func(text string, n int) string) []string {
	var records []string
	for text != "" {
		record := first(text, Columns)
		records, text = append(records, record), text[len(record):]
	}
	return records
}

// prefix returns the first n characters of text.
func prefix(text string, n int) string {
	if len(text) <= n {
		return text
	}
	for i := range text {
		if n == 0 {
			return text[:i]
		}
		n--
	}
	return text
}

// bytePrefix returns the whole characters among the first n bytes of text.
func bytePrefix(text string, n int) string {
	for n < len(text) && !utf8.RuneStart(text[n]) {
		n--
	}
	return text[:min(n, len(text))]
}

// areRecords tells cards from running text whose length happens to fit:
// most cards end in blanks, a sequence number or a column of figures.
func areRecords(records []string) bool {
	return mostly(records, func(record string) bool {
		end := record[max(len(record)-2, 0):]
		return end == "  " || strings.Trim(end, digits) == ""
	})
}

// arePadded asks for more evidence than areRecords, since the length gives none.
func arePadded(records []string) bool {
	return len(records) >= 2 && mostly(records, func(record string) bool {
		return strings.HasSuffix(record, "        ")
	})
}

// mostly reports whether at least half of the records pass the test.
func mostly(records []string, test func(string) bool) bool {
	passed := 0
	for _, record := range records {
		if test(record) {
			passed++
		}
	}
	return 2*passed >= len(records)
}
