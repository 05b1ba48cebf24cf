package templates

import "github.com/duewindow/duewindow/internal/plan/schema"

const waitHint = "Time on the clock before the order can go on, as for cooling or transport."

func (c content) usesRoutings() bool { return len(c.routings) > 0 }

func (c content) addRoutings(b *builder) {
	b.table(schema.Routings, max(spareRows, len(c.routings)),
		column{
			header: schema.Product.String(), width: 18, format: textFormat,
			values: each(c.routings, func(s step) value { return text(s.product) }),
			hint:   "Only if you make the same products again and again: list each one's operations here. An order then needs only its Product and Quantity.",
		}, column{
			header: schema.Operation.String(), width: 15, format: textFormat,
			values: each(c.routings, func(s step) value { return text(s.operation) }),
			hint:   "A number or a name. Rows with the same product and operation are alternatives, each with its own machine and time.",
		}, column{
			header: schema.Machine.String(), width: 16, format: textFormat, rule: machineRule,
			values: each(c.routings, func(s step) value { return text(s.machine) }),
			hint:   "The machines or work centres that may run the operation, separated by commas.",
		}, column{
			header: schema.SetupTime.String(), width: 13, rule: amountRule,
			values: each(c.routings, func(s step) value { return number(s.setUp) }),
			hint:   "Taken once for each order, in the Time unit on the Settings sheet.",
		}, column{
			header: schema.TimePerPiece.String() + " (min)", width: 21, rule: amountRule,
			values: each(c.routings, func(s step) value { return number(s.minutesEach) }),
			hint:   "Minutes for one piece. They are multiplied by the order's Quantity.",
		}, column{
			header: schema.ProcessingTime.String(), width: 17, rule: amountRule,
			values: each(c.routings, func(s step) value { return number(s.time) }),
			hint:   "In place of a time per piece, if the operation takes as long whatever the quantity.",
		}, column{
			header: schema.Family.String(), width: 13, format: textFormat, rule: familyRule,
			values: each(c.routings, func(s step) value { return text(s.family) }),
			hint:   "Operations of one family follow each other with no changeover.",
		}, column{
			header: schema.WaitAfter.String(), width: 12, rule: amountRule,
			values: each(c.routings, func(s step) value { return number(s.waitAfter) }), hint: waitHint,
		})
}

func (c content) addDowntime(b *builder) {
	b.table(schema.Downtime, max(spareRows, len(c.stops)),
		column{
			header: schema.Machine.String(), width: 18, format: textFormat, rule: machineRule,
			values: each(c.stops, func(s stop) value { return text(s.machine) }),
			hint:   "A machine or work centre that stands still, as for a service. Leave it empty for all. Work pauses, and goes on afterwards.",
		},
		column{header: schema.From.String(), width: 18, rule: momentRule, values: each(c.stops, func(s stop) value { return moment(s.from) })},
		column{
			header: schema.To.String(), width: 18, rule: momentRule,
			values: each(c.stops, func(s stop) value { return moment(s.to) }),
			hint:   "A date with no time means the end of that day.",
		},
		column{header: "Note", width: 24, values: each(c.stops, func(s stop) value { return text(s.note) })})
}
