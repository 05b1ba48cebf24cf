// Command daily simulates a shop that is planned every morning, and compares the
// promises that DueWindow makes with those of first come, first served.
// It fails if a kept promise moves; a missed target is only printed.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
)

// The settings that every variant shares.
const (
	hoursPerDay     = 8
	load            = 0.95
	backlog         = 30
	statedVariation = 0.2
	onTimeTarget    = 0.95
	startCost       = 1
	sizeCost        = 2
	missCost        = 40
)

// The target, for one machine whose variation is as stated.
const (
	leastKept     = 0.93
	mostLeadRatio = 0.88
)

var variants = []variant{
	{name: "One machine", machines: 1, trueVariation: statedVariation, hasTarget: true},
	{name: "Three machines with changeovers", machines: 3, families: 4, changeover: 0.5, trueVariation: statedVariation},
	{name: "One machine, twice the stated variation", machines: 1, trueVariation: 2 * statedVariation},
	// These two show how much the first result owes to what is assumed about the shop.
	{name: "One machine, orders of similar size", machines: 1, trueVariation: statedVariation, similarSizes: true, hasTarget: true},
	{name: "One machine, end of the running order not known", machines: 1, trueVariation: statedVariation, endUnknown: true, hasTarget: true},
}

func main() {
	days := flag.Int("days", 40, "the days on which orders arrive")
	seeds := flag.Uint64("seeds", 10, "how many shops to simulate for each variant")
	flag.Parse()
	if *days < 1 || *seeds < 1 {
		log.Fatal("days and seeds must be at least 1")
	}
	if err := run(context.Background(), *days, *seeds); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, days int, seeds uint64) error {
	dir, err := os.MkdirTemp("", "duewindow-daily")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	fmt.Printf("\nPromises over %d days of new orders, in %d seeded shops each. Lead times are in working hours.\n\n", days, seeds)
	fmt.Println("| Shop | Orders | Kept | In the worst shop | Lead time | Kept by first come, first served | Its lead time | Ratio | Target |")
	fmt.Println("|---|---|---|---|---|---|---|---|---|")
	for k, v := range variants {
		c, err := v.compare(ctx, filepath.Join(dir, fmt.Sprint(k)), days, seeds)
		if err != nil {
			return fmt.Errorf("%s: %w", v.name, err)
		}
		target := "none"
		if v.hasTarget {
			target = c.verdict()
		}
		fmt.Printf("| %s | %d | %.1f%% | %.1f%% | %.1f | %.1f%% | %.1f | %.3f | %s |\n", v.name, c.ours.orders,
			100*c.ours.keptShare(), 100*c.worstKept, c.ours.meanLead(), 100*c.firstCome.keptShare(), c.firstCome.meanLead(), c.leadRatio(), target)
	}
	return nil
}

// comparison is how both rules did on the same orders.
type comparison struct {
	ours, firstCome tally
	worstKept       float64 // our lowest share in any one shop
}

func (v variant) compare(ctx context.Context, pathStem string, days int, seeds uint64) (comparison, error) {
	c := comparison{worstKept: 1}
	for seed := range seeds {
		orders := v.drawOrders(seed, days)
		book, err := newWorkbook(fmt.Sprintf("%s-%d.xlsx", pathStem, seed), v)
		if err != nil {
			return c, err
		}
		ours, err := v.simulate(ctx, orders, rule{book.plan, true})
		if err != nil {
			return c, fmt.Errorf("seed %d: %w", seed, err)
		}
		firstCome, err := v.simulate(ctx, orders, rule{v.firstComeFirstServed, false})
		if err != nil {
			return c, err
		}
		c = comparison{c.ours.plus(ours), c.firstCome.plus(firstCome), min(c.worstKept, ours.keptShare())}
	}
	return c, nil
}

func (c comparison) leadRatio() float64 { return c.ours.meanLead() / c.firstCome.meanLead() }

func (c comparison) verdict() string {
	verdict := "MISSED"
	if c.ours.keptShare() >= leastKept && c.leadRatio() <= mostLeadRatio {
		verdict = "met"
	}
	return fmt.Sprintf("%.0f%% kept at a ratio of %.2f: %s", 100*leastKept, mostLeadRatio, verdict)
}
