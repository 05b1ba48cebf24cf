package input

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

var jobsLayout = layout{
	required: []schema.Name{schema.Job},
	optional: []schema.Name{schema.ProcessingTime, schema.LearningIndex, schema.Pin, schema.Earliest, schema.Latest},
}

// jobsSheet is what the Jobs sheet says beyond the jobs themselves.
type jobsSheet struct {
	*table
	rowOf  []int
	byName map[string]int // by nameKey
	own    []int          // the columns of input.Own

	// Whether times and learning indices are used depends on the other sheets.
	times, indices        *numbers
	firstTime, firstIndex fault.Place
	limits                *numbers
}

// readJobs returns nil if there are no jobs.
func (r *reading) readJobs(s *settings) *jobsSheet {
	sheet, ok := r.requireSheet(schema.Jobs, schema.Job, schema.ProcessingTime)
	if !ok {
		return nil
	}
	t := r.openTable(sheet, jobsLayout)
	defer t.close()
	if !t.usable() {
		return nil
	}
	t.takeUnitsRow()
	j := &jobsSheet{table: t, byName: map[string]int{}, times: t.numbers(), indices: t.numbers(), limits: t.numbers()}
	j.findOwnColumns()
	for row := range t.withoutTotals(t.column(schema.ProcessingTime)) {
		if j.addJob(row, s); len(j.rowOf) > schema.MaxJobs {
			r.fatal = tooManyJobs(sheet)
			return nil
		}
	}
	if len(j.rowOf) == 0 {
		r.faults.Add(t.place(t.column(schema.Job).index, t.row.Number+1), "There are no jobs. List one job in each row under the header.")
		return nil
	}
	j.checkLimits()
	j.limits.report()
	return j
}

func (j *jobsSheet) findOwnColumns() {
	for _, cell := range j.row.Cells {
		if !j.known(cell.Col) {
			j.own = append(j.own, cell.Col)
			j.r.input.Own = append(j.r.input.Own, plan.OwnColumn{Header: j.r.grid.Display(cell)})
		}
	}
	for _, name := range jobsLayout.optional[1:] {
		if cell, ok := j.misspelt(name); ok && j.column(name).index == 0 {
			j.r.warnings.Add(j.place(cell.Col, j.row.Number), "%s is taken for a column of your own. If it means %s, head it so.", words.Quote(cell.Text), name)
		}
	}
}

func (j *jobsSheet) addJob(row grid.Row, s *settings) {
	name, ok := j.nameIn(row)
	if !ok {
		return
	}
	index := len(j.rowOf)
	job := solver.Job{Name: name, LearningIndex: s.learningIndex.value}
	if c := j.column(schema.ProcessingTime); c.index != 0 {
		job.Time, _ = j.times.read(row, c, processingTime)
		j.noteFirst(&j.firstTime, row, c)
	}
	if own, ok := j.indices.optional(row, j.column(schema.LearningIndex), learningIndex); ok {
		job.LearningIndex = own
	}
	j.noteFirst(&j.firstIndex, row, j.column(schema.LearningIndex))
	limit := func(name schema.Name) int {
		c := j.column(name)
		position, ok := j.limits.optional(row, c, positionNumber)
		if ok {
			j.r.input.LimitCells[index] = append(j.r.input.LimitCells[index], j.place(c.index, row.Number))
		}
		return int(position)
	}
	job.Pin, job.Earliest, job.Latest = limit(schema.Pin), limit(schema.Earliest), limit(schema.Latest)

	for i, col := range j.own {
		own := &j.r.input.Own[i]
		own.Values = append(own.Values, j.ownValue(row, col))
	}
	j.rowOf = append(j.rowOf, row.Number)
	j.r.input.Problem.Jobs = append(j.r.input.Problem.Jobs, job)
}

func (j *jobsSheet) noteFirst(first *fault.Place, row grid.Row, c column) {
	if first.Row == 0 && row.At(c.index).Kind != grid.Blank {
		*first = j.place(c.index, row.Number)
	}
}

// nameIn returns the row's job name, and whether the row is a job at all.
func (j *jobsSheet) nameIn(row grid.Row) (name string, isJob bool) {
	col := j.column(schema.Job).index
	cell, place := row.At(col), j.place(col, row.Number)
	if cell.Kind == grid.Blank {
		// Formulas filled down past the last job give zeros.
		isTyped := func(c grid.Cell) bool { return !c.Formula || c.Kind == grid.Text || c.Number != 0 }
		if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return j.known(c.Col) && isTyped(c) }) {
			j.r.faults.Add(place, "This row has no job name. Type one, or clear the row.")
			return "", true
		}
		if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return !c.Formula && slices.Contains(j.own, c.Col) }) {
			j.r.warnings.Add(place, "This row has no job name and no time, so it is skipped.")
		}
		return "", false
	}
	if reportBroken(&j.r.faults, cell, place) {
		return "", true
	}
	if cell.Kind == grid.Text {
		name = strings.TrimFunc(strings.ReplaceAll(cell.Text, "\u00a0", " "), grid.IsInvisible)
	} else {
		name = j.r.grid.Display(cell)
	}
	if cell.Kind == grid.Date {
		j.r.warnings.Add(place, "Excel holds this job's name as a date, %s. If that is wrong, set the cell's format to Text and type it again.", name)
	}
	key := nameKey(name)
	if first, listed := j.byName[key]; listed {
		j.r.faults.Add(place, "Job %s is listed twice, here and in %s. Give each job its own name.", words.Quote(name), j.place(col, j.rowOf[first]))
	} else {
		j.byName[key] = len(j.rowOf)
	}
	return name, true
}

// nameKey is what makes two job names the same. Like Excel's lookups, it ignores case.
func nameKey(name string) string {
	return strings.ToLower(words.Line(strings.TrimFunc(norm.NFKC.String(name), grid.IsInvisible)))
}

func (j *jobsSheet) ownValue(row grid.Row, col int) plan.Value {
	switch cell := row.At(col); {
	case cell.Numeric():
		return plan.Value{Kind: plan.OwnNumber, Text: j.r.grid.Display(cell), Number: cell.Number, Format: cell.Format}
	case cell.Kind == grid.Uncalculated:
		j.r.warnings.Add(j.place(col, row.Number), "This formula has no stored value, so it is blank in the schedule. Open the workbook in Excel and save it.")
		return plan.Value{}
	default:
		return plan.Value{Text: cell.Text}
	}
}

// checkLimits finds the limits that lie beyond the last position. A Latest there is harmless.
func (j *jobsSheet) checkLimits() {
	n := len(j.rowOf)
	check := func(job, position int, name schema.Name) {
		if position > n {
			j.r.faults.Add(j.place(j.column(name).index, j.rowOf[job]), "There is no position %d with %s. Type a position from 1 to %d.",
				position, words.Count(n, "job"), n)
		}
	}
	for i, job := range j.r.input.Problem.Jobs {
		check(i, job.Pin, schema.Pin)
		check(i, job.Earliest, schema.Earliest)
	}
}
