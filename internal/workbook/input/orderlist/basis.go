package orderlist

import (
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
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

// checkBasis asks about times that may not be for the whole job, or not in hours.
func (l *List) checkBasis(b *Block) {
	c := &b.Columns
	place, by := l.Place(c.Time.Index, b.Row.Number), c.baseQuantity
	if c.ratio.Index == c.Time.Index+1 {
		by = c.ratio
	}
	switch {
	case b.IsUsed(c.Time) && by.Index != 0:
		list := &l.Times.Faults
		if c.Time.Rank <= 0 {
			list = &l.Times.Warnings
		}
		list.Suggest(remedy.PointAt(schema.TimePerPiece, c.Time.Title), place, "%s may not be the time of the whole job. If it goes by %s, set %s to it; if it is the whole time, set %s to it.",
			words.Quote(c.Time.Title), words.Quote(by.Title), schema.ColumnSetting(schema.TimePerPiece), schema.ColumnSetting(schema.ProcessingTime))
	case c.dividesByBase():
		l.Times.Warnings.Add(l.Place(by.Index, b.Row.Number), "Each time under %s is taken to be for this many pieces.", words.Quote(c.PerPiece.Title))
	}
	if !l.unitGiven && l.seemsInMinutes(b) {
		l.Times.Faults.Suggest(remedy.Set(schema.TimeUnit, schema.Minutes.String()), place,
			"%s has no unit, and in hours most operations would take days. Set %s to the one that is meant.", words.Quote(c.Time.Title), schema.TimeUnit)
	}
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
