package input

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/unused"
)

// warnOfUnusedSheets names the sheets that look as if they should change the plan.
func warnOfUnusedSheets(f *table.File, in *facts.Input, hasJobsFile bool) {
	for _, sheet := range f.Book.Sheets {
		if !sheet.HasCells || f.Book.IsText || !hasJobsFile && sheet.Name == in.Reading.Sheet {
			continue
		}
		label := parse.NewLabel(sheet.Name)
		likeness, alike := label.Likeness()
		switch needed := table.FirstVersion(sheet.Name); {
		case f.IsOurs(sheet):
		case in.Version < needed && hasRowsUnderHeader(f, sheet):
			f.WarnOfVersion(f.SheetPlace(sheet), "this sheet", in.Version, needed)
		case hasJobsFile && label.Is(schema.Jobs) && hasRowsUnderHeader(f, sheet):
			f.Warnings.Suggest(remedy.Set(schema.JobsFile, ""), f.SheetPlace(sheet), "Not used: the jobs come from %s. To use this sheet, clear the %s setting.",
				words.Quote(in.Reading.File), schema.JobsFile)
		case needed == 1 && alike && likeness.OfSheets && hasRowsUnderHeader(f, sheet):
			f.Warnings.Add(f.SheetPlace(sheet), "Not used: this sheet looks as if it held %s, and DueWindow reads no sheet of this name.", likeness.What)
		case !sheet.Hidden && !f.WasRead(sheet.Name) && !label.Is(schema.Calendar) && in.Reading.SetUp && holdsShifts(f, sheet):
			f.Warnings.Add(f.SheetPlace(sheet), "Not used: this sheet looks as if it held working hours. To have them count, list them on a sheet called %s.", schema.Calendar)
		}
	}
}

// warnOfTheRest names, in one warning, all else that is not used and may matter. It comes last, to leave out what has been said.
// Saving settings ends it, but for times on the sheets that the set-up screen never shows.
func warnOfTheRest(f *table.File, in *facts.Input, list fault.Place) {
	items := slices.DeleteFunc(f.Unused, func(item unused.Item) bool {
		if item.Place.Sheet == list.Sheet {
			return in.Reading.SetUp || item.Kind == unused.Figures // a list is full of prices and weights
		}
		sheet := parse.NewLabel(item.Place.Sheet)
		return in.Reading.SetUp && (item.Kind != unused.Times || !sheet.Is(schema.Machines) && !sheet.Is(schema.Routings))
	})
	if in.Reading.SetUp {
		unused.Warn(&f.Warnings, items, "If they should count, add them to the operations' own times. If not, begin the header with Note.")
		return
	}
	for _, sheet := range f.Book.Sheets {
		if sheet.HasCells && !sheet.Hidden && !f.WasRead(sheet.Name) && !unused.IsDescriptive(parse.NewLabel(sheet.Name)) && !f.IsOurs(sheet) && hasRowsUnderHeader(f, sheet) {
			items = append(items, unused.Item{Place: f.SheetPlace(sheet), Title: sheet.Name, Kind: unused.Sheet})
		}
	}
	unused.Warn(&f.Warnings, items, "If a column should count, as the machine or a date may, choose it on the set-up screen or in a setting such as Machine column. Saving the settings ends this warning.")
}

func holdsShifts(f *table.File, sheet book.Sheet) bool {
	t := f.PeekHeader(sheet, table.Layout{Required: []schema.Name{schema.Day, schema.From, schema.To}})
	return t.Complete() && len(t.Ahead) > 0
}

func hasRowsUnderHeader(f *table.File, sheet book.Sheet) bool {
	rows := 0
	for _, err := range f.Rows(sheet) {
		rows++
		if err != nil || rows > 1 {
			return err == nil // a damaged sheet that is not used does no harm
		}
	}
	return false
}
