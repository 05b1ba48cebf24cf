package templates

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

func (c content) addJobs(b *builder) {
	b.table(schema.Jobs, len(c.jobs), slices.Concat(c.paperColumns(), c.ownColumns(), c.shopColumns(), c.operationColumns(), c.linkColumns())...)
}

// paperColumns are the columns of the paper's model.
func (c content) paperColumns() []column {
	return []column{
		{
			header: schema.Job.String(), width: 18, format: textFormat, role: needed,
			values: each(c.jobs, func(j job) value { return text(j.name) }),
			hint:   "A name or an order number, different for each job. Only the operations of one order share it.",
		}, {
			header: schema.ProcessingTime.String(), width: 17, role: neededIf(!c.usesMatrix() && !c.usesRoutings()), rule: amountRule,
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
	what := column{header: "Part", width: 17, values: each(c.jobs, func(j job) value { return text(j.part) })}
	if c.usesRoutings() {
		what = c.productColumn()
	}
	return []column{
		{header: "Customer", width: 23, values: each(c.jobs, func(j job) value { return text(j.customer) })},
		what,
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
			hint:   "The machines or work centres that may run the job, separated by commas. Leave it empty for any.",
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

// operationColumns are the columns that came with version 3.
func (c content) operationColumns() []column {
	columns := []column{
		{
			header: schema.Operation.String(), width: 15, format: textFormat, role: rare,
			values: each(c.jobs, func(j job) value { return text(j.operation) }),
			hint:   "For an order with several steps: give each a row, with the same Job, and its number or name here. They run one after another.",
		},
		{
			header: schema.WaitAfter.String(), width: 12, role: rare, rule: amountRule,
			values: each(c.jobs, func(j job) value { return number(j.waitAfter) }), hint: waitHint,
		},
	}
	if !c.usesRoutings() {
		columns = append(columns, c.productColumn())
	}
	return append(columns,
		column{header: schema.QuantityDone.String(), width: 15, role: rare, rule: amountRule, hint: "The pieces that are made already. They are taken off the Quantity."},
		column{
			header: schema.TimeLeft.String(), width: 11, role: rare, rule: amountRule,
			values: each(c.jobs, func(j job) value { return number(j.timeLeft) }),
			hint:   "All that the row still takes, in place of its time and its set-up time.",
		},
		column{
			header: schema.Started.String(), width: 17, role: rare, rule: yesRule,
			values: each(c.jobs, func(j job) value { return moment(j.started) }),
			hint:   "A date, or Yes. Work that is under way stays first on its machine.",
		},
		column{header: schema.Finished.String(), width: 17, role: rare, rule: yesRule, hint: "A date, or Yes. The row is then left out."})
}

func (c content) productColumn() column {
	return column{
		header: schema.Product.String(), width: 17, format: textFormat, role: rare, rule: productRule,
		values: each(c.jobs, func(j job) value { return text(j.product) }),
		hint:   "With Quantity, gives the order the operations that the Routings sheet lists for this product. If the row names an Operation, it takes only that one.",
	}
}

// linkColumns are the columns that came with version 4.
func (c content) linkColumns() []column {
	return []column{
		{
			header: schema.PartOf.String(), width: 14, format: textFormat, role: rare,
			values: each(c.jobs, func(j job) value { return text(j.partOf) }),
			hint:   "The order that this one goes into. That waits for it, and a part needs no promise of its own.",
		}, {
			header: schema.NeededAt.String(), width: 15, format: textFormat, role: rare,
			values: each(c.jobs, func(j job) value { return text(j.neededAt) }),
			hint:   "The operation of that order which needs this part. Empty is the first that is left.",
		}, {
			header: schema.WaitsFor.String(), width: 14, format: textFormat, role: rare,
			hint: "The orders that must be complete before this row starts, separated by commas.",
		},
		{header: schema.Sequence.String(), width: 11, role: rare, rule: amountRule, hint: "Numbers that put an order's operations in sequence, if Operation holds only names."},
	}
}
