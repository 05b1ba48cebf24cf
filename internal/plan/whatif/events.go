package whatif

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// Events are what has happened in the shop, or is to, and is not yet in the workbook.
// A plan with events is made from the input that the workbook would give with them in it.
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

// addEvents passes over those that are over, or whose machine or operation has gone.
func (t *Tried) addEvents(events Events) error {
	if events.IsZero() {
		return nil
	}
	if t.Listed.Calendar == nil {
		return fault.InFile("Downtime, overtime and progress need clock times. Fill in the %s setting.", schema.Start)
	}
	wasRouted := t.Listed.IsRouted()
	t.Listed = t.Listed.Clone()
	for _, outage := range events.Outages {
		t.addOutage(outage)
	}
	for _, overtime := range events.Overtime {
		if err := t.addOvertime(overtime); err != nil {
			return err
		}
	}
	if err := t.addMarks(events.Marks); err != nil {
		return err
	}
	if obstacle := t.Listed.ObstacleToRouting(); obstacle != "" && t.Listed.IsRouted() && !wasRouted {
		return fault.InFile("Downtime and a machine's own shifts cannot be planned together with %s.", obstacle)
	}
	return nil
}

func machineAsSubject(name string) string { return cmp.Or(words.Line(name), "The machine") }

func (t *Tried) addOutage(outage Outage) {
	in, m := t.Listed, t.Listed.MachineNamed(outage.Machine)
	down := worktime.Downtime{From: worktime.Moment{At: outage.From}, To: worktime.Moment{At: outage.To}}
	if m < 0 || !outage.To.After(calendar.Later(outage.From, in.Calendar.Start)) || slices.Contains(in.Machines[m].Downtime, down) {
		return
	}
	in.Machines[m].Downtime = append(slices.Clip(in.Machines[m].Downtime), down)
	t.Entries.Outages = append(t.Entries.Outages, outage)
	t.note("%s is down from %s until %s.", machineAsSubject(outage.Machine), words.Moment(outage.From), words.Moment(outage.To))
}

// addOvertime changes the shop's own calendar if there is only one machine, so that a simple plan stays so.
func (t *Tried) addOvertime(overtime Overtime) error {
	in, m := t.Listed, t.Listed.MachineNamed(overtime.Machine)
	if m < 0 {
		return nil
	}
	longer, added := in.ShiftsOf(m).WithShift(overtime.Day, overtime.Shift)
	if !added {
		return nil
	}
	if len(longer.Overlaps()) > 0 {
		return fault.InFile("That overtime runs into a shift of the day before or after. Let it begin later, or end sooner.")
	}
	day := WorkingDay{Day: overtime.Day, Shifts: longer.Dates[overtime.Day]}
	if machine := &in.Machines[m]; in.HasMachines() || machine.Shifts != nil {
		machine.Shifts, day.Machine = longer, machine.Name
	} else {
		in.Calendar = longer
	}
	isSameDay := func(other WorkingDay) bool { return other.Machine == day.Machine && other.Day.Equal(day.Day) }
	t.Entries.Days = append(slices.DeleteFunc(t.Entries.Days, isSameDay), day)
	t.note("%s works overtime from %s to %s.", machineAsSubject(overtime.Machine),
		words.Moment(overtime.Day.Add(overtime.Shift.From)), overtime.Day.Add(overtime.Shift.To).Format("15:04"))
	return nil
}
