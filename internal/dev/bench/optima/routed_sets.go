package main

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/dev/bench/markdown"
	"github.com/duewindow/duewindow/internal/dev/cases"
	"github.com/duewindow/duewindow/solver"
)

var routedSets = []set{
	{"job-shops", "63 of 66, and 0.5%", 0.5, 63.0 / 66},
	{"bigger-job-shops", "2%", 2, 0},
	{"flow-shops", "−0.5%", -0.5, 0},
	{"flexible-shops", "8 of 10", 0, 0.8},
	{"large-shops", "2%", 2, 0},
}

// routed measures the routed search against the best values that are known.
func (b *bench) routed() error {
	if b.lacksProblems() {
		return nil
	}
	markdown.Heading("Routed problems, at Normal effort unless it says otherwise. The gap is the mean over those whose listed value is not zero.",
		"Set", "Listed value reached", "Gap", "Worst", "Target", "Verdict")
	var all []cases.Case
	for _, s := range routedSets {
		var err error
		if all, err = b.problems(s.name, cases.ReadRouting); err != nil {
			return err
		}
		if err := s.runRouted(all, solver.Normal); err != nil {
			return err
		}
	}
	if b.sample {
		return nil
	}
	return set{"large-shops, Thorough", "all", 0, 1}.runRouted(all, solver.Thorough)
}

func (s set) runRouted(all []cases.Case, effort solver.Effort) error {
	var gaps []float64
	var reached float64
	for _, c := range all {
		o, err := solve(c.Problem, solver.Options{Effort: effort})
		if err != nil {
			return fmt.Errorf("%s: %w", c.Name, err)
		}
		if c.Proved && above(c.Objective, o.cost) {
			return fmt.Errorf("%s: our plan costs %v, which is below the proved optimum of %v", c.Name, o.cost, c.Objective)
		}
		if !above(o.cost, c.Objective) {
			reached++
		}
		if c.Objective > 0 {
			gaps = append(gaps, 100*(o.cost/c.Objective-1))
		}
	}
	count := float64(len(all))
	fmt.Printf("| %s | %g of %g | %s | %s | %s |\n", s.name, reached, count, meanAndWorst(gaps), s.target,
		markdown.Verdict(mean(gaps) <= s.mostGap && reached/count >= s.leastOptimal))
	return nil
}

func mean(values []float64) (mean float64) {
	for _, value := range values {
		mean += value / float64(len(values))
	}
	return mean
}

func meanAndWorst(gaps []float64) string {
	if len(gaps) == 0 {
		return " | "
	}
	return fmt.Sprintf("%.2f%% | %.2f%%", mean(gaps), slices.Max(gaps))
}

// oneStop gives simple shops a stop long after their work is done, so that the two engines solve the same problem.
func (b *bench) oneStop() error {
	if b.lacksProblems() {
		return nil
	}
	const fromEachSet, longAfter = 12, 1e9
	markdown.Heading("The routed engine against the first, on evenly spaced problems of each set", "Set", "Problems", "Gap", "Worst", "Target", "Verdict")
	for _, name := range []string{"due-dates", "changeovers", "machines"} {
		all, err := b.problems(name, cases.Read)
		if err != nil {
			return err
		}
		var gaps []float64
		all = evenlySpaced(all, fromEachSet)
		for _, c := range all {
			first, err := solve(c.Problem, solver.Options{})
			if err != nil {
				return err
			}
			if c.Problem.Machines == nil {
				c.Problem.Machines = []solver.Machine{{}}
			}
			c.Problem.Machines[0].Calendar = &solver.Calendar{Exceptions: []solver.Exception{{Window: solver.Window{Start: longAfter, End: longAfter + 1}}}}
			second, err := solve(c.Problem, solver.Options{})
			if err != nil {
				return err
			}
			if first.cost > 0 || second.cost > 0 {
				gaps = append(gaps, 100*(second.cost/first.cost-1))
			}
		}
		fmt.Printf("| %s | %d | %s | 1%% | %s |\n", name, len(all), meanAndWorst(gaps), markdown.Verdict(mean(gaps) <= 1))
	}
	return nil
}
