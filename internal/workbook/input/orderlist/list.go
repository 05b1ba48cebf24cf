// Package orderlist finds the order list in whatever shape it has: its sheet, its header, its columns and the rows that are jobs.
// Where it is unsure it asks, with a guess. Package jobs reads the cells that it finds.
package orderlist

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// List is the sheet that holds the orders. Its table's header is that of its first block. It must be closed.
type List struct {
	*table.Table
	r *values.Reader
	// Times reads the jobs' times. Its faults count only once it is known that the times do not come from elsewhere.
	Times *values.Numbers
	// FinishedAt are the dates of the orders that have finished, by [spelling.Key]. [List.Orders] sets it.
	FinishedAt map[string]time.Time
	// Ended are the orders that have no row left to plan. [List.Orders] sets it too.
	Ended []Order

	unitGiven   bool // whether the Time unit setting is filled in
	hasSettings bool
	skipped     []fault.Fault
	tab         book.Sheet
	meanings    *headings.Meanings
	Blocks      []*Block
	// otherTable is the first cell of what looks like a list too, above the header.
	otherTable fault.Place

	skipStatuses settings.Value[string]
	leavesOut    func(status string) bool
	folded       statusTally

	runningStatuses settings.Value[string]
	copies          copies
	start           settings.Value[time.Time]
}

// newList finds the header of a table that has been started.
func newList(r *values.Reader, t *table.Table, m *headings.Meanings) *List {
	l := &List{Table: t, r: r, meanings: m}
	l.TakeHeader(l.findListHeader())
	return l
}

// openList chooses the sheet and finds its header, for reading and surveying alike. It returns nil if no sheet will do.
func openList(r *values.Reader, s *settings.Settings, routings fault.Place, surveying bool) *List {
	c := sheetChooser{r, s, headings.New(s), surveying}
	c.meanings.HasRoutings = routings.Sheet != ""
	sheet, ok := c.choose()
	if !ok || r.Fatal != nil {
		return nil
	}
	c.meanings.HasRoutings = c.meanings.HasRoutings && r.SheetPlace(sheet) != routings
	l := newList(r, r.StartTable(sheet, headings.Layout), c.meanings)
	l.tab, r.ListSheet, l.hasSettings = sheet, l.Sheet, s.HasSheet()
	return l
}

// Read returns the whole order list with its columns settled, or nil. routings is that sheet, if there is one.
func Read(r *values.Reader, s *settings.Settings, routings fault.Place) *List {
	l := openList(r, s, routings, false)
	if l == nil {
		return nil
	}
	defer l.Close()
	if l.Header == nil {
		r.Faults.Suggest(remedy.PointAt(schema.Job, anyHeader), l.WholeSheet(), "No header row was found. Head the columns %s and %s.", schema.Job, schema.ProcessingTime)
		return nil
	}
	l.skipStatuses, l.runningStatuses, l.start = s.Text(schema.SkipStatuses), s.Text(schema.RunningStatuses), s.Start
	l.leavesOut = isListedIn(l.skipStatuses.Value)
	if repeated := s.Choice(schema.RepeatedRows, schema.OnceOrEach); l.meanings.Counts(schema.Operation) {
		l.copies.answer = repeated.Value
	} else if repeated.Given {
		r.WarnOfVersion(repeated.Place, schema.RepeatedRows.String(), l.meanings.Version, schema.FirstVersion(schema.Operation))
	}
	if !l.gather(mostRows) {
		r.Fatal = l.tooManyJobs(l.gatheredRows())
	}
	if r.Fatal != nil {
		return nil
	}
	l.warnOfRowsAbove()
	l.settle(s)
	return l
}

// ReadAlike reads another table that has the order list's kind of columns, under a header that [headings.ForRoutings] has read.
func ReadAlike(r *values.Reader, s *settings.Settings, t *table.Table) *List {
	b := &Block{Header: t.Header, Rows: slices.DeleteFunc(slices.Collect(t.AllRows()), t.IsRepeatedBy)}
	l := &List{Table: t, r: r, meanings: headings.ForRoutings(), Blocks: []*Block{b}, hasSettings: s.HasSheet()}
	l.settle(s)
	l.checkUnits(b)
	l.noteUnused(b)
	return l
}

// settle decides what the columns mean, and how their figures are read.
func (l *List) settle(s *settings.Settings) {
	l.settleColumns()
	l.Times, l.unitGiven = l.r.Numbers(l.Sheet), s.IsGiven(schema.TimeUnit)
	marks := map[string]parse.Mark{schema.Point.String(): '.', schema.Comma.String(): ','}
	l.Times.SettleMarksBy(marks[s.Choice(schema.DecimalMark, schema.DecimalMarks).Value], l.figures)
}

// figures yields the cells of the times and the quantities.
func (l *List) figures(yield func(grid.Cell) bool) {
	for _, b := range l.Blocks {
		for _, c := range append(b.durationColumns(), b.Column(schema.Quantity), b.Columns.baseQuantity) {
			for _, row := range b.Rows {
				if !yield(row.At(c.Index)) {
					return
				}
			}
		}
	}
}

// warnOfRowsAbove names what looks like jobs above the header, as when a list was sorted with its header.
func (l *List) warnOfRowsAbove() {
	if l.otherTable.Row != 0 {
		l.r.Warnings.Add(l.otherTable, "Not used: this looks like another list. The jobs are read from under row %d.", l.Row.Number)
		return
	}
	name := l.Column(schema.Job)
	for _, row := range slices.Backward(l.Above) {
		text := row.At(name.Index).Label()
		likeJob := row.Number == l.Row.Number-1 || content.CouldBeCode(text)
		if text != "" && likeJob && holdsAmount(row.Narrowed(), workColumns(l.Header)) {
			l.r.Warnings.Add(l.Place(name.Index, row.Number), "Not used: this row is above the header. If it is a job, move it under row %d.", l.Row.Number)
		}
	}
}
