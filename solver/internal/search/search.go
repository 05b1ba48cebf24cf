// Package search finds a cheap plan for a shop by iterated local search. docs/model.md explains the method.
package search

// Options steer a search.
type Options struct {
	Start    [][]int // for each machine its jobs: all of them, within their limits
	StayNear bool    // change Start only where that lowers the cost
	Effort   float64 // 1 is about two seconds for 100 jobs
	Seed     uint64

	Stopped  func() bool // asked often, from any goroutine
	Progress func(done float64)
	Improved func(orders [][]int)
}

// Run returns the cheapest orders that it finds, which cost no more than the start.
func Run(given *Shop, o Options) [][]int {
	s := survey(given)
	work := s.budget(o.Effort)
	t := &team{shop: s, stages: s.stages(o.Effort), tidier: newTidier(s, o), stopped: o.Stopped}
	for index := range t.workers {
		t.workers[index] = newWorker(s, o.Seed, uint64(index), work/int64(t.stages)+1)
	}
	t.begin(o.Start)

	var done, shownAt int64
	var shownCost float64
	for done < work && !t.finished() && !o.Stopped() {
		done = min(work, done+min(workInRound, work/leastRounds))
		t.round(done)
		o.Progress(float64(done) / float64(work))
		if shownAt == 0 || done-shownAt >= workBetweenShowings && t.bestCost < shownCost {
			shownAt, shownCost = done, t.bestCost
			o.Improved(t.tidier.tidied(t.best, workInSlice, o.Stopped))
		}
	}
	workToPolish, workToTidy := work/50, max(workInRound, work/25, (work-done)/4)
	return t.tidier.tidied(t.workers[0].polished(t.best, workToPolish, o.Stopped), workToTidy, o.Stopped)
}
