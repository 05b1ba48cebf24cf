// Package jobs turns the rows of the order list into the plan's jobs.
package jobs

import (
	"slices"
	"sync"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// Jobs ties the plan's jobs to their rows on the order list.
type Jobs struct {
	*orderlist.List
	r         *values.Reader
	out       *draft.Plan
	rowOf     []orderlist.Row // by job
	byName    map[string]int  // by NameKey
	joinNames func() string   // returns the setting that would tell an order's lines apart, if any would

	// Whether times and learning indices are used depends on the other sheets.
	Indices                                         *values.Numbers
	FirstTime, FirstTimeOn, FirstIndex, firstFamily fault.Place
	others                                          *values.Moments

	unreported     *values.Numbers // for cells that only check others
	warnedOfPieces bool

	machines    *shop.Machines
	changeovers *shop.Changeovers
	timeOn      map[*orderlist.Block][]int // the machine of each of a block's Time on columns, or -1
}

// Read puts the order list's jobs in the plan, with their machines and changeovers. It returns nil if there are none.
func Read(r *values.Reader, out *draft.Plan, s *settings.Settings, m *shop.Machines, c *shop.Changeovers) *Jobs {
	l := orderlist.Read(r, s)
	if l == nil {
		return nil
	}
	if !l.CheckColumns() {
		l.Times.Report()
		return nil
	}
	j := &Jobs{
		List: l, r: r, out: out, rowOf: l.JobRows(), byName: map[string]int{}, machines: m, changeovers: c, timeOn: map[*orderlist.Block][]int{},
		Indices: l.Times.Sibling(), others: l.Times.Sibling().Moments(), unreported: l.Times.Sibling(),
	}
	j.joinNames = sync.OnceValue(func() string { return l.SuggestJoin(j.rowOf) })
	if j.rowOf == nil || !j.addJobs(s) {
		return nil
	}
	j.checkLimits()
	j.others.Report()
	l.Describe(&out.Reading)
	l.WarnOfUnusedColumns(j.FirstTime.Row != 0)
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

func (j *Jobs) addJobs(s *settings.Settings) (ok bool) {
	p := &j.out.Problem
	p.Jobs = make([]solver.Job, len(j.rowOf))
	j.findMachines()
	var hidden table.HiddenRows
	for i, row := range j.rowOf {
		if j.r.Cancelled() {
			return false
		}
		hidden.Note(row.Row, j.at(row, row.Block.Columns.Name))
		j.checkWidth(row)
		j.readName(i)
		j.readPosition(i, s.LearningIndex.Value)
		if j.out.Version > 1 {
			j.readShop(i)
		}
		j.readTime(i)
	}
	hidden.Warn(&j.r.Warnings)
	j.warnOfBareTimes()
	j.warnOfOutlier()
	j.machines.WarnOfLooseLists()
	j.limitMachines()
	hasChangeovers := j.changeovers.Store(p, j.machines, j.firstFamily)
	j.machines.Store(p)
	if hasChangeovers {
		j.warnOfMissingFamilies()
		j.changeovers.WarnOfBareTimes(j.Times.OtherUnit)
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

func (j *Jobs) readName(i int) {
	row := j.rowOf[i]
	c := &row.Block.Columns
	cell, place := row.At(c.Name.Index), j.at(row, c.Name)
	if content.ReportBroken(&j.r.Faults, cell, place) {
		return
	}
	if row.Name == "" {
		j.r.Faults.Add(place, "This row has no job name. Type one, or clear the row.")
		return
	}
	j.out.Problem.Jobs[i].Name = row.Name
	if cell.Kind == grid.Date {
		j.r.Warnings.Add(place, "Excel holds this job's name as a date, %s. If that is wrong, set the cell's format to Text and type it again.", row.Name)
	}
	if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return c.Struck && row.Block.Known(c.Col) }) {
		j.r.Warnings.Add(place, "This row is struck through, and is planned like the rest. Delete it if it should not be.")
	}
	key := plan.NameKey(row.Name)
	if first, listed := j.byName[key]; listed {
		j.r.Faults.Suggest(j.joinNames(), place, "Job %s is listed twice, here and in %s. Give each job its own name.", words.Quote(row.Name), j.CellOf(first, schema.Job))
	} else {
		j.byName[key] = i
	}
}

// Named returns the first job with this name.
func (j *Jobs) Named(name string) (job int, ok bool) {
	job, ok = j.byName[plan.NameKey(name)]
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
