package solver

import (
	"cmp"
	"context"
	"time"
)

// searchedOrders is the method for the shops that no exact method fits.
func (p *Problem) searchedOrders(ctx context.Context, options Options) (Orders, error) {
	if len(p.Jobs) > MaxSearchJobs || p.machineCount() > MaxMachines {
		return nil, searchSizeError{len(p.Jobs), p.machineCount()}
	}
	start, err := p.repaired(ctx, options.From)
	if err != nil {
		return nil, err
	}
	if p.fewEnoughPlans() {
		return p.tryEveryPlan(start, options.From != nil), nil
	}
	shown := preview{problem: p, improved: options.Improved}
	orders, err := p.search(ctx, options, start, shown.show)
	return orders, cmp.Or(err, shown.err)
}

// preview passes on the best plan so far. It counts seconds, which only decide what is shown on the way.
type preview struct {
	problem  *Problem
	improved func(*Schedule)
	next     time.Time
	err      error // the first plan that failed its checks
}

func (v *preview) show(orders Orders) {
	const leastPause = 200 * time.Millisecond
	began := time.Now()
	if v.improved == nil || v.err != nil || began.Before(v.next) {
		return
	}
	s, err := v.problem.checkedSchedule(orders)
	if err != nil {
		v.err = err
		return
	}
	v.improved(s)
	// A large plan is slow to price and to draw, and the search must keep most of the time.
	v.next = time.Now().Add(max(leastPause, 9*time.Since(began)))
}
