package console

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/images/greenbar"
)

// desk is a console on a simulated screen, and a machine and host that note what they are asked.
type desk struct {
	*Console
	t      *testing.T
	screen tcell.SimulationScreen
	now    State
	news   News
	calls  []string
}

func (d *desk) call(args ...any) { d.calls = append(d.calls, strings.TrimSpace(fmt.Sprintln(args...))) }

func (d *desk) Poll() (State, News) {
	news := d.news
	d.news = News{}
	return d.now, news
}
func (d *desk) Keyin(line string)        { d.call("keyin", line) }
func (d *desk) Debug(line string)        { d.call("debug", line) }
func (d *desk) NextSpeed()               { d.call("speed") }
func (d *desk) Play(name string)         { d.call("play", name) }
func (d *desk) Mount(reel string) error  { d.call("mount", reel); return nil }
func (d *desk) Complete(string) []string { return []string{"decks/sort.deck", "decks/sums.deck"} }

func (d *desk) Exists(path string) bool { return path == "old.txt" }

func (d *desk) Load(path string) error {
	if d.call("load", path); !strings.HasSuffix(path, ".deck") {
		return errors.New(path + ": no such file")
	}
	return nil
}

func (d *desk) Save(path string, printout []greenbar.Line) error {
	d.call("save", path, len(printout), printout[0].Text)
	return nil
}

func newDesk(t *testing.T, adjust ...func(*Options)) *desk {
	d := &desk{t: t, screen: tcell.NewSimulationScreen("")}
	if err := d.screen.Init(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(d.screen.Fini)
	d.screen.SetSize(leastWidth, leastHeight)
	d.now = State{
		Now: time.Date(1970, 1, 2, 3, 4, 30, 0, time.UTC), Speed: "real",
		Status: [2]string{"BATCH 50%", "OPENBCH 1"},
		Processors: []Processor{{
			RunID: "SUMS", P: 0o1005, A: [16]word.Word{word.FromInt(-2), 15: 0o17},
			Instruction: isa.Instruction{Op: isa.LA, A: 1, U: 0o40000}.Encode(),
		}},
		Core: []Area{{Words: 32768}, {RunID: "SUMS", First: 131072, Words: 65536}},
		Runs: []Run{{"SUMS", "running", "@XQT", 1500 * time.Millisecond}, {ID: "LATER", State: "backlog"}},
		Open: 1, Backlog: 1,
		Units:   []Unit{{Name: "CR1"}, {"PR1", "printing SUMS", true}},
		Playing: Demo{"pi", "Digits of pi", "The machine sums a series."},
	}
	options := Options{
		Host: d, Demos: []Demo{{Name: "life"}, d.now.Playing},
		Keyins: []Keyin{{"SS", "Status report"}}, Commands: []Keyin{{"step", "Obey one"}},
	}
	for _, f := range adjust {
		f(&options)
	}
	d.Console = New(d.screen, d, options)
	d.Refresh()
	return d
}

func asKiosk(o *Options) { o.Host = nil }

// press takes keys, and strings to type.
func (d *desk) press(keys ...any) {
	for _, key := range keys {
		if text, ok := key.(string); ok {
			for _, r := range text {
				d.handle(tcell.NewEventKey(tcell.KeyRune, r, 0))
			}
		} else {
			d.handle(tcell.NewEventKey(key.(tcell.Key), 0, 0))
		}
		d.Refresh()
	}
}

func (d *desk) text() string {
	d.Refresh()
	cells, width, _ := d.screen.GetContents()
	var text strings.Builder
	for i, cell := range cells {
		if text.WriteString(string(cell.Runes)); (i+1)%width == 0 {
			text.WriteByte('\n')
		}
	}
	return text.String()
}

// shows wants each text on the screen, or with ! before it, not there.
func (d *desk) shows(texts ...string) {
	d.t.Helper()
	screen := d.text()
	for _, text := range texts {
		if text, absent := strings.CutPrefix(text, "!"); strings.Contains(screen, text) == absent {
			d.t.Fatalf("%q should be on the screen: %v\n%s", text, !absent, screen)
		}
	}
}

func (d *desk) called(want ...string) {
	d.t.Helper()
	if !slices.Equal(d.calls, want) {
		d.t.Errorf("calls: got %q, want %q", d.calls, want)
	}
}

func (d *desk) printLines(run int, id string, n int) {
	for i := range n {
		line := greenbar.Line{NewPage: i == 0, Advance: 1, Text: fmt.Sprintf("%-120sEND %d.", fmt.Sprintf("%s LINE %d.", id, i), i)}
		d.news.Printed = append(d.news.Printed, Printed{run, id, line})
	}
}

func TestTheRoomAtItsSmallest(t *testing.T) {
	d := newDesk(t)
	d.now.Questions = []string{"0-SUMS*MSG: READY?"}
	d.news.Messages = []string{"SUMS START"}
	d.shows("03:04.50", "speed real", "○○○ ○○○ ○○● ○○○ ○○○ ●○●       001005 SUMS", "LA        A1,040000",
		"●●● ●●● ●○● 777777777775 -2", "96K of 256K", "▒SUMS▒", "SUMS   running      1.50s @XQT", "LATER  backlog",
		"● PR1 printing SUMS", "○ CR1 idle", "BATCH 50%", "OPENBCH 1", "SUMS START", "0-SUMS*MSG: READY?", "F10 Quit")
	d.press(tcell.KeyTab, tcell.KeyTab)
	d.shows("A15 000000000017", "R15 000000000000", "0-SUMS*MSG")
}

func TestKeyboardEditingAndHistory(t *testing.T) {
	d := newDesk(t)
	d.press("0 GO", tcell.KeyEnter, "SXS", tcell.KeyLeft, tcell.KeyBackspace2, tcell.KeyEnter,
		tcell.KeyUp, tcell.KeyUp, tcell.KeyHome, tcell.KeyDelete, "1", tcell.KeyEnter, tcell.KeyF2)
	d.called("keyin 0 GO", "keyin SS", "keyin 1 GO", "speed")
}

func TestMessagesScrollBackAndStayStill(t *testing.T) {
	d := newDesk(t)
	for i := range 3 * keptMessages {
		d.news.Messages = append(d.news.Messages, fmt.Sprintf("MESSAGE %d.", i))
	}
	d.shows("MESSAGE 5999.")
	d.press(tcell.KeyPgUp, tcell.KeyPgUp)
	before := d.messages.window(1)[0].text
	d.news.Messages = []string{"NEWEST"}
	d.shows(before, "!MESSAGE 5999.", "!NEWEST", "more below")
	d.press(tcell.KeyEscape)
	d.shows("NEWEST")
	if n := len(d.messages.rows); n > 2*keptMessages {
		t.Errorf("%d messages are kept", n)
	}
}

func TestThePaperScrollsPansAndIsSaved(t *testing.T) {
	d := newDesk(t)
	d.printLines(1, "OLD", 40)
	d.printLines(2, "NEW", 5)
	d.news.Printed = append(d.news.Printed, Printed{2, "NEW", greenbar.Line{Text: "___/"}})
	d.press(tcell.KeyTab)
	d.shows("OLD LINE 39.", "╌╌╌", "NEW/LINE 4.", "!END 4.")
	d.press(tcell.KeyF5, "new.pdf", tcell.KeyEnter, tcell.KeyRight, tcell.KeyRight, tcell.KeyRight)
	d.shows("END 4.", "columns 59-132")
	d.press(tcell.KeyPgUp, tcell.KeyF5, "old.txt", tcell.KeyEnter)
	d.shows("old.txt exists")
	d.press(tcell.KeyEnter)
	if len(d.calls) != 2 || !strings.HasPrefix(d.calls[0], "save new.pdf 6 NEW") || !strings.HasPrefix(d.calls[1], "save old.txt 40 OLD") {
		t.Errorf("calls: %q", d.calls)
	}
}

func TestPromptsCompleteAndSurviveMistakes(t *testing.T) {
	d := newDesk(t)
	d.press(tcell.KeyF3, tcell.KeyTab, "ums", tcell.KeyEnter)
	d.shows("sort.deck  sums.deck", "decks/sums: no such file")
	d.press(".deck", tcell.KeyEnter, tcell.KeyF4, "R1=a.tap", tcell.KeyEnter, tcell.KeyF4, "no", tcell.KeyEscape, tcell.KeyF5)
	d.shows("no printout to save")
	d.called("load decks/sums", "load decks/sums.deck", "mount R1=a.tap")
}

func TestHelpShowsEveryKeyAndKeyin(t *testing.T) {
	d := newDesk(t)
	d.press("?")
	help := d.text()
	d.press(tcell.KeyPgDn)
	help += d.text()
	for _, want := range []string{"F1, Ctrl-G", "F10, Ctrl-C", "PgUp", "Status report", "Obey one"} {
		if !strings.Contains(help, want) {
			t.Errorf("the help lacks %q", want)
		}
	}
}

func TestTheDebuggerComesUpWhenTheMachineStops(t *testing.T) {
	d := newDesk(t)
	d.now.Stopped, d.news.Debugger = true, []string{"Breakpoint 1"}
	d.shows("STOPPED", "Breakpoint 1", "debug>")
	d.press("step", tcell.KeyEnter, tcell.KeyEnter, tcell.KeyF7, "SS", tcell.KeyEnter)
	d.called("debug step", "debug", "keyin SS")
}

func TestNoControlCodeReachesTheScreen(t *testing.T) {
	const hostile = "A\x1b[2J\u009b\a\u202e漢B"
	d := newDesk(t)
	d.screen.SetSize(200, 50)
	d.now.Runs[0].Statement, d.news.Messages = hostile, []string{hostile}
	d.news.Printed = []Printed{{1, "R", greenbar.Line{Advance: 1, Text: hostile}}}
	if n := strings.Count(d.text(), "A?[2J????B"); n != 3 {
		t.Errorf("it is shown harmlessly %d times", n)
	}
}

func TestMonochromeUsesNoColour(t *testing.T) {
	d := newDesk(t, func(o *Options) { o.Monochrome = true })
	d.screen.SetSize(200, 50)
	d.shows("PRINTER")
	cells, _, _ := d.screen.GetContents()
	for _, cell := range cells {
		if ink, ground, _ := cell.Style.Decompose(); ink != tcell.ColorDefault || ground != tcell.ColorDefault {
			t.Fatalf("%q is %v on %v", cell.Runes, ink, ground)
		}
	}
}

func TestAVisitorCanOnlyLookAndPick(t *testing.T) {
	d := newDesk(t, asKiosk)
	d.shows("Digits of pi", "The machine sums a series.", "RUNS", "!Quit", "!Load")
	d.printLines(1, "PI", 3)
	d.shows("PI LINE 2.")
	for _, b := range bindings {
		if !b.visitors {
			d.press(b.key, tcell.KeyEscape, b.second, tcell.KeyEscape)
		}
	}
	d.press(tcell.KeyEnter, tcell.KeyDown, tcell.KeyEnter)
	if d.called("play pi"); d.quit {
		t.Error("the kiosk has quit")
	}
}

func TestAKioskGoesBackOverTheResults(t *testing.T) {
	d := newDesk(t, asKiosk)
	say := func(text string) {
		d.news.Printed = append(d.news.Printed, Printed{1, "PI", greenbar.Line{Advance: 1, Text: text}})
	}
	say("@XQT")
	d.printLines(1, "PI", 40)
	say("@FIN")
	say("SUMMARY")
	d.shows("SUMMARY")
	d.now.Interval = 0.01
	d.shows("PI LINE 0.", "!@XQT")
	d.now.Interval = 0.99
	d.shows("PI LINE 39.", "!@FIN")
}

func TestRunEndsWithTheQuitKey(t *testing.T) {
	d := newDesk(t)
	d.screen.InjectKeyBytes([]byte("SS"))
	d.screen.InjectKey(tcell.KeyEnter, 0, 0)
	d.screen.InjectKey(tcell.KeyF10, 0, 0)
	d.Run(t.Context())
	d.called("keyin SS")
}

func TestAnyKeysAtAnySizeKeepTheFrame(t *testing.T) {
	keys := []any{"x", "?", tcell.KeyTab, tcell.KeyTab, tcell.KeyEnter, tcell.KeyEscape, tcell.KeyPgUp, tcell.KeyPgDn, tcell.KeyLeft,
		tcell.KeyRight, tcell.KeyUp, tcell.KeyDown, tcell.KeyF1, tcell.KeyF3, tcell.KeyF5, tcell.KeyF6, tcell.KeyF7}
	random := rand.New(rand.NewPCG(1, 1108))
	for _, d := range []*desk{newDesk(t), newDesk(t, asKiosk)} {
		d.now.Processors = slices.Repeat(d.now.Processors, 3)
		d.now.Units = slices.Repeat(d.now.Units, 9)
		d.now.Questions = slices.Repeat([]string{"0-Q"}, 20)
		d.printLines(1, "R", 100)
		for range 60 {
			width, height := 60+random.IntN(120), 20+random.IntN(25)
			d.screen.SetSize(width, height)
			d.press(keys[random.IntN(len(keys))], keys[random.IntN(len(keys))])
			if width < leastWidth || height < leastHeight {
				d.shows("needs a window of 80 by 24")
			} else {
				d.shows("UNIVAC 1108", "F1 Help")
			}
		}
	}
}
