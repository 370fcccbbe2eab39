package exec8

import (
	"fmt"

	"u1108/cpu"
	"u1108/cpu/word"
)

// contingency is a type of event for which a program can register a routine.
type contingency int

const (
	errorMode contingency = 0o12

	illegalOperation contingency = iota
	guardMode
	floatingOverflow
	floatingUnderflow
	divideFault
	_ // restart from a checkpoint
	abortRequest
	operatorInterrupt
	testAndSet // only for a real-time activity
)

var contingencyNames = map[contingency]string{
	illegalOperation: "IOPR", guardMode: "IGDM", floatingOverflow: "IFOF", floatingUnderflow: "IFUF",
	divideFault: "IDOF", abortRequest: "IABT", operatorInterrupt: "IINT",
}

// errorClass subdivides error mode.
type errorClass int

const (
	classIO errorClass = iota + 1
	classSymbiont
	classERR
	classER
	classConsole
	classReentrant errorClass = 0o10
)

var classNames = map[errorClass]string{
	classIO: "I/O", classSymbiont: "SYMB", classERR: "ERR$", classER: "ER", classConsole: "CONS", classReentrant: "REP",
}

// fault is an error in a request, which has a class and a code, or another contingency.
type fault struct {
	class  errorClass
	code   int
	packet int // its address, if one is at fault
	cause  string

	kind        contingency // if there is no class
	instruction word.Word   // of an arithmetic fault
}

func (f *fault) Error() string { return f.cause }

func requestError(code int, format string, args ...any) *fault {
	return &fault{class: classER, code: code, cause: fmt.Sprintf(format, args...)}
}

// outside is the fault of a packet or buffer that is not wholly the program's.
func outside(class errorClass, code int, what string, address int) *fault {
	return &fault{class: class, code: code, packet: address, cause: fmt.Sprintf("the %s at %06o lies outside the program", what, address)}
}

func (f *fault) contingency() contingency {
	if f.class != 0 {
		return errorMode
	}
	return f.kind
}

func (f *fault) title() string {
	return fmt.Sprintf(" %-5s TYPE %02o CODE %02o CONT %02o",
		classNames[f.class]+contingencyNames[f.kind], f.class, f.code, f.contingency())
}

func hardwareFault(stop cpu.Stop) *fault {
	f := &fault{instruction: stop.Instruction}
	switch stop.Interrupt {
	case cpu.IllegalInstruction:
		f.kind, f.cause = illegalOperation, fmt.Sprintf("illegal operation: the word %v at %06o is %s", stop.Instruction, stop.Address, whyIllegal(stop.Instruction))
	case cpu.Overflow:
		f.kind, f.cause = floatingOverflow, "characteristic overflow"
	case cpu.Underflow:
		f.kind, f.cause = floatingUnderflow, "characteristic underflow"
	case cpu.DivideFault:
		f.kind, f.cause = divideFault, "divide fault"
	default:
		f.kind, f.cause = guardMode, "guard mode fault: "+stop.Cause
	}
	return f
}

// whyIllegal tells the function codes that the 1110 and later models took up from mere data.
func whyIllegal(instruction word.Word) string {
	if f := instruction.Sixth(1); f == 0o07 || f == 0o33 || f == 0o37 || f == 0o72 || f == 0o73 {
		return "no 1108 instruction; later 1100 models use its function code"
	}
	return "no instruction"
}
