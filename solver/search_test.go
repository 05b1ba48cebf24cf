package solver_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// orderBook returns a shop with three families whose jobs are promised at random up to the horizon.
func orderBook(jobs, machines int, horizon float64) *solver.Problem {
	d, p := newDice(uint64(jobs)), plainShop(machines, make([]float64, jobs)...)
	p.ChangeoverTime = 0.7
	for i := range p.Jobs {
		job := &p.Jobs[i]
		job.Time, job.Family = 0.1*float64(1+d.IntN(20)), fmt.Sprint(d.IntN(3))
		job.Promise = &solver.Window{End: horizon * (0.1 + 0.9*d.Float64())}
	}
	return p
}

func searchWith(t *testing.T, p *solver.Problem, options solver.Options) *solver.Schedule {
	t.Helper()
	s, err := solver.SolveWith(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

var quick = solver.Options{Effort: solver.Quick}

func TestASearchGivesOnePlanOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	problems := []*solver.Problem{orderBook(30, 2, 12), orderBook(300, 20, 12)}
	if testing.Short() {
		problems = problems[:1]
	}
	for _, p := range problems {
		runtime.GOMAXPROCS(1)
		alone := searchWith(t, p, quick)
		runtime.GOMAXPROCS(4)
		if got := searchWith(t, p, quick); !sameOrders(got.Orders(), alone.Orders()) || alone.Costs.Total() == 0 {
			t.Errorf("%d jobs cost %v on one core and %v on four", len(p.Jobs), alone.Costs.Total(), got.Costs.Total())
		}
	}
}

func TestStopKeepsTheBestPlanSoFar(t *testing.T) {
	stop := make(chan struct{})
	var shown, done float64
	s := searchWith(t, orderBook(100, 3, 25), solver.Options{
		Effort: solver.Thorough, Stop: stop,
		Progress: func(share float64) {
			if share < 1 {
				done = share
			}
		},
		Improved: func(s *solver.Schedule) {
			shown = s.Costs.Total()
			close(stop)
		},
	})
	if got := s.Costs.Total(); got > shown && !near(got, shown) || done > 0.1 {
		t.Errorf("it costs %v after showing %v, with %v done", got, shown, done)
	}
}

func TestACancelledSearchGivesNoPlan(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := solver.SolveWith(ctx, orderBook(100, 3, 25), solver.Options{Improved: func(*solver.Schedule) { cancel() }})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAFreePlanHasFewChangeoversAndEarlierPromisesFirst(t *testing.T) {
	p := orderBook(60, 1, 1e4)
	changeovers, slots := 0, searchWith(t, p, quick).Slots
	for r, slot := range slots[1:] {
		if slot.Changeover > 0 {
			changeovers++
		} else if p.Jobs[slot.Job].Promise.End < p.Jobs[slots[r].Job].Promise.End {
			t.Errorf("position %d is promised before position %d", r+2, r+1)
		}
	}
	if changeovers != 2 {
		t.Errorf("three families take %d changeovers", changeovers)
	}
}

func TestASearchMovesOnlyTheJobsThatGain(t *testing.T) {
	for _, machines := range []int{1, 3} {
		// Only the last job can be late. It is late wherever it runs, and least so if it is first.
		p := orderBook(40, machines, 1e4)
		from := p.ListedOrders()
		urgent := from[0][len(from[0])-1]
		p.Jobs[urgent].Promise.End = 0
		got := searchWith(t, p, solver.Options{Effort: solver.Quick, From: from})
		if again := searchWith(t, p, solver.Options{Effort: solver.Quick, From: got.Orders(), Seed: 1}); !sameOrders(again.Orders(), got.Orders()) {
			t.Errorf("%v became %v for no gain", got.Orders(), again.Orders())
		}
		from[0] = slices.Insert(from[0][:len(from[0])-1], 0, urgent)
		if !sameOrders(got.Orders(), from) {
			t.Errorf("got %v, want %v", got.Orders(), from)
		}
	}
}

func TestASearchKeepsAPromisesMargin(t *testing.T) {
	// At planned times the twelve new jobs just fit in before the promise.
	p := plainShop(1, slices.Repeat([]float64{1}, 13)...)
	p.Weights, p.WindowStartCost, p.WindowSizeCost = slices.Repeat([]float64{40}, 13), 1, 2
	p.Jobs[0].Promise = &solver.Window{End: 13}
	if last := searchWith(t, p, quick).Slots[12]; last.Job != 0 {
		t.Errorf("with certain times job %d is last", last.Job)
	}
	p.Variation, p.OnTimeTarget = 0.3, 0.95
	for _, slot := range searchWith(t, p, quick).Slots {
		if slot.Job == 0 && (slot.OnTimeChance < 0.95 || slot.Position < 10) {
			t.Errorf("the promised job is in position %d, with a chance of %v", slot.Position, slot.OnTimeChance)
		}
	}
}

func TestASearchFindsTheFewFreeChangeoversAmongManyFamilies(t *testing.T) {
	p := plainShop(1, slices.Repeat([]float64{1}, 150)...)
	p.ChangeoverTime = 1
	for i := range p.Jobs {
		p.Jobs[i].Family = fmt.Sprint(i)
	}
	p.Jobs[90].Family = "20"
	p.Changeovers = map[solver.Changeover]float64{{From: "20", To: "140"}: 0, {From: "140", To: "7"}: 0}
	if got := searchWith(t, p, quick).Orders()[0][:4]; !slices.Equal(got, []int{20, 90, 140, 7}) {
		t.Errorf("the first jobs are %v", got)
	}
}

func TestASearchCopesWithExtremeValues(t *testing.T) {
	for _, scale := range []float64{0, 1e-90, 1, 1e40} {
		for _, variation := range []float64{0, 1} {
			p := orderBook(12, 2, 5*scale)
			p.ChangeoverTime, p.Variation, p.WaitIfEarly = scale, variation, true
			for i := range p.Jobs {
				job := &p.Jobs[i]
				job.Time *= scale * float64(i%3)
				job.Promise.Start, job.Importance = job.Promise.End/2, new(scale*float64(i%4))
			}
			got, listed := searchWith(t, p, quick).Costs.Total(), price(t, p, p.ListedOrders()).Costs.Total()
			if scale > 0 && !(got < listed) || scale == 0 && got != 0 {
				t.Errorf("scale %v, variation %v: it costs %v, and the listed order %v", scale, variation, got, listed)
			}
		}
	}
}

// With times by position, Algorithm 2 proves the optimum, and the search knows nothing of that method.
func TestTheSearchComesNearProvenOptimaOfMiddlingSize(t *testing.T) {
	const problems, jobs = 3, 40
	var meanGap float64
	for seed := range uint64(problems) {
		d, p := newDice(seed), plainShop(1, make([]float64, jobs)...)
		p.Times = solver.Matrix
		for i := range p.Jobs {
			for range jobs {
				p.Jobs[i].Theta = append(p.Jobs[i].Theta, 10+5*d.Float64())
			}
		}
		orders, err := p.SearchAlone(t.Context(), 0.1, seed)
		if err != nil {
			t.Fatal(err)
		}
		meanGap += (price(t, p, orders).Costs.Total()/solveFrom(t, p, nil).Costs.Total() - 1) / problems
	}
	if meanGap > 0.001 {
		t.Errorf("its plans cost %.2f%% more than the optima", 100*meanGap)
	}
}
