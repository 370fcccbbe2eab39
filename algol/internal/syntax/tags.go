package syntax

import "fmt"

// TagBrackets numbers each BEGIN and its END, for the listing (UP-7544 F.7).
func TagBrackets(tokens []Token) map[int][]string {
	tags := map[int][]string{}
	var open []int
	serial := 0
	for _, t := range tokens {
		line := int(t.Line)
		if t.Kind == BeginWord {
			serial++
			open = append(open, serial)
			tags[line] = append(tags[line], fmt.Sprint("B", serial))
		} else if t.Kind == EndWord && len(open) > 0 {
			tags[line] = append(tags[line], fmt.Sprint("E", open[len(open)-1]))
			open = open[:len(open)-1]
		}
	}
	return tags
}
