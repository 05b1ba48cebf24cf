package sampling

import "github.com/duewindow/duewindow/solver/internal/routed/timing"

// handovers holds, for each run, when the work that waits for an operation can go on.
// It keeps an operation's moments only until the last of that work has taken them.
type handovers struct {
	*timing.Timer
	runs    int
	moments [][]float64 // by operation
	taken   []int       // by operation: how many have taken its moments
	spare   [][]float64
}

func newHandovers(t *timing.Timer, runs int) *handovers {
	return &handovers{Timer: t, runs: runs, moments: make([][]float64, len(t.Steps)), taken: make([]int, len(t.Steps))}
}

// readyAt returns when all that an operation waits for is over. The caller overwrites that with the operation's own moments.
func (h *handovers) readyAt(op int) []float64 {
	if len(h.spare) == 0 {
		h.spare = append(h.spare, make([]float64, h.runs))
	}
	ready := h.spare[len(h.spare)-1]
	h.moments[op], h.spare = ready, h.spare[:len(h.spare)-1]
	clear(ready)
	for _, before := range h.Before[op] {
		for run, moment := range h.moments[before] {
			ready[run] = timing.Later(ready[run], moment)
		}
		h.taken[before]++
		h.release(before)
	}
	return ready
}

// release frees an operation's moments, unless something has yet to take them.
func (h *handovers) release(op int) {
	if h.taken[op] == len(h.After[op]) {
		h.spare = append(h.spare, h.moments[op])
	}
}
