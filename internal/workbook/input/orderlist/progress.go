package orderlist

import (
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Mark says that a row has started, or finished. The zero value says that it has not.
type Mark struct {
	Place fault.Place // of the cell that says so
	At    time.Time   // zero if it gives no date
}

// IsSet reports whether the row is marked.
func (m Mark) IsSet() bool { return m.Place.Row != 0 }

// HasBegun reports whether the row is marked as started or finished.
func (row Row) HasBegun() bool { return row.Started.IsSet() || row.Finished.IsSet() }

// markIn reads the Started or the Finished column, which is name. A status of that kind will do for Yes.
func (l *List) markIn(row Row, c table.Column, name, statuses schema.Name) Mark {
	cell, isSerial := values.AsSerial(row.At(c.Index))
	place := l.Place(c.Index, row.Number)
	switch {
	case mapping.SaysNo(cell) || content.ReportBroken(&l.Reader.Faults, cell, place):
		return Mark{}
	case mapping.SaysYes(cell):
		return Mark{Place: place}
	case content.IsDate(cell), isSerial:
	case parse.NewLabel(cell.Text).Is(statuses):
		return Mark{Place: place}
	default:
		l.Reader.Faults.Suggest(remedy.PointAt(name, schema.NoColumn), place, "%s does not say whether the row has %s. Type a date or %s, or clear the cell.",
			words.Quote(l.Reader.Grid.Display(cell)), strings.ToLower(name.String()), schema.Yes)
		return Mark{}
	}
	at, ok := l.Reader.Moment(cell, place)
	const never = 2999 // exports use this year, or 9999, for no date
	if !ok || at.Year() >= never {
		return Mark{}
	}
	if l.start.Given && at.Sub(l.start.Value) >= calendar.Day {
		l.Reader.Warnings.Add(place, "This date is after the plan's %s, and the row is still taken as %s. If it is only planned, clear it; if they all are, set %s to %s.",
			schema.Start, strings.ToLower(name.String()), schema.ColumnSetting(name), schema.NoColumn)
	}
	return Mark{place, at}
}

// ReadProgress records whether a row has started. It reports whether the row is still to be planned, and records why not.
func (l *List) ReadProgress(row *Row) (planned bool) {
	c := &row.Block.Columns
	for _, unchecked := range []table.Column{c.Status, c.Operation} {
		if unchecked.IsFormula() {
			content.ReportBroken(&l.Reader.Faults, row.At(unchecked.Index), l.Place(unchecked.Index, row.Number))
		}
	}
	if l.skipsByStatus(*row) {
		return false
	}
	if row.Finished = l.markIn(*row, c.Finished, schema.Finished, schema.FinishedStatuses); row.Finished.IsSet() {
		l.SkipQuietly(*row, "This row is finished.")
		return false
	}
	row.Started = l.markIn(*row, c.Started, schema.Started, schema.InProgress)
	if !row.Started.IsSet() && l.isRunning(l.statusOf(*row)) {
		row.Started.Place = l.Place(c.Status.Index, row.Number)
	}
	return true
}

// IsClosed reports whether a row is finished, or left out by its status.
func (l *List) IsClosed(row Row) bool {
	return l.HasSkipStatus(row) || l.markIn(row, row.Block.Columns.Finished, schema.Finished, schema.FinishedStatuses).IsSet()
}
