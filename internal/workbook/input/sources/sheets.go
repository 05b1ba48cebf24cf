package sources

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// SheetOf finds the routings or the machines: where their settings say, or else on the workbook's sheet of that name.
// A sheet that is named alone may be in the jobs' file. r is nil if there is no such sheet.
func (s *Sources) SheetOf(t *schema.Table) (r *values.Reader, sheet book.Sheet) {
	named, ok := s.Text(t.SheetSetting()), false
	switch r = s.FileOf(t); {
	case r == nil, s.Version < table.FirstVersion(t.Sheet.String()):
		return nil, sheet
	case r.IsElsewhere && r.Book.IsText:
		return r, r.Book.Sheets[0]
	case named.Given:
		if found, sheet := s.sheetCalled(named.Value, r); found != nil {
			return found, sheet
		}
		r.Faults.Suggest(remedy.Set(t.SheetSetting(), "SHEET"), named.Place, "There is no sheet called %s. Change %s to one of %s.",
			words.Quote(named.Value), t.SheetSetting(), table.QuoteSheets(r.Book.Sheets))
	case r.IsElsewhere:
		if sheet, ok = r.BestSheet(t.Sheet); !ok {
			sheet, ok = r.Book.Sheets[0], true // the others are then named as not used
		}
	default:
		sheet, ok = r.OptionalSheet(t.Sheet)
	}
	if !ok {
		return nil, sheet
	}
	return r, sheet
}

// sheetCalled looks in one file first, and then in the workbook and in the jobs' file.
func (s *Sources) sheetCalled(name string, first *values.Reader) (*values.Reader, book.Sheet) {
	for _, r := range []*values.Reader{first, s.workbook, s.FileOf(schema.JobsTable)} {
		if r == nil {
			continue
		}
		if sheet, ok := r.SheetCalled(name); ok {
			return r, sheet
		}
	}
	return nil, book.Sheet{}
}

// SheetsFor returns the sheets that could hold a table: those of its own file, or else of the workbook and the jobs' file.
func (s *Sources) SheetsFor(t *schema.Table) (names []string) {
	files := []*values.Reader{s.FileOf(t)}
	if files[0] == s.workbook {
		files = append(files, s.FileOf(schema.JobsTable))
	}
	for _, r := range files {
		for i := 0; r != nil && !r.Book.IsText && i < len(r.Book.Sheets); i++ {
			if sheet := r.Book.Sheets[i]; sheet.HasCells && !r.IsOurs(sheet) && !slices.Contains(names, sheet.Name) {
				names = append(names, sheet.Name)
			}
		}
	}
	return names
}

// Beside returns the names of the workbooks and exports in the workbook's folder, but for itself.
func (s *Sources) Beside() (names []string) {
	entries, _ := os.ReadDir(filepath.Dir(s.path)) // they are only offers
	for _, entry := range entries {
		name := entry.Name()
		isTable := slices.Contains([]string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt"}, strings.ToLower(filepath.Ext(name)))
		if isTable && !entry.IsDir() && name != filepath.Base(s.path) && !strings.HasPrefix(name, "~$") {
			names = append(names, name)
		}
	}
	return names
}
