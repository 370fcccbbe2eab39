package symbiont

import (
	"fmt"
	"strings"
)

// Banner is the page that parts one run's printout from the next.
type Banner struct {
	System  string
	Letters string // up to six, in block letters
	Details []string
}

const bannerWidth = 100

// font gives seven rows of five dots for each character, as base-32 digits.
var font = map[rune]string{
	'A': "EHHVHHH", 'B': "UHHUHHU", 'C': "EHGGGHE", 'D': "UHHHHHU", 'E': "VGGUGGV", 'F': "VGGUGGG",
	'G': "EHGNHHF", 'H': "HHHVHHH", 'I': "E44444E", 'J': "72222IC", 'K': "HIKOKIH", 'L': "GGGGGGV",
	'M': "HRLLHHH", 'N': "HPPLJJH", 'O': "EHHHHHE", 'P': "UHHUGGG", 'Q': "EHHHLID", 'R': "UHHUKIH",
	'S': "FGGE11U", 'T': "V444444", 'U': "HHHHHHE", 'V': "HHHHHA4", 'W': "HHHLLRH", 'X': "HHA4AHH",
	'Y': "HHA4444", 'Z': "V1248GV", '0': "EHJLPHE", '1': "4C4444E", '2': "EH1248V", '3': "U11E11U",
	'4': "26AIV22", '5': "VGU11HE", '6': "68GUHHE", '7': "V124888", '8': "EHHEHHE", '9': "EHHF12C",
	'-': "000V000", '$': "4FKE5U4",
}

// blockRows is how many lines the block letters take.
const blockRows = 7

func (b *Banner) print(p *Pager) {
	rule := strings.Repeat("*", bannerWidth)
	p.Print(1, rule)
	p.Print(1, fmt.Sprintf("*  %-*s*", bannerWidth-4, b.System))
	p.Print(1, rule)
	advance := 3
	for row := range blockRows {
		p.Print(advance, blockRow(b.Letters, row))
		advance = 1
	}
	advance = 3
	for _, detail := range b.Details {
		p.Print(advance, "   "+detail)
		advance = 1
	}
	p.Print(2, rule)
}

// blockRow draws one row of block letters, each in its own character.
func blockRow(letters string, row int) string {
	var text strings.Builder
	for _, letter := range fmt.Sprintf("%.6s", letters) {
		dots := 0
		if rows, ok := font[letter]; ok {
			dots = strings.IndexByte("0123456789ABCDEFGHIJKLMNOPQRSTUV", rows[row])
		}
		text.WriteString("   ")
		for bit := 4; bit >= 0; bit-- {
			text.WriteString(strings.Repeat(string([]rune{' ', letter}[dots>>bit&1]), 2))
		}
	}
	return strings.TrimRight(text.String(), " ")
}
