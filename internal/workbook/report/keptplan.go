package report

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/keptplan"
)

const keptSignature = schema.Signature + " The next plan starts from this one. Keep promises replaces this sheet."

// AddKeptPlan returns the workbook with the result as its kept plan. A sheet with the planner's own work on it is left alone.
func AddKeptPlan(ctx context.Context, b *book.Book, result *plan.Result) (Added, error) {
	added, err := placeForKeptPlan(ctx, b)
	if err != nil {
		return Added{}, err
	}
	g, err := graft.Begin(b)
	if err != nil {
		return Added{}, book.Damaged(err)
	}
	rep := &report{graft: g, styles: g.Styles, book: b, result: result}
	if err := rep.writeKeptPlan(added.Sheet); err != nil {
		return Added{}, err
	}
	added.Data, err = g.Finish(ctx)
	return added, err
}

func placeForKeptPlan(ctx context.Context, b *book.Book) (Added, error) {
	cells, err := grid.NewReader(b)
	if err != nil {
		return Added{}, err
	}
	defer cells.Close()
	if old, found := keptplan.Signed(ctx, b, cells); found && !graft.HasAdditions(b, old, chartTitle) {
		return Added{Sheet: old.Name}, nil
	}
	added := Added{Sheet: unusedName(b, schema.KeptPlan.String())}
	if added.Sheet != schema.KeptPlan.String() {
		added.Remarks = []string{fmt.Sprintf("The plan is kept on the sheet %s, so as not to replace a sheet with your own work on it.", added.Sheet)}
	}
	return added, ctx.Err()
}

// keptColumn is a column of the Kept plan sheet. Of those that version 4 has added, only the ones with something in them are written.
type keptColumn struct {
	name       schema.Name
	width      float64
	isOptional bool
	cell       func(*facts.KeptOperation, *facts.KeptOrder) keptCell
}

// keptCell is blank, a text, or a number in some format.
type keptCell struct {
	text, format string
	number       float64
}

// writeKeptPlan puts all that is not a row's own beside the header, and the rest in every row, so that sorting loses nothing.
func (rep *report) writeKeptPlan(name string) error {
	const gap, noteWidth = 3, 80
	kept := keep.Plan(rep.result)
	cellOf := func(c keptColumn, id int) keptCell {
		return c.cell(&kept.Operations[id], &kept.Orders[rep.result.Operations[id].Order])
	}
	layout := graft.Layout{Rows: 1 + len(kept.Operations), TabColour: silver, FrozenRows: 1, PrintTitles: []string{"$1:$1"}}
	var columns []keptColumn
	var top []graft.Cell
	for _, c := range rep.keptColumns(kept.Start) {
		isUsed := !c.isOptional
		for id := range kept.Operations {
			cell := cellOf(c, id)
			isUsed, c.width = isUsed || cell != keptCell{}, max(c.width, min(widestField, float64(utf8.RuneCountInString(cell.text)+gap)))
		}
		if isUsed {
			columns, top, layout.Widths = append(columns, c), append(top, rep.styles.Text(c.name.String(), headerStyle)), append(layout.Widths, c.width)
		}
	}
	layout.PrintAreas, layout.Widths = []string{area(0, 1, len(columns)-1, layout.Rows)}, append(layout.Widths, gap, noteWidth, noteWidth/2)
	top = append(top, graft.Cell{}, rep.styles.Text(keptSignature, noteStyle), rep.styles.Text(schema.Fingerprint+kept.Fingerprint, noteStyle))
	for _, machine := range kept.Machines {
		state, _ := json.Marshal(machine) // it holds only text and a date
		top, layout.Widths = append(top, rep.styles.Text(schema.MachineState+string(state), noteStyle)), append(layout.Widths, noteWidth)
	}
	rows, err := rep.graft.WriteSheet(name, layout)
	if err != nil {
		return book.Damaged(err)
	}
	rows.Row(lineHeight, top...)
	for id := range kept.Operations {
		cells := make([]graft.Cell, len(columns))
		for i, c := range columns {
			if cell, style := cellOf(c, id), bodyStyle; cell.format == "" {
				cells[i] = rep.styles.Text(cell.text, style)
			} else {
				style.Format, style.Align = cell.format, "left"
				cells[i] = rep.styles.Number(cell.number, "", style)
			}
		}
		rows.Row(0, cells...)
	}
	return rows.Close()
}

func (rep *report) keptColumns(plannedFrom time.Time) []keptColumn {
	const dateWidth, dateFormat = 18, `yyyy\-mm\-dd`
	type op = facts.KeptOperation
	type order = facts.KeptOrder
	text := func(text string) keptCell { return keptCell{text: text} }
	figure := func(n *float64) keptCell {
		if n == nil {
			return keptCell{}
		}
		return keptCell{number: *n, format: decimalFormat}
	}
	moment := func(t time.Time) keptCell {
		if t.IsZero() {
			return keptCell{}
		}
		return keptCell{number: rep.book.Serial(t), format: dateFormat + timeOfDayFormat}
	}
	end := func(t time.Time) keptCell { // as on the Promises sheet, a day with no time means its end
		if calendar.IsMidnight(t) {
			return keptCell{number: rep.book.Serial(calendar.AsTyped(t)), format: dateFormat}
		}
		return moment(t)
	}
	mark := func(set bool) keptCell {
		if set {
			return text(schema.Yes.String())
		}
		return keptCell{}
	}
	return []keptColumn{
		{schema.Job, 12, false, func(p *op, _ *order) keptCell { return text(p.Order) }},
		{schema.Operation, 12, false, func(p *op, _ *order) keptCell { return text(p.Label) }},
		{schema.Machine, 12, false, func(p *op, _ *order) keptCell { return text(p.Machine) }},
		{schema.KeptStart, dateWidth, false, func(p *op, _ *order) keptCell { return moment(p.Start) }},
		{schema.KeptFinish, dateWidth, false, func(p *op, _ *order) keptCell { return moment(p.Finish) }},
		{schema.Position, 10, false, func(p *op, _ *order) keptCell { return keptCell{number: float64(p.Position), format: countFormat} }},
		{schema.Started, 10, false, func(p *op, _ *order) keptCell { return mark(p.Started) }},
		{schema.WorkLeft, 15, false, func(p *op, _ *order) keptCell { return figure(&p.Work) }},
		{schema.PromisedBy, dateWidth, false, func(_ *op, o *order) keptCell { return end(o.PromisedBy) }},
		{schema.KeptState, 11, false, func(_ *op, o *order) keptCell { return text(keptStateOf(*o)) }},
		{schema.PlannedFrom, dateWidth, false, func(*op, *order) keptCell { return moment(plannedFrom) }},
		{schema.ComesFirst, 21, false, func(_ *op, o *order) keptCell { return mark(o.ComesFirst) }},
		{schema.Family, 12, true, func(p *op, _ *order) keptCell { return text(p.Family) }},
		{schema.ChangeoverFrom, dateWidth, true, func(p *op, _ *order) keptCell { return moment(p.ChangeoverFrom) }},
		{schema.WaitAfter, 12, true, func(p *op, _ *order) keptCell {
			if p.WaitAfter == 0 {
				return keptCell{}
			}
			return figure(&p.WaitAfter)
		}},
		{schema.WaitsUntil, dateWidth, true, func(p *op, _ *order) keptCell { return moment(p.WaitsUntil) }},
		{schema.DueFrom, dateWidth, true, func(_ *op, o *order) keptCell { return moment(o.DueFrom) }},
		{schema.DueBy, dateWidth, true, func(_ *op, o *order) keptCell { return end(o.DueBy) }},
		{schema.Importance, 13, true, func(_ *op, o *order) keptCell { return figure(o.Importance) }},
		{schema.LateCost, 12, true, func(_ *op, o *order) keptCell { return figure(o.LateCost) }},
		{schema.RowGone, 15, true, func(_ *op, o *order) keptCell { return mark(o.RowGone) }},
		{schema.PartOf, 15, true, func(_ *op, o *order) keptCell { return text(o.PartOf) }},
		{schema.NeededAt, 15, true, func(_ *op, o *order) keptCell { return text(o.NeededAt) }},
		{schema.WaitsFor, 15, true, func(p *op, _ *order) keptCell { return text(strings.Join(p.WaitsFor, "\n")) }},
	}
}

func keptStateOf(order facts.KeptOrder) string {
	switch {
	case order.Enquiry:
		return schema.StateEnquiry
	case order.PromisedBy.IsZero():
		return schema.StateDueAtOnce
	case order.Late:
		return schema.StateLate
	case order.AtRisk:
		return schema.StateAtRisk
	default:
		return schema.StateOnTime
	}
}
