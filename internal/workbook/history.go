package workbook

import (
	"context"
	"errors"
	"fmt"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/amend"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

// addHistory returns b with what the shop has done since the kept plan.
func (w *Written) addHistory(ctx context.Context, b *book.Book, result *plan.Result) (*book.Book, error) {
	added, err := amend.AddHistory(ctx, b, result.NewHistory)
	if errors.Is(err, amend.ErrForeignHistory) {
		w.Remarks = append(w.Remarks, fmt.Sprintf("The work done was not recorded, as the %s sheet lacks one of the columns %s, %s, %s and %s. Rename it, and DueWindow will add one of its own.",
			schema.History, schema.From, schema.To, schema.Hours, schema.WorkDone))
		return b, nil
	}
	return added, err
}
