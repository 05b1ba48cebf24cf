package search

import "slices"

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
	s.held = s.held[:0]
	for read, write := from, from; 0 <= write && write < len(order); {
		choice := -1
		for k, job := range s.held {
			if jobs[job].Limits.allow(write) && (choice < 0 || room(job, write) < room(s.held[choice], write)) {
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
