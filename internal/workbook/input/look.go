package input

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// Look surveys the workbook b, which is the file at path, as version 2 would read it with the choices in options.
// It guesses where [Read] would ask, and passes over faults. Its error is of a damaged file, or of cancellation.
func Look(ctx context.Context, b *book.Book, path string, options Options) (*Survey, error) {
	r, err := newReading(ctx, b, path, options)
	if err != nil {
		return nil, err
	}
	defer r.close()
	r.surveying = true

	s := &settings{entries: r.readEntries()}
	survey := &Survey{Columns: map[string]string{}, Settings: s.asTyped(), SetUp: s.sheet != nil}
	s.start = setting[time.Time]{value: r.now(), given: true} // or the shifts would not be read
	r.readCalendar(s)
	s.readTimeUnit()
	s.convertUnits(survey.Settings)
	survey.Shifts = r.shifts()
	if f := r.openJobsFile(s.text(schema.JobsFile)); f != nil {
		restore := r.use(f)
		r.lookAtList(s, survey)
		restore()
	}
	if r.fatal != nil {
		return nil, r.fatal
	}
	return survey, nil
}

// asTyped returns each setting that is given.
func (s *settings) asTyped() map[string]string {
	typed := map[string]string{}
	for name, e := range s.byName {
		isShare := e.is(schema.TimeVariation) || e.is(schema.OnTimeTarget)
		switch {
		case !e.given():
		case isShare && e.cell.Kind == grid.Number:
			typed[name] = words.Exact(100*e.cell.Number) + "%"
		case e.is(schema.Start) && e.cell.Kind == grid.Number && e.place.Col != 0 && !isDate(e.cell):
			e.cell.Kind = grid.Date
			fallthrough
		default:
			typed[name] = s.typed(e)
		}
	}
	return typed
}

// convertUnits retypes the settings whose names give a unit, as a choice is always in the time unit.
func (s *settings) convertUnits(typed map[string]string) {
	for name, e := range s.byName {
		if !e.given() || e.label.Unit == 0 || !parse.IsMeasured(e.name) {
			continue
		}
		q := windowCost
		if e.is(schema.ChangeoverTime) {
			q = changeoverTime
		}
		if value := s.number(e.name, q).value; value != 0 {
			typed[name] = words.Exact(value)
		}
	}
}

func (r *reading) shifts() (shifts []Shift) {
	if r.input.Calendar == nil {
		return nil
	}
	weekdays := r.input.Calendar.Weekdays
	fromMonday := func(a, b time.Weekday) int { return int((a+6)%7 - (b+6)%7) }
	for _, day := range slices.SortedFunc(maps.Keys(weekdays), fromMonday) {
		for _, shift := range weekdays[day] {
			shifts = append(shifts, Shift{day, shift.From, shift.To})
		}
	}
	return shifts
}

func (r *reading) lookAtList(s *settings, survey *Survey) {
	for _, sheet := range r.possibleLists() {
		survey.Sheets = append(survey.Sheets, sheet.Name)
	}
	m := newMeanings(s)
	sheet, ok := r.chooseSheet(s, m)
	if !ok {
		return
	}
	survey.Sheet = sheet.Name
	if !slices.Contains(survey.Sheets, sheet.Name) {
		survey.Sheets = append(survey.Sheets, sheet.Name)
	}
	l := r.openList(sheet, m)
	defer l.close()
	if l.header == nil {
		return
	}
	rows := 10 * sampleSize // only the statuses of a real list need all of them
	if l.isClear() && l.column(schema.Status).index != 0 {
		rows = mostRows
	}
	isSkipped := isListedIn(s.text(schema.SkipStatuses).value)
	l.leavesOut = remembered(func(status string) bool { return rows == mostRows && (isSkipped(status) || readsFinished(status)) })
	l.gather(rows)
	l.settleColumns()
	b := l.blocks[0]
	l.guessColumns(b)
	l.preview(b, survey)
	jobs := l.jobRows()
	survey.Statuses = l.statusesIn(jobs, l.folded.statuses...)
	l.showColumns(b.only(jobs), survey)
	if len(b.columns.times) > 0 {
		unit := l.unitOfColumn(b, b.columns.times[0])
		at := slices.IndexFunc(schema.TimeUnits, func(name schema.Name) bool { return parse.Unit(name.String()) == unit })
		if at >= 0 {
			survey.TimesUnit = schema.TimeUnits[at].String()
		}
	}
}

// guessColumns gives a meaning that has no column the one that is likeliest.
func (l *list) guessColumns(b *block) {
	for _, name := range []schema.Name{schema.Job, schema.TimePerPiece, schema.SetupTime, schema.ProcessingTime, schema.PromisedBy, schema.Machine, schema.Status} {
		_, wanted := l.meanings.wanted(name)
		isTimed := isAmong(name, schema.ProcessingTime, schema.TimePerPiece) && len(b.timeColumns()) > 0
		lacksQuantity := isAmong(name, schema.TimePerPiece) && b.column(schema.Quantity).index == 0
		if b.column(name).index != 0 || l.meanings.isChosen(name) && !wanted || isTimed || lacksQuantity {
			continue
		}
		if c, ok := b.guess(name); ok {
			b.candidates[name.String()] = []column{c}
		}
	}
	b.lookUpColumns()
}

func (l *list) preview(b *block, survey *Survey) {
	const previewRows = 50
	rows := b.rows[:min(len(b.rows), previewRows)]
	titles := map[int]string{}
	for _, row := range append([]grid.Row{b.row}, rows...) {
		for _, cell := range row.Cells {
			titles[cell.Col] = ""
		}
	}
	cols := slices.Sorted(maps.Keys(titles))
	for _, col := range cols {
		titles[col] = titleOf(b.row, col)
		survey.Headers = append(survey.Headers, titles[col])
	}
	for _, row := range rows {
		texts := make([]string, len(cols))
		for i, col := range cols {
			texts[i] = l.r.grid.Display(row.At(col))
		}
		survey.Rows = append(survey.Rows, texts)
	}
}

func (l *list) showColumns(b *block, survey *Survey) {
	for _, name := range schema.JobColumns {
		if c := b.column(name); c.index != 0 {
			survey.Columns[name.String()] = titleOf(b.row, c.index)
		}
	}
	job := schema.Job.String()
	for _, c := range b.joined {
		survey.Columns[job] += " + " + titleOf(b.row, c.index)
	}
	if b.columns.name.index != 0 && !l.meanings.isChosen(schema.Job) && !b.tellsApart(b.columns.name, column{}) {
		if joined, ok := b.guessJoin(); ok {
			survey.Columns[job] = joined
		}
	}
}

// titleOf returns what a setting calls a column. One with no header, or with another's, goes by its letter.
func titleOf(header grid.Row, col int) string {
	title := header.At(col).Label()
	letter, _ := excelize.ColumnNumberToName(col)
	switch first, _ := cellTitled(header, title); {
	case title == "":
		return "Column " + letter
	case first.Col != col:
		return fmt.Sprintf("%s (column %s)", title, letter)
	default:
		return title
	}
}
