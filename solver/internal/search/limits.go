package search

import (
	"cmp"
	"slices"
)

// fitted returns the orders brought within the position limits, or nil if it finds no way.
// If seating is not enough, the jobs with limits go to their machines in a plan that is known to fit.
func (p *plan) fitted(orders, known [][]int) [][]int {
	fits := p.seatAll(orders)
	if fits {
		return orders
	}
	limited := func(job int) bool { return p.Jobs[job].Limits != nil }
	for machine := range orders {
		orders[machine] = slices.DeleteFunc(orders[machine], limited)
	}
	needed := make([]int, len(orders)) // the length of line that reaches a machine's last job with limits
	for machine, order := range known {
		for position, job := range order {
			if limited(job) {
				orders[machine] = slices.Insert(orders[machine], min(position, len(orders[machine])), job)
				needed[machine] = position + 1
			}
		}
	}
	for to := range orders {
		for from := range orders {
			for k := len(orders[from]) - 1; k >= 0 && len(orders[to]) < needed[to] && len(orders[from]) > needed[from]; k-- {
				if job := orders[from][k]; !limited(job) && p.Jobs[job].runsOn(to) {
					orders[to], orders[from] = append(orders[to], job), slices.Delete(orders[from], k, k+1)
				}
			}
		}
	}
	fits = p.seatAll(orders)
	if !fits {
		return nil
	}
	return orders
}

func (p *plan) seatAll(orders [][]int) bool {
	fits := true
	for _, order := range orders {
		fits = fits && p.seat(p.Jobs, order)
	}
	return fits
}

// seater reorders a machine's jobs to fit their position limits.
type seater struct{ held []int }

// seat moves each job that is outside its limits to the nearest position within them, and lets
// the others flow round it. It reports whether all then fit, which it may miss when limits are tight.
func (s *seater) seat(jobs []Job, order []int) bool {
	if withinLimits(jobs, order) {
		return true
	}
	s.pass(jobs, order, 0, +1)
	s.pass(jobs, order, len(order)-1, -1)
	return withinLimits(jobs, order)
}

// pass goes through the order one way, and holds back each job that it meets too soon.
func (s *seater) pass(jobs []Job, order []int, from, direction int) {
	// room is how many positions remain to a job after this one, in the direction of the pass.
	room := func(job, position int) int {
		if direction > 0 {
			return jobs[job].Limits.Last - position
		}
		return position - jobs[job].Limits.First
	}
	span := func(job int) int { return jobs[job].Limits.Last - jobs[job].Limits.First }
	tighter := func(a, b, position int) bool {
		return cmp.Or(room(a, position)-room(b, position), span(a)-span(b)) < 0
	}
	s.held = s.held[:0]
	for read, write := from, from; 0 <= write && write < len(order); {
		choice := -1
		for k, job := range s.held {
			if jobs[job].Limits.allow(write) && (choice < 0 || tighter(job, s.held[choice], write)) {
				choice = k
			}
		}
		if choice < 0 && 0 <= read && read < len(order) {
			job := order[read]
			read += direction
			if jobs[job].Limits != nil && room(job, write) >= 0 {
				s.held = append(s.held, job)
			} else {
				order[write] = job
				write += direction
			}
			continue
		}
		choice = max(choice, 0)
		order[write] = s.held[choice]
		write += direction
		s.held = slices.Delete(s.held, choice, choice+1)
	}
}

func withinLimits(jobs []Job, order []int) bool {
	for position, job := range order {
		if !jobs[job].Limits.allow(position) {
			return false
		}
	}
	return true
}
