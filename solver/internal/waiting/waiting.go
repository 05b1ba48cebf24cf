// Package waiting finds how long a machine should stand idle before each job of a given order.
//
// A job's idle time is all that its machine has stood still before it, so it never falls along
// the order. The least cost of the jobs so far is a convex function of the idle time allowed.
// That is kept as a heap of the points where its slope changes, which takes O(n log n) in all.
package waiting

import "github.com/duewindow/duewindow/solver/internal/model"

// Job is a job's cost as a function of its idle time.
type Job struct {
	LeastIdle   float64 // with less, it or a job before it would start before it is ready
	From, By    float64 // with less than From it is early, and with more than By late
	Early, Late float64 // the rates
}

// Planner takes one machine's jobs in turn. It keeps its space for the next order.
type Planner struct {
	bends    bends
	rounding float64
	idles    []float64 // the best for each job, if none came after it
}

// Reset starts a new order, in which rates cancel each other if they differ by no more than this share.
func (p *Planner) Reset(rounding float64) {
	p.bends, p.idles, p.rounding = p.bends[:0], p.idles[:0], rounding
}

// Add takes the next job, and returns its best idle time if it were the last.
func (p *Planner) Add(j Job) float64 {
	if j.Early > 0 && j.From > j.LeastIdle {
		p.bends.push(bend{j.From, j.Early})
	}
	p.addLateness(j.By, j.Late, j.LeastIdle)
	best := j.LeastIdle
	if len(p.bends) > 0 && p.bends[0].at > best {
		best = p.bends[0].at
	}
	p.idles = append(p.idles, best)
	return best
}

// addLateness adds a cost that rises from the given idle time on. The rise cancels
// the savings that reach furthest, and those then end at that idle time instead.
func (p *Planner) addLateness(from, rate, floor float64) {
	if from < floor {
		from = floor
	}
	left := rate
	for left > 0 && len(p.bends) > 0 && p.bends[0].at > from {
		if top := &p.bends[0]; top.rise-left > p.rounding*left {
			top.rise -= left
			left = 0
		} else {
			left -= top.rise
			p.bends.pop()
		}
	}
	if left < rate && from > floor {
		p.bends.push(bend{from, rate - left})
	}
}

// Idles ends the order, and returns each job's least idle time among the cheapest. It holds until Reset.
func (p *Planner) Idles() []float64 {
	for k := len(p.idles) - 2; k >= 0; k-- {
		if p.idles[k+1] < p.idles[k] {
			p.idles[k] = p.idles[k+1]
		}
	}
	return p.idles
}

// PutOffStarts delays one machine's slots, which start as soon as they can, wherever that lowers
// their cost, and no further. A promised job counts as late from its margin before its promise ends.
func (p *Planner) PutOffStarts(problem *model.Problem, slots []model.Slot, margins []float64) {
	p.Reset(model.RoundingError) // a plan that is shown must not wait for no gain
	var worked float64
	for r := range slots {
		slot := &slots[r]
		worked += slot.Changeover + slot.Time
		job := Job{LeastIdle: slot.Completion - worked, Late: slot.Importance * problem.NewWindowRate(slot.LateRate)}
		if promise := problem.Jobs[slot.Job].Promise; promise != nil {
			job.From, job.Early = promise.Start-worked, slot.Importance*slot.EarlyRate
			job.By, job.Late = promise.End-margins[r]-worked, slot.Importance*slot.LateRate
		}
		if problem.Jobs[slot.Job].IsStarted() { // with nothing to gain, it does not wait
			job.Early = 0
		}
		p.Add(job)
	}
	worked = 0
	for r, idle := range p.Idles() {
		slot := &slots[r]
		worked += slot.Changeover + slot.Time
		if r > 0 {
			slot.Start = max(slot.Start, slots[r-1].Completion+slot.Changeover)
		}
		if best := worked + idle; model.Exceeds(best, slot.Start+slot.Time) {
			slot.Start = best - slot.Time
		}
		slot.Completion = slot.Start + slot.Time
	}
}
