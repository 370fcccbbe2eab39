// Package syntax reads ALGOL 60. A dialect describes its spelling with a
// Representation and its additions with a Grammar.
package syntax

import (
	"cmp"
	"fmt"
	"slices"
)

// Pos is a place in the source. Both numbers count from 1.
type Pos struct{ Line, Column int32 }

// At returns p, so that a node which embeds a Pos is a Node.
func (p Pos) At() Pos { return p }

// Compare orders positions as they are read.
func (p Pos) Compare(q Pos) int {
	return cmp.Or(cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
}

// Problem is the heading of an error message.
type Problem string

// The headings are those of UP-7544 C1. A dialect may print its own for them.
const (
	IllegalCharacter      Problem = "Illegal character"
	ConstantTooLarge      Problem = "Constant too large"
	ImproperConstant      Problem = "Improper constant"
	ImproperString        Problem = "Improper string expression"
	ImproperBlock         Problem = "Improper block structure"
	ImproperDeclaration   Problem = "Improper declaration"
	DuplicateDeclaration  Problem = "Duplicate declaration/specification"
	ImproperSpecification Problem = "Improper specification"
	ImproperOwn           Problem = "Improper own declaration"
	DuplicateValue        Problem = "Duplicate value specification"
	ImproperLabelSpec     Problem = "Improper label specification"
	ImproperValueSpec     Problem = "Improper value specification"
	ImproperArray         Problem = "Improper array declaration"
	ImproperSwitch        Problem = "Improper switch declaration"
	ImproperProcedure     Problem = "Improper procedure declaration"
	ImproperFormal        Problem = "Improper procedure parameter"
	DuplicateFormal       Problem = "Duplicate procedure parameter"
	ImproperDelimiter     Problem = "Improper parameter delimiter"
	ImproperProcedureSpec Problem = "Improper procedure specification"
	ImproperLabel         Problem = "Improper label definition"
	DuplicateLabel        Problem = "Duplicate label definition"
	ImproperCall          Problem = "Improper procedure call"
	ImproperResult        Problem = "Improper procedure assignment"
	ImproperIf            Problem = "Improper IF statement"
	MisplacedThen         Problem = "Improper use of THEN"
	MisplacedElse         Problem = "Improper use of ELSE"
	ImproperFor           Problem = "Improper FOR statement"
	ImproperGo            Problem = "Improper GO statement"
	ExtraRightParenthesis Problem = "Extra right parenthesis"
	ExtraLeftParenthesis  Problem = "Extra left parenthesis"
	MissingOperator       Problem = "Missing operator"
	MissingOperand        Problem = "Missing operand"
	ExtraEnd              Problem = "Extra END"
	MissingEnd            Problem = "Missing END"
	ImproperIntegerDivide Problem = "Improper use of // operator"
	ImproperAssignment    Problem = "Improper assignment statement"
	UndefinedTransfer     Problem = "Undefined transfer function"
	MisusedList           Problem = "Improper use of a list identifier"
	MisusedLabel          Problem = "Improper use of label"
	MisusedReserved       Problem = "Improper use of a reserved identifier"
	MisusedArray          Problem = "Improper use of an array identifier"
	MisusedIdentifier     Problem = "Improper use of an identifier"
	UndefinedRelation     Problem = "Undefined relational operand"
	MisplacedSemicolon    Problem = "Misplaced semicolon"
	MisplacedComma        Problem = "Misplaced comma"
	MisplacedColon        Problem = "Misplaced colon"
	UndefinedVariable     Problem = "Undefined variable"
	CapacityExceeded      Problem = "Compiler capacity exceeded"

	// UP-7544 leaves these three to run time.
	ArgumentCount     Problem = "Incorrect number of arguments"
	ImproperParameter Problem = "Improper parameter"
	DimensionCount    Problem = "Improper number of dimensions"
)

// Error is a fault in the source, or a warning.
type Error struct {
	Pos
	Problem Problem
	Detail  string // the cause, in plain words
	Warning bool
}

// Errors collects the faults of one compilation.
type Errors struct {
	Limit int // compilation is given up at this many

	list  []Error
	seen  map[Pos]bool
	count int
}

type abandoned struct{}

// Add records a fault, unless there is one at that place already.
func (e *Errors) Add(at Node, problem Problem, format string, args ...any) {
	if !e.add(Error{at.At(), problem, fmt.Sprintf(format, args...), false}) {
		return
	}
	if e.count++; e.count == e.Limit {
		panic(abandoned{})
	}
}

// Warn records something that does not stop the program from running.
func (e *Errors) Warn(at Node, problem Problem, format string, args ...any) {
	e.add(Error{at.At(), problem, fmt.Sprintf(format, args...), true})
}

// Abandon records a fault after which there is no going on.
func (e *Errors) Abandon(at Node, problem Problem, format string, args ...any) {
	delete(e.seen, at.At())
	e.Add(at, problem, format, args...)
	panic(abandoned{})
}

func (e *Errors) add(err Error) bool {
	if e.seen[err.Pos] {
		return false
	}
	if e.seen == nil {
		e.seen = map[Pos]bool{}
	}
	e.seen[err.Pos] = !err.Warning
	if !err.Warning || !slices.Contains(e.list[max(0, len(e.list)-8):], err) {
		e.list = append(e.list, err)
	}
	return true
}

// Guard calls work, and reports false if that was abandoned.
func (e *Errors) Guard(work func()) (finished bool) {
	defer func() {
		if r := recover(); r != nil && r != (abandoned{}) {
			panic(r)
		}
	}()
	work()
	return true
}

// Count returns the number of faults, warnings aside.
func (e *Errors) Count() int { return e.count }

// Sorted returns faults and warnings in the order of the source.
func (e *Errors) Sorted() []Error {
	slices.SortStableFunc(e.list, func(a, b Error) int { return a.Compare(b.Pos) })
	return e.list
}
