package explain

import (
	"fmt"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Line is a label and what is said under it.
type Line struct{ Label, Text string }

// Outlook says how the promises stand. It is empty if none were given.
func Outlook(r *plan.Result) (lines []Line) {
	if !r.HasPromises() {
		return nil
	}
	for _, group := range []struct {
		label string
		holds func(*plan.Order) bool
	}{{"New orders", (*plan.Order).IsQuoted}, {"Promises at risk", (*plan.Order).AtRisk}, {"Promises not met", (*plan.Order).Broken}} {
		if orders := r.OrdersWhere(group.holds); len(orders) > 0 {
			lines = append(lines, Line{group.label, names(orders)})
		}
	}
	return lines
}

func names(orders []*plan.Order) string {
	return words.List(each(orders, func(o *plan.Order) string { return shortName(o.Name) }), "and")
}

// Window writes an order's window as one would quote it.
func Window(r *plan.Result, o *plan.Order) string {
	from, by := words.Number(o.Window.Start), r.Input.Unit.Amount(o.Window.End)+" from the start"
	same := o.Window.Start == o.Window.End
	if r.Timeline != nil {
		layout := MomentLayout(r)
		if r.Input.PromiseIn == calendar.Day {
			layout = dayLayout(layout)
		}
		from, by = o.At.WindowStart.Format(OpeningLayout(o, layout)), o.At.LastMoment.Format(DueLayout(o.At.LastMoment, layout))
		same = from == by
	}
	switch {
	case same:
		return "for " + by
	case o.Window.Start <= 0 && (!r.IsRouted() || !o.At.WindowStart.After(r.StartAt())):
		return "by " + by
	default:
		return "between " + from + " and " + by
	}
}

func dayLayout(layout string) string { return strings.TrimSuffix(layout, " 15:04") }

// DueLayout takes the time of day off a [MomentLayout] if a promise lasts to the end of its day.
func DueLayout(lastMoment time.Time, layout string) string {
	if calendar.EndsDay(lastMoment) {
		return dayLayout(layout)
	}
	return layout
}

// OpeningLayout is [DueLayout] for the start of an order's window, which is a day if the window is whole days.
func OpeningLayout(o *plan.Order, layout string) string {
	if start := o.At.WindowStart; calendar.IsMidnight(start) {
		return DueLayout(o.At.LastMoment, layout)
	}
	return layout
}

// Quote says what to promise for an order of the plan after and what that plan does to the promises of the plan before.
// harms is whether any of them is the worse for it.
func Quote(before, after *plan.Result, name string) (text string, harms bool) {
	o := after.OrderNamed(name)
	text = fmt.Sprintf("Promise %s %s", words.Line(name), Window(after, o))
	switch {
	case o.IsPart():
		text = words.Line(name) + " is a part, and needs no promise"
	case o.Reason == solver.LateIsCheaper:
		text = fmt.Sprintf("By your costs %s is due at once. It would be done at %s", words.Line(name), moment(after, o.Completion, o.At.Completion))
	case after.Problem.Variation > 0:
		text += ", with an estimated chance of " + words.Chance(o.Chance)
	}
	if after.HasMachines() {
		text += ". It runs on " + machinesOf(after, o)
	}
	text += "."

	for _, harm := range harmTo(before, after) {
		text, harms = text+" "+harm, true
	}
	if !harms && after.HasPromises() {
		text += " It puts no other promise at risk."
	}
	return text, harms
}

func machinesOf(r *plan.Result, o *plan.Order) string {
	machines := make([]string, len(o.Operations))
	for i, id := range o.Operations {
		machines[i] = words.Line(r.MachineName(r.Operations[id].Machine))
	}
	return strings.Join(machines, ", then ")
}
