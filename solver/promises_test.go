package solver_test

import (
	"math"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func TestEachRowOfTheWindowTable(t *testing.T) {
	// One job's completion is lognormal, so its quantiles are known.
	quantile := func(chance float64) float64 {
		if chance == 0 {
			return 0
		}
		logVariance := math.Log(1.04)
		return 10 * math.Exp(math.Sqrt(2*logVariance)*math.Erfinv(2*chance-1)-logVariance/2)
	}
	for name, c := range map[string]struct {
		startCost, sizeCost, early, late, target float64
		from, to                                 float64
		reason                                   solver.Reason
	}{
		"two ends":             {1, 2, 40, 40, 0, 0.025, 0.95, solver.SpreadPromise},
		"open":                 {2, 1, 10, 10, 0, 0, 0.9, solver.SpreadPromise},
		"one date":             {1, 9, 4, 6, 0, 0.5, 0.5, solver.SpreadPromise},
		"due at once":          {2, 3, 1, 1, 0, 0, 0, solver.LateIsCheaper},
		"a lower target":       {1, 2, 40, 40, 0.8, 0.025, 0.95, solver.SpreadPromise},
		"a higher target":      {1, 2, 40, 40, 0.99, 0.025, 0.99, solver.TargetPromise},
		"a target, one date":   {2, 3, 1, 1, 0.9, 0.9, 0.9, solver.TargetPromise},
		"a target, two ends":   {2, 3, 4, 1, 0.9, 0.25, 0.9, solver.TargetPromise},
		"width is free":        {1, 0, 5, 5, 0, 0, 0.9999, solver.SpreadPromise},
		"earliness is free":    {0, 2, 0, 5, 0, 0.9999, 0.9999, solver.SpreadPromise},
		"lateness is free":     {1, 2, 5, 0, 0, 0, 0, solver.LateIsCheaper},
		"only width is priced": {0, 2, 0, 0, 0, 0.5, 0.5, solver.SpreadPromise},
		"all is free":          {0, 0, 0, 0, 0, 0, 0.9999, solver.SpreadPromise},
	} {
		p := plainShop(1, 10)
		p.Variation, p.OnTimeTarget, p.WindowStartCost, p.WindowSizeCost = 0.2, c.target, c.startCost, c.sizeCost
		p.Jobs[0].EarlyCost, p.Jobs[0].LateCost = &c.early, &c.late
		s := solveFrom(t, p, nil)
		slot := s.Slots[0]
		if math.Abs(slot.WindowStart-quantile(c.from)) > 0.01 || math.Abs(slot.WindowEnd-quantile(c.to)) > 0.01 ||
			slot.Reason != c.reason || !near(slot.OnTimeChance, c.to) || slot.OnTimeChance < c.target {
			t.Errorf("%s: got %+v, want %v to %v", name, slot, quantile(c.from), quantile(c.to))
		}
		if s.Proven != (reprice(t, p, s) == 0) {
			t.Errorf("%s: proven is %v at a total of %v", name, s.Proven, s.Costs.Total())
		}
	}
}

func TestWindowsShrinkToThePapers(t *testing.T) {
	d := newDice(7)
	for range 300 {
		p := d.paper(1 + d.IntN(6))
		p.WindowStartCost, p.WindowSizeCost = 7*d.Float64(), 7*d.Float64() // a tie may fall either way
		orders := d.orders(p)
		want := price(t, p, orders)
		for _, p.Variation = range []float64{1e-7, 1e-300} {
			for r, slot := range price(t, p, orders).Slots {
				if math.Abs(slot.WindowStart-want.Slots[r].WindowStart)+math.Abs(slot.WindowEnd-want.Slots[r].WindowEnd) > 1e-4 {
					t.Fatalf("got %+v, want %+v", slot, want.Slots[r])
				}
			}
		}
	}
}

func TestSpreadsStayFiniteOverManyOrdersOfMagnitude(t *testing.T) {
	d := newDice(8)
	for range 300 {
		p := d.shop(1+d.IntN(10), 1+d.IntN(2), 2)
		p.Variation = math.Pow(10, -float64(d.IntN(4)*d.IntN(4)))
		reach := []float64{3, 12, 90}[d.IntN(3)]
		for i := range p.Jobs {
			p.Jobs[i].Time *= math.Pow(10, reach*(2*d.Float64()-1))
			p.Jobs[i].ReadyAt *= math.Pow(10, reach*(2*d.Float64()-1))
		}
		for _, slot := range price(t, p, p.ListedOrders()).Slots {
			if !(slot.Cost < math.Inf(1) && slot.WindowStart <= slot.WindowEnd && slot.OnTimeChance >= 0 && slot.OnTimeChance <= 1) {
				t.Fatalf("got %+v", slot)
			}
		}
	}
}

func TestWithATargetNoJobIsDueAtOnce(t *testing.T) {
	p := plainShop(1, 3, 2)
	p.Weights, p.OnTimeTarget = []float64{0.5, 40}, 0.9
	s := solveFrom(t, p, nil)
	if first := s.Slots[0]; first.WindowStart != 2 || first.WindowEnd != 2 || first.Reason != solver.TargetPromise || first.OnTimeChance != 1 ||
		s.Slots[1].Reason != solver.ExactPromise || !s.Proven {
		t.Errorf("got %+v", s)
	}
}

func TestRoundingWidensNewPromisesOnly(t *testing.T) {
	p := plainShop(1, 9, 3, 2)
	p.Weights[2], p.Jobs[1].Promise = 0, &solver.Window{Start: 11, End: 13}
	p.Round = func(w solver.Window) solver.Window {
		return solver.Window{Start: 8 * math.Floor(w.Start/8), End: 8*math.Floor(w.End/8) + 8}
	}
	s := price(t, p, solver.Orders{{0, 1, 2}})
	for r, want := range []solver.Window{{Start: 8, End: 16}, {Start: 11, End: 13}, {}} {
		if slot := s.Slots[r]; slot.WindowStart != want.Start || slot.WindowEnd != want.End {
			t.Errorf("got %+v, want %v", slot, want)
		}
	}
	if total := reprice(t, p, s); total != 8+2*8 {
		t.Errorf("the total is %v", total)
	}
	if solveFrom(t, p, nil).Proven {
		t.Error("the order was chosen before rounding, yet it is called proven")
	}
}

func TestWaitingLeavesAPromiseItsMargin(t *testing.T) {
	p := plainShop(1, 5, 5)
	p.WaitIfEarly, p.Variation, p.OnTimeTarget = true, 0.2, 0.95
	// Each hour of waiting saves the first job less than lateness would cost the second.
	p.Jobs[0].Promise, p.Jobs[0].EarlyCost = &solver.Window{Start: 30, End: 40}, new(1.0)
	p.Jobs[1].Promise = &solver.Window{End: 25}
	if s := price(t, p, solver.Orders{{0, 1}}); s.Slots[0].Start < 10 || math.Abs(s.Slots[1].OnTimeChance-0.95) > 0.001 {
		t.Errorf("got %+v", s.Slots)
	}
}
