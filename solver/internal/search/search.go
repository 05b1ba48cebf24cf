// Package search finds a cheap plan for a shop by iterated local search. docs/model.md explains the method.
package search

import (
	"math"
	"slices"
	"sync"
)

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
	p := newPlan(s, o.Start)
	best, bestCost := p.copyTo(nil), p.cost
	for _, r := range rules {
		if o.Stopped() {
			return best
		}
		orders := p.dispatch(r)
		if slices.ContainsFunc(orders, func(order []int) bool { return !p.seat(s.Jobs, order) }) {
			continue
		}
		p.load(orders)
		if cheaper(p.cost, bestCost) {
			best, bestCost = orders, p.cost
		}
	}
	first, near := best, [][]int(nil)
	if o.StayNear {
		first, near = o.Start, o.Start
	}
	workers := []*worker{newWorker(s, first, o.Seed, 0), newWorker(s, best, o.Seed, 1)}
	total := max(2e6, budget(len(s.Jobs))*o.Effort)
	rounds := max(20, int(total/workInRound))
	shown := math.Inf(1)
	for round := 0; round < rounds && bestCost > 0 && !o.Stopped(); round++ {
		_, phase := math.Modf(float64(round) / float64(rounds) * T[10])
		var running sync.WaitGroup
		for _, w := range workers {
			running.Go(func() {
				w.advance(int64(total*float64(round+1)/float64(rounds)), T[8]*math.Pow(T[9]/T[8], phase))
			})
		}
		running.Wait()
		for _, w := range workers {
			if cheaper(w.bestCost, bestCost) {
				p.load(w.best)
				best, bestCost = p.copyTo(nil), w.bestCost
			}
		}
		o.Progress(float64(round+1) / float64(rounds))
		if round%6 == 1 && bestCost < shown {
			shown = bestCost
			o.Improved(best)
		}
	}
	w := workers[0]
	w.load(best)
	w.tidy(newTidier(s, near), 50e6)
	return w.copyTo(nil)
}
