package main

import (
	"fmt"
	"path/filepath"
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
	{"assemblies", "21 of 31, and 0.25%", 0.25, 21.0 / 31},
	{"large-shops", "1.5%", 1.5, 0},
}

// routed measures the routed search against the best values that are known.
func (b *bench) routed() error {
	if b.lacksProblems() {
		return nil
	}
	markdown.Heading("Routed problems, at Normal effort. The gap is the mean over those whose listed value is not zero.",
		"Set", "Listed value reached", "Gap", "Worst", "Mean time", "Target", "Verdict")
	for _, s := range routedSets {
		all, err := b.problems(s.name, cases.ReadRouting)
		if err != nil {
			return err
		}
		if err := s.runRouted(all); err != nil {
			return err
		}
	}
	return nil
}

func (s set) runRouted(all []cases.Case) error {
	var gaps []float64
	var reached, seconds float64
	for _, c := range all {
		o, err := solve(c.Problem, solver.Options{})
		if err != nil {
			return fmt.Errorf("%s: %w", c.Name, err)
		}
		if c.Proved && above(c.Objective, o.cost) && s.name == "assemblies" { // its proofs have not been published
			fmt.Printf("%s: our plan costs %v, which is below the listed optimum of %v\n", c.Name, o.cost, c.Objective)
		} else if c.Proved && above(c.Objective, o.cost) {
			return fmt.Errorf("%s: our plan costs %v, which is below the proved optimum of %v", c.Name, o.cost, c.Objective)
		}
		if seconds += o.seconds; !above(o.cost, c.Objective) {
			reached++
		}
		if c.Objective > 0 {
			gaps = append(gaps, 100*(o.cost/c.Objective-1))
		}
	}
	count := float64(len(all))
	fmt.Printf("| %s | %g of %g | %s | %.1f s | %s | %s |\n", s.name, reached, count, meanAndWorst(gaps), seconds/count, s.target,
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

// tinyWait makes the changeover set routed, by a wait too short to change its optima. The first engine then has no part in the search.
func (b *bench) tinyWait() error {
	if b.lacksProblems() {
		return nil
	}
	all, err := cases.Read(filepath.Join(b.dir, "changeovers.jsonl"))
	if err != nil {
		return err
	}
	markdown.Heading("The routed search on the changeover set. The gap is that of the summed costs.", "Problems", "Gap", "Target", "Verdict")
	for _, sample := range []struct {
		name  string
		first int
	}{{"Every tenth from the first, tuned on", 0}, {"Every tenth from the sixth, not tuned on", 5}} {
		var cost, optimum float64
		for i := sample.first; i < len(all) && (!b.sample || i < 10); i += 10 {
			all[i].Problem.Jobs[0].WaitAfter = 1e-9
			o, err := solve(all[i].Problem, solver.Options{})
			if err != nil {
				return err
			}
			cost, optimum = cost+o.cost, optimum+all[i].Objective
		}
		gap := 100 * (cost/optimum - 1)
		fmt.Printf("| %s | %.2f%% | 0.5%% | %s |\n", sample.name, gap, markdown.Verdict(gap <= 0.5))
	}
	return nil
}
