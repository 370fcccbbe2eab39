package algolw

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// A reference is (class, address), and null is zero. The library's records.alg has the layouts.

// classSet is the detail of a reference type. That of null is empty, and a nil one may be any class.
type classSet struct {
	names   []*syntax.Name // until they are resolved
	classes []*class
}

var nullType = ir.Reference.With(&classSet{})

func classesOf(t ir.Type) *classSet {
	set, _ := t.Detail.(*classSet)
	return set
}

func (s *classSet) has(c *class) bool { return slices.Contains(s.classes, c) }

// meets reports whether a reference of one set may be assigned to the other.
func (s *classSet) meets(other *classSet) bool {
	return len(s.classes) == 0 || len(other.classes) == 0 || slices.ContainsFunc(s.classes, other.has)
}

func (s *classSet) union(other *classSet) *classSet {
	return &classSet{classes: append(slices.DeleteFunc(slices.Clone(s.classes), other.has), other.classes...)}
}

// resolveClasses looks up the classes in some types, once every identifier of the block is declared.
func resolveClasses(c *check.Checker, types ...ir.Type) {
	c.Scope().OnEntry(func() {
		for _, t := range types {
			set := classesOf(t)
			if set == nil {
				continue
			}
			for _, name := range set.names {
				if class := classNamed(c, name); class != nil {
					set.classes = append(set.classes, class)
				}
			}
			set.names = nil
		}
	})
}

func classNamed(c *check.Checker, name *syntax.Name) *class {
	item := c.Item(name)
	found, ok := item.(*class)
	if value, isValue := item.(check.Value); !ok && (!isValue || !check.IsInvalid(value.X)) {
		c.Errors.Add(name, notRecordClass, "%s is not a record class", name.Text)
	}
	return found
}

// class is a record class, and its declaration (5.4).
type class struct {
	*syntax.Name
	fields []*field
	tag    ir.Expr  // the address of the table that describes it to the library
	maker  *ir.Proc // takes a value for each field, and gives a new record
}

type field struct {
	*syntax.Name
	t      ir.Type
	class  *class
	offset int
}

func (r *class) Declare(c *check.Checker) {
	c.Bind(r.Name, r)
	words, references := 1, 0
	for _, f := range r.fields {
		c.Bind(f.Name, f)
		resolveClasses(c, f.t)
		if f.class = r; f.t.Is(ir.Reference) {
			f.offset, words, references = words, words+1, references+1
		}
	}
	for _, f := range r.fields {
		if !f.t.Is(ir.Reference) {
			f.offset, words = words, words+wordsOf(f.t)
		}
	}
	r.tag = check.Table(append([]word.Word{word.Word(words), word.Word(references), 0, word.Word(len(r.Text))}, fieldata.PackASCII(r.Text)...))
	r.maker = c.Scope().Proc(r.newMaker(c))
}

func (r *class) newMaker(c *check.Checker) *ir.Proc {
	maker := &ir.Proc{Name: r.Text, Line: int(r.Line), Returns: ir.Reference.With(&classSet{classes: []*class{r}})}
	var steps ir.Steps
	steps.Add(&ir.Line{}) // so that a fault is laid to the caller
	record := steps.Copy(ir.As(maker.Returns, c.Call("w_new_record", r.tag)))
	for _, f := range r.fields {
		value := &ir.Var{Name: f.Text, T: f.t}
		maker.Params = append(maker.Params, value)
		if f.t.Is(ir.String) {
			steps.Add(c.Do("w_move", value, f.in(record)))
		} else {
			steps.Add(&ir.Assign{To: f.in(record), From: value})
		}
	}
	steps.Add(&ir.Return{X: record})
	maker.Body = steps.Stmt()
	return maker
}

// Value is a record designator without values (6.7).
func (r *class) Value(c *check.Checker, at syntax.Node) ir.Expr {
	return r.designate(c, slices.Repeat([]syntax.Expr{empty{at.At()}}, len(r.fields)))
}

func (r *class) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if len(call.Args) != len(r.fields) {
		return check.Value{X: c.Fail(call, fieldCount, "%s has %d, and here are %d", r.Text, len(r.fields), len(call.Args))}
	}
	return check.Value{X: r.designate(c, call.Args)}
}

// designate gives a field without a value zero, null or, from a view of no characters, blanks.
func (r *class) designate(c *check.Checker, values []syntax.Expr) ir.Expr {
	call := &ir.Call{Proc: r.maker}
	for i, x := range values {
		t := r.fields[i].t
		var value ir.Expr = ir.Zero(t)
		if _, omitted := x.(empty); !omitted {
			value = preserved(c, assigned(c, x, valueOf(c, x), t, fieldType))
		}
		call.Args = append(call.Args, value)
	}
	return call
}

// holds returns the test that a reference, which may be evaluated often, refers to a record of the class.
func (r *class) holds(reference ir.Expr) ir.Expr {
	return ir.Bin(ir.Eq, &ir.Field{J: isa.H1, X: reference}, r.tag)
}

// narrowed returns a reference as type t, after a check if it may be of a class that t lacks (7.2.2).
func narrowed(c *check.Checker, x ir.Expr, t ir.Type) ir.Expr {
	from, to := classesOf(x.Type()), classesOf(t)
	if from != nil && !slices.ContainsFunc(from.classes, func(r *class) bool { return !to.has(r) }) {
		return ir.As(t, x)
	}
	var steps ir.Steps
	x = steps.Hold(x)
	proper := ir.Bin(ir.Eq, ir.As(ir.Integer, x), number(0))
	for _, r := range to.classes {
		proper = ir.Bin(ir.OrElse, proper, r.holds(x))
	}
	return steps.Then(&ir.Cond{If: proper, Then: ir.As(t, x), Else: trap(c, t, "w_reference_fault")})
}

// in returns the field's place in a record, or its view if it is a string.
func (f *field) in(record ir.Expr) ir.Expr {
	if f.t.Is(ir.String) {
		return viewAt(ir.Bin(ir.Add, &ir.Field{J: isa.H2, X: record}, number(f.offset)), f.t)
	}
	return ir.At(f.t, record, f.offset)
}

func (f *field) Value(c *check.Checker, at syntax.Node) ir.Expr {
	return c.Fail(at, fieldIndexType, "%s is a field, so a reference must follow it", f.Text)
}

// Apply is a field designator (6.1).
func (f *field) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	reference := valueOf(c, call.Args[0])
	switch t := reference.Type(); {
	case t.Is(ir.Invalid):
		return check.Value{X: reference}
	case len(call.Args) > 1 || !t.Is(ir.Reference):
		return check.Value{X: c.Fail(call.Args[0], fieldIndexType, "the field %s takes one reference", f.Text)}
	case !same(t, f.class.maker.Returns):
		return check.Value{X: c.Fail(call.Args[0], incompatibleReferences, "%s has no field %s", typeName(t), f.Text)}
	}
	var steps ir.Steps
	if _, simple := reference.(*ir.Var); !simple {
		reference = steps.Hold(reference)
	}
	record := steps.Then(&ir.Cond{If: f.class.holds(reference), Then: reference, Else: trap(c, reference.Type(), "w_reference_fault")})
	if f.t.Is(ir.String) {
		return stringVariable{f.in(record)}
	}
	return &fieldVariable{f, record}
}

// fieldVariable is a field of a record. Whatever locates it holds the reference
// or the address with its class, and so keeps the record from the collector.
type fieldVariable struct {
	field  *field
	record ir.Expr
}

func (v *fieldVariable) Value(*check.Checker, syntax.Node) ir.Expr { return v.field.in(v.record) }

func (v *fieldVariable) Locate(_ *check.Checker, _ syntax.Node, steps *ir.Steps) check.Target {
	place := v.field.in(steps.Hold(v.record))
	return check.Target{Type: v.field.t, Store: func(x ir.Expr) ir.Stmt { return &ir.Assign{To: place, From: x} }}
}

func (v *fieldVariable) Describe(*check.Checker, syntax.Node) ir.Expr {
	located := ir.Describe(ir.VariableKind, v.field.t, ir.Bin(ir.Add, v.record, number(v.field.offset)))
	return ir.Describe(ir.ElementKind, v.field.t, ir.Thunk(located))
}

// classTest is "reference IS class" (6.4).
type classTest struct {
	syntax.Pos
	reference syntax.Expr
	class     *syntax.Name
}

func (x *classTest) Item(c *check.Checker) check.Item {
	reference, r := valueOf(c, x.reference), classNamed(c, x.class)
	switch t := reference.Type(); {
	case r == nil || t.Is(ir.Invalid):
		return check.Value{X: check.Invalid}
	case !t.Is(ir.Reference):
		return check.Value{X: c.Fail(x, isType, "IS does not take %s", typeName(t))}
	case !same(t, r.maker.Returns) && !settingsOf(c).early:
		return check.Value{X: c.Fail(x, incompatibleReferences, "%s can never refer to a record of class %s", typeName(t), r.Text)}
	}
	return check.Value{X: r.holds(reference)}
}
