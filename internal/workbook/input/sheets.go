package input

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

var (
	version2Sheets = []schema.Name{schema.Machines, schema.Changeovers, schema.Promises}
	// otherSheets are the input sheets that do not hold the jobs.
	otherSheets = append([]schema.Name{schema.Settings, schema.Weights, schema.Theta, schema.Calendar}, version2Sheets...)
)

func (r *reading) sheetPlace(sheet book.Sheet) fault.Place {
	return fault.Place{Sheet: r.sheetPrefix + sheet.Name}
}

func (r *reading) bestSheet(name schema.Name) (best book.Sheet, found bool) {
	bestRank := 0
	for _, sheet := range r.book.Sheets {
		if rank, ok := parse.NewLabel(sheet.Name).Rank(name); ok && sheet.HasCells && !r.book.IsText && (!found || rank < bestRank) {
			best, bestRank, found = sheet, rank, true
		}
	}
	return best, found
}

// findSheet returns the sheet with this name or a synonym, and warns if another fits as well or is a copy of it.
func (r *reading) findSheet(name schema.Name) (book.Sheet, bool) {
	best, found := r.bestSheet(name)
	if !found || r.fatal != nil {
		return book.Sheet{}, false
	}
	bestRank, _ := parse.NewLabel(best.Name).Rank(name)
	for _, sheet := range r.book.Sheets {
		rank, fits := parse.NewLabel(sheet.Name).Rank(name)
		isRival := fits && (bestRank > 0 || rank == 0 || best.Hidden && !sheet.Hidden && !isAmong(name, schema.Jobs))
		if sheet != best && (isRival || !sheet.Hidden && parse.IsCopyOf(sheet.Name, best.Name)) {
			r.warnings.Add(r.sheetPlace(sheet), "Not used: %s is read instead. Name the one you mean %s, and no other.", words.Quote(best.Name), name)
		}
	}
	return best, true
}

// misspeltSheet returns a sheet whose name is close to this one.
func (r *reading) misspeltSheet(name schema.Name) (book.Sheet, bool) {
	for _, sheet := range r.book.Sheets {
		if !r.book.IsText && isMisspelling(sheet.Name, name) && !slices.ContainsFunc(otherSheets, parse.NewLabel(sheet.Name).Is) {
			return sheet, true
		}
	}
	return book.Sheet{}, false
}

// reportMissingSheet records the fault of a sheet that must be there.
func (r *reading) reportMissingSheet(set string, name schema.Name, columns ...schema.Name) {
	place := fault.Place{Sheet: name.String()}
	if similar, ok := r.misspeltSheet(name); ok {
		r.faults.Add(place, "This sheet is missing. If %s is meant, rename it %s.", words.Quote(similar.Name), name)
	} else {
		r.faults.Suggest(set, place, "This sheet is missing. Add a sheet called %s with the columns %s, or start from a new template.",
			name, listNames(columns, "and"))
	}
}

// optionalSheet is findSheet with a warning if a sheet's name only comes close.
func (r *reading) optionalSheet(name schema.Name) (book.Sheet, bool) {
	sheet, found := r.findSheet(name)
	if similar, ok := r.misspeltSheet(name); ok && !found {
		r.warnings.Add(r.sheetPlace(similar), "Not used. If this is the %s sheet, rename it %[1]s.", name)
	}
	return sheet, found
}

// warnIfVague names a sheet that is used though its name often means something else.
func (r *reading) warnIfVague(sheet book.Sheet, name schema.Name) {
	if parse.NewLabel(sheet.Name).Is(schema.Vague) {
		r.warnings.Add(r.sheetPlace(sheet), "This sheet is read as the %s sheet. If that is right, rename it %[1]s; if not, give it another name.", name)
	}
}

// warnOfUnusedSheets names the sheets that look as if they should change the plan.
func (r *reading) warnOfUnusedSheets() {
	for _, sheet := range r.book.Sheets {
		if !sheet.HasCells || r.book.IsText || r.jobsFile == nil && sheet.Name == r.input.Reading.Sheet {
			continue
		}
		label := parse.NewLabel(sheet.Name)
		likeness, alike := label.Likeness()
		switch isNew := slices.ContainsFunc(version2Sheets, label.Is); {
		case isNew && r.input.Version == 1 && r.hasRowsUnderHeader(sheet):
			r.warnings.Suggest(toVersion2, r.sheetPlace(sheet), "Not used: this is a version 1 workbook. To have this sheet used, set %s to 2.", schema.WorkbookVersion)
		case r.jobsFile != nil && label.Is(schema.Jobs) && r.hasRowsUnderHeader(sheet):
			r.warnings.Suggest(assignment(schema.JobsFile, ""), r.sheetPlace(sheet), "Not used: the jobs come from %s. To use this sheet, clear the %s setting.",
				words.Quote(r.input.Reading.File), schema.JobsFile)
		case !isNew && alike && likeness.OfSheets && !r.isOurs(sheet) && r.hasRowsUnderHeader(sheet):
			r.warnings.Add(r.sheetPlace(sheet), "Not used: this sheet looks as if it held %s, and DueWindow reads no sheet of this name.", likeness.What)
		}
	}
}

func (r *reading) hasRowsUnderHeader(sheet book.Sheet) bool {
	rows := 0
	for _, err := range r.grid.Rows(r.ctx, sheet) {
		rows++
		if err != nil || rows > 1 {
			return err == nil // a damaged sheet that is not used does no harm
		}
	}
	return false
}

func listNames(names []schema.Name, conjunction string) string {
	return words.List(schema.Spellings(names), conjunction)
}
