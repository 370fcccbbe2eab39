package facility

import (
	"math/bits"
	"strings"

	"u1108/cpu/word"
	"u1108/exec8/processor"
	"u1108/images/site"
)

// assignment is a request to assign or catalogue a file.
type assignment struct {
	run      *Run
	name     name
	options  processor.Options
	wants    wants
	implicit bool // made by the Exec for one step
	warnings Result
}

// exclusiveOptions lists the sets of which a statement may give only one.
var exclusiveOptions = []string{"ACTU", "CDKTU", "RW", "LMHV", "EO", "BI"}

func (a *assignment) checkOptions() error {
	for _, set := range exclusiveOptions {
		if given := a.options & letters(set); bits.OnesCount32(uint32(given)) > 1 {
			return reject(optionConflict, "options %s exclude each other", strings.Join(strings.Split(spell(given), ""), " and "))
		}
	}
	return nil
}

func spell(options processor.Options) (text string) {
	for letter := 'A'; letter <= 'Z'; letter++ {
		if options.Has(letter) {
			text += string(letter)
		}
	}
	return text
}

func (a *assignment) any(options string) bool { return a.options&letters(options) != 0 }

func (a *assignment) obey() (*File, error) {
	r, n := a.run, a.name
	f, st := r.exact(n), r.system.lookup(n.key, n.cycle)
	if f == nil && (a.implicit || a.any("A") && st == nil) {
		f = r.assigned(n)
	}
	switch {
	case f != nil:
		return f, a.again(f)
	case a.any("CU"):
		if err := a.checkNew(); err != nil {
			return nil, err
		}
		return a.create(pending)
	case st == nil && !a.any("T") && r.system.isStandard(n.key):
		return a.standard()
	case st == nil && a.any("ADK"):
		return nil, reject(notCatalogued, "%s is not catalogued", n)
	case st == nil || a.any("T"):
		return a.create(temporary)
	}
	return a.existing(st)
}

// checkNew makes sure that the directory has room for the name.
func (a *assignment) checkNew() error {
	switch st := a.run.system.lookup(a.name.key, a.name.cycle); {
	case st == nil:
		return nil
	case st.state == pending && st.users[0].run != a.run:
		return a.checkSharing(st, nil)
	default:
		return reject(alreadyCatalogued, "%s is already catalogued; %s(+1) would be a new F-cycle", st, st.key())
	}
}

func (a *assignment) newStore(state state) (*store, error) {
	r, n := a.run, a.name
	st := &store{system: r.system, state: state, Entry: site.Entry{
		Qualifier: n.qualifier, File: n.file, Generation: max(n.cycle.N, 1),
		Project: r.Project, Account: r.Account, Referenced: r.system.Now(),
	}}
	a.wants.describe(&st.Entry)
	if st.equipment().isTape() {
		st.Modes = spell(a.options & letters(modeOptions))
	} else if st.Reserve > unitTracks {
		return nil, reject(notAvailable, "a reserve of %d tracks is more than the %d that a file may hold", st.Reserve, unitTracks)
	}
	if state == temporary {
		return st, nil
	}
	st.ReadKey, st.WriteKey = n.readKey, n.writeKey
	st.Public, st.ReadOnly, st.WriteOnly = a.any("P"), a.any("R"), a.any("W")
	return st, r.system.placeCycle(st, n.cycle)
}

func (a *assignment) create(state state) (*File, error) {
	st, err := a.newStore(state)
	if err != nil {
		return nil, err
	}
	f := &File{store: st, canRead: true, canWrite: true, hasKeys: true, exclusive: state == pending}
	if err := a.complete(f); err != nil {
		return nil, err
	}
	if state == pending {
		a.run.system.enter(st)
	}
	return f, nil
}

func (a *assignment) existing(st *store) (*File, error) {
	f := &File{store: st, exclusive: a.any("X")}
	if st.state == pending {
		return nil, a.checkSharing(st, f)
	}
	if !st.OpenTo(a.run.Project) {
		return nil, reject(privateFile, "%s is private to project %s", st, st.Project)
	}
	if err := a.checkAccess(f); err != nil {
		return nil, err
	}
	if err := a.checkSharing(st, f); err != nil {
		return nil, err
	}
	if err := a.complete(f); err != nil {
		return nil, err
	}
	a.resize(f)
	st.Referenced = a.run.system.Now()
	st.Assignments++
	return f, nil
}

// complete brings the file within reach and gives it to the run.
func (a *assignment) complete(f *File) error {
	r, st := a.run, f.store
	defer st.retire()
	if err := st.load(); err != nil {
		return err
	}
	if st.Disabled {
		if !a.any("Q") {
			return reject(disabledFile, "%s is disabled, as part of it was lost; @ENABLE or option Q accepts it", st)
		}
		a.warnings.warn(disabledFile, "%s is disabled", st)
	}
	f.run, f.options, f.asked, f.implicit = r, a.options, a.name.cycle, a.implicit
	if a.any("Y") {
		f.canRead, f.canWrite = false, false
	} else if f.IsTape() {
		if err := a.mount(f); err != nil {
			return err
		}
	}
	if len(r.files[st.File]) > 0 {
		a.warnings.warn(nameNotUnique, "another file named %s is assigned, so a program needs a @USE name for this one", st.File)
	} else if use, taken := r.useNames[st.File]; taken && use.target.key != st.key() {
		a.warnings.warn(alreadyUseName, "%s is the use name of another file", st.File)
	}
	if a.implicit || a.any("I") {
		r.transient = append(r.transient, f)
	}
	r.attach(f)
	return nil
}

// again answers a request for a file that the run has already. It may add keys, room or exclusive use.
func (a *assignment) again(f *File) error {
	st := f.store
	switch {
	case a.any("CU") && st.state == catalogued:
		return reject(alreadyAssigned|alreadyCatalogued, "%s is already catalogued and assigned", st)
	case a.any("CU") && st.state == temporary:
		return reject(alreadyAssigned, "%s is already assigned as a temporary file", st.key())
	case !f.implicit:
		a.warnings.warn(alreadyAssigned, "%s is already assigned to this run", f.Name())
	}
	wanted := *f
	wanted.exclusive = f.exclusive || a.any("X")
	if st.state == catalogued {
		if err := a.checkAccess(&wanted); err != nil {
			return err
		}
		if err := a.checkSharing(st, &wanted); err != nil {
			return err
		}
		if f.exclusive && a.any("X") {
			a.warnings.warn(alreadyExclusive, "it has exclusive use already")
		}
		wanted.options |= a.options & letters("DK")
	}
	if f.implicit && !a.implicit {
		wanted.implicit, wanted.options = false, a.options
	}
	*f = wanted
	a.resize(f)
	return nil
}

func (a *assignment) resize(f *File) {
	if f.canWrite && !f.IsTape() {
		a.wants.resize(&f.store.Entry)
	}
}

// checkAccess compares equipment and keys with the directory, and adds to f what they allow.
func (a *assignment) checkAccess(f *File) error {
	st := f.store
	if !a.wants.suits(st.equipment()) {
		status := wrongEquipment
		if f.IsTape() {
			status |= tapeFile
		}
		return reject(status, "%s is catalogued on equipment %s, not %s", st, st.Equipment, a.wants.equipment)
	}
	var refusal Refusal
	check := func(kind, given, kept string, had bool, wrong, surplus, omitted word.Word) bool {
		switch {
		case given == kept, given == "" && had:
			return true
		case given == "":
			a.warnings.warn(omitted, "%s needs its %s key to %[2]s it", st, kind)
		case kept == "":
			refusal.warn(rejected|surplus, "%s has no %s key, but one was given", st, kind)
		default:
			refusal.warn(rejected|wrong, "the %s key of %s is wrong", kind, st)
		}
		return false
	}
	read := check("read", a.name.readKey, st.ReadKey, f.canRead || f.hasKeys, wrongReadKey, surplusReadKey, noReadKey)
	write := check("write", a.name.writeKey, st.WriteKey, f.canWrite || f.hasKeys, wrongWriteKey, surplusWriteKey, noWriteKey)
	if refusal.Rejected() {
		return &refusal
	}
	if f.hasKeys = read && write; a.any("DK") && !f.hasKeys {
		return reject(a.warnings.Status, "%s cannot be deleted without its keys", st)
	}
	f.canRead, f.canWrite = read && !st.WriteOnly, write && !st.ReadOnly
	if st.ReadOnly {
		a.warnings.warn(readOnlyFile, "%s is read-only", st)
	}
	if st.WriteOnly {
		a.warnings.warn(writeOnlyFile, "%s is write-only", st)
	}
	return nil
}

// checkSharing holds the run if it and another cannot both have the file.
func (a *assignment) checkSharing(st *store, f *File) error {
	var others []*Run
	exclusive, doomed := false, false
	for _, user := range st.users {
		if user.run != a.run {
			others = append(others, user.run)
			exclusive, doomed = exclusive || user.exclusive, doomed || user.options&letters("DK") != 0
		}
	}
	switch {
	case len(others) == 0:
		return nil
	case exclusive:
		return a.run.hold(reject(exclusiveToOther, "run %s has exclusive use of %s", others[0].RunID, st), others...)
	case f.exclusive:
		return a.run.hold(reject(sharedWithOther, "run %s is using %s", others[0].RunID, st), others...)
	}
	a.warnings.warn(sharedWithOther, "run %s also has %s", others[0].RunID, st)
	if doomed {
		a.warnings.warn(dueForDeletion, "it is due to be deleted")
	}
	return nil
}
