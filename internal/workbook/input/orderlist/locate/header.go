package locate

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// takeHeader gives a table the first header that has jobs under it, unless it is vague and a likelier one heads another list.
// A row with a time under that header is never a header itself, whatever words it holds.
func takeHeader(t *table.Table, m *headings.Meanings) (otherList fault.Place) {
	var best, first, open *table.Header // open is the last clear header
	var at, firstAt, openAt int
	for i, row := range t.Ahead {
		if open != nil && mapping.HoldsAmount(row, mapping.WorkColumns(open)) {
			if first == nil {
				first, firstAt = open, openAt
			}
			continue
		}
		h := table.HeaderAt(t.Ahead, i, m.ReadHeader)
		if mapping.IsClear(h) && (open == nil || !isClearByLetters(h) || content.WordsIn(row) > content.WordsIn(open.Row)) {
			open, openAt = h, i
		}
		if h.Beats(best, i == at+1) {
			best, at = h, i
		}
	}
	if first != nil {
		headsOtherList := at > firstAt && mapping.IsClear(best) && !headsSameList(first, best)
		if !headsOtherList || !first.Column(schema.Job).Vague {
			t.TakeHeader(first, firstAt)
			return fault.Place{}
		}
		otherList = t.Place(first.Row.Cells[0].Col, first.Row.Number)
	}
	if _, hasMatrix := t.File.BestSheet(schema.Theta); best == nil || !mapping.IsClear(best) && !hasMatrix {
		most := 1 // our names do not find the header, so it is the row with the most words
		if best != nil {
			most = max(most, content.WordsIn(best.Row))
		}
		for i, row := range t.Ahead {
			if count := content.WordsIn(row); count > most {
				best, at, most = m.ReadHeader(row.Narrowed()), i, count
			}
		}
	}
	t.TakeHeader(best, at)
	return otherList
}

// NextHeader returns the header that a row is, if it begins a block after b, and whether it repeats a title of b's.
// times are the [mapping.WorkColumns] of b.
func NextHeader(b *mapping.Block, row grid.Row, times []table.Column, afterGap bool, m *headings.Meanings) (h *table.Header, isAlike bool) {
	if len(times) == 0 || len(row.Cells) < 2 || slices.ContainsFunc(times, func(c table.Column) bool { return row.At(c.Index).Numeric() }) {
		return nil, false
	}
	job := b.Column(schema.Job)
	sharesTitle := slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		return strings.EqualFold(cell.Text, job.Title) || strings.EqualFold(cell.Text, times[0].Title)
	})
	afterHeading := len(b.Rows) > 0 && len(b.Rows[len(b.Rows)-1].Cells) == 1
	if standsOut := sharesTitle || afterGap || afterHeading; !standsOut || mapping.HoldsAmount(row, times) || job.Index == 0 {
		return nil, false
	}
	h = m.ReadHeader(row.Narrowed())
	if isAlike = headsSameList(b.Header, h); isAlike || mapping.IsClear(h) && !h.Column(schema.Job).Vague && !isClearByLetters(h) {
		return h, isAlike
	}
	return nil, false
}

// isClearByLetters reports whether a header is clear only because settings name its columns by letter.
// That shows little, as any row of words has a column A.
func isClearByLetters(h *table.Header) bool {
	return mapping.IsClear(h) && h.Column(schema.Job).ByLetter && mapping.WorkColumns(h)[0].ByLetter
}

// headsSameList reports whether two headers call the names or the times the same.
func headsSameList(h, other *table.Header) bool {
	return mapping.IsClear(other) && (strings.EqualFold(h.Column(schema.Job).Title, other.Column(schema.Job).Title) ||
		strings.EqualFold(mapping.WorkColumns(h)[0].Title, mapping.WorkColumns(other)[0].Title))
}

// WarnOfRowsAbove names what looks like jobs above the header, as when a list was sorted with its header.
func WarnOfRowsAbove(t *mapping.Table, otherList fault.Place) {
	if otherList.Row != 0 {
		t.Reader.Warnings.Add(otherList, "Not used: this looks like another list. The jobs are read from under row %d.", t.Row.Number)
		return
	}
	name := t.Column(schema.Job)
	for _, row := range slices.Backward(t.Above) {
		text := row.At(name.Index).Label()
		likeJob := row.Number == t.Row.Number-1 || content.CouldBeCode(text)
		if text != "" && likeJob && mapping.HoldsAmount(row.Narrowed(), mapping.WorkColumns(t.Header)) {
			t.Reader.Warnings.Add(t.Place(name.Index, row.Number), "Not used: this row is above the header. If it is a job, move it under row %d.", t.Row.Number)
		}
	}
}
