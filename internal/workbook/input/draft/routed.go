package draft

import (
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
		l.Faults.Suggest(set, place, "%s cannot be planned together with %s. %s", what, d.WhyRouted(), advice)
	}
}

// checkRouted refuses the settings that a routed plan cannot have, and a plan that is too large.
func (d *Plan) checkRouted(l *table.Log, orderList fault.Place) {
	p := &d.Model
	if p.WindowType != solver.DIF {
		d.RefuseIfRouted(l, d.WindowTypePlace, string(p.WindowType), "Set Window type to DIF.", remedy.Set(schema.WindowType, string(solver.DIF)))
	}
	for _, in := range d.shopInputs {
		switch in.name {
		case schema.WaitIfEarly.String():
			d.RefuseIfRouted(l, in.place, in.name, "Set it to No: finished goods can wait.", remedy.Set(schema.WaitIfEarly, schema.No.String()))
		case schema.EarlyCost.String():
			l.Warnings.Suggest(remedy.PointAt(schema.EarlyCost, schema.NoColumn), in.place,
				"Not used: %s. With %s, finishing early costs nothing, as finished goods can wait.", in.name, d.WhyRouted())
		}
	}
	if len(d.Jobs) > solver.MaxOperations {
		l.Faults.Add(orderList, "There are %s, and the most is %s. Leave out the orders that are furthest off, or split the plan.",
			words.Count(len(d.Jobs), "operation"), words.Number(solver.MaxOperations))
	}
	if len(d.Machines) > solver.MaxMachines {
		l.Faults.Add(orderList, "There are %s, and the most is %d. Split the plan.", words.Count(len(d.Machines), "machine"), solver.MaxMachines)
	}
}
