package check

import "u1108/algol/internal/syntax"

// A compiler that reads the source once settles each identifier where it meets
// it. One that is defined further on in its block gives way to one that is
// known already in an outer block, unless it has been announced (UP-7544 8.4).

// Announce makes an identifier of the present scope known from name on.
func (c *Checker) Announce(name *syntax.Name) {
	if e, found := c.scope.entries[name.Text]; found && !e.knownAt(name) {
		e.at = name.Pos
		c.scope.set(name.Text, e)
	}
}

func (e entry) knownAt(name *syntax.Name) bool { return e.at.Compare(name.Pos) <= 0 }

func isLabel(item Item) bool {
	_, label := item.(*Label)
	return label
}

// readOnce returns the scope that gives name its meaning, where the Revised Report has s give it.
func (s *Scope) readOnce(name *syntax.Name) *Scope {
	inner := s.entries[name.Text]
	if inner.knownAt(name) {
		return s
	}
	for outer := s.outer; outer != nil; outer = outer.outer {
		if e, found := outer.entries[name.Text]; found && e.knownAt(name) {
			// A jump announces its label, unless a label is what is known already.
			if isLabel(inner.item) && !isLabel(e.item) {
				return s
			}
			return outer
		}
	}
	return s
}

// noteUse warns of an identifier that has given way, and announces a label that is used in its own block.
func (c *Checker) noteUse(name *syntax.Name, home *Scope) {
	if home == c.scope && isLabel(home.Own(name.Text)) {
		c.Announce(name)
	}
	for s := c.scope; s != home; s = s.outer {
		if e, found := s.entries[name.Text]; found {
			c.Errors.Warn(name, "Forward reference",
				"%s is that of an outer block, because the one in line %d has not been announced", name.Text, e.at.Line)
			return
		}
	}
}
