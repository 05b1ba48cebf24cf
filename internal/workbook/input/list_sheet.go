package input

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// fit says how well a sheet would do as the order list.
type fit struct {
	clear bool // it has a column of names and one of times
	named bool // it has the names at least
	score int
}

func (r *reading) fitOf(sheet book.Sheet, m *meanings) fit {
	firstFormula := r.firstFormula
	l := r.openList(sheet, m)
	l.close()
	r.firstFormula = firstFormula // a sheet that is only looked at cannot make the plan stale
	if l.header == nil {
		return fit{score: -1}
	}
	return fit{l.isClear(), l.column(schema.Job).index != 0, l.score}
}

// chooseSheet returns the sheet that a setting names, or the one called Jobs, or the only one with clear headers.
func (r *reading) chooseSheet(s *settings, m *meanings) (book.Sheet, bool) {
	if r.book.IsText {
		return r.book.Sheets[0], true
	}
	if named := s.text(schema.JobsSheet); named.given {
		at := slices.IndexFunc(r.book.Sheets, func(sheet book.Sheet) bool { return sheet.HasCells && NameKey(sheet.Name) == NameKey(named.value) })
		if at >= 0 {
			return r.book.Sheets[at], true
		}
		sheets := append(r.possibleLists(), r.book.Sheets[0])
		r.faults.Suggest(assignment(schema.JobsSheet, sheets[0].Name), named.place, "There is no sheet called %s. Change %s to one of %s.",
			words.Quote(named.value), schema.JobsSheet, quoteSheets(r.book.Sheets))
		if !r.surveying {
			return book.Sheet{}, false
		}
	}
	sheet, found := r.findSheet(schema.Jobs)
	switch {
	case !found:
	case sheet.Hidden:
		return r.weighHidden(sheet, m), true
	case parse.NewLabel(sheet.Name).Is(schema.Jobs[:1]) && !r.surveying, r.fitOf(sheet, m).named:
		return sheet, true
	}
	return r.chooseByHeaders(s, m)
}

// weighHidden keeps to a hidden Jobs sheet, which formulas may feed, and names a visible one that could be meant.
func (r *reading) weighHidden(hidden book.Sheet, m *meanings) book.Sheet {
	for _, sheet := range r.possibleLists() {
		if sheet.Hidden || !r.fitOf(sheet, m).clear {
			continue
		}
		if r.surveying {
			return sheet
		}
		r.warnings.Suggest(assignment(schema.JobsSheet, sheet.Name), r.sheetPlace(hidden), "The jobs are read from this hidden sheet, and not from %s. Set %s to the one you mean.",
			words.Quote(sheet.Name), schema.JobsSheet)
		return hidden
	}
	r.warnings.Suggest(assignment(schema.JobsSheet, hidden.Name), r.sheetPlace(hidden), "The jobs are read from this sheet, which is hidden. If that is right, set %s to it.", schema.JobsSheet)
	return hidden
}

func (r *reading) chooseByHeaders(s *settings, m *meanings) (best book.Sheet, ok bool) {
	var clearSheets []book.Sheet
	bestFit := fit{score: -1}
	for _, sheet := range r.possibleLists() {
		if sheet.Hidden {
			continue
		}
		f := r.fitOf(sheet, m)
		if f.clear {
			clearSheets = append(clearSheets, sheet)
		}
		if best.Name == "" || f.clear && !bestFit.clear || f.clear == bestFit.clear && f.score > bestFit.score {
			best, bestFit = sheet, f
		}
	}
	switch {
	case r.surveying:
		return best, best.Name != ""
	case len(clearSheets) > 1:
		r.faults.Suggest(assignment(schema.JobsSheet, best.Name), fault.Place{}, "The jobs could be on the sheets %s. Set %s to the one you mean, or rename it %s.",
			quoteSheets(clearSheets), schema.JobsSheet, schema.Jobs)
		return best, false
	case best.Name == "", bestFit.score <= 0 && s.sheet != nil && r.jobsFile == nil:
		r.reportMissingSheet(assignment(schema.JobsSheet, r.book.Sheets[0].Name), schema.Jobs, schema.Job, schema.ProcessingTime)
		return best, false
	default:
		return best, true
	}
}

// possibleLists returns the sheets that are neither other input sheets nor written by us.
func (r *reading) possibleLists() []book.Sheet {
	return slices.DeleteFunc(slices.Clone(r.book.Sheets), func(sheet book.Sheet) bool {
		isOtherInput := r.jobsFile == nil && slices.ContainsFunc(otherSheets, parse.NewLabel(sheet.Name).Is)
		return !sheet.HasCells || isOtherInput || r.isOurs(sheet)
	})
}

func (r *reading) isOurs(sheet book.Sheet) bool {
	if !strings.Contains(sheet.Name, schema.Schedule) && !strings.Contains(sheet.Name, schema.WorkList) {
		return false
	}
	for row, err := range r.grid.Rows(r.ctx, sheet) {
		if err != nil || row.Number > 2 {
			break
		}
		if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return strings.Contains(c.Text, schema.Signature) }) {
			return true
		}
	}
	return false
}

func quoteSheets(sheets []book.Sheet) string {
	names := make([]string, len(sheets))
	for i, sheet := range sheets {
		names[i] = words.Quote(sheet.Name)
	}
	return words.List(names, "or")
}
