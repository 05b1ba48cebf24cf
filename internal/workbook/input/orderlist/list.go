// Package orderlist reads the order list in whatever shape it has, as rows that are jobs, each with its times, operation and progress.
// Package locate finds it, mapping and doubts settle its columns, orders gathers its rows, and jobs puts those in the plan.
package orderlist

import (
	"fmt"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/locate"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// List is the sheet that holds the orders.
type List struct {
	*mapping.Table
	// RepeatedRows is the value of that setting. It is empty in a workbook too old to have it.
	RepeatedRows string

	start                         settings.Value[time.Time]
	skipStatuses, runningStatuses settings.Value[string]
	leavesOut, isRunning          func(status string) bool

	formulas *sources.Formulas
	skipped  []fault.Fault
	folded   folds
}

// Read returns the whole order list with its columns settled, or nil. routings is that sheet, if there is one.
func Read(r *values.Reader, s *sources.Sources, routings fault.Place) *List {
	t, otherList := locate.Open(r, s.Settings, routings, false)
	if t == nil {
		return nil
	}
	l := &List{Table: t, formulas: s.FormulasOf(schema.JobsTable, r, t.Tab)}
	defer l.Close()
	if l.Header == nil {
		r.Faults.Suggest(remedy.PointAt(schema.Job, remedy.AnyHeader), l.WholeSheet(), "No header row was found. Head the columns %s and %s.", schema.Job, schema.ProcessingTime)
		return nil
	}
	l.skipStatuses, l.runningStatuses, l.start = s.Text(schema.SkipStatuses), s.Text(schema.RunningStatuses), s.Start
	l.leavesOut, l.isRunning = l.isListedIn(l.skipStatuses.Value), l.runningTest()
	if repeated := s.Choice(schema.RepeatedRows, schema.OnceOrEach); l.Meanings.Counts(schema.Operation) {
		l.RepeatedRows = repeated.Value
	} else if repeated.Given {
		r.WarnOfVersion(repeated.Place, schema.RepeatedRows.String(), l.Meanings.Version, schema.FirstVersion(schema.Operation))
	}
	if !l.gather(mostRows) {
		r.Fatal = l.tooManyJobs(l.gatheredRows())
	}
	if l.formulas.Report(); r.Fatal != nil || !l.formulas.AreSound() {
		return nil
	}
	locate.WarnOfRowsAbove(t, otherList)
	l.Settle(l.skip)
	return l
}

// ReadAlike reads a table that has the order list's kind of columns, and whose header is found. It reports whether its settings are sound.
func ReadAlike(t *mapping.Table, s *sources.Sources) (l *List, ok bool) {
	l = &List{Table: t, formulas: s.FormulasOf(t.Meanings.Table, t.Reader, t.Tab)}
	b := &mapping.Block{Header: t.Header}
	for row := range t.AllRows() {
		if !t.IsRepeatedBy(row) {
			b.Rows = append(b.Rows, l.formulas.Derive(b.Header, row))
		}
	}
	l.Blocks = []*mapping.Block{b}
	l.formulas.Report()
	l.Settle(l.skip)
	doubts.CheckAlike(t)
	return l, t.Meanings.AreMet(t.Table) && l.formulas.AreSound()
}

// gather reads rows until it has more than so many that are not left out, and parts them into blocks. It reports whether that was all of them.
func (l *List) gather(most int) (all bool) {
	b := &mapping.Block{Header: l.Header}
	l.Blocks = []*mapping.Block{b}
	key, times, previous := b.Column(schema.Job).Index, mapping.WorkColumns(b.Header), b.Row.Number
	room, isLong := most, false
	for row := range l.AllRows() {
		row = table.NarrowedAt(row, key)
		afterGap := row.Number > previous+1
		previous = row.Number
		switch next, isAlike := locate.NextHeader(b, row, times, afterGap, l.Meanings); {
		case b.IsRepeatedBy(row):
			l.skip(b, row, false, "This row repeats the header.")
		case b.IsContinuedBy(row, key):
			l.skip(b, row, false, "This row is merged with the job above it.")
		case next != nil:
			l.skip(b, row, !isAlike, "This row is taken for a new header, and the jobs under it are planned with those above.")
			b = &mapping.Block{Header: next}
			l.Blocks, key, times = append(l.Blocks, b), b.Column(schema.Job).Index, mapping.WorkColumns(b.Header)
		default:
			b.Rows, room = append(b.Rows, l.formulas.Derive(b.Header, row)), room-1
		}
		if room < 0 {
			if l.fold() > most {
				return false
			}
			room, isLong = most/4, true
		}
	}
	return !isLong || l.fold() <= most
}

// CheckColumns asks about the columns, and the settings that name them. It reports whether the jobs can be named.
func (l *List) CheckColumns() (named bool) {
	warnIfTooNew := func(name schema.Name, setting settings.Value[string]) {
		if setting.Given && !l.Meanings.Counts(schema.Operation) {
			l.Reader.WarnOfVersion(setting.Place, name.String(), l.Meanings.Version, schema.FirstVersion(schema.Operation))
		}
	}
	warnIfTooNew(schema.StageColumns, l.Meanings.Stages)
	warnIfTooNew(schema.RunningStatuses, l.runningStatuses)
	return doubts.CheckColumns(l.Table, l.RepeatedRows)
}

// CheckPlanned reports whether these rows, of so many that are listed, make a plan. If not, it records why.
func (l *List) CheckPlanned(planned []Row, listed int) (ok bool) {
	l.checkStatuses(planned)
	switch first := l.Place(l.Column(schema.Job).Index, l.Row.Number+1); {
	case len(planned) > schema.MaxJobs:
		l.Reader.Fatal = l.tooManyJobs(planned)
	case listed == 0:
		l.Reader.Faults.Add(first, "There are no jobs. List one job in each row under the header.")
	case len(planned) > 0:
		return true
	case l.Blocks[0].IsUsed(l.Blocks[0].Columns.Finished):
		l.Reader.Faults.Suggest(remedy.PointAt(schema.Finished, schema.NoColumn), first, "There are no jobs left, as every row is finished or skipped. Check the %s column.", schema.Finished)
	default:
		l.Reader.Faults.Suggest(remedy.Set(schema.SkipStatuses, ""), first, "There are no jobs left, as %s leaves out every row. Change that setting.", schema.SkipStatuses)
	}
	return false
}

// skip records why a row is not a job. It is a warning too if that was our judgement.
func (l *List) skip(b *mapping.Block, row grid.Row, warn bool, reason string) {
	place := l.Place(max(1, b.Column(schema.Job).Index), row.Number)
	if s := l.folded.stretches[row.Number]; s.rows > 0 {
		reason += fmt.Sprintf(" The status of %s under it, down to row %d, is skipped too.", words.Count(s.rows, "more row"), s.lastRow)
	}
	l.skipped = append(l.skipped, fault.Fault{Place: place, Message: reason})
	if warn {
		l.Reader.Warnings.AddMessage(place, reason)
	}
}

// Skip records, with a warning, that a row of an order is not planned after all.
func (l *List) Skip(row Row, reason string) { l.skip(row.Block, row.Row, true, reason) }

// SkipQuietly is [List.Skip] with no warning, for a row that is plainly not to be planned.
func (l *List) SkipQuietly(row Row, reason string) { l.skip(row.Block, row.Row, false, reason) }
