package main

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

func TestFastPathIsCurrent(t *testing.T) {
	want, err := expand(os.DirFS("../../" + sourceDir))
	if err != nil {
		t.Fatal(err)
	}
	got, err := os.ReadFile("../../" + outputFile)
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(got, want) {
		t.Errorf("%s is out of date: run go generate ./cpu", outputFile)
	}
}

func TestUnknownModeIsNamed(t *testing.T) {
	_, err := expand(fstest.MapFS{mainSource: {Data: []byte("// Heading.\n\n//operation LA: sideways\n")}})
	if err == nil || !strings.Contains(err.Error(), "no mode sideways") {
		t.Errorf("got %v, want the mode named", err)
	}
}
