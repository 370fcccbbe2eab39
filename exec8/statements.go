package exec8

import (
	"fmt"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/furpur"
	"u1108/exec8/processor"
)

// statement is a row of the table of control statements.
type statement struct {
	obey       func(*run, *control.Statement) error
	advance    int  // lines before its echo
	afterError bool // it is still obeyed in error mode
	csf        bool // a program may submit it by CSF$
	facility   bool // its result is a facility status word
}

const newPage = processor.NewPage

// statements is filled by init, because its functions look statements up in it.
var statements map[string]statement

func init() {
	facility := statement{obey: (*run).obeyFacility, advance: 2, csf: true, facility: true}
	checkpoint := statement{obey: (*run).checkpoint, advance: 2, csf: true}
	statements = map[string]statement{
		"":    {obey: (*run).ignore, advance: 1, afterError: true}, // a comment or a lone label
		"RUN": {obey: (*run).runCard, advance: 1},
		"FIN": {obey: (*run).fin, advance: 2, afterError: true},
		"EOF": {obey: (*run).ignore, advance: 1},
		"END": {obey: (*run).ignore, advance: 1},

		"ASG": facility, "CAT": facility, "FREE": facility, "USE": facility, "QUAL": facility, "MODE": facility,
		"CKPT": checkpoint, "CKPAR": checkpoint, "RSTRT": checkpoint, "RSPAR": checkpoint,

		"ADD":   {obey: (*run).add, advance: 2, afterError: true, csf: true},
		"START": {obey: (*run).start, advance: 2, csf: true},
		"SETC":  {obey: (*run).setCondition, advance: 2, afterError: true},
		"TEST":  {obey: (*run).test, advance: 2, afterError: true},
		"JUMP":  {obey: (*run).jump, advance: 2, afterError: true},

		"HDG":   {obey: (*run).heading, advance: 4},
		"MSG":   {obey: (*run).message, advance: 4},
		"LOG":   {obey: (*run).log, advance: 2, csf: true},
		"BRKPT": {obey: (*run).breakpoint, advance: 4, csf: true},
		"SYM":   {obey: (*run).sym, advance: 2, csf: true},

		"XQT":  {obey: (*run).execute, advance: newPage},
		"PMD":  {obey: (*run).postMortem, advance: 4, afterError: true},
		"ELT":  {obey: (*run).element, advance: newPage},
		"DATA": {obey: (*run).data, advance: newPage},
		"PDP":  {obey: (*run).procedures, advance: newPage},
		"MAP":  {obey: (*run).collect, advance: newPage},
	}
}

// statementFor returns a command's row. One that has none is a processor call.
func statementFor(command string) statement {
	if row, ok := statements[command]; ok {
		return row
	}
	if furpur.Is(command) {
		return statement{obey: (*run).furpur, advance: 4}
	}
	return statement{obey: (*run).callProcessor, advance: newPage}
}

func (r *run) ignore(*control.Statement) error { return nil }

func (r *run) checkpoint(s *control.Statement) error {
	return fmt.Errorf("@%s is not implemented: this system has no checkpoints", s.Command)
}

// runCard only checks @RUN, which took effect when the run was scheduled.
func (r *run) runCard(s *control.Statement) error {
	if r.steps > 0 {
		return &refusal{"RUN ALREADY ACTIVE", "@RUN can only be the first statement of a run; end this one with @FIN, or use @START"}
	}
	card := control.DefaultRunCard
	if err := card.Apply(s, 1); err != nil {
		return err
	}
	if r.id != r.card.ID && r.bare == nil {
		r.print(1, fmt.Sprintf("DUPLICATE RUN-ID %s CHANGED TO %s", r.card.ID, r.id))
	}
	if r.terminal != nil {
		r.print(1, r.m.Now().Format("DATE: 010206      TIME: 150405"))
	}
	return nil
}

func (r *run) fin(*control.Statement) error {
	r.finished = true
	return nil
}
