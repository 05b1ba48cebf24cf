package solver

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/precedence"
	"github.com/duewindow/duewindow/solver/internal/model"
)

// validateRouted refuses what does not go with a routed problem. The rest of the problem is valid.
func validateRouted(p *Problem) error {
	switch {
	case len(p.Jobs) > MaxOperations || len(p.Machines) > MaxMachines:
		return searchSizeError{len(p.Jobs), len(p.Machines), MaxOperations}
	case p.Times != Fixed:
		return &InputError{"Times", -1, "must be Fixed in a routed problem"}
	case p.WaitIfEarly:
		return &InputError{"WaitIfEarly", -1, "does not go with a routed problem"}
	case slices.Min(p.Weights) != slices.Max(p.Weights):
		return &InputError{"Weights", -1, "must all be equal in a routed problem"}
	case !validCalendar(p.Calendar):
		return &InputError{"Calendar", -1, notACalendar}
	}
	for m, machine := range p.Machines {
		if !validCalendar(machine.Calendar) {
			return &InputError{"Calendar", m, notACalendar}
		}
		if !validChangeovers(machine.Changeovers) {
			return &InputError{"Changeovers", m, notAnAmount}
		}
	}
	first := 0
	for i := range p.Jobs {
		if !p.Jobs[i].Continues {
			first = i
		}
		if i-first == MaxOrderOperations {
			return &InputError{"Continues", i, "gives an order more than MaxOrderOperations operations"}
		}
		if err := validateOperation(p, i); err != nil {
			return err
		}
	}
	return validateLinks(p)
}

func validateLinks(p *Problem) error {
	for i := range p.Jobs {
		job := &p.Jobs[i]
		for _, other := range job.WaitsFor {
			if other < 0 || other >= len(p.Jobs) || !p.endsOrder(other) {
				return &InputError{"WaitsFor", i, "must hold the last operations of orders"}
			}
			awaited := &p.Jobs[other]
			if isAhead := awaited.Held != 0 && cmp.Or(awaited.Held-job.Held, other-i) < 0; job.Held != 0 && job.Started == 0 && awaited.Started == 0 && !isAhead {
				return &InputError{"Held", i, "must not rank before an order that it waits for"}
			}
		}
	}
	_, circle := precedence.Sort(model.Indices(len(p.Jobs)), func(i int) []int {
		if p.Jobs[i].Continues {
			return append([]int{i - 1}, p.Jobs[i].WaitsFor...)
		}
		return p.Jobs[i].WaitsFor
	})
	if circle != nil {
		return &InputError{"WaitsFor", circle[slices.IndexFunc(circle, func(i int) bool { return len(p.Jobs[i].WaitsFor) > 0 })], "leads round in a circle"}
	}
	return nil
}

func validateOperation(p *Problem, i int) error {
	job, machines, queued := &p.Jobs[i], 0, false
	if job.Pin != 0 || len(job.Machines) == 0 {
		for m := range p.machineCount() {
			if p.mayRun(i, m) {
				machines, queued = machines+1, !p.machineAt(m).Unlimited
			}
		}
	}
	switch {
	case job.Continues && i == 0:
		return &InputError{"Continues", i, "has no job before it"}
	case outOfRange(job.WaitAfter):
		return &InputError{"WaitAfter", i, notAnAmount}
	case job.Continues && job.Started != 0 && (p.Jobs[i-1].Started == 0 || p.Jobs[i-1].Started > job.Started):
		return &InputError{"Started", i, "must not rank before the operation that it follows"}
	case job.Continues && job.Held != 0 && job.Started == 0 && p.Jobs[i-1].Started == 0 && (p.Jobs[i-1].Held == 0 || p.Jobs[i-1].Held > job.Held):
		return &InputError{"Held", i, "must not rank before the operation that it follows"}
	case job.Earliest != 0 || job.Latest != 0 || len(job.Forbidden) > 0:
		return &InputError{"Jobs", i, "may have no position limit but Pin in a routed problem"}
	case len(job.Machines) == 0 && machines == 0:
		return &InputError{"Machines", i, "must name a machine, as all are unlimited"}
	case job.Pin != 0 && (machines > 1 || !queued):
		return &InputError{"Pin", i, "needs the job to have one machine, with a queue"}
	}
	return nil
}

const notACalendar = "must have shifts that lie apart within a period of at most 10¹², and exceptions that do not end before they start"

func validCalendar(c *Calendar) bool {
	if c == nil {
		return true
	}
	free := 0.0
	for _, shift := range slices.SortedFunc(slices.Values(c.Shifts), func(a, b Window) int { return cmp.Compare(a.Start, b.Start) }) {
		if !inOrder(free, shift.Start) || !(shift.Start <= shift.End) {
			return false
		}
		free = shift.End
	}
	return inOrder(free, c.Period) && c.Period <= 1e12 && !slices.ContainsFunc(c.Exceptions, func(e Exception) bool { return !(e.Start <= e.End) })
}

func validChangeovers(table *ChangeoverTable) bool {
	if table == nil {
		return true
	}
	for _, time := range table.Times {
		if outOfRange(time) {
			return false
		}
	}
	return !outOfRange(table.Other)
}
