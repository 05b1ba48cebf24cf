package explain

import (
	"fmt"
	"strings"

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
		holds func(row int) bool
	}{{"New orders", r.Unpromised}, {"Promises at risk", r.AtRisk}, {"Promises not met", r.Broken}} {
		if rows := r.Rows(group.holds); len(rows) > 0 {
			lines = append(lines, Line{group.label, names(r, rows)})
		}
	}
	return lines
}

func names(r *plan.Result, rows []int) string {
	all := make([]string, len(rows))
	for i, row := range rows {
		all[i] = words.Shorten(r.Job(row).Name, 30)
	}
	return words.List(all, "and")
}

// Window writes the window of the job in a row as one would quote it.
func Window(r *plan.Result, row int) string {
	slot := r.Schedule.Slots[row]
	from, by := words.Number(slot.WindowStart), r.Input.Unit.Amount(slot.WindowEnd)+" from the start"
	same := slot.WindowStart == slot.WindowEnd
	if r.Timeline != nil {
		layout := MomentLayout(r)
		if r.Input.PromiseIn == calendar.Day {
			layout = strings.TrimSuffix(layout, " 15:04")
		}
		from, by = r.Clock(row).WindowStart.Format(layout), r.LastMoment(row).Format(layout)
		same = from == by
	}
	switch {
	case same:
		return "for " + by
	case slot.WindowStart <= 0:
		return "by " + by
	default:
		return "between " + from + " and " + by
	}
}

// Quote says what to promise for a job, and what the plan after does to the promises of the plan before.
// harms is whether any of them is the worse for it.
func Quote(before, after *plan.Result, job string) (text string, harms bool) {
	row := after.RowOf(job)
	slot := after.Schedule.Slots[row]
	text = fmt.Sprintf("Promise %s %s", words.Line(job), Window(after, row))
	if slot.Reason == solver.LateIsCheaper {
		text = fmt.Sprintf("By your costs %s is due at once. It would be done at %s", words.Line(job), beginning(after, slot.Completion))
	} else if after.Problem.Variation > 0 {
		text += ", with an estimated chance of " + words.Chance(slot.OnTimeChance)
	}
	if after.HasMachines() {
		text += ". It runs on " + words.Line(after.MachineName(slot.Machine))
	}
	text += "."

	broken, atRisk := worseOff(before, after)
	if len(broken) > 0 {
		text += " It would make " + names(after, broken) + " late, or later."
	}
	if len(atRisk) > 0 {
		text += " It would put " + names(after, atRisk) + " at risk."
	}
	harms = len(broken)+len(atRisk) > 0
	if !harms && after.HasPromises() {
		text += " It puts no other promise at risk."
	}
	return text, harms
}

// worseOff returns the rows of after whose promises are newly or further broken, and those newly at risk.
func worseOff(before, after *plan.Result) (broken, atRisk []int) {
	rowBefore := map[string]int{}
	for row := range before.Schedule.Slots {
		rowBefore[plan.NameKey(before.Job(row).Name)] = row
	}
	for row, slot := range after.Schedule.Slots {
		was, planned := rowBefore[plan.NameKey(after.Job(row).Name)]
		switch {
		case !planned:
		case after.Broken(row) && plan.Difference(slot.Tardiness(), before.Schedule.Slots[was].Tardiness()) > 0:
			broken = append(broken, row)
		case after.AtRisk(row) && !before.AtRisk(was) && !before.Late(was):
			atRisk = append(atRisk, row)
		}
	}
	return broken, atRisk
}
