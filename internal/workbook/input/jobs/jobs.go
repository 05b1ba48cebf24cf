// Package jobs turns the rows of the order list into the plan's jobs.
package jobs

import (
	"slices"
	"sync"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/orders"
	"github.com/duewindow/duewindow/internal/workbook/input/routings"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Jobs ties the plan's jobs to their rows on the order list.
type Jobs struct {
	*orderlist.List
	r     *values.Reader
	out   *draft.Plan
	rowOf []orderlist.Row // by job
	// stepCells holds, for each job that is a stage or a step of a product, the cell that brought it in.
	stepCells       map[int]fault.Place
	byName          map[string]int // an order's first job, by spelling.Key
	adviseOnRepeats func() (set, advice string)

	// Whether times and learning indices are used depends on the other sheets.
	Indices                                         *values.Numbers
	FirstTime, FirstTimeOn, FirstIndex, firstFamily fault.Place
	others                                          *values.Moments

	unreported     *values.Numbers // for cells that only check others
	warnedOfPieces bool
	warnedOfUnused map[int]bool // by column
	lastAllDone    int          // the row that was last warned of

	machines    *shop.Machines
	changeovers *shop.Changeovers
	timeOn      map[*mapping.Block][][]int // the machines of each of a block's Time on columns

	stages      map[string]facts.Operation // each stage's label and machines, by its header
	routings    *routings.Routings
	hasProducts bool         // whether that sheet has been read
	hasRoutes   bool         // whether any order has several operations
	ownWaits    map[int]bool // the jobs with a Wait after, even one of 0
	links       []statedLink
	started     []int // the jobs that are marked so
}

// Read puts the order list's jobs in the plan, with their machines and changeovers. It returns nil if there are none.
func Read(r *values.Reader, out *draft.Plan, s *sources.Sources, m *shop.Machines, c *shop.Changeovers, products *routings.Routings) *Jobs {
	l := orderlist.Read(r, s, products.Place())
	if l == nil {
		return nil
	}
	if !l.CheckColumns() {
		l.Times.Report()
		return nil
	}
	j := &Jobs{
		List: l, r: r, out: out, stepCells: map[int]fault.Place{}, byName: map[string]int{}, machines: m, changeovers: c, timeOn: map[*mapping.Block][][]int{},
		Indices: l.Times.Sibling(), others: l.Times.Sibling().Moments(), unreported: l.Times.Sibling(),
		routings: products, stages: map[string]facts.Operation{}, ownWaits: map[int]bool{}, warnedOfUnused: map[int]bool{},
	}
	j.findMachines()
	j.readRoutings()
	planned, ended := orders.Gather(l, j.stepsAfter)
	j.adviseOnRepeats = sync.OnceValues(func() (string, string) { return orders.AdviseOnRepeats(l, planned) })
	if planned == nil || !j.addOrders(planned, ended, s.Settings) {
		return nil
	}
	for _, order := range ended {
		out.Ended = append(out.Ended, order.Name)
	}
	out.FinishedAt = orders.FinishedAt(ended)
	j.checkLimits()
	j.others.Report()
	l.Describe(&out.Reading)
	doubts.WarnOfUnusedColumns(l.Table, j.FirstTime.Row != 0)
	j.noteRows()
	j.forgetCells()
	return j
}

// forgetCells frees the rows, of which only the numbers are needed from here on.
func (j *Jobs) forgetCells() {
	for _, b := range j.Blocks {
		b.Rows = nil
	}
	for i := range j.rowOf {
		j.rowOf[i].Cells = nil
	}
}

func (j *Jobs) addOrders(planned, ended []orders.Order, s *settings.Settings) (ok bool) {
	rows := 0
	for _, order := range planned {
		rows += len(order.Rows)
	}
	j.out.Jobs, j.rowOf = make([]*facts.Operation, 0, rows), make([]orderlist.Row, 0, rows)
	var hidden table.HiddenRows
	for _, order := range planned {
		first := len(j.out.Jobs)
		for _, row := range order.Rows {
			if j.r.Cancelled() {
				return false
			}
			hidden.Note(row.Row, j.at(row, row.Block.Columns.Name))
			j.checkWidth(row)
			j.checkName(row)
			j.addRow(row, s)
		}
		if len(j.out.Jobs) > first && !j.closeOrder(order, first, s) {
			return false
		}
		j.noteLinks(order, first)
	}
	for _, order := range ended {
		j.noteLinks(order, len(j.rowOf))
	}
	j.noteLastWaits(ended)
	if len(j.out.Jobs) == 0 {
		j.r.Faults.Add(j.WholeSheet(), "There are no jobs, as no row has a time under the %s. Type one, or change that setting.", schema.StageColumns)
		return false
	}
	hidden.Warn(&j.r.Warnings)
	for _, order := range slices.Concat(planned, ended) {
		j.warnOfUnplannedSteps(order)
	}
	j.rankStarted()
	j.warnOfBareTimes()
	j.warnOfOutlier()
	j.machines.WarnOfLooseLists()
	j.limitMachines()
	hasChangeovers := j.changeovers.Store(j.machines, j.firstFamily)
	j.machines.Store()
	if hasChangeovers {
		j.warnOfMissingFamilies()
		j.changeovers.WarnOfBareTimes(j.Times.OtherUnit)
	} else {
		j.routings.DropFamilies()
	}
	j.carryOwnColumns(hasChangeovers)
	return true
}

func (j *Jobs) at(row orderlist.Row, c table.Column) fault.Place { return j.Place(c.Index, row.Number) }

// CellOf returns where a job's row has a column.
func (j *Jobs) CellOf(job int, name schema.Name) fault.Place {
	return j.at(j.rowOf[job], j.rowOf[job].Block.Column(name))
}

func (j *Jobs) noteFirst(first *fault.Place, row orderlist.Row, c table.Column) {
	if first.Row == 0 && table.IsFilled(row.Row, c) {
		*first = j.at(row, c)
	}
}

// checkName reports what is wrong with a row's name, or with the row as a whole.
func (j *Jobs) checkName(row orderlist.Row) {
	c := &row.Block.Columns
	cell, place := row.At(c.Name.Index), j.at(row, c.Name)
	if content.ReportBroken(&j.r.Faults, cell, place) {
		return
	}
	for _, part := range append([]table.Column{c.Name}, row.Block.Joined...) {
		if cell := row.At(part.Index); schema.ExportValues.In(j.out.Version) && (content.IsErrorText(cell) || content.IsNull(cell) && part == c.Name) {
			j.r.Faults.Add(j.at(row, part), "%s stands where the job's name should be. Type the name, or export the list again.", cell.Text)
		}
	}
	if row.Name == "" {
		j.r.Faults.Add(place, "This row has no job name. Type one, or clear the row.")
		return
	}
	if cell.Kind == grid.Date {
		j.r.Warnings.Add(place, "Excel holds this job's name as a date, %s. If that is wrong, set the cell's format to Text and type it again.", row.Name)
	}
	if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return c.Struck && row.Block.Uses(c.Col) }) {
		j.r.Warnings.Add(place, "This row is struck through, and is planned like the rest. Delete it if it should not be.")
	}
}

// Named returns the first job with this name.
func (j *Jobs) Named(name string) (job int, ok bool) {
	job, ok = j.byName[spelling.Key(name)]
	return job, ok
}

// Find returns the job that a cell of another sheet names, given how the cell is shown.
func (j *Jobs) Find(cell grid.Cell, shown string) (job int, ok bool) {
	const mostDigits = 20
	job, ok = j.Named(shown)
	// Typing 007 into a General cell leaves the number 7.
	for padded := cell.Label(); !ok && cell.Kind == grid.Number && len(padded) <= mostDigits; padded = "0" + padded {
		job, ok = j.byName[padded]
	}
	return job, ok
}
