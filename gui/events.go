package gui

import (
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/typed"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/move"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const (
	typedMoment = "2006-01-02 15:04"
	typedTime   = "15:04"
	tryIt       = "Try it"
)

// eventItems are the what-ifs about the shop floor.
func (m *menus) eventItems() *fyne.MenuItem {
	hasClock, canMark := (*planScreen).hasClock, (*planScreen).canMark
	return submenu("In the shop", []*fyne.MenuItem{
		m.planItem("A machine is down…", controlShift(fyne.KeyD), hasClock, (*planScreen).askOutage),
		m.planItem("A machine works overtime…", controlShift(fyne.KeyO), hasClock, (*planScreen).askOvertime),
		m.planItem("It has started…", controlShift(fyne.KeyR), canMark, (*planScreen).askStarted),
		m.planItem("It is finished…", controlShift(fyne.KeyF), canMark, (*planScreen).askFinished),
	})
}

func (s *planScreen) hasClock() bool { return s.result.Timeline != nil }

func (s *planScreen) canMark() bool {
	return s.hasClock() && s.hasSelection() && !s.result.OrderOf(s.selected).Facts.IsEnquiry
}

// askEvent tries what read returns, once that has no complaint.
func (s *planScreen) askEvent(title string, form *widget.Form, fields []*field, read func() (events whatif.Events, complaint string)) {
	var events whatif.Events
	s.w.ask(prompt{
		title: title, content: form, fields: fields, accept: tryIt, harmless: true, size: fyne.NewSize(520, 0),
		check: func() (complaint string) {
			events, complaint = read()
			return complaint
		},
		done: func() { s.w.session.Suppose(events) },
	})
}

// addMachineChoice offers the machines that pass a test, beginning with the selection's, and returns how to read the choice.
func (s *planScreen) addMachineChoice(form *widget.Form, offered func(machine int) bool) (chosen func() string) {
	r, machine := s.result, s.selectedMachine()
	choice := newDropDown(nil, nil)
	choice.Selected = r.MachineName(machine)
	for m := range r.Problem.Machines {
		if m == machine || offered(m) {
			choice.Options = append(choice.Options, r.MachineName(m))
		}
	}
	if r.HasMachines() {
		form.Append(schema.Machine.String(), choice)
	}
	return func() string { return choice.Selected }
}

func (s *planScreen) selectedMachine() int {
	if s.hasSelection() {
		return s.selectedOperation().Machine
	}
	return 0
}

func everyMachine(int) bool { return true }

func addField(form *widget.Form, label, value string) *field {
	f := newField(value)
	form.Append(label, f)
	return f
}

func (s *planScreen) askOutage() {
	form, start := widget.NewForm(), s.result.Input.Calendar.Start
	machine := s.addMachineChoice(form, everyMachine)
	from := addField(form, "From", start.Format(typedMoment))
	until := addField(form, "Until", s.result.StartAt().Add(calendar.Day).Format(typedMoment))
	s.askEvent("A machine is down", form, []*field{until, from}, func() (whatif.Events, string) {
		begins, okFrom := typed.Moment(from.Text, start, false)
		ends, okUntil := typed.Moment(until.Text, begins, true)
		switch {
		case !okFrom || !okUntil:
			return whatif.Events{}, "Type a time such as 14:00, or a date and time such as " + start.Format(typedMoment) + "."
		case !ends.After(begins) || !ends.After(start):
			return whatif.Events{}, "Until must be after From, and after the start of the plan."
		}
		return whatif.Events{Outages: []whatif.Outage{{Machine: machine(), From: begins, To: ends}}}, ""
	})
}

// askOvertime suggests two hours after the machine's last shift, on the day that the selection starts.
func (s *planScreen) askOvertime() {
	form, r := widget.NewForm(), s.result
	machine := s.addMachineChoice(form, everyMachine)
	midnight := r.StartAt().Truncate(calendar.Day)
	if s.hasSelection() {
		midnight = s.selectedOperation().At.Start.Truncate(calendar.Day)
	}
	closes := midnight.Add(8 * time.Hour)
	for _, shift := range r.Input.ShiftsOf(s.selectedMachine()).ShiftsOn(midnight) {
		closes = midnight.Add(shift.From + shift.Length())
	}
	day := addField(form, "Day", closes.Format(time.DateOnly))
	from := addField(form, "From", closes.Format(typedTime))
	to := addField(form, "To", closes.Add(2*time.Hour).Format(typedTime))
	s.askEvent("A machine works overtime", form, []*field{to, day, from}, func() (whatif.Events, string) {
		date, errDay := parse.Moment(day.Text)
		begins, errFrom := parse.TimeOfDay(from.Text)
		ends, errTo := parse.TimeOfDay(to.Text)
		date, shift := date.Truncate(calendar.Day), calendar.Shift{From: begins, To: ends}
		switch {
		case errDay != nil:
			return whatif.Events{}, "Type the day as a date, such as " + midnight.Format(time.DateOnly) + "."
		case errFrom != nil || errTo != nil || begins == ends || begins == calendar.Day:
			return whatif.Events{}, "Type two different times of day, such as 16:00 and 18:30."
		case !date.Add(begins + shift.Length()).After(r.Input.Calendar.Start):
			return whatif.Events{}, "That is over before the plan starts."
		}
		return whatif.Events{Overtime: []whatif.Overtime{{Machine: machine(), Day: date, Shift: shift}}}, ""
	})
}

func (s *planScreen) askStarted() {
	form, r, id, op := widget.NewForm(), s.result, s.selected, s.selectedOperation()
	machine := s.addMachineChoice(form, func(m int) bool { return move.IsAllowed(r, id, m) })
	listed := words.Decimal(r.Operations[id].ListedTime())
	left := addField(form, "Time left, in "+r.Input.Unit.Plural(), listed)
	addEarlierNote(form, op)
	s.askEvent(capitalised(r.NameOf(id), s.selectedOrder())+" has started", form, []*field{left}, func() (whatif.Events, string) {
		mark := whatif.MarkFor(r.Operations[id].Facts)
		mark.Machine = machine()
		if other := move.UnderWayOn(r, max(0, r.MachineNamed(mark.Machine))); other != plan.NoOperation && r.Operations[other].Order != op.Order {
			return whatif.Events{}, "Mark " + r.NameOf(other) + " as finished first: it is running there."
		}
		if text := strings.TrimSpace(left.Text); text != listed && text != "" {
			amount, ok := typed.Duration(text, r.Input.Unit)
			if !ok {
				return whatif.Events{}, "Type the time that is left, such as 2.5 or 90 min."
			}
			mark.TimeLeft = &amount
		}
		return whatif.Events{Marks: []whatif.Mark{mark}}, ""
	})
}

// capitalised is for a name from [plan.Result.NameOf] that heads a title. An order's own name stays as it is spelled.
func capitalised(name string, o *plan.Order) string {
	if len(o.Operations) == 1 {
		return name
	}
	return strings.ToUpper(name[:1]) + name[1:]
}

func addEarlierNote(form *widget.Form, op *plan.Operation) {
	if op.Step > 0 {
		form.Append("", inset(0, 7, newMuted("The operations before it count as finished.")))
	}
}

func (s *planScreen) askFinished() {
	form, r, order := widget.NewForm(), s.result, s.selectedOrder()
	what := newDropDown(nil, nil)
	for step, id := range order.Operations {
		switch {
		case id == order.Last():
			what.Options = append(what.Options, "All of "+words.Shorten(order.Name, 30))
		case step == 0:
			what.Options = append(what.Options, "Operation "+words.Shorten(r.LabelOf(id), 30))
		default:
			what.Options = append(what.Options, "Operation "+words.Shorten(r.LabelOf(id), 30)+" and those before it")
		}
	}
	what.SetSelectedIndex(s.selectedOperation().Step)
	form.Append(schema.Finished.String(), what)
	s.askEvent("What is finished?", form, nil, func() (whatif.Events, string) {
		mark := whatif.MarkFor(r.Operations[order.Operations[what.SelectedIndex()]].Facts)
		mark.Finished = true
		return whatif.Events{Marks: []whatif.Mark{mark}}, ""
	})
}
