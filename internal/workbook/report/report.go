// Package report lays out the Schedule, Work list and Orders sheets.
package report

import (
	"context"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// Added is a workbook with a result in it.
type Added struct {
	Data     []byte
	Sheet    string
	WorkList string   // empty if the plan has none
	Orders   string   // likewise
	Remarks  []string // sentences for the planner
}

// report is what the sheets are made from.
type report struct {
	graft   *graft.Graft
	styles  *graft.Styles
	book    *book.Book
	result  *plan.Result
	columns []table.Column
	formats numberFormats
}

// Add returns the workbook with the result in it. If the workbook has
// a [graft.Restriction], that is a copy which must not take its place.
func Add(ctx context.Context, b *book.Book, result *plan.Result) (Added, error) {
	ours, err := findOurSheets(ctx, b)
	if err != nil {
		return Added{}, err
	}
	g, err := graft.Begin(b)
	if err != nil {
		return Added{}, book.Damaged(err)
	}
	rep := &report{graft: g, styles: g.Styles, book: b, result: result, columns: table.Columns(result), formats: newNumberFormats(result)}
	added := Added{Sheet: ours.nameFor(schema.Schedule)}
	if err := rep.writeSchedule(ctx, added.Sheet); err != nil {
		return Added{}, err
	}
	switch name := ours.nameFor(schema.WorkList); {
	case hasWorkList(result):
		added.WorkList, err = name, rep.writeWorkList(name, added.Sheet)
	case b.Index(name) >= 0:
		err = rep.emptySheet(name, whyNoWorkList(result))
	}
	if err != nil {
		return Added{}, err
	}
	switch name := ours.nameFor(schema.Orders); {
	case result.Timeline != nil:
		added.Orders, err = name, rep.writeOrders(ctx, name)
	case b.Index(name) >= 0:
		err = rep.emptySheet(name, "This plan has no list of orders, as it has no clock times.")
	}
	if err != nil {
		return Added{}, err
	}
	if added.Data, err = g.Finish(ctx); err != nil {
		return Added{}, err
	}
	added.Remarks = append(ours.remarks(), g.Remarks()...)
	return added, nil
}

// emptySheet takes an earlier plan off a sheet. Removing the sheet would break the formulas that point at it.
func (rep *report) emptySheet(name, why string) error {
	rows, err := rep.graft.WriteSheet(name, graft.Layout{Widths: []float64{pageWidth}, Rows: 2, TabColour: silver})
	if err != nil {
		return book.Damaged(err)
	}
	rows.Row(lineHeight, rep.styles.Text(signatureLine, noteStyle))
	rows.Row(lineHeight, rep.styles.Text(why+" You may delete this sheet.", labelStyle))
	return rows.Close()
}

// solved says when the plan was made, and whether it differs from the input sheets.
func (rep *report) solved() string {
	text := "Solved " + words.Moment(rep.result.SolvedAt)
	if changes := len(rep.result.Changes); changes > 0 {
		text += ", with " + words.Count(changes, "what-if change")
	}
	return text
}

// orderIn returns the order of a row of the table.
func (rep *report) orderIn(row int) *plan.Order { return rep.result.OrderOf(plan.OperationID(row)) }

// cell returns a value of the table as a cell. formula may be empty.
func (rep *report) cell(value facts.Value, formula string, style graft.Style) graft.Cell {
	switch value.Kind {
	case facts.Figure:
		return rep.styles.Number(value.Number, formula, style)
	case facts.Moment:
		return rep.styles.Number(rep.book.Serial(value.Time), "", style)
	case facts.OwnNumber:
		if rep.result.Input.Reading.File != "" && value.Format > graft.LastBuiltInFormat {
			return rep.styles.Text(value.Text, style) // the format is another workbook's
		}
		style.Format, style.FormatID = "", value.Format
		return rep.styles.Number(value.Number, "", style)
	default:
		return rep.styles.Text(value.Text, style)
	}
}
