package input

import (
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// warnOfUnusedSheets names the sheets that look as if they should change the plan.
func warnOfUnusedSheets(f *table.File, in *plan.Input, hasJobsFile bool) {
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
		}
	}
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
