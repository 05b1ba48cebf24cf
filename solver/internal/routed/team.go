package routed

import (
	"math"
	"sync"
)

// workers is fixed, so that the plan does not depend on the number of cores.
const workers = 2

// team is the workers of one search, and the best plan that they have found.
type team struct {
	*survey
	Options
	workers [workers]*worker
	budget  int64 // each worker's work
	best    solution
	unshown bool      // whether Improved has yet to see the best
	margins []float64 // by order
}

var noSolution = solution{cost: math.Inf(1)}

func newTeam(shop *Shop, options Options) *team {
	t := &team{survey: newSurvey(shop), Options: options, best: noSolution, budget: int64(options.Effort * shop.workAtNormal())}
	seeds := random(options.Seed)
	for i := range t.workers {
		t.workers[i] = newWorker(t.survey, random(seeds.next()), options.Stopped)
	}
	return t
}

// lead is the worker that does what is not shared out.
func (t *team) lead() *worker { return t.workers[0] }

func (t *team) together(task func(index int, w *worker)) {
	var running sync.WaitGroup
	for index, w := range t.workers {
		running.Go(func() { task(index, w) })
	}
	running.Wait()
}

// compete lets every worker make a plan, and keeps the best.
func (t *team) compete(task func(w *worker) Plan) {
	var found [workers]solution
	t.together(func(index int, w *worker) { found[index] = w.builder.obeying(task(w)) })
	for _, s := range found {
		t.offer(s)
	}
}

func (t *team) done() int64 { return (t.workers[0].work + t.workers[1].work) / workers }

func (t *team) share(of float64) int64 { return int64(of * float64(t.budget)) }

// goesOn reports how the search stands, and whether it should continue.
func (t *team) goesOn(until int64) bool {
	t.Progress(min(1, float64(t.done())/float64(t.budget)))
	if t.unshown {
		t.unshown = !t.Improved(t.best.Plan)
	}
	return t.done() < until && t.best.cost > t.dust && !t.Stopped()
}

func (t *team) offer(s solution) {
	if s.cost < t.best.cost-t.dust {
		t.best, t.unshown = solution{s.clone(), s.cost}, true
	}
}
