package eru

import "testing"

// The last name of each run in the tables shows that none before it is missing.
func TestNamesAndValues(t *testing.T) {
	for name, index := range map[string]int{
		"IOW$": 0o3, "CSF$": 0o17, "II$": 0o27, "FITEM$": 0o32, "CMI$": 0o47, "CADD$": 0o57, "UNLCK$": 0o67,
		"APCHCA$": 0o77, "PFUWL$": 0o107, "LOAD$": 0o111, "FACIL$": 0o114, "SNAP$": 0o126, "PRTCN$": 0o137,
		"ACT$": 0o147, "PRTCA$": 0o155, "AREADA$": 0o167, "RLIST$": 0o175,
	} {
		if got, ok := Value(name); !ok || got != index || Request(index) != name {
			t.Errorf("%s is %#o, and %#o is %s", name, got, index, Request(index))
		}
	}
	for name, code := range map[string]int{"ACQ$": 0o16, "ABR$": 0o27, "BSRD$": 0o37, "SCRB$": 0o44, "FSF$": 0o52} {
		if got, ok := Value(name); !ok || got != code {
			t.Errorf("%s is %#o, not %#o", name, got, code)
		}
	}
}

func TestUnknownNamesAndValues(t *testing.T) {
	for _, name := range []string{"", "ADLT$"} {
		if _, ok := Value(name); ok {
			t.Errorf("%q has a value", name)
		}
	}
	if got := Request(-1) + Request(4) + Request(0o1000) + DirectoryFunction(0o77); got != "" {
		t.Errorf("unused values are named %q", got)
	}
}
