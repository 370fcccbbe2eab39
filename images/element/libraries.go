package element

// Library is a file, an element or an element of a file in which a compiler was told
// that external procedures are (UP-7636 10.3.2). Any part may be empty.
type Library struct{ Qualifier, File, Element, Version string }

// firstLibraryKind begins four kinds of group, one for each part of a Library. They are our
// own: the period's compiler wrote a map instead.
const firstLibraryKind = 0o60

func (l *Library) parts() []*string { return []*string{&l.Qualifier, &l.File, &l.Element, &l.Version} }

// AddLibrary asks that a collection which includes r shall search a file, or include an element.
func (r *Relocatable) AddLibrary(l Library) {
	for i, part := range l.parts() {
		r.Groups = append(r.Groups, Group{*part, firstLibraryKind + i, []int{0}})
	}
}

// Libraries returns what AddLibrary has been given.
func (r *Relocatable) Libraries() (libraries []Library) {
	var l Library
	for _, g := range r.Groups {
		if parts, i := l.parts(), g.Kind-firstLibraryKind; i >= 0 && i < len(parts) {
			if *parts[i] = g.Name; i == len(parts)-1 {
				libraries = append(libraries, l)
			}
		}
	}
	return libraries
}
