// Package search finds a cheap plan for a shop by iterated local search. docs/model.md explains the method.
//
// Its files are in groups, each of which builds on those above it:
//
//	shop*      the problem, as flat tables
//	plan*      each machine's jobs, timed, with running totals
//	move*      exchanges of blocks, their prices, and a job's neighbourhood
//	start      dispatching rules that build first plans
//	worker*    one iterated local search: descent, perturbation and acceptance
//	tiebreak*  the choice among plans of equal cost
//	team, work two workers side by side, and their budget
package search

import "github.com/duewindow/duewindow/solver/internal/model"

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
func Run(p *model.Problem, o Options) [][]int {
	s := withScales(compile(p))
	work := s.budget(o.Effort)
	t := &team{shop: s, stages: s.stages(o.Effort), tieBreaker: newTieBreaker(s, o), stopped: o.Stopped}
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
			o.Improved(t.tieBreaker.breakTies(t.best, workInSlice, o.Stopped))
		}
	}
	workToPolish, workToBreakTies := work/50, max(workInRound, work/25, (work-done)/4)
	return t.tieBreaker.breakTies(t.workers[0].polished(t.best, workToPolish, o.Stopped), workToBreakTies, o.Stopped)
}
