// Package parallel spreads a pass over a matrix across the processor's cores.
package parallel

import (
	"runtime"
	"sync"
)

// Ranges splits the indices below n into one range for each core, and works on them side by side.
func Ranges(n int, work func(from, to int)) {
	const smallest = 256 // fewer rows than this are done before a goroutine has started
	parts := max(1, min(runtime.GOMAXPROCS(0), n/smallest))
	var others sync.WaitGroup
	for part := 1; part < parts; part++ {
		others.Go(func() { work(part*n/parts, (part+1)*n/parts) })
	}
	work(0, n/parts)
	others.Wait()
}
