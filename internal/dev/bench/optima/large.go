package main

import (
	"fmt"
	"math"
	"runtime"

	"github.com/duewindow/duewindow/internal/dev/bench/markdown"
	"github.com/duewindow/duewindow/solver"
)

// large measures the search on shops that are too big for any optimum to be known.
func (b *bench) large() error {
	markdown.Heading("Large made-up shops, at Normal effort. Memory is the most that the whole benchmark has held so far.",
		"Jobs", "Machines", "Time", "First plan", "Memory", "Best rule", "Saved on that", "Thorough saves a further", "Target", "Verdict")
	sizes := []size{{500, 50, 5}, {5000, 50, 20}, {5000, 200, 20}, {5000, 1, 20}, {20000, 1, 24}, {20000, 50, 24}, {20000, 200, 24}}
	if b.sample {
		sizes = sizes[:2]
	}
	for _, s := range sizes {
		if err := s.run(!b.sample && s.jobs <= 5000); err != nil {
			return fmt.Errorf("%d jobs on %d machines: %w", s.jobs, s.machines, err)
		}
	}
	return nil
}

// size is that of a shop, with the time that it may take.
type size struct {
	jobs, machines int
	seconds        float64
}

func (s size) run(thoroughToo bool) error {
	p := busyShop(s.jobs, s.machines)
	normal, err := solve(p, solver.Options{})
	if err != nil {
		return err
	}
	megabytes := megabytesHeld()
	further := "not run"
	if thoroughToo {
		thorough, err := solve(p, solver.Options{Effort: solver.Thorough})
		if err != nil {
			return err
		}
		further = fmt.Sprintf("%.1f%%", 100*(1-thorough.cost/normal.cost))
	}
	rule, ruleCost := bestRule(p)
	met := normal.seconds <= s.seconds*leeway && megabytes <= mostMegabytes && !above(normal.cost, ruleCost)
	fmt.Printf("| %d | %d | %.1f s | %.2f s | %.0f MB | %s | %.1f%% | %s | about %g s, %d MB, no worse than a rule | %s |\n",
		s.jobs, s.machines, normal.seconds, normal.secondsTo(math.Inf(1)), megabytes, rule,
		100*(1-normal.cost/ruleCost), further, s.seconds, mostMegabytes, markdown.Verdict(met))
	return nil
}

const mostMegabytes = 500

// megabytesHeld returns the most memory that the benchmark has held so far.
func megabytesHeld() float64 {
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	return float64(memory.Sys) / 1e6
}
