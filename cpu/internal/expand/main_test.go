package main

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

func TestFastPathIsCurrent(t *testing.T) {
	source, err := os.ReadFile("../../" + sourceFile)
	if err != nil {
		t.Fatal(err)
	}
	want, err := expand(string(source))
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
	_, err := expand("package cpu\n//operation LA: sideways\n//end\n")
	if err == nil || !strings.Contains(err.Error(), "no mode sideways") {
		t.Errorf("got %v, want the mode named", err)
	}
}
