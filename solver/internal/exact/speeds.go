package exact

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// machinesDifferInSpeedOnly reports whether every job may run on every machine, in a time that only the speed changes.
func machinesDifferInSpeedOnly(p *model.Problem) bool {
	first, oneSpeed := p.Machines[0], true
	for m := range p.Machines {
		if p.Machines[m].AvailableFrom != first.AvailableFrom {
			return false
		}
		oneSpeed = oneSpeed && p.Machines[m].Speed == first.Speed
	}
	return !p.SomeJob(func(j *model.Job) bool {
		for m := 0; m < len(p.Machines) && len(j.Machines) > 0; m++ {
			if !j.RunsOn(m) {
				return true
			}
		}
		return len(j.TimeOn) > 0 || j.SetupTime != 0 && !oneSpeed // speed does not shorten a set-up
	})
}

// shareOutBySpeed gives the longest job the cheapest free place, where the
// k-th place from the end of a machine costs k over its speed (Horowitz and Sahni, 1976).
func shareOutBySpeed(p *model.Problem, from model.Orders) model.Orders {
	times, ranks := make([]float64, len(p.Jobs)), p.RanksIn(from)
	for i := range p.Jobs {
		times[i] = p.DurationAt(&p.Jobs[i], 0, 1)
	}
	jobs := model.Indices(len(p.Jobs))
	slices.SortFunc(jobs, func(a, b int) int { return cmp.Or(cmp.Compare(times[b], times[a]), ranks[b]-ranks[a]) })

	orders, homes := make(model.Orders, len(p.Machines)), p.MachinesIn(from)
	for len(jobs) > 0 {
		cheapest := cheapestNextPlaces(p, orders)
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
func cheapestNextPlaces(p *model.Problem, orders model.Orders) (machines []int) {
	var least float64
	for m, order := range orders {
		switch cost := float64(len(order)+1) / p.Machines[m].Speed; {
		case m == 0 || model.Exceeds(least, cost):
			least, machines = cost, append(machines[:0], m)
		case !model.Exceeds(cost, least):
			machines = append(machines, m)
		}
	}
	return machines
}
