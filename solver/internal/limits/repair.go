package limits

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// Repair returns a complete plan within all limits that is close to from,
// or to the listed plan if from is empty. Jobs keep their machines if each
// machine can be put right by itself, and otherwise as few move as it finds.
func Repair(ctx context.Context, p *model.Problem, from model.Orders) (model.Orders, error) {
	wanted := p.Completed(from)
	if allAllowed(p, wanted) {
		return wanted, nil
	}
	if len(p.Machines) == 1 {
		if err := FindConflict(ctx, p); err != nil {
			return nil, err
		}
	}
	if orders, ok := reorderEach(p, wanted); ok {
		return orders, nil
	}
	shared, err := shareOutWithinLimits(ctx, p, wanted)
	if err != nil {
		return nil, err
	}
	orders, ok := reorderEach(p, shared)
	if !ok {
		return nil, ErrUnordered
	}
	return orders, nil
}

func allAllowed(p *model.Problem, orders model.Orders) bool {
	for _, order := range orders {
		for place, job := range order {
			if !p.Jobs[job].Allows(place + 1) {
				return false
			}
		}
	}
	return true
}

func reorderEach(p *model.Problem, wanted model.Orders) (orders model.Orders, ok bool) {
	orders = make(model.Orders, len(wanted))
	for m := range wanted {
		orders[m], ok = reorder(p, wanted[m])
		if !ok {
			return nil, false
		}
	}
	return orders, true
}

// reorder returns one machine's jobs within their position limits, if they can be. A limited
// job takes the free position nearest to its own, and the others keep their order around them.
func reorder(p *model.Problem, wanted []int) (order []int, ok bool) {
	n := len(wanted)
	wanted = withPinsMoved(p, wanted)
	s := newOneMachine(n) // its jobs are indices into wanted
	var displaced, free []int
	for place, i := range wanted {
		job := &p.Jobs[i]
		if !job.Limited() {
			free = append(free, i)
			continue
		}
		s.places[place] = allowedPlaces(job, n)
		if job.Allows(place + 1) {
			s.take(place, place)
		} else {
			displaced = append(displaced, place)
		}
	}
	for _, job := range displaced {
		if place, free := s.nearestFree(job); free {
			s.take(job, place)
			continue
		}
		conflict := s.seat(job)
		if conflict != nil {
			return nil, false
		}
	}
	for place := range wanted {
		if s.taken.has(place) {
			order = append(order, wanted[s.seated[0][place]])
		} else {
			order, free = append(order, free[0]), free[1:]
		}
	}
	return order, true
}

// withPinsMoved takes the pinned jobs out and puts them in at their positions, as a drag does.
func withPinsMoved(p *model.Problem, order []int) []int {
	var pinned, moved []int
	for _, job := range order {
		if p.Jobs[job].Pin() != 0 {
			pinned = append(pinned, job)
		} else {
			moved = append(moved, job)
		}
	}
	slices.SortStableFunc(pinned, func(a, b int) int { return p.Jobs[a].Pin() - p.Jobs[b].Pin() })
	for _, job := range pinned {
		moved = slices.Insert(moved, min(p.Jobs[job].Pin()-1, len(moved)), job)
	}
	return moved
}

// nearestFree returns the job's free place that is nearest to the place of its own number.
func (s *oneMachine) nearestFree(job int) (nearest int, found bool) {
	for place := range s.places[job].without(s.taken) {
		if !found || place-job < job-nearest {
			nearest, found = place, true
		}
	}
	return nearest, found
}
