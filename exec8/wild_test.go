package exec8_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8"
	"u1108/exec8/eru"
	"u1108/exec8/internal/wordcard"
	"u1108/images/element"
)

const (
	wildCode, wildData, wildWords = 0o1000, 0o40000, 0o1000
	wildSteps                     = 60
)

// wildProgram makes programs that mean nothing.
type wildProgram struct {
	*rand.Rand
	code, data []word.Word
}

func (w *wildProgram) emit(op isa.Op, j, a, x, u int) {
	w.code = append(w.code, isa.Instruction{Op: op, J: j, A: a, X: x, U: u}.Encode())
}

func (w *wildProgram) request(name string) {
	index, _ := eru.Value(name)
	w.emit(isa.ER, 0, 0, 0, index)
}

// field returns a value that a packet might hold, so that requests get past their first checks.
func (w *wildProgram) field() word.Word {
	address := []int{wildData + w.IntN(wildWords), wildData + 8*w.IntN(wildWords/8), wildCode + w.IntN(4*wildSteps), w.IntN(8), w.IntN(1 << 18)}
	count := []int{0, w.IntN(8), w.IntN(64), w.IntN(0o54) << 6, w.IntN(1 << 18)}
	return word.Halves(word.Word(count[w.IntN(len(count))]), word.Word(address[w.IntN(len(address))]))
}

func (w *wildProgram) fillData() {
	texts := []string{"TPF$", "DRUM", "WORDS", "TAPE", "DIAG$", "PRINT$", "OTHER",
		"@FREE DRUM", "@FREE TAPE", "@ASG,T DRUM", "@BRKPT PRINT$/DRUM", "@BRKPT PRINT$", "@BRKPT DRUM", "@SYM DRUM", "@ADD DRUM.",
		"@FREE TPF$", "@USE TAPE,DRUM", "M,3,1,1.", "H,,,X.L,9."}
	for len(w.data) < wildWords {
		packet := make([]word.Word, 8)
		for i := range packet {
			packet[i] = w.field()
		}
		text := fieldata.Pack(fmt.Sprintf("%-12s", texts[w.IntN(len(texts))]+" "))
		copy(packet[w.IntN(5)/4:], text)
		w.data = append(w.data, packet...)
	}
}

// absolute returns a program that catches its errors and goes on to the next step.
func (w *wildProgram) absolute(randomWords bool) *element.Absolute {
	w.fillData()
	w.code = []word.Word{0, 0}
	w.request("CEND$")
	w.emit(isa.LX, isa.H2, 1, 0, wildCode)
	w.emit(isa.J, 0, 0, 1, 1)
	start := wildCode + len(w.code)
	w.emit(isa.LA, isa.U, 0, 0, wildCode)
	w.emit(isa.LXI, isa.U, 12, 0, 0o177700)
	w.request("IALL$")
	for range wildSteps {
		if randomWords {
			w.code = append(w.code, word.Word(w.Uint64())&word.Mask, word.Word(w.Uint64())&0o777760000000|w.field()&0o177777)
			continue
		}
		w.emit(isa.LA, 0, 1, 0, wildData+w.IntN(wildWords))
		if w.emit(isa.LA, 0, 0, 0, wildData+w.IntN(wildWords)); w.IntN(2) == 0 {
			w.emit(isa.LXM, isa.U, 12, 0, wildData+8*w.IntN(wildWords/8))
		}
		w.emit(isa.ER, 0, 0, 0, w.index())
	}
	w.request("EXIT$")
	i, d := element.Range{First: wildCode, Last: wildCode + len(w.code) - 1}, element.Range{First: wildData, Last: wildData + wildWords - 1}
	loads := []element.Load{{Address: wildCode, Words: w.code}, {Address: wildData, Words: w.data}}
	return &element.Absolute{I: i, D: d, LastI: i.Last, LastD: d.Last, Start: start, Segments: []element.Segment{{I: i, D: d, Loads: loads}}}
}

// index picks a request, favouring those that take packets over those that end the program.
func (w *wildProgram) index() int {
	if w.IntN(4) == 0 {
		index, _ := eru.Value([]string{"CSF$", "IOW$", "IO$", "IOI$"}[w.IntN(4)])
		return index
	}
	for {
		index := w.IntN(0o200)
		if name := eru.Request(index); name != "" && (!strings.Contains("EXIT$ ABORT$ EABT$ DACT$ II$ IALL$ IOXI$", name) || w.IntN(8) == 0) {
			return index
		}
	}
}

func wildRun(seed uint64) string {
	w := &wildProgram{Rand: rand.New(rand.NewPCG(seed, 1108))}
	text := wordcard.Encode(w.absolute(seed%3 == 0).Encode())
	return strings.Join([]string{"@RUN,/TPC WILD,,,S1,20/50", "@ASG,T DRUM.", "@ASG,T WORDS.,D", "@ASG,T TAPE.,T",
		"@ELT,IA WILD", strings.Join(text, "\n"), "@XQT WILD", "A DATA CARD", "@EOF", "@PMD,D"}, "\n")
}

// The witness fills core with a pattern, and checks it again and again while the others run.
var witness = "@RUN,A GOOD\n" + program(
	" LX,U X1,1999", "FILL SX X1,TABLE,X1", " JGD X1,FILL",
	" LX,U X2,99", "AGAIN LA,U A1,10000", " ER TWAIT$", " LX,U X1,1999",
	"CHECK LA A0,X1", " TE A0,TABLE,X1", " ER ERR$", " JGD X1,CHECK", " JGD X2,AGAIN",
	" LA A0,(0101,('INTACT'))", " ER PRINT$", exit, "$(0)", "TABLE RES 2000")

func runWild(t *testing.T, firstSeed, seeds uint64) {
	r := newRoom(t, exec8.Config{CPUs: 1 + int(firstSeed%3)})
	r.submit(witness)
	for seed := range seeds {
		r.submit(wildRun(firstSeed + seed))
	}
	// A program may wait in TWAIT$ for days within its time limit.
	if r.Run(time.Hour) != exec8.Idle {
		r.AbortAll("the hour is up")
		r.finish()
	}
	if s := r.Status(); len(r.outcomes) != int(seeds)+1 || len(s.Core) != 1 || !strings.Contains(r.printed.String(), "\nINTACT\n") {
		t.Errorf("seeds from %d: outcomes %v, core %v", firstSeed, r.outcomes, s.Core)
	}
}

func TestWildProgramsHarmNoOne(t *testing.T) {
	for batch := range uint64(3) {
		runWild(t, 100*batch, 30)
	}
}

func FuzzWildPrograms(f *testing.F) {
	f.Add(uint64(1000))
	f.Fuzz(func(t *testing.T, seed uint64) { runWild(t, seed, 6) })
}

func FuzzDeck(f *testing.F) {
	f.Add("@ASG,T F.\n@DATA,I F.\n@ELT,I E\n@END\n@ADD F.\nTEXT\n@ELT,UL E\n-1,1\n@BRKPT PRINT$/F\n@SYM F.\n@HDG,P X.M,9,1,1.\n@TEST TE/0\n@JUMP 2\n@PMD\n@START F.")
	f.Add("@ASM,I A\nS ER 9\n END S\n@MAP,I ,B\n@B,X F.A\n@PMD A,0/0,2,D\n@FREE TPF$\n@XQT\n@PDP,I P")
	f.Fuzz(func(t *testing.T, deck string) {
		r := newRoom(t, exec8.Config{})
		job := r.submit(deck)
		r.Run(20 * time.Second)
		r.AbortAll("time is up")
		if r.finish(); !r.JobDone(job) {
			t.Error("the job is not done")
		}
	})
}
