package main

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/duewindow/duewindow/internal/dev/bench/markdown"
	"github.com/duewindow/duewindow/solver"
)

// busyFactory returns a made-up routed order book, in hours, with a little more promised than can be delivered. Machines
// come in work centres of two, every fourth has a stop, and all have changeovers. An order visits 2 to 8 centres.
func busyFactory(operations, machines int) *solver.Problem {
	random := rand.New(rand.NewPCG(2, uint64(operations)))
	between := func(low, high float64) float64 { return math.Round(20*(low+(high-low)*random.Float64())) / 20 }
	p := &solver.Problem{WindowType: solver.DIF, Times: solver.Fixed, WindowStartCost: 1, WindowSizeCost: 2, ChangeoverTime: 0.3}
	const meanTime = 2
	horizon := meanTime * float64(operations) / float64(machines)
	for m := range machines {
		p.Machines = append(p.Machines, solver.Machine{Name: fmt.Sprint("M", m+1), Speed: between(0.8, 1.25)})
		if from := between(0, horizon); m%4 == 0 {
			p.Machines[m].Calendar = &solver.Calendar{Exceptions: []solver.Exception{{Window: solver.Window{Start: from, End: from + 8}}}}
		}
	}
	for order := 1; len(p.Jobs) < operations; order++ {
		steps, family := min(2+random.IntN(7), operations-len(p.Jobs)), fmt.Sprint("F", random.IntN(6))
		for step := range steps {
			centre := random.IntN(machines / 2)
			p.Weights = append(p.Weights, 10)
			p.Jobs = append(p.Jobs, solver.Job{
				Name: fmt.Sprint("O", order), Continues: step > 0, Family: family,
				Time: between(0.5, 2) * between(0.6, 2.6), Machines: []int{2 * centre, 2*centre + 1},
			})
		}
		if random.Float64() < 0.7 {
			p.Jobs[len(p.Jobs)-1].Promise = &solver.Window{End: math.Ceil(between(0.1, 0.9)*horizon + meanTime*float64(steps))}
		}
	}
	return p
}

func (b *bench) routedResponse() error {
	markdown.Heading("Response, on made-up routed shops, in which each job is an operation", "What", "Measured", "Target", "Verdict")
	for _, s := range []size{{100, 6, 2}, {2700, 30, 10}} {
		o, err := solve(busyFactory(s.jobs, s.machines), solver.Options{})
		if err != nil {
			return err
		}
		printWait(fmt.Sprintf("Normal, %d jobs", s.jobs), o.seconds, s.seconds)
	}
	return errors.Join(whatIf(busyFactory(500, 12)), stopping(busyFactory(500, 12)), stopping(busyFactory(solver.MaxOperations, solver.MaxMachines)))
}

func (b *bench) routedLarge() error {
	markdown.Heading("Large made-up routed shops, at Normal effort. Memory is the most that the whole benchmark has held so far.",
		"Operations", "Machines", "Time", "First plan", "Memory", "Best rule", "Saved on that", "Target", "Verdict")
	for _, s := range []size{{solver.MaxOperations / 10, solver.MaxMachines / 10, 30}, {solver.MaxOperations, solver.MaxMachines, 30}} {
		p := busyFactory(s.jobs, s.machines)
		o, err := solve(p, solver.Options{})
		if err != nil {
			return err
		}
		megabytes, first := megabytesHeld(), o.secondsTo(math.Inf(1))
		rule, ruleCost := bestRoutedRule(p)
		fmt.Printf("| %d | %d | %.1f s | %.2f s | %.0f MB | %s | %.1f%% | %g s, 1 s, %d MB | %s |\n", s.jobs, s.machines, o.seconds, first, megabytes,
			rule, 100*(1-o.cost/ruleCost), s.seconds, mostMegabytes, markdown.Verdict(o.seconds <= s.seconds && first <= 1 && megabytes <= mostMegabytes))
		if b.sample {
			break
		}
	}
	return nil
}

// newOrders adds ten orders of eight hours, due in two working weeks, to a plan of ten weeks in which nothing is late.
func (b *bench) newOrders() error {
	markdown.Heading("Ten orders added to a kept plan of 19,900 operations, at Quick effort", "Plan", "New orders late", "Cost", "Time", "Verdict")
	const kept, machines, due = 19900, 100, 80
	p := busyFactory(kept, machines)
	for _, job := range p.Jobs {
		if job.Promise != nil {
			job.Promise.End = 2*job.Promise.End + due
		}
	}
	before, err := solve(p, solver.Options{Effort: solver.Quick})
	if err != nil {
		return err
	}
	for i := range 40 {
		centre := 7 * i % (machines / 2)
		p.Weights = append(p.Weights, 10)
		p.Jobs = append(p.Jobs, solver.Job{Name: fmt.Sprint("N", i/4), Continues: i%4 > 0, Time: 2, Machines: []int{2 * centre, 2*centre + 1}, Promise: &solver.Window{End: due}})
	}
	var fresh float64
	for _, from := range []solver.Orders{nil, before.schedule.Orders()} {
		o, err := solve(p, solver.Options{Effort: solver.Quick, From: from})
		if err != nil {
			return err
		}
		late := len(slices.DeleteFunc(o.schedule.Slots, func(s solver.Slot) bool { return s.Job < kept || s.Tardiness() == 0 }))
		name := "From the kept one"
		if from == nil {
			name, fresh = "Fresh", o.cost
		}
		fmt.Printf("| %s | %d | %.0f | %.1f s | %s |\n", name, late, o.cost, o.seconds, markdown.Verdict(late == 0 && o.cost <= 1.02*fresh))
	}
	return nil
}
