package facility

import (
	"errors"
	"fmt"

	"u1108/cpu"
	"u1108/cpu/word"
)

// Function is the code in S2 of word 3 of an I/O packet.
type Function int

const (
	Write               Function = 0o10
	WriteMark           Function = 0o11
	ContingencyWrite    Function = 0o12
	SkipWrite           Function = 0o13
	GatherWrite         Function = 0o15
	Acquire             Function = 0o16
	Read                Function = 0o20
	ReadBackward        Function = 0o21
	ReadAndRelease      Function = 0o22
	Release             Function = 0o23
	BlockRead           Function = 0o24
	ReadAndLock         Function = 0o25
	Unlock              Function = 0o26
	TrackSearchAll      Function = 0o30
	TrackSearchFirst    Function = 0o31
	PositionSearchAll   Function = 0o32
	PositionSearchFirst Function = 0o33
	Search              Function = 0o34
	BlockSearch         Function = 0o35
	SearchRead          Function = 0o36
	BlockSearchRead     Function = 0o37
	Rewind              Function = 0o40
	RewindInterlock     Function = 0o41
	SetMode             Function = 0o42
	ScatterRead         Function = 0o43
	ScatterReadBackward Function = 0o44
	MoveForward         Function = 0o50
	MoveBackward        Function = 0o51
	ForwardFile         Function = 0o52
	BackwardFile        Function = 0o53
)

// Status is the code in S1 of word 3. From NotPermitted on, it is the program's error.
type Status int

const (
	Done          Status = 0o00
	EndOfFile     Status = 0o01
	EndOfTape     Status = 0o02
	NotFound      Status = 0o03
	ShortWord     Status = 0o04
	Unallocated   Status = 0o05
	LockTimedOut  Status = 0o10
	Unrecovered   Status = 0o11
	PositionLost  Status = 0o12
	NotPermitted  Status = 0o20
	NotAssigned   Status = 0o21
	BeyondMaximum Status = 0o22
	BadPacket     Status = 0o23
	BadFunction   Status = 0o24
	BadBuffer     Status = 0o25
	BadInterrupt  Status = 0o26
	PacketBusy    Status = 0o27
	BadLock       Status = 0o35
	BadWait       Status = 0o36
	InProgress    Status = 0o40
)

// Request is a program's I/O packet, checked and taken apart.
type Request struct {
	Function Function
	Count    int // of words, in all the buffers together
	Address  int // a sector, or a word if the file is addressed by word
	Sentinel word.Word
	// Buffers returns where in core the words are now. The program may move during a transfer.
	Buffers func() []cpu.AccessWord
	Owner   any // the activity, for its locks
}

// Completion is the outcome of a Request.
type Completion struct {
	Status Status
	Count  int    // of words moved
	Short  int    // frames in a last word that is not whole
	Found  int    // the address at which a search hit, or -1
	Cause  string // for a status that is an error
}

// flow tells what a function does with its buffer.
type flow int

const (
	noBuffer flow = iota
	fromCore
	intoCore
)

type function struct {
	flow flow
	obey func(*operation) error
}

// operation is a Request in progress.
type operation struct {
	Request
	Completion
	file    *File
	account *account
	words   []word.Word // from core, or for it
}

func (f *File) function(code Function) (function, bool) {
	table := drumFunctions
	if f.IsTape() {
		table = tapeFunctions
	}
	fn, ok := table[code]
	return fn, ok
}

// UsesBuffer reports whether a function moves words to or from core, on this file's device.
func (f *File) UsesBuffer(code Function) bool {
	fn, _ := f.function(code)
	return fn.flow != noBuffer
}

// Start begins a transfer. It calls done when the device has finished, which may be at once.
func (f *File) Start(r Request, done func(Completion)) {
	if f.awaitLock(r, func() { f.Start(r, done) }) {
		return
	}
	op := &operation{Request: r, Completion: Completion{Found: -1}, file: f, account: new(account)}
	channel := f.store.system.drums[f.store.equipment().drum].path.channel
	if f.IsTape() {
		channel = f.store.system.tapePath.channel
	}
	fn, known := f.function(r.Function)
	switch {
	case !known:
		op.fail(BadFunction, "function %03o is not one for the equipment of %s", int(r.Function), f.Name())
	case f.freed:
		op.fail(NotAssigned, "%s is no longer assigned", f.Name())
	default:
		if fn.flow == fromCore {
			op.fetch(channel)
		}
		op.conclude(fn.obey(op))
	}
	f.account.play(op.account.jobs, func() {
		if fn.flow == intoCore {
			op.deliver(channel)
		}
		done(op.Completion)
	})
}

func (op *operation) fetch(channel *cpu.Channel) {
	for _, buffer := range op.Buffers() {
		words := make([]word.Word, buffer.Count)
		channel.StartOutput(buffer, false)
		op.words = append(op.words, words[:channel.Get(words)]...)
	}
}

func (op *operation) deliver(channel *cpu.Channel) {
	for _, buffer := range op.Buffers() {
		channel.StartInput(buffer, false)
		op.Completion.Count += channel.Put(op.words[op.Completion.Count:])
		channel.StopInput()
	}
}

func (op *operation) fail(status Status, format string, args ...any) {
	op.Status, op.Cause, op.words = status, fmt.Sprintf(format, args...), nil
}

func (op *operation) conclude(err error) {
	switch {
	case err == nil:
	case errors.Is(err, errMaximum), errors.Is(err, errStorageFull):
		op.fail(BeyondMaximum, "%v", err)
	default:
		op.fail(NotPermitted, "%v", err)
	}
}
