package solver_test

import (
	"math/rand/v2"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// dice draws from few values, so that ties and zeros are common.
type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 1))} }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d dice) amount() float64 { return float64(d.IntN(8)) * []float64{1, 0.3}[d.IntN(2)] }

func (d dice) family() string { return []string{"", "A", "B", "C"}[d.IntN(4)] }

// paper draws a DIF problem of the paper's model.
func (d dice) paper(n int) *solver.Problem {
	p := &solver.Problem{
		WindowStartCost: d.amount(), WindowSizeCost: d.amount(), WindowType: solver.DIF,
		Times:         []solver.TimeSource{solver.Fixed, solver.Fixed, solver.Learning, solver.Matrix}[d.IntN(4)],
		LearningFloor: []float64{0, 0.7}[d.IntN(2)],
	}
	for range n {
		job := solver.Job{Time: d.amount(), LearningIndex: d.Float64() - 0.6}
		for r := 0; r < n && p.Times == solver.Matrix; r++ {
			job.Theta = append(job.Theta, d.amount())
		}
		p.Jobs, p.Weights = append(p.Jobs, job), append(p.Weights, d.amount())
	}
	return p
}

// shop draws a problem in which each of the shop's inputs is used once in so many times.
func (d dice) shop(n, machines, rarity int) *solver.Problem {
	p := d.paper(n)
	p.Machines, p.WaitIfEarly = make([]solver.Machine, machines), d.oneIn(2)
	if d.oneIn(5) {
		p.OnTimeTarget = 0.9
	}
	for _, vary := range []func(*solver.Machine){
		func(m *solver.Machine) { m.Speed = d.amount() },
		func(m *solver.Machine) { m.AvailableFrom = d.amount() },
		func(m *solver.Machine) { m.SetUpFor = d.family() },
	} {
		for m, used := 0, d.oneIn(rarity); used && m < machines; m++ {
			vary(&p.Machines[m])
		}
	}
	if d.oneIn(rarity) {
		p.ChangeoverTime = d.amount()
		p.Changeovers = map[solver.Changeover]float64{{From: "A", To: "B"}: d.amount(), {From: "C", To: "A"}: d.amount(), {From: "B", To: "B"}: d.amount()}
	}
	for _, vary := range []func(*solver.Job){
		func(j *solver.Job) {
			start := 4*d.amount() - 2
			j.Promise = &solver.Window{Start: start, End: start + d.amount()}
		},
		func(j *solver.Job) { j.ReadyAt = 2*d.amount() - 1 },
		func(j *solver.Job) { j.Importance = new(d.amount()) },
		func(j *solver.Job) { j.EarlyCost = new(d.amount()) },
		func(j *solver.Job) { j.LateCost = new(d.amount()) },
		func(j *solver.Job) { j.Family = d.family() },
		func(j *solver.Job) { j.SetupTime = d.amount() },
		func(j *solver.Job) { j.Machines = d.Perm(machines)[:1+d.IntN(machines)] },
		func(j *solver.Job) { j.TimeOn = map[int]float64{d.IntN(machines): d.amount()} },
	} {
		for i, used := 0, d.oneIn(rarity); used && i < n; i++ {
			if !d.oneIn(4) {
				vary(&p.Jobs[i])
			}
		}
	}
	return p
}

func (d dice) limitPositions(p *solver.Problem) {
	for i := range p.Jobs {
		job := &p.Jobs[i]
		for _, limit := range []*int{&job.Pin, &job.Earliest, &job.Latest} {
			if d.oneIn(6) {
				*limit = 1 + d.IntN(1+d.IntN(len(p.Jobs)))
			}
		}
		for d.oneIn(5) {
			job.Forbidden = append(job.Forbidden, 1+d.IntN(len(p.Jobs)))
		}
	}
}

// orders draws a plan that heeds no limit.
func (d dice) orders(p *solver.Problem) solver.Orders {
	orders := make(solver.Orders, len(machinesOf(p)))
	for _, job := range d.Perm(len(p.Jobs)) {
		m := d.IntN(len(orders))
		orders[m] = append(orders[m], job)
	}
	return orders
}

// plainShop has jobs of these times on so many equal machines, at costs of 1, 2 and 40.
func plainShop(machines int, times ...float64) *solver.Problem {
	p := &solver.Problem{WindowType: solver.DIF, Times: solver.Fixed, WindowStartCost: 1, WindowSizeCost: 2, Machines: make([]solver.Machine, machines)}
	for _, time := range times {
		p.Jobs, p.Weights = append(p.Jobs, solver.Job{Time: time}), append(p.Weights, 40)
	}
	return p
}

func solveFrom(t *testing.T, p *solver.Problem, from solver.Orders) *solver.Schedule {
	t.Helper()
	s, err := solver.SolveWith(t.Context(), p, solver.Options{From: from, Effort: solver.Quick})
	if err != nil {
		t.Fatalf("%v\n%+v", err, p)
	}
	return s
}

func price(t *testing.T, p *solver.Problem, orders solver.Orders) *solver.Schedule {
	t.Helper()
	s, err := solver.PriceOrders(p, orders)
	if err != nil {
		t.Fatalf("%v\n%+v", err, p)
	}
	return s
}
