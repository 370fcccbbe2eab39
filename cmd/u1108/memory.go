package main

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	memoryLimit = 768 << 20 // past which Go's collector does all that it can
	garbageRoom = 96 << 20
)

// gcPercent lets a small heap grow fourfold between collections, since compilations make
// much that is soon garbage. A large one is mostly drum tracks, which are quick to pass over.
func gcPercent(live uint64) int { return int(min(max(100*garbageRoom/(live+1), 40), 300)) }

// paceCollector applies gcPercent now, and again after each collection.
func paceCollector() {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(gcPercent(live[0].Value.Uint64()))
	runtime.AddCleanup(new([64]byte), func(struct{}) { paceCollector() }, struct{}{})
}
