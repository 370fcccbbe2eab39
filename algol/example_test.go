package algol_test

import (
	"fmt"
	"log"
	"strings"
	"time"

	"u1108/algol"
	"u1108/exec8"
	"u1108/images/deck"
)

// Another program embeds the machine, with its compilers, and runs an ALGOL source on it.
func Example() {
	source, err := deck.Read("squares", strings.NewReader(`
		BEGIN INTEGER N $
		  FOR N = 1, 2, 3 DO WRITE(N, N*N)
		END`))
	if err != nil {
		log.Fatal(err)
	}
	machine, err := exec8.New(exec8.Config{
		Languages: algol.Processors(),
		Library:   algol.Library,
		Printer:   func(line exec8.Line) { fmt.Println(strings.Fields(line.Text)) },
	})
	if err != nil {
		log.Fatal(err)
	}
	machine.Submit(exec8.Job{Cards: source.Cards, Bare: &exec8.Bare{Command: "ALG"}})
	for machine.Run(time.Second) != exec8.Idle {
	}
	if err := machine.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// [1 1]
	// [2 4]
	// [3 9]
}
