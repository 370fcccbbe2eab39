package console

import (
	"time"

	"u1108/cpu/word"
	"u1108/images/greenbar"
)

// Machine is all that the console knows of what it operates.
type Machine interface {
	// Poll returns the present state, and the news since it was last called.
	Poll() (State, News)
	// Keyin and Debug take a line from the keyboard. Replies come as news.
	Keyin(line string)
	Debug(line string)
	// NextSpeed steps to the next of the speeds on offer.
	NextSpeed()
	// Play puts a demonstration deck in the reader.
	Play(name string)
}

// Host is the console's way to the host's files.
type Host interface {
	Load(path string) error
	Mount(reel string) error // REEL=FILE[,ring]
	Save(path string, printout []greenbar.Line) error
	Exists(path string) bool
	// Complete returns the paths that start with prefix.
	Complete(prefix string) []string
}

// State is the machine at one instant.
type State struct {
	Now        time.Time
	Speed      string
	Stopped    bool      // by the debugger
	Status     [2]string // the top lines of the operator's display
	Questions  []string  // that wait for an answer
	Processors []Processor
	Core       []Area
	Runs       []Run // the open runs, then the start of the backlog
	Open       int
	Backlog    int
	Units      []Unit
	Playing    Demo    // in a kiosk
	Interval   float64 // how much of the pause after a kiosk's demo has passed, from 0 to 1
}

// Processor is what the lamps of one processor show.
type Processor struct {
	RunID       string // empty if it is idle
	P           int
	Instruction word.Word
	X, A, R     [16]word.Word
}

// Area is a stretch of core in use.
type Area struct {
	RunID        string // empty for the Exec's own
	Code         bool   // an instruction bank
	First, Words int
}

// Run is a row of the table of runs.
type Run struct {
	ID        string
	State     string
	Statement string
	Time      time.Duration
}

// Unit is a peripheral.
type Unit struct {
	Name     string
	Activity string
	Busy     bool
}

// News is what the machine has said and printed.
type News struct {
	Messages []string
	Debugger []string
	Printed  []Printed
}

// Printed is a line from the printer.
type Printed struct {
	Run   int // the same for all lines of a printout
	RunID string
	greenbar.Line
}

// Demo is a deck that the operator or a visitor can pick.
type Demo struct {
	Name, Summary, Caption string
}

// Keyin is a row of the help screen.
type Keyin struct {
	Form, Meaning string
}
