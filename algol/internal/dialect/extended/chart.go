package extended

import (
	"fmt"
	"strings"

	"u1108/algol/internal/syntax"
)

// The flow chart (section 1) has a box for each statement, down one line of flow.
// What a decision or a loop governs is a side line, to its right.
const (
	captionWidth = 56
	deepestSide  = 9 // lines further in than this are drawn no further right
)

// captioned parses a statement, and notes its text up to any statement within it.
func (r *reader) captioned(p *syntax.Parser) syntax.Stmt {
	caption := captionAt(p, 0)
	r.captioning = true
	s := p.Statement()
	if _, loop := s.(*syntax.Until); loop {
		caption = captionAt(p, testOf(p))
	}
	r.captions[s] = caption
	return s
}

// testOf returns how far back the UNTIL or WHILE of the DO statement is that has just been parsed.
func testOf(p *syntax.Parser) (n int) {
	for p.Peek(n).Kind != syntax.UntilWord && p.Peek(n).Kind != syntax.WhileWord || n == 0 {
		n--
	}
	return n
}

// captionAt returns the symbols from n places on, up to the end of a clause.
func captionAt(p *syntax.Parser, n int) string {
	var text strings.Builder
	first, depth, assigned := p.Peek(n).Kind, 0, false
	for i := n; text.Len() <= captionWidth && (n == 0 || i < 0); i++ {
		t := p.Peek(i)
		switch t.Kind {
		case syntax.Semicolon, syntax.EndWord, syntax.BeginWord, syntax.EOF:
			return text.String()
		case syntax.LeftParen, syntax.LeftBracket:
			depth++
		case syntax.RightParen, syntax.RightBracket:
			depth--
		case syntax.IfWord:
			assigned = assigned || i > n && depth == 0
		case syntax.ThenWord, syntax.ElseWord:
			if depth == 0 && !assigned {
				return text.String()
			}
		case syntax.DoWord, syntax.UntilWord, syntax.WhileWord:
			if depth == 0 && i > n && (t.Kind == syntax.DoWord || first != syntax.ForWord) {
				return text.String()
			}
		}
		if i > n && wordy(t) && wordy(p.Peek(i-1)) {
			text.WriteByte(' ')
		}
		text.WriteString(spelling(t))
		if first == "on" && i > n {
			return text.String()
		}
	}
	if text.Len() > captionWidth {
		return text.String()[:captionWidth-3] + "..."
	}
	return text.String()
}

func wordy(t syntax.Token) bool {
	return t.Kind == syntax.Quoted || t.Kind == syntax.Numeral || t.Text != "" && syntax.IsLetter(rune(t.Text[0]))
}

func spelling(t syntax.Token) string {
	if t.Kind == syntax.Quoted {
		return "'" + strings.ReplaceAll(t.Text, "'", "''") + "'"
	}
	return t.Text
}

type chart struct {
	captions   map[syntax.Stmt]string
	lines      []string
	depth      int
	procedures []*syntax.Procedure // yet to be drawn
}

// flowChart draws the program and then each procedure. Without captions it draws nothing.
func flowChart(program syntax.Stmt, captions map[syntax.Stmt]string) []string {
	if captions == nil {
		return nil
	}
	c := &chart{captions: captions, lines: []string{"FLOW CHART"}}
	if b, ok := program.(*syntax.Block); ok && len(b.Body) == 0 {
		c.draw(b)
	} else {
		c.unit("START", program, "STOP")
	}
	for i := 0; i < len(c.procedures); i++ {
		c.unit("PROCEDURE "+c.procedures[i].Text, c.procedures[i].Body, "RETURN")
	}
	return append(c.lines, "")
}

func (c *chart) unit(entry string, body syntax.Stmt, exit string) {
	c.lines = append(c.lines, "")
	c.put(nil, "( "+entry+" )")
	c.draw(body)
	c.put(nil, "  !")
	c.put(nil, "( "+exit+" )")
}

// put adds a line, with the number of a node's card if there is one.
func (c *chart) put(at syntax.Node, text string) {
	number := ""
	if at != nil {
		number = fmt.Sprint(at.At().Line)
	}
	c.lines = append(c.lines, fmt.Sprintf("%7s  %s%s", number, strings.Repeat("  !    ", min(c.depth, deepestSide)), text))
}

// box draws a statement between a pair of edges.
func (c *chart) box(s syntax.Stmt, left, right, border string) {
	caption := c.captions[s]
	rule := " " + strings.Repeat(border, len(caption)+2)
	c.put(nil, "  !")
	c.put(nil, rule)
	c.put(s, left+" "+caption+" "+right)
	c.put(nil, rule)
}

// side draws a statement that the flow branches to, and how it comes back.
func (c *chart) side(way string, s syntax.Stmt, back string) {
	c.put(nil, "  +------+ "+way)
	c.depth++
	c.draw(s)
	c.depth--
	c.put(nil, "  +<-----+ "+back)
}

func (c *chart) draw(s syntax.Stmt) {
	switch s := s.(type) {
	case nil, *syntax.Bad:
	case *syntax.Block:
		for _, d := range s.Decls {
			if p, ok := d.(*syntax.Procedure); ok {
				c.procedures = append(c.procedures, p)
			}
		}
		for _, inner := range s.Body {
			c.draw(inner)
		}
	case *syntax.Labelled:
		c.put(nil, "  !")
		c.put(s, "  O<-- "+s.Text)
		c.draw(s.Stmt)
	case *syntax.Goto:
		c.put(nil, "  !")
		c.put(s, "  O--> "+strings.TrimSpace(strings.TrimPrefix(strings.TrimPrefix(c.captions[s], "GOTO"), "GO TO")))
	case *syntax.If:
		c.box(s, "<", ">", "*")
		if c.side("TRUE", s.Then, ""); s.Else != nil {
			c.side("FALSE", s.Else, "")
		}
	case *syntax.For, *syntax.While:
		c.box(s, "<", ">", "=")
		c.side("DO", s.(syntax.Structured).Statements()[0], "AGAIN")
	case *syntax.Until:
		c.put(nil, "  !")
		c.side("DO", s.Body, "AGAIN")
		c.box(s, "<", ">", "=")
	case *on:
		if c.box(s, "!", "!", "-"); s.handler != nil {
			c.side("WHEN IT ARISES", s.handler, "")
		}
	default:
		c.box(s, "!", "!", "-")
	}
}
