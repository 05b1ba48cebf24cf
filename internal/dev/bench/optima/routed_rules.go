package main

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// bestRoutedRule returns the name and the cost of the best of four dispatching rules.
func bestRoutedRule(p *solver.Problem) (name string, cost float64) {
	type waiting struct{ ready, time, workLeft, due, rate float64 }
	rules := []struct {
		name string
		key  func(w waiting, now float64) float64
	}{
		{"first come, first served", func(w waiting, _ float64) float64 { return w.ready }},
		{"earliest due date", func(w waiting, _ float64) float64 { return w.due }},
		{"weighted shortest time", func(w waiting, _ float64) float64 { return w.time / w.rate }},
		{"weighted modified due date", func(w waiting, now float64) float64 { return max(w.time, w.due-2*(w.workLeft-w.time)-now) / w.rate }},
	}
	all, f := make([]waiting, len(p.Jobs)), newRoutedFloor(p)
	for i := len(all) - 1; i >= 0; i-- {
		c := f.charge(&p.Jobs[i], 0)
		if all[i] = (waiting{due: c.End, rate: c.late}); !f.isLast(i) {
			all[i] = all[i+1]
		}
		all[i].time = f.duration(&p.Jobs[i], p.Jobs[i].Machines[0])
		all[i].workLeft += all[i].time
	}
	for _, rule := range rules {
		f := newRoutedFloor(p)
		f.dispatch(func(i int, now float64) float64 {
			all[i].ready = f.ready(i)
			return rule.key(all[i], now)
		})
		if name == "" || f.total < cost {
			name, cost = rule.name, f.total
		}
	}
	return name, cost
}

// dispatch lets the machine that can start something first take, of what is ready by then, the job with the lowest key.
func (f *routedFloor) dispatch(key func(i int, now float64) float64) {
	queues := make([][]int, len(f.machines))
	arrive := func(i int) {
		for _, m := range f.Jobs[i].Machines {
			queues[m] = append(queues[m], i)
		}
	}
	for i := range f.Jobs {
		if !f.Jobs[i].Continues {
			arrive(i)
		}
	}
	for range f.Jobs {
		machine, now := -1, 0.0
		for m, queue := range queues {
			for _, i := range queue {
				if start := max(f.machines[m].freeAt, f.ready(i)); machine < 0 || start < now {
					machine, now = m, start
				}
			}
		}
		ready := slices.DeleteFunc(slices.Clone(queues[machine]), func(i int) bool { return f.ready(i) > now })
		choice := slices.MinFunc(ready, func(a, b int) int { return cmp.Compare(key(a, now), key(b, now)) })
		for _, m := range f.Jobs[choice].Machines {
			queues[m] = slices.DeleteFunc(queues[m], func(i int) bool { return i == choice })
		}
		if f.run(choice, machine); !f.isLast(choice) {
			arrive(choice + 1)
		}
	}
}
