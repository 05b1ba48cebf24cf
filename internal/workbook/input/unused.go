package input

import (
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// warnOfUnusedColumns names the filled columns that look as if they should change the plan, each header once.
func (j *jobsSheet) warnOfUnusedColumns() {
	seen := map[string]bool{}
	for _, b := range j.blocks {
		for _, c := range b.spare() {
			if !seen[c.title] {
				j.warnIfMeaningful(b, c)
			}
			seen[c.title] = true
		}
		for _, name := range []schema.Name{schema.EarlyCost, schema.LateCost} {
			j.r.warnIfPerUnknown(b.column(name), j.place(b.column(name).index, b.row.Number))
		}
	}
	for _, name := range jobsLayout.optional {
		const shortest = 10 // shorter names are too close to other words, as Quantity is to Quality
		if len(name.String()) < shortest || isAmong(name, schema.ProcessingTime) || !j.meanings.counts(name) || j.meanings.isChosen(name) {
			continue
		}
		if cell, ok := j.misspelt(name); ok && j.column(name).index == 0 {
			j.r.warnings.Suggest(pointAt(name, cell.Label()), j.place(cell.Col, j.row.Number), "%s is taken for a column of your own. If it means %s, head it so.", words.Quote(cell.Text), name)
		}
	}
}

func (j *jobsSheet) warnIfMeaningful(b *block, c column) {
	cell, place, warnings := b.row.At(c.index), j.place(c.index, b.row.Number), &j.r.warnings
	newer := *j.meanings
	newer.version = schema.Version
	name, _, named := newer.match(cell)
	_, isTimeOn := newer.timeOn(cell)
	if isTimeOn {
		name, named = schema.Name{c.title}, true
	}
	likeness, alike := c.label.Likeness()
	if !named && !alike && b.mostly(c, isDate) && !c.label.Mentions(schema.RecordDates) {
		likeness, alike = schema.UnknownDates, true
	}
	if !named || alike && likeness.Column == nil {
		name = likeness.Column
	}
	switch {
	case !named && !alike, name != nil && j.isSettled(b, name, c, named):
	case name == nil:
		warnings.Add(place, "Not used: %s looks like %s, which DueWindow does not allow for. %s", words.Quote(c.title), likeness.What, likeness.Remedy)
	case isAmong(name, schema.RowUnit) && !b.holdsTimeUnits(c):
		warnings.Add(place, "Not used: %s does not hold units of time that DueWindow knows, so the times beside it are read as %s.", words.Quote(c.title), j.r.input.Unit.Plural())
	case named && !j.meanings.counts(name):
		warnings.Suggest(toVersion2, place, "Not used: %s is your own column in a version 1 workbook. To have it read as %s, set %s to 2.",
			words.Quote(c.title), name, schema.WorkbookVersion)
	case named && b.column(name).index != 0: // it lost to another column, which has been said
	case named:
		warnings.Suggest(pointAt(name, schema.NoColumn), place, "Not used: %s reads like the %s column, but does not hold such values.", words.Quote(c.title), name)
	case isAmong(name, schema.Importance):
		warnings.Suggest(pointAt(name, schema.NoColumn), place, "Not used: %s looks like %s. To have them count, add an %s column, where 2 makes a job matter twice as much as 1.",
			words.Quote(c.title), likeness.What, name)
	default:
		set := pointAt(name, c.title)
		if !j.meanings.counts(name) {
			set = toVersion2
		}
		warnings.Suggest(set, place, "Not used: %s looks like %s. To have it used, head it %s%s.", words.Quote(c.title), likeness.What, name, j.andVersion2(name))
	}
}

func (j *jobsSheet) andVersion2(name schema.Name) string {
	if j.meanings.counts(name) {
		return ""
	}
	return " and set " + schema.WorkbookVersion.String() + " to 2"
}

// isSettled reports whether a spare column that could have this meaning needs no word.
// named is set if its header is a synonym, and not merely alike.
func (j *jobsSheet) isSettled(b *block, name schema.Name, c column, named bool) bool {
	time := b.columns.time
	timesAreSure := time.index != 0 && time.rank <= 0 || j.firstTime.Row == 0
	switch {
	case j.meanings.isChosen(name), isAmong(name, schema.Job, schema.Quantity):
		return true
	case isAmong(name, schema.RowUnit):
		return !b.holdsTimeUnits(c) && (c.index != time.index+1 || time.unit != 0 || !slices.ContainsFunc(b.sample(), func(row grid.Row) bool {
			return parse.NewLabel(row.At(c.index).Text).Mentions(schema.OtherTimeUnits)
		}))
	case isAmong(name, schema.ProcessingTime):
		return timesAreSure || c.unit == 0 || c.label.Ratio == parse.TimePerTime || !b.mostly(c, isAmount)
	case isAmong(name, schema.TimePerPiece, schema.PiecesPerHour):
		return timesAreSure || b.isUsed(b.column(name))
	case !named && isAmong(name, schema.PromisedBy) && !strings.ContainsFunc(b.firstIn(c).Text, unicode.IsDigit):
		return true // a terminal, or a way of delivery
	case !named && isAmong(name, schema.PromisedBy) && !b.mostly(c, isDate) && !b.mostly(c, isAmount):
		return !c.label.Mentions([]string{"due", "deadline", "promis", "delivery week"})
	default:
		return b.isUsed(b.column(name))
	}
}
