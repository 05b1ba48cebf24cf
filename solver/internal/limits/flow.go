package limits

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// Places are those that a job may take, counted from 0: First to Last, less the Forbidden, which are sorted.
type Places struct {
	First, Last int
	Forbidden   []int
}

// PlacesOf returns the job's places, or nil if it may take any.
func PlacesOf(job *model.Job) *Places {
	if !job.Limited() {
		return nil
	}
	places := &Places{First: job.Limits.First - 1, Last: job.Limits.Last - 1}
	for _, position := range job.Limits.Forbidden {
		places.Forbidden = append(places.Forbidden, position-1)
	}
	slices.Sort(places.Forbidden)
	return places
}

func (p *Places) allow(place int) bool {
	if p == nil {
		return true
	}
	_, forbidden := slices.BinarySearch(p.Forbidden, place)
	return p.First <= place && place <= p.Last && !forbidden
}

// Flow reorders a machine's jobs to fit their position limits.
type Flow struct{ held []int }

// Seat moves each job that is outside its limits to the nearest position within them, and lets
// the others flow round it. It reports whether all then fit, which it may miss when limits are tight.
func (f *Flow) Seat(jobs []*Places, order []int) bool {
	if Hold(jobs, order) {
		return true
	}
	f.pass(jobs, order, 0, +1)
	f.pass(jobs, order, len(order)-1, -1)
	return Hold(jobs, order)
}

// pass goes through the order one way, and holds back each job that it meets too soon.
func (f *Flow) pass(jobs []*Places, order []int, from, direction int) {
	// room is how many positions remain to a job after this one, in the direction of the pass.
	room := func(job, position int) int {
		if direction > 0 {
			return jobs[job].Last - position
		}
		return position - jobs[job].First
	}
	span := func(job int) int { return jobs[job].Last - jobs[job].First }
	tighter := func(a, b, position int) bool {
		return cmp.Or(room(a, position)-room(b, position), span(a)-span(b)) < 0
	}
	f.held = f.held[:0]
	for read, write := from, from; 0 <= write && write < len(order); {
		choice := -1
		for k, job := range f.held {
			if jobs[job].allow(write) && (choice < 0 || tighter(job, f.held[choice], write)) {
				choice = k
			}
		}
		if choice < 0 && 0 <= read && read < len(order) {
			job := order[read]
			read += direction
			if jobs[job] != nil && room(job, write) >= 0 {
				f.held = append(f.held, job)
			} else {
				order[write] = job
				write += direction
			}
			continue
		}
		choice = max(choice, 0)
		order[write] = f.held[choice]
		write += direction
		f.held = slices.Delete(f.held, choice, choice+1)
	}
}

// Hold reports whether every job of the order is in one of its places.
func Hold(jobs []*Places, order []int) bool {
	for position, job := range order {
		if !jobs[job].allow(position) {
			return false
		}
	}
	return true
}
