//go:build unix

package main

import (
	"context"
	"encoding/json"
	"io"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"
)

const paceSpan = 10 * time.Second

// BenchmarkPace reports by how much simulated time differs from the wall clock's
// over ten seconds of a run that computes, prints and waits for the drum.
func BenchmarkPace(b *testing.B) {
	for _, speed := range []int{1, 10} {
		b.Run(strconv.Itoa(speed)+"x", func(b *testing.B) {
			// A round is 100,000 instructions and a line of print, about 0.12 s in all.
			rounds := strconv.Itoa(85 * speed)
			deck := "@ASM,IN\n AXR$\n$(1)\nSTART LR,U R1," + rounds + "\nROUND LR,U R2,50000\nWASTE NOP\n JGD R2,WASTE\n" +
				" LA A0,(0101,START)\n ER PRINT$\n JGD R1,ROUND\n ER EXIT$\n END START\n@XQT\n"
			for b.Loop() {
				var stderr strings.Builder
				h := &host{ctx: context.Background(), stdin: strings.NewReader(deck), stdout: io.Discard, stderr: &stderr}
				before := hostProcessorTime()
				if h.main([]string{"run", "--stats", "--speed", strconv.Itoa(speed), "-"}) != 0 {
					b.Fatal(stderr.String())
				}
				var stats map[string]float64
				if err := json.Unmarshal([]byte(stderr.String()[strings.Index(stderr.String(), "{"):]), &stats); err != nil {
					b.Fatal(err)
				}
				wall := stats["host_seconds"]
				b.ReportMetric(100*(stats["simulated_seconds"]/float64(speed)/wall-1), "%-error")
				b.ReportMetric(100*(hostProcessorTime()-before).Seconds()/wall, "%-of-a-core")
			}
		})
	}
}

// BenchmarkHostCost reports the share of a host core that a machine at its own speed takes.
func BenchmarkHostCost(b *testing.B) {
	for _, load := range []struct{ name, deck string }{{"idle", "@RUN\n"}, {"busy", loopDeck("AA,U A5,1")}} {
		for _, command := range []string{"serve", "console"} {
			b.Run(command+"/"+load.name, func(b *testing.B) {
				var room *background
				if command == "serve" {
					room = inBackground(b, command, "--listen", "0")
					room.dial(load.deck)
				} else {
					room = inBackground(b, command)
					room.write("load.deck", load.deck)
					room.enter(tcell.KeyF3, "load.deck")
				}
				time.Sleep(paceSpan / 2) // for the reader and the printer to finish
				for b.Loop() {
					before := hostProcessorTime()
					time.Sleep(paceSpan)
					b.ReportMetric(100*(hostProcessorTime()-before).Seconds()/paceSpan.Seconds(), "%-of-a-core")
				}
			})
		}
	}
}

func hostProcessorTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it cannot fail for this process
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
