// Package asm is the 1100 series assembler, @ASM.
//
// Cards are split into statements once. The statements are then obeyed in
// passes, each of which starts with the symbols that the one before it left,
// until no address moves. Two passes are usual, as on the real machine.
package asm

import (
	"fmt"
	"slices"

	"u1108/exec8/processor"
)

// Limits, all well above real use.
const (
	maxCounters = 64
	maxAddress  = 0o777777
	maxName     = 12
	maxDepth    = 200       // of procs, functions and parentheses together
	maxSteps    = 5_000_000 // in one pass: 2 for a line, about 1 for each item of an expression, and keptSteps
	keptSteps   = 30        // for a call, a literal or a subscripted label, each of which takes memory
	maxBases    = 64        // addresses in one sum
	maxPasses   = 8
)

// Assemble translates assembler source. It is a processor.Language.
func Assemble(call *processor.Call) processor.Result {
	a := &assembler{
		program: parse(call.Source),
		library: library{search: call.Procedure, found: map[string]*entry{}},
		global:  &scope{},
	}
	a.global.defineOperation("I$", &operation{form: instructionLayout})
	a.assemble()
	var result processor.Result
	if !a.abandoned {
		result.Relocatable = a.relocatable()
	}
	result.Errors = a.list(call)
	return result
}

// assembler holds what lasts from pass to pass.
type assembler struct {
	program []*statement
	library library
	global  *scope
	locals  []*scope         // of each proc call, in the order of the calls
	poolAt  [maxCounters]int // where each counter's literals begin
	pass
}

// pass holds what each pass begins afresh.
type pass struct {
	number    int
	unsettled string // a name whose value differs from that of the pass before
	abandoned bool
	steps     int
	depth     int
	calls     int
	prefaced  []*procedure

	scope   *scope
	current *statement // the innermost statement being obeyed
	line    *listed    // the statement of the program that led to it
	lines   []*listed
	unlist  bool

	output
	characters
}

func (a *assembler) assemble() {
	for number := 1; ; number++ {
		a.pass = pass{number: number, scope: a.global}
		a.obeyProgram()
		a.placePools()
		switch {
		case a.abandoned, number > 1 && a.unsettled == "":
			return
		case number == maxPasses:
			a.flag(flagLimit, "the value of %s never settles: it depends on itself", a.unsettled)
			return
		}
	}
}

// flow says where to go on after a statement.
type flow struct {
	kind   flowKind
	target *entry // of GO
	result value  // of a function's END
}

type flowKind int

const (
	flowOn   flowKind = iota
	flowSkip          // to the matching OFF
	flowBody          // past the END of the proc or function just defined
	flowGo
	flowEnd
)

func (a *assembler) obeyProgram() {
	resume := 0
	for i, s := range a.program {
		a.beginLine(s)
		if i < resume {
			continue
		}
		f := a.obey(s)
		if f.kind == flowEnd || a.abandoned {
			return
		}
		resume = a.after(a.program, i, f)
	}
	if a.line == nil {
		a.beginLine(&statement{})
	}
	a.flag(flagWarning, "NO END IMAGE")
}

// after returns the index of the statement to obey after the one at i.
func (a *assembler) after(statements []*statement, i int, f flow) int {
	switch f.kind {
	case flowSkip:
		return a.matchingOff(statements, i) + 1
	case flowBody:
		end := matchingEnd(statements, i)
		a.steps += end - i
		if end == len(statements) {
			a.flag(flagLimit, "this %s has no END", statements[i].operation())
		}
		a.defineProcedure(newProcedure(statements[i:min(end+1, len(statements))]))
		return end + 1
	}
	return i + 1
}

// obey assembles one statement.
func (a *assembler) obey(s *statement) flow {
	if a.steps += 2; a.steps > maxSteps {
		a.abandon("a DO or GO does not end within %d steps", maxSteps)
	}
	if a.abandoned {
		return flow{kind: flowEnd}
	}
	outer := a.current
	a.current = s
	defer func() { a.current = outer }()

	s = a.resolved(s)
	name := s.operation()
	if s.counter != "" && name != "PROC" {
		a.counter = a.counterNumber(s.counter)
	}
	if op := a.scope.operation(name); op != nil && op.synonym == "" {
		a.apply(op, s)
		return flow{}
	}
	if directive, ok := directives[name]; ok {
		return directive(a, s)
	}
	a.generate(s)
	return flow{}
}

// resolved returns s with any synonym of its operation replaced.
func (a *assembler) resolved(s *statement) *statement {
	op := a.scope.operation(s.operation())
	if op == nil || op.synonym == "" {
		return s
	}
	renamed := *s
	renamed.fields = slices.Clone(s.fields)
	renamed.fields[0] = append([]string{op.synonym}, s.fields[0][1:]...)
	return &renamed
}

// generate assembles a statement that is neither a directive nor a use of one
// of the program's own procs or forms.
func (a *assembler) generate(s *statement) {
	name := s.operation()
	if isName(name) && !isMnemonic(name) {
		if e := a.library.find(name); e != nil {
			a.callProcedure(e, s)
			return
		}
	}
	a.defineHere(s.label)
	switch text, isText := s.isText(); {
	case len(s.fields) == 0:
	case isText:
		a.emit(a.stringWords(text)...)
	case isMnemonic(name):
		a.emit(a.instruction(s))
	case isName(name):
		a.unknownOperation(name)
	default:
		a.emit(a.data(s)...)
	}
}

func (a *assembler) apply(op *operation, s *statement) {
	if op.entry != nil {
		a.callProcedure(op.entry, s)
		return
	}
	a.defineHere(s.label)
	a.emit(a.pack(op.form, a.values(s.operand(1)))...)
}

// descend counts one more level of nesting, which the caller undoes by ascend.
// It reports false if the assembly cannot go on.
func (a *assembler) descend() bool {
	if a.depth++; a.depth > maxDepth {
		a.abandon("procs, functions or parentheses are nested more than %d deep", maxDepth)
	}
	return !a.abandoned
}

func (a *assembler) ascend() { a.depth-- }

func (a *assembler) abandon(format string, args ...any) {
	a.flag(flagLimit, "%s; the assembly is abandoned", fmt.Sprintf(format, args...))
	a.abandoned = true
}
