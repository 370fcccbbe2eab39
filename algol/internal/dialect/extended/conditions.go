package extended

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// on is an ON statement (6.9).
type on struct {
	syntax.Pos
	condition int
	handler   syntax.Stmt // nil for the system's action
}

// conditions is in the order of the library's handlers.
var conditions = family.Kinds("overflow underflow zerodivide")

func parseOn(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	s := &on{Pos: word.Pos, condition: slices.Index(conditions, p.Kind)}
	if s.condition < 0 {
		p.Fail(syntax.MisusedReserved, "ON takes OVERFLOW, UNDERFLOW or ZERODIVIDE, and not %s", p.Token)
	}
	if p.Take(); !p.Is(syntax.Semicolon, syntax.EndWord, syntax.ElseWord, syntax.EOF) {
		s.handler = p.Statement()
	}
	return s
}

func (s *on) Translate(c *check.Checker) ir.Stmt {
	scope, handlers := c.Scope(), ownTask(c, "condition_handlers")
	family.Attached(c, scope, "the outer handlers", func() bool {
		scope.Enter(family.Undone(c, scope, c.Do("preserve_words", handlers, ir.Int(int64(len(conditions))))))
		return true
	})
	var handler ir.Expr = ir.Int(0)
	if s.handler != nil {
		handler = family.Subroutine(c, "on", s.handler)
	}
	return &ir.Assign{To: ir.At(ir.Integer, handlers, s.condition), From: handler}
}

// resumable tells the library where to go on if a condition arises in a statement (6.9.2).
func (f *features) resumable(c *check.Checker, s syntax.Stmt, translated ir.Stmt) ir.Stmt {
	whole := &ir.Block{Body: []ir.Stmt{translated}}
	f.resumables[s] = whole
	var body syntax.Stmt
	switch s := s.(type) {
	case *syntax.Labelled:
		return whole
	case *syntax.Block:
		if !s.Scope || c.Scope().Outer() == nil {
			return whole
		}
	case *syntax.For, *syntax.While, *syntax.Until:
		body = s.(syntax.Structured).Statements()[0]
	}
	restoreOnReturn(c)
	after := &ir.Target{}
	note := &ir.Assign{To: ownTask(c, "resume_label"), From: &ir.LabelValue{Target: after}}
	if inner := f.resumables[body]; inner != nil {
		inner.Body = append(inner.Body, note)
	}
	whole.Body = []ir.Stmt{note, translated, &ir.Mark{Target: after}, family.Arrive(c)}
	return whole
}

// restoreOnReturn sees that the statement which called the present procedure is the one in hand again afterwards.
func restoreOnReturn(c *check.Checker) {
	scope, procedure := c.Scope(), c.Scope().Procedure()
	if procedure == nil {
		return
	}
	for scope.Outer().Procedure() == procedure {
		scope = scope.Outer()
	}
	family.Attached(c, scope, "the caller's resumption", func() *ir.Var {
		kept := scope.Var(&ir.Var{T: ir.Label})
		scope.Enter(&ir.Assign{To: kept, From: ownTask(c, "resume_label")})
		scope.Exit(&ir.Assign{To: ownTask(c, "resume_label"), From: kept})
		return kept
	})
}
