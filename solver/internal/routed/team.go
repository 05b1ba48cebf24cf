package routed

import (
	"sync"

	"github.com/duewindow/duewindow/solver/internal/routed/anneal"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// workers is fixed, so that the plan does not depend on the number of cores.
const workers = 2

// team is the workers of one search, and the best plan that they have found.
type team struct {
	*jobshop.Shop
	Options
	workers [workers]*anneal.Worker
	budget  int64 // each worker's work
	best    timing.Solution
	unshown bool      // whether Improved has yet to see the best
	margins []float64 // by order
}

func newTeam(shop *jobshop.Shop, options Options) *team {
	t := &team{Shop: shop, Options: options, best: timing.NoSolution, budget: int64(options.Effort * workAtNormal(shop))}
	seeds := splitmix.Random(options.Seed)
	for i := range t.workers {
		t.workers[i] = anneal.NewWorker(shop, splitmix.Random(seeds.Next()), options.Stopped)
	}
	return t
}

// lead is the worker that does what is not shared out.
func (t *team) lead() *anneal.Worker { return t.workers[0] }

func (t *team) together(task func(index int, w *anneal.Worker)) {
	var running sync.WaitGroup
	for index, w := range t.workers {
		running.Go(func() { task(index, w) })
	}
	running.Wait()
}

// compete lets every worker make a plan, and keeps the best.
func (t *team) compete(task func(w *anneal.Worker) jobshop.Plan) {
	var found [workers]timing.Solution
	t.together(func(index int, w *anneal.Worker) { found[index] = obeying(w.Builder, task(w)) })
	for _, s := range found {
		t.offer(s)
	}
}

func (t *team) done() int64 { return (t.workers[0].Work + t.workers[1].Work) / workers }

func (t *team) share(of float64) int64 { return int64(of * float64(t.budget)) }

// goesOn reports how the search stands, and whether it should continue.
func (t *team) goesOn(until int64) bool {
	t.Progress(min(1, float64(t.done())/float64(t.budget)))
	if t.unshown {
		t.unshown = !t.Improved(t.best.Plan)
	}
	return t.done() < until && t.best.Cost > t.Tolerance && !t.Stopped()
}

func (t *team) offer(s timing.Solution) {
	if s.Cost < t.best.Cost-t.Tolerance {
		t.best, t.unshown = timing.Solution{Plan: s.Clone(), Cost: s.Cost}, true
	}
}

// obeying returns a plan with its fixed operations in their places, at its cost. If it finds none, the cost is infinite.
func obeying(b *timing.Builder, p jobshop.Plan) timing.Solution {
	if !b.Obeys(p) {
		repaired, err := b.Repair(p.ByMachine(len(b.Machines)), 2)
		b.Work += anneal.WorkToSort * int64(len(b.Steps))
		if err != nil {
			return timing.NoSolution
		}
		p = repaired
	}
	return b.Evaluate(p)
}
