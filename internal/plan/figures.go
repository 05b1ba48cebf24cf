package plan

import "github.com/duewindow/duewindow/solver"

// Total returns the cost of the schedule.
func (r *Result) Total() float64 { return r.Schedule.Costs.Total() }

// Finish returns the working time at which the last order completes.
func (r *Result) Finish() float64 { return r.finish }

// Horizon returns the latest working time that the schedule has chosen. A window can end after the last job.
func (r *Result) Horizon() float64 {
	latest := r.Finish()
	for id := range r.Orders {
		if o := &r.Orders[id]; o.IsNew() {
			latest = max(latest, o.Window.End)
		}
	}
	return latest
}

// OnTime returns how many orders complete inside their windows.
func (r *Result) OnTime() int { return len(r.OrdersWhere((*Order).OnTime)) }

// Saving returns what the schedule saves on the listed order, and that as a share of its cost.
// It can be negative when times vary, as the total leaves out what a margin is worth.
func (r *Result) Saving() (amount, share float64, ok bool) {
	if r.ListedCost == nil {
		return 0, 0, false
	}
	amount = Difference(*r.ListedCost, r.Total())
	if *r.ListedCost > 0 {
		share = amount / *r.ListedCost
	}
	return amount, share, true
}

// CostOfLimits returns what the position limits add to the best plan without them.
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
