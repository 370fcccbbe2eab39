package codegen

import (
	"u1108/algol/internal/ir"
	"u1108/images/element"
)

// shownAs has the types that a debugger can show, by their codes.
var shownAs = map[int]element.Type{
	ir.Integer.Code: element.Integer, ir.Real.Code: element.Real, ir.Double.Code: element.Double, ir.Boolean.Code: element.Boolean,
}

// openScope notes that a variable exists from the next instruction on.
func (g *generator) openScope(v *ir.Var, offset int) {
	if p := g.current; v.Simple && shownAs[v.T.Code] != 0 {
		p.visible = append(p.visible, len(p.variables))
		p.variables = append(p.variables, element.Variable{
			Name: diagnosticName(v.Name), Type: shownAs[v.T.Code], Word: offset, Scope: element.Range{First: len(g.code)},
		})
	}
}

// closeScopes notes that the visible variables from the nth on no longer exist.
func (g *generator) closeScopes(n int) {
	p := g.current
	for _, i := range p.visible[n:] {
		p.variables[i].Scope.Last = len(g.code) - 1
	}
	p.visible = p.visible[:n]
}

// describeFrame is called when the code of the current procedure is complete.
func (g *generator) describeFrame(name string) {
	g.closeScopes(0)
	p := g.current
	code := element.Range{First: g.addresses[p.entry], Last: len(g.code) - 1}
	g.frames = append(g.frames, element.Frame{Name: diagnosticName(name), Counter: codeCounter, Code: code, Variables: p.variables})
}
