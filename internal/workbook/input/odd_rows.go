package input

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/oddrows"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
)

// Read reads the workbook b, which is the file at path. If its content is at fault, the error is a [*fault.Error].
// If only a few rows of the order list are, their orders are left out where the Odd rows setting allows it. Otherwise the error offers that.
func Read(ctx context.Context, b *book.Book, path string, options Options) (*Contents, error) {
	options.Now = options.now() // the same for every reading
	first := &reading{}
	contents, err := first.read(ctx, b, path, options)
	if errors.Is(err, errNeedsStart) {
		return readFromNow(ctx, b, path, options)
	}
	faults, isFaults := errors.AsType[*fault.Error](err)
	if !isFaults {
		return contents, err
	}
	contents = readWithoutOddRows(ctx, b, path, options, *first)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case contents == nil:
		return nil, faults
	case !first.skipsOddRows:
		faults.Offer = &fault.Fault{
			Message: fmt.Sprintf("The rest can be planned without %s.", explain.LeftOutNames(contents.Input.Reading.LeftOut)),
			Set:     remedy.Set(schema.OddRows, schema.Skip.String()),
		}
		return nil, faults
	}
	in := contents.Input
	in.Warnings = slices.Insert(in.Warnings, len(fault.Checks(in.Warnings)), explain.LeftOutWarning(in.Reading.LeftOut))
	return contents, nil
}

// reading is one pass over a workbook, and what it leaves for the next.
type reading struct {
	odd          oddrows.Sieve
	faults       []fault.Fault // every one, however many are alike
	skipsOddRows bool
}

// readWithoutOddRows returns nil unless leaving out a few rows' orders cures every fault.
func readWithoutOddRows(ctx context.Context, b *book.Book, path string, options Options, pass reading) *Contents {
	const mostPasses = 3 // one fault can hide another
	for range mostPasses {
		if !pass.odd.Add(pass.faults) {
			return nil
		}
		contents, err := pass.read(ctx, b, path, options)
		if err != nil {
			continue
		}
		open := len(contents.Input.Operations()) // finished rows do not make the odd ones few
		for _, order := range pass.odd.LeftOut {
			open += len(order.Rows)
		}
		if !pass.odd.AreFew(open) {
			return nil
		}
		return contents
	}
	return nil
}
