package exact

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/waiting"
)

// mostOrdersTried bounds the orders that are priced for a proof, so that it feels instant.
// It allows 8 jobs on 2 machines, 7 on 18 and 6 on 127.
const mostOrdersTried = 250_000

// FewEnoughPlans reports whether every plan can be tried. With variation the
// search has margins to protect as well, which the plain cost does not see.
func FewEnoughPlans(p *model.Problem) bool {
	orders := 1.0 // of any of the jobs, on one machine
	for n := range min(len(p.Jobs), 20) {
		orders = orders*float64(n+1) + 1
	}
	return p.Variation == 0 && orders*float64(len(p.Machines)) <= mostOrdersTried
}

// merit ranks plans: by cost, and then as a planner would. Each part is a sum over the machines.
type merit struct {
	cost       float64
	disturbed  int // jobs on another machine, and pairs in another order, than in the plan to stay close to
	changeover float64
	overtaken  int // pairs in which the later promise, or none, runs first
	completion float64
}

func (a merit) plus(b merit) merit {
	return merit{a.cost + b.cost, a.disturbed + b.disturbed, a.changeover + b.changeover, a.overtaken + b.overtaken, a.completion + b.completion}
}

func (a merit) beats(b merit) bool {
	if model.Exceeds(a.cost, b.cost) || model.Exceeds(b.cost, a.cost) {
		return a.cost < b.cost
	}
	return cmp.Or(a.disturbed-b.disturbed, compareSums(a.changeover, b.changeover), a.overtaken-b.overtaken, compareSums(a.completion, b.completion)) < 0
}

func compareSums(a, b float64) int {
	if model.SameButForRounding(a, b) {
		return 0
	}
	return cmp.Compare(a, b)
}

// partPlan is the best way to run a set of jobs on some machines. It has no orders if there is none.
type partPlan struct {
	orders model.Orders
	merit  merit
}

func (best *partPlan) yieldsTo(other merit) bool {
	return best.orders == nil || other.beats(best.merit)
}

// TryEveryPlan returns a cheapest plan, or nil if there is none; start is a known one, or nil.
// A machine's cost depends on its own order alone, so it finds each machine's best order
// for every set of jobs, and then the best split. A set has a bit for each job.
func TryEveryPlan(p *model.Problem, start model.Orders, stayClose bool) model.Orders {
	e := enumeration{Problem: p, margins: make([]float64, len(p.Jobs))}
	if stayClose {
		e.homes, e.ranks = p.MachinesIn(start), p.RanksIn(start)
	}
	if start == nil {
		e.ceiling = math.Inf(1)
	}
	for m, order := range start {
		e.ceiling += (1 + model.Tolerance) * e.costOf(slices.Collect(p.Run(m, order)))
	}
	sofar := e.bestOrdersOn(0)
	for m := 1; m < len(p.Machines); m++ {
		sofar = bestSplits(sofar, e.bestOrdersOn(m))
	}
	if best := sofar[len(sofar)-1].orders; best != nil {
		return best
	}
	return start // nothing is cheaper, and rounding put it above its own cost
}

// bestSplits returns the best plan for each set of jobs, split between two groups of machines.
func bestSplits(first, second []partPlan) []partPlan {
	best := make([]partPlan, len(first))
	for set := range best {
		for part := range set + 1 {
			if part&^set != 0 {
				continue
			}
			a, b := &first[set&^part], &second[part]
			if both := a.merit.plus(b.merit); a.orders != nil && b.orders != nil && best[set].yieldsTo(both) {
				best[set] = partPlan{slices.Concat(a.orders, b.orders), both}
			}
		}
	}
	return best
}

type enumeration struct {
	*model.Problem
	homes, ranks []int   // nil if there is no plan to stay close to
	ceiling      float64 // a known plan's cost; more jobs never make an order cheaper
	planner      waiting.Planner
	waited       []model.Slot
	margins      []float64 // all zero
}

// bestOrdersOn returns machine m's best order for each set of jobs.
func (e *enumeration) bestOrdersOn(m int) []partPlan {
	best, opening := make([]partPlan, 1<<len(e.Jobs)), e.Opening(m)
	var extend func(slots []model.Slot, set int, sofar merit)
	extend = func(slots []model.Slot, set int, sofar merit) {
		if sofar.cost > e.ceiling {
			return
		}
		if best[set].yieldsTo(sofar) {
			order := make([]int, len(slots))
			for r := range slots {
				order[r] = slots[r].Job
			}
			best[set] = partPlan{model.Orders{order}, sofar}
		}
		last := &opening
		if len(slots) > 0 {
			last = &slots[len(slots)-1]
		}
		for i := range e.Jobs {
			job := &e.Jobs[i]
			if set&(1<<i) == 0 && job.RunsOn(m) && job.Allows(len(slots)+1) && (len(slots) == 0 || e.MayFollow(last.Job, i)) {
				longer := append(slots, e.SlotAfter(last, i)) //nolint:gocritic // each depth has its own element
				extend(longer, set|1<<i, e.meritWithLast(longer, sofar))
			}
		}
	}
	extend(make([]model.Slot, 0, len(e.Jobs)), 0, merit{})
	return best
}

// meritWithLast returns the merit of the slots, given that of all but the last.
func (e *enumeration) meritWithLast(slots []model.Slot, sum merit) merit {
	last := &slots[len(slots)-1]
	sum.changeover += last.Changeover
	sum.completion += last.Completion
	if e.homes != nil && e.homes[last.Job] != last.Machine {
		sum.disturbed++
	}
	for r := range len(slots) - 1 {
		earlier := slots[r].Job
		if e.homes != nil && e.homes[earlier] == e.homes[last.Job] && e.ranks[earlier] > e.ranks[last.Job] {
			sum.disturbed++
		}
		if e.Jobs[earlier].PromisedBy() > e.Jobs[last.Job].PromisedBy() {
			sum.overtaken++
		}
	}
	if e.WaitIfEarly { // the last job can change the others' starts
		sum.cost = e.costOf(slots)
	} else {
		sum.cost += e.PlainCost(last)
	}
	return sum
}

// costOf returns the least cost of one machine's slots, and leaves their starts as they are.
func (e *enumeration) costOf(slots []model.Slot) (cost float64) {
	e.waited = append(e.waited[:0], slots...)
	if e.WaitIfEarly {
		e.planner.PutOffStarts(e.Problem, e.waited, e.margins)
	}
	for r := range e.waited {
		cost += e.PlainCost(&e.waited[r])
	}
	return cost
}
