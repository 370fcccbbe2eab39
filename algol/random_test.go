package algol_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"

	"u1108/cpu/word"
)

// This file makes random programs. Each part of one is its text together with a
// closure that evaluates it, which shares nothing with the compiler.

type (
	// cell is a variable. An integer is n, and a real is x.
	cell struct {
		n int64
		x word.Word
	}

	// activation is the variables, arrays and name parameters of one call.
	activation struct {
		outer  *activation
		owner  *routine
		cells  map[string]*cell
		arrays map[string]*vector
		names  map[string]func() *cell
		world  *world
	}

	vector struct {
		lower, upper []int64
		cells        map[[2]int64]*cell
	}

	world struct {
		printed []int64
		steps   int
	}

	// The ways in which evaluation is cut short.
	fault   string
	jump    struct{ label string }
	tooLong struct{}

	part[T any] struct {
		text string
		eval func(*activation) T
	}
	integer   = part[int64]
	floating  = part[word.Word]
	condition = part[bool]
	variable  = part[*cell]
	statement = part[struct{}]

	// routine is "INTEGER PROCEDURE name(D, V, X, A)": depth and V by value, X by name, and an array.
	routine struct {
		name  string
		outer *routine
		body  statement
	}
)

func (a *activation) cell(name string) *cell {
	for ; ; a = a.outer {
		if c := a.cells[name]; c != nil {
			return c
		}
		if locate := a.names[name]; locate != nil {
			return locate()
		}
	}
}

func (a *activation) array(name string) *vector {
	for a.arrays[name] == nil {
		a = a.outer
	}
	return a.arrays[name]
}

func (v *vector) at(subscripts [2]int64) *cell {
	if v.cells[subscripts] == nil {
		v.cells[subscripts] = &cell{}
	}
	return v.cells[subscripts]
}

// spelling is what differs between the dialects that the programs are written in.
type spelling struct {
	dialect, open, close, not, and, or, div, print string
	relations                                      [6]string
	fold                                           func(string) string
}

var spellings = []spelling{
	{"univac", "(", ")", "NOT", "AND", "OR", "//", "WRITE(%s)", [6]string{"LSS", "LEQ", "EQL", "GEQ", "GTR", "NEQ"}, strings.ToUpper},
	{"algol60", "[", "]", "!", "&", "|", "%", "outinteger(1, %s)", [6]string{"<", "<=", "=", ">=", ">", "!="}, strings.ToLower},
}

// author writes a program. Its lists hold what is in scope.
type author struct {
	*rand.Rand
	spelling
	integers, counters []string
	vectors            []string
	routines           []*routine
	labels             []string
	current            *routine
	serial             int
	plain              bool // no calls and no wild subscripts, so that loops can be optimised
}

func pick[T any](a *author, list []T) T { return list[a.IntN(len(list))] }

func (a *author) fresh(prefix string) string {
	a.serial++
	return fmt.Sprint(prefix, a.serial)
}

// modulus keeps stored values so small that no expression overflows.
const modulus = 97

func (a *author) constant(low, high int64) integer {
	n := low + a.Int64N(high-low+1)
	return integer{fmt.Sprintf("(%d)", n), func(*activation) int64 { return n }}
}

func value(v variable) integer {
	return integer{v.text, func(e *activation) int64 { return v.eval(e).n }}
}

func simple(name string) variable {
	return variable{name, func(e *activation) *cell { return e.cell(name) }}
}

func (a *author) subscript(depth int) integer {
	switch x := a.constant(-2, 2); {
	case len(a.counters) > 0 && a.IntN(4) > 0:
		i := value(simple(pick(a, a.counters)))
		return pick(a, []integer{i, i, a.operate("+", i, x), a.operate("-", x, i), a.operate("*", i, a.constant(-1, 2))})
	case depth > 0 && !a.plain:
		return a.reduce(a.integer(depth-1), pick(a, []int64{7, 7, 7, 7, 7, 7, 7, 15}))
	default:
		return x
	}
}

func (a *author) variable(depth int) variable {
	if a.IntN(2) == 0 {
		return simple(pick(a, a.integers))
	}
	name, subscripts := pick(a, a.vectors), []integer{a.subscript(depth)}
	text := subscripts[0].text
	if a.IntN(4) == 0 {
		name, subscripts = "M", append(subscripts, a.subscript(depth))
		text += ",\n" + subscripts[1].text
	}
	return variable{name + a.open + text + a.close, func(e *activation) *cell {
		var at [2]int64
		v := e.array(name)
		for i, s := range subscripts {
			if at[i] = s.eval(e); at[i] < v.lower[i] || at[i] > v.upper[i] {
				panic(fault("SUBSCRIPT OUT OF RANGE"))
			}
		}
		return v.at(at)
	}}
}

func (a *author) operate(op string, x, y integer) integer {
	return integer{"(" + x.text + op + y.text + ")", func(e *activation) int64 {
		m := x.eval(e)
		switch n := y.eval(e); op {
		case "+":
			return m + n
		case "-":
			return m - n
		case "*":
			return m * n
		default:
			return m / n
		}
	}}
}

func (a *author) reduce(x integer, by int64) integer {
	text := fmt.Sprintf("MOD(%s,%d)", x.text, by)
	if a.dialect != "univac" {
		text = fmt.Sprintf("REST(%s,%d)", x.text, by)
	}
	return integer{text, func(e *activation) int64 { return x.eval(e) % by }}
}

func (a *author) integer(depth int) integer {
	if depth == 0 {
		return pick(a, []integer{a.constant(-9, 9), value(a.variable(0)), value(simple(pick(a, append(a.counters, "G"))))})
	}
	x, y := a.integer(depth-1), a.integer(a.IntN(depth))
	if a.IntN(2) == 0 {
		x, y = y, x
	}
	switch a.IntN(9) {
	case 0:
		return a.operate("*", x, pick(a, []integer{a.constant(-3, 3), value(a.variable(0))}))
	case 1:
		return a.operate(a.div, x, pick(a, []integer{a.constant(1, 5), a.constant(-5, -1)}))
	case 2:
		return integer{"(-" + x.text + ")", func(e *activation) int64 { return -x.eval(e) }}
	case 3:
		c := a.condition(depth - 1)
		return integer{"(IF " + c.text + "\nTHEN " + x.text + "\nELSE " + y.text + ")", func(e *activation) int64 {
			if c.eval(e) {
				return x.eval(e)
			}
			return y.eval(e)
		}}
	case 4:
		r := a.floating(depth)
		return integer{"ENTIER(" + r.text + ")", func(e *activation) int64 {
			n, accuracy := big.NewFloat(r.eval(e).Float64()).Int64()
			if accuracy == big.Above {
				n--
			}
			return n
		}}
	case 5, 6:
		if !a.plain && len(a.routines) > 0 {
			return a.call(depth)
		}
	}
	return a.operate(pick(a, []string{"+", "-"}), x, y)
}

func float(n, denominator int64) word.Word {
	w, _ := word.SingleFromRat(big.NewRat(n, denominator))
	return w
}

func (a *author) floating(depth int) floating {
	if depth == 0 {
		v, tenths := value(a.variable(0)), 1+a.Int64N(40)
		return pick(a, []floating{
			{"R", func(e *activation) word.Word { return e.cell("R").x }},
			{fmt.Sprintf("%d.%d", tenths/10, tenths%10), func(*activation) word.Word { return float(tenths, 10) }},
			{"(" + v.text + "/64)", func(e *activation) word.Word { return float(v.eval(e), 64) }},
		})
	}
	x, y, op := a.floating(depth-1), a.floating(a.IntN(depth)), pick(a, []string{"+", "-", "*"})
	return floating{"(" + x.text + op + "\n" + y.text + ")", func(e *activation) word.Word {
		left := x.eval(e)
		right, operation := y.eval(e), word.Floating{}.Add
		switch op {
		case "-":
			right = right.Not()
		case "*":
			operation = word.Floating{}.Multiply
		}
		pair, _ := operation(left, right)
		return pair.High
	}}
}

func (a *author) condition(depth int) condition {
	if depth > 0 && a.IntN(2) == 0 {
		// The second operand can neither call nor fail, so it does not matter whether it is evaluated.
		x, name, limit := a.condition(depth-1), "G", a.Int64N(9)
		y := fmt.Sprintf("%s %s %d", name, a.relations[4], limit)
		return pick(a, []condition{
			{"(" + a.not + " (" + x.text + "))", func(e *activation) bool { return !x.eval(e) }},
			{"(" + x.text + " " + a.and + " " + y + ")", func(e *activation) bool { return x.eval(e) && e.cell(name).n > limit }},
			{"(" + x.text + " " + a.or + " " + y + ")", func(e *activation) bool { return x.eval(e) || e.cell(name).n > limit }},
		})
	}
	x, y, relation := a.integer(depth), a.integer(a.IntN(depth+1)), a.IntN(6)
	return condition{x.text + " " + a.relations[relation] + "\n" + y.text, func(e *activation) bool {
		m := x.eval(e)
		n := y.eval(e)
		return []bool{m < n, m <= n, m == n, m >= n, m > n, m != n}[relation]
	}}
}

func (a *author) call(depth int) integer {
	r, v, x, array := pick(a, a.routines), a.reduce(a.integer(depth-1), modulus), a.variable(depth-1), pick(a, a.vectors)
	level := integer{"2", func(*activation) int64 { return 2 }}
	if a.current != nil {
		level = integer{"D-1", func(e *activation) int64 { return e.cell("D").n - 1 }}
	}
	callee := r.name + "("
	if a.IntN(3) == 0 {
		callee = "VIA(" + r.name + ","
	}
	return integer{callee + level.text + "," + v.text + ",\n" + x.text + "," + array + ")", func(e *activation) int64 {
		inner := &activation{outer: e, owner: r, world: e.world, arrays: map[string]*vector{"A": e.array(array)},
			names: map[string]func() *cell{"X": func() *cell { return x.eval(e) }}}
		inner.cells = map[string]*cell{"D": {n: level.eval(e)}, "L": {}, r.name: {}}
		inner.cells["V"] = &cell{n: v.eval(e)}
		for inner.outer.owner != r.outer {
			inner.outer = inner.outer.outer
		}
		if inner.cells["D"].n > 0 {
			r.body.eval(inner)
		}
		return inner.cells[r.name].n
	}}
}

func do(text string, obey func(*activation)) statement {
	return statement{text, func(e *activation) struct{} {
		if e.world.steps++; e.world.steps > 3000 {
			panic(tooLong{})
		}
		obey(e)
		return struct{}{}
	}}
}

func (a *author) assign(v variable, x integer) statement {
	x = a.reduce(x, modulus)
	return do(v.text+" :=\n"+x.text, func(e *activation) {
		place := v.eval(e)
		place.n = x.eval(e)
	})
}

func (a *author) statement(depth int) statement {
	switch choice := a.IntN(12); {
	case depth == 0 || choice < 3:
		return a.assign(a.variable(1), a.integer(a.IntN(4)))
	case choice < 6:
		return a.loop(depth)
	case choice < 8:
		c, yes, no := a.condition(2), a.compound(depth-1), a.statement(depth-1)
		return do("IF "+c.text+" THEN "+yes.text+"\nELSE "+no.text, func(e *activation) {
			map[bool]statement{true: yes, false: no}[c.eval(e)].eval(e)
		})
	case choice == 8 && len(a.labels) > 0:
		c, label := a.condition(0), pick(a, a.labels)
		return do("BEGIN IF "+c.text+" THEN GOTO "+label+" END", func(e *activation) {
			if c.eval(e) {
				panic(jump{label})
			}
		})
	case choice == 9 && !a.plain:
		return a.block(depth)
	case choice == 10:
		n := a.reduce(a.integer(2), modulus)
		return do("R := "+n.text+"/32", func(e *activation) {
			x := float(n.eval(e), 32)
			e.cell("R").x = x
		})
	}
	return a.compound(depth - 1)
}

func (a *author) show(x integer) statement {
	return do("SHOW("+x.text+")", func(e *activation) {
		n := x.eval(e)
		e.world.printed = append(e.world.printed, n)
	})
}

func sequence(list []statement) statement {
	texts := make([]string, len(list))
	for i, s := range list {
		texts[i] = s.text
	}
	return do(strings.Join(texts, ";\n"), func(e *activation) {
		for _, s := range list {
			s.eval(e)
		}
	})
}

func (a *author) compound(depth int) statement {
	list := []statement{a.statement(depth)}
	for a.IntN(2) == 0 {
		if list = append(list, a.statement(depth)); !a.plain && a.IntN(2) == 0 {
			list = append(list, a.show(a.integer(2)))
		}
	}
	body := sequence(list)
	return statement{"BEGIN " + body.text + " END", body.eval}
}

// loop has a controlled variable of its own, which is shown afterwards.
func (a *author) loop(depth int) statement {
	name, step := a.fresh("I"), pick(a, []int64{1, 1, 1, 2, -1, -3})
	first := pick(a, []integer{a.constant(-3, 3), a.reduce(a.integer(0), 4)})
	limit := pick(a, []integer{a.constant(-4, 5), value(simple("N")), a.reduce(value(simple("G")), 5)})
	outer := *a
	a.counters, a.plain = append(a.counters[:len(a.counters):len(a.counters)], name), a.plain || a.IntN(2) == 0
	body := a.compound(depth - 1)
	a.counters, a.plain = outer.counters, outer.plain
	text := fmt.Sprintf("BEGIN INTEGER %s; FOR %[1]s := %s STEP %d UNTIL %s DO\n%s;\nN := %[1]s END", name, first.text, step, limit.text, body.text)
	return do(text, func(outer *activation) {
		i := &cell{n: first.eval(outer)}
		e := &activation{outer: outer, owner: outer.owner, world: outer.world, cells: map[string]*cell{name: i}}
		for ; (i.n-limit.eval(e))*step <= 0; i.n += step {
			body.eval(e)
		}
		e.cell("N").n = i.n
	})
}

// block declares an array, and has a label at its end.
func (a *author) block(depth int) statement {
	name, label, extra := a.fresh("B"), a.fresh("E"), a.reduce(a.integer(1), 3)
	outer := *a
	a.vectors, a.labels = append(a.vectors[:len(a.vectors):len(a.vectors)], name), append(a.labels[:len(a.labels):len(a.labels)], label)
	body := a.compound(depth - 1)
	a.vectors, a.labels = outer.vectors, outer.labels
	text := fmt.Sprintf("BEGIN INTEGER ARRAY %s%s-14:15+%s%s;\n%s;\n%s: END", name, a.open, extra.text, a.close, body.text, label)
	return do(text, func(outer *activation) {
		v := &vector{[]int64{-14}, []int64{15 + extra.eval(outer)}, map[[2]int64]*cell{}}
		catch(label, func() {
			body.eval(&activation{outer: outer, owner: outer.owner, world: outer.world, arrays: map[string]*vector{name: v}})
		})
	})
}

func catch(label string, body func()) {
	defer func() {
		if r := recover(); r != nil && r != (jump{label}) {
			panic(r)
		}
	}()
	body()
}

// declare returns the declaration of a new procedure, which may hold another.
func (a *author) declare(nested bool) string {
	r := &routine{name: a.fresh("F"), outer: a.current}
	a.routines = append(a.routines, r)
	outer := *a
	a.current, a.vectors = r, append(a.vectors[:len(a.vectors):len(a.vectors)], "A")
	a.integers = append(a.integers[:len(a.integers):len(a.integers)], "V", "X", "L")
	inner := ""
	if nested {
		inner = a.declare(false)
	}
	r.body = sequence([]statement{a.statement(2), a.assign(simple(r.name), a.integer(2))})
	a.current, a.vectors, a.integers, a.routines = outer.current, outer.vectors, outer.integers, outer.routines
	return fmt.Sprintf("INTEGER PROCEDURE %s(D,V,X,A); VALUE D,V; INTEGER D,V,X; INTEGER ARRAY A;\nBEGIN INTEGER L;\n%sIF D %s 0 THEN BEGIN %s END END;\n",
		r.name, inner, a.relations[4], r.body.text)
}

const preamble = `BEGIN INTEGER G, H, N; REAL R; INTEGER ARRAY P, Q[-14:14], M[-9:9,-8:8];
PROCEDURE SHOW(X); VALUE X; INTEGER X; %s;
INTEGER PROCEDURE REST(X,Y); VALUE X,Y; INTEGER X,Y; REST := X-X %s Y*Y;
INTEGER PROCEDURE VIA(F,D,V,X,A); VALUE D,V; INTEGER PROCEDURE F; INTEGER D,V,X; INTEGER ARRAY A;
  VIA := F(D,V,X,A);
`

// randomProgram returns a source, the numbers that it prints, and the fault that ends it, if any.
// It reports false for a program that takes too long.
func randomProgram(seed uint64, s spelling) (source string, printed []int64, ended fault, ok bool) {
	a := &author{Rand: rand.New(rand.NewPCG(seed, 1108)), spelling: s, integers: []string{"G", "H"}, vectors: []string{"P", "Q"}, labels: []string{"OUT"}}
	source = fmt.Sprintf(preamble, fmt.Sprintf(s.print, "X"), s.div) + a.declare(false) + a.declare(true)
	var work, results []statement
	for range 6 {
		work = append(work, a.statement(3), a.show(a.integer(2)))
	}
	for range 12 {
		results = append(results, a.show(value(a.variable(0))))
	}
	body, ending := sequence(work), sequence(append(results, a.show(value(simple("N")))))
	source = s.fold(source + body.text + ";\nOUT: " + ending.text + "\nEND\n")

	line := func() *vector { return &vector{[]int64{-14}, []int64{14}, map[[2]int64]*cell{}} }
	main := &activation{world: &world{}, cells: map[string]*cell{"G": {}, "H": {}, "N": {}, "R": {}},
		arrays: map[string]*vector{"P": line(), "Q": line(), "M": {[]int64{-9, -8}, []int64{9, 8}, map[[2]int64]*cell{}}}}
	defer func() {
		r := recover()
		if ended, _ = r.(fault); r != nil && ended == "" && r != (tooLong{}) {
			panic(r)
		}
		printed, ok = main.world.printed, r != tooLong{}
	}()
	catch("OUT", func() { body.eval(main) })
	ending.eval(main)
	return
}
