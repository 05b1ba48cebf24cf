package input

import (
	"slices"
	"sync"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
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
	return j
}

// readList returns the whole order list with its columns settled, or nil.
func (r *reading) readList(s *settings) *list {
	m := newMeanings(s)
	sheet, ok := r.chooseSheet(s, m)
	if !ok || r.fatal != nil {
		return nil
	}
	if (r.jobsFile != nil || !parse.NewLabel(sheet.Name).Is(schema.Jobs)) && r.isTooLong(sheet) {
		r.fatal = tooManyJobs(r.sheetPlace(sheet).Sheet)
		return nil
	}
	l := r.openList(sheet, m)
	defer l.close()
	r.input.Reading.Sheet = sheet.Name
	if l.header == nil {
		r.faults.Suggest(pointAt(schema.Job, anyHeader), l.wholeSheet(), "No header row was found. Head the columns %s and %s.", schema.Job, schema.ProcessingTime)
		return nil
	}
	if !l.gather(mostRows) {
		r.fatal = tooManyJobs(l.sheet)
	}
	if r.fatal != nil {
		return nil
	}
	if l.otherTable.Row != 0 {
		r.warnings.Add(l.otherTable, "Not used: this looks like another list. The jobs are read from under row %d.", l.row.Number)
	}
	l.settleColumns()
	l.settleText(s)
	return l
}

// settleText prepares for numbers and dates that are text and could mean two things.
func (l *list) settleText(s *settings) {
	marks := map[string]parse.Mark{schema.Point.String(): '.', schema.Comma.String(): ','}
	l.marks.chosen = marks[s.choice(schema.DecimalMark, schema.DecimalMarks).value]
	l.marks.survey = func() {
		for _, b := range l.blocks {
			for _, c := range append(b.durationColumns(), b.column(schema.Quantity)) {
				for _, row := range b.rows {
					if cell := row.At(c.index); cell.Kind == grid.Text {
						numeral, _, _ := parse.Quantity(cell.Text)
						l.marks.note(numeral)
					}
				}
			}
		}
	}
	orders := map[string]parse.DateOrder{schema.DayFirst.String(): parse.DayFirst, schema.MonthFirst.String(): parse.MonthFirst}
	if order, chosen := orders[s.choice(schema.DateOrder, schema.DateOrders).value]; chosen {
		l.r.dateOrders[l.sheet] = order
	}
}

func newJobsSheet(l *list, s *settings) *jobsSheet {
	j := &jobsSheet{
		list: l, byName: map[string]int{}, unitGiven: s.entry(schema.TimeUnit).given(),
		times: l.numbers(), indices: l.numbers(), others: l.moments(), unheard: l.numbers(), timeOn: map[*block][]int{},
	}
	j.joinNames = sync.OnceValue(func() string {
		if title, ok := l.blocks[0].guessJoin(); ok {
			return pointAt(schema.Job, title)
		}
		return ""
	})
	return j
}

func (j *jobsSheet) addJobs(s *settings) (ok bool) {
	rows := j.jobRows()
	j.rowOf = j.withoutSkippedStatuses(rows, s.text(schema.SkipStatuses))
	switch first := j.place(j.column(schema.Job).index, j.row.Number+1); {
	case len(j.rowOf) > schema.MaxJobs:
		j.r.fatal = tooManyJobs(j.sheet)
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
		hidden.note(row.Row, j.at(row, row.block.columns.name))
		j.readName(i)
		j.readPosition(i, s.learningIndex.value)
		if j.r.input.Version > 1 {
			j.readShop(i)
		}
		j.readTime(i)
	}
	hidden.warn(&j.r.warnings)
	j.warnOfBareTimes()
	j.limitMachines()
	hasChangeovers := j.changeovers.store(p, j.machines, j.firstFamily)
	j.machines.store(p)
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
	if cell.Struck || row.At(c.measure.index).Struck {
		j.r.warnings.Add(place, "This row is struck through, and is planned like the rest. Delete it if it should not be.")
	}
	key := NameKey(row.name)
	if first, listed := j.byName[key]; listed {
		j.r.faults.Suggest(j.joinNames(), place, "Job %s is listed twice, here and in %s. Give each job its own name.", words.Quote(row.name), j.cellOf(first, schema.Job))
	} else {
		j.byName[key] = i
	}
}

// readPosition reads what depends on a job's position: its learning and its limits.
func (j *jobsSheet) readPosition(i int, usualIndex float64) {
	job, row := &j.r.input.Problem.Jobs[i], j.rowOf[i]
	c := &row.block.columns
	job.LearningIndex = usualIndex
	if own, ok := j.indices.optional(row.Row, c.learningIndex, learningIndex); ok {
		job.LearningIndex = own
	}
	j.noteFirst(&j.firstIndex, row, c.learningIndex)
	limit := func(c column) int {
		position, ok := j.others.optional(row.Row, c, positionNumber)
		if ok {
			j.noteLimit(i, j.at(row, c))
		}
		return int(position)
	}
	job.Pin, job.Earliest, job.Latest = limit(c.pin), limit(c.earliest), limit(c.latest)
}

func (j *jobsSheet) noteLimit(job int, place fault.Place) {
	j.r.input.LimitCells[job] = append(j.r.input.LimitCells[job], place)
}

// checkLimits finds the limits that lie beyond the last position. A Latest there is harmless.
func (j *jobsSheet) checkLimits() {
	n := len(j.rowOf)
	check := func(job, position int, name schema.Name) {
		if position > n {
			j.r.faults.Add(j.cellOf(job, name), "There is no position %d with %s. Type a position from 1 to %d.", position, words.Count(n, "job"), n)
		}
	}
	for i := range j.rowOf {
		check(i, j.r.input.Problem.Jobs[i].Pin, schema.Pin)
		check(i, j.r.input.Problem.Jobs[i].Earliest, schema.Earliest)
	}
}
