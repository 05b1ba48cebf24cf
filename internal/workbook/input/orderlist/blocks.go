package orderlist

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Block is a header of the order list, and the rows down to the next one.
type Block struct {
	*table.Header
	Rows    []grid.Row
	Columns Columns
	// stretches holds what is folded into a row of a long list, by its number.
	stretches map[int]stretch
	// terms holds what the folded rows say of each order as a whole, by its name's key.
	terms map[string][]grid.Row
}

// firstIn returns a column's first filled cell, or a blank one.
func (b *Block) firstIn(c table.Column) grid.Cell {
	if at := slices.IndexFunc(b.Rows, func(row grid.Row) bool { return table.IsFilled(row, c) }); at >= 0 {
		return b.Rows[at].At(c.Index)
	}
	return grid.Cell{}
}

// IsUsed reports whether the block has a column, and anything in it.
func (b *Block) IsUsed(c table.Column) bool { return c.Index != 0 && b.firstIn(c).Kind != grid.Blank }

// gather reads rows until it has more than so many that are not left out, and parts them into blocks. It reports whether that was all of them.
func (l *List) gather(most int) (all bool) {
	b := &Block{Header: l.Header}
	l.Blocks = []*Block{b}
	key, times, previous := b.Column(schema.Job).Index, workColumns(b.Header), b.Row.Number
	room, isLong := most, false
	for row := range l.AllRows() {
		row = table.NarrowedAt(row, key)
		afterGap := row.Number > previous+1
		previous = row.Number
		switch next := b.nextHeader(row, times, afterGap, l.meanings); {
		case b.IsRepeatedBy(row):
			l.skip(b, row, false, "This row repeats the header.")
		case b.IsContinuedBy(row, key):
			l.skip(b, row, false, "This row is merged with the job above it.")
		case next != nil:
			l.skip(b, row, !headsSameList(b.Header, next), "This row is taken for a new header, and the jobs under it are planned with those above.")
			b = &Block{Header: next}
			l.Blocks, key, times = append(l.Blocks, b), b.Column(schema.Job).Index, workColumns(b.Header)
		default:
			b.Rows, room = append(b.Rows, row), room-1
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
func (b *Block) nextHeader(row grid.Row, times []table.Column, afterGap bool, m *headings.Meanings) *table.Header {
	if len(times) == 0 || len(row.Cells) < 2 || slices.ContainsFunc(times, func(c table.Column) bool { return row.At(c.Index).Numeric() }) {
		return nil
	}
	job := b.Column(schema.Job)
	sharesTitle := slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		return strings.EqualFold(cell.Text, job.Title) || strings.EqualFold(cell.Text, times[0].Title)
	})
	afterHeading := len(b.Rows) > 0 && len(b.Rows[len(b.Rows)-1].Cells) == 1
	if !sharesTitle && !afterGap && !afterHeading || holdsAmount(row, times) || job.Index == 0 {
		return nil
	}
	h := m.ReadHeader(row.Narrowed())
	if headsSameList(b.Header, h) || isClear(h) && !h.Column(schema.Job).Vague && !isClearByLetters(h) {
		return h
	}
	return nil
}

// skip records why a row is not a job. It is a warning too if that was our judgement.
func (l *List) skip(b *Block, row grid.Row, warn bool, reason string) {
	place := l.Place(max(1, b.Column(schema.Job).Index), row.Number)
	if s := b.stretches[row.Number]; s.rows > 0 {
		reason += fmt.Sprintf(" The status of %s under it, down to row %d, is skipped too.", words.Count(s.rows, "more row"), s.lastRow)
	}
	l.skipped = append(l.skipped, fault.Fault{Place: place, Message: reason})
	if warn {
		l.r.Warnings.AddMessage(place, reason)
	}
}

// TimeColumns returns the columns that can give a job its time.
func (b *Block) TimeColumns() []table.Column { return headings.TimeColumns(b.Header) }
