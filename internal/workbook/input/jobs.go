package input

import (
	"slices"
	"sync"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

// jobsSheet is what the order list says beyond the jobs themselves.
type jobsSheet struct {
	*list
	rowOf     []listRow      // by job
	byName    map[string]int // by NameKey
	unitGiven bool           // whether the Time unit setting is
	joinNames func() string  // returns the setting that would tell an order's lines apart, if any would

	// Whether times and learning indices are used depends on the other sheets.
	times, indices                                  *numbers
	firstTime, firstTimeOn, firstIndex, firstFamily fault.Place
	others                                          *moments

	unheard        *numbers // for cells that only check others
	warnedOfPieces bool

	machines    *machines
	changeovers *changeovers
	timeOn      map[*block][]int // the machine of each of a block's Time on columns, or -1
}

// readJobs returns nil if there are no jobs.
func (r *reading) readJobs(s *settings, m *machines, c *changeovers) *jobsSheet {
	f := r.openJobsFile(s.text(schema.JobsFile))
	if f == nil {
		return nil
	}
	defer r.use(f)()
	l := r.readList(s)
	if l == nil {
		return nil
	}
	j := newJobsSheet(l, s)
	j.machines, j.changeovers = m, c
	named := true
	for _, b := range l.blocks {
		named = j.checkColumns(b) && named
	}
	if !named {
		j.times.report()
		return nil
	}
	if !j.addJobs(s) {
		return nil
	}
	j.checkLimits()
	j.others.report()
	j.describeColumns()
	j.warnOfUnusedColumns()
	slices.SortStableFunc(r.input.Reading.Skipped, func(a, b fault.Fault) int { return a.Place.Row - b.Place.Row })
	j.forgetCells()
	return j
}

// forgetCells frees the rows, of which only the numbers are needed from here on.
func (j *jobsSheet) forgetCells() {
	for _, b := range j.blocks {
		b.rows = nil
	}
	for i := range j.rowOf {
		j.rowOf[i].Cells = nil
	}
}

func newJobsSheet(l *list, s *settings) *jobsSheet {
	j := &jobsSheet{
		list: l, byName: map[string]int{}, unitGiven: s.entry(schema.TimeUnit).given(),
		times: l.numbers(), indices: l.numbers(), others: l.moments(), unheard: l.numbers(), timeOn: map[*block][]int{},
	}
	j.joinNames = sync.OnceValue(func() string {
		if title, ok := l.blocks[0].only(j.rowOf).guessJoin(); ok {
			return pointAt(schema.Job, title)
		}
		return ""
	})
	return j
}

func (j *jobsSheet) addJobs(s *settings) (ok bool) {
	rows := j.jobRows()
	j.rowOf = j.withoutSkippedStatuses(rows)
	switch first := j.place(j.column(schema.Job).index, j.row.Number+1); {
	case len(j.rowOf) > schema.MaxJobs:
		j.r.fatal = j.tooManyJobs(j.rowOf)
		return false
	case len(rows) == 0:
		j.r.faults.Add(first, "There are no jobs. List one job in each row under the header.")
		return false
	case len(j.rowOf) == 0:
		j.r.faults.Suggest(assignment(schema.SkipStatuses, ""), first, "There are no jobs left, as %s leaves out every row. Change that setting.", schema.SkipStatuses)
		return false
	}
	p := &j.r.input.Problem
	p.Jobs = make([]solver.Job, len(j.rowOf))
	j.findMachines()
	var hidden hiddenRows
	for i, row := range j.rowOf {
		if err := j.r.ctx.Err(); err != nil {
			j.r.fatal = err
			return false
		}
		hidden.note(row.Row, j.at(row, row.block.columns.name))
		j.checkWidth(row)
		j.readName(i)
		j.readPosition(i, s.learningIndex.value)
		if j.r.input.Version > 1 {
			j.readShop(i)
		}
		j.readTime(i)
	}
	hidden.warn(&j.r.warnings)
	j.warnOfBareTimes()
	j.warnOfOutlier()
	j.machines.warnOfLooseLists()
	j.limitMachines()
	hasChangeovers := j.changeovers.store(p, j.machines, j.firstFamily)
	j.machines.store(p)
	if hasChangeovers {
		j.warnOfMissingFamilies()
		j.warnOfBareChangeovers()
	}
	j.carryOwnColumns(hasChangeovers)
	return true
}

func (j *jobsSheet) at(row listRow, c column) fault.Place { return j.place(c.index, row.Number) }

func (j *jobsSheet) cellOf(job int, name schema.Name) fault.Place {
	return j.at(j.rowOf[job], j.rowOf[job].block.column(name))
}

func (j *jobsSheet) noteFirst(first *fault.Place, row listRow, c column) {
	if first.Row == 0 && isFilled(row.Row, c) {
		*first = j.at(row, c)
	}
}

func (j *jobsSheet) readName(i int) {
	row := j.rowOf[i]
	c := &row.block.columns
	cell, place := row.At(c.name.index), j.at(row, c.name)
	if reportBroken(&j.r.faults, cell, place) {
		return
	}
	if row.name == "" {
		j.r.faults.Add(place, "This row has no job name. Type one, or clear the row.")
		return
	}
	j.r.input.Problem.Jobs[i].Name = row.name
	if cell.Kind == grid.Date {
		j.r.warnings.Add(place, "Excel holds this job's name as a date, %s. If that is wrong, set the cell's format to Text and type it again.", row.name)
	}
	if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return c.Struck && row.block.known(c.Col) }) {
		j.r.warnings.Add(place, "This row is struck through, and is planned like the rest. Delete it if it should not be.")
	}
	key := NameKey(row.name)
	if first, listed := j.byName[key]; listed {
		j.r.faults.Suggest(j.joinNames(), place, "Job %s is listed twice, here and in %s. Give each job its own name.", words.Quote(row.name), j.cellOf(first, schema.Job))
	} else {
		j.byName[key] = i
	}
}
