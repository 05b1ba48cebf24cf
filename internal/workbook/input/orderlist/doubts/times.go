package doubts

import (
	"math"
	"regexp"
	"slices"
	"strings"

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

// An export's time may be for the whole order, for one piece or for a hundred, and its header seldom says which, or in what unit.

// checkTimeColumns warns of times that may not mean what they are taken to.
func checkTimeColumns(t *mapping.Table, b *mapping.Block) {
	c, warnings := b.Columns.Time, &t.Times.Warnings
	place := t.Place(c.Index, b.Row.Number)
	quantity := slices.IndexFunc(b.Row.Cells, func(cell grid.Cell) bool {
		return headings.CouldMean(parse.NewLabel(cell.Text), schema.Quantity) || cell.Col == b.Columns.Quantity.Index
	})
	match, _ := headings.JobWords().Find(c.Label)
	mayBeByPiece := quantity >= 0 && c.Rank != headings.ChosenRank && isOftenPerPiece(c)
	switch byRatio := headings.MeaningByRatio(c.Label, schema.ProcessingTime); {
	case !b.IsUsed(c), len(b.Stages) > 0, c.IsFormula():
	case byRatio != nil && !schema.HeadersByMeaning.In(t.Meanings.Version):
		warnings.Suggest(remedy.ToVersion(int(schema.HeadersByMeaning)), place, "%s looks like %s, and is read as each job's whole time in %s. To have the quantity count, set %s to 2.",
			words.Quote(c.Title), byRatio, t.Reader.Unit.Plural(), schema.WorkbookVersion)
	case byRatio != nil:
		warnings.Suggest(remedy.PointAt(byRatio, c.Title), place, "%s looks like %s, and is read as each job's whole time.", words.Quote(c.Title), byRatio)
	case t.IsClockTime(b.FirstIn(c)) && !content.IsDate(b.FirstIn(c)):
		warnings.Suggest(remedy.PointAt(schema.ProcessingTime, Suggest(b, schema.ProcessingTime)), place,
			"%s shows times of day, and they are read as how long each job takes. Check that it is the %s column.", words.Quote(c.Title), schema.ProcessingTime)
	case c.Vague:
		warnings.Suggest(remedy.PointAt(schema.ProcessingTime, c.Title), place, "%s is taken for the %s column. If that is right, head it so.", words.Quote(c.Title), schema.ProcessingTime)
	case mayBeByPiece && (!match.Qualified || t.Meanings.ReadsExports()):
		warnings.Suggest(remedy.PointAt(schema.TimePerPiece, c.Title), place, "%s is read as the time of the whole job. If it is for one piece of %s, head it %s.",
			words.Quote(c.Title), words.Quote(b.Row.Cells[quantity].Text), schema.TimePerPiece)
	}
	if b.IsUsed(c) && b.IsUsed(b.Columns.Setup) && c.Rank != headings.ChosenRank && mapping.IsTotal(c) {
		warnings.Suggest(remedy.PointAt(schema.SetupTime, schema.NoColumn), place, "%s is added to these times. If %s includes it already, it counts twice.",
			words.Quote(b.Columns.Setup.Title), words.Quote(c.Title))
	}
}

var scaled = regexp.MustCompile(`(?i)[0-9]|half|quarter|tenth|hundred|thousand`)

// checkUnits warns of times whose unit is unknown, or may not be the one that they are read in.
func checkUnits(t *mapping.Table, b *mapping.Block) {
	columns := slices.DeleteFunc(b.DurationColumns(), func(c table.Column) bool { return !b.IsUsed(c) })
	planUnit, hasTimeUnit := parse.Unit(t.Reader.Unit.Name), t.Settings.IsGiven(schema.TimeUnit)
	unitsDiffer := slices.ContainsFunc([]table.Column{b.Columns.Time, b.Columns.PerPiece, b.Columns.Setup}, func(c table.Column) bool {
		return c.Unit != 0 && c.Unit != planUnit && b.IsUsed(c)
	})
	for _, c := range columns {
		place, first := t.Place(c.Index, b.Row.Number), b.FirstIn(c)
		format := t.Reader.Grid.FormatUnit(first)
		hasUnit := c.Unit != 0 || b.Columns.UnitOf[c.Index].Index != 0 || t.Times.HasOwnUnit(first) || b.Columns.Ratio.Index == c.Index+1
		isSetup, hasRatio := c.Index == b.Columns.Setup.Index, c.Label.Ratio != parse.NoRatio
		hasOddNote := c.Label.Note != "" && !c.Label.NoteQualifies() && !parse.NewLabel(c.Label.Note).Is(schema.ProcessingTime)
		isAssumed := !hasTimeUnit && schema.SettingUp.In(t.Meanings.Version) && (c.Rank != 0 || !t.Settings.HasSheet())
		isSeldomHours := c.Index == b.Columns.PerPiece.Index || c.Index == b.Columns.Time.Index && c.Guessed
		switch {
		case c.Label.Ratio == parse.PerOther, isSetup && hasRatio:
			t.Times.Warnings.Add(place, "%s is per something that DueWindow does not multiply by, so each time counts once.", words.Quote(c.Title))
		case c.Unit != 0 && !hasRatio && scaled.MatchString(c.Label.Note):
			t.Times.Warnings.Add(place, "%s is read as plain %s. If each figure stands for more or less than one, convert the column.", words.Quote(c.Label.Note), parse.UnitName(c.Unit))
		case hasUnit, c.Index == b.Columns.Rate.Index, hasRatio && !schema.HeadersByMeaning.In(t.Meanings.Version):
		case hasOddNote && !hasRatio:
			t.Times.Warnings.Add(place, "%s is not a unit that DueWindow knows, so these times are read as %s.", words.Quote(c.Label.Note), t.Reader.Unit.Plural())
		case format != "" && !strings.Contains(format, " "):
			t.Times.Warnings.Add(place, "These cells show %s, which is not a unit that DueWindow knows, so they are read as %s.", words.Quote(format), t.Reader.Unit.Plural())
		case c.Rank <= 0 && !isAssumed && (hasTimeUnit || !isSetup): // the manual says what unit these have
		case unitsDiffer, isAssumed, isSeldomHours && !hasTimeUnit:
			t.Times.Warnings.Add(place, "%s has no unit, so it is read in %s. If that is wrong, add the unit to the header, such as (min).",
				words.Quote(b.Row.At(c.Index).Text), t.Reader.Unit.Plural())
		}
	}
}

// checkBasis asks about times that may not be for the whole job, or not in hours.
func checkBasis(t *mapping.Table, b *mapping.Block) {
	c := &b.Columns
	place := t.Place(c.Time.Index, b.Row.Number)
	switch by := timeGoesBy(t, b); {
	case by.Index != 0:
		list := &t.Times.Faults
		if c.Time.Rank <= 0 {
			list = &t.Times.Warnings
		}
		list.Suggest(remedy.PointAt(schema.TimePerPiece, c.Time.Title), place, "%s may not be the time of the whole job. If it goes by %s, set %s to it; if it is the whole time, set %s to it.",
			words.Quote(c.Time.Title), words.Quote(by.Title), schema.ColumnSetting(schema.TimePerPiece), schema.ColumnSetting(schema.ProcessingTime))
	case c.DividesByBase() && !t.Settings.HasSheet():
		t.Times.Warnings.Add(t.Place(c.BaseQuantity.Index, b.Row.Number), "Each time under %s is taken to be for this many pieces.", words.Quote(c.PerPiece.Title))
	}
	spare := figuresWithUnits(b)
	precedesRun := len(spare) > 0 && len(c.Times) > 0 && spare[0].Index < c.Times[0].Index
	if precedesRun && !t.Meanings.IsChosen(schema.SetupTime) && c.Setup.Index == 0 {
		t.Reader.Warnings.Suggest(remedy.PointAt(schema.SetupTime, spare[0].Title), t.Place(spare[0].Index, b.Row.Number),
			"Not used: %s holds times, by the unit beside it. If they are set-ups, set %s to it; if not, to %s.", words.Quote(spare[0].Title), schema.ColumnSetting(schema.SetupTime), schema.NoColumn)
	}
	if !t.Settings.IsGiven(schema.TimeUnit) && seemsInMinutes(t, b) {
		t.Times.Faults.Suggest(remedy.Set(schema.TimeUnit, schema.Minutes.String()), place,
			"%s has no unit, and in hours most operations would take days. Set %s to the one that is meant.", words.Quote(c.Time.Title), schema.TimeUnit)
	}
}

func isOftenPerPiece(c table.Column) bool {
	return slices.Contains(schema.OftenPerPiece, headings.Spelling(c)) && !mapping.IsTotal(c)
}

// timeGoesBy returns the column which shows that the Processing time is likely to be by the piece, if any does.
func timeGoesBy(t *mapping.Table, b *mapping.Block) table.Column {
	c := &b.Columns
	isRawExport := !t.Settings.HasSheet() && c.Time.Rank > 0 && c.Operation.Index != 0
	switch {
	case !b.IsUsed(c.Time), c.Time.IsFormula():
	case c.Ratio.Index == c.Time.Index+1:
		return c.Ratio
	case c.BaseQuantity.Index != 0:
		return c.BaseQuantity
	case isRawExport && isOftenPerPiece(c.Time) && ignoresQuantity(b):
		return c.Quantity
	}
	return table.Column{}
}

// ignoresQuantity reports whether larger quantities take no longer, by the slope of time on quantity in logarithms.
// That is about 1 for the times of whole jobs, and about 0 for those of one piece.
func ignoresQuantity(b *mapping.Block) bool {
	const fewest, leastVariance, flat = 8, 0.1, 0.3
	var n, sumQ, sumT, sumQQ, sumQT float64
	for _, row := range b.Spread() {
		quantity, _ := content.AmountIn(row.At(b.Columns.Quantity.Index))
		time, _ := content.AmountIn(row.At(b.Columns.Time.Index))
		if quantity > 0 && time > 0 {
			q, t := math.Log(quantity), math.Log(time)
			n, sumQ, sumT, sumQQ, sumQT = n+1, sumQ+q, sumT+t, sumQQ+q*q, sumQT+q*t
		}
	}
	spread := n*sumQQ - sumQ*sumQ
	return n >= fewest && spread > leastVariance*n*n && n*sumQT-sumQ*sumT < flat*spread
}

// figuresWithUnits returns the spare columns of figures that have a column of time units beside them.
func figuresWithUnits(b *mapping.Block) []table.Column {
	return slices.DeleteFunc(b.Spare(), func(c table.Column) bool {
		return !b.Mostly(c, content.IsAmount) || !b.HoldsOnlyTimeUnits(table.Column{Index: c.Index + 1})
	})
}

// seemsInMinutes reports whether an export that is not set up has bare times, most of them too long to be hours.
func seemsInMinutes(t *mapping.Table, b *mapping.Block) bool {
	const longHours = 40
	c := b.Columns.Time
	isRawExport := !t.Settings.HasSheet() && b.Columns.Operation.Index != 0
	hasUnit := c.Unit != 0 || b.Columns.UnitOf[c.Index].Index != 0 || t.Reader.Grid.FormatUnit(b.FirstIn(c)) != ""
	return isRawExport && !hasUnit && !c.IsFormula() && b.Mostly(c, func(cell grid.Cell) bool {
		amount, _ := content.AmountIn(cell)
		return amount > longHours && !content.HasLetters(cell) && cell.Kind != grid.Duration && !strings.Contains(cell.Text, ":")
	})
}
