package extended

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// mostWays is the most files that MERGE takes, and the most scratch tapes (13.1.2, 13.2.2).
const mostWays = 7

// sort is a SORT or a MERGE statement (13). What an option is may depend on its type, so the parser only lists them.
type sort struct {
	syntax.Token
	options []option
}

// option is what stands between two commas: any words, and an expression.
type option struct {
	syntax.Pos
	word string // of FIXED RECORD and OWN KEY, the first
	x    syntax.Expr
}

func parseSort(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	problem := map[syntax.Kind]syntax.Problem{"sort": sortInput, "merge": mergeSpecification}[word.Kind]
	return &sort{word, family.Enclosed(p, syntax.LeftParen, problem, func() option {
		o := option{Pos: p.Pos}
		switch next := p.Peek(1).Kind; {
		case p.Kind == "fixed" && next == "record", p.Kind == syntax.OwnWord && next == "key":
			o.word = p.Take().Text
			p.Take()
		case p.Is("record", "compare", "key", "high", "low"), p.Text == "NTAPES" && next != syntax.Comma && next != syntax.RightParen:
			o.word = p.Take().Text
		}
		o.x = p.Expression()
		return o
	})}
}

// plan builds the library's record of the statement, taking the options in turn. It stops at the first fault.
type plan struct {
	c      *check.Checker
	end    syntax.Pos
	rest   []option
	steps  ir.Steps
	record ir.Expr
	failed bool
}

func (s *sort) Translate(c *check.Checker) ir.Stmt {
	p := &plan{c: c, end: s.Pos, rest: s.options}
	p.record = family.NewRecord(c, "sorting", &p.steps)
	p.set("sort_routine", c.String(s, s.Text, false))
	if s.Kind == "sort" {
		p.sort()
	} else {
		p.merge()
	}
	return p.steps.Stmt()
}

func (p *plan) set(field string, value ir.Expr) { p.steps.Add(family.Set(p.c, p.record, field, value)) }

// fail reports a fault at the next option, or at the statement if there is none.
func (p *plan) fail(problem syntax.Problem, detail string) {
	at := p.end
	if len(p.rest) > 0 {
		at = p.rest[0].Pos
	}
	if !p.failed {
		p.c.Errors.Add(at, problem, "%s", detail)
	}
	p.failed, p.rest = true, nil
}

func (p *plan) next(word string) bool { return len(p.rest) > 0 && p.rest[0].word == word }

func (p *plan) take() syntax.Expr {
	x := p.rest[0].x
	p.rest = p.rest[1:]
	return x
}

// peek returns the meaning of the next option, or nil if that does not have the word.
func (p *plan) peek(word string) check.Item {
	if !p.next(word) {
		return nil
	}
	item := family.Unwrap(p.c.Item(p.rest[0].x))
	p.failed = p.failed || family.Broken(item)
	return item
}

func (p *plan) nextHas(word string, types ...ir.Type) bool {
	return p.next(word) && family.TypeOf(p.c, p.rest[0].x, p.peek(word)).Is(types...)
}

// Each of the next three takes an option for a field, if the next is of its kind.

func (p *plan) file(field string) bool {
	ok := p.nextHas("", ir.File)
	if ok {
		p.set(field, family.FileOf(p.c, p.take()))
	}
	return ok
}

func (p *plan) number(word, field string) bool {
	ok := p.nextHas(word, ir.Integer, ir.Real, ir.Double)
	if ok {
		p.set(field, p.c.Typed(p.take(), ir.Integer))
	}
	return ok
}

// The parameters of the procedures that the statements call.
var (
	oneRecord  = []syntax.Class{syntax.ArrayClass}
	twoRecords = []syntax.Class{syntax.ArrayClass, syntax.ArrayClass}
	delivery   = []syntax.Class{syntax.SimpleClass, syntax.ArrayClass}
)

func (p *plan) procedure(word, field string, parameters []syntax.Class, types ...ir.Type) bool {
	item := p.peek(word)
	switch item := item.(type) {
	case *check.Procedure:
		if !item.Proc.Returns.Is(types...) || len(item.Formals) != len(parameters) {
			return false
		}
		for i, f := range item.Formals {
			if f.Class != parameters[i] {
				return false
			}
		}
	case *check.FormalProcedure:
		if !item.Type.Is(types...) {
			return false
		}
	default:
		return false
	}
	p.set(field, ir.PartOf(ir.Integer, p.c.Describe(p.take(), item), 0))
	return true
}

// outputProcedure allows a type, since the syntax says Boolean where the text says none (13.1.1, 13.1.2).
func (p *plan) outputProcedure() bool {
	return p.procedure("", "output_procedure", delivery, ir.Void, ir.Boolean)
}

const outputWanted = "the output must be a file, or a procedure with a Boolean and an array"

func (p *plan) sort() {
	variable := false
	switch {
	case p.file("input_file"):
		if p.next("FIXED") || p.next("RECORD") {
			p.fail(sortRecord, "the length of a file's records is in its declaration")
		}
	case !p.procedure("", "input_procedure", oneRecord, ir.Boolean):
		p.fail(sortInput, "the input must be a file, or a Boolean procedure with an array")
	case !p.number("FIXED", "sort_length"):
		if variable = true; !p.number("RECORD", "least_length") || !p.number("", "sort_length") {
			p.fail(sortRecord, "FIXED RECORD and a length, or RECORD and two, must follow an input procedure")
		}
	}
	if !p.file("output_file") && !p.outputProcedure() {
		p.fail(sortOutput, outputWanted)
	}
	if p.next("") && variable {
		p.fail(sortReduction, "records of variable length cannot be combined")
	} else if p.next("") && !p.procedure("", "reducing_procedure", twoRecords, ir.Boolean) {
		p.fail(sortBeyondOutput, "only a Boolean procedure with two arrays can come between the output and the order")
	}
	p.order(sortOrder)
	p.inclusion(sortBeyondOrder)
	p.tapes()
	if len(p.rest) > 0 {
		p.fail(sortBeyondOrder, "only HIGH or LOW, and then NTAPES, can follow the order")
	}
	p.steps.Add(p.c.Do("sort_records", p.record))
}

func (p *plan) order(problem syntax.Problem) {
	if p.procedure("COMPARE", "comparing_procedure", twoRecords, ir.Boolean) {
		return
	}
	if !p.number("KEY", "key_format") {
		p.fail(problem, "the order must be KEY, or COMPARE and a Boolean procedure with two arrays")
	}
	for _, field := range []string{"key_sequence", "key_first_word", "key_first_bit", "key_bits"} {
		if !p.number("", field) {
			p.fail(problem, "KEY takes a format, a sequence, a word, a bit and a number of bits")
		}
	}
}

func (p *plan) inclusion(problem syntax.Problem) {
	word, side := "HIGH", int64(1)
	if p.next("LOW") {
		word, side = "LOW", -1
	}
	if !p.next(word) || p.procedure(word, "including_procedure", oneRecord, ir.Boolean) {
		return
	}
	if !p.nextHas(word, ir.Integer, ir.Real, ir.Double) {
		p.fail(problem, word+" takes a value, or a Boolean procedure with an array")
		return
	}
	x := p.take()
	limit := p.c.Value(x)
	if !limit.Type().Is(ir.Double) {
		limit = p.c.Convert(x, limit, ir.Integer)
	}
	p.set("range_side", ir.Int(side))
	p.set("range_words", ir.Int(int64(limit.Type().Words())))
	p.set("range_limit", &ir.Join{T: ir.Double, Parts: []ir.Expr{limit}})
	if p.number("OWN", "range_major") {
		p.number("", "range_minor")
	}
}

func (p *plan) tapes() {
	if !p.next("NTAPES") {
		return
	}
	if n, constant := ir.IntValue(p.c.Value(p.rest[0].x)); !constant || n < 2 || n > mostWays {
		p.fail(sortBeyondOrder, "NTAPES takes a number from 2 to 7")
	}
	p.number("NTAPES", "scratch_tapes")
}

func (p *plan) merge() {
	switch {
	case p.file("output_file"):
		if p.nextHas("", ir.Integer, ir.Real) {
			p.fail(mergeRecord, "the length of a file's records is in its declaration")
		}
	case !p.outputProcedure():
		p.fail(mergeOutput, outputWanted)
	case !p.number("", "sort_length"):
		p.fail(mergeRecord, "the length of a record must follow an output procedure")
	}
	p.inclusion(mergeSpecification)
	p.order(mergeOrder)
	count := 0
	for ; count < mostWays && p.nextHas("", ir.File); count++ {
		p.steps.Add(&ir.Assign{To: ir.At(ir.File, p.c.Field(p.record, "merged_files"), count), From: family.FileOf(p.c, p.take())})
	}
	if count < 2 || len(p.rest) > 0 {
		p.fail(mergeFiles, "from two to seven files must follow the order")
	}
	p.set("merged_count", ir.Int(int64(count)))
	p.steps.Add(p.c.Do("merge_files", p.record))
}
