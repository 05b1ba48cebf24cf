package orderlist

import (
	"math"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// An export's time may be for the whole order, for one piece or for a hundred, and its header seldom says which, or in what unit.

// findBasis looks up the columns that say what each row's time is for.
func (b *Block) findBasis() {
	c := &b.Columns
	for _, spare := range b.spare() {
		switch {
		case spare.Label.Is(schema.BaseQuantity) && b.mostly(spare, content.IsAmount):
			c.baseQuantity = spare
		case spare.Index > 1 && (spare.Index == c.PerPiece.Index+1 || spare.Index == c.Time.Index+1) && b.holdsRatios(spare):
			c.ratio = spare
		}
	}
}

// dividesByBase reports whether the times under Time per piece are for the base quantity. A header that says "per piece" is believed.
func (c *Columns) dividesByBase() bool {
	return c.baseQuantity.Index != 0 && c.PerPiece.Rank == headings.ChosenRank && c.PerPiece.Label.Ratio == parse.NoRatio && !c.PerPiece.Label.Is(schema.TimePerPiece)
}

// qualifies reports whether a column is applied to the times in another, as their unit or their basis.
func (c *Columns) qualifies(col int) bool {
	return c.isUnit(col) || col == c.baseQuantity.Index && c.dividesByBase()
}

// isUnit reports whether a column gives the unit of each row's time, such as min or pcs/h.
func (c *Columns) isUnit(col int) bool {
	for _, unit := range c.UnitOf {
		if unit.Index == col {
			return true
		}
	}
	return col == c.ratio.Index && col == c.PerPiece.Index+1
}

func isOftenPerPiece(c table.Column) bool {
	return slices.Contains(schema.OftenPerPiece, headings.Spelling(c)) && !c.Label.Mentions(totalStems)
}

// timeGoesBy returns the column which shows that the Processing time is likely to be by the piece, if any does.
func (l *List) timeGoesBy(b *Block) table.Column {
	switch c := &b.Columns; {
	case !b.IsUsed(c.Time):
	case c.ratio.Index == c.Time.Index+1:
		return c.ratio
	case c.baseQuantity.Index != 0:
		return c.baseQuantity
	case !l.hasSettings && c.Time.Rank > 0 && c.Operation.Index != 0 && isOftenPerPiece(c.Time) && b.ignoresQuantity():
		return c.Quantity
	}
	return table.Column{}
}

// ignoresQuantity reports whether larger quantities take no longer, by the slope of time on quantity in logarithms.
// That is about 1 for the times of whole jobs, and about 0 for those of one piece.
func (b *Block) ignoresQuantity() bool {
	const fewest, leastVariance, flat = 8, 0.1, 0.3
	var n, sumQ, sumT, sumQQ, sumQT float64
	for _, row := range b.spread() {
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

// offerBasis puts the same doubts to the set-up screen, with the likelier answers filled in.
func (l *List) offerBasis(b *Block, offers *Offers) {
	c := b.Columns.Time
	if b.Columns.Quantity.Index != 0 && b.Columns.PerPiece.Index == 0 && c.Index != 0 && c.Rank != headings.ChosenRank {
		isByPiece := l.timeGoesBy(b).Index != 0
		if isByPiece || isOftenPerPiece(c) {
			offers.WholeOrByPiece = headings.TitleOf(b.Row, c.Index)
		}
		if isByPiece && !l.meanings.IsChosen(schema.TimePerPiece) {
			delete(b.Candidates, schema.ProcessingTime.String())
			b.Candidates[schema.TimePerPiece.String()] = []table.Column{c}
			b.lookUpColumns()
		}
	}
	offers.SeemsInMinutes = l.seemsInMinutes(b)
}

// checkBasis asks about times that may not be for the whole job, or not in hours.
func (l *List) checkBasis(b *Block) {
	c := &b.Columns
	place := l.Place(c.Time.Index, b.Row.Number)
	switch by := l.timeGoesBy(b); {
	case by.Index != 0:
		list := &l.Times.Faults
		if c.Time.Rank <= 0 {
			list = &l.Times.Warnings
		}
		list.Suggest(remedy.PointAt(schema.TimePerPiece, c.Time.Title), place, "%s may not be the time of the whole job. If it goes by %s, set %s to it; if it is the whole time, set %s to it.",
			words.Quote(c.Time.Title), words.Quote(by.Title), schema.ColumnSetting(schema.TimePerPiece), schema.ColumnSetting(schema.ProcessingTime))
	case c.dividesByBase() && !l.hasSettings:
		l.Times.Warnings.Add(l.Place(c.baseQuantity.Index, b.Row.Number), "Each time under %s is taken to be for this many pieces.", words.Quote(c.PerPiece.Title))
	}
	if setup, ok := b.timesBeforeTheRun(); ok && !l.meanings.IsChosen(schema.SetupTime) && c.Setup.Index == 0 {
		l.r.Warnings.Suggest(remedy.PointAt(schema.SetupTime, setup.Title), l.Place(setup.Index, b.Row.Number),
			"Not used: %s holds times, by the unit beside it. If they are set-ups, set %s to it; if not, to %s.", words.Quote(setup.Title), schema.ColumnSetting(schema.SetupTime), schema.NoColumn)
	}
	if !l.unitGiven && l.seemsInMinutes(b) {
		l.Times.Faults.Suggest(remedy.Set(schema.TimeUnit, schema.Minutes.String()), place,
			"%s has no unit, and in hours most operations would take days. Set %s to the one that is meant.", words.Quote(c.Time.Title), schema.TimeUnit)
	}
}

// timesBeforeTheRun returns spare figures that have time units beside them, and stand left of the times that are read.
func (b *Block) timesBeforeTheRun() (table.Column, bool) {
	for _, c := range b.spare() {
		if len(b.Columns.Times) > 0 && c.Index < b.Columns.Times[0].Index && b.hasUnitsBeside(c) {
			return c, true
		}
	}
	return table.Column{}, false
}

func (b *Block) hasUnitsBeside(c table.Column) bool {
	return b.mostly(c, content.IsAmount) && b.holdsOnlyTimeUnits(table.Column{Index: c.Index + 1})
}

// seemsInMinutes reports whether an export that is not set up has bare times, most of them too long to be hours.
func (l *List) seemsInMinutes(b *Block) bool {
	const longHours = 40
	c := b.Columns.Time
	if l.hasSettings || !b.IsUsed(c) || c.Unit != 0 || b.Columns.UnitOf[c.Index].Index != 0 || b.Columns.Operation.Index == 0 || l.r.Grid.FormatUnit(b.firstIn(c)) != "" {
		return false
	}
	return b.mostly(c, func(cell grid.Cell) bool {
		amount, _ := content.AmountIn(cell)
		return amount > longHours && !content.HasLetters(cell) && cell.Kind != grid.Duration && !strings.Contains(cell.Text, ":")
	})
}
