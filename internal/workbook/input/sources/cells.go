package sources

import (
	"slices"
	"sync"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/formula"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// sheetCells hands a sheet's cells to formulas, with its text read as numbers and dates just as it would be elsewhere.
type sheetCells struct {
	r        *values.Reader
	sheet    string
	numbers  *values.Numbers
	used     []int      // the columns, whose numbers show the decimal mark
	home     *book.Book // whose days the formula's dates are counted in
	hasDates bool
}

func (f *Formulas) cellsOf(r *values.Reader, sheet book.Sheet) *sheetCells {
	c := &sheetCells{r: r, sheet: r.SheetPlace(sheet).Sheet, home: f.r.Book}
	c.numbers = r.Numbers(c.sheet)
	c.numbers.SettleMarksBy(f.sources.DecimalMark, func(yield func(grid.Cell) bool) {
		for row, err := range r.Rows(sheet) {
			if err != nil {
				break // it is reported where the sheet is read
			}
			if slices.ContainsFunc(c.used, func(col int) bool { return !yield(row.At(col)) }) {
				return
			}
		}
	})
	f.tables = append(f.tables, c)
	return c
}

func (c *sheetCells) use(cols []int) { c.used = append(c.used, cols...) }

func (c *sheetCells) valuesIn(row grid.Row, cols []int) []formula.Value {
	all := make([]formula.Value, len(cols))
	for i, col := range cols {
		all[i] = c.valueOf(row.At(col), fault.Place{Sheet: c.sheet, Col: col, Row: row.Number})
	}
	return all
}

func (c *sheetCells) valueOf(cell grid.Cell, place fault.Place) formula.Value {
	switch {
	case cell.Kind == grid.Error, cell.Kind == grid.Uncalculated, content.IsErrorText(cell):
		return formula.Failure(place.String() + " shows an error, or has no stored value")
	case content.IsNoDate(cell), content.IsNull(cell):
		return formula.Value{}
	case cell.Kind == grid.Date:
		c.hasDates = true
		return formula.Number(cell.Number + c.r.Book.Epoch.Sub(c.home.Epoch).Hours()/calendar.Day.Hours())
	case cell.Kind == grid.Number && !content.IsDate(cell):
		return formula.Number(cell.Number)
	default:
		return formula.Typed(c.r.TextOf(cell), sync.OnceValues(func() (float64, bool) { return c.figureIn(cell, place) }))
	}
}

// figureIn reads a date as Excel counts days, and a time with a unit of its own in the plan's unit.
func (c *sheetCells) figureIn(cell grid.Cell, place fault.Place) (figure float64, ok bool) {
	numeral, err := parse.Number(cell.Text)
	isPlain := err == nil && cell.Kind == grid.Text && len(cell.Text) != len("20060102")
	switch cell.Text = parse.WithoutPieces(cell.Text); {
	case isPlain && !numeral.Ambiguous:
		return numeral.Value, true
	case !isPlain && content.IsDate(cell):
		c.hasDates = true
		at, ok := c.r.Moment(cell, place)
		return c.home.Serial(at), ok
	case content.IsAmount(cell):
		return c.numbers.ReadCell(cell, place, &table.Column{}, values.Figure)
	default:
		return 0, false
	}
}
