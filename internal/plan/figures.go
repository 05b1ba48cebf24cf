package plan

import (
	"time"

	"github.com/duewindow/duewindow/solver"
)

// Total returns the cost of the schedule.
func (r *Result) Total() float64 { return r.Schedule.Costs.Total() }

// Finish returns the working time at which the last job completes.
func (r *Result) Finish() float64 { return r.Schedule.Slots[len(r.Schedule.Slots)-1].Completion }

// Horizon returns the latest working time in the schedule. An SLK window can end after the last job.
func (r *Result) Horizon() (latest float64) {
	for _, slot := range r.Schedule.Slots {
		latest = max(latest, slot.Completion, slot.WindowEnd)
	}
	return latest
}

// OnTime returns how many jobs complete inside their windows.
func (r *Result) OnTime() (jobs int) {
	for _, slot := range r.Schedule.Slots {
		if slot.Earliness() == 0 && slot.Tardiness() == 0 {
			jobs++
		}
	}
	return jobs
}

// Saving returns what the schedule saves on the listed order, and that as a share of its cost.
func (r *Result) Saving() (amount, share float64, ok bool) {
	if r.ListedCost == nil {
		return 0, 0, false
	}
	if amount = Difference(*r.ListedCost, r.Total()); amount != 0 {
		share = amount / *r.ListedCost
	}
	return amount, share, true
}

// CostOfLimits returns what the position limits add to the free optimum.
func (r *Result) CostOfLimits() (amount float64, ok bool) {
	if r.FreeCost == nil {
		return 0, false
	}
	return Difference(r.Total(), *r.FreeCost), true
}

// Difference returns cost a less cost b, or zero if they differ only by rounding.
func Difference(a, b float64) float64 {
	if max(a-b, b-a) <= solver.Tolerance*max(a, b) {
		return 0
	}
	return a - b
}

// SpansYears reports whether the plan is so long that its dates need their years.
func (r *Result) SpansYears() bool {
	return r.Timeline != nil && r.ClockAt(r.Finish()).After(r.ClockAt(0).AddDate(0, 6, 0))
}

// Clock is a slot in clock times.
type Clock struct {
	Start, Completion, WindowStart, WindowEnd time.Time
}

// ClockAt returns the moment when so much working time is over. The result must have a timeline.
func (r *Result) ClockAt(work float64) time.Time {
	return r.Timeline.Finish(work * r.Input.Unit.Length.Seconds())
}

// Clock returns the clock times of a row of the schedule. The result must have a timeline.
func (r *Result) Clock(row int) Clock {
	slot := r.Schedule.Slots[row]
	c := Clock{
		Start:       r.Timeline.Resume(slot.Start * r.Input.Unit.Length.Seconds()),
		Completion:  r.ClockAt(slot.Completion),
		WindowStart: r.ClockAt(slot.WindowStart),
		WindowEnd:   r.ClockAt(slot.WindowEnd),
	}
	if c.Start.After(c.Completion) {
		c.Start = c.Completion // a job that takes no time does not wait for the next shift
	}
	return c
}

// Job returns the job in a row of the schedule.
func (r *Result) Job(row int) *solver.Job { return &r.Problem.Jobs[r.Schedule.Slots[row].Job] }

// RowOf returns the row of the job with this name, or -1.
func (r *Result) RowOf(name string) int {
	for row := range r.Schedule.Slots {
		if r.Job(row).Name == name {
			return row
		}
	}
	return -1
}
