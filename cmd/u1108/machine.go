package main

import (
	"fmt"
	"time"

	"github.com/spf13/pflag"

	"u1108/algol"
	"u1108/exec8"
	"u1108/images/site"
	"u1108/images/tape"
)

// machineFlags are those of every command that makes a machine.
type machineFlags struct {
	site, date string
	tapes      []string
	cpus       int
}

func (f *machineFlags) register(fs *pflag.FlagSet) {
	fs.StringVar(&f.site, "site", "", "keep catalogued files in `DIR` between runs")
	fs.StringArrayVar(&f.tapes, "tape", nil, "mount a tape image as `REEL=FILE[,ring]`; an existing file is written only with ring")
	fs.StringVar(&f.date, "date", "", "set the clock to a `TIME` such as 1970-01-02T03:04:05")
	fs.IntVar(&f.cpus, "cpus", 1, "`N` processors, 1 to 3")
}

// config checks the flags and opens the site, which the caller closes with closeSite.
func (f *machineFlags) config(h *host) (config exec8.Config, err error) {
	if f.cpus < 1 || f.cpus > 3 {
		return config, fmt.Errorf("--cpus %d: an 1108 has one to three processors", f.cpus)
	}
	if config.Start, err = parseDate(f.date); err != nil {
		return config, err
	}
	for _, text := range f.tapes {
		mount, err := tape.ParseMount(text)
		if err != nil {
			return config, fmt.Errorf("--tape: %w", err)
		}
		mount.Path = h.path(mount.Path)
		config.Reels = append(config.Reels, mount)
	}
	config.CPUs = f.cpus
	config.Languages, config.Library = algol.Processors(), algol.Library
	if f.site != "" {
		config.Site, err = site.Open(h.path(f.site))
	}
	return config, err
}

func closeSite(config exec8.Config) error {
	if config.Site == nil {
		return nil
	}
	return config.Site.Close()
}

func parseDate(text string) (time.Time, error) {
	if text == "" {
		return time.Now(), nil
	}
	for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02 15:04:05", "2006-01-02T15:04", "2006-01-02"} {
		if date, err := time.Parse(layout, text); err == nil {
			return date, nil
		}
	}
	return time.Time{}, fmt.Errorf("--date %s: the form is 1970-01-02T03:04:05", text)
}
