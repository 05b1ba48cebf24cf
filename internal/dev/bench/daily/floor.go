package main

import (
	"context"
	"fmt"
	"math"
	"slices"
)

// morning is what a planner knows at the start of a day.
type morning struct {
	now      float64
	open     []order // not yet begun, oldest first
	machines []machine
}

type machine struct {
	family       string
	expectedFree float64 // when the order that it began last will end; now if that is done
}

// entry is an order's line in a plan, which lists each machine's orders in running order.
type entry struct {
	order   string
	machine int
	end     float64 // of its window
}

// rule is a way to plan.
type rule struct {
	plan func(context.Context, morning) ([]entry, error)
	// keepsPromises is whether every later plan must show an order's first window.
	keepsPromises bool
}

// floor is what really happens.
type floor struct {
	variant
	rule
	morning
	free     []float64          // when each machine really is
	promises map[string]float64 // the end of the first window that each order was given
	tally    tally
}

// simulate plans every morning and works all day, until every order has begun.
func (v variant) simulate(ctx context.Context, orders []order, by rule) (tally, error) {
	f := floor{variant: v, rule: by, free: make([]float64, v.machines), promises: map[string]float64{}}
	f.morning.machines = make([]machine, v.machines)
	for ; len(orders)+len(f.open) > 0; f.now += hoursPerDay {
		for len(orders) > 0 && orders[0].arrives <= f.now {
			f.open, orders = append(f.open, orders[0]), orders[1:]
		}
		if len(f.open) == 0 {
			continue
		}
		for m := range f.free {
			if state := &f.morning.machines[m]; f.free[m] <= f.now || state.expectedFree < f.now {
				state.expectedFree = f.now
			}
		}
		entries, err := f.plan(ctx, f.morning)
		if err == nil {
			err = f.follow(entries)
		}
		if err != nil {
			return tally{}, fmt.Errorf("day %v: %w", f.now/hoursPerDay+1, err)
		}
	}
	return f.tally, nil
}

// follow makes the plan's new promises, and begins its orders in turn until the day ends.
func (f *floor) follow(entries []entry) error {
	const twoSeconds = 2.0 / 3600 // promises are kept as clock times
	if len(entries) != len(f.open) {
		return fmt.Errorf("the plan has %d of %d orders", len(entries), len(f.open))
	}
	for _, e := range entries {
		end, made := f.promises[e.order]
		switch {
		case !made:
			f.promises[e.order] = e.end
		case f.keepsPromises && math.Abs(e.end-end) > twoSeconds:
			return fmt.Errorf("the promise for %s moved from %v to %v", e.order, end, e.end)
		}
		if start := max(f.now, f.free[e.machine]); start < f.now+hoursPerDay {
			f.begin(e, start)
		}
	}
	return nil
}

func (f *floor) begin(e entry, start float64) {
	at := slices.IndexFunc(f.open, func(o order) bool { return o.name == e.order })
	o, state := f.open[at], &f.morning.machines[e.machine]
	f.open = slices.Delete(f.open, at, at+1)
	if state.family != "" && state.family != o.family {
		start += f.changeover
	}
	*state, f.free[e.machine] = machine{o.family, start + o.actual}, start+o.actual
	if f.endUnknown {
		state.expectedFree = start + o.planned
	}
	f.tally.orders++
	f.tally.lead += f.promises[o.name] - o.arrives
	if start+o.actual <= f.promises[o.name] {
		f.tally.kept++
	}
}

type tally struct {
	orders, kept int
	lead         float64 // from arrival to the promise's end, summed
}

func (t tally) plus(u tally) tally {
	return tally{t.orders + u.orders, t.kept + u.kept, t.lead + u.lead}
}

func (t tally) keptShare() float64 { return float64(t.kept) / float64(t.orders) }
func (t tally) meanLead() float64  { return t.lead / float64(t.orders) }
