package report

import (
	"cmp"
	"regexp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

const mostOwnFields = 4

// workListFields returns what the floor needs, and then those of the planner's own columns that fit.
func (rep *report) workListFields() []field {
	fields := rep.floorFields()
	room := rep.workListWidth() - sum(widthsOf(fields))
	for ; room < 0; room++ {
		if !narrowWidestText(fields) {
			break
		}
	}
	most := len(fields) + mostOwnFields
	for _, c := range rep.ownColumnsForTheFloor() {
		f := rep.newField(c, c.Header)
		if f.style.Wrap && f.width <= 2*room {
			f.width = min(f.width, max(room, narrowestField))
		}
		if f.width <= room && len(fields) < most {
			fields, room = append(fields, f), room-f.width
		}
	}
	return fields
}

// The headers that the floor needs before, say, the customer's name.
var (
	howMany    = regexp.MustCompile(`(?i)\b(quantity|qty)\b`)
	whatToMake = regexp.MustCompile(`(?i)\b(part|item|product|article|description)\b`)
)

// ownColumnsForTheFloor returns the planner's columns, the most useful first. It passes over
// empty ones, and those such as Ready at that the plan has already allowed for.
func (rep *report) ownColumnsForTheFloor() []table.Column {
	var quantities, parts, rest []table.Column // text comes later, as it can wrap to fit
	for _, c := range rep.columns {
		switch meaning := c.Meaning(rep.result); {
		case !c.Own || rep.firstFilled(c) == (facts.Value{}):
		case meaning == schema.Quantity.String(), meaning == "" && howMany.MatchString(c.Header):
			quantities = append(quantities, c)
		case meaning == schema.Product.String(), meaning == "" && whatToMake.MatchString(c.Header):
			parts = append(parts, c)
		case meaning == "":
			rest = append(rest, c)
		}
	}
	return slices.Concat(quantities, parts, rest)
}

func (rep *report) floorFields() []field {
	r := rep.result
	start, finish, due := schema.OutStart, schema.OutCompletion, schema.OutWindowEnd
	if r.Timeline != nil {
		start, finish, due = schema.OutStartAt, schema.OutCompletionAt, schema.OutWindowEndAt
	}
	ours := rep.ourField
	fields := []field{tickBox(), ours(schema.OutPosition, "No"), rep.jobField()}
	if r.HasOperations() {
		fields = append(fields, rep.textField(schema.Operation.String(), r.LabelOf))
	}
	if rep.has(schema.OutFamily) {
		fields = append(fields, ours(schema.OutFamily, schema.OutFamily))
	}
	if slices.ContainsFunc(r.Operations, func(op plan.Operation) bool { return op.Changeover > 0 }) {
		fields = append(fields, rep.changeoverField(ours(schema.OutChangeover, "Changeover before")))
	}
	fields = append(fields, rep.startField(ours(start, "Start")), ours(finish, schema.OutFinish))
	if rep.hasRoutes() {
		fields = append(fields, rep.neighbourField("Comes from", rep.comesFrom), rep.neighbourField("Goes to", rep.goesTo))
	}
	fields = append(fields, rep.dueField(ours(due, schema.PromisedBy.String())))
	if slices.ContainsFunc(r.Orders, func(o plan.Order) bool { return o.Broken() || o.AtRisk() }) {
		fields = append(fields, rep.troubleField())
	}
	return fields
}

// hasRoutes reports whether work passes from one operation to another.
func (rep *report) hasRoutes() bool {
	return len(rep.result.Operations) > len(rep.result.Orders) || rep.result.Planned.HasLinks()
}

// workListWidth lets a list with routes print smaller, as it would otherwise have no room to say what to make.
func (rep *report) workListWidth() float64 {
	if rep.hasRoutes() {
		return widePageWidth
	}
	return pageWidth
}

// startField marks the work that is under way, whose start is in the past.
func (rep *report) startField(f field) field {
	start, started := f.Value, schema.Started.String()
	f.Value = func(row int) facts.Value {
		if rep.result.Operations[row].Started {
			return facts.Value{Text: started}
		}
		return start(row)
	}
	if rep.result.HasStarted() {
		f.width = max(f.width, float64(len(started))+2*columnMargin)
	}
	return f
}

func (rep *report) neighbourField(header string, text func(plan.OperationID) string) field {
	f := rep.textField(header, text)
	f.width = max(f.width, narrowestField) // short names would leave no room for a word of the header
	return f
}

// comesFrom names the machine of the operation before, and the orders that are waited for.
func (rep *report) comesFrom(id plan.OperationID) string {
	r := rep.result
	sources := r.Operations[id].Facts.AwaitedNames()
	if before := r.Before(id); before != plan.NoOperation {
		sources = slices.Insert(sources, 0, r.MachineName(r.Operations[before].Machine))
	}
	return words.List(sources, "and")
}

// goesTo names the machine of the next operation, or for a part its assembly and where that needs it.
func (rep *report) goesTo(id plan.OperationID) string {
	r, order := rep.result, rep.result.OrderOf(id)
	if next := r.After(id); next != plan.NoOperation {
		return r.MachineName(r.Operations[next].Machine)
	}
	for _, needs := range order.NeededBy {
		if r.OrderOf(needs).Name == order.Facts.PartOf && r.HasMachines() {
			return order.Facts.PartOf + " at " + r.MachineName(r.Operations[needs].Machine)
		}
	}
	return cmp.Or(order.Facts.PartOf, "Complete")
}

func tickBox() field {
	blank := table.Column{Header: schema.Done, Value: func(int) facts.Value { return facts.Value{} }}
	return field{Column: blank, style: graft.Style{Size: 11, Rule: grey, Box: true, Align: "center"}, width: 5.5}
}

// changeoverField leaves the cell blank where there is none, and beside clock times shows minutes.
func (rep *report) changeoverField(f field) field {
	inUnits, scale, unit := f.Value, 1.0, rep.result.Input.Unit.Length
	if rep.result.Timeline != nil && (unit == time.Hour || unit == time.Minute) {
		f.style.Format, scale = `#,##0" min"`, unit.Minutes()
	}
	f.Value = func(row int) facts.Value {
		if length := inUnits(row).Number; length > 0 {
			return facts.Value{Kind: facts.Figure, Number: length * scale}
		}
		return facts.Value{}
	}
	return f
}

func (rep *report) troubleField() field {
	f := rep.textField("Watch", func(id plan.OperationID) string {
		if order := rep.result.OrderOf(id); order.Broken() || order.AtRisk() {
			return stateOf(order)
		}
		return ""
	})
	f.marked, f.width = true, float64(len(schema.StateAtRisk))+columnMargin
	return f
}
