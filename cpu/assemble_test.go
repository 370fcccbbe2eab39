package cpu

import (
	"fmt"
	"maps"
	"strconv"
	"strings"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

var partials = map[string]int{
	"W": 0, "H2": 1, "H1": 2, "XH2": 3, "XH1": 4, "T3": 5, "T2": 6, "T1": 7, "Q2": 4, "Q4": 5, "Q3": 6, "Q1": 7,
	"S6": 0o10, "S5": 0o11, "S4": 0o12, "S3": 0o13, "S2": 0o14, "S1": 0o15, "U": 0o16, "XU": 0o17,
}

// symbols is the tests' own small assembler. A line is an optional "LABEL:", then an
// instruction as isa.Disassemble writes one, or "+ value". An expression is a sum of
// numbers, registers, labels and $. Mistakes panic, since they are the test's own.
type symbols map[string]int

func (s symbols) value(expression string) int {
	sum := 0
	for term := range strings.SplitSeq(strings.ReplaceAll(expression, "-", "+-"), "+") {
		name, negative := strings.CutPrefix(term, "-")
		n, ok := s[name]
		if !ok {
			n, ok = isa.LookupRegister(name)
		}
		if !ok && name != "" {
			parsed, err := strconv.ParseInt(name, 0, 64)
			if err != nil {
				panic(fmt.Sprintf("%q in %q is not defined", name, expression))
			}
			n = int(parsed)
		}
		if negative {
			n = -n
		}
		sum += n
	}
	return sum
}

func (s symbols) word(line string) word.Word {
	operation, operands, _ := strings.Cut(line, " ")
	fields := append(strings.Split(strings.TrimSpace(operands), ","), "", "")
	if operation == "+" {
		return word.FromInt(int64(s.value(fields[0])))
	}
	name, partial, _ := strings.Cut(operation, ",")
	op, ok := isa.Lookup(name)
	j, isPartial := partials[partial]
	if !ok || !isPartial && partial != "" {
		panic("no operation " + operation)
	}
	in := isa.Instruction{Op: op, J: j}
	if form := op.Row().Form; form.HasA() {
		in.A, fields = s.value(fields[0])-form.Base(), fields[1:]
	}
	fields[0], in.I = strings.CutPrefix(fields[0], "*")
	fields[1], in.H = strings.CutPrefix(fields[1], "*")
	in.U, in.X = int(word.FromInt(int64(s.value(fields[0]))).H2()), s.value(fields[1])
	return in.Encode()
}

// assemble returns the words of a program, and s with the program's labels added.
// A full stop after a blank starts a comment.
func (s symbols) assemble(origin int, source string) ([]word.Word, symbols) {
	all := symbols{}
	maps.Copy(all, s)
	var lines []string
	for line := range strings.Lines(source) {
		line, _, _ = strings.Cut(line, " .")
		if label, rest, ok := strings.Cut(line, ":"); ok {
			all[strings.TrimSpace(label)], line = origin+len(lines), rest
		}
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	words := make([]word.Word, len(lines))
	for i, line := range lines {
		all["$"] = origin + i
		words[i] = all.word(line)
	}
	return words, all
}

// The test program's banks, in different banks of storage.
var (
	testCode = Bank{First: 0o1000, Last: 0o2777, Base: 0o600000}
	testData = Bank{First: 0o40000, Last: 0o43777, Base: 0o4000}
)

// testSymbols names a word of data, a word in the I-bank, and a place to jump to.
var testSymbols = symbols{"M": testData.First, "NEAR": 0o2100, "T": 0o2000}

// startUser loads a program in guard mode and starts the processor on it.
func startUser(c *CPU, code, data Bank, source string) symbols {
	words, labels := testSymbols.assemble(code.First, source)
	c.core.WriteBlock(code.Base, words)
	c.Restore(State{P: code.First, Space: UserSpace(code, data)})
	c.Start()
	return labels
}

// stepOnly keeps a machine off the fast path.
func stepOnly(m *Machine) { m.Trace = func(*CPU) {} }
