package limits

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// sharingWork bounds the steps spent on sharing jobs out, to well under a second.
const sharingWork = 200_000_000

var errOutOfWork = errors.New("out of work")

// shareOutWithinLimits returns each machine's jobs, such that they can be put in an order
// within their limits. Jobs stay on their wanted machines where it finds a way.
func shareOutWithinLimits(ctx context.Context, p *model.Problem, wanted model.Orders) (model.Orders, error) {
	work := sharingWork
	s := newSharing(p, wanted, &work, model.Indices(len(p.Jobs)))
	found, err := s.seatAll(ctx)
	switch {
	case errors.Is(err, errOutOfWork):
		return nil, &Unplaced{Jobs: slices.Sorted(maps.Keys(s.troubled))}
	case err != nil:
		return nil, err
	case !found:
		return nil, gapConflict(ctx, p, wanted)
	}
	orders := make(model.Orders, len(wanted))
	for _, job := range slices.Concat(wanted...) {
		m := s.homes[job]
		if s.seatOf[job] != unseated {
			m = s.seatOf[job].machine
		}
		orders[m] = append(orders[m], job)
	}
	return orders, nil
}

// gapConflict names jobs whose limits cannot hold, given that those of all jobs cannot. It
// lifts the limits of ever smaller batches, and leaves them lifted if that is not enough.
func gapConflict(ctx context.Context, p *model.Problem, wanted model.Orders) error {
	suspects := slices.DeleteFunc(model.Indices(len(p.Jobs)), func(i int) bool {
		return !p.Jobs[i].Limited() && len(p.Jobs[i].Machines) == 0
	})
	work := sharingWork
	for batch := len(suspects); batch > 1 && work > 0; {
		batch = (batch + 1) / 2
		for at := 0; at < len(suspects) && work > 0; {
			others := slices.Concat(suspects[:at], suspects[min(at+batch, len(suspects)):])
			found, err := newSharing(p, wanted, &work, others).seatAll(ctx)
			if ctx.Err() != nil {
				return ctx.Err()
			}
			if found || errors.Is(err, errOutOfWork) {
				at += batch
			} else {
				suspects = others
			}
		}
	}
	return &Conflict{Jobs: suspects, LeavesGap: true}
}

// sharing seats the jobs that have position limits, and as many others as it takes
// to leave no gap before them. Any job that is left over can run last.
//
// Machines start empty and grow, and every place that they have is always filled. A
// job with no seat reaches some jobs along alternating paths, and together those
// are one too many for their places. So in any plan some machine is long enough to
// give one of them another place, and trying each machine in turn misses no plan.
type sharing struct {
	seating
	limited []int // the jobs to seat, tightest first
	wanted  model.Orders
	homes   []int // each job's machine in wanted

	longest  []int        // the most jobs that each machine may have, after what has been tried
	troubled map[int]bool // the jobs at which it had to turn back or give up
}

// newSharing heeds the limits of the given jobs only.
func newSharing(p *model.Problem, wanted model.Orders, work *int, heeded []int) *sharing {
	n, machines := len(p.Jobs), len(wanted)
	s := &sharing{
		seating: newSeating(n, machines, work),
		wanted:  wanted, homes: p.MachinesIn(wanted),
		longest: slices.Repeat([]int{n}, machines), troubled: map[int]bool{},
	}
	choices := make([]int, n)
	for _, i := range heeded {
		job := &p.Jobs[i]
		if len(job.Machines) > 0 {
			s.machines[i] = newPlaceSet(machines)
			for _, m := range job.Machines {
				s.machines[i].add(m)
			}
		}
		if job.Limited() {
			s.places[i], s.limited = allowedPlaces(job, n), append(s.limited, i)
			choices[i] = s.places[i].count() * s.machines[i].count()
			*work -= n
		}
	}
	*work -= n
	slices.SortStableFunc(s.limited, func(a, b int) int { return choices[a] - choices[b] })
	return s
}

// seatAll reports whether the limited jobs can all be seated. If not, it leaves the machines
// as long as they were. The error is a [*Conflict] if there are plainly too few positions.
func (s *sharing) seatAll(ctx context.Context) (found bool, err error) {
	before := slices.Clone(s.longest)
	defer copy(s.longest, before)
	for {
		next := slices.IndexFunc(s.limited, func(job int) bool { return s.seatOf[job] == unseated })
		if next < 0 {
			return true, nil
		}
		job := s.limited[next]
		*s.work -= next + 20*len(s.seated) + 100
		if *s.work <= 0 {
			s.troubled[job] = true
			return false, errOutOfWork
		}
		if err := ctx.Err(); err != nil {
			return false, err
		}
		reached := s.reachFrom(job)
		last, to := s.newSeatFor(reached)
		if to == unseated {
			s.troubled[job] = true
			return false, s.shortage(reached)
		}
		length := len(s.seated[to.machine])
		filled := s.fillUpTo(to)
		if filled {
			s.shift(reached, last, to)
			found, err := s.seatAll(ctx)
			if found || err != nil {
				return found, err
			}
		}
		s.shorten(to.machine, length)
		s.longest[to.machine] = to.place
	}
}
