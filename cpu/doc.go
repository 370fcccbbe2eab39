// Package cpu is the UNIVAC 1108 itself: up to three processors on 262,144 words
// of shared core, their channels, and the one clock that all of the simulation keeps.
//
// # Registers
//
// Operand addresses below 0200 reach a processor's 128 control registers, not core.
//
//	000-017  X0-X15, each an increment (bits 35-18) and a modifier (17-0)
//	014-033  A0-A15, of which the first four are X12-X15; 034-037 extend them
//	040-077  access control registers: 16 for input, 16 for output
//	100-117  R0 the real-time clock, R1 the repeat count, R2 the mask, R3-R15
//	120-177  the executive's own R, X and A
//
// Beside them stand the program address P, the processor state register ([PSR])
// and the storage limits ([Limits]). Programs use relative addresses, to which the
// PSR adds one of two bases; P, channels and [Core] use absolute ones. Package isa
// draws the instruction word, and package word the numbers.
//
// # Running
//
// [Machine.Run] runs the processors and fires the clock's events, in order of simulated
// time and on the caller's goroutine. It returns a [Stop] when
//
//   - the time it was given has come, or nothing is left to happen;
//   - a processor obeys a halt;
//   - single-stepping asks for it;
//   - on a hosted machine, whose executive is Go, an event has fired or an interrupt
//     is raised. A bare machine obeys the word at the interrupt's location instead.
//
// # Two paths
//
// step, with the table of behaviours, defines the processor. The fast path runs
// predecoded instructions and leaves to step whatever is rare or would fault. The two
// agree in registers, storage and cycles after every instruction. predecode.go chooses each
// word's case, and the cases are written in the folder fastpath.
package cpu
