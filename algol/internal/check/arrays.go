package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Array is an array, declared or formal.
type Array struct {
	Type  ir.Type
	Dope  ir.Expr   // the address of its dope vector; may be evaluated many times
	Shape *ir.Shape // nil if not even the rank is known
}

func (a *Array) Describe(*Checker, syntax.Node) ir.Expr {
	return ir.Describe(ir.ArrayKind, a.Type, a.Dope)
}

func (a *Array) Apply(c *Checker, call *syntax.Apply) Item {
	if a.Type.Is(ir.String) && c.Rules.Apply != nil {
		if item := c.Rules.Apply(c, a, call); item != nil {
			return item
		}
	}
	return a.Element(c, call, call.Args)
}

// Element returns a subscripted variable. That of a string array is the view of its characters.
func (a *Array) Element(c *Checker, at syntax.Node, subscripts []syntax.Expr) Item {
	element := &ir.Element{T: a.Type, Dope: a.Dope, Shape: a.Shape, Checked: !c.options.Unchecked}
	for _, x := range subscripts {
		element.Subscripts = append(element.Subscripts, c.Typed(x, ir.Integer))
	}
	var place ir.Expr = element
	if a.Shape != nil && len(a.Shape.Dimensions) != len(subscripts) {
		place = &ir.Mem{T: a.Type, Address: c.Mismatch(at, ir.Integer, syntax.DimensionCount,
			"%s has %d, and here are %d subscripts", Spelling(at), len(a.Shape.Dimensions), len(subscripts))}
	}
	if a.Type.Is(ir.String) {
		return Value{ir.As(a.Type, ir.Bin(ir.Add, &ir.Address{X: place}, ir.At(ir.Integer, a.Dope, ir.DopeView)))}
	}
	return Variable{place}
}

// Elements says what the arrays of a declaration hold.
type Elements struct {
	Type ir.Type
	Own  bool
	// Both of these may be nil, and may add to the steps that make the arrays.
	// Length gives the characters in each element of a string array.
	Length func(*ir.Steps) ir.Expr
	// Placed follows the allocation of each array.
	Placed func(*Array, *ir.Steps)

	// Place, if set, finishes the dope vector of each array, which has only its bounds, and finds its storage.
	Place func(*Array) ir.Stmt
}

// DeclareArrays declares arrays that share their bounds, which are evaluated once (Revised Report 5.2.4).
func (c *Checker) DeclareArrays(segment syntax.Segment, elements Elements) []*Array {
	shape := &ir.Shape{Dimensions: make([]ir.KnownDimension, len(segment.Bounds))}
	var arrays []*Array
	for _, name := range segment.Names {
		array := &Array{elements.Type, c.NewDope(name.Text, len(segment.Bounds), elements.Own), shape}
		arrays = append(arrays, array)
		c.Bind(name, array)
	}
	c.scope.OnEntry(func() {
		var steps ir.Steps
		steps.Add(Line(segment.Names[0]))
		var length ir.Expr = ir.Int(0)
		if elements.Length != nil {
			length = steps.Hold(elements.Length(&steps))
		}
		c.setBounds(arrays[0], segment.Bounds, &steps)
		for _, array := range arrays[1:] {
			steps.Add(c.Do("move_words", array.Dope, arrays[0].Dope, ir.Int(int64(ir.Dimension(len(segment.Bounds))))))
		}
		for _, array := range arrays {
			if elements.Place != nil {
				steps.Add(elements.Place(array))
				continue
			}
			words := c.Call("shape_array", array.Dope, typeCode(array.Type), ir.Int(int64(len(segment.Bounds))),
				length, ir.Truth(c.Rules.ByColumns), ir.Truth(c.Rules.ASCII))
			steps.Add(c.Do("place_array", array.Dope, c.Storage(words, elements.Own)))
			if elements.Placed != nil {
				elements.Placed(array, &steps)
			}
		}
		c.Initially(elements.Own, steps.Stmt())
	})
	return arrays
}

// NewDope returns the address of an empty dope vector in the present block.
func (c *Checker) NewDope(name string, rank int, own bool) ir.Expr {
	return &ir.Address{X: c.scope.Var(&ir.Var{Name: name, T: ir.Integer, Words: ir.Dimension(rank), Static: own})}
}

// setBounds fills in a dope vector's bounds, and notes in the array's shape what is constant.
func (c *Checker) setBounds(array *Array, bounds []syntax.Bound, steps *ir.Steps) {
	dimensions := array.Shape.Dimensions
	for n, bound := range bounds {
		lower, upper := c.Bound(bound.Lower), c.Bound(bound.Upper)
		dimensions[n].Lower, _ = lower.(*ir.Const)
		dimensions[n].Upper, _ = upper.(*ir.Const)
		steps.Add(
			&ir.Assign{To: ir.At(ir.Integer, array.Dope, ir.Dimension(n)+ir.DimensionBelow), From: ir.Bin(ir.Sub, lower, ir.Int(1))},
			&ir.Assign{To: ir.At(ir.Integer, array.Dope, ir.Dimension(n)+ir.DimensionUpper), From: upper})
	}
	if array.Type.Is(ir.String) {
		return
	}
	stride := ir.Int(int64(array.Type.Words()))
	for i := 0; i < len(dimensions) && stride != nil; i++ {
		d := &dimensions[len(dimensions)-1-i]
		if c.Rules.ByColumns {
			d = &dimensions[i]
		}
		if d.Stride = stride; d.Lower == nil || d.Upper == nil {
			return
		}
		stride, _ = ir.Bin(ir.Mul, stride, ir.Bin(ir.Add, ir.Bin(ir.Sub, d.Upper, d.Lower), ir.Int(1))).(*ir.Const)
	}
}

// copyArray makes a formal array called by value refer to a copy, of the type specified.
func (c *Checker) copyArray(dope *ir.Var, t ir.Type) ir.Stmt {
	space := c.scope.Allocate(c.Call("copy_size", dope, typeCode(t)))
	return &ir.Assign{To: dope, From: c.Call("copy_array", dope, typeCode(t), space, ir.Truth(c.Rules.ByColumns))}
}
