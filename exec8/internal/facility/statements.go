package facility

import (
	"errors"
	"slices"

	"u1108/exec8/internal/control"
	"u1108/exec8/processor"
)

var letters = processor.Letters

var statements = map[string]func(*Run, *control.Statement) (Result, error){
	"ASG":  (*Run).asg,
	"CAT":  (*Run).cat,
	"FREE": (*Run).freeStatement,
	"MODE": (*Run).mode,
	"QUAL": (*Run).qual,
	"USE":  (*Run).use,
}

// Obey carries out @ASG, @CAT, @FREE, @MODE, @QUAL or @USE.
func (r *Run) Obey(s *control.Statement) Result {
	obey, ok := statements[s.Command]
	if !ok {
		return reject(fieldError, "@%s is not a facility statement", s.Command).Result
	}
	return r.patiently(func() Result { return resultOf(obey(r, s)) })
}

func (r *Run) name(f control.Field) (name, error) {
	written, err := f.File()
	if err != nil {
		return name{}, reject(fieldError, "%v", err)
	}
	return r.resolve(written), nil
}

func (r *Run) parseAssignment(s *control.Statement) (a assignment, err error) {
	a = assignment{run: r, options: s.Options}
	if a.name, err = r.name(s.Field(1)); err != nil {
		return a, err
	}
	if a.name.cycle.Signed && a.name.cycle.N > 1 {
		return a, reject(cycleConflict, "the only F-cycle beyond the newest is (+1)")
	}
	if a.wants, err = parseWants(s); err != nil {
		return a, err
	}
	return a, a.checkOptions()
}

// @ASG,options name,type/reserve/granule/maximum
// @ASG,options name,type/units/log/noise,reel/reel/...
func (r *Run) asg(s *control.Statement) (Result, error) {
	a, err := r.parseAssignment(s)
	if err != nil {
		return Result{}, err
	}
	_, err = a.obey()
	if refusal := (*Refusal)(nil); errors.As(err, &refusal) && s.Options.Has('Z') {
		refusal.Held = false
	}
	return a.warnings, err
}

// @CAT,options has the fields of @ASG.
func (r *Run) cat(s *control.Statement) (Result, error) {
	a, err := r.parseAssignment(s)
	if err != nil {
		return Result{}, err
	}
	if err := a.checkNew(); err != nil {
		return Result{}, err
	}
	st, err := a.newStore(pending)
	if err != nil {
		return Result{}, err
	}
	r.system.numberReels(st)
	r.system.enter(st)
	r.system.catalogue(st)
	return Result{}, r.system.commit()
}

// @USE,options internal,external
func (r *Run) use(s *control.Statement) (Result, error) {
	internal, err := s.Field(1).File()
	if err != nil {
		return Result{}, reject(fieldError, "%v", err)
	}
	if internal != (control.FileName{File: internal.File}) {
		return Result{}, reject(fieldError, "the use name %s cannot have a qualifier, a cycle or keys", internal)
	}
	target, err := r.name(s.Field(2))
	if err != nil {
		return Result{}, err
	}
	r.useNames[internal.File] = useName{target, s.Options.Has('I')}
	return Result{}, nil
}

// @QUAL qualifier
func (r *Run) qual(s *control.Statement) (Result, error) {
	if err := control.CheckName("qualifier", string(s.Field(1))); err != nil {
		return Result{}, reject(fieldError, "%v", err)
	}
	r.qualifier = string(s.Field(1))
	return Result{}, nil
}

// @MODE,options name,noise
func (r *Run) mode(s *control.Statement) (Result, error) {
	n, err := r.name(s.Field(1))
	if err != nil {
		return Result{}, err
	}
	f := r.assigned(n)
	switch {
	case f == nil:
		return Result{}, reject(notAssigned, "%s is not assigned", n)
	case f.tape == nil:
		return Result{}, reject(wrongEquipment, "%s is not on a tape unit", f.Name())
	}
	noise, err := number("noise constant", s.Field(2).Sub(1))
	if err != nil {
		return Result{}, err
	}
	return Result{}, f.tape.setModes(s.Options, noise)
}

// @FREE,options name
func (r *Run) freeStatement(s *control.Statement) (Result, error) {
	n, err := r.name(s.Field(1))
	if err != nil {
		return Result{}, err
	}
	f, has := r.assigned(n), s.Options.Has
	written, _ := s.Field(1).File()
	_, isUseName := r.useNames[written.String()]
	if f != nil && has('D') && f.store.state == catalogued && !f.hasKeys {
		return Result{}, f.needKeys()
	}
	if isUseName && (f == nil && !has('R') || has('A') || has('B')) {
		delete(r.useNames, written.File)
	}
	if f == nil {
		if isUseName && has('A') {
			return Result{}, nil
		}
		return Result{Status: notAssigned, Cause: n.String() + " is not assigned"}, nil
	}
	if has('X') {
		f.exclusive = f.store.state == pending
		r.system.wake()
	}
	keep := has('A') || has('X') || has('B') && isUseName && len(r.UseNames(f)) > 0
	if keep && s.Options&letters("RD") == 0 {
		return Result{}, nil
	}
	return Result{}, r.freeAsAsked(f, s.Options)
}

func (r *Run) freeAsAsked(f *File, options processor.Options) error {
	if !options.Has('R') {
		for _, internal := range r.UseNames(f) {
			delete(r.useNames, internal)
		}
	}
	how := normalEnd
	if options.Has('D') || options.Has('I') && f.store.state == pending {
		how = discard
	}
	err := r.free(f, how)
	if f.store.state != temporary {
		err = errors.Join(err, r.system.commit())
	}
	return err
}

// ending is the way in which an assignment ends.
type ending int

const (
	normalEnd ending = iota
	errorEnd
	discard
)

// free ends an assignment, and catalogues or deletes the file as its options say.
func (r *Run) free(f *File, how ending) (err error) {
	s, st, has := r.system, f.store, f.options.Has
	isThis := func(other *File) bool { return other == f }
	if r.files[st.File] = slices.DeleteFunc(r.files[st.File], isThis); len(r.files[st.File]) == 0 {
		delete(r.files, st.File)
	}
	st.users, f.freed = slices.DeleteFunc(st.users, isThis), true
	if f.tape != nil {
		err = f.tape.dismount()
	}
	switch st.state {
	case pending:
		if how == normalEnd || how == errorEnd && has('U') {
			s.catalogue(st)
		} else {
			s.remove(st)
		}
	case catalogued:
		if how == discard || has('K') || how == normalEnd && has('D') {
			s.remove(st)
		} else {
			s.touch(st)
		}
	}
	r.mustSave = r.mustSave || st.unsaved
	st.retire()
	s.wake()
	return err
}
