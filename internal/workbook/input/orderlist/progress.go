package orderlist

import (
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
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
func (row Row) HasBegun() bool { return row.Started.IsSet() || row.finished.IsSet() }

func isAmongWords(cell grid.Cell, name schema.Name) bool {
	return slices.ContainsFunc(name, func(word string) bool { return strings.EqualFold(word, strings.TrimSpace(cell.Label())) })
}

func saysYes(cell grid.Cell) bool {
	return isAmongWords(cell, schema.Yes) || content.IsForbidden(cell) || isAmongWords(cell, schema.Name{"✓", "✔", "☑"})
}

func saysNo(cell grid.Cell) bool {
	return content.IsNoDate(cell) || cell.Numeric() && cell.Number == 0 || isAmongWords(cell, schema.No)
}

func couldBeMark(cell grid.Cell) bool {
	_, isSerial := values.AsSerial(cell)
	return saysNo(cell) || saysYes(cell) || content.IsDate(cell) || isSerial
}

// markIn reads the Started or the Finished column, which is name. A status of that kind will do for Yes.
func (l *List) markIn(row Row, c table.Column, name, statuses schema.Name) Mark {
	cell, isSerial := values.AsSerial(row.At(c.Index))
	place := l.Place(c.Index, row.Number)
	switch {
	case saysNo(cell) || content.ReportBroken(&l.r.Faults, cell, place):
		return Mark{}
	case saysYes(cell):
		return Mark{Place: place}
	case content.IsDate(cell), isSerial:
	case parse.NewLabel(cell.Text).Is(statuses):
		return Mark{Place: place}
	default:
		l.r.Faults.Suggest(remedy.PointAt(name, schema.NoColumn), place, "%s does not say whether the row has %s. Type a date or %s, or clear the cell.",
			words.Quote(l.r.Grid.Display(cell)), strings.ToLower(name.String()), schema.Yes)
		return Mark{}
	}
	at, ok := l.r.Moment(cell, place)
	const never = 2999 // exports use this year, or 9999, for no date
	if !ok || at.Year() >= never {
		return Mark{}
	}
	if l.start.Given && at.Sub(l.start.Value) >= calendar.Day {
		l.r.Warnings.Add(place, "This date is after the plan's %s, and the row is still taken as %s. If it is only planned, clear it; if they all are, set %s to %s.",
			schema.Start, strings.ToLower(name.String()), schema.ColumnSetting(name), schema.NoColumn)
	}
	return Mark{place, at}
}

// noteFinished records when an order with nothing left to plan finished, if its last row says.
func (l *List) noteFinished(order Order) {
	if len(order.others) == 0 {
		return
	}
	if last := order.others[len(order.others)-1]; !last.finished.At.IsZero() {
		if l.FinishedAt == nil {
			l.FinishedAt = map[string]time.Time{}
		}
		l.FinishedAt[spelling.Key(last.Name)] = last.finished.At
	}
}

// readProgress records whether a row has started. It reports whether the row is still to be planned, and records why not.
func (l *List) readProgress(row *Row, isRunning func(status string) bool) (planned bool) {
	c := &row.Block.Columns
	if l.skipsByStatus(*row) {
		return false
	}
	if row.finished = l.markIn(*row, c.finished, schema.Finished, schema.FinishedStatuses); row.finished.IsSet() {
		l.skip(row.Block, row.Row, false, "This row is finished.")
		return false
	}
	row.Started = l.markIn(*row, c.started, schema.Started, schema.InProgress)
	if !row.Started.IsSet() && isRunning(l.statusOf(*row)) {
		row.Started.Place = l.Place(c.status.Index, row.Number)
	}
	return true
}
