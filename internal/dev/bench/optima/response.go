package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/dev/bench/markdown"
	"github.com/duewindow/duewindow/solver"
)

// response measures how long a planner waits.
func (b *bench) response() error {
	markdown.Heading("Response, on made-up shops", "What", "Measured", "Target", "Verdict")
	return errors.Join(efforts(), tenJobs(), whatIf(busyShop(200, 5)), stopping(busyShop(200, 5)), stopping(busyShop(5000, 5)))
}

// leeway is how far past a target of "about" so much a figure may be.
const leeway = 1.25

func about(got, want float64) bool { return want/leeway <= got && got <= want*leeway }

func efforts() error {
	p := busyShop(100, 3)
	normal, err := solve(p, solver.Options{})
	if err != nil {
		return err
	}
	fmt.Printf("| Normal, 100 jobs on 3 machines | %.2f s | about 2 s | %s |\n", normal.seconds, markdown.Verdict(normal.seconds <= 2*leeway))
	for _, other := range []struct {
		name   string
		effort solver.Effort
		ratio  float64
	}{{"Quick", solver.Quick, 0.1}, {"Thorough", solver.Thorough, 10}} {
		o, err := solve(p, solver.Options{Effort: other.effort})
		if err != nil {
			return err
		}
		ratio := o.seconds / normal.seconds
		fmt.Printf("| %s, against Normal | %.2f times as long, cost %+.2f%% | about %g times | %s |\n",
			other.name, ratio, 100*(o.cost/normal.cost-1), other.ratio, markdown.Verdict(about(ratio, other.ratio)))
	}
	return nil
}

func tenJobs() error {
	o, err := solve(busyShop(10, 2), solver.Options{})
	if err != nil {
		return err
	}
	printWait("Normal, 10 jobs on 2 machines", o.seconds, 0.1)
	return nil
}

// whatIf pins the last job that waits for no other to the front of its machine, and plans again from the plan that there was.
func whatIf(p *solver.Problem) error {
	before, err := solve(p, solver.Options{})
	if err != nil {
		return err
	}
	orders := before.schedule.Orders()
	for _, i := range slices.Backward(orders[0]) {
		if job := &p.Jobs[i]; !job.Continues {
			job.Pin, job.Machines = 1, []int{0}
			break
		}
	}
	after, err := solve(p, solver.Options{Effort: solver.Quick, From: orders})
	if err != nil {
		return err
	}
	printWait(fmt.Sprintf("What-if with %d jobs, at Quick: first plan", len(p.Jobs)), after.secondsTo(math.Inf(1)), 0.3)
	printWait("The same: last plan", after.seconds, 0.3)
	return nil
}

// stopping reports the longest wait after Stop, which comes at several stages of a search.
func stopping(p *solver.Problem) error {
	longest := 0.0
	for _, after := range []time.Duration{10 * time.Millisecond, 300 * time.Millisecond, 1500 * time.Millisecond} {
		stop := make(chan struct{})
		time.AfterFunc(after, func() { close(stop) })
		o, err := solve(p, solver.Options{Effort: solver.Thorough, Stop: stop})
		if err != nil {
			return err
		}
		longest = max(longest, o.seconds-after.Seconds())
	}
	printWait(fmt.Sprintf("Stop with %d jobs, longest of three", len(p.Jobs)), longest, 0.2)
	return nil
}

func printWait(what string, seconds, target float64) {
	fmt.Printf("| %s | %.0f ms | about %.0f ms at most | %s |\n", what, 1000*seconds, 1000*target, markdown.Verdict(seconds <= target*leeway))
}
