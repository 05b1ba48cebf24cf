package main

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"

	"github.com/duewindow/duewindow/internal/dev/bench/markdown"
	"github.com/duewindow/duewindow/internal/dev/cases"
	"github.com/duewindow/duewindow/solver"
)

// set is a file of problems with known optima, and the target for it.
type set struct {
	name, target string
	mostGap      float64 // in per cent
	leastOptimal float64 // as a share
}

var sets = []set{
	{"due-dates", "all optimal", 0, 1},
	{"changeovers", "0.25%, half optimal", 0.25, 0.5},
	{"machines", "0.04%", 0.04, 0},
	{"early-and-late", "0.005%", 0.005, 0},
	{"windows", "0.03%", 0.03, 0},
}

// unproved are the problems whose objective is only the best that is known.
var unproved = []string{"wt100-2m-91", "wt100-4m-16", "wt100-4m-31", "wt100-4m-56"}

func (b *bench) lacksProblems() bool {
	_, err := os.Stat(b.dir)
	if errors.Is(err, fs.ErrNotExist) {
		fmt.Printf("\nThe problems with known optima are skipped, as there is no %s.\n", b.dir)
		return true
	}
	return false
}

// problems reads a set, or a few of it for a sample.
func (b *bench) problems(name string, read func(path string) ([]cases.Case, error)) ([]cases.Case, error) {
	all, err := read(filepath.Join(b.dir, name+".jsonl"))
	if b.sample {
		all = evenlySpaced(all, 2)
	}
	return all, err
}

func (b *bench) optima() error {
	if b.lacksProblems() {
		return nil
	}
	markdown.Heading("Known optima, at Normal effort. Time to the optimum is until it was shown, over the problems that reached it.",
		"Set", "Optimal", "Gap", "Mean time", "Time to the optimum: median", "longest", "Target", "Verdict")
	for _, s := range sets {
		all, err := b.problems(s.name, cases.Read)
		if err != nil {
			return err
		}
		if err := s.run(all); err != nil {
			return err
		}
	}
	return nil
}

func evenlySpaced(all []cases.Case, count int) (some []cases.Case) {
	count = min(count, len(all))
	for k := range count {
		some = append(some, all[(2*k+1)*len(all)/(2*count)])
	}
	return some
}

func (s set) run(all []cases.Case) error {
	var excess, known, seconds float64
	var toOptimum []float64
	for _, c := range all {
		o, err := solve(c.Problem, solver.Options{})
		if err != nil {
			return fmt.Errorf("%s: %w", c.Name, err)
		}
		if above(c.Objective, o.cost) && !slices.Contains(unproved, c.Name) {
			return fmt.Errorf("%s: our plan costs %v, which is below the proved optimum of %v", c.Name, o.cost, c.Objective)
		}
		excess, known, seconds = excess+o.cost-c.Objective, known+c.Objective, seconds+o.seconds
		if !above(o.cost, c.Objective) {
			toOptimum = append(toOptimum, o.secondsTo(c.Objective))
		}
	}
	median, longest := math.NaN(), math.NaN()
	slices.Sort(toOptimum)
	if len(toOptimum) > 0 {
		median, longest = toOptimum[len(toOptimum)/2], slices.Max(toOptimum)
	}
	gap, count := 100*excess/known, float64(len(all))
	met := gap <= s.mostGap && float64(len(toOptimum)) >= s.leastOptimal*count
	fmt.Printf("| %s | %d of %d | %.4f%% | %.2f s | %.2f s | %.2f s | %s | %s |\n",
		s.name, len(toOptimum), len(all), gap, seconds/count, median, longest, s.target, markdown.Verdict(met))
	return nil
}
