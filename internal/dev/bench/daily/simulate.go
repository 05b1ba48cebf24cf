package main

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
)

// planner makes a morning's plan.
type planner func(context.Context, floor) (dayPlan, error)

type dayPlan struct {
	lists    lists
	starts   []float64       // of each open operation
	promises map[int]promise // by order: for the new ones at least
}

type promise struct{ made, by, chance float64 }

// simulate plans every morning and works all day, until every order is complete.
func (s shop) simulate(ctx context.Context, arrivals [][]operation, seed uint64, plan planner) (tally, error) {
	const countFrom = (firstCountedDay - 1) * hoursPerDay
	var (
		f          floor
		total      tally
		yesterday  map[key]place
		promises   = map[int]promise{}
		breakdowns = rand.New(rand.NewPCG(seed, breakdownStream))
	)
	for day := 0; day < len(arrivals) || len(f.open) > 0; day++ {
		if day < len(arrivals) {
			f.open = append(f.open, arrivals[day]...)
		}
		today, err := planMorning(ctx, f, plan, promises)
		if err != nil {
			return tally{}, fmt.Errorf("day %d: %w", day+1, err)
		}
		places := today.places(f)
		if f.now >= countFrom {
			total.addMoves(yesterday, places, f.now+hoursPerDay)
		}
		yesterday = places
		f.workDay(today.lists, s.drawBreakdowns(breakdowns), func(order int, at float64) {
			if p := promises[order]; p.made >= countFrom {
				total.addOrder(p, at)
			}
		})
	}
	return total, nil
}

// planMorning asks for a plan, checks it, and adds its new promises to those made.
func planMorning(ctx context.Context, f floor, plan planner, made map[int]promise) (dayPlan, error) {
	const twoSeconds = 2.0 / 3600 // promises are kept as clock times
	if len(f.open) == 0 {
		return dayPlan{}, nil
	}
	today, err := plan(ctx, f)
	if err != nil {
		return today, err
	}
	for order, p := range today.promises {
		if first, ok := made[order]; !ok {
			made[order] = p
		} else if math.Abs(p.by-first.by) > twoSeconds {
			return today, fmt.Errorf("the promise for order %d moved from %v to %v", order, first.by, p.by)
		}
	}
	planned := 0
	for m, list := range today.lists {
		planned += len(list)
		for rank, i := range list {
			op := f.open[i]
			if op.started && (op.machine != m || rank > 0) {
				return today, fmt.Errorf("order %d is running, and is not first on its machine", op.order)
			}
			if _, ok := made[op.order]; !ok {
				return today, fmt.Errorf("order %d has no promise", op.order)
			}
		}
	}
	if planned != len(f.open) {
		return today, fmt.Errorf("the plan has %d of %d operations", planned, len(f.open))
	}
	return today, nil
}

// places returns where the plan puts each operation that has not started.
func (p dayPlan) places(f floor) map[key]place {
	places := map[key]place{}
	for m, list := range p.lists {
		for position, i := range list {
			if op := f.open[i]; !op.started {
				places[op.key] = place{m, position, p.starts[i]}
			}
		}
	}
	return places
}
