// Package facts is the input of a plan: the orders, the machines and the settings, as the planner has given them.
package facts

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// Input is everything that a workbook says. Nothing changes it once it is read: a step that has something to add works on a [Input.Clone].
type Input struct {
	Orders []*Order
	Machines
	// Model holds the costs, the position weights and the changeovers. It has neither jobs nor machines.
	Model    solver.Problem
	Products []Product // from the Routings sheet

	Unit          worktime.Unit
	Calendar      *calendar.Calendar // nil if there are no clock times
	CalendarPlace fault.Place        // for messages

	Version       int // of the workbook's format
	Effort        solver.Effort
	PromiseIn     time.Duration // what new windows are rounded to: zero, an hour or a day
	DefaultWeight *float64
	NoWorkList    bool

	Reading    Reading
	OwnHeaders []string // of the planner's own columns on the order list
	Warnings   []fault.Fault
	// PromisedNames are the rows of the Promises sheet that hold a promise, by [spelling.Key], whether or not the order is listed.
	PromisedNames map[string]fault.Place

	Kept     *KeptPlan // nil if there is none
	HoldFor  float64   // the working time from the start for which the kept plan is held
	Pace     pace.Setting
	History  []pace.Row
	Progress []Report
	Done     []Finish
	// FinishedAt are the dates on which the list says that whole orders finished, by [spelling.Key].
	FinishedAt map[string]time.Time
}

// Clone returns a copy whose orders, operations and machines may be changed. Their maps and slices are still shared.
func (in *Input) Clone() *Input {
	c, copies := *in, make(map[*Order]*Order, len(in.Orders))
	c.Orders, c.Machines = make([]*Order, len(in.Orders)), slices.Clone(in.Machines)
	for i, listed := range in.Orders {
		order := *listed
		order.Operations = make([]*Operation, len(listed.Operations))
		for step, op := range listed.Operations {
			order.Operations[step] = new(*op)
			order.Operations[step].Order = &order
		}
		c.Orders[i], copies[listed] = &order, &order
	}
	c.relink(func(o *Order) *Order { return copies[o] })
	return &c
}

// Operations returns those of all orders, as listed. An index into them is the solver's number for the job.
func (in *Input) Operations() []*Operation {
	all := make([]*Operation, 0, len(in.Orders))
	for _, order := range in.Orders {
		all = append(all, order.Operations...)
	}
	return all
}

// Any reports whether some operation passes a test.
func (in *Input) Any(test func(*Operation) bool) bool {
	return slices.ContainsFunc(in.Orders, func(o *Order) bool { return slices.ContainsFunc(o.Operations, test) })
}

// ByKey returns the operations by their keys.
func (in *Input) ByKey() map[Key]*Operation {
	byKey := make(map[Key]*Operation, len(in.Orders))
	for _, op := range in.Operations() {
		byKey[op.Key] = op
	}
	return byKey
}

// Lists reports whether there is an order of this name.
func (in *Input) Lists(name string) bool {
	return spelling.Index(name, len(in.Orders), func(i int) string { return in.Orders[i].Name }) >= 0
}

// Clock returns the shop's. It takes a little work, so keep it.
func (in *Input) Clock() worktime.Clock { return worktime.NewClock(in.Calendar, in.Unit) }

// ShiftsOf returns a machine's calendar, which is nil if there are no clock times.
func (in *Input) ShiftsOf(machine int) *calendar.Calendar {
	return cmp.Or(in.Machines[machine].Shifts, in.Calendar)
}

// Families returns each family in the spelling that the input has for it.
func (in *Input) Families() spelling.First {
	families := spelling.First{}
	for _, op := range in.Operations() {
		families.Of(op.Family)
	}
	for _, machine := range in.Machines {
		families.Of(machine.SetUpFor)
	}
	for step := range in.Model.Changeovers {
		families.Of(step.From)
		families.Of(step.To)
	}
	return families
}
