package main

import (
	"runtime/debug"
	"strings"
	"testing"
)

func TestVersionNamesTheCommit(t *testing.T) {
	build := &debug.BuildInfo{GoVersion: "go1.26", Main: debug.Module{Version: "v0.0.0"}, Settings: []debug.BuildSetting{
		{Key: "vcs.revision", Value: "0123456789abcdef"}, {Key: "vcs.modified", Value: "true"},
	}}
	if got := describeBuild("v1.2", "", build); !strings.HasPrefix(got, "u1108 v1.2, commit 0123456789ab with changes, go1.26 ") {
		t.Errorf("got %q", got)
	}
	if got := describeBuild("v1.2", "fedcba9876543210", new(debug.BuildInfo)); !strings.HasPrefix(got, "u1108 v1.2, commit fedcba987654, ") {
		t.Errorf("without the go command's record, got %q", got)
	}
}
