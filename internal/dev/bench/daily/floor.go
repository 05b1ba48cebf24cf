package main

import "slices"

// key names an operation from day to day. Both numbers count from 1.
type key struct{ order, step int }

type operation struct {
	key
	centre  string
	planned float64
	actual  float64 // which no planner may look at

	started, finished bool
	machine           int     // once started
	start, end        float64 // once started, and once finished
	worked            float64
}

// floor is what really happens.
type floor struct {
	now  float64
	open []operation // oldest order first, and each order's in sequence
}

// lists holds each machine's operations in running order, as indexes into floor.open.
type lists [][]int

func (f floor) clone() floor { return floor{f.now, slices.Clone(f.open)} }

// endsOrder is whether the open operation i is its order's last.
func (f floor) endsOrder(i int) bool {
	return i == len(f.open)-1 || f.open[i+1].order != f.open[i].order
}

// isWaiting is whether the open operation i has arrived at its work centre, and no machine has taken it.
func (f floor) isWaiting(i int) bool {
	return !f.open[i].started && (i == 0 || f.endsOrder(i-1) || f.open[i-1].finished)
}

// workDay follows the lists until the next morning, and reports each order that it completes.
func (f *floor) workDay(todo lists, down []bool, completed func(order int, at float64)) {
	f.work(todo, down, hoursPerDay)
	for i, op := range f.open {
		if op.finished && f.endsOrder(i) {
			completed(op.order, op.end)
		}
	}
	f.open = slices.DeleteFunc(f.open, func(op operation) bool { return op.finished })
	f.now += hoursPerDay
}

// work runs the machines that are not down, for some hours or until they have nothing to do.
// A free machine takes the first operation on its list that has arrived.
func (f floor) work(todo lists, down []bool, hours float64) {
	running := make([]*operation, len(todo))
	for i := range f.open {
		if op := &f.open[i]; op.started && !down[op.machine] {
			running[op.machine] = op
		}
	}
	for now := f.now; hours > 0; {
		step, busy := hours, false
		for m := range running {
			if running[m] == nil && !down[m] {
				running[m] = f.take(todo[m], m, now)
			}
			if op := running[m]; op != nil {
				step, busy = min(step, op.actual-op.worked), true
			}
		}
		if !busy {
			return
		}
		now, hours = now+step, hours-step
		for m, op := range running {
			switch {
			case op == nil:
			case op.actual-op.worked <= step:
				op.finished, op.end, running[m] = true, now, nil
			default:
				op.worked += step
			}
		}
	}
}

func (f floor) take(list []int, machine int, now float64) *operation {
	at := slices.IndexFunc(list, f.isWaiting)
	if at < 0 {
		return nil
	}
	op := &f.open[list[at]]
	op.started, op.machine, op.start = true, machine, now
	return op
}
