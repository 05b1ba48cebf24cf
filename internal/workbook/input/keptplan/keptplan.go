// Package keptplan reads the Kept plan sheet. Nothing on it is ever a fault: the plan can do without.
package keptplan

import (
	"context"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

const remedy = "Keep promises stores the plan afresh."

// Read gives the input its kept plan. A sheet that has lost its signature is still read, if it has the name and the columns.
func Read(ctx context.Context, f *table.File, out *draft.Plan) {
	sheet, signed := Signed(ctx, f.Book, f.Grid)
	if index := f.Book.Index(schema.KeptPlan.String()); !signed && index >= 0 {
		sheet = f.Book.Sheets[index]
	}
	switch {
	case !sheet.HasCells || f.Book.IsText || sheet.Name == out.Reading.Sheet && out.Reading.File == "":
	case !schema.KeptPlans.In(out.Version) && signed:
		f.WarnOfVersion(f.SheetPlace(sheet), "this sheet", out.Version, int(schema.KeptPlans))
	case schema.KeptPlans.In(out.Version) && out.Calendar != nil:
		r := reader{file: f, sheet: sheet, orders: map[string]int{}, seen: map[place]bool{}}
		err := r.readRows()
		switch {
		case f.Cancelled():
		case err != nil:
			f.Warnings.Add(f.SheetPlace(sheet), "Not used: this sheet is damaged. Delete it. "+remedy)
		case r.columns.job == 0:
			f.Warnings.Add(f.SheetPlace(sheet), "Not used: it does not have the columns %s, %s and %s. "+remedy, schema.Job, schema.KeptStart, schema.KeptFinish)
		default:
			r.finish(out)
		}
	}
}

// columns are counted from 1, and are 0 if the sheet lacks them.
type columns struct {
	job, operation, machine, start, finish, position, started, work, promisedBy, state, plannedFrom, comesFirst int
	family, changeoverFrom, waitAfter, waitsUntil, dueFrom, dueBy, importance, lateCost, rowGone                int
	waitsFor, partOf, neededAt                                                                                  int
}

// columnsIn returns none unless the row is the header.
func columnsIn(row grid.Row) columns {
	find := func(name schema.Name) int {
		if at := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return parse.NewLabel(c.Text).Is(name[:1]) }); at >= 0 {
			return row.Cells[at].Col
		}
		return 0
	}
	c := columns{
		job: find(schema.Job), operation: find(schema.Operation), machine: find(schema.Machine), start: find(schema.KeptStart),
		finish: find(schema.KeptFinish), position: find(schema.Position), started: find(schema.Started), work: find(schema.WorkLeft),
		promisedBy: find(schema.PromisedBy), state: find(schema.KeptState), plannedFrom: find(schema.PlannedFrom), comesFirst: find(schema.ComesFirst),
		family: find(schema.Family), changeoverFrom: find(schema.ChangeoverFrom), waitAfter: find(schema.WaitAfter), waitsUntil: find(schema.WaitsUntil),
		dueFrom: find(schema.DueFrom), dueBy: find(schema.DueBy), importance: find(schema.Importance), lateCost: find(schema.LateCost), rowGone: find(schema.RowGone),
		waitsFor: find(schema.WaitsFor), partOf: find(schema.PartOf), neededAt: find(schema.NeededAt),
	}
	if c.job == 0 || c.start == 0 || c.finish == 0 {
		return columns{}
	}
	return c
}

// place tells a row from every other, but for its copy.
type place struct {
	order, label, machine string
	position              int
	start                 time.Time
}

type reader struct {
	file    *table.File
	sheet   book.Sheet
	columns columns
	kept    facts.KeptPlan
	orders  map[string]int // their indices, by name key
	seen    map[place]bool

	passedOver      int
	firstPassedOver int // its row
}

func (r *reader) readRows() error {
	for row, err := range r.file.Rows(r.sheet) {
		switch {
		case err != nil:
			return err
		case r.columns.job != 0:
			r.readRow(row)
		case row.Number > topRows:
			return nil
		default:
			r.columns = columnsIn(row)
			for _, cell := range row.Cells {
				if fingerprint, found := strings.CutPrefix(cell.Text, schema.Fingerprint); found {
					r.kept.Fingerprint = fingerprint
				}
				var machine facts.KeptMachine
				if state, found := strings.CutPrefix(cell.Text, schema.MachineState); found && json.Unmarshal([]byte(state), &machine) == nil {
					r.kept.Machines = append(r.kept.Machines, machine)
				}
			}
		}
	}
	return nil
}

func (r *reader) readRow(row grid.Row) {
	c := r.columns
	text := func(col int) string { return words.Line(r.file.TextOf(row.At(col))) }
	op := facts.KeptOperation{
		Order: text(c.job), Label: text(c.operation), Machine: text(c.machine), Position: int(amountIn(row.At(c.position))),
		Start: r.moment(row.At(c.start)), Finish: r.moment(row.At(c.finish)),
		Started: strings.EqualFold(text(c.started), schema.Yes.String()), Work: amountIn(row.At(c.work)),
		Family: text(c.family), WaitAfter: amountIn(row.At(c.waitAfter)),
		ChangeoverFrom: r.moment(row.At(c.changeoverFrom)), WaitsUntil: r.moment(row.At(c.waitsUntil)),
	}
	for name := range strings.Lines(r.file.TextOf(row.At(c.waitsFor))) {
		op.WaitsFor = append(op.WaitsFor, words.Line(name))
	}
	at := place{op.Order, op.Label, op.Machine, op.Position, op.Start}
	if op.Order == "" || row.At(c.job).Kind == grid.Error || op.Start.IsZero() || op.Finish.IsZero() || r.seen[at] {
		if r.passedOver++; r.passedOver == 1 {
			r.firstPassedOver = row.Number
		}
		return
	}
	r.seen[at], r.kept.Operations = true, append(r.kept.Operations, op)
	if r.kept.Start.IsZero() {
		r.kept.Start = r.moment(row.At(c.plannedFrom))
	}
	key := spelling.Key(op.Order)
	if _, met := r.orders[key]; met {
		return
	}
	state, by := text(c.state), calendar.EndOf(r.moment(row.At(c.promisedBy)))
	r.orders[key] = len(r.kept.Orders)
	r.kept.Orders = append(r.kept.Orders, facts.KeptOrder{
		Name: op.Order, PromisedBy: by, Late: state == schema.StateLate, AtRisk: state == schema.StateAtRisk, Enquiry: state == schema.StateEnquiry,
		ComesFirst: strings.EqualFold(text(c.comesFirst), schema.Yes.String()),
		DueFrom:    r.moment(row.At(c.dueFrom)), DueBy: calendar.EndOf(r.moment(row.At(c.dueBy))), Place: fault.Place{Sheet: r.sheet.Name, Col: c.dueBy, Row: row.Number},
		PartOf: text(c.partOf), NeededAt: text(c.neededAt),
		Importance: givenIn(row.At(c.importance)), LateCost: givenIn(row.At(c.lateCost)), RowGone: strings.EqualFold(text(c.rowGone), schema.Yes.String()),
	})
}

// moment returns zero unless the cell holds a date.
func (r *reader) moment(cell grid.Cell) time.Time {
	const lastDate = 2958466 // the end of the year 9999
	if !cell.Numeric() || cell.Number < 1 || cell.Number > lastDate {
		return time.Time{}
	}
	return r.file.Book.Time(cell.Number)
}

// amountIn returns zero unless the cell holds a number that could be a position or a time.
func amountIn(cell grid.Cell) float64 {
	if cell.Kind != grid.Number || cell.Number < 0 || cell.Number > 1e9 {
		return 0
	}
	return cell.Number
}

func givenIn(cell grid.Cell) *float64 {
	if cell.Kind != grid.Number {
		return nil
	}
	return new(amountIn(cell))
}

func (r *reader) finish(out *draft.Plan) {
	if r.passedOver > 0 {
		r.file.Warnings.Add(fault.Place{Sheet: r.sheet.Name, Col: r.columns.job, Row: r.firstPassedOver},
			"Not used: %s of the kept plan, beginning with this one. Each needs a job, and dates under %s and %s, and must not repeat another. "+remedy,
			words.Count(r.passedOver, "row"), schema.KeptStart, schema.KeptFinish)
	}
	if len(r.kept.Operations) > 0 {
		out.SetKept(&r.kept)
	}
}
