package grid

import (
	"context"
	"fmt"
	"iter"
	"runtime"
	"sync"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

// Reader reads the sheets of one workbook.
type Reader struct {
	// Progress, if set, is told the share of the current sheet that has been read.
	Progress func(done float64)

	book    *book.Book
	formats *formats

	decoder    func() (*excelize.File, error)
	decoderUse sync.Mutex
	calculator *calculator // made for the first formula with no stored value
	warnings   []fault.Fault
	merges     map[string][]Range // by part
}

// NewReader returns a reader, which must be closed.
func NewReader(b *book.Book) (*Reader, error) {
	r := &Reader{book: b, merges: map[string][]Range{}}
	r.decoder = sync.OnceValues(r.newDecoder)
	var err error
	if r.formats, err = readFormats(b); err != nil {
		return nil, book.Damaged(err)
	}
	return r, nil
}

// Close releases what calculating has used.
func (r *Reader) Close() error {
	if r.calculator == nil {
		return nil
	}
	return r.calculator.scratch.file.Close()
}

// Warnings returns what the planner should know about the cells that have been read so far.
func (r *Reader) Warnings() []fault.Fault {
	if r.book.IsText {
		return r.book.Text.Warnings
	}
	return r.warnings
}

type decoded struct {
	rows []Row
	size int
	err  error
}

// Rows yields the rows that hold something of their own, in order. It stops after an error.
func (r *Reader) Rows(ctx context.Context, sheet book.Sheet) iter.Seq2[Row, error] {
	if r.book.IsText {
		return r.textRows(ctx)
	}
	return r.withMerges(ctx, sheet, r.storedRows(ctx, sheet))
}

func (r *Reader) storedRows(ctx context.Context, sheet book.Sheet) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		for row, err := range r.decodedRows(ctx, sheet, r.Progress) {
			if row = r.calculate(ctx, sheet, row); (err != nil || len(row.Cells) > 0) && !yield(row, err) {
				return
			}
		}
	}
}

// decodedRows yields the rows before any formula is calculated. progress may be nil.
func (r *Reader) decodedRows(ctx context.Context, sheet book.Sheet, progress func(done float64)) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		ctx, stop := context.WithCancel(ctx)
		defer stop()
		queue := make(chan chan decoded, min(runtime.GOMAXPROCS(0), 8))
		go r.decodeAll(ctx, sheet, queue)
		read, size := 0, float64(r.book.Package.Size(sheet.Part))
		for next := range queue {
			var d decoded
			select {
			case d = <-next:
			case <-ctx.Done():
			}
			if ctx.Err() != nil {
				break // going on would leave a gap in the rows
			}
			if d.err != nil {
				yield(Row{}, damaged(sheet, d.err))
				return
			}
			for _, row := range d.rows {
				if !yield(row, nil) {
					return
				}
			}
			read += d.size
			if progress != nil {
				progress(float64(read) / size)
			}
		}
		if err := ctx.Err(); err != nil {
			yield(Row{}, err)
		}
	}
}

func damaged(sheet book.Sheet, cause error) error {
	return book.Damaged(fmt.Errorf("sheet %s: %w", sheet.Name, cause))
}

// decodeAll queues a promise for each batch. The queue's size bounds the work in flight.
func (r *Reader) decodeAll(ctx context.Context, sheet book.Sheet, queue chan<- chan decoded) {
	defer close(queue)
	start := func(work func() decoded) bool {
		promise := make(chan decoded, 1)
		select {
		case queue <- promise:
			go func() { promise <- work() }()
			return ctx.Err() == nil
		case <-ctx.Done():
			return false
		}
	}
	part, err := r.book.OpenUTF8(sheet.Part)
	if err != nil {
		start(func() decoded { return decoded{err: err} })
		return
	}
	defer part.Close()
	tables, _ := Tables(r.book, sheet) // a damaged table only hides that its totals row is one
	for b, err := range batches(part, newSumFinder(tables)) {
		if !start(func() (d decoded) {
			d.size, d.err = len(b.xml), err
			if err == nil {
				d.rows, d.err = r.decode(b)
			}
			return d
		}) {
			return
		}
	}
}
