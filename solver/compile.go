package solver

import (
	"cmp"
	"sync"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/model"
)

// compile returns the problem in the form that the methods read. It copies no
// job's times by position, and does not need a valid problem.
func compile(p *Problem) *model.Problem {
	families, changeovers := numberFamilies(p)
	compiled := &model.Problem{
		Jobs: make([]model.Job, len(p.Jobs)), Changeovers: changeovers,
		Times: model.TimeSource(p.Times), LearningFloor: p.LearningFloor,
		Weights: p.Weights, WindowStartCost: p.WindowStartCost, WindowSizeCost: p.WindowSizeCost,
		WindowType: model.WindowType(p.WindowType), WindowCharges: 1,
		IsShop: p.IsShop(), WaitIfEarly: p.WaitIfEarly, Variation: p.Variation, OnTimeTarget: p.OnTimeTarget,
	}
	if p.ChargePerJob {
		compiled.WindowCharges = float64(len(p.Jobs))
	}
	var withQueue []int
	for m := range p.machineCount() {
		machine := p.machineAt(m)
		compiled.Machines = append(compiled.Machines, model.Machine{Speed: machine.Speed, AvailableFrom: machine.AvailableFrom, Family: families[machine.SetUpFor]})
		if !machine.Unlimited {
			withQueue = append(withQueue, m)
		}
	}
	noTimes := sync.OnceValue(func() []float64 { return make([]float64, len(p.Jobs)) })
	for i := range p.Jobs {
		job := &p.Jobs[i]
		compiled.Jobs[i] = model.Job{
			Task:          hours.Task{Time: job.Time, SetupTime: job.SetupTime, TimeOn: job.TimeOn},
			LearningIndex: job.LearningIndex, Theta: job.Theta, ReadyAt: job.ReadyAt, Family: families[job.Family],
			Promise: (*model.Window)(job.Promise), Importance: job.importanceOrOne(), EarlyCost: job.EarlyCost, LateCost: job.LateCost,
			Machines: job.Machines, Limits: compileLimits(job, len(p.Jobs)), Started: job.Started, Variation: variationOf(job, p.Variation),
		}
		built := &compiled.Jobs[i]
		if len(job.Machines) == 0 && len(withQueue) < len(p.Machines) { // an unlimited machine runs only what names it
			built.Machines = withQueue
		}
		if job.Started != 0 {
			built.ReadyAt, built.Limits = 0, nil
		}
		if job.TimeLeft != nil { // like a set-up time, it is the same on any machine and in any position
			built.Task, built.Theta = hours.Task{SetupTime: *job.TimeLeft}, noTimes()
		}
	}
	return compiled
}

// variationOf returns how much a job's duration varies. What is left of a running job is
// as uncertain as all of it was: ten planned hours, with one to go, may well take two more.
func variationOf(job *Job, variation float64) float64 {
	if job.Started == 0 || givenOr(job.TimeLeft, 0) == 0 {
		return variation
	}
	return min(1, variation*max(1, (job.SetupTime+job.Time) / *job.TimeLeft))
}

func compileLimits(job *Job, positions int) *model.Limits {
	if !job.Limited() {
		return nil
	}
	last := min(positions, cmp.Or(job.Latest, positions), cmp.Or(job.Pin, positions))
	return &model.Limits{Pin: job.Pin, First: max(1, job.Earliest, job.Pin), Last: last, Forbidden: job.Forbidden}
}

// numberFamilies gives each family in use a number. Those with changeover times of their own come first.
func numberFamilies(p *Problem) (map[string]int, model.Changeovers) {
	inUse := map[string]bool{}
	for i := range p.Jobs {
		if family := p.Jobs[i].Family; family != "" {
			inUse[family] = true
		}
	}
	for _, machine := range p.Machines {
		inUse[machine.SetUpFor] = true
	}
	delete(inUse, "")
	numbers := map[string]int{"": model.NoFamily}
	number := func(family string) int {
		if _, known := numbers[family]; !known {
			numbers[family] = len(numbers)
		}
		return numbers[family]
	}
	// The order of the maps decides the numbers, but no plan depends on those.
	c := model.Changeovers{Given: map[model.Step]float64{}, Other: p.ChangeoverTime, TakeTime: p.hasChangeoverTimes()}
	for step, time := range p.Changeovers {
		if inUse[step.From] && inUse[step.To] {
			c.Given[model.Step{From: number(step.From), To: number(step.To)}] = time
		}
	}
	c.Listed = len(numbers)
	for family := range inUse {
		number(family)
	}
	c.Families = len(numbers)
	return numbers, c
}
