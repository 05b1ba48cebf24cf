package solver

import (
	"context"
	"slices"
)

// repaired returns a complete plan within all limits that is close to from,
// or to the listed plan if from is empty. Jobs keep their machines if each
// machine can be put right by itself, and otherwise as few move as it finds.
func (p *Problem) repaired(ctx context.Context, from Orders) (Orders, error) {
	wanted := p.completed(from)
	if p.checkOrders(wanted) == nil {
		return wanted, nil
	}
	if p.machineCount() == 1 {
		if err := p.findConflict(ctx); err != nil {
			return nil, err
		}
	}
	if orders, ok := p.reorderEach(wanted); ok {
		return orders, nil
	}
	shared, err := p.shareOutWithinLimits(ctx, wanted)
	if err != nil {
		return nil, err
	}
	orders, ok := p.reorderEach(shared)
	if !ok {
		return nil, ErrCheckFailed
	}
	return orders, nil
}

func (p *Problem) reorderEach(wanted Orders) (orders Orders, ok bool) {
	orders = make(Orders, len(wanted))
	for m := range wanted {
		orders[m], ok = p.reorder(wanted[m])
		if !ok {
			return nil, false
		}
	}
	return orders, true
}

// reorder returns one machine's jobs within their position limits, if they can be. A limited
// job takes the free position nearest to its own, and the others keep their order around them.
func (p *Problem) reorder(wanted []int) (order []int, ok bool) {
	n := len(wanted)
	wanted = p.withPinsMoved(wanted)
	s := newSeating(n) // its jobs are indices into wanted
	var displaced, free []int
	for place, i := range wanted {
		job := &p.Jobs[i]
		if !job.Limited() {
			free = append(free, i)
			continue
		}
		s.allowed[place] = allowedPlaces(job, n)
		if job.allows(place+1, n) {
			s.put(place, place)
		} else {
			displaced = append(displaced, place)
		}
	}
	for _, job := range displaced {
		if place, free := s.nearestFree(job); free {
			s.put(job, place)
			continue
		}
		conflict := s.seat(job)
		if conflict != nil {
			return nil, false
		}
	}
	for place := range wanted {
		if s.taken.has(place) {
			order = append(order, wanted[s.jobAt[place]])
		} else {
			order, free = append(order, free[0]), free[1:]
		}
	}
	return order, true
}

// withPinsMoved takes the pinned jobs out and puts them in at their positions, as a drag does.
func (p *Problem) withPinsMoved(order []int) []int {
	var pinned, moved []int
	for _, job := range order {
		if p.Jobs[job].Pin != 0 {
			pinned = append(pinned, job)
		} else {
			moved = append(moved, job)
		}
	}
	slices.SortStableFunc(pinned, func(a, b int) int { return p.Jobs[a].Pin - p.Jobs[b].Pin })
	for _, job := range pinned {
		moved = slices.Insert(moved, min(p.Jobs[job].Pin-1, len(moved)), job)
	}
	return moved
}

// nearestFree returns the job's free place that is nearest to the place of its own number.
func (s *seating) nearestFree(job int) (nearest int, found bool) {
	for place := range s.allowed[job].without(s.taken) {
		if !found || place-job < job-nearest {
			nearest, found = place, true
		}
	}
	return nearest, found
}
