package exec8_test

import (
	"fmt"
	"log"
	"strings"
	"time"

	"u1108/exec8"
	"u1108/images/deck"
)

// A host makes a machine, puts a deck in the reader, and lets simulated time pass.
func Example() {
	file, err := deck.Read("example", strings.NewReader(`@RUN HELLO
@ASM,I MAIN
          AXR$
START     LA        A0,(0103,TEXT)
          ER        PRINT$
          ER        EXIT$
TEXT      '* HELLO FROM 1970'
          END       START
@XQT
@FIN`))
	if err != nil {
		log.Fatal(err)
	}
	machine, err := exec8.New(exec8.Config{
		Console: func(m exec8.Message) { fmt.Println("console:", m.Text) },
		Printer: func(line exec8.Line) {
			if strings.HasPrefix(line.Text, "* HELLO") {
				fmt.Println("printer:", line.Text)
			}
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	machine.Submit(exec8.Job{Cards: file.Cards})
	for machine.Run(time.Second) != exec8.Idle {
	}
	if err := machine.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// console: HELLO START
	// console: HELLO FIN
	// printer: * HELLO FROM 1970
}
