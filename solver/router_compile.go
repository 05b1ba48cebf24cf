package solver

import (
	"cmp"
	"hash/fnv"
	"slices"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
)

// compileRouted returns a valid routed problem in the form that its search reads.
func compileRouted(p *Problem, compiled *model.Problem) *jobshop.Shop {
	shop := jobshop.Shop{Hours: compileCalendar(p.Calendar)}
	families, _ := numberFamilies(p)
	first, seeds, lastStarted := 0, map[uint64]bool{}, 0
	for i := range p.Jobs {
		lastStarted = max(lastStarted, p.Jobs[i].Started)
	}
	for i := range p.Jobs {
		job, built := &p.Jobs[i], &compiled.Jobs[i]
		op := jobshop.Operation{
			Order: len(shop.Orders), Choices: choicesOf(compiled, built), Ready: built.ReadyAt, WaitAfter: job.WaitAfter,
			Family: families[job.Family], Pin: built.Pin(), Seed: seedOf(job, seeds), Variation: built.Variation,
		}
		if job.Started != 0 {
			op.Started, op.Ahead = true, job.Started
		} else if op.WaitsFor = job.WaitsFor; job.Held != 0 {
			op.Ahead = lastStarted + job.Held
		}
		if shop.Operations = append(shop.Operations, op); p.endsOrder(i) {
			shop.Orders, first = append(shop.Orders, compileOrder(compiled, first, i, job.isUnpriced())), i+1
		}
	}
	for m := range p.machineCount() {
		machine := p.machineAt(m)
		shop.Machines = append(shop.Machines, jobshop.Machine{
			FreeAt: machine.AvailableFrom, Family: families[machine.SetUpFor], Unlimited: machine.Unlimited,
			Hours: cmp.Or(compileCalendar(machine.Calendar), shop.Hours),
		})
	}
	general := &ChangeoverTable{p.Changeovers, p.ChangeoverTime}
	tables := map[*ChangeoverTable]*jobshop.Changeovers{}
	for m := range shop.Machines {
		table := cmp.Or(p.machineAt(m).Changeovers, general)
		if _, known := tables[table]; !known {
			tables[table] = compileChangeovers(table, families)
		}
		shop.Machines[m].Changeovers = tables[table]
	}
	return jobshop.New(shop)
}

func compileOrder(compiled *model.Problem, first, last int, isUnpriced bool) jobshop.Order {
	if isUnpriced {
		return jobshop.Order{First: first, Last: last, New: true, IsPart: true}
	}
	job, weight := &compiled.Jobs[last], compiled.Weights[0]
	lateRate := givenOr(job.LateCost, weight)
	if job.Promise == nil {
		return jobshop.Order{First: first, Last: last, Rate: job.Importance * compiled.NewWindowRate(lateRate), New: true}
	}
	return jobshop.Order{First: first, Last: last, Due: job.Promise.End, Rate: job.Importance * lateRate, Chance: safeChance(compiled, weight, lateRate)}
}

func choicesOf(p *model.Problem, job *model.Job) (choices []jobshop.Choice) {
	machines := slices.Compact(slices.Sorted(slices.Values(job.Machines)))
	if len(machines) == 0 {
		machines = model.Indices(len(p.Machines))
	}
	for _, m := range machines {
		choices = append(choices, jobshop.Choice{Machine: m, Duration: job.On(m, p.Machines[m].Speed)})
	}
	return choices
}

// seedOf returns a seed that no other job has, and that stays with a job whose name stays.
func seedOf(job *Job, taken map[uint64]bool) uint64 {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(job.Name + "\x00" + job.Operation)) // a hash cannot fail
	seed := hash.Sum64()
	for taken[seed] {
		seed += uint64(len(taken))
	}
	taken[seed] = true
	return seed
}

func compileCalendar(c *Calendar) *hours.Calendar {
	if c == nil {
		return nil
	}
	shifts, exceptions := make([]hours.Span, len(c.Shifts)), make([]hours.Exception, len(c.Exceptions))
	for i, shift := range c.Shifts {
		shifts[i] = hours.Span(shift)
	}
	for i, e := range c.Exceptions {
		exceptions[i] = hours.Exception{Span: hours.Span(e.Window), Open: e.Open}
	}
	return hours.New(c.Period, shifts, exceptions)
}

// compileChangeovers returns nil if none takes time.
func compileChangeovers(table *ChangeoverTable, families map[string]int) *jobshop.Changeovers {
	given := map[[2]int]float64{}
	takesTime := table.Other > 0
	for step, time := range table.Times {
		if from, to := families[step.From], families[step.To]; from != model.NoFamily && to != model.NoFamily {
			given[[2]int{from, to}], takesTime = time, takesTime || time > 0
		}
	}
	if !takesTime {
		return nil
	}
	return jobshop.NewChangeovers(len(families), given, table.Other)
}
