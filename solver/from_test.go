package solver_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func sameOrders(a, b solver.Orders) bool { return slices.EqualFunc(a, b, slices.Equal) }

func TestACheapestPlanIsNeverReshuffled(t *testing.T) {
	d := newDice(11)
	var others int
	for range 1500 {
		p := d.paper(2 + d.IntN(4))
		p.WindowType = []solver.WindowType{solver.DIF, solver.CON, solver.SLK}[d.IntN(3)]
		if d.oneIn(2) {
			p = d.shop(2+d.IntN(4), 1+d.IntN(2), 6)
			p.Weights = slices.Repeat(p.Weights[:1], len(p.Jobs))
		}
		if d.oneIn(3) {
			d.limitPositions(p)
		}
		best, err := solver.Solve(t.Context(), p, nil)
		if err != nil {
			continue
		}
		for range 10 {
			from := d.orders(p)
			got := solveFrom(t, p, from)
			if !near(got.Costs.Total(), best.Costs.Total()) || !got.Proven {
				t.Fatalf("from %v it costs %v, not %v\n%+v", from, got.Costs.Total(), best.Costs.Total(), p)
			}
			given, err := solver.PriceOrders(p, from)
			if err != nil || !near(given.Costs.Total(), best.Costs.Total()) || sameOrders(from, best.Orders()) {
				continue
			}
			others++
			if !sameOrders(got.Orders(), from) {
				t.Fatalf("%v became %v for no gain\n%+v", from, got.Orders(), p)
			}
		}
	}
	if others < 1000 {
		t.Errorf("only %d other cheapest plans were drawn", others)
	}
}

func TestADragShiftsJobsWhoseOrderIsFree(t *testing.T) {
	for _, windowType := range []solver.WindowType{solver.CON, solver.SLK} {
		for _, assignment := range []bool{false, true} {
			// The window is so cheap to widen that it holds the jobs, in any order.
			p := plainShop(0, 4, 7, 1, 6, 3, 5, 2, 9)
			p.WindowType, p.WindowStartCost, p.WindowSizeCost = windowType, 5, 1
			p.Jobs[5].Pin = 2
			if assignment {
				p.Jobs[0].Latest = 7
			}
			got := solveFrom(t, p, solver.Orders{{3, 0, 6, 1, 4, 5, 2, 7}}).Orders()
			if want := (solver.Orders{{3, 5, 0, 6, 1, 4, 2, 7}}); !sameOrders(got, want) || p.NeedsAssignment() != assignment {
				t.Errorf("%s, assignment %v: got %v, want %v", windowType, assignment, got, want)
			}
		}
	}
}

func TestOnlyTheJobsThatGainMove(t *testing.T) {
	for _, assignment := range []bool{false, true} {
		// Under SLK the longest job gains by running last. The others' order is free.
		p := plainShop(0, 4, 7, 1, 9, 3, 5)
		p.WindowType, p.WindowStartCost, p.WindowSizeCost = solver.SLK, 5, 1
		if assignment {
			p.Jobs[0].Latest = 5
		}
		got := solveFrom(t, p, solver.Orders{{5, 3, 2, 0, 4, 1}}).Orders()
		if want := (solver.Orders{{5, 2, 0, 4, 1, 3}}); !sameOrders(got, want) {
			t.Errorf("assignment %v: got %v, want %v", assignment, got, want)
		}
	}
}

func TestRepairDisturbsLittle(t *testing.T) {
	type jobs = map[int]solver.Job
	for name, c := range map[string]struct {
		limits jobs
		want   solver.Orders
	}{
		"dragged along":       {jobs{3: {Pin: 1, Machines: []int{0}}}, solver.Orders{{3, 0, 1, 2}, {4, 5, 6}, {7}}},
		"dragged across":      {jobs{1: {Pin: 2, Machines: []int{1}}}, solver.Orders{{0, 2, 3}, {4, 1, 5, 6}, {7}}},
		"dragged to the end":  {jobs{1: {Pin: 4, Machines: []int{1}}}, solver.Orders{{0, 2, 3}, {4, 5, 6, 1}, {7}}},
		"dragged past a pin":  {jobs{5: {Pin: 2}, 1: {Pin: 1, Machines: []int{1}}}, solver.Orders{{0, 2, 3}, {1, 5, 4, 6}, {7}}},
		"dragged onto a pin":  {jobs{7: {Pin: 1}, 1: {Pin: 1, Machines: []int{2}}}, solver.Orders{{7, 0, 2, 3}, {4, 5, 6}, {1}}},
		"a gap to fill":       {jobs{7: {Pin: 2, Machines: []int{2}}}, solver.Orders{{0, 1, 2}, {4, 5, 6}, {3, 7}}},
		"a new last position": {jobs{3: {Latest: 2}}, solver.Orders{{0, 3, 1, 2}, {4, 5, 6}, {7}}},
	} {
		p := plainShop(3, make([]float64, 8)...)
		for i, job := range c.limits {
			p.Jobs[i] = job
		}
		got, err := p.Repaired(t.Context(), solver.Orders{{0, 1, 2, 3}, {4, 5, 6}, {7}})
		if err != nil || !sameOrders(got, c.want) {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, c.want)
		}
	}
}

func TestRepairMeetsManyLimitsThatCanHold(t *testing.T) {
	d := newDice(12)
	for round := range 300 {
		p := plainShop(1+d.IntN(8), make([]float64, 10+d.IntN(200))...)
		for m, order := range d.orders(p) { // a hidden plan that is within the limits
			for r, i := range order {
				job := &p.Jobs[i]
				if d.oneIn(2) {
					job.Machines = []int{m, d.IntN(len(p.Machines))}
				}
				switch d.IntN(12) {
				case 0:
					job.Pin = r + 1
				case 1:
					job.Latest = r + 1 + d.IntN(3)
				case 2:
					job.Earliest = max(0, r-d.IntN(3))
				}
			}
		}
		orders, err := p.Repaired(t.Context(), nil)
		if err != nil {
			t.Errorf("round %d: %v", round, err)
			continue
		}
		price(t, p, orders)
	}
}

func TestAConflictAmongManyJobsNamesOnlyItsOwn(t *testing.T) {
	p := plainShop(20, make([]float64, 1000)...)
	for i := range p.Jobs {
		p.Jobs[i].Machines = []int{i % 20, (i + 1) % 20}
	}
	p.Jobs[5].Pin, p.Jobs[6].Pin, p.Jobs[25].Pin, p.Jobs[45].Pin = 3, 3, 3, 3
	_, err := solver.Solve(t.Context(), p, nil)
	if c, ok := errors.AsType[*solver.ConflictError](err); !ok || !slices.Equal(c.Jobs, []int{5, 25, 45}) ||
		!slices.Equal(c.Machines, []int{5, 6}) || !slices.Equal(c.Positions, []int{3}) {
		t.Errorf("three jobs in two places: got %v", err)
	}

	p = plainShop(20, make([]float64, 1000)...)
	p.Jobs[5].Pin, p.Jobs[6].Pin, p.Jobs[7].Pin, p.Jobs[8].Latest = 600, 600, 4, 9
	_, err = solver.Solve(t.Context(), p, nil)
	if c, ok := errors.AsType[*solver.ConflictError](err); !ok || !slices.Equal(c.Jobs, []int{5, 6}) || !c.LeavesGap {
		t.Errorf("two machines with 600 of 1000 jobs each: got %v", err)
	}
}

func TestLimitsThatAreTooHardToSettleAreNotCalledAConflict(t *testing.T) {
	// Twelve machines would need five jobs each, and there are millions of ways to choose them.
	p := plainShop(30, make([]float64, 59)...)
	for i := range 12 {
		p.Jobs[i].Pin = 5
	}
	_, err := solver.Solve(t.Context(), p, nil)
	if unplaced, ok := errors.AsType[*solver.UnplacedError](err); !ok || len(unplaced.Jobs) == 0 || slices.Max(unplaced.Jobs) >= 12 {
		t.Errorf("got %v", err)
	}
}
