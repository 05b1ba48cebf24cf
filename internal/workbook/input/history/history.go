// Package history reads the Pace history sheet. Nothing on it is a fault: a row that cannot be read is left out.
package history

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// layout has no synonyms, as the planner may have a History of their own.
var layout = table.Layout{
	Required: []schema.Name{schema.From[:1], schema.To[:1], schema.Hours[:1], schema.WorkDone[:1]},
	Optional: []schema.Name{schema.Machine[:1], schema.PromisesMet, schema.PromisesMissed},
}

// Sheet says where the History is.
type Sheet struct {
	Sheet book.Sheet
	// Foreign is whether it lacks our columns, and so is the planner's own.
	Foreign            bool
	HeaderRow, LastRow int // zero if the sheet is empty
	// The columns; zero for one that is missing.
	From, To, Machine, Hours, Done, Met, Missed int
}

// Locate returns nil if there is no History sheet.
func Locate(r *values.Reader) (*Sheet, error) {
	sheet := walk(r, func(*Sheet, grid.Row) {})
	return sheet, r.Fatal
}

// Read gives the plan its History.
func Read(r *values.Reader, out *draft.Plan) {
	if !schema.KeptPlans.In(out.Version) {
		return
	}
	var firstUnread fault.Place
	unread := 0
	walk(r, func(s *Sheet, row grid.Row) {
		c := cells{r: r, row: row}
		read := pace.Row{
			From: c.moment(s.From), To: c.moment(s.To), Machine: r.Grid.Display(row.At(s.Machine)),
			Hours: c.amount(s.Hours), Done: c.amount(s.Done), Met: int(c.amount(s.Met)), Missed: int(c.amount(s.Missed)),
		}
		if content.IsPlaceholder(row.At(s.Done)) {
			read.Hours = 0 // cleared is not the same as nothing done
		}
		if c.bad == 0 {
			out.History = append(out.History, read)
		} else if unread++; unread == 1 {
			firstUnread = fault.Place{Sheet: s.Sheet.Name, Col: c.bad, Row: row.Number}
		}
	})
	if unread > 0 {
		r.Warnings.Add(firstUnread, "Not used (%s in all): %s and %s need dates, and the other columns numbers of zero or more. Mend or delete the row.",
			words.Count(unread, "row"), schema.From, schema.To)
	}
}

// walk visits the rows of the first sheet that has one of our names, and our columns.
// A sheet of the planner's own is returned only if it takes the name that a new one would get.
func walk(r *values.Reader, visit func(*Sheet, grid.Row)) (inTheWay *Sheet) {
	for _, sheet := range r.Book.Sheets {
		spelling := slices.IndexFunc(schema.History, func(name string) bool { return parse.Key(sheet.Name) == parse.Key(name) })
		if spelling < 0 || r.Book.IsText {
			continue
		}
		switch s := walkSheet(r, sheet, visit); {
		case !s.Foreign:
			return s
		case spelling == 0:
			inTheWay = s
		}
	}
	return inTheWay
}

// walkSheet visits the rows that have a From or a To. The others are totals and notes.
func walkSheet(r *values.Reader, sheet book.Sheet, visit func(*Sheet, grid.Row)) *Sheet {
	s := &Sheet{Sheet: sheet, Foreign: true}
	if !s.Sheet.HasCells {
		return s
	}
	t := r.OpenTable(s.Sheet, layout)
	defer t.Close()
	if s.Foreign = !t.Empty && !t.Complete(); s.Foreign || t.Empty {
		return s
	}
	col := func(name schema.Name) int { return t.Column(name).Index }
	s.From, s.To, s.Machine, s.Hours, s.Done = col(schema.From), col(schema.To), col(schema.Machine), col(schema.Hours), col(schema.WorkDone)
	s.Met, s.Missed = col(schema.PromisesMet), col(schema.PromisesMissed)
	s.HeaderRow, s.LastRow = t.Row.Number, t.Row.Number
	for row := range t.AllRows() {
		if (row.At(s.From).Kind != grid.Blank || row.At(s.To).Kind != grid.Blank) && !row.At(s.Hours).Sums && !row.At(s.Done).Sums {
			s.LastRow = row.Number
			visit(s, row)
		}
	}
	return s
}

// cells reads a row, and notes a column that cannot be read.
type cells struct {
	r   *values.Reader
	row grid.Row
	bad int
}

func (c *cells) moment(col int) time.Time {
	cell, isSerial := values.AsSerial(c.row.At(col))
	if isSerial || cell.Kind == grid.Date {
		return c.r.Book.Time(cell.Number)
	}
	at, err := parse.Moment(cell.Text)
	if err != nil {
		c.bad = col
	}
	return at
}

func (c *cells) amount(col int) float64 {
	const most = 1e6
	cell := c.row.At(col)
	if content.IsPlaceholder(cell) {
		return 0
	}
	amount, ok := content.AmountIn(cell)
	if !ok || amount < 0 || amount > most {
		c.bad = col
		return 0
	}
	return amount
}
