package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// routedFloor runs and prices operations by the model's definition, with none of the solver's code.
// It knows only what these problems have: a shop that works round the clock, and machines with stops in order.
type routedFloor struct {
	*floor
	ends []float64 // by job
}

func newRoutedFloor(p *solver.Problem) *routedFloor {
	return &routedFloor{newFloor(p), make([]float64, len(p.Jobs))}
}

// awaited returns the jobs that must be over before job i starts.
func (f *routedFloor) awaited(i int) []int {
	if f.Jobs[i].Continues {
		return append([]int{i - 1}, f.Jobs[i].WaitsFor...)
	}
	return f.Jobs[i].WaitsFor
}

func (f *routedFloor) ready(i int) float64 {
	ready := f.Jobs[i].ReadyAt
	for _, before := range f.awaited(i) {
		ready = max(ready, f.ends[before]+f.Jobs[before].WaitAfter)
	}
	return ready
}

func (f *routedFloor) isLast(i int) bool { return i+1 == len(f.Jobs) || !f.Jobs[i+1].Continues }

// after returns when machine m has worked so long from a moment on.
func (f *routedFloor) after(m int, from, work float64) float64 {
	if calendar := f.Machines[m].Calendar; calendar != nil {
		for _, stop := range calendar.Exceptions {
			if stop.End > from && above(from+work, stop.Start) {
				from, work = stop.End, work-max(0, stop.Start-from)
			}
		}
	}
	return from + work
}

// endOn returns when job i would end if it ran next on machine m.
func (f *routedFloor) endOn(i, m int) float64 {
	job := &f.Jobs[i]
	changeover := f.changeover(job, m)
	if own := f.Machines[m].Changeovers; own != nil {
		changeover = own.Times[solver.Changeover{From: f.machines[m].family, To: job.Family}]
	}
	return f.after(m, max(f.ready(i), f.after(m, f.machines[m].freeAt, changeover)), f.duration(job, m))
}

func (f *routedFloor) run(i, m int) {
	f.ends[i] = f.endOn(i, m)
	if !f.Machines[m].Unlimited {
		f.machines[m].freeAt, f.machines[m].family = f.ends[i], f.Jobs[i].Family
	}
	if c := f.charge(&f.Jobs[i], 0); f.isLast(i) && !f.Jobs[i].IsPart {
		f.total += c.late * max(0, f.ends[i]+f.Jobs[i].WaitAfter-c.End)
	}
}

// repriceRouted is reprice for a routed problem. It takes only the machines and their sequences from the schedule.
func repriceRouted(p *solver.Problem, s *solver.Schedule) (float64, error) {
	f, done := newRoutedFloor(p), make([]bool, len(p.Jobs))
	slots := slices.SortedStableFunc(slices.Values(s.Slots), func(a, b solver.Slot) int {
		return cmp.Or(cmp.Compare(a.Clock.Start, b.Clock.Start), cmp.Compare(a.Clock.End, b.Clock.End), a.Job-b.Job)
	})
	for _, slot := range slots {
		if job := &p.Jobs[slot.Job]; done[slot.Job] || !mayRun(job, slot.Machine) || slices.ContainsFunc(f.awaited(slot.Job), func(before int) bool { return !done[before] }) {
			return 0, fmt.Errorf("an operation of %s runs twice, too soon, or where it may not", job.Name)
		}
		f.run(slot.Job, slot.Machine)
		done[slot.Job] = true
	}
	return f.agreedTotal(done, s)
}
