package greenbar

import (
	"bytes"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

func printed(t *testing.T, lines ...Line) []byte {
	t.Helper()
	p := New(time.Unix(0, 0))
	p.pdf.SetCompression(false)
	for _, l := range lines {
		p.Print(l)
	}
	file, err := p.PDF()
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// strikes lists the text in a PDF as page:line:column:text.
func strikes(file []byte) (list []string) {
	text := regexp.MustCompile(`BT ([\d.]+) ([\d.]+) Td \((.*)\) Tj`)
	for page, content := range bytes.Split(file, []byte("<</Type /Page\n")) {
		for _, m := range text.FindAllStringSubmatch(string(content), -1) {
			x, _ := strconv.ParseFloat(m[1], 64)
			y, _ := strconv.ParseFloat(m[2], 64)
			line, column := math.Round((sheetHeight-y)/lineHeight), math.Round((x-leftMargin)/columnWidth)+1
			list = append(list, fmt.Sprintf("%d:%v:%v:%s", page, line, column, m[3]))
		}
	}
	return list
}

func TestTextFallsWhereThePrinterPutsIt(t *testing.T) {
	got := strikes(printed(t,
		Line{true, 7, "TOTAL"},
		Line{false, 0, "_____"},
		Line{false, 2, strings.Repeat(" ", 131) + "AB"},
		Line{true, 66, "(LAST)"},
		Line{false, 2, "¬\x1b"},
	))
	want := []string{"1:7:1:TOTAL", "1:7:1:_____", "1:9:132:A", "1:10:1:B", `2:66:1:\(LAST\)`, "3:2:1:\xac?"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestATypefaceIsEmbeddedOnlyForSymbols(t *testing.T) {
	for text, want := range map[string]bool{"A ¬= B": false, "A ≠ B ⏨ 😀": true} {
		if got := bytes.Contains(printed(t, Line{Advance: 1, Text: text}), []byte("/FontFile2")); got != want {
			t.Errorf("%q: embedded is %v", text, got)
		}
	}
}

func TestTheSameLinesMakeTheSameFile(t *testing.T) {
	lines := []Line{{true, 1, "A"}, {true, 1, "B ≠ C"}}
	if !bytes.Equal(printed(t, lines...), printed(t, lines...)) {
		t.Error("the files differ")
	}
}
