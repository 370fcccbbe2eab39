package system

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

// Export describes something public in the library, for the compiler.
type Export struct {
	Sort    string // "procedure", "variable", "buffer", "constant" or "field"
	Type    int
	Pure    bool        `json:",omitempty"`
	Formals []Formal    `json:",omitempty"`
	Value   []word.Word `json:",omitempty"` // of a constant; of a field, its offset and whether it is a row
}

// Formal is a parameter of an exported procedure.
type Formal struct {
	Name    string
	Class   syntax.Class
	Type    int
	ByValue bool
}

// Item returns the meaning of what is exported under a name.
func (e *Export) Item(name string) check.Item {
	t, symbol := ir.Type{Code: e.Type}, ir.LibrarySymbol(name)
	switch e.Sort {
	case "constant":
		return check.Value{X: &ir.Const{T: t, Words: e.Value}}
	case "field":
		return field{t, int(e.Value[0]), e.Value[1] != 0}
	case "variable":
		return check.Variable{Place: &ir.Var{Name: name, T: t, Static: true, Symbol: symbol}}
	case "buffer":
		return check.Value{X: &ir.Address{X: &ir.Var{Name: name, T: t, Static: true, Symbol: symbol}}}
	}
	p := &check.Procedure{Proc: &ir.Proc{Name: name, Symbol: symbol, Returns: t, Pure: e.Pure}}
	for _, f := range e.Formals {
		specifier := syntax.Specifier{Class: f.Class, Type: ir.Type{Code: f.Type}}
		p.Formals = append(p.Formals, &syntax.Formal{Name: &syntax.Name{Text: f.Name}, Specifier: specifier, ByValue: f.ByValue})
	}
	return p
}

// Catalogue is the modules of a library. Any may use what another makes public.
type Catalogue struct {
	modules map[string]*module
	public  map[string]*listing
}

type module struct {
	decls   []syntax.Decl
	errors  *syntax.Errors
	private map[string]*listing // constants and fields
}

// listing is worked out when it is first wanted, since constants may depend on one another.
type listing struct {
	describe func(*check.Checker) *Export
	home     *module
	export   *Export
	pending  bool
}

// NewCatalogue parses modules, given the source of each by its file's name.
func NewCatalogue(sources map[string]string) *Catalogue {
	cat := &Catalogue{modules: map[string]*module{}, public: map[string]*listing{}}
	for _, name := range slices.Sorted(maps.Keys(sources)) {
		m := &module{errors: &syntax.Errors{}, private: map[string]*listing{}}
		cat.modules[name] = m
		p := syntax.NewParser(grammar, representation.Scan(strings.Split(sources[name], "\n"), m.errors), m.errors)
		block := p.BlockBody(p.Pos)
		if m.decls = block.Decls; len(block.Body) > 0 || p.Kind != syntax.EOF {
			m.errors.Add(p.Pos, syntax.ImproperBlock, "a module holds only declarations")
		}
		for _, d := range m.decls {
			cat.enter(m, d)
		}
	}
	return cat
}

func (cat *Catalogue) enter(m *module, d syntax.Decl) {
	add := func(d common, name *syntax.Name, key string, describe func(*check.Checker) *Export) {
		table := m.private
		if d.public {
			table = cat.public
		}
		if table[key] != nil || d.public && intrinsics[key] != nil {
			m.errors.Add(name, syntax.DuplicateDeclaration, "the library has %s already", key)
		}
		table[key] = &listing{describe: describe, home: m}
	}
	switch d := d.(type) {
	case *constants:
		for _, k := range d.list {
			add(d.common, k.name, k.name.Text, func(c *check.Checker) *Export {
				value := constant(c, k.value, c.Value(k.value))
				return &Export{Sort: "constant", Type: value.T.Code, Value: value.Words}
			})
		}
	case *layout:
		add(d.common, d.name, d.name.Text, func(c *check.Checker) *Export {
			return &Export{Sort: "constant", Type: ir.Integer.Code, Value: []word.Word{wordsOf(c, d.fields)}}
		})
		for i, f := range d.fields {
			add(d.common, f.name, "."+f.name.Text, func(c *check.Checker) *Export {
				row := ir.Truth(f.value != nil).Words[0]
				return &Export{Sort: "field", Type: f.t.Code, Value: []word.Word{wordsOf(c, d.fields[:i]), row}}
			})
		}
	case *variables:
		for _, v := range d.list {
			if d.public {
				sort := map[bool]string{true: "variable", false: "buffer"}[v.value == nil]
				add(d.common, v.name, v.name.Text, func(*check.Checker) *Export { return &Export{Sort: sort, Type: v.t.Code} })
			}
		}
	case *procedure:
		if d.public {
			add(d.common, d.heading.Name, d.heading.Text, func(*check.Checker) *Export { return d.export() })
		}
	}
}

func wordsOf(c *check.Checker, fields []definition) word.Word {
	words := 0
	for _, f := range fields {
		count := 1
		if f.value != nil {
			count = integer(c, f.value)
		}
		words += count * f.t.Words()
	}
	return word.Word(words)
}

func (d *procedure) export() *Export {
	e := &Export{Sort: "procedure", Type: d.heading.Type.Code, Pure: d.pure}
	for _, f := range d.heading.Formals {
		e.Formals = append(e.Formals, Formal{f.Text, f.Class, f.Type.Code, f.ByValue})
	}
	return e
}

func (cat *Catalogue) resolve(l *listing) *Export {
	if l.export == nil && l.pending {
		l.home.errors.Add(syntax.Pos{}, syntax.ImproperDeclaration, "a constant depends on itself")
		return &Export{Sort: "constant", Type: ir.Integer.Code, Value: []word.Word{0}}
	}
	if l.export == nil {
		l.pending = true
		l.export = l.describe(cat.checker(l.home))
	}
	return l.export
}

func (cat *Catalogue) checker(m *module) *check.Checker {
	from := func(table map[string]*listing, name string) check.Item {
		if l := table[name]; l != nil {
			return cat.resolve(l).Item(name)
		}
		return nil
	}
	rules := &check.Rules{
		ASCII: true, Logic: check.WhenNeeded, For: check.StepOnce, Unspecified: true,
		Standard: func(name string) check.Item {
			for _, item := range []check.Item{from(m.private, name), intrinsics[name]} {
				if item != nil {
					return item
				}
			}
			return from(cat.public, name)
		},
		Number: func(c *check.Checker, n *syntax.Number) ir.Expr {
			if n.Ten != "d" {
				return nil
			}
			return c.Constant(n, ir.Double)
		},
		Apply: func(c *check.Checker, item check.Item, call *syntax.Apply) check.Item {
			return pointer{c.Convert(call, c.ValueOf(call, item), ir.Integer), ir.Integer}.Apply(c, call)
		},
	}
	return check.New(rules, check.Options{Library: func(name string) check.Item { return from(cat.public, name) }}, m.errors)
}

// Exports describes all that is public, by name. That of a field begins with a period.
func (cat *Catalogue) Exports() map[string]*Export {
	exports := map[string]*Export{}
	for name, l := range cat.public {
		exports[name] = cat.resolve(l)
	}
	return exports
}

// Unit translates one module.
func (cat *Catalogue) Unit(name string) (*ir.Unit, error) {
	m := cat.modules[name]
	var unit *ir.Unit
	if m.errors.Count() == 0 {
		unit, _ = cat.checker(m).Module(m.decls)
	}
	var errs []error
	for _, e := range m.errors.Sorted() {
		errs = append(errs, fmt.Errorf("%s:%d:%d: %s: %s", name, e.Line, e.Column, e.Problem, e.Detail))
	}
	return unit, errors.Join(errs...)
}
