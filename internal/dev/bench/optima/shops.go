package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// busyShop returns a made-up order book, in hours, with a little more promised than can be
// delivered. It has families with changeovers, machines of different speeds, and jobs that
// are promised (70%), not ready at once (30%), kept to some machines (20%) or important (20%).
func busyShop(jobs, machines int) *solver.Problem {
	random := rand.New(rand.NewPCG(1, uint64(jobs)))
	between := func(low, high float64) float64 { return math.Round(20*(low+(high-low)*random.Float64())) / 20 }
	families := min(40, 3+jobs/15)
	family := func(number int) string { return fmt.Sprint("F", number) }
	p := &solver.Problem{
		WindowType: solver.DIF, Times: solver.Fixed, WindowStartCost: 1, WindowSizeCost: 2,
		Weights: slices.Repeat([]float64{10}, jobs), Changeovers: map[solver.Changeover]float64{},
	}
	for from := range families {
		for to := range families {
			if from != to {
				p.Changeovers[solver.Changeover{From: family(from), To: family(to)}] = between(0.25, 1.5)
			}
		}
	}
	for m := range machines {
		p.Machines = append(p.Machines, solver.Machine{
			Name: fmt.Sprint("M", m+1), Speed: between(0.8, 1.25), AvailableFrom: between(0, 2), SetUpFor: family(random.IntN(families)),
		})
	}
	const meanTime = 2
	horizon := meanTime * float64(jobs) / float64(machines)
	for i := range jobs {
		job := solver.Job{Name: fmt.Sprint("J", i+1), Time: between(0.5, 2) * between(0.6, 2.6), Family: family(random.IntN(families))}
		due := between(0.1, 0.9) * horizon
		if random.Float64() < 0.7 {
			job.Promise = &solver.Window{End: math.Ceil(due + meanTime)}
		}
		if random.Float64() < 0.3 {
			job.ReadyAt = between(0, due)
		}
		if random.Float64() < 0.2 {
			job.Machines = random.Perm(machines)[:(machines+2)/3]
		}
		if random.Float64() < 0.2 {
			job.Importance = new(3.0)
		}
		p.Jobs = append(p.Jobs, job)
	}
	return p
}
