package input

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

var thetaLayout = layout{required: []schema.Name{schema.Job}, byPosition: true}

// thetaSheet reads the time matrix. A sheet with no times, only x marks, forbids
// those positions whatever the source of times.
type thetaSheet struct {
	*table
	jobs    *jobsSheet
	columns []column // by position less one
	surplus int      // the first column beyond the last position, until a warning names it
	rowOf   []int    // by job
	times   *numbers
	// unmatched is what is wrong with the sheet's shape, which matters only if it holds anything.
	unmatched, unused fault.List
}

// readTheta returns the first cell with a time in it, or the zero place if there is none.
// If the matrix is to be used, it fills in the jobs' times.
func (r *reading) readTheta(s *settings, jobs *jobsSheet) (firstTime fault.Place) {
	sheet, ok := r.optionalSheet(schema.Theta)
	if !ok || jobs == nil {
		return fault.Place{}
	}
	t := r.openTable(sheet, thetaLayout)
	defer t.close()
	wanted := s.source.value == schema.Auto.String() || s.source.value == string(solver.Matrix)
	if !t.complete() && !wanted && len(t.ahead) > 1 {
		r.warnings.Add(t.wholeSheet(), "Not used: it does not have the header row of a %s sheet.", schema.Theta)
	}
	if t.empty || !t.complete() && !wanted || t.isPlannersOwn(schema.Theta) || !t.usable() {
		return fault.Place{}
	}
	if t.isChangeoverMatrix() {
		r.warnings.Add(t.wholeSheet(), "Not used: its corner says From, so it looks like changeovers and not times by position. If so, rename it %s.", schema.Changeovers)
		return fault.Place{}
	}
	t.takeUnitsRow()
	n := len(jobs.rowOf)
	m := &thetaSheet{table: t, jobs: jobs, rowOf: make([]int, n), times: t.numbers()}
	m.findColumns(n)

	marked := false
	for row := range t.withoutTotals(m.columns[0]) {
		if firstTime.Row == 0 {
			firstTime = m.firstTimeIn(row)
		}
		switch {
		case firstTime.Row != 0 && !wanted:
			m.forgetMarks()
			return firstTime
		case firstTime.Row != 0 && n > solver.MaxAssignmentJobs:
			r.fatal = plan.TooManyToAssign(t.wholeSheet(), n)
			return firstTime
		}
		m.readRow(row, firstTime.Row != 0)
		marked = marked || slices.ContainsFunc(row.Cells, isForbidden)
	}
	if firstTime.Row != 0 {
		m.checkComplete()
		m.times.report()
	}
	if firstTime.Row != 0 || marked {
		r.faults.Take(&m.unmatched)
		r.warnings.Take(&m.unused)
		r.warnIfVague(sheet, schema.Theta)
	}
	return firstTime
}

func (t *table) isChangeoverMatrix() bool {
	corner := parse.NewLabel(t.row.At(t.column(schema.Job).index).Text)
	return corner.Is(schema.Corner) && !parse.NewLabel(t.sheet).Is(schema.Theta[:2])
}

func (m *thetaSheet) findColumns(n int) {
	m.columns = make([]column, n)
	for _, c := range m.positions {
		place := m.place(c.index, m.row.Number)
		switch {
		case c.position == 0:
			m.unmatched.Add(place, "There is no position 0. Head the columns 1, 2, 3 and so on.")
		case c.position > n:
			m.surplus = cmp.Or(m.surplus, c.index)
		case m.columns[c.position-1].index != 0:
			m.unmatched.Add(place, "Position %d heads two columns, this and %s. Keep one.", c.position, m.place(m.columns[c.position-1].index, m.row.Number))
		default:
			c.unit = cmp.Or(c.unit, m.column(schema.Job).unit)
			m.columns[c.position-1] = c.column
		}
	}
}

func (m *thetaSheet) firstTimeIn(row grid.Row) fault.Place {
	for _, c := range m.positions {
		if cell := row.At(c.index); cell.Kind != grid.Blank && !isForbidden(cell) {
			return m.place(c.index, row.Number)
		}
	}
	return fault.Place{}
}

// jobIn returns the job that a row is for, if it is one that has no row yet.
func (m *thetaSheet) jobIn(row grid.Row) (job int, ok bool) {
	col := m.column(schema.Job).index
	cell, place := row.At(col), m.place(col, row.Number)
	if reportBroken(&m.unmatched, cell, place) {
		return 0, false
	}
	name := m.r.grid.Display(cell)
	job, ok = m.jobs.find(cell)
	switch {
	case cell.Kind == grid.Blank:
		m.unused.Add(place, "Not used: this row has no job name.")
	case !ok:
		m.unused.Add(place, "Not used: %s is not on the %s sheet.", words.Quote(name), m.jobs.sheet)
	case m.rowOf[job] != 0:
		m.unmatched.Add(place, "Job %s has two rows, this and %s. Keep one.", words.Quote(name), m.place(col, m.rowOf[job]))
	default:
		return job, true
	}
	return 0, false
}

func (m *thetaSheet) readRow(row grid.Row, holdsTimes bool) {
	i, ok := m.jobIn(row)
	if !ok {
		return
	}
	m.rowOf[i] = row.Number
	if row.At(m.surplus).Kind != grid.Blank {
		m.unused.Add(m.place(m.surplus, row.Number), "Not used: positions beyond %d, the number of jobs.", len(m.columns))
		m.surplus = 0
	}
	job := &m.r.input.Problem.Jobs[i]
	if holdsTimes {
		job.Theta = make([]float64, len(m.columns))
	} else if len(row.Cells) == 1 {
		return
	}
	for r, c := range m.columns {
		switch {
		case c.index == 0:
		case isForbidden(row.At(c.index)):
			if job.Forbidden = append(job.Forbidden, r+1); len(job.Forbidden) == 1 {
				m.r.input.LimitCells[i] = append(m.r.input.LimitCells[i], m.place(c.index, row.Number))
			}
		case holdsTimes:
			job.Theta[r], _ = m.times.read(row, c, processingTime)
		}
	}
}

// forgetMarks undoes the rows read before the sheet turned out to be an unused matrix.
func (m *thetaSheet) forgetMarks() {
	for i := range m.r.input.Problem.Jobs {
		if job := &m.r.input.Problem.Jobs[i]; len(job.Forbidden) > 0 {
			cells := m.r.input.LimitCells[i]
			job.Forbidden, m.r.input.LimitCells[i] = nil, cells[:len(cells)-1]
		}
	}
}

func (m *thetaSheet) checkComplete() {
	if missing := positionsWithout(m.columns); len(missing) > 0 {
		before := m.column(schema.Job)
		if missing[0] > 1 {
			before = m.columns[missing[0]-2]
		}
		m.unmatched.Add(m.place(before.index+1, m.row.Number), "There is no column for %s. With %s, head the columns 1 to %d.",
			words.Positions(missing), words.Count(len(m.columns), "job"), len(m.columns))
	}
	for i := range m.r.input.Problem.Jobs {
		job := &m.r.input.Problem.Jobs[i]
		switch first, named := m.jobs.byName[NameKey(job.Name)]; {
		case !named || first != i: // its name is at fault already
		case m.rowOf[i] == 0:
			m.unmatched.Add(m.jobs.cellOf(i, schema.Job),
				"Job %s has no row on the %s sheet. Add one with its time in every position.", words.Quote(job.Name), m.sheet)
		case job.Theta == nil: // its row came before the first time, so it holds only marks and blanks
			job.Theta = make([]float64, len(m.columns))
			for r, c := range m.columns {
				if c.index != 0 && !slices.Contains(job.Forbidden, r+1) {
					m.times.read(grid.Row{Number: m.rowOf[i]}, c, processingTime)
				}
			}
		}
	}
}
