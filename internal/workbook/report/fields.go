package report

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/solver"
)

const (
	// pageWidth is what fits at full size across Letter, which on its side is less wide than A4.
	pageWidth = 131
	// Text on the Work list wraps beyond so many characters, or fewer if the page is full.
	widestField, narrowestField = 28, 10
	mostOwnFields               = 4
)

// field is a column of the Work list.
type field struct {
	table.Column
	style  graft.Style
	width  float64
	marked bool // it shows that a promise is not met, or at risk
}

// workListFields returns what the floor needs, and then those of the planner's own columns that fit.
func (rep *report) workListFields() []field {
	fields := rep.floorFields()
	room := float64(pageWidth)
	for _, f := range fields {
		room -= f.width
	}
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
	meanings := map[string]string{}
	for _, read := range rep.result.Input.Reading.Columns {
		meanings[read.Header] = read.Meaning
	}
	var quantities, parts, rest []table.Column // text comes later, as it can wrap to fit
	for _, c := range rep.columns {
		switch meaning := meanings[c.Header]; {
		case !c.Own || rep.firstFilled(c) == (plan.Value{}):
		case meaning == schema.Quantity.String(), meaning == "" && howMany.MatchString(c.Header):
			quantities = append(quantities, c)
		case meaning == "" && whatToMake.MatchString(c.Header):
			parts = append(parts, c)
		case meaning == "":
			rest = append(rest, c)
		}
	}
	return slices.Concat(quantities, parts, rest)
}

// narrowWidestText takes a character off the widest field that wraps, and reports whether it could.
func narrowWidestText(fields []field) bool {
	var widest *field
	for i := range fields {
		if f := &fields[i]; f.style.Wrap && f.width > narrowestField+1 && (widest == nil || f.width > widest.width) {
			widest = f
		}
	}
	if widest != nil {
		widest.width--
	}
	return widest != nil
}

func (rep *report) floorFields() []field {
	r := rep.result
	start, finish, due := schema.OutStart, schema.OutCompletion, schema.OutWindowEnd
	if r.Timeline != nil {
		start, finish, due = schema.OutStartAt, schema.OutCompletionAt, schema.OutWindowEndAt
	}
	ours := func(header, shownAs string) field { return rep.newField(rep.columns[rep.index(header)], shownAs) }

	position, job := ours(schema.OutPosition, "No"), ours(schema.OutJob, schema.OutJob)
	job.style.Bold, job.marked = true, true
	fields := []field{tickBox(), position, job}
	if rep.has(schema.OutFamily) {
		fields = append(fields, ours(schema.OutFamily, schema.OutFamily))
	}
	if slices.ContainsFunc(r.Operations, func(op plan.Operation) bool { return op.Changeover > 0 }) {
		fields = append(fields, rep.changeoverField(ours(schema.OutChangeover, "Changeover before")))
	}
	fields = append(fields, ours(start, "Start"), ours(finish, "Finish"), rep.dueField(ours(due, schema.PromisedBy.String())))
	if slices.ContainsFunc(r.Orders, func(o plan.Order) bool { return o.Broken() || o.AtRisk() }) {
		fields = append(fields, rep.troubleField())
	}
	return fields
}

func (rep *report) newField(c table.Column, header string) field {
	style := rep.styleOf(c)
	style.Rule, c.Header = silver, header
	return field{Column: c, style: style, width: rep.widthOf(c, style.Format, widestField)}
}

func tickBox() field {
	blank := table.Column{Header: "Done", Value: func(int) plan.Value { return plan.Value{} }}
	return field{Column: blank, style: graft.Style{Size: 11, Rule: grey, Box: true, Align: "center"}, width: 5.5}
}

// changeoverField leaves the cell blank where there is none, and beside clock times shows minutes.
func (rep *report) changeoverField(f field) field {
	inUnits, scale, unit := f.Value, 1.0, rep.result.Input.Unit.Length
	if rep.result.Timeline != nil && (unit == time.Hour || unit == time.Minute) {
		f.style.Format, scale = `#,##0" min"`, unit.Minutes()
	}
	f.Value = func(row int) plan.Value {
		if length := inUnits(row).Number; length > 0 {
			return plan.Value{Kind: plan.Figure, Number: length * scale}
		}
		return plan.Value{}
	}
	return f
}

// dueField shows an order's promise on each of its operations, and "At once" if it gets none.
func (rep *report) dueField(f field) field {
	windowEnd := f.Value
	f.Value = func(row int) plan.Value {
		order := rep.orderIn(row)
		if order.Reason == solver.LateIsCheaper {
			return plan.Value{Text: "At once"}
		}
		return windowEnd(int(order.Last()))
	}
	if rep.areWholeDays(f.Column) {
		f.style.Format = strings.TrimSuffix(f.style.Format, timeOfDayFormat)
		f.width -= float64(formatWidth(timeOfDayFormat)) - 1
	}
	return f
}

// areWholeDays reports whether there are clock times, and each of the column's is the last minute of a day.
func (rep *report) areWholeDays(c table.Column) bool {
	for row := range rep.result.Operations {
		if value := c.Value(row); value.Kind == plan.Moment && (value.Time.Hour() != 23 || value.Time.Minute() != 59) {
			return false
		}
	}
	return rep.result.Timeline != nil
}

func (rep *report) troubleField() field {
	f := rep.newField(table.Column{Value: func(row int) plan.Value {
		switch {
		case rep.orderIn(row).Broken():
			return plan.Value{Text: "Late"}
		case rep.orderIn(row).AtRisk():
			return plan.Value{Text: "At risk"}
		default:
			return plan.Value{}
		}
	}}, "Watch")
	f.marked, f.width = true, float64(len("At risk"))+columnMargin
	return f
}
