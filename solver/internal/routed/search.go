// Package routed searches for a plan of orders whose operations pass through several machines, each with its
// own calendar. It chooses the methods and shares out the work. docs/routing.md explains them, and the subpackages.
package routed

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/anneal"
	"github.com/duewindow/duewindow/solver/internal/routed/dispatch"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/sampling"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// Options steer a search. Only From and Hint may be nil.
type Options struct {
	// From holds each machine's operations in a plan to start from and stay close to. It may be incomplete.
	From [][]int
	// Hint finds a good plan in some other way. It is asked once, after the first plan is shown.
	Hint    func() [][]int
	Effort  float64 // 1 is normal
	Seed    uint64
	Stopped func() bool // it is called from several goroutines

	Progress func(done float64)
	// Improved is given the best plan so far. If it has no time for that, it returns false and is asked again.
	Improved func(jobshop.Plan) bool
}

// Search returns the cheapest plan that it finds, and whether it has tried them all. The error is a [*jobshop.Deadlock].
func Search(shop *jobshop.Shop, options Options) (plan jobshop.Plan, proven bool, err error) {
	t := newTeam(shop, options)
	if err := t.start(); err != nil {
		return jobshop.Plan{}, false, err
	}
	if !sampling.NeedsMargins(shop) {
		proven = t.round(t.budget, true) && t.proveAtTrueCosts()
		return t.best.Plan, proven, nil
	}
	best := t.best
	var margins []float64
	best.Cost, margins = sampling.Margins(t.lead().Builder, best.Plan)
	for round, share := range []float64{0.55, 0.7, 0.85, 1} {
		if best.Cost <= t.Tolerance || t.Stopped() {
			break
		}
		t.setMargins(margins)
		t.round(t.share(share), round == 0)
		var cost float64
		if cost, margins = sampling.Margins(t.lead().Builder, t.best.Plan); cost < best.Cost-t.Tolerance {
			best = timing.Solution{Plan: t.best.Plan, Cost: cost}
		}
	}
	return best.Plan, false, nil
}

// start finds the first plan: the given one, or else a dispatching rule's.
func (t *team) start() error {
	b, lanes := t.lead().Builder, t.From
	if lanes == nil {
		lanes = dispatch.Usual(b).ByMachine(len(t.Machines))
	}
	plan, err := t.Repair(lanes, min(200, 2+100_000/len(t.Operations)))
	if err != nil && len(t.Operations) <= mostToProve {
		if found, _ := prove(b, timing.NoSolution, workToProve); found.Sequence != nil {
			plan, err = found.Plan, nil
		}
	}
	if err != nil {
		return err
	}
	t.lead().Load(plan)
	t.lead().SortByTime()
	t.lead().SaveTo(&plan)
	t.best, t.unshown = b.Evaluate(plan), true
	return nil
}

// round improves the best plan until so much work is done, and reports whether it tried every plan.
// The first round searches from scratch, unless it has a good plan to start from. Later rounds only refine.
func (t *team) round(until int64, fromScratch bool) (proven bool) {
	if !t.goesOn(until) {
		return false
	}
	work, reference, n := float64(until-t.done()), t.best, float64(len(t.Operations))
	if fromScratch && t.From != nil {
		t.pullForward(int64(shareForPulling * work))
		reference = t.best
	}
	if fromScratch {
		// In a small shop the rules soon have nothing more to give.
		t.compete(func(w *anneal.Worker) jobshop.Plan {
			return dispatch.Tune(w.Builder, &w.Random, int64(shareForRules*min(work, 2000*n*n)), t.Stopped).Plan
		})
	}
	if t.From == nil {
		reference = t.best
	} else if t.best.Cost >= reference.Cost {
		fromScratch = false
	}
	if n <= mostToProve {
		var best timing.Solution
		best, proven = prove(t.lead().Builder, t.best, workToProve)
		t.offer(best)
		until += workToProve / workers
	}
	if !proven {
		if t.takeHint() {
			fromScratch = false
		}
		t.improve(until-int64(shareForTidying*work), fromScratch)
	}
	if t.best.Cost < reference.Cost {
		tidy := t.lead().BreakTies(t.best.Plan, reference.Plan, t.From == nil, int64(shareForTidying*work))
		if tidy.Cost < t.best.Cost+t.Tolerance {
			t.best = tidy
		}
	}
	return proven
}

// unplannedOrders returns those that the given plan does not complete, and that therefore stand last. A part goes with its assembly.
func (t *team) unplannedOrders() (orders []int) {
	isPlanned := make([]bool, len(t.Operations))
	for _, op := range slices.Concat(t.From...) {
		isPlanned[op] = true
	}
	for index, order := range t.Orders {
		if !isPlanned[order.Last] && !order.IsPart {
			orders = append(orders, index)
		}
	}
	return orders
}

// pullForward brings the unplanned orders forward, and then those that are late, as far as that lowers the cost.
func (t *team) pullForward(work int64) {
	w := t.lead()
	w.Load(t.best.Plan)
	until := w.Work + work
	w.PullForward(t.unplannedOrders(), work)
	w.PullForward(w.LateOrders(), (until-w.Work)/4)
	var pulled jobshop.Plan
	w.SaveTo(&pulled)
	t.offer(w.Builder.Evaluate(pulled))
}

// takeHint reports whether the hint is the best plan so far.
func (t *team) takeHint() bool {
	if t.Hint == nil || t.best.Cost <= t.Tolerance {
		return false
	}
	before := t.best.Cost
	if plan, err := t.Repair(t.Hint(), 2); err == nil {
		t.offer(t.lead().Builder.Evaluate(plan))
	}
	t.Hint = nil
	return t.best.Cost < before
}

// workToProve is spent on a tiny shop at any effort, so that a proof does not depend on that.
const workToProve = 100e6

func (t *team) improve(until int64, fromScratch bool) {
	heat := refiningHeat
	if fromScratch {
		heat = 1
	}
	if fromScratch && sharesRoute(t.Shop) && t.goesOn(until) {
		c := anneal.Cooling{From: firstPermutationTemperature * t.Unit(), To: lastPermutationTemperature * t.Unit(), Work: int64(shareForPermutation * float64(until-t.done()))}
		t.compete(func(w *anneal.Worker) jobshop.Plan { return annealPermutation(w, t.best.Plan, c, t.Stopped).Plan })
	}
	if float64(len(t.Operations)) <= mostToEvolve {
		t.evolve(until, heat)
	} else {
		t.annealTogether(until, heat)
	}
}

// setMargins sets the margins for a round. A margin falls only halfway, which keeps the rounds from oscillating between two plans.
func (t *team) setMargins(margins []float64) {
	for order, old := range t.margins {
		margins[order] = max(margins[order], (margins[order]+old)/2)
	}
	t.margins = margins
	for _, w := range t.workers {
		w.SetMargins(margins)
	}
	t.best.Cost = t.lead().Builder.Price(t.best.Plan)
}

// proveAtTrueCosts repeats the proof without the small charge for closed time, which could have hidden a cheaper plan.
func (t *team) proveAtTrueCosts() (proven bool) {
	if t.Hours == nil {
		return true
	}
	b := t.lead().Builder
	b.IgnoreClosedTime()
	t.best, proven = prove(b, b.Evaluate(t.best.Plan), workToProve)
	return proven
}
