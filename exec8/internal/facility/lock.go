package facility

import (
	"slices"

	"u1108/cpu"
)

// lockLimit is how long a lock may keep another activity waiting.
const lockLimit = 12 * cpu.Second

// lock keeps other activities from some words between a read and the write that follows it.
type lock struct {
	run        *Run
	owner      any
	first, end int
	waiting    []func()
	timer      *cpu.Event
	broken     bool // it timed out, and its owner has yet to be told
}

func (l *lock) overlaps(first, words int) bool { return first < l.end && l.first < first+max(words, 1) }

// awaitLock puts a request by if another activity has locked its words, and reports whether it did.
func (f *File) awaitLock(r Request, retry func()) bool {
	clock := f.store.system.Machine.Clock
	for _, l := range f.store.locks {
		if l.owner != r.Owner && !l.broken && l.overlaps(r.Address*f.unit(), r.Count) {
			if l.waiting = append(l.waiting, retry); l.timer == nil {
				l.timer = clock.After(lockLimit, func() {
					l.broken, l.timer = true, nil
					l.open(clock)
				})
			}
			return true
		}
	}
	return false
}

func (l *lock) open(clock *cpu.Clock) {
	if l.timer != nil {
		l.timer.Cancel()
	}
	for _, retry := range l.waiting {
		clock.After(0, retry)
	}
	l.waiting, l.timer = nil, nil
}

// dropLocks opens the locks that match, and returns how many there were and whether one had timed out.
func (st *store) dropLocks(matches func(*lock) bool) (n int, broken bool) {
	st.locks = slices.DeleteFunc(st.locks, func(l *lock) bool {
		if !matches(l) {
			return false
		}
		n, broken = n+1, broken || l.broken
		l.open(st.system.Machine.Clock)
		return true
	})
	return n, broken
}

func (op *operation) owns(l *lock) bool {
	return l.owner == op.Owner && l.overlaps(op.start(), op.Request.Count)
}

func (op *operation) readAndLock() error {
	r, st := op.file.run, op.file.store
	if err := op.read(); err != nil {
		return err
	}
	if !slices.ContainsFunc(st.locks, op.owns) {
		st.locks = append(st.locks, &lock{run: r, owner: op.Owner, first: op.start(), end: op.start() + op.Request.Count})
	}
	if !slices.Contains(r.locked, st) {
		r.locked = append(r.locked, st)
	}
	return nil
}

// endLock opens the activity's lock on the words. It reports false if that had timed out.
func (op *operation) endLock() bool {
	if _, broken := op.file.store.dropLocks(op.owns); broken {
		op.Status = LockTimedOut
	}
	return op.Status == Done
}

func (op *operation) unlock() error {
	if !slices.ContainsFunc(op.file.store.locks, op.owns) {
		op.fail(BadLock, "the activity has no lock at address %d of %s", op.Address, op.file.Name())
	}
	op.endLock()
	return nil
}

func (r *Run) unlockAll() {
	for _, st := range r.locked {
		st.dropLocks(func(l *lock) bool { return l.run == r })
	}
	r.locked = nil
}
