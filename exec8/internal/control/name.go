package control

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Cycle is the F-cycle of a file or the cycle of an element.
// The zero Cycle, like (0) after a file name, means the newest.
type Cycle struct {
	Given  bool
	Signed bool // written +n or -n, and so relative to the newest
	N      int
}

// String returns the cycle as it stands between its parentheses.
func (c Cycle) String() string {
	switch {
	case !c.Given:
		return ""
	case c.Signed:
		return fmt.Sprintf("%+d", c.N)
	}
	return strconv.Itoa(c.N)
}

// FileName is qualifier*file(cycle)/readkey/writekey.
type FileName struct {
	Qualifier string
	Starred   bool // an asterisk was written; with no qualifier before it, that of @QUAL is meant
	File      string
	Cycle     Cycle
	ReadKey   string
	WriteKey  string
}

// String returns the name without its keys and period.
func (n FileName) String() string {
	text := n.File
	if n.Starred || n.Qualifier != "" {
		text = n.Qualifier + "*" + text
	}
	if n.Cycle.Given {
		text += "(" + n.Cycle.String() + ")"
	}
	return text
}

// ElementName is file.element/version(cycle), of which any part may be missing.
// With no File the element is in TPF$; with no Element the whole file is meant.
type ElementName struct {
	File     FileName
	SameFile bool // a leading period stood for the previous field's file
	Element  string
	Version  string
	Cycle    Cycle
}

// String returns the name without keys.
func (n ElementName) String() string {
	text := n.Element
	if n.File.File != "" {
		text = n.File.String() + "." + text
	}
	if n.Version != "" {
		text += "/" + n.Version
	}
	if n.Cycle.Given {
		text += "(" + n.Cycle.String() + ")"
	}
	return text
}

// File reads f as a file name, whose final period is optional.
func (f Field) File() (FileName, error) {
	text, after, _ := strings.Cut(string(f), ".")
	if strings.Trim(after, ".") != "" {
		return FileName{}, fmt.Errorf("%s names an element where a file is wanted", f)
	}
	var n FileName
	parts := append(strings.Split(text, "/"), "", "")
	if len(parts) > 5 {
		return n, fmt.Errorf("%s has more than a read key and a write key", f)
	}
	n.File, n.ReadKey, n.WriteKey = parts[0], parts[1], parts[2]
	if qualifier, file, starred := strings.Cut(n.File, "*"); starred {
		n.Qualifier, n.File, n.Starred = qualifier, file, true
	}
	var err error
	if n.File, n.Cycle, err = cutCycle(n.File); err != nil {
		return n, err
	}
	switch {
	case n.File == "":
		return n, errors.New("the file name is missing")
	case len(n.ReadKey) > 6 || len(n.WriteKey) > 6:
		return n, fmt.Errorf("a key of %s is longer than 6 characters", n)
	}
	if err := CheckName("qualifier", n.Qualifier); err != nil {
		return n, err
	}
	return n, CheckName("file name", n.File)
}

// Element reads f as the name of an element, or of a file if it ends in a period.
// A version may hold asterisks, which FURPUR takes as matching any character.
func (f Field) Element() (ElementName, error) {
	var n ElementName
	var err error
	file, text, hasFile := strings.Cut(string(f), ".")
	switch {
	case !hasFile:
		text = file
	case file == "":
		n.SameFile = true
	default:
		if n.File, err = Field(file).File(); err != nil {
			return n, err
		}
	}
	if text, n.Cycle, err = cutCycle(strings.TrimPrefix(text, ".")); err != nil {
		return n, err
	}
	n.Element, n.Version, _ = strings.Cut(text, "/")
	if err := CheckName("element name", n.Element); err != nil {
		return n, err
	}
	return n, CheckName("version", strings.ReplaceAll(n.Version, "*", "$"))
}

// Element reads field n as an element name, and resolves a leading period.
func (s *Statement) Element(n int) (ElementName, error) {
	name, err := s.Field(n).Element()
	if err != nil || !name.SameFile {
		return name, err
	}
	for earlier := n - 1; earlier >= 1; earlier-- {
		field := s.Field(earlier)
		if previous, err := field.Element(); field != "" && !previous.SameFile {
			name.File = previous.File
			return name, err
		}
	}
	return name, nil
}

// CheckName reports why text cannot be a name of some kind. It allows the empty name.
func CheckName(kind, text string) error {
	switch {
	case strings.Trim(text, letters+digits+"-$") != "":
		return fmt.Errorf("the %s %s may hold only letters, digits, - and $", kind, text)
	case len(text) > 12:
		return fmt.Errorf("the %s %s is longer than 12 characters", kind, text)
	}
	return nil
}

func cutCycle(text string) (name string, c Cycle, err error) {
	name, rest, given := strings.Cut(text, "(")
	if !given {
		return name, c, nil
	}
	number, closed := strings.CutSuffix(rest, ")")
	n, err := strconv.Atoi(number)
	if err != nil || !closed || n < -999 || n > 999 {
		return name, c, fmt.Errorf("the cycle of %s is not a number of up to three digits in parentheses", text)
	}
	return name, Cycle{Given: true, Signed: strings.ContainsAny(number, "+-"), N: n}, nil
}
