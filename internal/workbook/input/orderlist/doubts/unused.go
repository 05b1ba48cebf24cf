package doubts

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// WarnOfUnusedColumns names the filled columns that look as if they should change the plan, each header once.
// hasTimes is whether any job has a time on the list.
func WarnOfUnusedColumns(t *mapping.Table, hasTimes bool) {
	seen := map[string]bool{}
	for _, b := range t.Blocks {
		noteColumns(t, b)
		for _, c := range b.Spare() {
			if !seen[c.Title] && !b.Columns.Qualifies(c.Index) && !t.Settings.IsOwn(b.TitleOf(c.Index)) {
				warnIfMeaningful(t, b, c, hasTimes)
			}
			seen[c.Title] = true
		}
		for _, name := range []schema.Name{schema.EarlyCost, schema.LateCost} {
			t.Reader.WarnIfPerUnknown(b.Column(name), t.Place(b.Column(name).Index, b.Row.Number))
		}
	}
	for _, name := range schema.JobColumns[1:] {
		const shortest = 10 // shorter names are too close to other words, as Quantity is to Quality
		if len(name.String()) < shortest || name.IsAmong(schema.ProcessingTime) || !t.Meanings.Counts(name) || t.Meanings.IsChosen(name) {
			continue
		}
		if cell, ok := t.Misspelt(name); ok && t.Column(name).Index == 0 && !t.Settings.IsOwn(cell.Label()) {
			t.Reader.Warnings.Suggest(remedy.PointAt(name, cell.Label()), t.Place(cell.Col, t.Row.Number), "%s is taken for a column of your own. If it means %s, head it so.", words.Quote(cell.Text), name)
		}
	}
}

// noteColumns records which of a block's columns are used, for the one warning of those that are not.
func noteColumns(t *mapping.Table, b *mapping.Block) {
	var filled table.Filled
	for _, row := range b.Rows {
		filled.Note(row)
	}
	t.NoteColumns(b.Header, filled, func(col int) bool { return b.Uses(col) || b.Columns.Qualifies(col) }, codeColumns(b)...)
}

func warnIfMeaningful(t *mapping.Table, b *mapping.Block, c table.Column, hasTimes bool) {
	cell, place, warnings := b.Row.At(c.Index), t.Place(c.Index, b.Row.Number), &t.Reader.Warnings
	newer := t.Meanings.AtNewestVersion()
	name, _, named := newer.Match(cell)
	_, isTimeOn := newer.TimeOn(cell)
	if isTimeOn {
		name, named = schema.Name{c.Title}, true
	}
	likeness, alike := c.Label.Likeness()
	if !named && b.Mostly(c, content.IsDate) && (!alike || headings.IsActual(c.Label)) {
		warnOfUnknownDates(t, b, c)
		return
	}
	if !named || alike && likeness.Column == nil {
		name = likeness.Column
	}
	switch {
	case looksLikeStage(b, c):
		warnings.Add(place, "Not used: %s is not among the %s. If it is a stage, list it there, in its place.", words.Quote(c.Title), schema.StageColumns)
	case !named && !alike, name != nil && isSettled(t, b, name, c, named, hasTimes):
	case name == nil:
		warnings.Add(place, "Not used: %s looks like %s, which DueWindow does not allow for. %s", words.Quote(c.Title), likeness.What, likeness.Remedy)
	case name.IsAmong(schema.RowUnit) && !b.HoldsTimeUnits(c):
		warnings.Add(place, "Not used: %s does not hold units of time that DueWindow knows, so the times beside it are read as %s.", words.Quote(c.Title), t.Reader.Unit.Plural())
	case named && !t.Meanings.Counts(name):
		warnings.Suggest(remedy.ToVersion(schema.FirstVersion(name)), place, "Not used: %s is your own column in a version %d workbook. To have it read as %s, set %s to %d.",
			words.Quote(c.Title), t.Meanings.Version, name, schema.WorkbookVersion, schema.FirstVersion(name))
	case named && b.Column(name).Index != 0: // it lost to another column, which has been said
	case named:
		warnings.Suggest(remedy.PointAt(name, schema.NoColumn), place, "Not used: %s reads like the %s column, but does not hold such values.", words.Quote(c.Title), name)
	case name.IsAmong(schema.Importance):
		warnings.Suggest(remedy.PointAt(name, schema.NoColumn), place, "Not used: %s looks like %s. To have them count, add an %s column, where 2 makes a job matter twice as much as 1.",
			words.Quote(c.Title), likeness.What, name)
	default:
		set := remedy.PointAt(name, remedy.AnyHeader)
		if Suggest(b, name) == c.Title {
			set = remedy.PointAt(name, c.Title)
		}
		if !t.Meanings.Counts(name) {
			set = remedy.ToVersion(schema.FirstVersion(name))
		}
		warnings.Suggest(set, place, "Not used: %s looks like %s. To have it used, head it %s%s.", words.Quote(c.Title), likeness.What, name, andVersion(t, name))
	}
}

// warnOfUnknownDates offers no setting, as they may be dates of anything. Before there are settings, one warning names all such columns.
func warnOfUnknownDates(t *mapping.Table, b *mapping.Block, c table.Column) {
	place := t.Place(c.Index, b.Row.Number)
	switch {
	case !t.Settings.HasSheet(), c.Label.Mentions(schema.RecordDates):
	case headings.IsActual(c.Label):
		if !b.IsUsed(b.Columns.Finished) && !t.Meanings.IsChosen(schema.Finished) {
			t.Reader.Warnings.Add(place, "Not used: %s looks like actual dates. If they say that a row has started or finished, head it %s or %s%s.",
				words.Quote(c.Title), schema.Started, schema.Finished, andVersion(t, schema.Finished))
		}
	case !b.IsUsed(b.Columns.PromisedBy) && !t.Meanings.IsChosen(schema.PromisedBy):
		t.Reader.Warnings.Add(place, "Not used: %s holds dates. If they are due dates, head it %s%s; if not, set %s to %s.",
			words.Quote(c.Title), schema.PromisedBy, andVersion(t, schema.PromisedBy), schema.ColumnSetting(schema.PromisedBy), schema.NoColumn)
	}
}

func andVersion(t *mapping.Table, name schema.Name) string {
	if t.Meanings.Counts(name) {
		return ""
	}
	return fmt.Sprintf(" and set %s to %d", schema.WorkbookVersion, schema.FirstVersion(name))
}

// isSettled reports whether a spare column that could have this meaning needs no warning.
// named is set if its header is a synonym, and not merely alike.
func isSettled(t *mapping.Table, b *mapping.Block, name schema.Name, c table.Column, named, hasTimes bool) bool {
	own := b.Columns.Time
	isPlainlyHeaded, isByProduct := own.Index != 0 && own.Rank <= 0, b.IsUsed(b.Columns.Product) && !b.IsUsed(own)
	timesAreSure := isPlainlyHeaded || isByProduct || !hasTimes
	switch {
	case t.Meanings.IsChosen(name), name.IsAmong(schema.Job, schema.Quantity):
		return true
	case name.IsAmong(schema.Sequence): // it has a question of its own
		return true
	case name.IsAmong(schema.Operation): // where each order has one row, it only describes the work
		return b.Columns.Operation.Index != 0 || b.TellsApart(b.Columns.Name)
	case name.IsAmong(schema.RowUnit):
		followsBareTimes := c.Index == own.Index+1 && own.Unit == 0
		hasOtherUnit := func(row grid.Row) bool { return parse.NewLabel(row.At(c.Index).Text).Mentions(schema.OtherTimeUnits) }
		return !b.HoldsTimeUnits(c) && (!followsBareTimes || !slices.ContainsFunc(b.Sample(), hasOtherUnit))
	case name.IsAmong(schema.ProcessingTime):
		return timesAreSure || c.Unit == 0 || c.Label.Ratio == parse.TimePerTime || !b.Mostly(c, content.IsAmount)
	case name.IsAmong(schema.TimePerPiece, schema.PiecesPerHour):
		return timesAreSure || b.IsUsed(b.Column(name))
	case !named && name.IsAmong(schema.PromisedBy) && !strings.ContainsFunc(b.FirstIn(c).Text, unicode.IsDigit):
		return true // a terminal, or a way of delivery
	case !named && name.IsAmong(schema.PromisedBy) && !b.Mostly(c, content.IsDate) && !b.Mostly(c, content.IsAmount):
		return !c.Label.Mentions([]string{"due", "deadline", "promis", "delivery week"})
	default:
		return b.IsUsed(b.Column(name))
	}
}

// looksLikeStage reports whether a spare column has figures, and a unit of time or a place among the stages.
func looksLikeStage(b *mapping.Block, c table.Column) bool {
	amid := slices.ContainsFunc(b.Stages, func(s table.Column) bool { return s.Index < c.Index }) &&
		slices.ContainsFunc(b.Stages, func(s table.Column) bool { return s.Index > c.Index })
	return len(b.Stages) > 0 && (c.Unit != 0 || amid) && b.Mostly(c, content.IsAmount) && !b.Mostly(c, content.IsDate)
}
