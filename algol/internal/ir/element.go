package ir

// Address returns the computation of the element's address, checks included.
func (e *Element) Address() Expr {
	var sum Expr = Int(0)
	for n, subscript := range e.Subscripts {
		if e.Checked && !e.surelyWithin(n) {
			subscript = &Within{subscript, At(Double, e.Dope, Dimension(n))}
		}
		sum = Bin(Add, sum, Bin(Mul, subscript, e.Stride(n)))
	}
	address := Bin(Add, sum, At(Integer, e.Dope, DopeOrigin))
	if e.Checked && e.Shape == nil {
		return Guard(e.RankAgrees(), DimensionsFault, address)
	}
	return address
}

// RankAgrees returns the test that the array has as many dimensions as e has subscripts.
func (e *Element) RankAgrees() Expr {
	if e.Shape != nil {
		return Truth(true)
	}
	return Bin(Eq, At(Integer, e.Dope, DopeRank), Int(int64(len(e.Subscripts))))
}

// Stride returns the words between neighbours along dimension n.
func (e *Element) Stride(n int) Expr {
	if known := e.known(n).Stride; known != nil {
		return known
	}
	return At(Integer, e.Dope, Dimension(n)+DimensionStride)
}

// Covers returns the test that dimension n runs at least from low to high.
func (e *Element) Covers(n int, low, high Expr) Expr {
	below := At(Integer, e.Dope, Dimension(n)+DimensionBelow)
	upper := At(Integer, e.Dope, Dimension(n)+DimensionUpper)
	if known := e.known(n); known.Lower != nil && known.Upper != nil {
		below, upper = Bin(Sub, known.Lower, Int(1)), known.Upper
	}
	return Bin(AndThen, Bin(Gt, low, below), Bin(Le, high, upper))
}

func (e *Element) known(n int) KnownDimension {
	if e.Shape == nil {
		return KnownDimension{}
	}
	return e.Shape.Dimensions[n]
}

func (e *Element) surelyWithin(n int) bool {
	truth, known := e.Covers(n, e.Subscripts[n], e.Subscripts[n]).(*Const)
	return known && !IsZero(truth)
}
