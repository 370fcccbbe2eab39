package facility

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"time"

	"u1108/exec8/internal/control"
)

// DumpFile is where the Exec leaves a program's storage for @PMD.
const DumpFile = "DIAG$"

// Identity is what the facilities need from a @RUN statement.
type Identity struct {
	RunID, Account, Project string
	Demand                  bool
}

// Run is one run's view of the files.
type Run struct {
	Identity
	// Wait blocks the run until done has been called, and reports false if it cannot. Without
	// it, or after false, a request for what another run has is refused and marked Held.
	Wait func(start func(done func())) bool

	system    *System
	account   *account
	qualifier string // from @QUAL

	files     map[string][]*File // by file name, in order of assignment
	serial    int                // assignments so far
	useNames  map[string]useName
	transient []*File // to be freed when the step ends
	locked    []*store
	blockers  []*Run // those it last had to wait for
	waiting   bool
	mustSave  bool  // it has had a catalogued file
	failure   error // of a release that had no one to tell
}

type useName struct {
	target    name
	transient bool
}

// name is a file name with its qualifier filled in.
type name struct {
	key
	cycle             control.Cycle
	readKey, writeKey string
	bare              bool // only the file part was written
}

func (n name) String() string {
	return control.FileName{Qualifier: n.qualifier, File: n.file, Cycle: n.cycle}.String()
}

// Open starts a run, with TPF$ and DIAG$ assigned.
func (s *System) Open(id Identity) *Run {
	r := &Run{Identity: id, system: s, account: new(account), files: map[string][]*File{}, useNames: map[string]useName{}}
	r.workspace("TPF$")
	r.workspace(DumpFile)
	return r
}

// workspace keeps off the FASTRAND what every program needs, and what someone at a terminal waits for.
func (r *Run) workspace(file string) *File {
	f := r.system.scratchFile(r.Project, file, unitTracks)
	f.store.brisk = r.Demand || file == DumpFile
	return r.attach(f)
}

func (r *Run) attach(f *File) *File {
	r.serial++
	f.run, f.account, f.serial = r, r.account, r.serial
	f.store.users = append(f.store.users, f)
	r.files[f.store.File] = append(r.files[f.store.File], f)
	return f
}

// resolve follows a use name and supplies the qualifier.
func (r *Run) resolve(written control.FileName) name {
	n := name{key: key{written.Qualifier, written.File}, cycle: written.Cycle}
	n.bare = !written.Starred && written.Qualifier == "" && !written.Cycle.Given
	if use, ok := r.useNames[written.File]; ok && n.bare {
		n = use.target
	} else if written.Starred {
		n.qualifier = cmp.Or(n.qualifier, r.qualifier)
	}
	n.qualifier = cmp.Or(n.qualifier, r.Project)
	n.readKey, n.writeKey = cmp.Or(written.ReadKey, n.readKey), cmp.Or(written.WriteKey, n.writeKey)
	return n
}

// exact returns the assignment that a name means, or nil. A relative cycle
// goes on meaning what it did when it was assigned.
func (r *Run) exact(n name) *File {
	for _, f := range r.files[n.file] {
		sameCycle := f.asked.N == n.cycle.N && (n.cycle.N <= 0 || f.asked.Signed == n.cycle.Signed)
		if f.store.key() == n.key && sameCycle {
			return f
		}
	}
	st := r.system.lookup(n.key, n.cycle)
	for _, f := range r.files[n.file] {
		if f.store == st {
			return f
		}
	}
	return nil
}

// assigned is exact, but lets a bare name mean any assignment with that file part.
func (r *Run) assigned(n name) *File {
	if f := r.exact(n); f != nil || !n.bare || len(r.files[n.file]) == 0 {
		return f
	}
	return r.files[n.file][0]
}

// Internal returns the file that a name in a packet means, or nil if none is assigned.
func (r *Run) Internal(internal string) *File {
	if use, ok := r.useNames[internal]; ok {
		return r.assigned(use.target)
	}
	if files := r.files[internal]; len(files) > 0 {
		return files[0]
	}
	return nil
}

// File returns the file that a statement names; with no name, TPF$. A catalogued
// file that is not assigned is assigned until the step ends. The error is a *Refusal.
func (r *Run) File(written control.FileName) (*File, error) { return r.file(written, "A") }

// Entry is File for work on the directory entry: a disabled file will do, and no tape is mounted.
func (r *Run) Entry(written control.FileName) (*File, error) { return r.file(written, "AQY") }

func (r *Run) file(written control.FileName, options string) (*File, error) {
	written.File = cmp.Or(written.File, "TPF$")
	n := r.resolve(written)
	f := r.assigned(n)
	switch {
	case f != nil && !f.implicit && n.readKey+n.writeKey == "":
		return f, nil
	case f == nil && n.bare && n.file == "TPF$" && r.system.lookup(n.key, n.cycle) == nil:
		return r.workspace(n.file), nil
	}
	result := r.patiently(func() Result {
		var err error
		f, err = (&assignment{run: r, name: n, options: letters(options), implicit: true}).obey()
		return resultOf(Result{}, err)
	})
	if result.Rejected() {
		return nil, &Refusal{result}
	}
	return f, nil
}

// Assigned returns the run's files in the order of their assignment.
func (r *Run) Assigned() []*File {
	files := slices.Concat(slices.Collect(maps.Values(r.files))...)
	slices.SortFunc(files, func(a, b *File) int { return a.serial - b.serial })
	return files
}

// UseNames returns the names that @USE has given a file, in order.
func (r *Run) UseNames(f *File) []string {
	var names []string
	for internal, use := range r.useNames {
		if use.target.file == f.store.File && r.assigned(use.target) == f {
			names = append(names, internal)
		}
	}
	slices.Sort(names)
	return names
}

// hold refuses a request for something that other runs have. The refusal is
// Held unless one of them is itself waiting for this run.
func (r *Run) hold(refusal *Refusal, others ...*Run) *Refusal {
	r.blockers, refusal.Held = others, len(others) > 0
	seen := map[*Run]bool{}
	for queue := slices.Clone(others); len(queue) > 0; queue = queue[1:] {
		other := queue[0]
		if other == r {
			refusal.Held = false
			refusal.Cause += ", and the runs would wait for each other for ever"
			break
		}
		if other.waiting && !seen[other] {
			seen[other] = true
			queue = append(queue, other.blockers...)
		}
	}
	return refusal
}

// patiently makes a request again each time that another run lets something go, for as long as it is held.
func (r *Run) patiently(request func() Result) Result {
	for {
		if result := request(); !result.Held || r.Wait == nil || !r.Wait(r.whenReleased) {
			return result
		}
	}
}

func (r *Run) whenReleased(retry func()) {
	r.waiting = true
	r.system.waiting = append(r.system.waiting, func() {
		r.waiting = false
		retry()
	})
}

// EndStep frees the files that were assigned only for the statement that has just ended.
func (r *Run) EndStep() { r.freeTransient(func(f *File) bool { return f.implicit && f.holds == 0 }) }

// EndProgram is EndStep after a program, which also ends its locks and whatever had option I.
func (r *Run) EndProgram() {
	r.unlockAll()
	maps.DeleteFunc(r.useNames, func(_ string, use useName) bool { return use.transient })
	r.freeTransient(func(f *File) bool { return !f.implicit && f.options.Has('I') && !f.IsTape() })
	r.EndStep()
}

func (r *Run) freeTransient(due func(*File) bool) {
	kept := r.transient[:0]
	for _, f := range r.transient {
		switch {
		case f.freed:
		case due(f):
			if err := r.free(f, normalEnd); err != nil {
				r.failure = err
			} else if !f.implicit {
				r.failure = cmp.Or(r.system.commit(), r.failure)
			}
		default:
			kept = append(kept, f)
		}
	}
	r.transient = kept
}

// End frees every file, and returns once the site and the tape images have them.
func (r *Run) End(normal bool) error {
	r.unlockAll()
	r.waiting = false
	err, how := r.failure, errorEnd
	if normal {
		how = normalEnd
	}
	for _, f := range r.Assigned() {
		err = errors.Join(err, r.free(f, how))
	}
	if r.mustSave {
		err = errors.Join(err, r.system.commit())
	}
	return err
}

// Settle plays the motion that the run owes, and then calls done.
func (r *Run) Settle(done func()) { r.account.settle(done) }

// IOTime returns how long the drums and tapes have worked for the run.
func (r *Run) IOTime() time.Duration { return r.account.spent }
