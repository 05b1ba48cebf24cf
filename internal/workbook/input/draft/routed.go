package draft

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/solver"
)

// RefuseIfRouted records the fault of something that a routed plan cannot have. advice ends the message, and set is its remedy, if any.
// Call it once the jobs, calendars and downtime are read.
func (d *Plan) RefuseIfRouted(l *table.Log, place fault.Place, what, advice, set string) {
	if d.IsRouted() {
		l.Faults.Suggest(set, place, "%s cannot be planned together with %s. %s", what, d.whyRouted(), advice)
	}
}

func (d *Plan) whyRouted() string {
	jobs, machines := d.Problem.Jobs, d.Problem.Machines
	switch {
	case slices.ContainsFunc(jobs, func(j solver.Job) bool { return j.Continues }):
		return "orders of several operations"
	case len(d.Downtime) > 0:
		return "downtime"
	case len(d.MachineCalendars) > 0:
		return "a machine's own shifts"
	case slices.ContainsFunc(machines, func(m solver.Machine) bool { return m.Unlimited }):
		return "an unlimited machine"
	case slices.ContainsFunc(machines, func(m solver.Machine) bool { return m.Changeovers != nil }):
		return "a machine's own changeovers"
	default:
		return "a wait after a job"
	}
}

// checkRouted refuses the settings that a routed plan cannot have, and a plan that is too large.
func (d *Plan) checkRouted(l *table.Log, orderList fault.Place) {
	p := &d.Problem
	if p.WindowType != solver.DIF {
		d.RefuseIfRouted(l, d.WindowTypePlace, string(p.WindowType), "Set Window type to DIF.", remedy.Set(schema.WindowType, string(solver.DIF)))
	}
	for _, in := range d.shopInputs {
		switch in.name {
		case schema.WaitIfEarly.String():
			d.RefuseIfRouted(l, in.place, in.name, "Set it to No: finished goods can wait.", remedy.Set(schema.WaitIfEarly, schema.No.String()))
		case schema.EarlyCost.String():
			l.Warnings.Suggest(remedy.PointAt(schema.EarlyCost, schema.NoColumn), in.place,
				"Not used: %s. With %s, finishing early costs nothing, as finished goods can wait.", in.name, d.whyRouted())
		}
	}
	if len(p.Jobs) > solver.MaxOperations {
		l.Faults.Add(orderList, "There are %s, and the most is %s. Leave out the orders that are furthest off, or split the plan.",
			words.Count(len(p.Jobs), "operation"), words.Number(solver.MaxOperations))
	}
	if len(p.Machines) > solver.MaxMachines {
		l.Faults.Add(orderList, "There are %s, and the most is %d. Split the plan.", words.Count(len(p.Machines), "machine"), solver.MaxMachines)
	}
}
