package main

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
)

// These are set by make dist. Without them, the go command's own record is used.
var version, commit string

func versionCommand(h *host, args []string) error {
	fs := h.flags("version", "u1108 version")
	if err := h.parse(fs, args); err != nil {
		return err
	}
	if fs.NArg() > 0 {
		return errors.New("version takes no operands")
	}
	build, ok := debug.ReadBuildInfo()
	if !ok {
		build = new(debug.BuildInfo)
	}
	_, err := fmt.Fprintln(h.stdout, describeBuild(version, commit, build))
	return err
}

func describeBuild(version, commit string, build *debug.BuildInfo) string {
	settings := map[string]string{}
	for _, s := range build.Settings {
		settings[s.Key] = s.Value
	}
	commit = fmt.Sprintf("%.12s", cmp.Or(commit, settings["vcs.revision"], "unknown"))
	if settings["vcs.modified"] == "true" {
		commit += " with changes"
	}
	return fmt.Sprintf("u1108 %s, commit %s, %s %s/%s",
		cmp.Or(version, build.Main.Version, "(devel)"), commit, build.GoVersion, runtime.GOOS, runtime.GOARCH)
}
