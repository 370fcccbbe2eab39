package os360

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

// job is what some job steps say about one program (Programmer's Guide, section 2).
// A source without job control is a job whose only part is that source.
type job struct {
	present  bool
	sources  []span // precompiled procedures, and then the program
	input    span   // SYSIN of the step that executes it
	dataSets []dataSet
	long     bool
	ignored  []statement
	end      int // where the steps of another program begin

	compiling bool // the present step has yet to be given its source
	linking   bool
}

// dataSet is a DD statement for one of ALGLDD01 to ALGLDD15.
type dataSet struct {
	number, length int
	printed        bool
	statement
}

var (
	jobStart     = regexp.MustCompile(`^//\S* +(JOB|EXEC)\b|^//\*|^/\*[A-Z]`)
	compilerStep = regexp.MustCompile(`^(PROC=)?ALG(OL?)?F?C(L|LG|G)?(,|$)|^PGM=(ALGOL|IEX00)(,|$)`)
	linkerStep   = regexp.MustCompile(`^PGM=(IEWL|HEWL|LINKEDIT)`)
	longField    = regexp.MustCompile(`\bPARM(\.ALGOL)?=(['(][^')]*\b)?(LONG|LP)\b`)
	dataSetName  = regexp.MustCompile(`^ALGLDD(0[1-9]|1[0-5])$`)
	lengthField  = regexp.MustCompile(`\bLRECL=(\d{1,4})\b`)
	controlField = regexp.MustCompile(`\bRECFM=[A-Z]*A\b`)
	procedureTop = regexp.MustCompile(`^('COMMENT'.*?(;|\.,))*('(REAL|INTEGER|BOOLEAN)')?'PROCEDURE'`)
)

func readJob(lines []string) *job {
	plain := &job{sources: []span{{0, len(lines)}}}
	first := slices.IndexFunc(lines, func(line string) bool { return line != "" })
	if first < 0 || !jobStart.MatchString(fields(lines[first])) {
		return plain
	}
	j := &job{present: true, end: len(lines)}
	statements := readStatements(lines)
	if !markCompilations(statements, lines) {
		return plain
	}
	for _, s := range statements {
		if (s.operation == "JOB" || s.compiles) && j.hasProgram(lines) {
			j.end = s.start
			break
		}
		if !j.obey(s) {
			j.ignored = append(j.ignored, s)
		}
	}
	return j
}

// markCompilations finds the steps that call the compiler, and reports whether there are any.
// A procedure of the installation's own is known by the program that it is given.
func markCompilations(statements []statement, lines []string) (found bool) {
	step := &statement{}
	for i, s := range statements {
		switch {
		case s.operation == "EXEC":
			step = &statements[i]
			step.compiles = compilerStep.MatchString(s.operands)
		case step.operation == "" || strings.HasPrefix(step.operands, "PGM="):
		case strings.HasSuffix(s.name, "SYSIN") && strings.HasPrefix(s.data.squeezed(lines), "'BEGIN'"):
			step.compiles = true
		}
		found = found || step.compiles
	}
	return found
}

// hasProgram reports whether the last source so far is more than a procedure.
func (j *job) hasProgram(lines []string) bool {
	return j.sources != nil && !procedureTop.MatchString(j.sources[len(j.sources)-1].squeezed(lines))
}

// obey reports whether a statement means anything here.
func (j *job) obey(s statement) bool {
	step, ddname, qualified := strings.Cut(s.name, ".")
	if !qualified {
		step, ddname = "", step
	}
	switch {
	case s.operation == "EXEC":
		j.compiling, j.linking = s.compiles, linkerStep.MatchString(s.operands)
		j.long = j.long || j.compiling && longField.MatchString(s.operands)
		return j.compiling
	case s.operation != "DD" || step == "LKED" || j.linking:
		return false
	case ddname == "SYSIN" && s.inStream && j.compiling && step != "GO":
		j.sources, j.compiling = append(j.sources, s.data), false
		return true
	case ddname == "SYSIN" && s.inStream && j.sources != nil && j.input == span{}:
		j.input = s.data
		return true
	case dataSetName.MatchString(ddname):
		return j.define(ddname, s)
	}
	return false
}

func (j *job) define(ddname string, s statement) bool {
	set := dataSet{statement: s, printed: strings.Contains(s.operands, "SYSOUT=")}
	set.number, _ = strconv.Atoi(ddname[len(ddname)-2:]) // digits, by the pattern
	if field := lengthField.FindStringSubmatch(s.operands); field != nil {
		set.length, _ = strconv.Atoi(field[1])
		if controlField.MatchString(s.operands) {
			set.length = max(0, set.length-1) // the first character moves the paper
		}
	}
	if s.inStream {
		set.length = deck.Columns
	}
	j.dataSets = append(j.dataSets, set)
	return set.printed || set.length > 0
}

// definitions returns the statements that do what the job's DD statements ask.
func (j *job) definitions(lines []string) (body []syntax.Stmt) {
	for _, set := range j.dataSets {
		body = append(body, definition{syntax.Pos{Line: int32(set.start + 1), Column: 1}, set, lines[set.data.start:set.data.end]})
	}
	return body
}

type definition struct {
	syntax.Pos
	set   dataSet
	cards []string
}

func (d definition) Translate(c *check.Checker) ir.Stmt {
	number := ir.Int(int64(d.set.number))
	body := []ir.Stmt{c.Do("define_data_set", number, ir.Int(int64(d.set.length)), ir.Truth(d.set.printed))}
	for _, card := range d.cards {
		body = append(body, c.Do("write_card", number, c.String(d, card, true)))
	}
	return ir.Do(append(body, c.Do("close_set", c.Call("data_set_of", number)))...)
}

// split takes the data cards out of a job. The compiler reads the rest of its control cards itself.
func split(cards []processor.Card) (dialect.Job, bool) {
	lines := make([]string, len(cards))
	for i, card := range cards {
		lines[i] = card.Text
	}
	j := readJob(lines)
	if !j.present {
		return dialect.Job{}, false
	}
	parts := dialect.Job{
		Program: slices.Concat(cards[:j.input.start], cards[j.input.end:j.end]),
		Data:    slices.Clone(cards[j.input.start:j.input.end]),
	}
	if j.end < len(cards) {
		parts.Following = cards[j.end:]
	}
	var ignored []string
	for _, s := range j.ignored {
		ignored = append(ignored, fmt.Sprintf("%s (line %d)", strings.TrimSpace(s.name+" "+s.operation), cards[s.start].Line))
	}
	if ignored != nil {
		parts.Notes = []string{"taken as an OS/360 job; these cards are ignored: " + strings.Join(ignored, ", ")}
	}
	return parts, true
}
