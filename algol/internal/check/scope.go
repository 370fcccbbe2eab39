package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Scope is a block while it is being translated.
type Scope struct {
	// Otherwise, unless Void, is the type of simple variables that are used
	// without being declared. It hides those of outer blocks (UP-7544 8.3).
	Otherwise ir.Type

	outer     *Scope
	procedure *Procedure // whose parameters these are, if any
	entries   map[string]entry
	static    bool

	onEntry, afterwards []func()

	vars               []*ir.Var
	procs              []*ir.Proc
	clear, entry, exit []ir.Stmt
	dynamic            bool
}

type entry struct {
	item   Item
	at     syntax.Pos
	broken bool // by a declaration that could not be parsed
	early  bool // it is known above its place, as a label is
}

// Open begins a scope within the present one.
func (c *Checker) Open() *Scope {
	c.scope = &Scope{outer: c.scope}
	return c.scope
}

// Close ends the present scope and returns it as a block with that body.
func (c *Checker) Close(body ...ir.Stmt) *ir.Block {
	s := c.scope
	c.scope = s.outer
	all := append(append(append(s.clear, s.entry...), body...), s.exit...)
	return &ir.Block{Vars: s.vars, Procs: s.procs, Body: all, Dynamic: s.dynamic}
}

// Scope returns the present scope.
func (c *Checker) Scope() *Scope { return c.scope }

// Outer returns the scope around s, or nil.
func (s *Scope) Outer() *Scope { return s.outer }

// Procedure returns the innermost procedure around s, or nil.
func (s *Scope) Procedure() *Procedure {
	for ; s != nil; s = s.outer {
		if s.procedure != nil {
			return s.procedure
		}
	}
	return nil
}

// Own returns the meaning that s itself gives to an identifier, or nil.
func (s *Scope) Own(name string) Item { return s.entries[name].item }

// Var makes v local to the block, without a first value.
func (s *Scope) Var(v *ir.Var) *ir.Var {
	v.Static = v.Static || s.static
	s.vars = append(s.vars, v)
	return v
}

// Variable returns a new variable. It is zero at each entry, or if own at the first.
func (s *Scope) Variable(name string, t ir.Type, own bool) *ir.Var {
	v := s.Var(&ir.Var{Name: name, T: t, Simple: true, Static: own})
	if !v.Static {
		s.clear = append(s.clear, &ir.Assign{To: v, From: ir.Zero(t)})
	}
	return v
}

// Proc makes p local to the block.
func (s *Scope) Proc(p *ir.Proc) *ir.Proc {
	s.procs = append(s.procs, p)
	return p
}

// Enter adds statements that are obeyed when the block is entered.
func (s *Scope) Enter(body ...ir.Stmt) { s.entry = append(s.entry, body...) }

// Exit adds statements that are obeyed when the block is left through its end.
func (s *Scope) Exit(body ...ir.Stmt) { s.exit = append(s.exit, body...) }

// Allocate returns the address of cleared words that last as long as the block.
func (s *Scope) Allocate(words ir.Expr) ir.Expr {
	s.dynamic = true
	return &ir.Allocate{Words: words}
}

// OnEntry puts off work until every identifier of the block is declared.
// That is when bounds and lengths can be translated.
func (s *Scope) OnEntry(work func()) { s.onEntry = append(s.onEntry, work) }

// Afterwards puts off work until the OnEntry work is done.
// That is when the bodies of procedures can be translated.
func (s *Scope) Afterwards(work func()) { s.afterwards = append(s.afterwards, work) }

// Elaborate does the work that the present scope's declarations put off.
func (c *Checker) Elaborate() {
	s := c.scope
	for _, work := range s.onEntry {
		work()
	}
	for _, work := range s.afterwards {
		work()
	}
	s.onEntry, s.afterwards = nil, nil
}

// Bind declares an identifier in the present scope.
func (c *Checker) Bind(name *syntax.Name, item Item) {
	old, exists := c.scope.entries[name.Text]
	_, label := item.(*Label)
	if !exists || old.broken {
		c.scope.set(name.Text, entry{item: item, at: name.Pos, early: label})
		return
	}
	problem := syntax.DuplicateDeclaration
	if label {
		problem = syntax.DuplicateLabel
	}
	c.Errors.Add(name, problem, "%s is declared already, in line %d", name.Text, old.at.Line)
}

// Rebind changes the meaning of an identifier in the present scope, and makes it known from name on.
func (c *Checker) Rebind(name *syntax.Name, item Item) {
	c.scope.set(name.Text, entry{item: item, at: name.Pos})
}

// Replace is Rebind, but an identifier of the present scope stays known from its declaration on.
func (c *Checker) Replace(name *syntax.Name, item Item) {
	e, exists := c.scope.entries[name.Text]
	if !exists {
		e.at = name.Pos
	}
	e.item = item
	c.scope.set(name.Text, e)
}

// Home returns the scope that gives an identifier its meaning, or nil.
func (c *Checker) Home(name *syntax.Name) *Scope {
	_, home := c.lookup(name)
	return home
}

func (s *Scope) set(name string, e entry) {
	if s.entries == nil {
		s.entries = map[string]entry{}
	}
	s.entries[name] = e
}

// Within calls work with another scope as the present one.
func (c *Checker) Within(s *Scope, work func()) {
	present := c.scope
	c.scope = s
	work()
	c.scope = present
}

// Lookup returns the meaning of an identifier, or nil if it has none.
func (c *Checker) Lookup(name *syntax.Name) Item {
	item, _ := c.lookup(name)
	return item
}

func (c *Checker) lookup(name *syntax.Name) (Item, *Scope) {
	var later *Scope
	for s := c.scope; s != nil; s = s.outer {
		e, found := s.entries[name.Text]
		if !found {
			continue
		}
		if c.Rules.Announces {
			home := s.readOnce(name)
			return home.Own(name.Text), home
		}
		if e.early || !c.Rules.Sequential || e.knownAt(name) {
			return e.item, s
		}
		if later == nil && !c.Rules.OnePass {
			later = s
		}
	}
	if later != nil {
		return later.Own(name.Text), later
	}
	item := c.Rules.Environment[name.Text]
	if item == nil && c.Rules.Standard != nil {
		item = c.Rules.Standard(name.Text)
	}
	if routine, ok := item.(FromLibrary); ok {
		return c.Library(string(routine)), nil
	}
	return item, nil
}

// resolve is Lookup for an identifier that must have a meaning.
func (c *Checker) resolve(name *syntax.Name, subscripted bool) Item {
	item, home := c.lookup(name)
	if c.Rules.Announces {
		c.noteUse(name, home)
	}
	if _, simple := item.(Variable); !subscripted && (item == nil || simple && home != nil && home.procedure == nil) {
		for s := c.scope; s != home; s = s.outer {
			if !s.Otherwise.Is(ir.Void) && s != c.inBounds {
				item, home = Variable{s.Variable(name.Text, s.Otherwise, false)}, s
				s.set(name.Text, entry{item: item})
				break
			}
		}
	}
	switch {
	case item == nil && c.unknown[name.Text]:
		return Value{Invalid}
	case item == nil:
		c.unknown[name.Text] = true
		return Value{c.undeclared(name)}
	case home != nil && home == c.inBounds && !c.Rules.BoundsInside:
		return Value{c.Fail(name, syntax.ImproperArray,
			"%s is declared in the same block, so it has no value when the bounds are needed", name.Text)}
	}
	if !isInvalid(item) {
		c.understood.All++
		if home == nil {
			c.understood.Standard++
		}
	}
	return item
}

// undeclared reports an identifier that has no meaning where it stands.
func (c *Checker) undeclared(name *syntax.Name) ir.Expr {
	for s := c.scope; s != nil; s = s.outer {
		if later, found := s.entries[name.Text]; found {
			return c.Fail(name, syntax.UndefinedVariable, "%s is not declared until line %d", name.Text, later.at.Line)
		}
	}
	return c.Fail(name, syntax.UndefinedVariable, "%s is not declared", name.Text)
}
