// Package locate finds the order list in a workbook: its sheet, its header, and the headers of any further blocks.
package locate

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Open chooses the sheet and finds its header. It returns nil if no sheet will do; the table must be closed.
// routings is that sheet, if there is one. otherList is the first cell of what looks like a list too, above the header.
func Open(r *values.Reader, s *settings.Settings, routings fault.Place, surveying bool) (t *mapping.Table, otherList fault.Place) {
	c := sheetChooser{r, s, headings.New(s), routings, surveying}
	c.meanings.HasRoutings = routings.Sheet != ""
	sheet, ok := c.choose()
	if !ok || r.Fatal != nil {
		return nil, fault.Place{}
	}
	c.meanings.HasRoutings = c.meanings.HasRoutings && r.SheetPlace(sheet) != routings
	t = &mapping.Table{Table: r.StartTable(sheet, headings.Layout), Reader: r, Meanings: c.meanings, Tab: sheet, Settings: s}
	otherList, r.ListSheet = takeHeader(t.Table, c.meanings), t.Sheet
	return t, otherList
}

// sheetChooser finds the sheet that holds the orders.
type sheetChooser struct {
	r        *values.Reader
	settings *settings.Settings
	meanings *headings.Meanings
	routings fault.Place
	// surveying makes it guess where it would otherwise ask.
	surveying bool
}

// fit says how well a sheet would do as the order list.
type fit struct {
	clear bool // it has a column of names and one of times
	named bool // it has the names at least
	score int
}

func (f fit) beats(other fit) bool {
	return f.clear && !other.clear || f.clear == other.clear && f.score > other.score
}

func (c sheetChooser) fitOf(sheet book.Sheet) fit {
	t := c.r.PeekTable(sheet, headings.Layout)
	if takeHeader(t, c.meanings); t.Header == nil {
		return fit{score: -1}
	}
	return fit{mapping.IsClear(t.Header), t.Column(schema.Job).Index != 0, t.Score}
}

// choose returns the sheet that a setting names, or the one called Jobs, or the only one with clear headers.
func (c sheetChooser) choose() (book.Sheet, bool) {
	r := c.r
	if r.Book.IsText {
		return r.Book.Sheets[0], true
	}
	if named := c.settings.Text(schema.JobsSheet); named.Given {
		if sheet, ok := r.SheetCalled(named.Value); ok {
			return sheet, true
		}
		sheets := append(PossibleLists(r), r.Book.Sheets[0])
		r.Faults.Suggest(remedy.Set(schema.JobsSheet, sheets[0].Name), named.Place, "There is no sheet called %s. Change %s to one of %s.",
			words.Quote(named.Value), schema.JobsSheet, table.QuoteSheets(r.Book.Sheets))
		if !c.surveying {
			return book.Sheet{}, false
		}
	}
	sheet, found := r.FindSheet(schema.Jobs)
	switch {
	case !found:
	case sheet.Hidden:
		return c.weighHidden(sheet), true
	case parse.NewLabel(sheet.Name).Is(schema.Jobs[:1]) && !c.surveying, c.fitOf(sheet).named:
		return sheet, true
	}
	return c.chooseByHeaders()
}

// weighHidden keeps to a hidden Jobs sheet, which formulas may feed, and names a visible one that could be meant.
func (c sheetChooser) weighHidden(hidden book.Sheet) book.Sheet {
	r := c.r
	for _, sheet := range PossibleLists(r) {
		if sheet.Hidden || !c.fitOf(sheet).clear {
			continue
		}
		if c.surveying {
			return sheet
		}
		r.Warnings.Suggest(remedy.Set(schema.JobsSheet, sheet.Name), r.SheetPlace(hidden), "The jobs are read from this hidden sheet, and not from %s. Set %s to the one you mean.",
			words.Quote(sheet.Name), schema.JobsSheet)
		return hidden
	}
	r.Warnings.Suggest(remedy.Set(schema.JobsSheet, hidden.Name), r.SheetPlace(hidden), "The jobs are read from this sheet, which is hidden. If that is right, set %s to it.", schema.JobsSheet)
	return hidden
}

func (c sheetChooser) chooseByHeaders() (best book.Sheet, ok bool) {
	r := c.r
	var clearSheets []book.Sheet
	bestFit := fit{score: -1}
	for _, sheet := range c.candidates() {
		if place := r.SheetPlace(sheet); sheet.Hidden || c.settings.IsGiven(schema.RoutingsTable.SheetSetting()) && place == c.routings || r.WasRead(place.Sheet) {
			continue
		}
		f := c.fitOf(sheet)
		if f.clear {
			clearSheets = append(clearSheets, sheet)
		}
		if best.Name == "" || f.beats(bestFit) {
			best, bestFit = sheet, f
		}
	}
	switch {
	case c.surveying:
		return best, best.Name != ""
	case len(clearSheets) > 1:
		r.Faults.Suggest(remedy.Set(schema.JobsSheet, best.Name), fault.Place{}, "The jobs could be on the sheets %s. Set %s to the one you mean, or rename it %s.",
			table.QuoteSheets(clearSheets), schema.JobsSheet, schema.Jobs)
		return best, false
	case best.Name == "", bestFit.score <= 0 && c.settings.HasSheet() && !r.IsElsewhere:
		r.ReportMissingSheet(remedy.Set(schema.JobsSheet, r.Book.Sheets[0].Name), schema.Jobs, schema.Job, schema.ProcessingTime)
		return best, false
	default:
		return best, true
	}
}

// candidates adds to the possible lists a sheet with clear headers whose name means something only from
// version 3, if no other has such headers: an older workbook may keep its list on a sheet called Routing.
func (c sheetChooser) candidates() []book.Sheet {
	lists, isList := PossibleLists(c.r), func(sheet book.Sheet) bool { return !sheet.Hidden && c.fitOf(sheet).clear }
	for _, sheet := range c.r.Book.Sheets {
		if table.FirstVersion(sheet.Name) == 3 && !slices.Contains(lists, sheet) && isList(sheet) && !slices.ContainsFunc(lists, isList) {
			lists = append(lists, sheet)
		}
	}
	return lists
}

// PossibleLists returns the sheets that are neither other input sheets nor written by us.
// A list of operations may well be called Routing, so that sheet will do if no other is left.
func PossibleLists(r *values.Reader) []book.Sheet {
	lists := slices.DeleteFunc(slices.Clone(r.Book.Sheets), func(sheet book.Sheet) bool {
		isOtherInput := !r.IsElsewhere && slices.ContainsFunc(table.OtherSheets, parse.NewLabel(sheet.Name).Is)
		return !sheet.HasCells || isOtherInput || r.IsOurs(sheet)
	})
	if routings, ok := r.BestSheet(schema.Routings); ok && len(lists) == 0 {
		return []book.Sheet{routings}
	}
	return lists
}
