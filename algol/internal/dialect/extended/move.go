package extended

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// move is a source to destination statement (6.10). Its links have been parsed as partial words.
type move struct {
	syntax.Pos
	verb     syntax.Kind // move, compare, oct or dec
	operands []syntax.Expr
}

func parseMove(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	s := &move{Pos: word.Pos, verb: word.Kind}
	converts := word.Kind == "move" && p.Is("oct", "dec")
	if converts {
		s.verb = p.Take().Kind
	}
	s.operands = family.Enclosed(p, syntax.LeftParen, syntax.ImproperCall, p.Expression)
	if n := len(s.operands); n < 2 || converts && n > 2 {
		p.Errors.Add(word, syntax.ImproperCall, "%s takes a source and then a destination", word.Text)
		return &syntax.Bad{Pos: word.Pos}
	}
	return s
}

// span returns the address of the library's record of some characters, and their number if that is given.
func span(c *check.Checker, x syntax.Expr, steps *ir.Steps) (record, count ir.Expr) {
	var first ir.Expr = ir.Int(0)
	if link, ok := x.(*family.Partial); ok {
		if link.Unit != characterBits {
			c.Errors.Add(x, syntax.ImproperCall, "only characters can be moved, and not bits")
		}
		if x, first = link.X, steps.Hold(c.Typed(link.First, ir.Integer)); link.Count != nil {
			count = steps.Hold(c.Typed(link.Count, ir.Integer))
		}
	}
	record = family.NewRecord(c, "span", steps)
	if text, ok := x.(*syntax.Text); ok {
		length := ir.Int(int64(len(text.Value)))
		steps.Add(c.Do("string_span", record, check.Table(packed(c, text, 1)), length, first))
		if count == nil {
			count = ir.Bin(ir.Sub, length, first)
		}
	} else if array, element := subscripted(c, x); array != nil {
		steps.Add(c.Do("array_span", record, array.Dope, element, first))
	}
	return record, count
}

// counted is span, for characters whose number must be given.
func counted(c *check.Checker, x syntax.Expr, steps *ir.Steps) (record, count ir.Expr) {
	if record, count = span(c, x, steps); count == nil {
		count = c.Fail(x, syntax.ImproperCall, "the first character and the number of them must follow, as in A[1],[0:6]")
	}
	return record, count
}

// requireArray reports a destination that is a string.
func requireArray(c *check.Checker, x syntax.Expr) syntax.Expr {
	operand := x
	if link, ok := x.(*family.Partial); ok {
		operand = link.X
	}
	if _, text := operand.(*syntax.Text); text {
		c.Errors.Add(x, syntax.MisusedArray, "a destination must be a subscripted variable")
	}
	return x
}

func (s *move) Translate(c *check.Checker) ir.Stmt {
	var steps ir.Steps
	sources, last := s.operands[:len(s.operands)-1], s.operands[len(s.operands)-1]
	switch s.verb {
	case "oct":
		from, count := counted(c, sources[0], &steps)
		steps.Add(c.Store(last, c.Item(last), last, c.Call("span_value", from, count)))
	case "dec":
		value := steps.Hold(c.Typed(sources[0], ir.Integer))
		to, count := counted(c, requireArray(c, last), &steps)
		steps.Add(c.Do("edit_span", to, count, value))
	default:
		s.copyOrCompare(c, sources, last, &steps)
	}
	return steps.Stmt()
}

func (s *move) copyOrCompare(c *check.Checker, sources []syntax.Expr, destination syntax.Expr, steps *ir.Steps) {
	to, count := span(c, requireArray(c, destination), steps)
	if count != nil {
		c.Errors.Add(destination, syntax.ImproperCall, "a destination has a first character, and no number of them")
	}
	equal := steps.Copy(ir.Truth(true))
	for _, x := range sources {
		if from, count := counted(c, x, steps); s.verb == "move" {
			steps.Add(c.Do("move_span", to, from, count))
		} else {
			steps.Add(&ir.If{Cond: check.Not(c.Call("equal_span", to, from, count)), Then: &ir.Assign{To: equal, From: ir.Truth(false)}})
		}
	}
	if s.verb == "compare" {
		result := &syntax.Name{Pos: s.Pos, Text: "COMP"}
		if c.Scope().Own(result.Text) == nil {
			c.Bind(result, check.Variable{Place: c.Scope().Variable(result.Text, ir.Boolean, false)})
		}
		steps.Add(c.Store(result, c.Scope().Own(result.Text), result, equal))
	}
}

// zip is a ZIP statement (6.8).
type zip struct{ row syntax.Expr }

func parseZip(p *syntax.Parser, _ syntax.Token) syntax.Stmt {
	p.Expect(family.WithWord, family.ImproperWith)
	return &zip{p.Primary()}
}

func (s *zip) At() syntax.Pos { return s.row.At() }

func (s *zip) Translate(c *check.Checker) ir.Stmt { return c.Do("zip_row", family.RowOf(c, s.row)) }
