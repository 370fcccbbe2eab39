package control

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"u1108/exec8/processor"
)

// RunCard is what @RUN says of a run:
//
//	@RUN,priority/options runid,account,project,time/deadline,pages/cards,start
type RunCard struct {
	Priority             byte // A is the best
	Options              processor.Options
	ID, Account, Project string
	Time                 time.Duration // the estimates are 0 where none was given
	Pages, Cards         int
	Deadline, Start      Moment
}

// DefaultRunCard describes a run whose @RUN is empty or missing.
var DefaultRunCard = RunCard{Priority: 'M', ID: "RUN000", Account: "000000", Project: "Q$Q$Q$"}

// Moment is a time written as hhmm from now, or Dhhmm by the clock.
type Moment struct {
	Given, ByClock bool
	Time           time.Duration
}

// After returns how long it is from now to the moment.
func (m Moment) After(now time.Time) time.Duration {
	const day = 24 * time.Hour
	if !m.ByClock {
		return m.Time
	}
	midnight := time.Date(now.Year(), now.Month(), now.Day(), 0, 0, 0, 0, now.Location())
	return (m.Time - now.Sub(midnight) + day) % day
}

// ParseMoment reads hhmm or Dhhmm.
func ParseMoment(text string) (Moment, error) {
	number, byClock := strings.CutPrefix(text, "D")
	n, err := strconv.ParseUint(number, 10, 16)
	if err != nil || n > 2400 || byClock && n%100 > 59 {
		return Moment{}, fmt.Errorf("%s is not a time in the form hhmm or Dhhmm", text)
	}
	return Moment{true, byClock, time.Duration(n/100)*time.Hour + time.Duration(n%100)*time.Minute}, nil
}

// Apply takes from @RUN or @START whatever it gives. The run-id is in field first.
func (c *RunCard) Apply(s *Statement, first int) error {
	if s.Options != 0 {
		c.Options = s.Options
	}
	for _, item := range []struct {
		text string
		set  func(text string) error
	}{
		{s.Field(first).Sub(1), nameInto(&c.ID, "run-id", 6)},
		{s.Field(first + 1).Sub(1), func(text string) error { c.Account = clip(text); return nil }},
		{s.Field(first + 2).Sub(1), nameInto(&c.Project, "project", 12)},
		{s.Priority, c.setPriority},
		{s.Field(first + 3).Sub(1), c.setTime},
		{s.Field(first + 3).Sub(2), momentInto(&c.Deadline)},
		{s.Field(first + 4).Sub(1), countInto(&c.Pages, "page")},
		{s.Field(first + 4).Sub(2), countInto(&c.Cards, "card")},
		{s.Field(first + 5).Sub(1), momentInto(&c.Start)},
	} {
		if item.text == "" {
			continue
		}
		if err := item.set(item.text); err != nil {
			return err
		}
	}
	return nil
}

func (c *RunCard) setPriority(text string) error {
	if len(text) != 1 || !strings.Contains(letters, text) {
		return fmt.Errorf("the priority %s is not one letter; options follow a slash, as in @RUN,/%[1]s", text)
	}
	c.Priority = text[0]
	return nil
}

func (c *RunCard) setTime(text string) error {
	unit, n := time.Minute, 0
	if rest, inSeconds := strings.CutPrefix(text, "S"); inSeconds {
		unit, text = time.Second, rest
	}
	err := countInto(&n, "time")(text)
	c.Time = time.Duration(n) * unit
	return err
}

func nameInto(name *string, kind string, length int) func(string) error {
	return func(text string) error {
		text = text[:min(len(text), length)]
		err := CheckName(kind, text)
		if err == nil {
			*name = text
		}
		return err
	}
}

func countInto(count *int, kind string) func(string) error {
	return func(text string) error {
		n, err := strconv.ParseUint(text, 10, 20)
		if err != nil {
			return fmt.Errorf("the %s estimate %s is not a number below a million", kind, text)
		}
		*count = int(n)
		return nil
	}
}

func momentInto(m *Moment) func(string) error {
	return func(text string) (err error) {
		*m, err = ParseMoment(text)
		return err
	}
}
