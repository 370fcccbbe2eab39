package isa

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the table in the reference page")

const (
	referencePage = "../../docs/instructions.md"
	tableMark     = "<!-- The rest of this page is written by go generate ./cpu/isa. -->\n"
)

var (
	aColumn        = map[Form]string{RegA: "A", RegX: "X", RegR: "R", AnyReg: "any register", Number: "number"}
	evidenceColumn = map[Evidence]string{Published: "published", Summed: "summed", Bounded: "bounded", Unconfirmed: "unconfirmed"}
)

func microseconds(cycles int) string { return fmt.Sprint(float64(cycles) / 8) }

func referenceRow(row *Row) string {
	code, name, time := fmt.Sprintf("%02o", row.F), row.Name, microseconds(row.Time)
	if row.F > 0o70 {
		code += fmt.Sprintf(",%02o", row.J)
	}
	if row.Form == Fixed {
		code += fmt.Sprintf(",%02o", row.A)
	}
	if row.Synonym != "" {
		name += ", " + row.Synonym
	}
	if row.Privileged {
		name += " †"
	}
	if row.Taken != 0 {
		time += " / " + microseconds(row.Taken)
	}
	if row.PerWord != 0 {
		time += " + " + microseconds(row.PerWord) + "K"
	}
	if Read <= row.Operand && row.Operand <= WritePair {
		time += " b"
	}
	return "| " + strings.Join([]string{code, name, aColumn[row.Form], row.Summary, time, evidenceColumn[row.Evidence]}, " | ") + " |\n"
}

func TestReferencePageIsCurrent(t *testing.T) {
	page, err := os.ReadFile(referencePage)
	if err != nil {
		t.Fatal(err)
	}
	prose, _, _ := strings.Cut(string(page), tableMark)
	rows, count := "", map[Evidence]int{}
	for op := range All() {
		rows += referenceRow(op.Row())
		count[op.Row().Evidence]++
	}
	want := prose + tableMark + fmt.Sprintf("\nOf the %d times, %d are published, %d summed, %d bounded and %d unconfirmed.\n\n",
		NumOps-1, count[Published], count[Summed], count[Bounded], count[Unconfirmed]) +
		"| f,j,a | Mnemonic | a field | Operation | µs | Time is |\n|---|---|---|---|---|---|\n" + rows

	if *update {
		if err := os.WriteFile(referencePage, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if string(page) != want {
		t.Errorf("%s is out of date: run go generate ./cpu/isa", referencePage)
	}
}
