package syntax

// Tighter parses an expression with no operator looser than one infix operator, unless it is conditional.
func (p *Parser) Tighter(loosest Kind) Expr {
	if p.Kind == IfWord {
		return p.Expression()
	}
	defer p.Nest()()
	return p.operators(p.infix[loosest])
}
