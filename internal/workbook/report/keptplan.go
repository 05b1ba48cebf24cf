package report

import (
	"context"
	"fmt"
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

// writeKeptPlan puts all that is not a row's own beside the header, and the rest in every row, so that sorting loses nothing.
func (rep *report) writeKeptPlan(name string) error {
	const dateWidth, gap, noteWidth = 18, 3, 80
	kept := keep.Plan(rep.result)
	headers := []schema.Name{
		schema.Job, schema.Operation, schema.Machine, schema.KeptStart, schema.KeptFinish, schema.Position, schema.Started,
		schema.WorkLeft, schema.PromisedBy, schema.KeptState, schema.PlannedFrom, schema.ComesFirst,
	}
	widths := []float64{12, 12, 12, dateWidth, dateWidth, 10, 10, 15, dateWidth, 11, dateWidth, 21, gap, noteWidth, noteWidth / 2}
	for _, op := range kept.Operations {
		for col, text := range []string{op.Order, op.Label, op.Machine} {
			widths[col] = max(widths[col], min(widestField, float64(utf8.RuneCountInString(text)+gap)))
		}
	}
	layout := graft.Layout{Widths: widths, Rows: 1 + len(kept.Operations), TabColour: silver, FrozenRows: 1, PrintTitles: []string{"$1:$1"}}
	layout.PrintAreas = []string{area(0, 1, len(headers)-1, layout.Rows)}
	rows, err := rep.graft.WriteSheet(name, layout)
	if err != nil {
		return book.Damaged(err)
	}
	var top []graft.Cell
	for _, header := range headers {
		top = append(top, rep.styles.Text(header.String(), headerStyle))
	}
	rows.Row(lineHeight, append(top, graft.Cell{}, rep.styles.Text(keptSignature, noteStyle), rep.styles.Text(schema.Fingerprint+kept.Fingerprint, noteStyle))...)
	for id, op := range kept.Operations {
		rows.Row(0, rep.keptCells(op, kept.Orders[rep.result.Operations[id].Order], kept.Start)...)
	}
	return rows.Close()
}

func (rep *report) keptCells(op facts.KeptOperation, order facts.KeptOrder, plannedFrom time.Time) []graft.Cell {
	const dateFormat = `yyyy\-mm\-dd`
	text := func(text string) graft.Cell { return rep.styles.Text(text, bodyStyle) }
	number := func(n float64, format string) graft.Cell {
		style := bodyStyle
		style.Format, style.Align = format, "left"
		return rep.styles.Number(n, "", style)
	}
	moment := func(t time.Time) graft.Cell { return number(rep.book.Serial(t), dateFormat+timeOfDayFormat) }

	mark := func(set bool) graft.Cell {
		if set {
			return text(schema.Yes.String())
		}
		return text("")
	}

	promisedBy := text("")
	switch by := order.PromisedBy; {
	case by.IsZero():
	case calendar.IsMidnight(by): // as on the Promises sheet, a day with no time means its end
		promisedBy = number(rep.book.Serial(calendar.AsTyped(by)), dateFormat)
	default:
		promisedBy = moment(by)
	}
	return []graft.Cell{
		text(op.Order), text(op.Label), text(op.Machine), moment(op.Start), moment(op.Finish), number(float64(op.Position), countFormat),
		mark(op.Started), number(op.Work, decimalFormat), promisedBy, text(keptStateOf(order)), moment(plannedFrom), mark(order.ComesFirst),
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
