package syntax

// CodeWord stands for the body of a procedure that is compiled apart (Revised Report 5.4.6).
const CodeWord Kind = "code"

// Code is such a body.
type Code struct{ Pos }

// Module parses a source in which procedures may be declared outside the
// program, or without one. They belong to a block around it.
//
//	<module> ::= <unit> { ; <unit> }
//	<unit> ::= <procedure declaration> | <program>
func (p *Parser) Module() *Block {
	outer := &Block{Pos: p.Pos, Scope: true}
	p.outerProcedures(outer)
	if outer.Decls == nil || p.Kind != EOF {
		program := p.mainProgram()
		p.outerProcedures(outer)
		// Labels before the program are in a block of their own, within that of the procedures.
		outer.Body = []Stmt{&Block{Pos: program.At(), Body: []Stmt{program}, End: p.Pos, Scope: true}}
	}
	outer.End = p.Pos
	p.finish()
	return outer
}

func (p *Parser) outerProcedures(outer *Block) {
	for {
		for p.Got(Semicolon) {
		}
		if _, typed := p.grammar.Types[p.Kind]; p.Kind != ProcedureWord && (!typed || p.Peek(1).Kind != ProcedureWord) {
			return
		}
		p.Recover(func() {
			outer.Decls = append(outer.Decls, p.Declaration())
			if !p.Is(Semicolon, EOF) {
				p.Unexpected()
			}
		})
	}
}
