package input

import (
	"context"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/history"
	"github.com/duewindow/duewindow/internal/workbook/input/promises"
	"github.com/duewindow/duewindow/internal/workbook/input/reports"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/shifts"
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

type (
	// SettingsLayout says where a workbook keeps its settings.
	SettingsLayout = settings.Layout
	// CalendarSheet says where the calendar is.
	CalendarSheet = shifts.Sheet
	// WeeklyRow is a row of the calendar that repeats every week.
	WeeklyRow = shifts.WeeklyRow
	// PromisesSheet says where the promises are.
	PromisesSheet = promises.Sheet
	// DowntimeSheet says where the downtime is.
	DowntimeSheet = shop.DowntimeSheet
	// ProgressSheet says where the progress is.
	ProgressSheet = reports.Sheet
	// HistorySheet says where the History is.
	HistorySheet = history.Sheet
)

// LocateSettings finds the Settings sheet as [Read] does. If its header is at fault, the error is a [*fault.Error].
func LocateSettings(ctx context.Context, b *book.Book) (SettingsLayout, error) {
	return withReader(ctx, b, settings.Locate)
}

// LocateCalendar returns nil if there is no calendar, and a fault if a sheet that is none has its name.
func LocateCalendar(ctx context.Context, b *book.Book) (*CalendarSheet, error) {
	return withReader(ctx, b, shifts.Locate)
}

// LocatePromises returns nil if there is no Promises sheet, and a fault if the planner's own has that name.
func LocatePromises(ctx context.Context, b *book.Book) (*PromisesSheet, error) {
	return withReader(ctx, b, promises.Locate)
}

// LocateDowntime returns nil if there is no Downtime sheet, and a fault if one that lacks its columns has that name.
func LocateDowntime(ctx context.Context, b *book.Book) (*DowntimeSheet, error) {
	return withReader(ctx, b, shop.LocateDowntime)
}

// LocateHistory returns nil if there is no History sheet.
func LocateHistory(ctx context.Context, b *book.Book) (*HistorySheet, error) {
	return withReader(ctx, b, history.Locate)
}

// LocateProgress returns nil if there is no Progress sheet, and a fault if the planner's own has that name.
func LocateProgress(ctx context.Context, b *book.Book) (*ProgressSheet, error) {
	return withReader(ctx, b, reports.Locate)
}

// withReader opens a workbook for the time that it takes to read one thing from it.
func withReader[T any](ctx context.Context, b *book.Book, read func(*values.Reader) (T, error)) (found T, err error) {
	f, err := table.Open(ctx, b, nil)
	if err != nil {
		return found, err
	}
	defer f.Close()
	return read(values.NewReader(f))
}
