package orderlist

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
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// WarnOfUnusedColumns names the filled columns that look as if they should change the plan, each header once.
// hasTimes is whether any job has a time on the list.
func (l *List) WarnOfUnusedColumns(hasTimes bool) {
	seen := map[string]bool{}
	for _, b := range l.Blocks {
		l.noteUnused(b)
		for _, c := range b.spare() {
			if !seen[c.Title] && !b.Columns.qualifies(c.Index) {
				l.warnIfMeaningful(b, c, hasTimes)
			}
			seen[c.Title] = true
		}
		for _, name := range []schema.Name{schema.EarlyCost, schema.LateCost} {
			l.r.WarnIfPerUnknown(b.Column(name), l.Place(b.Column(name).Index, b.Row.Number))
		}
	}
	for _, name := range schema.JobColumns[1:] {
		const shortest = 10 // shorter names are too close to other words, as Quantity is to Quality
		if len(name.String()) < shortest || name.IsAmong(schema.ProcessingTime) || !l.meanings.Counts(name) || l.meanings.IsChosen(name) {
			continue
		}
		if cell, ok := l.Misspelt(name); ok && l.Column(name).Index == 0 {
			l.r.Warnings.Suggest(remedy.PointAt(name, cell.Label()), l.Place(cell.Col, l.Row.Number), "%s is taken for a column of your own. If it means %s, head it so.", words.Quote(cell.Text), name)
		}
	}
}

// noteUnused keeps the block's spare columns for the one warning of what is not used.
func (l *List) noteUnused(b *Block) {
	header := *b.Header
	header.Row.Cells = slices.DeleteFunc(slices.Clone(b.Row.Cells), func(cell grid.Cell) bool { return b.Columns.qualifies(cell.Col) })
	l.NoteUnused(&header, b.spread())
}

func (l *List) warnIfMeaningful(b *Block, c table.Column, hasTimes bool) {
	cell, place, warnings := b.Row.At(c.Index), l.Place(c.Index, b.Row.Number), &l.r.Warnings
	newer := l.meanings.AtNewestVersion()
	name, _, named := newer.Match(cell)
	_, isTimeOn := newer.TimeOn(cell)
	if isTimeOn {
		name, named = schema.Name{c.Title}, true
	}
	likeness, alike := c.Label.Likeness()
	if !named && b.mostly(c, content.IsDate) && (!alike || headings.IsActual(c.Label)) {
		l.warnOfUnknownDates(b, c)
		return
	}
	if !named || alike && likeness.Column == nil {
		name = likeness.Column
	}
	switch {
	case b.looksLikeStage(c):
		warnings.Add(place, "Not used: %s is not among the %s. If it is a stage, list it there, in its place.", words.Quote(c.Title), schema.StageColumns)
	case !named && !alike, name != nil && l.isSettled(b, name, c, named, hasTimes):
	case name == nil:
		warnings.Add(place, "Not used: %s looks like %s, which DueWindow does not allow for. %s", words.Quote(c.Title), likeness.What, likeness.Remedy)
	case name.IsAmong(schema.RowUnit) && !b.holdsTimeUnits(c):
		warnings.Add(place, "Not used: %s does not hold units of time that DueWindow knows, so the times beside it are read as %s.", words.Quote(c.Title), l.r.Unit.Plural())
	case named && !l.meanings.Counts(name):
		warnings.Suggest(remedy.ToVersion(schema.FirstVersion(name)), place, "Not used: %s is your own column in a version %d workbook. To have it read as %s, set %s to %d.",
			words.Quote(c.Title), l.meanings.Version, name, schema.WorkbookVersion, schema.FirstVersion(name))
	case named && b.Column(name).Index != 0: // it lost to another column, which has been said
	case named:
		warnings.Suggest(remedy.PointAt(name, schema.NoColumn), place, "Not used: %s reads like the %s column, but does not hold such values.", words.Quote(c.Title), name)
	case name.IsAmong(schema.Importance):
		warnings.Suggest(remedy.PointAt(name, schema.NoColumn), place, "Not used: %s looks like %s. To have them count, add an %s column, where 2 makes a job matter twice as much as 1.",
			words.Quote(c.Title), likeness.What, name)
	default:
		set := remedy.PointAt(name, c.Title)
		if !l.meanings.Counts(name) {
			set = remedy.ToVersion(int(schema.Shops))
		}
		warnings.Suggest(set, place, "Not used: %s looks like %s. To have it used, head it %s%s.", words.Quote(c.Title), likeness.What, name, l.andVersion(name))
	}
}

// warnOfUnknownDates offers no setting, as they may be dates of anything. Before there are settings, one warning names all such columns.
func (l *List) warnOfUnknownDates(b *Block, c table.Column) {
	place := l.Place(c.Index, b.Row.Number)
	switch {
	case !l.hasSettings, c.Label.Mentions(schema.RecordDates):
	case headings.IsActual(c.Label):
		if !b.IsUsed(b.Columns.finished) && !l.meanings.IsChosen(schema.Finished) {
			l.r.Warnings.Add(place, "Not used: %s looks like actual dates. If they say that a row has started or finished, head it %s or %s%s.",
				words.Quote(c.Title), schema.Started, schema.Finished, l.andVersion(schema.Finished))
		}
	case !b.IsUsed(b.Columns.PromisedBy) && !l.meanings.IsChosen(schema.PromisedBy):
		l.r.Warnings.Add(place, "Not used: %s holds dates. If they are due dates, head it %s%s; if not, set %s to %s.",
			words.Quote(c.Title), schema.PromisedBy, l.andVersion(schema.PromisedBy), schema.ColumnSetting(schema.PromisedBy), schema.NoColumn)
	}
}

func (l *List) andVersion(name schema.Name) string {
	if l.meanings.Counts(name) {
		return ""
	}
	return fmt.Sprintf(" and set %s to %d", schema.WorkbookVersion, schema.FirstVersion(name))
}

// isSettled reports whether a spare column that could have this meaning needs no warning.
// named is set if its header is a synonym, and not merely alike.
func (l *List) isSettled(b *Block, name schema.Name, c table.Column, named, hasTimes bool) bool {
	own := b.Columns.Time
	timesAreSure := own.Index != 0 && own.Rank <= 0 || !hasTimes || b.IsUsed(b.Columns.Product) && !b.IsUsed(own)
	switch {
	case l.meanings.IsChosen(name), name.IsAmong(schema.Job, schema.Quantity):
		return true
	case name.IsAmong(schema.Operation): // where each order has one row, it only describes the work
		return b.Columns.Operation.Index != 0 || b.tellsApart(b.Columns.Name)
	case name.IsAmong(schema.RowUnit):
		return !b.holdsTimeUnits(c) && (c.Index != own.Index+1 || own.Unit != 0 || !slices.ContainsFunc(b.sample(), func(row grid.Row) bool {
			return parse.NewLabel(row.At(c.Index).Text).Mentions(schema.OtherTimeUnits)
		}))
	case name.IsAmong(schema.ProcessingTime):
		return timesAreSure || c.Unit == 0 || c.Label.Ratio == parse.TimePerTime || !b.mostly(c, content.IsAmount)
	case name.IsAmong(schema.TimePerPiece, schema.PiecesPerHour):
		return timesAreSure || b.IsUsed(b.Column(name))
	case !named && name.IsAmong(schema.PromisedBy) && !strings.ContainsFunc(b.firstIn(c).Text, unicode.IsDigit):
		return true // a terminal, or a way of delivery
	case !named && name.IsAmong(schema.PromisedBy) && !b.mostly(c, content.IsDate) && !b.mostly(c, content.IsAmount):
		return !c.Label.Mentions([]string{"due", "deadline", "promis", "delivery week"})
	default:
		return b.IsUsed(b.Column(name))
	}
}
