package input

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// block is a header of the order list, and the rows down to the next one.
type block struct {
	*header
	rows    []grid.Row
	columns jobColumns
	// stretches holds what is folded into a row of a long list, by its number.
	stretches map[int]stretch
}

// firstIn returns a column's first filled cell, or a blank one.
func (b *block) firstIn(c column) grid.Cell {
	if at := slices.IndexFunc(b.rows, func(row grid.Row) bool { return isFilled(row, c) }); at >= 0 {
		return b.rows[at].At(c.index)
	}
	return grid.Cell{}
}

func (b *block) isUsed(c column) bool { return c.index != 0 && b.firstIn(c).Kind != grid.Blank }

// timeColumns returns the columns that can give a job its time.
func (h *header) timeColumns() []column {
	own := []column{h.column(schema.ProcessingTime), h.column(schema.TimePerPiece), h.column(schema.PiecesPerHour)}
	return append(slices.DeleteFunc(own, func(c column) bool { return c.index == 0 }), h.timesOn...)
}

func (h *header) durationColumns() []column {
	if setup := h.column(schema.SetupTime); setup.index != 0 {
		return append(h.timeColumns(), setup)
	}
	return h.timeColumns()
}

func (h *header) isClear() bool { return h.column(schema.Job).index != 0 && len(h.timeColumns()) > 0 }

// isClearByLetters reports whether it is clear only by its columns' letters, as any row of words would be.
func (h *header) isClearByLetters() bool {
	return h.isClear() && h.column(schema.Job).byLetter && h.timeColumns()[0].byLetter
}

func holdsAmount(row grid.Row, columns []column) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return isAmount(row.At(c.index)) })
}

// headsSameList reports whether two headers call the names or the times the same.
func (h *header) headsSameList(other *header) bool {
	return other.isClear() && (strings.EqualFold(h.column(schema.Job).title, other.column(schema.Job).title) ||
		strings.EqualFold(h.timeColumns()[0].title, other.timeColumns()[0].title))
}

// findHeader returns the first header that has jobs under it, unless it is vague and a likelier one heads another list.
// A row with a time under that header is never a header itself, whatever words it holds.
func (l *list) findHeader() (best *header, at int) {
	var first, open *header // open is the last clear header
	var firstAt, openAt int
	for i, row := range l.ahead {
		if open != nil && holdsAmount(row, open.timeColumns()) {
			if first == nil {
				first, firstAt = open, openAt
			}
			continue
		}
		h := headerAt(l.ahead, i, l.meanings.readHeader)
		if h.isClear() && (open == nil || !h.isClearByLetters() || wordsIn(row) > wordsIn(open.row)) {
			open, openAt = h, i
		}
		if h.beats(best, i == at+1) {
			best, at = h, i
		}
	}
	switch {
	case first == nil:
	case firstAt >= at || !best.isClear() || first.headsSameList(best) || !first.column(schema.Job).vague:
		return first, firstAt
	default:
		l.otherTable = l.place(first.row.Cells[0].Col, first.row.Number)
	}
	if _, hasMatrix := l.r.bestSheet(schema.Theta); best == nil || !best.isClear() && !hasMatrix {
		if widest := widestRowOfWords(l.ahead); widest >= 0 && (best == nil || wordsIn(l.ahead[widest]) > wordsIn(best.row)) {
			return l.meanings.readHeader(l.ahead[widest].Narrowed()), widest
		}
	}
	return best, at
}

// widestRowOfWords returns the likeliest header among rows in which none of our names stands, or -1.
func widestRowOfWords(rows []grid.Row) int {
	widest, most := -1, 1
	for i, row := range rows {
		if count := wordsIn(row); count > most {
			widest, most = i, count
		}
	}
	return widest
}

// wordsIn counts a row's cells of words, less those of figures.
func wordsIn(row grid.Row) (count int) {
	for _, cell := range row.Narrowed().Cells {
		if hasLetters(cell) && !isAmount(cell) {
			count++
		} else if isAmount(cell) {
			count--
		}
	}
	return count
}

// gather reads rows until it has more than so many that are not left out, and parts them into blocks. It reports whether that was all of them.
func (l *list) gather(most int) (all bool) {
	b := &block{header: l.header}
	l.blocks = []*block{b}
	key, times, previous := b.column(schema.Job).index, b.timeColumns(), b.row.Number
	room, isLong := most, false
	for row := range l.allRows() {
		row = narrowedAt(row, key)
		afterGap := row.Number > previous+1
		previous = row.Number
		switch next := b.nextHeader(row, times, afterGap, l.meanings); {
		case b.isRepeatedBy(row):
			l.skip(b, row, false, "This row repeats the header.")
		case b.isContinuedBy(row, key):
			l.skip(b, row, false, "This row is merged with the job above it.")
		case next != nil:
			l.skip(b, row, !b.headsSameList(next), "This row is taken for a new header, and the jobs under it are planned with those above.")
			b = &block{header: next}
			l.blocks, key, times = append(l.blocks, b), b.column(schema.Job).index, b.timeColumns()
		default:
			b.rows, room = append(b.rows, row), room-1
		}
		if room < 0 {
			if l.fold() > most {
				return false
			}
			room, isLong = most/4, true
		}
	}
	return !isLong || l.fold() <= most
}

// nextHeader returns the header that a row is, if it begins another block of the list.
func (b *block) nextHeader(row grid.Row, times []column, afterGap bool, m *meanings) *header {
	if len(times) == 0 || len(row.Cells) < 2 || slices.ContainsFunc(times, func(c column) bool { return row.At(c.index).Numeric() }) {
		return nil
	}
	job := b.column(schema.Job)
	sharesTitle := slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		return strings.EqualFold(cell.Text, job.title) || strings.EqualFold(cell.Text, times[0].title)
	})
	afterHeading := len(b.rows) > 0 && len(b.rows[len(b.rows)-1].Cells) == 1
	if !sharesTitle && !afterGap && !afterHeading || holdsAmount(row, times) || job.index == 0 {
		return nil
	}
	h := m.readHeader(row.Narrowed())
	if b.headsSameList(h) || h.isClear() && !h.column(schema.Job).vague && !h.isClearByLetters() {
		return h
	}
	return nil
}

// skip records why a row is not a job. It is a warning too if that was our judgement.
func (l *list) skip(b *block, row grid.Row, warn bool, reason string) {
	place := l.place(max(1, b.column(schema.Job).index), row.Number)
	if s := b.stretches[row.Number]; s.rows > 0 {
		reason += fmt.Sprintf(" The status of %s under it, down to row %d, is skipped too.", words.Count(s.rows, "more row"), s.lastRow)
	}
	l.r.input.Reading.Skipped = append(l.r.input.Reading.Skipped, fault.Fault{Place: place, Message: reason})
	if warn {
		l.r.warnings.AddMessage(place, reason)
	}
}
