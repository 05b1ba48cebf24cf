package search

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/spread"
	"github.com/duewindow/duewindow/solver/internal/waiting"
)

// searchCost returns what the search takes the orders to cost.
func searchCost(p *model.Problem, orders [][]int) float64 {
	plan := newPlan(withScales(compile(p)))
	plan.load(orders)
	return plan.cost
}

// oneMachine has jobs of these times, at costs of 1, 2 and 40.
func oneMachine(times ...float64) *model.Problem {
	p := &model.Problem{
		Machines: []model.Machine{{Speed: 1}}, Changeovers: model.Changeovers{Families: 1, Listed: 1},
		Times: model.Fixed, WindowStartCost: 1, WindowSizeCost: 2,
	}
	for _, time := range times {
		p.Jobs, p.Weights = append(p.Jobs, model.Job{Task: hours.Task{Time: time}, Importance: 1}), append(p.Weights, 40)
	}
	return p
}

func randomShop(random *rand.Rand) *model.Problem {
	const jobs, families = 30, 4
	upTo := func(most float64) float64 { return most * random.Float64() }
	p := oneMachine(make([]float64, jobs)...)
	p.Machines = append(p.Machines, model.Machine{Speed: 1.5, AvailableFrom: upTo(9), Family: 1})
	p.Changeovers = model.Changeovers{Families: families, Listed: 3, Given: map[model.Step]float64{{From: 1, To: 2}: upTo(5)}, Other: upTo(2)}
	p.Times = []model.TimeSource{model.Fixed, model.Learning, model.Matrix}[random.IntN(3)]
	p.WaitIfEarly, p.LearningFloor = random.IntN(2) == 0, 0.7
	for i := range p.Jobs {
		job := model.Job{Task: hours.Task{Time: upTo(9), SetupTime: upTo(1)}, LearningIndex: -upTo(0.3), ReadyAt: upTo(upTo(60)), Family: random.IntN(families), Importance: upTo(3)}
		for range jobs {
			job.Theta = append(job.Theta, upTo(9))
		}
		if from := upTo(150); i%4 != 0 {
			job.Promise = &model.Window{Start: from, End: from + upTo(9)}
		}
		if i%3 == 0 {
			job.EarlyCost, job.LateCost = new(upTo(5)), new(upTo(5))
		}
		p.Jobs[i], p.Weights[i] = job, upTo(5)
	}
	return p
}

// The model's timing is the one that is shown, and the solver's tests hold it to the definition.
func TestAPlanCostsWhatTheModelSays(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		p := randomShop(random)
		jobs := random.Perm(len(p.Jobs))
		orders := [][]int{jobs[:12], jobs[12:]}
		var want float64
		for m, order := range orders {
			slots := slices.Collect(p.Run(m, order))
			if p.WaitIfEarly {
				new(waiting.Planner).PutOffStarts(p, slots, make([]float64, len(slots)))
			}
			for r := range slots {
				want += p.PlainCost(&slots[r])
			}
		}
		if got := searchCost(p, orders); differ(got, want) {
			t.Fatalf("%s times, waiting %v: got %v, want %v", p.Times, p.WaitIfEarly, got, want)
		}
	}
}

func TestSpreadCostsWhatItAddsToNewWindows(t *testing.T) {
	p := oneMachine(4, 7, 3, 6, 5, 8)
	orders := [][]int{model.Indices(len(p.Jobs))}
	certain := searchCost(p, orders)
	p.Variation = 0.1
	var want float64
	completion := spread.At(0)
	for _, job := range p.Jobs {
		completion.Run(0, job.Time, p.Variation)
		start, end := completion.Quantile(0.025), completion.Quantile(0.95) // the best window at these costs
		want += p.WindowStartCost*start + p.WindowSizeCost*(end-start)
	}
	if got := searchCost(p, orders); math.Abs(got-want) > 0.03*(want-certain) {
		t.Errorf("got %v, want %v; with certain times it is %v", got, want, certain)
	}
}

func TestIdleTimeAbsorbsDelay(t *testing.T) {
	// The second job is promised by time 0, so it costs 40 for each unit of its completion's 95th percentile.
	// The first is free, and ends at 20 with a standard deviation of 2.
	for _, idle := range []float64{0, 1, 2, 30} {
		p := oneMachine(20, 1)
		p.Variation, p.Jobs[0].Importance = 0.1, 0
		p.Jobs[1].Promise, p.Jobs[1].ReadyAt = &model.Window{}, 20+idle
		completion := spread.At(0)
		completion.Run(0, 20, p.Variation)
		completion.Run(20+idle, 1, p.Variation)
		if got, want := searchCost(p, [][]int{{0, 1}})/40, completion.Quantile(0.95); math.Abs(got-want) > 0.2 {
			t.Errorf("after %v idle: got %v, want %v", idle, got, want)
		}
	}
}
