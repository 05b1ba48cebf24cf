package templates

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

func (c content) addJobs(b *builder) {
	columns := slices.Concat(c.paperColumns(), c.ownColumns(), c.shopColumns())
	b.table(schema.Jobs, len(c.jobs), columns...)
	// The last group's button sits on the first free column, which must be in the file to hold it.
	free := b.columnName(len(columns) + 1)
	b.check(b.file.SetColWidth(b.sheet, free, free, 20))
}

// paperColumns are the columns of the paper's model.
func (c content) paperColumns() []column {
	return []column{
		{
			header: schema.Job.String(), width: 18, format: textFormat, role: needed,
			values: each(c.jobs, func(j job) value { return text(j.name) }),
			hint:   "A name or an order number, different for each job.",
		}, {
			header: schema.ProcessingTime.String(), width: 17, role: neededIf(!c.usesMatrix()), rule: amountRule,
			values: each(c.jobs, func(j job) value { return number(j.time) }),
			hint:   "How long the whole job takes, in the Time unit on the Settings sheet.",
		}, {
			header: schema.LearningIndex.String(), width: 16, role: rare, rule: indexRule,
			values: each(c.jobs, func(j job) value { return number(j.learningIndex) }),
			hint:   "Negative if the job gets quicker later in the run. At -0.15 its time falls by 10% each time its position doubles.",
		}, {
			header: schema.Pin.String(), width: 16, role: rare, rule: positionRule,
			values: each(c.jobs, func(j job) value { return number(j.pin) }),
			hint:   "The job must run in this position on its machine. Position 1 runs first.",
		}, {
			header: schema.Earliest.String(), width: 17, role: rare, rule: positionRule,
			values: each(c.jobs, func(j job) value { return number(j.earliest) }),
			hint:   "The job may not run before this position.",
		}, {
			header: schema.Latest.String(), width: 16, role: rare, rule: positionRule,
			values: each(c.jobs, func(j job) value { return number(j.latest) }),
			hint:   "The job may not run after this position.",
		},
	}
}

func (c content) hasCustomers() bool { return c.jobs[0].customer != "" }

// ownColumns are what a planner might add. They only travel with each job into the schedule.
func (c content) ownColumns() []column {
	if !c.hasCustomers() {
		return nil
	}
	return []column{
		{header: "Customer", width: 23, values: each(c.jobs, func(j job) value { return text(j.customer) })},
		{header: "Part", width: 17, values: each(c.jobs, func(j job) value { return text(j.part) })},
		{header: schema.Quantity.String(), width: 11, values: each(c.jobs, func(j job) value { return number(j.quantity) })},
	}
}

// shopColumns are the columns that came with version 2.
func (c content) shopColumns() []column {
	columns := []column{
		{
			header: schema.PromisedBy.String(), width: 17, rule: momentRule,
			values: each(c.jobs, func(j job) value { return moment(j.promisedBy) }),
			hint:   "The due date, if one is agreed. A date with no time means the end of that day. Leave it empty, and DueWindow says what to promise.",
		}, {
			header: schema.ReadyAt.String(), width: 17, rule: momentRule,
			values: each(c.jobs, func(j job) value { return moment(j.readyAt) }),
			hint:   "The job cannot start sooner, as when its material is still to come.",
		}, {
			header: schema.Family.String(), width: 13, format: textFormat, rule: familyRule,
			values: each(c.jobs, func(j job) value { return text(j.family) }),
			hint:   "Jobs of one family follow each other with no changeover.",
		}, {
			header: schema.Machine.String(), width: 16, format: textFormat, rule: machineRule,
			values: each(c.jobs, func(j job) value { return text(j.machines) }),
			hint:   "The machines that may run the job, separated by commas. Leave it empty for any.",
		}, {
			header: schema.Importance.String(), width: 13, role: rare, rule: positiveRule,
			values: each(c.jobs, func(j job) value { return number(j.importance) }),
			hint:   "Multiplies all that the job costs, so 2 counts double. Empty is 1.",
		},
		{header: schema.PromisedFrom.String(), width: 17, role: rare, rule: momentRule, hint: "The start of an agreed window: the job should not finish sooner."},
		{header: schema.EarlyCost.String(), width: 12, role: rare, rule: amountRule, hint: "What this job costs for each time unit early, in place of the weight."},
		{header: schema.LateCost.String(), width: 12, role: rare, rule: amountRule, hint: "What this job costs for each time unit late, in place of the weight."},
		{header: schema.SetupTime.String(), width: 13, role: rare, rule: amountRule, hint: "Added to the job's time, whatever ran before it."},
	}
	if !c.hasCustomers() {
		columns = append(columns, column{header: schema.Quantity.String(), width: 11, role: rare, rule: amountRule, hint: "The number of pieces."})
	}
	return append(columns,
		column{header: schema.TimePerPiece.String(), width: 16, role: rare, rule: amountRule, hint: "With Quantity, in place of Processing time."},
		column{header: schema.PiecesPerHour.String(), width: 16, role: rare, rule: positiveRule, hint: "With Quantity, in place of Processing time."},
		column{header: schema.Status.String(), width: 12, role: rare, hint: "The job is left out if this is among the Skip statuses on the Settings sheet."})
}
