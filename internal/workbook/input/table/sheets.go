package table

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// OtherSheets are the input sheets that do not hold the jobs.
var OtherSheets = func() []schema.Name {
	sheets := []schema.Name{schema.Settings, schema.Weights, schema.Theta, schema.Calendar}
	for _, version := range schema.Brought {
		sheets = append(sheets, version.Sheets...)
	}
	return sheets
}()

// FirstVersion returns the version from which a sheet of this name counts.
func FirstVersion(sheet string) int {
	for _, version := range slices.Backward(schema.Brought) {
		if slices.ContainsFunc(version.Sheets, parse.NewLabel(sheet).Is) {
			return int(version.With)
		}
	}
	return 1
}

// OpenOptional opens a sheet that a workbook may lack. It returns nil if there is none
// that counts in this version, if it is empty, or, with a fault or a warning, if its header will not do.
func (f *File) OpenOptional(name schema.Name, l Layout, version int) *Table {
	if version < FirstVersion(name.String()) {
		return nil
	}
	sheet, ok := f.OptionalSheet(name)
	if !ok {
		return nil
	}
	t := f.OpenTable(sheet, l)
	if t.Empty || t.IsPlannersOwn(name) || !t.Usable() {
		t.Close()
		return nil
	}
	return t
}

// SheetPlace returns the place of a whole sheet.
func (f *File) SheetPlace(sheet book.Sheet) fault.Place {
	return fault.Place{Sheet: f.sheetPrefix + sheet.Name}
}

// BestSheet returns the sheet with this name, or else with its closest synonym.
func (f *File) BestSheet(name schema.Name) (best book.Sheet, found bool) {
	bestRank := 0
	for _, sheet := range f.Book.Sheets {
		if rank, ok := parse.NewLabel(sheet.Name).Rank(name); ok && sheet.HasCells && !f.Book.IsText && (!found || rank < bestRank) && !f.IsOurs(sheet) {
			best, bestRank, found = sheet, rank, true
		}
	}
	return best, found
}

// FindSheet returns the sheet with this name or a synonym, and warns if another fits as well or is a copy of it.
func (f *File) FindSheet(name schema.Name) (book.Sheet, bool) {
	best, found := f.BestSheet(name)
	if !found || f.Fatal != nil {
		return book.Sheet{}, false
	}
	bestRank, _ := parse.NewLabel(best.Name).Rank(name)
	for _, sheet := range f.Book.Sheets {
		rank, fits := parse.NewLabel(sheet.Name).Rank(name)
		isRival := fits && (bestRank > 0 || rank == 0 || best.Hidden && !sheet.Hidden && !name.IsAmong(schema.Jobs))
		if sheet != best && (isRival || !sheet.Hidden && parse.IsCopyOf(sheet.Name, best.Name)) && !f.IsOurs(sheet) {
			f.Warnings.Add(f.SheetPlace(sheet), "Not used: %s is read instead. Name the one you mean %s, and no other.", words.Quote(best.Name), name)
		}
	}
	return best, true
}

// MisspeltSheet returns a sheet whose name is close to this one.
func (f *File) MisspeltSheet(name schema.Name) (book.Sheet, bool) {
	for _, sheet := range f.Book.Sheets {
		if !f.Book.IsText && IsMisspelling(sheet.Name, name) && !slices.ContainsFunc(OtherSheets, parse.NewLabel(sheet.Name).Is) {
			return sheet, true
		}
	}
	return book.Sheet{}, false
}

// ReportMissingSheet records the fault of a sheet that must be there.
func (f *File) ReportMissingSheet(set string, name schema.Name, columns ...schema.Name) {
	place := fault.Place{Sheet: name.String()}
	if similar, ok := f.MisspeltSheet(name); ok {
		f.Faults.Add(place, "This sheet is missing. If %s is meant, rename it %s.", words.Quote(similar.Name), name)
	} else {
		f.Faults.Suggest(set, place, "This sheet is missing. Add a sheet called %s with the columns %s, or start from a new template.",
			name, ListNames(columns, "and"))
	}
}

// OptionalSheet is [File.FindSheet] with a warning if a sheet's name only comes close.
func (f *File) OptionalSheet(name schema.Name) (book.Sheet, bool) {
	sheet, found := f.FindSheet(name)
	if similar, ok := f.MisspeltSheet(name); ok && !found {
		f.Warnings.Add(f.SheetPlace(similar), "Not used. If this is the %s sheet, rename it %[1]s.", name)
	}
	return sheet, found
}

// WarnIfVague names a sheet that is used though its name often means something else.
func (f *File) WarnIfVague(sheet book.Sheet, name schema.Name) {
	if parse.NewLabel(sheet.Name).Is(schema.Vague) {
		f.Warnings.Add(f.SheetPlace(sheet), "This sheet is read as the %s sheet. If that is right, rename it %[1]s; if not, give it another name.", name)
	}
}

// IsOurs reports whether DueWindow wrote a sheet.
func (f *File) IsOurs(sheet book.Sheet) bool {
	isInName := func(output string) bool { return strings.Contains(sheet.Name, output) }
	if !slices.ContainsFunc([]string{schema.Schedule, schema.WorkList, schema.Orders, schema.KeptPlan.String()}, isInName) {
		return false
	}
	for row, err := range f.Rows(sheet) {
		if err != nil || row.Number > 2 {
			break
		}
		if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return strings.Contains(c.Text, schema.Signature) }) {
			return true
		}
	}
	return false
}

// QuoteSheets lists sheets as choices, for a message.
func QuoteSheets(sheets []book.Sheet) string {
	names := make([]string, len(sheets))
	for i, sheet := range sheets {
		names[i] = words.Quote(sheet.Name)
	}
	return words.List(names, "or")
}

// SheetCalled returns the sheet of cells that has a name.
func (f *File) SheetCalled(name string) (book.Sheet, bool) {
	for _, sheet := range f.Book.Sheets {
		if sheet.HasCells && spelling.Key(sheet.Name) == spelling.Key(name) {
			return sheet, true
		}
	}
	return book.Sheet{}, false
}
