// Package amend changes cells of a workbook's input sheets, in memory. Every
// other byte of those sheets stays as it was, and so does every other sheet.
//
// A changed workbook is neither signed nor shared, so ask [graft.Restriction]
// about the original before saving over it.
package amend

import (
	"context"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// edit is one set of changes to a workbook.
type edit struct {
	book   *book.Book
	cells  *grid.Reader
	graft  *graft.Graft
	sheets []*sheet

	restyled map[restyling]int
}

// amend returns the workbook with the changes made, or b itself if there are none.
func amend(ctx context.Context, b *book.Book, change func(*edit) error) (*book.Book, error) {
	switch {
	case b.IsText:
		return nil, fault.InFile("An export is never changed. Write the schedule first, which makes a workbook beside it.")
	case b.Strict:
		return nil, fault.InFile("A Strict Open XML workbook cannot be changed. In Excel, choose File > Save As and pick Excel Workbook (.xlsx).")
	}
	cells, err := grid.NewReader(b)
	if err != nil {
		return nil, err
	}
	defer cells.Close()
	g, err := graft.Begin(b)
	if err != nil {
		return nil, book.Damaged(err)
	}
	e := &edit{book: b, cells: cells, graft: g, restyled: map[restyling]int{}}
	if err := change(e); err != nil {
		return nil, err
	}
	return e.finish(ctx)
}

func (e *edit) finish(ctx context.Context) (*book.Book, error) {
	changed := false
	for _, s := range e.sheets {
		if len(s.changes) == 0 {
			continue
		}
		changed = true
		if err := s.apply(); err != nil {
			return nil, err
		}
	}
	if !changed {
		return e.book, nil
	}
	data, err := e.graft.Finish(ctx)
	if err != nil {
		return nil, err
	}
	return book.Parse(data)
}
