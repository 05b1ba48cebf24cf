package plan

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Events are what has happened in the shop, or is to, and is not yet in the workbook.
// A plan with events is made from the [Input] that the workbook would give with them in it.
type Events struct {
	Outages  []Outage
	Overtime []Overtime
	Marks    []Mark // in the order in which they were made
}

// Outage is a time for which a machine is down.
type Outage struct {
	Machine  string // empty if the shop names none
	From, To time.Time
}

// Overtime is a shift that a machine works beside its usual ones.
type Overtime struct {
	Machine string    // empty if the shop names none
	Day     time.Time // its midnight
	Shift   calendar.Shift
}

// IsZero reports whether there are no events.
func (e Events) IsZero() bool { return len(e.Outages)+len(e.Overtime)+len(e.Marks) == 0 }

// With adds events.
func (w WhatIf) With(more Events) WhatIf {
	e := w.Events
	w.Events = Events{slices.Concat(e.Outages, more.Outages), slices.Concat(e.Overtime, more.Overtime), slices.Concat(e.Marks, more.Marks)}
	return w
}

// Entries are what the workbook lacks for it to give a plan's events by itself.
type Entries struct {
	Outages []Outage
	Days    []WorkingDay
	Rows    []RowProgress
}

// IsZero reports whether it lacks nothing.
func (e Entries) IsZero() bool { return len(e.Outages)+len(e.Days)+len(e.Rows) == 0 }

// WorkingDay is all the shifts of a day with overtime. Those with a Row are listed for that date already.
type WorkingDay struct {
	Machine string // empty for the shop
	Day     time.Time
	Shifts  []calendar.Shift
}

// Entries returns what Keep promises has to store of the what-if's events.
func (r *Result) Entries() Entries { return r.entries }

// applyEvents gives the result its own input. Events that are over, or whose machine or operation has gone, are passed over.
func (r *Result) applyEvents() error {
	events, wasRouted := r.WhatIf.Events, r.Input.IsRouted()
	if events.IsZero() {
		return nil
	}
	if r.Input.Calendar == nil {
		return fault.InFile("Downtime, overtime and progress need clock times. Fill in the %s setting.", schema.Start)
	}
	r.Input = new(*r.Input)
	r.Problem = &r.Input.Problem
	for _, outage := range events.Outages {
		r.addOutage(outage)
	}
	for _, overtime := range events.Overtime {
		if err := r.addOvertime(overtime); err != nil {
			return err
		}
	}
	for _, mark := range events.Marks {
		if err := r.addMark(mark); err != nil {
			return err
		}
	}
	if obstacle := obstacleToRouting(r.Problem); obstacle != "" && r.Input.IsRouted() && !wasRouted {
		return fault.InFile("Downtime and a machine's own shifts cannot be planned together with %s.", obstacle)
	}
	return nil
}

// obstacleToRouting names what a problem has that [solver.Problem.IsRouted] rules out, and is empty if it has nothing.
func obstacleToRouting(p *solver.Problem) string {
	isLimited := func(job solver.Job) bool {
		return job.Earliest != 0 || job.Latest != 0 || len(job.Forbidden) > 0 || job.Pin != 0 && len(p.Machines) > 1 && len(job.Machines) != 1
	}
	switch {
	case p.Times != solver.Fixed:
		return "times that change with the position, by learning or a matrix"
	case p.WaitIfEarly:
		return "the setting " + schema.WaitIfEarly.String()
	case slices.Min(p.Weights) != slices.Max(p.Weights):
		return "weights that differ by position"
	case slices.ContainsFunc(p.Jobs, isLimited):
		return "position limits"
	default:
		return ""
	}
}

// machineFor is [Result.MachineNamed], but for a shop that names no machine.
func (r *Result) machineFor(name string) int {
	if name == "" && !r.HasMachines() {
		return 0
	}
	return r.MachineNamed(name)
}

func machineAsSubject(name string) string { return cmp.Or(words.Line(name), "The machine") }

func (r *Result) addOutage(outage Outage) {
	in, machine := r.Input, r.machineFor(outage.Machine)
	down := Downtime{machine, Instant{At: outage.From}, Instant{At: outage.To}}
	if machine < 0 || !outage.To.After(later(outage.From, in.Calendar.Start)) || slices.Contains(in.Downtime, down) {
		return
	}
	in.Downtime = append(slices.Clip(in.Downtime), down)
	r.entries.Outages = append(r.entries.Outages, outage)
	r.noteChange(fmt.Sprintf("%s is down from %s until %s.", machineAsSubject(outage.Machine), words.Moment(outage.From), words.Moment(outage.To)))
}

// addOvertime changes the shop's own calendar if there is only one machine, so that a simple plan stays so.
func (r *Result) addOvertime(overtime Overtime) error {
	in, machine := r.Input, r.machineFor(overtime.Machine)
	if machine < 0 {
		return nil
	}
	longer, added := in.calendarOf(machine).WithShift(overtime.Day, overtime.Shift)
	if !added {
		return nil
	}
	if len(longer.Overlaps()) > 0 {
		return fault.InFile("That overtime runs into a shift of the day before or after. Let it begin later, or end sooner.")
	}
	day := WorkingDay{Day: overtime.Day, Shifts: longer.Dates[overtime.Day]}
	if r.HasMachines() || r.HasOwnShifts(machine) {
		own := map[int]*calendar.Calendar{}
		maps.Copy(own, in.MachineCalendars)
		own[machine] = longer
		in.MachineCalendars, day.Machine = own, r.MachineName(machine)
	} else {
		in.Calendar = longer
	}
	isSameDay := func(other WorkingDay) bool { return other.Machine == day.Machine && other.Day.Equal(day.Day) }
	r.entries.Days = append(slices.DeleteFunc(r.entries.Days, isSameDay), day)
	r.noteChange(fmt.Sprintf("%s works overtime from %s to %s.", machineAsSubject(overtime.Machine),
		words.Moment(overtime.Day.Add(overtime.Shift.From)), overtime.Day.Add(overtime.Shift.To).Format("15:04")))
	return nil
}

// ShiftsOn returns a machine's shifts on a day, in order. The result must have a timeline.
func (r *Result) ShiftsOn(machine int, midnight time.Time) []calendar.Shift {
	return r.Input.calendarOf(machine).ShiftsOn(midnight)
}

// IsHeldBy reports whether another reading of the workbook has the same hours and the same work left as the input of this plan.
// The work is compared only if withWork is set.
func (r *Result) IsHeldBy(read *Input, withWork bool) bool {
	other := &Result{Input: read, Problem: &read.Problem}
	if read.Calendar == nil {
		return false
	}
	for m := range max(1, len(read.Problem.Machines)) {
		own := r.machineFor(other.MachineName(m))
		if own < 0 || r.Input.hoursOf(own) != read.hoursOf(m) {
			return false
		}
	}
	return !withWork || maps.Equal(r.Input.workLeft(), read.workLeft())
}

// hoursOf describes a machine's shifts and stops.
func (in *Input) hoursOf(machine int) string {
	var stops []string
	for _, down := range in.Downtime {
		if down.Machine == machine {
			stops = append(stops, fmt.Sprint(down.From, down.To))
		}
	}
	slices.Sort(stops)
	return fmt.Sprint(stops, shiftsOf(in.calendarOf(machine)))
}
