package solver

import (
	"cmp"
	"slices"
)

// machinesDifferInSpeedOnly reports whether every job may run on every machine, in a time that only the speed changes.
func (p *Problem) machinesDifferInSpeedOnly() bool {
	first, oneSpeed := p.machineAt(0), true
	for m := range p.Machines {
		if p.machineAt(m).AvailableFrom != first.AvailableFrom {
			return false
		}
		oneSpeed = oneSpeed && p.machineAt(m).Speed == first.Speed
	}
	return !p.someJob(func(j *Job) bool {
		for m := 0; m < len(p.Machines) && len(j.Machines) > 0; m++ {
			if !j.runsOn(m) {
				return true
			}
		}
		return len(j.TimeOn) > 0 || j.SetupTime != 0 && !oneSpeed // speed does not shorten a set-up
	})
}

// shareOutBySpeed gives the longest job the cheapest free place, where the
// k-th place from the end of a machine costs k over its speed (Horowitz and Sahni, 1976).
func (p *Problem) shareOutBySpeed(from Orders) Orders {
	times, ranks := make([]float64, len(p.Jobs)), p.ranksIn(from)
	for i := range p.Jobs {
		times[i] = p.durationAt(&p.Jobs[i], 0, 1)
	}
	jobs := indices(len(p.Jobs))
	slices.SortFunc(jobs, func(a, b int) int { return cmp.Or(cmp.Compare(times[b], times[a]), ranks[b]-ranks[a]) })

	orders, homes := make(Orders, len(p.Machines)), p.machinesIn(from)
	for len(jobs) > 0 {
		cheapest := p.cheapestNextPlaces(orders)
		round := jobs[:min(len(jobs), len(cheapest))]
		jobs = jobs[len(round):]
		// These places cost the same, so a job keeps the machine that it had if it can.
		var moved []int
		for _, job := range slices.Backward(round) {
			if k := slices.Index(cheapest, homes[job]); k >= 0 {
				orders[homes[job]] = append(orders[homes[job]], job)
				cheapest = slices.Delete(cheapest, k, k+1)
			} else {
				moved = append(moved, job)
			}
		}
		for k, job := range moved {
			orders[cheapest[k]] = append(orders[cheapest[k]], job)
		}
	}
	for _, order := range orders {
		slices.Reverse(order)
	}
	return orders
}

// cheapestNextPlaces returns the machines on which one more job, run before the others, costs least.
func (p *Problem) cheapestNextPlaces(orders Orders) (machines []int) {
	var least float64
	for m, order := range orders {
		switch cost := float64(len(order)+1) / p.machineAt(m).Speed; {
		case m == 0 || exceeds(least, cost):
			least, machines = cost, append(machines[:0], m)
		case !exceeds(cost, least):
			machines = append(machines, m)
		}
	}
	return machines
}
