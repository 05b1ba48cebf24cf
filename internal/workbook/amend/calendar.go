package amend

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

var calendarHeadings = []heading{
	{schema.Day, 16, dateFormat},
	{schema.From, 10, timeFormat},
	{schema.To, 10, timeFormat},
	{schema.Name{"Note"}, 30, ""},
}

// saveCalendar adds the sheet if it is missing. Shifts that are not nil replace its weekday rows.
func (e *edit) saveCalendar(ctx context.Context, shifts []input.Shift) error {
	at, err := input.LocateCalendar(ctx, e.book)
	switch {
	case shifts == nil && (at != nil || err != nil):
		return ctx.Err() // whatever the sheet holds, it is not to change
	case err != nil:
		return err
	}
	s, at, err := e.openCalendar(ctx, at)
	if err != nil {
		return err
	}
	w := week{sheet: s, at: at, wanted: slices.SortedFunc(slices.Values(shifts), inWeekOrder)}
	return w.replace()
}

// openCalendar opens the sheet that was located, or adds one if at is nil.
func (e *edit) openCalendar(ctx context.Context, at *input.CalendarSheet) (s *sheet, _ *input.CalendarSheet, err error) {
	if at == nil {
		s, err = e.addSheet(schema.Calendar, calendarHeadings)
	} else {
		s, err = e.openList(ctx, at.Sheet, at.HeaderRow, calendarHeadings)
	}
	if at == nil || at.HeaderRow == 0 {
		at = &input.CalendarSheet{Day: 1, From: 2, To: 3}
	}
	return s, at, err
}

func (s *sheet) setShift(at *input.CalendarSheet, row int, from, to time.Duration) {
	s.set(at.From, row, s.edit.timeOfDay(from))
	// Midnight is written as 24:00, so that a whole day does not look like a closed one.
	s.set(at.To, row, s.edit.timeOfDay(cmp.Or(to, calendar.Day)))
}

func inWeekOrder(a, b input.Shift) int {
	return cmp.Or(cmp.Compare((a.Day+6)%7, (b.Day+6)%7), cmp.Compare(a.From, b.From))
}

// week puts the wanted shifts in place of a calendar's weekday rows.
type week struct {
	*sheet
	at     *input.CalendarSheet
	wanted []input.Shift // those that have no row yet
}

// replace keeps each row for its own days where it can, so that a note stays beside the day that it is about.
func (w *week) replace() error {
	all := slices.Clone(w.wanted)
	var others, cleared []input.WeeklyRow
	// Rows that share merged cells change together.
	keepsRows := !slices.ContainsFunc(w.at.Weekly, w.hasMergedCells) || w.saysAlready()
	for _, row := range w.at.Weekly {
		isWorked := slices.ContainsFunc(all, func(s input.Shift) bool { return slices.Contains(row.Days, s.Day) })
		switch {
		case !keepsRows:
			others = append(others, row)
		case row.Closed && !isWorked && len(all) > 0:
		case !row.Closed && !row.Faulty && w.isWanted(row.Days, row.From, row.To):
			w.settle(row.Days, row.From, row.To)
		default:
			others = append(others, row)
		}
	}
	for _, row := range others {
		i := slices.IndexFunc(w.wanted, func(s input.Shift) bool { return s.Day == row.Days[0] && w.isWanted(row.Days, s.From, s.To) })
		if i >= 0 && !w.isMerged(w.at.Day, row.Number) {
			w.setTimes(row.Number, row.Days, w.wanted[i])
		} else {
			cleared = append(cleared, row)
		}
	}
	for _, row := range cleared {
		w.clear(row.Number, w.at.Day, w.at.From, w.at.To)
	}
	return w.addRest()
}

func (w *week) hasMergedCells(row input.WeeklyRow) bool {
	return w.isMerged(w.at.Day, row.Number) || w.isMerged(w.at.From, row.Number) || w.isMerged(w.at.To, row.Number)
}

// saysAlready reports whether the rows hold the wanted shifts and no others.
func (w *week) saysAlready() bool {
	count := 0
	for _, row := range w.at.Weekly {
		if row.Closed {
			continue
		}
		if row.Faulty || !w.isWanted(row.Days, row.From, row.To) {
			return false
		}
		count += len(row.Days)
	}
	return count == len(w.wanted)
}

func (w *week) index(day time.Weekday, from, to time.Duration) int {
	return slices.IndexFunc(w.wanted, func(s input.Shift) bool {
		return s.Day == day && s.From == from && s.To%calendar.Day == to%calendar.Day
	})
}

func (w *week) isWanted(days []time.Weekday, from, to time.Duration) bool {
	return !slices.ContainsFunc(days, func(day time.Weekday) bool { return w.index(day, from, to) < 0 })
}

// settle records that a shift has its row on these days.
func (w *week) settle(days []time.Weekday, from, to time.Duration) {
	for _, day := range days {
		i := w.index(day, from, to)
		w.wanted = slices.Delete(w.wanted, i, i+1)
	}
}

func (w *week) setTimes(row int, days []time.Weekday, shift input.Shift) {
	w.setShift(w.at, row, shift.From, shift.To)
	w.settle(days, shift.From, shift.To)
}

// addRest gives the remaining shifts rows, one for each run of days such as Mon-Fri.
func (w *week) addRest() error {
	for len(w.wanted) > 0 {
		shift := w.wanted[0]
		days, label := []time.Weekday{shift.Day}, shift.Day.String()
		for next := (shift.Day + 1) % 7; next != time.Monday && w.index(next, shift.From, shift.To) >= 0; next = (next + 1) % 7 {
			days, label = append(days, next), shift.Day.String()[:3]+"-"+next.String()[:3]
		}
		row, err := w.addRow(w.listTop, w.at.Day, w.at.From, w.at.To)
		if err != nil {
			return err
		}
		w.set(w.at.Day, row, text(label))
		w.setTimes(row, days, shift)
	}
	return nil
}
