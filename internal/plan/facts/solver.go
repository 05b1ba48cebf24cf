package facts

import (
	"cmp"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// Problem returns the input in the solver's terms. What is given as a clock time is still zero in it.
func (in *Input) Problem() *solver.Problem {
	p := in.Model
	for _, m := range in.Machines {
		p.Machines = append(p.Machines, solver.Machine{
			Name: m.Name, Speed: m.Speed, AvailableFrom: m.AvailableFrom.Work, SetUpFor: m.SetUpFor, Changeovers: m.Changeovers, Unlimited: m.Unlimited,
		})
	}
	if len(p.Machines) == 1 && p.Machines[0] == (solver.Machine{}) {
		p.Machines = nil
	}
	operations := in.Operations()
	p.Jobs = make([]solver.Job, len(operations))
	lastJobs, end := make(map[*Order]int, len(in.Orders)), 0
	for _, order := range in.Orders {
		end += len(order.Operations)
		lastJobs[order] = end - 1
	}
	for i, op := range operations {
		order, job := op.Order, &p.Jobs[i]
		*job = solver.Job{
			Name: order.Name, Operation: op.Label, Continues: op.Step > 0,
			Time: op.Time, SetupTime: op.SetupTime, TimeOn: op.TimeOn, TimeLeft: op.TimeLeft, Theta: op.Theta, LearningIndex: op.LearningIndex,
			Family: op.Family, WaitAfter: op.WaitAfter, ReadyAt: op.ReadyAt.Work, Started: op.Started, Held: op.Held,
			Pin: op.Pin, Earliest: op.Earliest, Latest: op.Latest, Forbidden: op.Forbidden, Machines: op.Machines,
		}
		if p.Machines != nil {
			job.Machines = op.Choices()
		}
		for _, awaited := range op.AwaitedOrders() {
			job.WaitsFor = append(job.WaitsFor, lastJobs[awaited])
		}
		if op == order.Last() {
			job.IsPart = order.IsPart
			job.Importance, job.EarlyCost, job.LateCost = order.Importance, order.EarlyCost, order.LateCost
			if order.Promise != nil {
				job.Promise = new(order.Promise.Window)
			}
		}
	}
	return &p
}

// SetProblem is the inverse of [Input.Problem]. It replaces the orders, the machines and the model.
func (in *Input) SetProblem(p *solver.Problem) {
	in.Model, in.Orders, in.Machines = *p, nil, make(Machines, max(1, len(p.Machines)))
	in.Model.Jobs, in.Model.Machines = nil, nil
	for i, m := range p.Machines {
		in.Machines[i] = Machine{
			Name: m.Name, Speed: m.Speed, AvailableFrom: worktime.Moment{Work: m.AvailableFrom}, SetUpFor: m.SetUpFor, Changeovers: m.Changeovers, Unlimited: m.Unlimited,
		}
	}
	var route []*Operation
	for i, job := range p.Jobs {
		route = append(route, &Operation{
			Label: job.Operation, Task: hours.Task{Time: job.Time, SetupTime: job.SetupTime, TimeOn: job.TimeOn, TimeLeft: job.TimeLeft},
			Theta: job.Theta, LearningIndex: job.LearningIndex,
			Family: job.Family, WaitAfter: job.WaitAfter, ReadyAt: worktime.Moment{Work: job.ReadyAt}, Started: job.Started, Held: job.Held,
			Pin: job.Pin, Earliest: job.Earliest, Latest: job.Latest, Forbidden: job.Forbidden, Machines: job.Machines,
		})
		if i+1 < len(p.Jobs) && p.Jobs[i+1].Continues {
			continue
		}
		order := &Order{Name: job.Name, IsPart: job.IsPart, Importance: job.Importance, EarlyCost: job.EarlyCost, LateCost: job.LateCost}
		if job.Promise != nil {
			order.Promise = &Promise{Window: *job.Promise}
		}
		order.SetOperations(route)
		in.Orders, route = append(in.Orders, order), nil
	}
	operations := in.Operations()
	for i, op := range operations {
		for _, last := range p.Jobs[i].WaitsFor {
			awaited := operations[last].Order
			if op.Links = append(op.Links, Link{Order: awaited, Key: awaited.NameKey()}); awaited.IsPart {
				awaited.PartOf = cmp.Or(awaited.PartOf, op.Order.Name)
			}
		}
	}
}
