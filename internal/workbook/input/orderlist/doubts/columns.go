// Package doubts asks about the columns that are missing, in doubt or not used, and guesses at the answers.
// No plan rests on a guess. Each goes to the set-up screen or into the remedy of a fault, where the planner sees it.
package doubts

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/locate"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// CheckColumns asks about the columns that are missing or in doubt. It reports whether the jobs can be named.
// repeatedRows is the value of that setting.
func CheckColumns(t *mapping.Table, repeatedRows string) (named bool) {
	named = true
	for _, b := range t.Blocks {
		for _, name := range schema.JobColumns {
			checkColumn(t, b, name)
		}
		warnOfGuesses(t, b)
		checkTimeColumns(t, b)
		checkUnits(t, b)
		if t.Meanings.ReadsExports() {
			checkBasis(t, b)
			askOfSequence(t, b)
		}
		checkStages(t, b)
		warnOfJoinedNames(t, b, repeatedRows)
		named = named && b.Columns.Name.Index != 0
	}
	return named
}

// CheckAlike is for another table with the list's kind of columns, where only units, the sequence and unused columns are in doubt.
func CheckAlike(t *mapping.Table) {
	checkUnits(t, t.Blocks[0])
	askOfSequence(t, t.Blocks[0])
	noteColumns(t, t.Blocks[0])
}

func checkColumn(t *mapping.Table, b *mapping.Block, name schema.Name) {
	faults, warnings := &t.Reader.Faults, &t.Reader.Warnings
	if name.IsAmong(schema.ProcessingTime, schema.TimePerPiece, schema.PiecesPerHour, schema.Quantity, schema.RowUnit) { // these matter only if the jobs' own times are used
		faults, warnings = &t.Times.Faults, &t.Times.Warnings
	}
	lacksTimes := len(mapping.WorkColumns(b.Header)) == 0 && t.Meanings.StageTitles() == nil
	isNeeded := name.IsAmong(schema.Job) || name.IsAmong(schema.ProcessingTime) && lacksTimes
	_, wanted := t.Meanings.Wanted(name)
	switch chosen := t.Meanings.Chosen[name.String()]; {
	case wanted && !t.Meanings.Counts(name):
		needed := schema.FirstVersion(name)
		t.Reader.Warnings.Suggest(remedy.ToVersion(needed), chosen.Place, "Not used: a version %d workbook has no %s column. Set %s to %d.",
			t.Meanings.Version, name, schema.WorkbookVersion, needed)
	case wanted && name.IsAmong(schema.Product) && !t.Meanings.HasRoutings:
		t.Reader.Warnings.Add(chosen.Place, "Not used: a %s takes its operations from a %s sheet, and there is none that lists any.", name, schema.Routings)
	case wanted && b.Column(name).Index == 0 && b == t.Blocks[0]:
		t.Meanings.ReportUnmet(t.Table, b.Header, name, Suggest(b, name))
	case b.Column(name).Index == 0 && isNeeded:
		reportMissingColumn(t, b, name, faults)
	default:
		checkRivals(t, b, name, faults, warnings)
	}
}

func reportMissingColumn(t *mapping.Table, b *mapping.Block, name schema.Name, faults *fault.List) {
	if cell, ok := b.Misspelt(name); ok {
		faults.Suggest(remedy.PointAt(name, cell.Label()), t.Place(cell.Col, b.Row.Number), "There is no %s column. If %s is meant, head it %[1]s.", name, words.Quote(cell.Text))
		return
	}
	set := remedy.PointAt(name, Suggest(b, name))
	if !schema.HeadersByMeaning.In(t.Meanings.Version) && name.IsAmong(schema.ProcessingTime) && mapping.IsClear(t.Meanings.AtNewestVersion().ReadHeader(b.Row)) {
		set = remedy.ToVersion(int(schema.HeadersByMeaning))
	}
	elsewhere, others := "", slices.DeleteFunc(locate.PossibleLists(t.Reader), func(sheet book.Sheet) bool { return sheet == t.Tab || parse.NewLabel(sheet.Name).OnlyDescribes() })
	switch {
	case !name.IsAmong(schema.ProcessingTime):
	case t.Meanings.HasRoutings:
		elsewhere = fmt.Sprintf(" To take the times from the routings, name the list's %s.", schema.ColumnSetting(schema.Product))
	case len(others) > 0 && schema.SettingUp.In(t.Meanings.Version):
		elsewhere = fmt.Sprintf(" If the times are on %s, name that as the %s, or look them up with a formula.", table.QuoteSheets(others), schema.RoutingsTable.SheetSetting())
	}
	faults.Suggest(set, t.Place(b.Row.Cells[0].Col, b.Row.Number), "There is no %s column. %s Head the right one %[1]s, or name it in the setting %[3]s.%s",
		name, t.ListHeaders(b.Header), schema.ColumnSetting(name), elsewhere)
}

// ReportMissingQuantity records the fault of a column that is by the piece, in a block with no quantities.
func ReportMissingQuantity(t *mapping.Table, b *mapping.Block, byPiece table.Column, faults *fault.List) {
	faults.Suggest(remedy.PointAt(schema.Quantity, Suggest(b, schema.Quantity)), t.Place(byPiece.Index, b.Row.Number),
		"%s needs a %s column. %s Head the right one %[2]s, or head this one %[4]s.", words.Quote(byPiece.Title), schema.Quantity, t.ListHeaders(b.Header), schema.ProcessingTime)
}

// checkRivals asks about a second column that could have the same meaning.
func checkRivals(t *mapping.Table, b *mapping.Block, name schema.Name, faults, warnings *fault.List) {
	found := b.Candidates[name.String()]
	if len(found) < 2 || name.IsAmong(schema.RowUnit) {
		return
	}
	best, rival := found[0], found[1]
	isOpenToDoubt := best.Rank > 0 || name.IsAmong(schema.Operation)
	isVagueName := rival.Vague && name.IsAmong(schema.Job)
	switch place := t.Place(rival.Index, b.Row.Number); {
	case name.IsAmong(schema.Quantity) && b.Columns.Measure.Index != best.Index: // no time goes by it
	case !b.IsUsed(rival) && !name.IsAmong(schema.PaperColumns...):
	case rival.Rank == best.Rank && !name.IsAmong(schema.Status, schema.Operation, schema.Started, schema.Finished):
		faults.Suggest(remedy.PointAt(name, best.Title), place, "This is a second %s column, after %s. Rename or remove one.", name, t.Place(best.Index, b.Row.Number))
	case isOpenToDoubt && b.IsUsed(rival) && !isVagueName:
		warnings.Suggest(remedy.PointAt(name, rival.Title), place, "%s is read as the %s column, not this one. Head the one you mean %[2]s.", words.Quote(best.Title), name)
	}
}

// warnOfGuesses names, in one warning, the columns that were guessed.
func warnOfGuesses(t *mapping.Table, b *mapping.Block) {
	var guesses []string
	var first table.Column
	var firstName schema.Name
	for _, name := range schema.JobColumns {
		if c := b.Column(name); c.Guessed {
			if guesses = append(guesses, fmt.Sprintf("%s as %s", words.Quote(c.Title), name)); firstName == nil {
				first, firstName = c, name
			}
		}
	}
	if guesses != nil {
		t.Reader.Warnings.Suggest(remedy.PointAt(firstName, b.TitleOf(first.Index)), t.Place(first.Index, b.Row.Number),
			"Read by a guess: %s. Confirm or change each in its setting, such as %s.", words.List(guesses, "and"), schema.ColumnSetting(firstName))
	}
}

// checkStages wants each of the Stage columns to be there, once.
func checkStages(t *mapping.Table, b *mapping.Block) {
	place := t.Meanings.Stages.Place
	for _, title := range t.Meanings.StageTitles() {
		if _, ok := table.Titled(b.Row, title); !ok {
			t.Reader.Faults.Add(place, "There is no column %s. %s List some of them under %s, with commas between.", words.Quote(title), t.ListHeaders(b.Header), schema.StageColumns)
		}
	}
	for i, stage := range b.Stages {
		if slices.ContainsFunc(b.Stages[:i], func(c table.Column) bool { return c.Index == stage.Index }) {
			t.Reader.Faults.Add(place, "%s lists %s twice. For a second visit, add a column of the same name, and list it by its letter, as \"%[3]s (column F)\".",
				schema.StageColumns, words.Quote(stage.Title), stage.Title)
		}
	}
}
