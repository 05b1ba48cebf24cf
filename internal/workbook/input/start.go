package input

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
)

// errNeedsStart ends the reading of a list that has dates, and no settings to give it a Start.
var errNeedsStart = errors.New("the list needs a start")

// readFromNow reads such a list again, starting at the present, and says so.
func readFromNow(ctx context.Context, b *book.Book, path string, options Options) (*Contents, error) {
	options.Choices = options.Choices.With(schema.Start, schema.Now.String())
	contents, err := Read(ctx, b, path, options)
	if err != nil {
		return nil, err
	}
	in, hours := contents.Input, ""
	if len(in.Calendar.Weekdays) == 0 && len(in.Calendar.Dates) == 0 {
		hours = ", and runs round the clock"
	}
	message := fmt.Sprintf("The list has dates and there is no %s, so the plan starts now, %s%s. To begin at another time, set %[1]s.",
		schema.Start, words.Moment(in.Calendar.Start), hours)
	in.Warnings = slices.Insert(in.Warnings, len(fault.Checks(in.Warnings)), fault.Fault{Message: message, Set: remedy.StartNow})
	contents.StartsNow = true
	return contents, nil
}
