package positions

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/jobs"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

var thetaLayout = table.Layout{Required: []schema.Name{schema.Job}, ByPosition: true}

// thetaSheet reads the time matrix. A sheet with no times, only x marks, forbids
// those positions whatever the source of times.
type thetaSheet struct {
	*table.Table
	r       *values.Reader
	out     *draft.Plan
	orders  *jobs.Jobs
	columns []table.Column // by position less one
	surplus int            // the first column beyond the last position, until a warning names it
	rowOf   []int          // by job
	times   *values.Numbers
	// unmatched is what is wrong with the sheet's shape, which matters only if it holds anything.
	unmatched, unused fault.List
}

// readTheta returns the first cell with a time in it, or the zero place if there is none.
// If the matrix is to be used, it fills in the jobs' times.
func readTheta(r *values.Reader, out *draft.Plan, s *settings.Settings, orders *jobs.Jobs) (firstTime fault.Place) {
	sheet, ok := r.OptionalSheet(schema.Theta)
	if !ok || orders == nil {
		return fault.Place{}
	}
	t := r.OpenTable(sheet, thetaLayout)
	defer t.Close()
	wanted := s.Source.Value == schema.Auto.String() || s.Source.Value == string(solver.Matrix)
	if !t.Complete() && !wanted && len(t.Ahead) > 1 {
		r.Warnings.Add(t.WholeSheet(), "Not used: it does not have the header row of a %s sheet.", schema.Theta)
	}
	if t.Empty || !t.Complete() && !wanted || t.IsPlannersOwn(schema.Theta) || !t.Usable() {
		return fault.Place{}
	}
	if isChangeoverMatrix(t) {
		r.Warnings.Add(t.WholeSheet(), "Not used: its corner says From, so it looks like changeovers and not times by position. If so, rename it %s.", schema.Changeovers)
		return fault.Place{}
	}
	t.TakeUnitsRow()
	n := len(out.Jobs)
	m := &thetaSheet{Table: t, r: r, out: out, orders: orders, rowOf: make([]int, n), times: r.Numbers(t.Sheet)}
	m.findColumns(n)

	marked := false
	for row := range t.WithoutTotals(m.columns[0]) {
		if firstTime.Row == 0 {
			firstTime = m.firstTimeIn(row)
		}
		switch {
		case firstTime.Row != 0 && (!wanted || out.IsRouted()):
			m.forgetMarks()
			return firstTime
		case firstTime.Row != 0 && n > solver.MaxAssignmentJobs:
			r.Fatal = facts.TooManyToAssign(t.WholeSheet(), n)
			return firstTime
		}
		m.readRow(row, firstTime.Row != 0)
		marked = marked || slices.ContainsFunc(row.Cells, content.IsForbidden)
	}
	if firstTime.Row != 0 {
		m.checkComplete()
		m.times.Report()
	}
	if firstTime.Row != 0 || marked {
		r.Faults.Take(&m.unmatched)
		r.Warnings.Take(&m.unused)
		r.WarnIfVague(sheet, schema.Theta)
	}
	return firstTime
}

func isChangeoverMatrix(t *table.Table) bool {
	corner := parse.NewLabel(t.Row.At(t.Column(schema.Job).Index).Text)
	return corner.Is(schema.Corner) && !parse.NewLabel(t.Sheet).Is(schema.Theta[:2])
}

func (m *thetaSheet) findColumns(n int) {
	m.columns = make([]table.Column, n)
	for _, c := range m.Positions {
		place := m.Place(c.Index, m.Row.Number)
		switch {
		case c.Position == 0:
			m.unmatched.Add(place, "There is no position 0. Head the columns 1, 2, 3 and so on.")
		case c.Position > n:
			m.surplus = cmp.Or(m.surplus, c.Index)
		case m.columns[c.Position-1].Index != 0:
			m.unmatched.Add(place, "Position %d heads two columns, this and %s. Keep one.", c.Position, m.Place(m.columns[c.Position-1].Index, m.Row.Number))
		default:
			c.Unit = cmp.Or(c.Unit, m.Column(schema.Job).Unit)
			m.columns[c.Position-1] = c.Column
		}
	}
}

func (m *thetaSheet) firstTimeIn(row grid.Row) fault.Place {
	for _, c := range m.Positions {
		if cell := row.At(c.Index); cell.Kind != grid.Blank && !content.IsForbidden(cell) {
			return m.Place(c.Index, row.Number)
		}
	}
	return fault.Place{}
}

// jobIn returns the job that a row is for, if it is one that has no row yet.
func (m *thetaSheet) jobIn(row grid.Row) (job int, ok bool) {
	col := m.Column(schema.Job).Index
	cell, place := row.At(col), m.Place(col, row.Number)
	if content.ReportBroken(&m.unmatched, cell, place) {
		return 0, false
	}
	name := m.r.Grid.Display(cell)
	job, ok = m.orders.Find(cell, name)
	switch {
	case cell.Kind == grid.Blank:
		m.unused.Add(place, "Not used: this row has no job name.")
	case !ok:
		m.unused.Add(place, "Not used: %s is not on the %s sheet.", words.Quote(name), m.orders.Sheet)
	case m.rowOf[job] != 0:
		m.unmatched.Add(place, "Job %s has two rows, this and %s. Keep one.", words.Quote(name), m.Place(col, m.rowOf[job]))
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
		m.unused.Add(m.Place(m.surplus, row.Number), "Not used: positions beyond %d, the number of jobs.", len(m.columns))
		m.surplus = 0
	}
	job := m.out.Jobs[i]
	if holdsTimes {
		job.Theta = make([]float64, len(m.columns))
	} else if len(row.Cells) == 1 {
		return
	}
	for r, c := range m.columns {
		switch {
		case c.Index == 0:
		case content.IsForbidden(row.At(c.Index)):
			if job.Forbidden = append(job.Forbidden, r+1); len(job.Forbidden) == 1 {
				m.out.Jobs[i].LimitCells = append(m.out.Jobs[i].LimitCells, m.Place(c.Index, row.Number))
			}
		case holdsTimes:
			job.Theta[r], _ = m.times.Read(row, c, values.ProcessingTime)
		}
	}
}

// forgetMarks undoes the rows read before the sheet turned out to be an unused matrix.
func (m *thetaSheet) forgetMarks() {
	for i := range m.out.Jobs {
		if job := m.out.Jobs[i]; len(job.Forbidden) > 0 {
			cells := m.out.Jobs[i].LimitCells
			job.Forbidden, m.out.Jobs[i].LimitCells = nil, cells[:len(cells)-1]
		}
	}
}

func (m *thetaSheet) checkComplete() {
	if missing := positionsWithout(m.columns); len(missing) > 0 {
		before := m.Column(schema.Job)
		if missing[0] > 1 {
			before = m.columns[missing[0]-2]
		}
		m.unmatched.Add(m.Place(before.Index+1, m.Row.Number), "There is no column for %s. With %s, head the columns 1 to %d.",
			words.Positions(missing), words.Count(len(m.columns), "job"), len(m.columns))
	}
	for i := range m.out.Jobs {
		job := m.out.Jobs[i]
		switch first, named := m.orders.Named(job.Order.Name); {
		case !named || first != i: // its name is at fault already
		case m.rowOf[i] == 0:
			m.unmatched.Add(m.orders.CellOf(i, schema.Job),
				"Job %s has no row on the %s sheet. Add one with its time in every position.", words.Quote(job.Order.Name), m.Sheet)
		case job.Theta == nil: // its row came before the first time, so it holds only marks and blanks
			job.Theta = make([]float64, len(m.columns))
			for r, c := range m.columns {
				if c.Index != 0 && !slices.Contains(job.Forbidden, r+1) {
					m.times.Read(grid.Row{Number: m.rowOf[i]}, c, values.ProcessingTime)
				}
			}
		}
	}
}
