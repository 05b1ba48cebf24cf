package templates

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

func (c content) usesMatrix() bool { return c.jobs[0].theta != nil }

func (c content) addWeights(b *builder) {
	positions := make([]value, len(c.weights))
	for i := range positions {
		positions[i] = number(i + 1)
	}
	b.table(schema.Weights, len(c.weights),
		column{header: schema.Position.String(), width: 12, rule: positionRule, values: positions, hint: "A place in the running order. Position 1 runs first."},
		column{
			header: schema.Weight.String(), width: 14, role: neededIf(c.defaultWeight == 0), rule: amountRule, values: each(c.weights, number),
			hint: "What it costs when the job in this position misses its window by one time unit. Empty takes Default weight from the Settings sheet.",
		})
}

func (c content) addTheta(b *builder) {
	const mostRuled = 100 // a million ruled cells would only make the file slow
	n, role := min(len(c.jobs), solver.MaxAssignmentJobs), neededIf(c.usesMatrix())
	b.table(schema.Theta, n, column{
		header: schema.Job.String(), width: 18, format: textFormat, role: role, rule: jobNameRule,
		hint: "Only if a job's time depends on its position: pick the job, and fill in its time for every position. Type x where it may not run.",
	})
	for position := 1; position <= n; position++ {
		b.put(position+1, 1, number(position))
	}
	b.check(b.file.SetCellStyle(b.sheet, "B1", b.cell(n+1, 1), b.style(headerStyle())))
	if n <= mostRuled {
		b.check(b.file.SetCellStyle(b.sheet, "B2", b.cell(n+1, n+1), b.style(cellStyle(role, ""))))
	}
	b.enforce(thetaRule, "B2:"+b.cell(solver.MaxAssignmentJobs+1, solver.MaxAssignmentJobs+1))
	if !c.usesMatrix() {
		return
	}
	for i, job := range c.jobs {
		b.put(1, i+2, text(job.name))
		for r, time := range job.theta {
			b.put(r+2, i+2, number(time))
		}
	}
}

func (c content) addCalendar(b *builder) {
	const rows = 14
	timeOfDay := func(d time.Duration) value { return number(d.Seconds() / calendar.Day.Seconds()) }
	b.table(schema.Calendar, max(rows, len(c.shifts)),
		column{
			header: schema.Day.String(), width: 16, format: dateFormat, rule: dayRule, values: each(c.shifts, shift.day),
			hint: "A weekday or a date, with one shift in each row. A date's rows replace its weekday's, and a date with no times is closed. With no rows, work goes on round the clock.",
		},
		column{header: schema.From.String(), width: 10, format: clockFormat, rule: timeRule, values: each(c.shifts, func(s shift) value { return timeOfDay(s.from) })},
		column{header: schema.To.String(), width: 10, format: clockFormat, rule: timeRule, values: each(c.shifts, func(s shift) value { return timeOfDay(s.to) })},
		column{header: "Note", width: 24, values: each(c.shifts, func(s shift) value { return text(s.note) })},
		column{
			header: schema.Machine.String(), width: 16, format: textFormat, role: rare, rule: machineRule,
			values: each(c.shifts, func(s shift) value { return text(s.machine) }),
			hint:   "A machine or work centre with hours of its own. List all its weekday shifts, as they replace the shop's. Leave it empty for the shop.",
		})
}

func (s shift) day() value {
	if s.date.IsZero() {
		return text(s.weekday.String())
	}
	return moment(s.date)
}

// spareRows is how many rows are ruled for machines and for families.
const spareRows = 6

func (c content) addMachines(b *builder) {
	b.table(schema.Machines, max(spareRows, len(c.machines)),
		column{
			header: schema.Machine.String(), width: 18, format: textFormat,
			values: each(c.machines, func(m machine) value { return text(m.name) }),
			hint:   "One machine in each row. With a single machine, this sheet may stay empty.",
		}, column{
			header: schema.Speed.String(), width: 10, rule: positiveRule,
			values: each(c.machines, func(m machine) value { return number(m.speed) }),
			hint:   "At 2, a job takes half its processing time. Empty is 1.",
		}, column{
			header: schema.AvailableFrom.String(), width: 18, rule: momentRule,
			values: each(c.machines, func(m machine) value { return moment(m.availableFrom) }),
			hint:   "When the machine is free, if it is busy at the start.",
		}, column{
			header: schema.SetUpFor.String(), width: 14, format: textFormat, rule: familyRule,
			values: each(c.machines, func(m machine) value { return text(m.setUpFor) }),
			hint:   "The family that the machine is set up for at the start.",
		}, column{
			header: schema.WorkCentre.String(), width: 16, format: textFormat, role: rare,
			values: each(c.machines, func(m machine) value { return text(m.centre) }),
			hint:   "A name for a group of machines. Work that names the group may run on any of them.",
		}, column{
			header: schema.Count.String(), width: 12, role: rare, rule: countRule,
			values: each(c.machines, func(m machine) value { return m.count }),
			hint:   "For several machines that are alike: 2 makes Lathe into Lathe 1 and Lathe 2. Unlimited has no queue, as at a subcontractor.",
		})
}

func (c content) addChangeovers(b *builder) {
	columns := []column{{
		header: schema.From.String(), width: 18, format: textFormat,
		values: each(c.changeovers, func(from changeoversFrom) value { return text(from.family) }),
		hint:   "List the families down this column and along this row. Each cell is the time to change from its row's family to its column's.",
	}}
	for range spareRows {
		columns = append(columns, column{width: 13, rule: amountRule})
	}
	for i, to := range c.changeovers {
		columns[i+1].header = to.family
		columns[i+1].values = each(c.changeovers, func(from changeoversFrom) value { return number(from.times[i]) })
	}
	b.table(schema.Changeovers, spareRows, columns...)
}

func addPromises(b *builder) {
	b.table(schema.Promises, 0,
		column{header: schema.Job.String(), width: 18, format: textFormat, hint: "Keep promises, in DueWindow, fills this sheet in. Change a row to move a promise, or delete it to quote that job again."},
		column{header: schema.PromisedFrom.String(), width: 20, rule: momentRule},
		column{header: schema.PromisedBy.String(), width: 20, rule: momentRule},
		column{header: schema.MadeOn.String(), width: 20})
}
