// Command optima measures the search: how near it comes to known optima, how soon it answers,
// and what it gains on large shops. It fails if a plan is wrong; a missed target is only printed.
package main

import (
	"context"
	"flag"
	"log"
	"time"

	"github.com/duewindow/duewindow/solver"
)

type bench struct {
	dir    string
	sample bool
}

func main() {
	var b bench
	flag.StringVar(&b.dir, "dir", "../shared/benchmarks", "the folder of problems with known optima")
	flag.BoolVar(&b.sample, "sample", false, "run a few problems of each kind, in a few minutes")
	only := flag.String("only", "", "run one part: optima, response, large, routed, routed-changeovers, routed-response, new-orders or routed-large")
	flag.Parse()
	parts := map[string][]func() error{
		"":       {b.optima, b.response, b.large, b.routed, b.tinyWait, b.routedResponse, b.newOrders, b.routedLarge},
		"optima": {b.optima}, "response": {b.response}, "large": {b.large},
		"routed": {b.routed}, "routed-changeovers": {b.tinyWait}, "routed-response": {b.routedResponse},
		"new-orders": {b.newOrders}, "routed-large": {b.routedLarge},
	}
	if parts[*only] == nil {
		log.Fatalf("there is no part %q", *only)
	}
	for _, part := range parts[*only] {
		if err := part(); err != nil {
			log.Fatal(err)
		}
	}
}

// outcome is a solve's plan, what that costs when priced here, and how long it took.
type outcome struct {
	schedule *solver.Schedule
	cost     float64
	seconds  float64
	shown    []showing
}

// showing is a plan that was shown on the way.
type showing struct{ cost, seconds float64 }

func solve(p *solver.Problem, options solver.Options) (o outcome, err error) {
	began := time.Now()
	options.Improved = func(s *solver.Schedule) {
		o.shown = append(o.shown, showing{s.Costs.Total(), time.Since(began).Seconds()})
	}
	o.schedule, err = solver.SolveWith(context.Background(), p, options)
	if err != nil {
		return o, err
	}
	o.seconds = time.Since(began).Seconds()
	o.cost, err = reprice(p, o.schedule)
	return o, err
}

// secondsTo returns how long it took until a plan that costs at most so much was shown, or until the end.
func (o outcome) secondsTo(cost float64) float64 {
	for _, s := range o.shown {
		if !above(s.cost, cost) {
			return s.seconds
		}
	}
	return o.seconds
}
