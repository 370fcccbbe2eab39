package room

import (
	"context"
	"runtime"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"u1108/algol"
	"u1108/devices/console"
	"u1108/exec8"
	"u1108/images/demos"
)

// gallery is a kiosk running as fast as it can, with its console.
type gallery struct {
	*Room
	screen *console.Console
}

func openGallery(t testing.TB, list []demos.Demo) gallery {
	r, err := New(exec8.Config{CPUs: 3, Languages: algol.Processors(), Library: algol.Library}, 1e6, nil)
	screen := tcell.NewSimulationScreen("")
	if err != nil || screen.Init() != nil {
		t.Fatal(err)
	}
	g := gallery{r, console.New(screen, r.Panel(), console.Options{})}
	r.PlayForEver(list)
	ctx, stop := context.WithCancel(context.Background())
	closed := make(chan error)
	go func() { closed <- r.Run(ctx) }()
	t.Cleanup(func() {
		if stop(); <-closed != nil {
			t.Error("the room did not close cleanly")
		}
	})
	return g
}

// heapAt returns the bytes in use at the first interval after some simulated time.
func (g gallery) heapAt(elapsed time.Duration) (bytes float64) {
	for bytes == 0 {
		g.screen.Refresh()
		g.do(func() {
			if g.machine.Elapsed() >= elapsed && g.kiosk.nextAt != 0 {
				var stats runtime.MemStats
				runtime.GC()
				runtime.GC() // which empties the pools
				runtime.ReadMemStats(&stats)
				bytes = float64(stats.HeapAlloc)
			}
		})
		time.Sleep(5 * time.Millisecond)
	}
	return bytes
}

func TestAKioskKeepsNothingOfPastDemos(t *testing.T) {
	lander, _ := demos.Find("lander")
	g := openGallery(t, []demos.Demo{lander})
	early, late := g.heapAt(5*time.Minute), g.heapAt(15*time.Minute)
	if late-early > 1e6 {
		t.Errorf("the heap grew from %.0f to %.0f bytes", early, late)
	}
}

// BenchmarkKioskDay reports the heap after a day of all the demos, and after
// sixteen hours, when the files that they catalogue have reached their most cycles.
func BenchmarkKioskDay(b *testing.B) {
	for b.Loop() {
		g := openGallery(b, demos.All())
		b.ReportMetric(g.heapAt(16*time.Hour)/1e6, "MB-at-16h")
		b.ReportMetric(g.heapAt(24*time.Hour)/1e6, "MB-at-24h")
	}
}

func TestUsageAddsUp(t *testing.T) {
	used := exec8.Usage{Exec: time.Second, Batch: 6 * time.Second, Demand: time.Second}
	for available, want := range map[time.Duration]string{
		10 * time.Second: "LAST PERIOD USAGE;  EXEC 10%  BATCH 60%  DEMAND 10%  IDLE 20%",
		4 * time.Second:  "LAST PERIOD USAGE;  EXEC 12%  BATCH 75%  DEMAND 12%  IDLE 1%",
	} {
		if got := usageLine(used, available); got != want {
			t.Errorf("got %q", got)
		}
	}
}
