// Command daily simulates shops that are planned every morning, and compares the
// promises that DueWindow makes with those of first come, first served.
// It fails if a kept promise or a running operation moves; a missed target is only printed.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// The targets that every shop shares.
const (
	leastKept = 0.935
	mostMoved = 0.10
)

func main() {
	var names []string
	for _, s := range shops {
		names = append(names, s.name)
	}
	only := flag.String("shop", "", "simulate only this shop: "+strings.Join(names, ", "))
	seeds := flag.Uint64("seeds", 12, "how many times to simulate each shop")
	first := flag.Uint64("first-seed", 200, "the first of the seeds; the estimates were tuned on 0 to 5 and 100 to 105")
	dir := flag.String("dir", "", "a folder in which to leave the workbooks")
	flag.Parse()
	chosen := slices.DeleteFunc(slices.Clone(shops), func(s shop) bool { return *only != "" && s.name != *only })
	if len(chosen) == 0 || *seeds < 1 {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(context.Background(), chosen, *first, *seeds, *dir); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, chosen []shop, first, seeds uint64, dir string) (err error) {
	if dir == "" {
		if dir, err = os.MkdirTemp("", "duewindow-daily"); err != nil {
			return err
		}
		defer os.RemoveAll(dir)
	}
	fmt.Printf("\nPromises in simulated shops. Seeds: %d to %d. Lead times are in working hours.\n\n", first, first+seeds-1)
	fmt.Println("| Shop | Orders | Kept | In the worst seed | Chance shown | Lead time | Kept by the rule | Its lead time | Ratio | Moved | Targets |")
	fmt.Println("|---|---|---|---|---|---|---|---|---|---|---|")
	for _, s := range chosen {
		c, err := s.compareSeeds(ctx, dir, first, seeds)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %d | %.1f%% | %.1f%% | %.1f%% | %.1f | %.1f%% | %.1f | %.3f | %.1f%% | %s |\n",
			s.name, c.ours.orders, 100*c.ours.keptShare(), 100*c.worstKept, 100*c.ours.meanChance(), c.ours.meanLead(),
			100*c.rule.keptShare(), c.rule.meanLead(), c.leadRatio(), 100*c.ours.movedShare(), c.verdict(s.mostLeadRatio))
	}
	return nil
}

// compareSeeds runs the seeds side by side, as much of a morning's round uses one core.
func (s shop) compareSeeds(ctx context.Context, dir string, first, seeds uint64) (comparison, error) {
	ours, rule, errs := make([]tally, seeds), make([]tally, seeds), make([]error, seeds)
	var running sync.WaitGroup
	for i := range seeds {
		seed := first + i
		running.Go(func() {
			ours[i], rule[i], errs[i] = s.compare(ctx, filepath.Join(dir, fmt.Sprintf("%s-%d.xlsx", s.name, seed)), seed)
		})
	}
	running.Wait()
	c := comparison{worstKept: 1}
	for i, err := range errs {
		if err != nil {
			return c, fmt.Errorf("%s, seed %d: %w", s.name, first+uint64(i), err)
		}
		c = comparison{c.ours.plus(ours[i]), c.rule.plus(rule[i]), min(c.worstKept, ours[i].keptShare())}
	}
	return c, nil
}

// compare runs a workbook and the rule on the same orders, actual times and breakdowns.
func (s shop) compare(ctx context.Context, path string, seed uint64) (ours, rule tally, err error) {
	book, err := newWorkbook(path, s)
	if err != nil {
		return ours, rule, err
	}
	arrivals := s.drawArrivals(seed)
	if ours, err = s.simulate(ctx, arrivals, seed, book.plan); err != nil {
		return ours, rule, err
	}
	rule, err = s.simulate(ctx, arrivals, seed, s.firstComeFirstServed(seed))
	return ours, rule, err
}

type comparison struct {
	ours, rule tally
	worstKept  float64 // our lowest share with any one seed
}

func (c comparison) leadRatio() float64 { return c.ours.meanLead() / c.rule.meanLead() }

func (c comparison) verdict(mostLeadRatio float64) string {
	var missed []string
	if c.ours.keptShare() < leastKept {
		missed = append(missed, fmt.Sprintf("%.1f%% kept", 100*leastKept))
	}
	if c.leadRatio() > mostLeadRatio {
		missed = append(missed, fmt.Sprintf("a ratio of %.2f", mostLeadRatio))
	}
	if c.ours.movedShare() > mostMoved {
		missed = append(missed, fmt.Sprintf("%.0f%% moved", 100*mostMoved))
	}
	if missed == nil {
		return "met"
	}
	return "**missed**: " + strings.Join(missed, ", ")
}
