package main

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

// forecasts is how many futures the rule takes its percentile from.
const forecasts = 200

// firstComeFirstServed is the rule to compare with. It knows the shop's true pace and
// breakdown rate, but no actual time, and promises what it will meet with the target's chance.
func (s shop) firstComeFirstServed(seed uint64) planner {
	rng := rand.New(rand.NewPCG(seed, forecastStream))
	newestPromised := 0
	return func(_ context.Context, f floor) (dayPlan, error) {
		today := s.oldestFirst(f)
		newest := f.open[len(f.open)-1].order
		if newest <= newestPromised {
			return today, nil
		}
		today.promises = map[int]promise{}
		for order, completions := range s.forecast(rng, f) {
			if order > newestPromised {
				slices.Sort(completions)
				today.promises[order] = promise{f.now, completions[int(onTimeTarget*forecasts)], onTimeTarget}
			}
		}
		newestPromised = newest
		return today, nil
	}
}

// oldestFirst lists what each machine would run if all took its expected time,
// and a free machine always took the oldest order waiting at its work centre.
func (s shop) oldestFirst(f floor) dayPlan {
	trial, queues := f.clone(), make(lists, len(s.machines))
	for i := range trial.open {
		op := &trial.open[i]
		op.actual = op.planned / s.pace
		if op.started {
			op.actual = max(op.actual, op.worked+leastTimeLeft)
		}
		for m, machine := range s.machines {
			if machine.centre == op.centre {
				queues[m] = append(queues[m], i)
			}
		}
	}
	trial.work(queues, make([]bool, len(s.machines)), math.Inf(1))
	plan := dayPlan{lists: make(lists, len(s.machines)), starts: make([]float64, len(f.open))}
	for i, op := range trial.open {
		plan.lists[op.machine], plan.starts[i] = append(plan.lists[op.machine], i), op.start
	}
	for _, list := range plan.lists {
		slices.SortFunc(list, func(a, b int) int { return cmp.Compare(plan.starts[a], plan.starts[b]) })
	}
	return plan
}

// forecast returns each open order's completions in random futures, in which the rule plans again every morning.
func (s shop) forecast(rng *rand.Rand, f floor) map[int][]float64 {
	completions := map[int][]float64{}
	for range forecasts {
		future := f.clone()
		for i, op := range future.open {
			future.open[i].actual = s.drawActual(rng, op)
		}
		for len(future.open) > 0 {
			future.workDay(s.oldestFirst(future).lists, s.drawBreakdowns(rng), func(order int, at float64) {
				completions[order] = append(completions[order], at)
			})
		}
	}
	return completions
}
