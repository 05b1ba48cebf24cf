package orderlist

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// workColumns returns the columns that say how much work a row is: its times, or its quantity and product.
func workColumns(h *table.Header) []table.Column {
	columns := headings.TimeColumns(h)
	if product := h.Column(schema.Product); product.Index != 0 {
		columns = appendFound(columns, h.Column(schema.Quantity), product)
	}
	return columns
}

func appendFound(columns []table.Column, more ...table.Column) []table.Column {
	return append(columns, slices.DeleteFunc(more, func(c table.Column) bool { return c.Index == 0 })...)
}

func (b *Block) durationColumns() []table.Column {
	return appendFound(b.TimeColumns(), b.Column(schema.SetupTime), b.Column(schema.TimeLeft), b.Column(schema.WaitAfter))
}

// isClear reports whether a header has a column of names and one of times.
func isClear(h *table.Header) bool { return h.Column(schema.Job).Index != 0 && len(workColumns(h)) > 0 }

// isClearByLetters reports whether a header is clear only because settings name its columns by letter.
// That shows little, as any row of words has a column A.
func isClearByLetters(h *table.Header) bool {
	return isClear(h) && h.Column(schema.Job).ByLetter && workColumns(h)[0].ByLetter
}

func holdsAmount(row grid.Row, columns []table.Column) bool {
	return slices.ContainsFunc(columns, func(c table.Column) bool { return content.IsAmount(row.At(c.Index)) })
}

// headsSameList reports whether two headers call the names or the times the same.
func headsSameList(h, other *table.Header) bool {
	return isClear(other) && (strings.EqualFold(h.Column(schema.Job).Title, other.Column(schema.Job).Title) ||
		strings.EqualFold(workColumns(h)[0].Title, workColumns(other)[0].Title))
}

// findListHeader returns the first header that has jobs under it, unless it is vague and a likelier one heads another list.
// A row with a time under that header is never a header itself, whatever words it holds.
func (l *List) findListHeader() (best *table.Header, at int) {
	var first, open *table.Header // open is the last clear header
	var firstAt, openAt int
	for i, row := range l.Ahead {
		if open != nil && holdsAmount(row, workColumns(open)) {
			if first == nil {
				first, firstAt = open, openAt
			}
			continue
		}
		h := table.HeaderAt(l.Ahead, i, l.meanings.ReadHeader)
		if isClear(h) && (open == nil || !isClearByLetters(h) || content.WordsIn(row) > content.WordsIn(open.Row)) {
			open, openAt = h, i
		}
		if h.Beats(best, i == at+1) {
			best, at = h, i
		}
	}
	switch {
	case first == nil:
	case firstAt >= at || !isClear(best) || headsSameList(first, best) || !first.Column(schema.Job).Vague:
		return first, firstAt
	default:
		l.otherTable = l.Place(first.Row.Cells[0].Col, first.Row.Number)
	}
	if _, hasMatrix := l.r.BestSheet(schema.Theta); best == nil || !isClear(best) && !hasMatrix {
		if widest := widestRowOfWords(l.Ahead); widest >= 0 && (best == nil || content.WordsIn(l.Ahead[widest]) > content.WordsIn(best.Row)) {
			return l.meanings.ReadHeader(l.Ahead[widest].Narrowed()), widest
		}
	}
	return best, at
}

// widestRowOfWords returns the likeliest header among rows in which none of our names stands, or -1.
func widestRowOfWords(rows []grid.Row) int {
	widest, most := -1, 1
	for i, row := range rows {
		if count := content.WordsIn(row); count > most {
			widest, most = i, count
		}
	}
	return widest
}
