package isa

import "fmt"

// Values of the j field: the parts of a word, then the immediates.
const (
	W = iota
	H2
	H1
	XH2
	XH1
	T3
	T2
	T1
	S6
	S5
	S4
	S3
	S2
	S1
	U
	XU
)

// In quarter-word mode four values of j change their meaning.
const (
	Q1 = T1
	Q2 = XH1
	Q3 = T2
	Q4 = T3
)

var partialNames = []string{
	"W", "H2", "H1", "XH2", "XH1", "T3", "T2", "T1", "S6", "S5", "S4", "S3", "S2", "S1", "U", "XU",
}

// Addresses of the user's control registers. X12 to X15 are A0 to A3.
const (
	X0, A0, R0 = iota, 0o14 + iota, 0o100 + iota
	X1, A1, R1
	X2, A2, R2
	X3, A3, R3
	X4, A4, R4
	X5, A5, R5
	X6, A6, R6
	X7, A7, R7
	X8, A8, R8
	X9, A9, R9
	X10, A10, R10
	X11, A11, R11
	X12, A12, R12
	X13, A13, R13
	X14, A14, R14
	X15, A15, R15
)

// The other control registers.
const (
	InputACR  = 0o40 // access control registers, one for each channel
	OutputACR = 0o60
	ExecR0    = 0o120 // the executive's own set
	ExecX0    = 0o140
	ExecA0    = 0o154

	NumRegisters = 0o200 // operand addresses below this are registers, not core
)

// RegisterName returns the name of a user's control register, such as X11 or A0,
// and the octal address of any other.
func RegisterName(address int) string {
	switch {
	case address < A0:
		return fmt.Sprint("X", address)
	case address <= A15:
		return fmt.Sprint("A", address-A0)
	case R0 <= address && address <= R15:
		return fmt.Sprint("R", address-R0)
	}
	return octal(address)
}

// LookupRegister returns the address of a user's control register, X0 to R15.
func LookupRegister(name string) (int, bool) {
	for letter, base := range map[string]int{"X": X0, "A": A0, "R": R0} {
		for n := range 16 {
			if name == fmt.Sprint(letter, n) {
				return base + n, true
			}
		}
	}
	return 0, false
}

// octal writes n as the assembler reads it.
func octal(n int) string {
	if n < 8 {
		return fmt.Sprint(n)
	}
	return fmt.Sprintf("0%o", n)
}
