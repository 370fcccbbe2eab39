// Package codegen turns the intermediate form into a relocatable element.
//
// The registers are used as follows.
//
//	X1-X7   pointers within an optimised loop; the library leaves them alone
//	X8      the activity's own record
//	X9      the first free word of the stack
//	X10     the current frame; 0 in the main program, whose variables are static
//	X11     the return address of a call
//	A0, A1  addresses
//	A2-A14  a stack of operands; results are returned from A2 on
//	A15     the limit of X9, or 0 when that must be looked up again
//	R4      the count of an optimised loop
//
// A frame begins with (caller's frame, return address), then (enclosing frame,
// unused), then the arguments, which the caller stores above X9.
package codegen

import (
	"cmp"
	"fmt"

	"u1108/algol/internal/ir"
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/images/element"
)

const (
	stackTop   = isa.X9
	frameBase  = isa.X10
	link       = isa.X11
	stackLimit = isa.A15
	loopCount  = isa.R4

	result = isa.A2
	// An operand is never begun above this register, which leaves room for the
	// widest value and the scratch that its instructions write.
	lastOperand = isa.A8

	staticLink  = 1
	frameHeader = 2
	maxFrame    = 0o100000
	maxProgram  = 0o200000
)

// Options choose what is generated besides the code.
type Options struct {
	Lines   bool // the tables by which a run-time error names its source line, and a debugger the variables
	Listing bool
}

// Output is a compiled unit.
type Output struct {
	Relocatable *element.Relocatable
	Listing     []Listed
}

// Error is a limit of the machine that the program exceeds.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return e.Message }

type generator struct {
	object
	options  Options
	procs    map[*ir.Proc]*procedure
	homes    map[*ir.Var]home
	targets  map[*ir.Target]*target
	unlanded []*target // whose landings are still to be generated
	queue    []*procedure
	current  *procedure
	err      *Error
}

// procedure is the generator's knowledge of an ir.Proc, or of the main program.
type procedure struct {
	proc   *ir.Proc   // nil for the main program
	parent *procedure // nil if it needs no enclosing frame
	entry  label
	line   int
	queued bool

	used, size int           // words of the frame: now, and at most
	dynamic    *dynamicBlock // the innermost
	targets    []*target
	references []*ir.Var // in the words that are used
	variables  []element.Variable
	visible    []int // those of variables that are in the words that are used
}

// home is where a variable lives: in owner's frame, or under a location counter.
type home struct {
	owner           *procedure
	counter, offset int
}

// Generate compiles a unit. Its error, if any, is an *Error.
func Generate(unit *ir.Unit, options Options) (*Output, error) {
	g := &generator{
		object:  newObject(),
		options: options,
		procs:   map[*ir.Proc]*procedure{},
		homes:   map[*ir.Var]home{},
		targets: map[*ir.Target]*target{},
	}
	if options.Listing {
		g.notes = map[int]string{}
	}
	for _, v := range unit.Statics {
		if home := g.allocateStatic(v); v.Symbol != "" {
			g.exportData(v.Symbol, home.counter, home.offset)
		}
	}
	g.declareProcs(unit.Procs)
	if unit.Main != nil {
		g.mainProgram(unit.Main)
	}
	for _, proc := range unit.Procs {
		if proc.Symbol != "" {
			g.exportCode(proc.Symbol, label(g.entryOf(proc).index))
		}
	}
	for i := 0; i < len(g.queue) && len(g.code) <= maxProgram; i++ {
		g.procedure(g.queue[i])
	}
	if len(g.code)+g.lengths[literalCounter]+g.lengths[staticCounter]+g.lengths[mainCounter] > maxProgram {
		g.exceed("the code, constants and outermost variables take more than the %d words that an instruction can address", maxProgram)
	}
	if g.err != nil {
		return nil, g.err
	}
	output := &Output{Relocatable: g.relocatable(options.Lines)}
	if options.Listing {
		output.Listing = g.listing()
	}
	return output, nil
}

func (g *generator) exceed(format string, args ...any) {
	if g.err == nil {
		g.err = &Error{g.line, fmt.Sprintf(format, args...)}
	}
}

func (g *generator) declareProcs(procs []*ir.Proc) {
	parent := g.current
	if parent != nil && parent.proc == nil {
		parent = nil
	}
	for _, proc := range procs {
		g.procs[proc] = &procedure{proc: proc, parent: parent, entry: g.newLabel(), line: cmp.Or(proc.Line, g.line)}
	}
}

// entryOf returns the address of a procedure, and sees that it gets compiled.
func (g *generator) entryOf(proc *ir.Proc) operand {
	p := g.procs[proc]
	if p == nil {
		return g.external(proc.Symbol).noted(proc.Name)
	}
	if !p.queued {
		p.queued = true
		g.queue = append(g.queue, p)
	}
	return p.entry.operand().noted(proc.Name)
}

func (g *generator) mainProgram(body ir.Stmt) {
	main := &procedure{entry: g.newLabel()}
	g.current, g.start = main, main.entry
	g.place(main.entry)
	g.callKernel("start")
	g.registerLines()
	g.body(&ir.Block{Body: []ir.Stmt{body}, Dynamic: true})
	g.landings()
	g.lengths[mainCounter] = main.size
	g.describeFrame("")
}

func (g *generator) procedure(p *procedure) {
	g.current, g.line = p, p.line
	g.place(p.entry)
	g.nameCode(p.proc.Name, p.entry)
	g.reserve(frameHeader)
	g.declare(p.proc.Params)

	g.emit(isa.SX, link, indexed(stackTop, 0).part(isa.H2))
	g.emit(isa.SX, frameBase, indexed(stackTop, 0).part(isa.H1))
	g.emit(isa.LX, frameBase, register(stackTop))
	claim := g.emit(isa.AX, stackTop, immediate(0))
	g.emit(isa.TLE, stackLimit, register(stackTop))
	g.callKernel("grow")
	if p.proc.Symbol != "" {
		g.registerLines()
	}
	g.body(p.proc.Body)
	if !g.endsInJump() {
		g.leave()
	}
	g.landings()
	g.code[claim].word |= word.Word(p.size)
	g.describeFrame(p.proc.Name)
}

func (g *generator) body(s ir.Stmt) {
	ir.Inspect(s, func(n ir.Node) bool {
		if mark, ok := n.(*ir.Mark); ok {
			g.declareTarget(mark.Target)
		}
		return true
	})
	g.stmt(s)
}

// registerLines tells the library where this unit's table of lines is.
func (g *generator) registerLines() {
	if g.options.Lines {
		g.emit(isa.LA, result, static(linesCounter, 0).part(isa.U).noted("table of lines"))
		g.emit(isa.TNZ, 0, indexed(result, 0))
		g.callKernel("add_lines")
	}
}

func (g *generator) leave() {
	for _, v := range g.current.references {
		g.emit(isa.SZ, 0, g.variable(v)) // a later frame may lie over this one
	}
	if g.current.dynamic != nil {
		g.forgetLimit()
	}
	g.emit(isa.LX, stackTop, register(frameBase))
	g.emit(isa.LX, link, indexed(frameBase, 0).part(isa.H2))
	g.emit(isa.LX, frameBase, indexed(frameBase, 0).part(isa.H1))
	g.emit(isa.J, 0, indexed(link, 0))
}

// forgetLimit follows a cut in the stack, which may now end in another segment.
func (g *generator) forgetLimit() { g.emit(isa.LA, stackLimit, immediate(0)) }

func (g *generator) callKernel(name string) {
	g.emit(isa.LMJ, link, g.external(ir.LibrarySymbol(name)).noted(name))
}

// reserve takes words in the current frame, and returns the offset of the first.
func (g *generator) reserve(words int) int {
	p := g.current
	p.used += words
	p.size = max(p.size, p.used)
	if p.size > maxFrame {
		g.exceed("the variables of one procedure take more than %d words", maxFrame)
	}
	return p.used - words
}

func (g *generator) declare(vars []*ir.Var) {
	for _, v := range vars {
		if v.Static || v.Register != 0 {
			continue
		}
		if v.T.Is(ir.Reference) {
			g.current.references = append(g.current.references, v)
		}
		offset := g.reserve(wordsOf(v))
		if g.current.proc != nil {
			g.homes[v] = home{owner: g.current, offset: offset}
			g.openScope(v, offset)
			continue
		}
		g.homes[v] = home{counter: mainCounter, offset: offset}
		g.nameData(v.Name, mainCounter, offset)
	}
}

// temporary returns a variable that lasts until the current statement ends.
func (g *generator) temporary(t ir.Type) *ir.Var {
	v := &ir.Var{T: t}
	g.declare([]*ir.Var{v})
	return v
}

func (g *generator) allocateStatic(v *ir.Var) home {
	h := home{counter: staticCounter, offset: g.addData(staticCounter, wordsOf(v), v.Data)}
	g.homes[v] = h
	g.nameData(v.Name, h.counter, h.offset)
	return h
}

func wordsOf(v *ir.Var) int { return max(v.T.Words(), v.Words, len(v.Data)) }
