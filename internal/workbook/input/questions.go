package input

import (
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// pointAt returns the setting that gives a column a header.
func pointAt(name schema.Name, title string) string {
	return assignment(schema.ColumnSetting(name), title)
}

// isTimeColumn reports whether what is wrong with a column matters only if the jobs' own times are used.
func isTimeColumn(name schema.Name) bool {
	return isAmong(name, schema.ProcessingTime, schema.TimePerPiece, schema.PiecesPerHour, schema.Quantity, schema.RowUnit)
}

// checkColumns asks about the columns that are missing or in doubt. It reports whether the jobs can be named.
func (j *jobsSheet) checkColumns(b *block) bool {
	for _, name := range schema.JobColumns {
		faults, warnings := &j.r.faults, &j.r.warnings
		if isTimeColumn(name) {
			faults, warnings = &j.times.faults, &j.times.warnings
		}
		title, wanted := j.meanings.wanted(name)
		switch chosen := j.meanings.chosen[name.String()]; {
		case wanted && !j.meanings.counts(name):
			j.r.warnings.Suggest(toVersion2, chosen.place, "Not used: a version 1 workbook has no %s column. Set %s to 2.", name, schema.WorkbookVersion)
		case wanted && b.column(name).index == 0 && b == j.blocks[0]:
			j.r.faults.Suggest(pointAt(name, b.suggest(name)), chosen.place, "There is no column %s. %s Change %s to one of them.",
				words.Quote(title), j.headersFound(b), schema.ColumnSetting(name))
		case b.column(name).index == 0 && b.needs(name):
			j.reportMissingColumn(b, name, faults)
		default:
			j.checkRivals(b, name, faults, warnings)
		}
	}
	j.checkTimeColumns(b)
	for _, c := range b.joined {
		if match, _ := orderLineWords.Find(c.label); isAmong(match.Name, schema.Operation) {
			j.r.warnings.Add(j.place(c.index, b.row.Number), "Each %s is planned as a job of its own, so an order's steps may run in any order, or at once.", words.Quote(c.title))
		}
	}
	return b.columns.name.index != 0
}

func (b *block) needs(name schema.Name) bool {
	return isAmong(name, schema.Job) || isAmong(name, schema.ProcessingTime) && len(b.timeColumns()) == 0
}

func (l *list) reportMissingColumn(b *block, name schema.Name, faults *fault.List) {
	if cell, ok := b.misspelt(name); ok {
		faults.Suggest(pointAt(name, cell.Label()), l.place(cell.Col, b.row.Number), "There is no %s column. If %s is meant, head it %[1]s.", name, words.Quote(cell.Text))
		return
	}
	set := pointAt(name, b.suggest(name))
	if l.meanings.version == 1 && isAmong(name, schema.ProcessingTime) && b.isClearInVersion2(l.meanings) {
		set = toVersion2
	}
	faults.Suggest(set, l.place(b.row.Cells[0].Col, b.row.Number), "There is no %s column. %s Head the right one %[1]s, or name it in the setting %[3]s.",
		name, l.headersFound(b), schema.ColumnSetting(name))
}

func (b *block) isClearInVersion2(m *meanings) bool {
	newer := *m
	newer.version = schema.Version
	return newer.readHeader(b.row).isClear()
}

func (l *list) headersFound(b *block) string {
	const most = 40
	var titles []string
	for _, cell := range b.row.Cells[:min(most, len(b.row.Cells))] {
		titles = append(titles, words.Quote(l.r.grid.Display(cell)))
	}
	return "The headers on " + words.Quote(l.tab.Name) + " are " + strings.Join(titles, ", ") + "."
}

// checkRivals asks about a second column that could have the same meaning.
func (j *jobsSheet) checkRivals(b *block, name schema.Name, faults, warnings *fault.List) {
	found := b.candidates[name.String()]
	if len(found) < 2 || isAmong(name, schema.RowUnit) || isAmong(name, schema.Quantity) && b.columns.measure.index != found[0].index {
		return
	}
	best, rival := found[0], found[1]
	switch place := j.place(rival.index, b.row.Number); {
	case !b.isUsed(rival) && !isAmong(name, version1Columns...):
	case rival.rank == best.rank && !isAmong(name, schema.Status):
		faults.Suggest(pointAt(name, best.title), place, "This is a second %s column, after %s. Rename or remove one.", name, j.place(best.index, b.row.Number))
	case best.rank > 0 && b.isUsed(rival) && (!rival.vague || !isAmong(name, schema.Job)):
		warnings.Suggest(pointAt(name, rival.title), place, "%s is read as the %s column, not this one. Head the one you mean %[2]s.", words.Quote(best.title), name)
	}
}

// checkTimeColumns warns of times that may not mean what they are taken to.
func (j *jobsSheet) checkTimeColumns(b *block) {
	c, warnings := b.columns.time, &j.times.warnings
	place := j.place(c.index, b.row.Number)
	quantity := slices.IndexFunc(b.row.Cells, func(cell grid.Cell) bool {
		match, _ := jobWords().Find(parse.NewLabel(cell.Text))
		return isAmong(match.Name, schema.Quantity)
	})
	match, _ := jobWords().Find(c.label)
	switch byRatio := meaningByRatio(c.label, schema.ProcessingTime); {
	case !b.isUsed(c):
	case byRatio != nil && j.meanings.version == 1:
		warnings.Suggest(toVersion2, place, "%s looks like %s, and is read as each job's whole time in %s. To have the quantity count, set %s to 2.",
			words.Quote(c.title), byRatio, j.r.input.Unit.Plural(), schema.WorkbookVersion)
	case byRatio != nil:
		warnings.Suggest(pointAt(byRatio, c.title), place, "%s looks like %s, and is read as each job's whole time.", words.Quote(c.title), byRatio)
	case j.isClockTime(b.firstIn(c)) && !isDate(b.firstIn(c)):
		warnings.Suggest(pointAt(schema.ProcessingTime, b.suggest(schema.ProcessingTime)), place,
			"%s shows times of day, and they are read as how long each job takes. Check that it is the %s column.", words.Quote(c.title), schema.ProcessingTime)
	case c.vague:
		warnings.Suggest(pointAt(schema.ProcessingTime, c.title), place, "%s is taken for the %s column. If that is right, head it so.", words.Quote(c.title), schema.ProcessingTime)
	case quantity >= 0 && c.rank != chosenRank && slices.Contains(schema.OftenPerPiece, match.Spelling) && !match.Qualified:
		warnings.Suggest(pointAt(schema.TimePerPiece, c.title), place, "%s is read as the time of the whole job. If it is for one piece of %s, head it %s.",
			words.Quote(c.title), words.Quote(b.row.Cells[quantity].Text), schema.TimePerPiece)
	}
	if b.isUsed(c) && b.isUsed(b.columns.setup) && c.rank != chosenRank && c.label.Mentions([]string{"total", "gesamt"}) {
		warnings.Suggest(pointAt(schema.SetupTime, schema.NoColumn), place, "%s is added to these times. If %s includes it already, it counts twice.",
			words.Quote(b.columns.setup.title), words.Quote(c.title))
	}
	j.checkUnits(b)
}

var scaled = regexp.MustCompile(`(?i)[0-9]|half|quarter|tenth|hundred|thousand`)

func (j *jobsSheet) checkUnits(b *block) {
	columns := slices.DeleteFunc(b.durationColumns(), func(c column) bool { return !b.isUsed(c) })
	planUnit := parse.Unit(j.r.input.Unit.Name)
	unitsDiffer := slices.ContainsFunc([]column{b.columns.time, b.columns.perPiece, b.columns.setup}, func(c column) bool {
		return c.unit != 0 && c.unit != planUnit && b.isUsed(c)
	})
	for _, c := range columns {
		place, first := j.place(c.index, b.row.Number), b.firstIn(c)
		format := j.r.grid.FormatUnit(first)
		hasUnit := c.unit != 0 || b.columns.unitOf[c.index].index != 0 || j.hasOwnUnit(first)
		switch {
		case c.label.Ratio == parse.PerOther, c.index == b.columns.setup.index && c.label.Ratio != parse.NoRatio:
			j.times.warnings.Add(place, "%s is per something that DueWindow does not multiply by, so each time counts once.", words.Quote(c.title))
		case c.unit != 0 && c.label.Ratio == parse.NoRatio && scaled.MatchString(c.label.Note):
			j.times.warnings.Add(place, "%s is read as plain %s. If each figure stands for more or less than one, convert the column.", words.Quote(c.label.Note), parse.UnitName(c.unit))
		case hasUnit || c.index == b.columns.rate.index || c.label.Ratio != parse.NoRatio && j.meanings.version == 1:
		case c.label.Note != "" && !c.label.NoteQualifies() && c.label.Ratio == parse.NoRatio && !parse.NewLabel(c.label.Note).Is(schema.ProcessingTime):
			j.times.warnings.Add(place, "%s is not a unit that DueWindow knows, so these times are read as %s.", words.Quote(c.label.Note), j.r.input.Unit.Plural())
		case format != "" && !strings.Contains(format, " "):
			j.times.warnings.Add(place, "These cells show %s, which is not a unit that DueWindow knows, so they are read as %s.", words.Quote(format), j.r.input.Unit.Plural())
		case c.rank <= 0 && (j.unitGiven || c.index != b.columns.setup.index): // the manual says what unit these have
		case unitsDiffer, c.index == b.columns.perPiece.index && !j.unitGiven:
			j.times.warnings.Add(place, "%s has no unit, so it is read in %s. If that is wrong, add the unit to the header, such as (min).",
				words.Quote(b.row.At(c.index).Text), j.r.input.Unit.Plural())
		}
	}
}
