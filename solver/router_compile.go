package solver

import (
	"cmp"
	"hash/fnv"
	"slices"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/routed"
)

// compileRouted returns a valid routed problem in the form that its search reads.
func compileRouted(p *Problem, costs *model.Problem) *routed.Shop {
	shop := &routed.Shop{Hours: compileCalendar(p.Calendar)}
	families := map[string]int{"": routed.NoFamily}
	number := func(family string) int {
		if _, known := families[family]; !known {
			families[family] = len(families)
		}
		return families[family]
	}
	first, seeds, lastStarted := 0, map[uint64]bool{}, 0
	for i := range p.Jobs {
		lastStarted = max(lastStarted, p.Jobs[i].Started)
	}
	for i := range p.Jobs {
		job := &p.Jobs[i]
		op := routed.Operation{
			Order: len(shop.Orders), Choices: choicesOf(p, i), Ready: job.ReadyAt, WaitAfter: job.WaitAfter,
			Family: number(job.Family), Pin: job.Pin, Seed: seedOf(job, seeds), Variation: costs.Jobs[i].Variation,
		}
		if job.Started != 0 {
			op.Started, op.Ahead, op.Ready, op.Pin = true, job.Started, 0, 0
		} else if job.Held != 0 {
			op.Ahead = lastStarted + job.Held
		}
		if shop.Operations = append(shop.Operations, op); p.endsOrder(i) {
			shop.Orders, first = append(shop.Orders, compileOrder(costs, first, i)), i+1
		}
	}
	for m := range p.machineCount() {
		machine := p.machineAt(m)
		shop.Machines = append(shop.Machines, routed.Machine{
			FreeAt: machine.AvailableFrom, Family: number(machine.SetUpFor), Unlimited: machine.Unlimited,
			Hours: cmp.Or(compileCalendar(machine.Calendar), shop.Hours),
		})
	}
	general := &ChangeoverTable{p.Changeovers, p.ChangeoverTime}
	tables := map[*ChangeoverTable]*routed.Changeovers{}
	for m := range shop.Machines {
		table := cmp.Or(p.machineAt(m).Changeovers, general)
		if _, compiled := tables[table]; !compiled {
			tables[table] = compileChangeovers(table, families)
		}
		shop.Machines[m].Changeovers = tables[table]
	}
	return shop
}

func compileOrder(costs *model.Problem, first, last int) routed.Order {
	job, weight := &costs.Jobs[last], costs.Weights[0]
	lateRate := givenOr(job.LateCost, weight)
	if job.Promise == nil {
		return routed.Order{First: first, Last: last, Rate: job.Importance * costs.NewWindowRate(lateRate), New: true}
	}
	return routed.Order{First: first, Last: last, Due: job.Promise.End, Rate: job.Importance * lateRate, Chance: safeChance(costs, weight, lateRate)}
}

func choicesOf(p *Problem, i int) (choices []routed.Choice) {
	job, machines := &p.Jobs[i], slices.Compact(slices.Sorted(slices.Values(p.Jobs[i].Machines)))
	for m := 0; m < p.machineCount() && len(job.Machines) == 0; m++ {
		if p.mayRun(i, m) {
			machines = append(machines, m)
		}
	}
	for _, m := range machines {
		time, given := job.TimeOn[m]
		if !given {
			time = job.Time / p.machineAt(m).Speed
		}
		choices = append(choices, routed.Choice{Machine: m, Duration: givenOr(job.TimeLeft, job.SetupTime+time)})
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
func compileChangeovers(table *ChangeoverTable, families map[string]int) *routed.Changeovers {
	given := map[[2]int]float64{}
	takesTime := table.Other > 0
	for step, time := range table.Times {
		if from, to := families[step.From], families[step.To]; from != routed.NoFamily && to != routed.NoFamily {
			given[[2]int{from, to}], takesTime = time, takesTime || time > 0
		}
	}
	if !takesTime {
		return nil
	}
	return routed.NewChangeovers(len(families), given, table.Other)
}
