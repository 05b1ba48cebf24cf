package solver_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func TestBadShopValuesAreNamed(t *testing.T) {
	type problem = solver.Problem
	for _, c := range []struct {
		field string
		spoil func(*problem)
	}{
		{"WindowType", func(p *problem) { p.WindowType = solver.CON }},
		{"ChangeoverTime", func(p *problem) { p.ChangeoverTime = -1 }},
		{"Changeovers", func(p *problem) { p.Changeovers = map[solver.Changeover]float64{{From: "A", To: "B"}: math.NaN()} }},
		{"Variation", func(p *problem) { p.Variation = 1.5 }},
		{"OnTimeTarget", func(p *problem) { p.OnTimeTarget = 1 }},
		{"Round", func(p *problem) {
			p.Round = func(solver.Window) solver.Window { return solver.Window{End: math.NaN()} }
		}},
		{"Speed", func(p *problem) { p.Machines[1].Speed = -1 }},
		{"Speed", func(p *problem) { p.Machines[1].Speed = 1e-320 }},
		{"AvailableFrom", func(p *problem) { p.Machines[1].AvailableFrom = math.Inf(1) }},
		{"Promise", func(p *problem) { p.Jobs[1].Promise = &solver.Window{Start: 2, End: 1} }},
		{"Promise", func(p *problem) { p.Jobs[1].Promise = &solver.Window{End: math.NaN()} }},
		{"ReadyAt", func(p *problem) { p.Jobs[1].ReadyAt = math.NaN() }},
		{"Importance", func(p *problem) { p.Jobs[1].Importance = new(-1.0) }},
		{"Importance", func(p *problem) { p.Jobs[1] = solver.Job{Time: 1e100, Importance: new(1e100), LateCost: new(1e100)} }},
		{"EarlyCost", func(p *problem) { p.Jobs[1].EarlyCost = new(math.NaN()) }},
		{"LateCost", func(p *problem) { p.Jobs[1].LateCost = new(-1.0) }},
		{"SetupTime", func(p *problem) { p.Jobs[1].SetupTime = -1 }},
		{"Time", func(p *problem) { p.Jobs[1].Time, p.Machines[0].Speed = 1e100, 1e-100 }},
		{"Machines", func(p *problem) { p.Jobs[1].Machines = []int{2} }},
		{"TimeOn", func(p *problem) { p.Jobs[1].TimeOn = map[int]float64{-1: 1} }},
	} {
		p := plainShop(2, 1, 2)
		c.spoil(p)
		p.NeedsSearch() // these two take any problem
		p.ListedOrders()
		_, err := solver.Solve(t.Context(), p, nil)
		if input, ok := errors.AsType[*solver.InputError](err); !ok || input.Field != c.field {
			t.Errorf("bad %s: got %v", c.field, err)
		}
	}
}

func TestOrdersThatAreNoPlanAreRefused(t *testing.T) {
	p := plainShop(2, 1, 2)
	for _, orders := range []solver.Orders{{{0, 0}}, {{0}, {2}}, {{0}, {-1}}, {{0}, {}, {1}}} {
		_, priced := solver.PriceOrders(p, orders)
		_, solved := solver.SolveWith(t.Context(), p, solver.Options{From: orders})
		for _, err := range []error{priced, solved} {
			if _, ok := errors.AsType[*solver.InputError](err); !ok {
				t.Errorf("%v: got %v", orders, err)
			}
		}
	}
	p.Jobs[1].Machines = []int{0}
	_, err := solver.PriceOrders(p, solver.Orders{{0}, {1}})
	if limit, ok := errors.AsType[*solver.LimitError](err); !ok || *limit != (solver.LimitError{Job: 1, Position: 1, Machine: 1, WrongMachine: true}) {
		t.Errorf("got %v", err)
	}
}

func TestOnlySearchedShopsHaveASizeLimit(t *testing.T) {
	for _, p := range []*solver.Problem{manyJobs(2, solver.MaxSearchJobs+1), manyJobs(solver.MaxMachines+1, 3)} {
		if !solveFrom(t, p, nil).Proven {
			t.Error("equal machines were not solved exactly")
		}
		p.Jobs[0].ReadyAt = 1
		if _, err := solver.Solve(t.Context(), p, nil); !errors.Is(err, solver.ErrTooLarge) {
			t.Errorf("got %v, want ErrTooLarge", err)
		}
	}
}

func TestNamesAloneMakeNoShop(t *testing.T) {
	p := plainShop(1, 2, 1)
	p.WindowType, p.Machines[0].Name, p.Jobs[0].Family, p.Jobs[1].Importance = solver.CON, "Lathe", "Steel", new(1.0)
	if p.IsShop() || p.NeedsSearch() {
		t.Error("it is taken for a shop")
	}
	s := solveFrom(t, p, nil)
	if slot := s.Slots[1]; !s.Proven || slot.Position != 2 || slot.LateRate != 40 || slot.Importance != 1 || slot.OnTimeChance != 1 {
		t.Errorf("got %+v", s)
	}
}

func TestRoundingErrorIsNoMiss(t *testing.T) {
	p := plainShop(1, 0.1, 0.2, 0.6, 1e-9)
	for i, moment := range []float64{0.1, 0.3, 0.9, 0.9} {
		p.Jobs[i].Promise = &solver.Window{Start: moment, End: moment}
	}
	for r, slot := range price(t, p, p.ListedOrders()).Slots {
		if late := r == 3; slot.Earliness() != 0 || (slot.Tardiness() > 0) != late || (slot.Cost > 0) != late || (slot.OnTimeChance == 0) != late {
			t.Errorf("got %+v", slot)
		}
	}
}

func TestListedOrdersUseTheMachineThatEndsFirst(t *testing.T) {
	p := plainShop(3, 4, 4, 4, 2)
	p.Machines[1].Speed, p.Machines[2].AvailableFrom, p.ChangeoverTime = 2, 9, 5
	p.Jobs[0].Family, p.Jobs[1].Family, p.Jobs[2].Pin, p.Jobs[3].Machines = "A", "B", 4, []int{2}
	if got, want := p.ListedOrders(), (solver.Orders{{1}, {0, 2}, {3}}); !sameOrders(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEqualCostsAreSettledAsAPlannerWould(t *testing.T) {
	p := plainShop(1, 1, 1, 1, 1)
	p.ChangeoverTime = 1
	for i, by := range []float64{90, 80, 70, 60} {
		p.Jobs[i].Family, p.Jobs[i].Promise = []string{"A", "B"}[i%2], &solver.Window{End: by}
	}
	if got, want := solveFrom(t, p, nil).Orders(), (solver.Orders{{3, 1, 2, 0}}); !sameOrders(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestASearchedPlanIsShownOnTheWayAndIsNotProven(t *testing.T) {
	p := newDice(13).shop(60, 3, 1)
	stop := make(chan struct{})
	var shown []float64
	s, err := solver.SolveWith(t.Context(), p, solver.Options{Effort: solver.Thorough, Stop: stop, Improved: func(s *solver.Schedule) {
		shown = append(shown, reprice(t, p, s))
		if len(shown) == 1 {
			close(stop)
		}
	}})
	if err != nil || len(shown) == 0 {
		t.Fatalf("got %v after %d plans", err, len(shown))
	}
	if total := reprice(t, p, s); s.Proven || total > slices.Min(shown)*(1+solver.Tolerance) {
		t.Errorf("it ends at %v, proven %v, after showing %v", total, s.Proven, shown)
	}
}
