package plan

import (
	"slices"
	"sort"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// Timetable says what runs where and when, and what that costs.
type Timetable struct {
	Planned *facts.Input // with the what-if, the pace and the kept plan in it
	facts.Machines
	Problem  *solver.Problem
	Schedule *solver.Schedule   // for its totals and its proof; Orders and Operations hold the rest
	Timeline *calendar.Timeline // nil if there are no clock times
	Time     worktime.Clock
	Hours    []worktime.Hours // by machine

	Operations []Operation // machine by machine, in running order
	Orders     []Order     // in the order of their last operations
	Since      *SinceKept  // nil if it follows no kept plan

	// Elapsed runs from the first moment at which the shop, or any machine, works, until the last order completes.
	Elapsed solver.Window
	finish  float64
	routed  bool
}

// NewTimetable takes an input, its problem and a schedule for that. The error is a [*fault.Error] if the calendar is too short.
func NewTimetable(in *facts.Input, p *solver.Problem, schedule *solver.Schedule) (*Timetable, error) {
	t := &Timetable{Planned: in, Machines: in.Machines, Problem: p, Schedule: schedule, Time: in.Clock(), routed: in.IsRouted()}
	t.Hours = in.Hours(t.Time)
	base, listed, slots := problem.BaseOf(in), in.Operations(), schedule.Slots
	spans, ids := base.Spans(p, slots), make([]OperationID, len(slots)) // the ids go by job
	t.Operations, t.Orders = make([]Operation, len(slots)), make([]Order, 0, len(in.Orders))
	for i := range slots {
		t.Operations[i], ids[slots[i].Job] = t.newOperation(listed[slots[i].Job], &slots[i], spans[i]), OperationID(i)
		t.finish, t.Elapsed.End = max(t.finish, slots[i].Completion), max(t.Elapsed.End, spans[i].Completion)
	}
	for i := range slots {
		if last := listed[slots[i].Job]; last == last.Order.Last() {
			end := slots[i].Job + 1
			t.addOrder(last.Order, &slots[i], ids[end-len(last.Order.Operations):end:end])
		}
	}
	t.link(ids)
	if in.FollowsKept() {
		t.Since = t.sinceKept()
	}
	if in.Calendar == nil {
		return t, nil
	}
	return t, t.setClocks(base)
}

// IsRouted reports whether the plan uses the wider model of docs/routing.md. Its clock times then
// cannot be told from its numbers: a machine may work while the shop's working time stands still.
func (t *Timetable) IsRouted() bool { return t.routed }

// Total returns the cost of the schedule.
func (t *Timetable) Total() float64 { return t.Schedule.Costs.Total() }

// Finish returns the working time at which the last order completes.
func (t *Timetable) Finish() float64 { return t.finish }

// Horizon returns the latest working time that the schedule has chosen. A window can end after the last job.
func (t *Timetable) Horizon() float64 {
	latest := t.Finish()
	for id := range t.Orders {
		if o := &t.Orders[id]; o.IsNew() {
			latest = max(latest, o.Window.End)
		}
	}
	return latest
}

// OnTime returns how many orders complete inside their windows.
func (t *Timetable) OnTime() int { return len(t.OrdersWhere((*Order).OnTime)) }

// AnyJob reports whether some job passes the test.
func (t *Timetable) AnyJob(test func(*solver.Job) bool) bool {
	for i := range t.Problem.Jobs {
		if test(&t.Problem.Jobs[i]) {
			return true
		}
	}
	return false
}

// HasLimits reports whether there are position limits that could be lifted.
// A matrix's forbidden cells cannot be, as they have no time to use instead.
func (t *Timetable) HasLimits() bool {
	return t.AnyJob(func(job *solver.Job) bool {
		return job.Pin != 0 || job.Earliest != 0 || job.Latest != 0 || len(job.Forbidden) > 0 && t.Problem.Times != solver.Matrix
	})
}

// HasChangeovers reports whether any changeover times are given.
func (t *Timetable) HasChangeovers() bool {
	return t.Problem.ChangeoverTime > 0 || len(t.Problem.Changeovers) > 0 ||
		slices.ContainsFunc(t.Problem.Machines, func(m solver.Machine) bool {
			return m.Changeovers != nil && (m.Changeovers.Other > 0 || len(m.Changeovers.Times) > 0)
		})
}

// Families returns the jobs' families in alphabetical order.
func (t *Timetable) Families() (families []string) {
	for i := range t.Problem.Jobs {
		if family := t.Problem.Jobs[i].Family; family != "" {
			families = append(families, family)
		}
	}
	slices.Sort(families)
	return slices.Compact(families)
}

// OperationsOn returns a machine's first operation, and the one after its last.
func (t *Timetable) OperationsOn(machine int) (first, end OperationID) {
	firstOf := func(machine int) OperationID {
		return OperationID(sort.Search(len(t.Operations), func(id int) bool { return t.Operations[id].Machine >= machine }))
	}
	return firstOf(machine), firstOf(machine + 1)
}

// OperationAt returns the operation in a position on a machine, or [NoOperation].
func (t *Timetable) OperationAt(machine, position int) OperationID {
	first, end := t.OperationsOn(machine)
	if id := first + OperationID(position-1); id >= first && id < end {
		return id
	}
	return NoOperation
}

// Sequence is each machine's operations in running order, in terms that hold for another reading of the workbook.
type Sequence []Turn

// Turn is an operation on a machine.
type Turn struct {
	Operation facts.Key
	Machine   string
}

// Sequence returns the turns of some operations, or of all.
func (t *Timetable) Sequence(only ...OperationID) (turns Sequence) {
	if only == nil {
		only = t.OperationsWhere(func(OperationID) bool { return true })
	}
	for _, id := range only {
		turns = append(turns, Turn{t.Operations[id].Key, t.MachineName(t.Operations[id].Machine)})
	}
	return turns
}
