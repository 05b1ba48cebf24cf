package grid

import (
	"context"
	"errors"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

func TestNoBatchFollowsACancellation(t *testing.T) {
	list := &tb.Book{}
	for row := range 20_000 {
		list.Sheet("Jobs").Add(tb.Row{row, 1})
	}
	b, err := book.Open(list.Save(t))
	tb.Must(t, err)
	r, err := NewReader(b)
	tb.Must(t, err)
	defer r.Close()

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	batches := 0
	r.Progress = func(float64) {
		batches++
		cancel()
	}
	for _, err = range r.Rows(ctx, b.Sheets[0]) {
		if err != nil {
			break
		}
	}
	if batches != 1 || !errors.Is(err, context.Canceled) {
		t.Errorf("%d batches were read, and the error is %v", batches, err)
	}
}
