package algolw

import (
	"regexp"
	"slices"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

const symbolLength = 12

var externalName = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_$]*$`)

// procedure is a procedure declaration (5.3). In 1972 its body may be the name of one that is compiled apart.
type procedure struct {
	*syntax.Procedure
	types    []ir.Type // of the heading, as far as they may name record classes
	external *syntax.Text
	fortran  bool
}

// passing is what a formal parameter says besides its class and type.
type passing struct {
	value, result bool
	rank          int              // of an array
	formals       []*syntax.Formal // of a procedure, if they are listed
	last          bool             // nothing is evaluated between this parameter and the body
}

func passingOf(f *syntax.Formal) *passing { return f.Extra.(*passing) }

func hasResults(formals []*syntax.Formal) bool {
	return slices.ContainsFunc(formals, func(f *syntax.Formal) bool { return passingOf(f).result })
}

func markLast(formals []*syntax.Formal) {
	passingOf(formals[len(formals)-1]).last = !hasResults(formals)
}

func (d *procedure) Declare(c *check.Checker) {
	resolveClasses(c, d.types...)
	if d.external == nil {
		c.DeclareProcedure(d.Procedure)
		return
	}
	if !externalName.MatchString(d.external.Value) {
		c.Errors.Add(d.external, incorrectSpecification, "%q cannot be the name of an entry point", d.external.Value)
	}
	symbol := c.Symbol(strings.ToUpper(d.external.Value))
	if d.fortran {
		c.Bind(d.Name, &fortranProcedure{&check.Linked{Symbol: symbol, Type: d.Type, Fortran: true}, d.Formals})
	} else {
		c.Bind(d.Name, &formalProcedure{signature{d.Type, d.Formals, true}, check.External(symbol, d.Type).Closure})
	}
}

// body is a statement, or the expression that is a function's value (5.3.1).
type body struct{ syntax.Expr }

func (b body) Translate(c *check.Checker) ir.Stmt {
	scope := c.Scope().Outer()
	p, value := scope.Procedure(), valueOf(c, b.Expr)
	t := p.Proc.Returns
	switch has := value.Type(); {
	case has.Is(ir.Invalid):
		return nil
	case t.Is(ir.Void) && has.Is(ir.Void):
		return obey(c, b, value)
	case t.Is(ir.Void):
		c.Errors.Add(b, headLacksType, "%s has no type, and its body is %s", p.Proc.Name, typeName(has))
		return nil
	case has.Is(ir.Void):
		c.Errors.Add(b, expressionMissing, "the body of %s must end with %s, and no semicolon after it", p.Proc.Name, typeName(t))
		return nil
	}
	value = assigned(c, b, value, t, bodyType)
	switch {
	case t.Is(ir.String) && hasResults(p.Formals):
		// Assigning the results may call another function, and so must come before the value is passed.
		words := &ir.Address{X: scope.Var(&ir.Var{T: ir.Integer, Words: wordsOf(t)})}
		value = c.Call("w_copy", value, words, number(lengthOf(t)))
		scope.Exit(&ir.Assign{To: p.Result, From: passed(c, p.Result, t)})
	case t.Is(ir.String):
		value = passed(c, value, t)
	}
	return &ir.Assign{To: p.Result, From: value}
}

// formal gives a parameter its meaning within its procedure (5.3.2.2).
func formal(c *check.Checker, f *syntax.Formal, item check.Item) check.Item {
	how := passingOf(f)
	switch item := item.(type) {
	case *check.Array:
		return newArray(f.Type, item.Dope, how.rank)
	case *check.FormalProcedure:
		return &formalProcedure{signatureOfFormal(f), item.Closure}
	}
	if !how.result && (!how.value || !f.Type.Is(ir.String)) {
		return nil
	}
	outside, local := item.(check.Valuer), newVariable(c, f.Text, f.Type)
	if how.value {
		c.Scope().Enter(store(c, f, local, outside.Value(c, f), parameterType))
	}
	if how.result {
		c.Scope().Exit(store(c, f, outside, local.Value(c, f), parameterType))
	}
	return local
}

// signature is the heading of a procedure. That of a formal procedure of 1968 lists no parameters.
type signature struct {
	returns ir.Type
	formals []*syntax.Formal
	listed  bool
}

func signatureOfFormal(f *syntax.Formal) signature {
	formals := passingOf(f).formals
	return signature{f.Type, formals, formals != nil}
}

// signatureOf reports false if item is not the identifier of a procedure.
func signatureOf(item check.Item) (signature, bool) {
	switch item := item.(type) {
	case *check.Procedure:
		return signature{item.Proc.Returns, item.Formals, true}, true
	case *formalProcedure:
		return item.signature, true
	case *standard:
		return signature{returns: item.returns}, true
	}
	return signature{}, false
}

// accepts reports whether a procedure may stand for a formal one.
func (s signature) accepts(other signature) bool {
	if !fits(s.returns, other.returns) {
		return false
	}
	if !s.listed || !other.listed {
		return true
	}
	var compared []*syntax.Formal
	return slices.EqualFunc(s.formals, other.formals, func(f, g *syntax.Formal) bool {
		a, b := passingOf(f), passingOf(g)
		if f.Class != g.Class || !same(f.Type, g.Type) || a.value != b.value || a.result != b.result || a.rank != b.rank {
			return false
		}
		// The identifiers of a segment share one list, which is compared once.
		pair := slices.Concat(a.formals, b.formals)
		repeated := slices.Equal(pair, compared)
		compared = pair
		return repeated || signatureOfFormal(f).accepts(signatureOfFormal(g))
	})
}

// formalProcedure is called with descriptors, which the procedure that stands for it checks.
type formalProcedure struct {
	signature
	closure ir.Expr
}

func (p *formalProcedure) Value(c *check.Checker, at syntax.Node) ir.Expr { return callBare(c, at, p) }

func (p *formalProcedure) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if p.listed && !hasArguments(c, call, len(p.formals)) {
		return check.Value{X: check.Invalid}
	}
	var steps ir.Steps
	args := []ir.Expr{number(len(call.Args))}
	for i, x := range call.Args {
		if p.listed {
			args = append(args, describePassed(c, p.formals[i], x, &steps))
		} else {
			args = append(args, describeUnspecified(c, x))
		}
	}
	value := steps.Then(&ir.CallClosure{T: ir.Any, Closure: p.closure, Args: args})
	if p.returns.Is(ir.Void) {
		return check.Action{Stmt: &ir.Eval{X: value}}
	}
	// The length or class of the value is known only when it comes.
	return check.Value{X: exactly(c, call, c.Convert(call, value, p.returns.Base()), p.returns)}
}

func (p *formalProcedure) Describe(*check.Checker, syntax.Node) ir.Expr {
	return ir.Describe(ir.ProcedureKind, p.returns, p.closure)
}

// emptyCall is "P()". If P has a parameter, that is the empty statement.
type emptyCall struct{ syntax.Expr }

func (x emptyCall) Item(c *check.Checker) check.Item {
	item := c.Item(x.Expr)
	if s, ok := signatureOf(item); ok && s.formals == nil {
		return check.Value{X: c.ValueOf(x, item)}
	}
	return c.Item(&syntax.Apply{Pos: x.At(), X: x.Expr, Args: []syntax.Expr{empty{x.At()}}})
}

// callBare is the call of a procedure whose identifier stands alone.
func callBare(c *check.Checker, at syntax.Node, p check.Applier) ir.Expr {
	return c.ValueOf(at, p.Apply(c, &syntax.Apply{Pos: at.At(), X: at}))
}

func hasArguments(c *check.Checker, call *syntax.Apply, n int) bool {
	if len(call.Args) != n {
		c.Errors.Add(call, syntax.ArgumentCount, "%s takes %d, and here are %d", check.Spelling(call), n, len(call.Args))
	}
	return len(call.Args) == n
}
