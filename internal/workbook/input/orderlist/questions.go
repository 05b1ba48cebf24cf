package orderlist

import (
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// isTimeColumn reports whether what is wrong with a column matters only if the jobs' own times are used.
func isTimeColumn(name schema.Name) bool {
	return name.IsAmong(schema.ProcessingTime, schema.TimePerPiece, schema.PiecesPerHour, schema.Quantity, schema.RowUnit)
}

// CheckColumns asks about the columns that are missing or in doubt. It reports whether the jobs can be named.
func (l *List) CheckColumns() (named bool) {
	l.checkOperationSettings()
	named = true
	for _, b := range l.Blocks {
		named = l.checkBlock(b) && named
	}
	return named
}

func (l *List) checkBlock(b *Block) bool {
	for _, name := range schema.JobColumns {
		faults, warnings := &l.r.Faults, &l.r.Warnings
		if isTimeColumn(name) {
			faults, warnings = &l.Times.Faults, &l.Times.Warnings
		}
		title, wanted := l.meanings.Wanted(name)
		switch chosen := l.meanings.Chosen[name.String()]; {
		case wanted && !l.meanings.Counts(name):
			needed := schema.FirstVersion(name)
			l.r.Warnings.Suggest(remedy.ToVersion(needed), chosen.Place, "Not used: a version %d workbook has no %s column. Set %s to %d.",
				l.meanings.Version, name, schema.WorkbookVersion, needed)
		case wanted && name.IsAmong(schema.Product) && !l.meanings.HasRoutings:
			l.r.Warnings.Add(chosen.Place, "Not used: a %s takes its operations from a %s sheet, and there is none that lists any.", name, schema.Routings)
		case wanted && b.Column(name).Index == 0 && b == l.Blocks[0]:
			l.r.Faults.Suggest(remedy.PointAt(name, b.suggest(name)), chosen.Place, "There is no column %s. %s Change %s to one of them.",
				words.Quote(title), l.headersFound(b), schema.ColumnSetting(name))
		case b.Column(name).Index == 0 && b.needs(name) && (name.IsAmong(schema.Job) || l.meanings.StageTitles() == nil):
			l.reportMissingColumn(b, name, faults)
		default:
			l.checkRivals(b, name, faults, warnings)
		}
	}
	l.warnOfGuesses(b)
	l.checkTimeColumns(b)
	if l.meanings.ReadsExports() {
		l.checkBasis(b)
		l.warnOfUnknownSequence(b)
	}
	l.checkStages(b)
	l.warnOfJoinedNames(b)
	return b.Columns.Name.Index != 0
}

func (b *Block) needs(name schema.Name) bool {
	return name.IsAmong(schema.Job) || name.IsAmong(schema.ProcessingTime) && len(workColumns(b.Header)) == 0
}

func (l *List) reportMissingColumn(b *Block, name schema.Name, faults *fault.List) {
	if cell, ok := b.Misspelt(name); ok {
		faults.Suggest(remedy.PointAt(name, cell.Label()), l.Place(cell.Col, b.Row.Number), "There is no %s column. If %s is meant, head it %[1]s.", name, words.Quote(cell.Text))
		return
	}
	set := remedy.PointAt(name, b.suggest(name))
	if !schema.HeadersByMeaning.In(l.meanings.Version) && name.IsAmong(schema.ProcessingTime) && b.isClearInVersion2(l.meanings) {
		set = remedy.ToVersion(int(schema.HeadersByMeaning))
	}
	faults.Suggest(set, l.Place(b.Row.Cells[0].Col, b.Row.Number), "There is no %s column. %s Head the right one %[1]s, or name it in the setting %[3]s.",
		name, l.headersFound(b), schema.ColumnSetting(name))
}

func (b *Block) isClearInVersion2(m *headings.Meanings) bool {
	return isClear(m.AtNewestVersion().ReadHeader(b.Row))
}

func (l *List) headersFound(b *Block) string {
	const most = 40
	var titles []string
	for _, cell := range b.Row.Cells[:min(most, len(b.Row.Cells))] {
		titles = append(titles, words.Quote(l.r.Grid.Display(cell)))
	}
	return "The headers on " + words.Quote(l.tab.Name) + " are " + strings.Join(titles, ", ") + "."
}

// checkRivals asks about a second column that could have the same meaning.
func (l *List) checkRivals(b *Block, name schema.Name, faults, warnings *fault.List) {
	found := b.Candidates[name.String()]
	if len(found) < 2 || name.IsAmong(schema.RowUnit) || name.IsAmong(schema.Quantity) && b.Columns.Measure.Index != found[0].Index {
		return
	}
	best, rival := found[0], found[1]
	switch place := l.Place(rival.Index, b.Row.Number); {
	case !b.IsUsed(rival) && !name.IsAmong(schema.PaperColumns...):
	case rival.Rank == best.Rank && !name.IsAmong(schema.Status, schema.Operation, schema.Started, schema.Finished):
		faults.Suggest(remedy.PointAt(name, best.Title), place, "This is a second %s column, after %s. Rename or remove one.", name, l.Place(best.Index, b.Row.Number))
	case (best.Rank > 0 || name.IsAmong(schema.Operation)) && b.IsUsed(rival) && (!rival.Vague || !name.IsAmong(schema.Job)):
		warnings.Suggest(remedy.PointAt(name, rival.Title), place, "%s is read as the %s column, not this one. Head the one you mean %[2]s.", words.Quote(best.Title), name)
	}
}

// checkTimeColumns warns of times that may not mean what they are taken to.
func (l *List) checkTimeColumns(b *Block) {
	c, warnings := b.Columns.Time, &l.Times.Warnings
	place := l.Place(c.Index, b.Row.Number)
	quantity := slices.IndexFunc(b.Row.Cells, func(cell grid.Cell) bool {
		return headings.CouldMean(parse.NewLabel(cell.Text), schema.Quantity) || cell.Col == b.Columns.Quantity.Index
	})
	match, _ := headings.JobWords().Find(c.Label)
	switch byRatio := headings.MeaningByRatio(c.Label, schema.ProcessingTime); {
	case !b.IsUsed(c), len(b.Stages) > 0:
	case byRatio != nil && !schema.HeadersByMeaning.In(l.meanings.Version):
		warnings.Suggest(remedy.ToVersion(int(schema.HeadersByMeaning)), place, "%s looks like %s, and is read as each job's whole time in %s. To have the quantity count, set %s to 2.",
			words.Quote(c.Title), byRatio, l.r.Unit.Plural(), schema.WorkbookVersion)
	case byRatio != nil:
		warnings.Suggest(remedy.PointAt(byRatio, c.Title), place, "%s looks like %s, and is read as each job's whole time.", words.Quote(c.Title), byRatio)
	case l.isClockTime(b.firstIn(c)) && !content.IsDate(b.firstIn(c)):
		warnings.Suggest(remedy.PointAt(schema.ProcessingTime, b.suggest(schema.ProcessingTime)), place,
			"%s shows times of day, and they are read as how long each job takes. Check that it is the %s column.", words.Quote(c.Title), schema.ProcessingTime)
	case c.Vague:
		warnings.Suggest(remedy.PointAt(schema.ProcessingTime, c.Title), place, "%s is taken for the %s column. If that is right, head it so.", words.Quote(c.Title), schema.ProcessingTime)
	case quantity >= 0 && c.Rank != headings.ChosenRank && isOftenPerPiece(c) && (!match.Qualified || l.meanings.ReadsExports()):
		warnings.Suggest(remedy.PointAt(schema.TimePerPiece, c.Title), place, "%s is read as the time of the whole job. If it is for one piece of %s, head it %s.",
			words.Quote(c.Title), words.Quote(b.Row.Cells[quantity].Text), schema.TimePerPiece)
	}
	if b.IsUsed(c) && b.IsUsed(b.Columns.Setup) && c.Rank != headings.ChosenRank && c.Label.Mentions(totalStems) {
		warnings.Suggest(remedy.PointAt(schema.SetupTime, schema.NoColumn), place, "%s is added to these times. If %s includes it already, it counts twice.",
			words.Quote(b.Columns.Setup.Title), words.Quote(c.Title))
	}
	l.checkUnits(b)
}

var totalStems = []string{"total", "gesamt"}

var scaled = regexp.MustCompile(`(?i)[0-9]|half|quarter|tenth|hundred|thousand`)

func (l *List) checkUnits(b *Block) {
	columns := slices.DeleteFunc(b.durationColumns(), func(c table.Column) bool { return !b.IsUsed(c) })
	planUnit := parse.Unit(l.r.Unit.Name)
	unitsDiffer := slices.ContainsFunc([]table.Column{b.Columns.Time, b.Columns.PerPiece, b.Columns.Setup}, func(c table.Column) bool {
		return c.Unit != 0 && c.Unit != planUnit && b.IsUsed(c)
	})
	for _, c := range columns {
		place, first := l.Place(c.Index, b.Row.Number), b.firstIn(c)
		format := l.r.Grid.FormatUnit(first)
		hasUnit := c.Unit != 0 || b.Columns.UnitOf[c.Index].Index != 0 || l.Times.HasOwnUnit(first) || b.Columns.ratio.Index == c.Index+1
		switch {
		case c.Label.Ratio == parse.PerOther, c.Index == b.Columns.Setup.Index && c.Label.Ratio != parse.NoRatio:
			l.Times.Warnings.Add(place, "%s is per something that DueWindow does not multiply by, so each time counts once.", words.Quote(c.Title))
		case c.Unit != 0 && c.Label.Ratio == parse.NoRatio && scaled.MatchString(c.Label.Note):
			l.Times.Warnings.Add(place, "%s is read as plain %s. If each figure stands for more or less than one, convert the column.", words.Quote(c.Label.Note), parse.UnitName(c.Unit))
		case hasUnit || c.Index == b.Columns.Rate.Index || c.Label.Ratio != parse.NoRatio && !schema.HeadersByMeaning.In(l.meanings.Version):
		case c.Label.Note != "" && !c.Label.NoteQualifies() && c.Label.Ratio == parse.NoRatio && !parse.NewLabel(c.Label.Note).Is(schema.ProcessingTime):
			l.Times.Warnings.Add(place, "%s is not a unit that DueWindow knows, so these times are read as %s.", words.Quote(c.Label.Note), l.r.Unit.Plural())
		case format != "" && !strings.Contains(format, " "):
			l.Times.Warnings.Add(place, "These cells show %s, which is not a unit that DueWindow knows, so they are read as %s.", words.Quote(format), l.r.Unit.Plural())
		case c.Rank <= 0 && (l.unitGiven || c.Index != b.Columns.Setup.Index): // the manual says what unit these have
		case unitsDiffer, (c.Index == b.Columns.PerPiece.Index || c.Index == b.Columns.Time.Index && c.Guessed) && !l.unitGiven:
			l.Times.Warnings.Add(place, "%s has no unit, so it is read in %s. If that is wrong, add the unit to the header, such as (min).",
				words.Quote(b.Row.At(c.Index).Text), l.r.Unit.Plural())
		}
	}
}

// ReportMissingQuantity records the fault of a column that is by the piece, in a block with no quantities.
func (l *List) ReportMissingQuantity(b *Block, byPiece table.Column, faults *fault.List) {
	faults.Suggest(remedy.PointAt(schema.Quantity, b.suggest(schema.Quantity)), l.Place(byPiece.Index, b.Row.Number),
		"%s needs a %s column. %s Head the right one %[2]s, or head this one %[4]s.", words.Quote(byPiece.Title), schema.Quantity, l.headersFound(b), schema.ProcessingTime)
}
